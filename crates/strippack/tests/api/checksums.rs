//! A link names an example, a study names a generator, and both name an algorithm and a seed. What those names
//! stand for must never change, so each has a line in `checksums.txt`. Add lines to that file, and change none.
//!
//! The text that is hashed is spelled out here, so that neither a new field nor a new file format moves a checksum.

use std::collections::BTreeMap;
use std::fmt::Write;

use strippack::catalog::{self, ALGORITHMS, Algorithm, Parameter, Range};
use strippack::examples::{self, EXAMPLES};
use strippack::generate::GENERATORS;
use strippack::model::{Angles, EachRule, Instance, Layout, Path, Problem, Segment};
use strippack::run::{Config, Run};

use crate::length;

const FROZEN: &str = include_str!("checksums.txt");
const SEED: u64 = 7;
const SEARCH_STEPS: u64 = 25;

/// The name of each case, and its checksum.
type Checksums = BTreeMap<String, String>;

/// FNV-1a, which unlike the standard library's hash is the same in every release.
fn checksum(text: &str) -> String {
    let step = |hash: u64, byte: u8| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01B3);
    format!("{:016x}", text.bytes().fold(0xCBF2_9CE4_8422_2325, step))
}

/// Compares with the frozen lines whose names start with `kind`.
fn assert_frozen(kind: &str, found: &Checksums) {
    let lines = FROZEN.lines().map(|line| line.split_once(' ').expect("a line is a checksum and a name"));
    let frozen: BTreeMap<&str, &str> =
        lines.filter(|(_, name)| name.starts_with(kind)).map(|(sum, name)| (name, sum)).collect();
    let mut faults = Vec::new();
    for (name, sum) in found {
        match frozen.get(name.as_str()) {
            None => faults.push(format!("new, so add this line to checksums.txt: {sum} {name}")),
            Some(old) if old != sum => faults.push(format!("no longer as it was released: {name}")),
            Some(_) => {}
        }
    }
    let gone = frozen.keys().filter(|name| !found.contains_key(**name));
    faults.extend(gone.map(|name| format!("released, and now gone: {name}")));
    assert!(faults.is_empty(), "\n{}", faults.join("\n"));
}

fn or_dash(value: Option<impl ToString>) -> String {
    value.map_or("-".to_owned(), |value| value.to_string())
}

fn path_text(role: &str, path: &Path) -> String {
    let colour = or_dash(path.colour.map(|[red, green, blue]| format!("{red},{green},{blue}")));
    let mut text =
        format!("{role} on \"{}\" in {colour} from {} {}", path.layer, path.start[0], path.start[1]);
    for segment in &path.segments {
        text += &match *segment {
            Segment::Line([x, y]) => format!(" line {x} {y}"),
            Segment::Arc(bulge, [x, y]) => format!(" arc {bulge} {x} {y}"),
            Segment::Cubic([x1, y1], [x2, y2], [x, y]) => format!(" cubic {x1} {y1} {x2} {y2} {x} {y}"),
            _ => panic!("spell out the new kind of segment here"),
        };
    }
    text + "\n"
}

fn job_text(job: &Instance) -> String {
    let (unit, optimum) = (or_dash(job.unit), or_dash(job.stated_optimum));
    let mut text = format!("\"{}\" in {unit}, optimum {optimum}\n", job.name);
    // A new rule joins the text only where a job uses it, so that the frozen lines stay as they are.
    let mut rules = job.rules.clone();
    let EachRule { width, kerf, margin, rotate, angles, guillotine } = rules.each_mut();
    writeln!(text, "width {width} kerf {kerf} margin {margin}").unwrap();
    writeln!(text, "rotate {rotate} angles {} guillotine {guillotine}", or_dash(angles.as_ref())).unwrap();
    for item in &job.items {
        writeln!(text, "{} of \"{}\", {} by {}", item.quantity, item.label, item.width, item.height).unwrap();
        writeln!(text, "may turn {} angles {}", item.may_turn, item.angles).unwrap();
        if let Some(shape) = &item.shape {
            text += &path_text("outline", shape.outline());
            text.extend(shape.holes().iter().map(|hole| path_text("hole", hole)));
            text.extend(shape.marks().iter().map(|mark| path_text("mark", mark)));
        }
    }
    text
}

fn layout_text(layout: &Layout) -> String {
    let mut text = format!("height {}\n", layout.height);
    for placed in &layout.placements {
        write!(text, "item {} at {} {}, ", placed.item, placed.x, placed.y).unwrap();
        writeln!(text, "{} by {}, turned {}", placed.width, placed.height, placed.rotation).unwrap();
    }
    text
}

/// One setting apart from the defaults, or none.
struct Variant {
    /// Follows the case's name.
    suffix: String,
    settings: BTreeMap<String, String>,
}

