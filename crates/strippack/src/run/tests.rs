//! What holds for every algorithm of the catalog, and the stopping rules.

use std::cell::Cell;

use proptest::prelude::*;

use super::*;
use crate::catalog::{self, ALGORITHMS, Range};
use crate::model::Instance;
use crate::testing::{example, for_steps, job, jobs, seeded, solve, start, suited};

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

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn every_algorithm_returns_a_valid_layout(mut instance in jobs(1..25), guillotine: bool, seed: u64) {
        instance.rules.guillotine = guillotine;
        for Algorithm { name, .. } in ALGORITHMS.iter().filter(|algorithm| algorithm.honours(&instance)) {
            let outcome = solve(&instance, &for_evaluations(Config { seed, ..Config::new(*name) }, 150));
            prop_assert!(outcome.bound.height <= outcome.layout.height, "{name}");
        }
    }
}

#[test]
fn every_choice_and_preset_runs() {
    for algorithm in ALGORITHMS {
        let mut instance = suited(algorithm, example("i"));
        instance.rules.rotate = true;
        let mut configs: Vec<Config> =
            algorithm.presets.iter().map(|preset| Config::new(algorithm.name).with_preset(preset)).collect();
        for parameter in algorithm.parameters {
            assert!(parameter.allows(parameter.default));
            if let Range::Choice(choices) = parameter.range {
                configs.extend(
                    choices
                        .iter()
                        .map(|choice| Config::new(algorithm.name).with(parameter.key, choice.value)),
                );
            }
        }
        for config in configs {
            let mut run = start(&instance, &for_evaluations(config, 400));
            run.finish(&|| 0.0);
            assert!(run.outcome().unwrap().layout.height >= run.problem().lower_bound().height);
            assert!(run.curves().iter().all(|sample| sample.readings.len() == algorithm.curves.len()));
        }
    }
}

#[test]
fn slicing_and_watching_do_not_change_a_run() {
    for algorithm in ALGORITHMS {
        let (instance, config) =
            (suited(algorithm, example("mosaic-50")), for_evaluations(Config::new(algorithm.name), 600));
        let (mut run, clock) = (start(&instance, &config), ticking(1.0));
        while run.status().stop.is_none() {
            run.advance(1, 0.0, &clock);
            let _ = (run.current(), run.narration(), run.curves());
        }
        assert_eq!(run.outcome().unwrap().layout, solve(&instance, &config).layout, "{}", algorithm.name);
    }
}

#[test]
fn a_run_that_the_clock_stopped_replays_from_its_record() {
    for algorithm in searches() {
        let (name, instance) = (algorithm.name, suited(algorithm, endless()));
        let mut config = Config::new(name);
        config.limits.seconds = Some(0.2);
        let mut run = start(&instance, &config);
        run.finish(&ticking(0.002));
        let timed = run.outcome().unwrap();
        assert_eq!(timed.status.stop, Some(Stop::Time), "{name}");

        let recorded = Config { limits: Limits::default(), ..timed.config };
        assert_eq!(
            solve(&instance, &for_evaluations(recorded, timed.status.evaluations)).layout,
            timed.layout,
            "{name}"
        );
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
