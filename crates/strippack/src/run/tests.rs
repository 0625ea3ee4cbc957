//! What holds for every algorithm of the catalog, and the stopping rules.

use std::cell::Cell;
use std::collections::BTreeSet;

use proptest::prelude::*;
use proptest::strategy::ValueTree;
use proptest::test_runner::TestRunner;

use super::*;
use crate::catalog::{self, ALGORITHMS, Range};
use crate::model::{Angles, Instance, Item};
use crate::testing::{example, for_steps, job, jobs, outline_jobs, seeded, solve, start, suited};

fn for_evaluations(mut config: Config, evaluations: u64) -> Config {
    config.limits.evaluations = Some(evaluations);
    config
}

/// A clock that advances by `tick` whenever it is read.
fn ticking(tick: f64) -> impl Fn() -> f64 {
    let now = Cell::new(0.0);
    move || now.replace(now.get() + tick)
}

/// No layout reaches this job's bound, so only a limit ends a search on it.
fn endless() -> Instance {
    example("offcuts-500")
}

fn searches() -> impl Iterator<Item = &'static Algorithm> {
    ALGORITHMS.iter().copied().filter(|algorithm| algorithm.is_search())
}

/// The defaults, but for the exact model. Its warm-up would outlast the limits here and leave the model untried,
/// and each of its rounds is far more work than a layout of any other.
fn brisk(algorithm: &Algorithm) -> Config {
    match algorithm.name {
        "dotted-board" => for_steps(Config::new(algorithm.name).with("warm-up", "0").with("grid", "2"), 4),
        name => Config::new(name),
    }
}

/// The same jobs on every run. Each starts with an item that is not wanted, so that items and pieces are out of step.
fn drawn(jobs: impl Strategy<Value = Instance>, count: u32) -> Vec<Instance> {
    let mut runner = TestRunner::new(seeded(count));
    let draw = |_| {
        let mut job = jobs.new_tree(&mut runner).unwrap().current();
        job.items.insert(0, Item::new(1, 1).times(0));
        job
    };
    (0..count).map(draw).collect()
}

/// Runs every algorithm on each job that it takes, and returns the names of those that took a step on some job.
fn assert_valid_layouts(jobs: &[Instance], evaluations: u64) -> BTreeSet<&'static str> {
    let mut stepped = BTreeSet::new();
    for (seed, job) in (0..).zip(jobs) {
        let problem = Arc::new(Problem::new(job.clone()).unwrap());
        let turns_freely = job
            .items
            .iter()
            .any(|item| item.quantity > 0 && item.allowed_angles(&job.rules).listed().is_none());
        for algorithm in ALGORITHMS {
            let (name, config) =
                (algorithm.name, for_evaluations(Config { seed, ..brisk(algorithm) }, evaluations));
            let run = Run::new(Arc::clone(&problem), &config);
            let must_refuse = !algorithm.honours(job) || (name == "dotted-board" && turns_freely);
            assert_eq!(run.is_err(), must_refuse, "{name} on job {seed}: {:?}", run.as_ref().err());
            let Ok(mut run) = run else { continue };
            run.finish(&|| 0.0);
            let outcome = run.outcome().unwrap_or_else(|cause| panic!("{name} on job {seed}: {cause}"));
            assert!(outcome.bound.height <= outcome.layout.height, "{name} on job {seed}");
            if outcome.status.steps > 0 {
                stepped.insert(name);
            }
        }
    }
    stepped
}

fn names(is_wanted: impl Fn(&Algorithm) -> bool) -> BTreeSet<&'static str> {
    ALGORITHMS.iter().filter(|algorithm| is_wanted(algorithm)).map(|algorithm| algorithm.name).collect()
}

#[test]
fn every_algorithm_for_rectangles_returns_valid_layouts() {
    let mut jobs = drawn(jobs(1..25), 60);
    jobs.iter_mut().step_by(2).for_each(|job| job.rules.guillotine = true);
    assert_eq!(assert_valid_layouts(&jobs, 150), names(Algorithm::packs_rectangles));
}

#[test]
fn every_algorithm_for_outlines_returns_valid_layouts() {
    let jobs = drawn(outline_jobs(), 24);
    let some_job = |is_so: fn(&Instance) -> bool| jobs.iter().any(is_so);
    assert!(some_job(|job| job.rules.kerf > Length::ZERO && job.rules.margin > Length::ZERO));
    assert!(some_job(|job| job.rules.angles == Some(Angles::FREE)));
    assert!(some_job(|job| job.rules.angles.is_none() && job.rules.rotate));
    assert!(some_job(|job| job.items.iter().any(|item| item.shape.is_none() && item.quantity > 0)));
    assert!(some_job(|job| job
        .items
        .iter()
        .flat_map(|item| &item.shape)
        .any(|shape| !shape.holes().is_empty())));
    assert_eq!(assert_valid_layouts(&jobs, 80), names(Algorithm::packs_outlines));
}

