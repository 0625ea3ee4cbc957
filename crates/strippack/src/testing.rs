//! Jobs and runs for the unit tests.

use proptest::prelude::*;
use proptest::test_runner::{Config as Cases, RngSeed};

use crate::catalog::Algorithm;
use crate::model::{Angle, Angles, Instance, Item, Length, Path, Problem, Rules, Segment, Shape};
use crate::run::{Config, Outcome, Run};

/// The same cases on every run.
pub fn seeded(cases: u32) -> Cases {
    Cases { cases, rng_seed: RngSeed::Fixed(2020), failure_persistence: None, ..Cases::default() }
}

pub fn example(key: &str) -> Instance {
    crate::examples::find(key).unwrap().instance()
}

/// One job of each kind that the algorithm packs: this one of rectangles, and a few outlines.
pub fn suited(algorithm: &Algorithm, rectangles: Instance) -> Vec<Instance> {
    let tiles = example("tiles");
    let outlines = Instance::new(tiles.rules.width, tiles.items.into_iter().map(|tile| tile.times(2)));
    let jobs: Vec<Instance> =
        [rectangles, outlines].into_iter().filter(|job| algorithm.honours(job)).collect();
    assert!(!jobs.is_empty(), "no job here suits {}", algorithm.name);
    jobs
}

pub fn length(text: &str) -> Length {
    text.parse().unwrap()
}

pub fn job(width: u32, sizes: &[(u32, u32)]) -> Instance {
    Instance::new(width, sizes.iter().map(|&(width, height)| Item::new(width, height)))
}

pub fn start(instance: &Instance, config: &Config) -> Run {
    Run::new(Problem::new(instance.clone()).unwrap(), config).unwrap()
}

/// Runs to the end under a clock that stands still. The layout is verified.
pub fn solve(instance: &Instance, config: &Config) -> Outcome {
    let mut run = start(instance, config);
    run.finish(&|| 0.0);
    run.outcome().unwrap()
}

pub fn for_steps(mut config: Config, steps: u64) -> Config {
    config.limits.steps = Some(steps);
    config
}

/// Jobs that can be packed, with quantities, grain, kerf, margin and turning. Coarse sizes make
/// scores tie often, and fine ones seldom.
pub fn jobs(items: std::ops::Range<usize>) -> impl Strategy<Value = Instance> {
    let longest = prop_oneof![Just(4_i64), Just(12), Just(60), Just(1_000_000)];
    (longest, 1_i64..12).prop_flat_map(move |(longest, across)| {
        let item = (1..=longest, 1..=longest, 1_u32..4, any::<bool>());
        let rules = (0..longest, 0_i64..3, 0_i64..3, any::<bool>());
        (prop::collection::vec(item, items.clone()), rules).prop_map(
            move |(items, (extra, kerf, margin, rotate))| {
                let tenths = |count: i64| length("0.1") * count;
                let width = longest * across / 2 + extra;
                let items = items.into_iter().map(|(across, along, quantity, may_turn)| {
                    let fits = across <= width || (rotate && may_turn && along <= width);
                    let item = Item::new(tenths(if fits { across } else { width }), tenths(along));
                    Item { may_turn, ..item.times(quantity) }
                });
                let (width, kerf, margin) = (tenths(width + 2 * margin), tenths(kerf), tenths(margin));
                // A new rule must vary here too, or in the tests that care for it, as guillotine cuts do.
                let rules = Rules { width, kerf, margin, rotate, angles: None, guillotine: false };
                Instance { rules, ..Instance::new(width, items) }
            },
        )
    })
}

/// Tries every piece, in each of its ways, at every cell. Each row of `rows` is a bit set of the cells in use.
pub fn fits(pieces: &[Vec<[i64; 2]>], strip: i64, rows: &mut [u16]) -> bool {
    let Some((ways, rest)) = pieces.split_first() else { return true };
    ways.iter().any(|&[width, height]| {
        let corners = (0..=rows.len() as i64 - height).flat_map(|y| (0..=strip - width).map(move |x| (x, y)));
        corners.into_iter().any(|(x, y)| {
            let (cells, span) = (((1 << width) - 1) << x, y as usize..(y + height) as usize);
            if rows[span.clone()].iter().any(|row| row & cells != 0) {
                return false;
            }
            rows[span.clone()].iter_mut().for_each(|row| *row ^= cells);
            let found = fits(rest, strip, rows);
            rows[span].iter_mut().for_each(|row| *row ^= cells);
            found
        })
    })
}

/// Concave pieces about 4 to 20 across: stars with straight or bulging sides, some with a hole.
pub fn shapes() -> impl Strategy<Value = Shape> {
    let ray = (0.5..1.0, 0.0..0.6, prop_oneof![3 => Just(0.0), 1 => -0.15..0.3]);
    type Ray = (f64, f64, f64);
    let star = |(rays, size, hole): (Vec<Ray>, [f64; 2], Option<bool>)| {
        let vertex = |at: usize| {
            let (reach, skew, _) = rays[at % rays.len()];
            let angle = Angle::from_degrees(360.0 * ((at % rays.len()) as f64 + skew) / rays.len() as f64);
            [0, 1].map(|axis| angle.direction()[axis] * reach * size[axis])
        };
        let side = |at: usize| match rays[at].2 {
            0.0 => Segment::Line(vertex(at + 1)),
            bulge => Segment::Arc(bulge, vertex(at + 1)),
        };
        let hole = hole.map(|is_round| match is_round {
            true => Path::circle([0.0; 2], 0.35 * size[0].min(size[1])),
            false => {
                Path::polygon(&(0..rays.len()).map(|at| vertex(at).map(|far| 0.7 * far)).collect::<Vec<_>>())
            }
        });
        Shape::new(Path::new(vertex(0), (0..rays.len()).map(side)), Vec::from_iter(hole), Vec::new()).ok()
    };
    (prop::collection::vec(ray, 5..12), [2.0..10.0, 2.0..10.0], any::<Option<bool>>())
        .prop_filter_map("it crosses itself", star)
}

/// Jobs with at least one outline, and often plain rectangles beside it, under every rule that outlines have.
pub fn outline_jobs() -> impl Strategy<Value = Instance> {
    let angles =
        |lists: &'static [&str]| prop::sample::select(lists).prop_map(|list| list.parse::<Angles>().unwrap());
    let outline = shapes().prop_map(Item::shaped);
    let rectangle = (1_u32..12, 1_u32..12).prop_map(|(width, height)| Item::new(width, height));
    let wanted = |item: BoxedStrategy<Item>| {
        (item, angles(&["0", "0,180", "90,270", "17,200"]), 1_u32..3, any::<bool>()).prop_map(
            |(item, angles, quantity, may_turn)| Item { may_turn, ..item.turning(angles).times(quantity) },
        )
    };
    let outlines = prop::collection::vec(wanted(outline.boxed()), 1..4);
    let rectangles = prop::collection::vec(wanted(rectangle.boxed()), 0..3);
    let gap = || prop::sample::select(&["0", "0.3", "1"][..]).prop_map(length);
    let rules = (gap(), gap(), any::<bool>(), prop::option::of(angles(&["0,45,90", "free"])));
    (rectangles, outlines, rules).prop_map(|(rectangles, outlines, (kerf, margin, rotate, angles))| {
        // Room for any piece at any angle, but for few side by side.
        let mut job = Instance::new(30, rectangles.into_iter().chain(outlines));
        job.rules = Rules { width: job.rules.width, kerf, margin, rotate, angles, guillotine: false };
        job
    })
}