/// The defaults, and then each other choice of each parameter. That takes in every decoder.
fn variants(parameters: &[Parameter]) -> Vec<Variant> {
    let mut variants = vec![Variant { suffix: String::new(), settings: BTreeMap::new() }];
    for parameter in parameters {
        let Range::Choice(choices) = parameter.range else { continue };
        for choice in choices.iter().filter(|choice| choice.value != parameter.default) {
            variants.push(Variant {
                suffix: format!(" {}={}", parameter.key, choice.value),
                settings: [(parameter.key.to_owned(), choice.value.to_owned())].into(),
            });
        }
    }
    variants
}

#[test]
fn every_example_is_as_it_was_released() {
    let mut found = Checksums::new();
    for example in EXAMPLES {
        found.insert(format!("example {}", example.key), checksum(&job_text(&example.instance())));
    }
    assert_frozen("example ", &found);
}

#[test]
fn every_generator_makes_what_it_made_when_it_was_released() {
    let mut found = Checksums::new();
    for generator in GENERATORS {
        for Variant { suffix, settings } in variants(generator.parameters) {
            let made = generator.generate(&settings, SEED).unwrap();
            let text = job_text(&made.instance) + &or_dash(made.proof.as_ref().map(layout_text));
            found.insert(format!("generator {}{suffix}", generator.name), checksum(&text));
        }
    }
    assert_frozen("generator ", &found);
}

fn example(key: &str) -> Instance {
    examples::find(key).unwrap().instance()
}

/// Each algorithm runs on those that it can pack: with all its variants on the first, and as it is on the others.
fn jobs() -> Vec<(&'static str, Instance)> {
    let with_rules = |mut job: Instance, kerf: &str| {
        (job.rules.kerf, job.rules.margin, job.rules.rotate) = (length(kerf), length("0.5"), true);
        job.items.iter_mut().step_by(3).for_each(|item| item.may_turn = false);
        job
    };
    let mut cut = with_rules(example("bookcases"), "3.2");
    cut.rules.guillotine = true;
    let mut turned_tiles = with_rules(example("tiles"), "0.25");
    turned_tiles.rules.angles = Some("0,180".parse::<Angles>().unwrap());
    vec![
        ("mosaic-50", example("mosaic-50")),
        // With their turned twins, these are too many pieces for the decoder's bit sets.
        ("offcuts-500 with rules", with_rules(example("offcuts-500"), "1.5")),
        ("bookcases with guillotine cuts", cut),
        ("tiles", example("tiles")),
        ("tiles with rules", turned_tiles),
    ]
}

struct Replay {
    checksum: String,
    /// The best layout came after the first step.
    has_moved: bool,
}

fn replay(algorithm: &Algorithm, settings: BTreeMap<String, String>, job: &Instance) -> Replay {
    let mut config = Config::new(algorithm.name);
    (config.settings, config.seed) = (settings, SEED);
    config.limits.steps = algorithm.is_search().then_some(SEARCH_STEPS);
    if algorithm.parameter("warm-up").is_some() {
        // Otherwise the warm-up finds the layout, and the search proper has nothing to add.
        config = config.with("warm-up", "0").with("grid", "1");
    }
    let mut run = Run::new(Problem::new(job.clone()).unwrap(), &config).unwrap();
    run.finish(&|| 0.0);
    let outcome = run.outcome().unwrap();
    let status = outcome.status;
    let mut text =
        format!("{} steps, {} layouts, the best in {}\n", status.steps, status.evaluations, status.best_step);
    text += &layout_text(&outcome.layout);
    writeln!(text, "with its last shelf {}", or_dash(outcome.shelf_height)).unwrap();
    // Where the search stands at the end depends on its every step, and not only on those up to its best.
    text += &layout_text(&run.current());
    Replay { checksum: checksum(&text), has_moved: status.best_step > 1 }
}

/// `auto` is left out: it is the best that a release can do, and may improve.
#[test]
fn a_seeded_run_of_every_algorithm_replays_as_it_was_released() {
    let (jobs, mut found) = (jobs(), Checksums::new());
    for algorithm in ALGORITHMS.iter().filter(|algorithm| algorithm.name != "auto") {
        let mut has_moved = false;
        let suited = jobs.iter().filter(|(_, job)| algorithm.honours(job));
        for (index, (job_name, job)) in suited.enumerate() {
            let parameters = if index == 0 { algorithm.parameters } else { &[] };
            for Variant { suffix, settings } in variants(parameters) {
                let replayed = replay(algorithm, settings, job);
                has_moved |= replayed.has_moved;
                found.insert(format!("run {}{suffix} on {job_name}", algorithm.name), replayed.checksum);
            }
        }
        assert!(has_moved, "{} gets no further than its first step on any job here", algorithm.name);
    }
    // Curves and holes, on a job that is too large for the exact model.
    let (brkga, parts) = (catalog::find("brkga").unwrap(), example("laser-parts"));
    let settings = [("population".to_owned(), "6".to_owned())].into();
    found
        .insert("run brkga population=6 on laser-parts".to_owned(), replay(brkga, settings, &parts).checksum);
    assert_frozen("run ", &found);
}