#[test]
fn an_algorithm_is_refused_for_each_need_that_it_does_not_list() {
    let (rectangles, outlines) = (example("i"), example("tiles"));
    let mut cut = example("i");
    cut.rules.guillotine = true;
    let shortcomings =
        |name| [&rectangles, &cut, &outlines].map(|job| catalog::find(name).unwrap().shortcoming(job));
    let no_rectangles = Some("nests outlines, and this job has only rectangles");
    let no_outlines = Some("packs only rectangles, and this job has outlines");
    assert_eq!(shortcomings("auto"), [None, None, None]);
    assert_eq!(shortcomings("nfdh"), [None, None, no_outlines]);
    assert_eq!(shortcomings("ga"), [None, Some("cannot promise guillotine cuts"), no_outlines]);
    assert_eq!(shortcomings("brkga"), [no_rectangles, no_rectangles, None]);
    assert_eq!(names(Algorithm::works_in_teams), ["auto"].into());
}

#[test]
fn every_default_lies_in_its_range() {
    for parameter in ALGORITHMS.iter().flat_map(|algorithm| algorithm.parameters) {
        // A parameter allows its default whatever it is, so this one is given another.
        assert!(parameter.is_fitted() || parameter.or("auto").allows(parameter.default), "{parameter:?}");
    }
}

#[test]
fn every_default_choice_and_preset_runs_and_fills_its_curves() {
    for algorithm in ALGORITHMS {
        let mut configs = vec![brisk(algorithm)];
        configs
            .extend(algorithm.presets.iter().map(|preset| Config::new(algorithm.name).with_preset(preset)));
        for parameter in algorithm.parameters {
            if let Range::Choice(choices) = parameter.range {
                configs
                    .extend(choices.iter().map(|choice| brisk(algorithm).with(parameter.key, choice.value)));
            }
        }
        for mut job in suited(algorithm, example("mosaic-50")) {
            job.rules.rotate = true;
            for config in &configs {
                let steps = if algorithm.is_search() { 2 } else { u64::MAX };
                let mut run = start(&job, &for_steps(config.clone(), steps));
                run.finish(&|| 0.0);
                assert!(run.outcome().unwrap().layout.height >= run.problem().lower_bound().height);
                let curves = run.curves();
                assert!(!curves.is_empty(), "{config:?}");
                assert!(curves.iter().all(|sample| sample.readings.len() == algorithm.curves.len()));
            }
        }
    }
}

#[test]
fn slicing_and_watching_do_not_change_a_run() {
    for algorithm in ALGORITHMS {
        for job in suited(algorithm, example("mosaic-50")) {
            let config = for_evaluations(brisk(algorithm), 600);
            let (mut run, clock) = (start(&job, &config), ticking(1.0));
            while run.status().stop.is_none() {
                run.advance(1, 0.0, &clock);
                let _ = (run.current(), run.narration(), run.curves());
            }
            assert!(run.status().steps > 0, "{}", algorithm.name);
            assert_eq!(run.outcome().unwrap().layout, solve(&job, &config).layout, "{}", algorithm.name);
        }
    }
}

#[test]
fn a_run_that_the_clock_stopped_replays_from_its_record() {
    for algorithm in searches() {
        for job in suited(algorithm, endless()) {
            let name = algorithm.name;
            let mut config = Config::new(name);
            config.limits.seconds = Some(0.2);
            let mut run = start(&job, &config);
            run.finish(&ticking(0.002));
            let timed = run.outcome().unwrap();
            assert_eq!(timed.status.stop, Some(Stop::Time), "{name}");

            let recorded = Config { limits: Limits::default(), ..timed.config };
            let replayed = solve(&job, &for_evaluations(recorded, timed.status.evaluations));
            assert_eq!(replayed.layout, timed.layout, "{name}");
        }
    }
}

#[test]
fn the_seed_decides_the_run() {
    for name in ["ga", "sa"] {
        let layout = |seed| {
            solve(
                &example("mosaic-50"),
                &for_steps(Config { seed, ..Config::new(name).with("start", "random") }, 3),
            )
            .layout
        };
        assert_eq!(layout(7), layout(7));
        assert_ne!(layout(7), layout(8));
    }
}

#[test]
fn a_step_limit_counts_generations_after_the_first_population() {
    let status = solve(&endless(), &for_steps(Config::new("ga").with("population", "9"), 4)).status;
    assert_eq!((status.stop, status.steps, status.evaluations), (Some(Stop::Steps), 4, 45));
}

#[test]
fn reaching_the_bound_ends_a_search_and_proves_it_optimal() {
    let outcome = solve(&example("h"), &Config::new("sa"));
    assert_eq!((outcome.status.stop, outcome.is_optimal()), (Some(Stop::Bound), true));
}

#[test]
fn annealing_ends_at_its_lowest_temperature() {
    let config = Config::new("sa")
        .with("temperature", "100")
        .with("rate", "0.5")
        .with("lowest", "10")
        .with("epoch", "2");
    let mut run = start(&endless(), &config);
    let preview = catalog::cooling_preview(run.config(), 1000);
    run.finish(&|| 0.0);
    assert_eq!(run.status().stop, Some(Stop::Temperature));
    let passed: Vec<(u64, f64)> =
        run.curves()[1..].iter().map(|sample| (sample.step, sample.readings[1])).collect();
    assert_eq!(passed, [(1, 100.0), (2, 50.0), (3, 25.0), (4, 12.5)]);
    assert_eq!(preview, passed);
}

#[test]
fn a_fitted_cooling_spans_the_step_limit() {
    for cooling in ["geometric", "linear", "logarithmic", "lundy-mees"] {
        let config = Config::new("sa").with("cooling", cooling).with("lowest", "0.001").with("epoch", "1");
        let status = solve(&endless(), &for_steps(config, 17)).status;
        assert_eq!((status.stop, status.steps), (Some(Stop::Temperature), 17), "{cooling}");
    }
}

#[test]
fn only_heat_lets_annealing_go_uphill() {
    let rises = |temperature: &str| {
        let config =
            Config::new("sa").with("temperature", temperature).with("epoch", "1").with("objective", "height");
        let mut run = start(&example("mosaic-200"), &config);
        run.finish(&|| 0.0);
        run.curves().windows(2).filter(|pair| pair[1].readings[0] > pair[0].readings[0]).count()
    };
    assert_eq!(rises("0.000001"), 0);
    assert!(rises("100") > 20);
}

#[test]
fn stopping_before_the_first_layout_still_gives_one() {
    let mut run = start(&endless(), &Config::new("ga"));
    assert_eq!(run.outcome(), Err(NoLayout::NotYet));
    run.stop(&|| 0.0);
    assert_eq!(run.outcome().unwrap().status.stop, Some(Stop::User));
}

#[test]
fn one_slice_is_a_small_part_of_one_layout_of_a_large_job() {
    let mut run = start(&crate::examples::offcuts(30_000), &Config::new("ga"));
    run.advance(1, 0.0, &|| 0.0);
    assert_eq!(run.status().evaluations, 0);
}

#[test]
fn the_curves_of_a_long_run_stay_small_and_reach_its_end() {
    let mut run = start(&example("bookcases"), &for_steps(Config::new("sa").with("epoch", "1"), 5001));
    run.finish(&|| 0.0);
    let curves = run.curves();
    assert!((256..=514).contains(&curves.len()));
    assert_eq!((curves[0].step, curves[curves.len() - 1].step), (0, 5001));
    assert!(curves.windows(2).all(|pair| pair[1].best <= pair[0].best));
}

#[test]
fn the_thesis_examples_usually_reach_its_height_of_31() {
    for (name, preset) in [("ga", "example-3.1"), ("sa", "example-3.2")] {
        let preset = catalog::find(name).unwrap().presets.iter().find(|each| each.name == preset).unwrap();
        let height = |seed| {
            solve(&example("i"), &Config { seed, ..Config::new(name).with_preset(preset) }).layout.height
        };
        let reached = (1..=20).filter(|&seed| height(seed) <= 31.into()).count();
        assert!(reached >= 8, "{name}: {reached} of 20");
    }
}

#[test]
fn bad_settings_are_refused_by_name() {
    let refusal = |config: Config| {
        Run::new(Problem::new(job(9, &[(2, 3), (4, 5)])).unwrap(), &config).err().unwrap().to_string()
    };
    assert!(refusal(Config::new("gaa")).starts_with("there is no algorithm \"gaa\"; there are "));
    assert!(
        refusal(Config::new("ga").with("size", "3")).contains("no parameter \"size\"; it has population, ")
    );
    assert_eq!(
        refusal(Config::new("ga").with("population", "1").with("mutation-rate", "NaN")),
        "mutation-rate cannot be \"NaN\"; it must be a number from 0 to 1\n\
         population cannot be \"1\"; it must be a whole number from 2 to 1000"
    );
    assert!(refusal(Config::new("sa").with("rate", "1.1")).contains("geometric"));
    assert!(
        refusal(Config::new("sa").with("temperature", "1").with("lowest", "2")).contains("below the start")
    );
}
