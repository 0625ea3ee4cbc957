//! The whole portfolio, as a user runs it.

use proptest::prelude::*;

use super::generated;
use crate::catalog::{self, Range};
use crate::model::{BoundKind, Instance, Item};
use crate::run::{Config, Stop};
use crate::testing::{example, for_steps, job, jobs, seeded, solve, start};

fn auto(steps: u64) -> Config {
    for_steps(Config::new("auto"), steps)
}

#[test]
fn dissections_are_put_together_again() {
    for (name, guillotine) in [("hopper-turton", false), ("burke", true)] {
        let mut instance = generated(name, 17, 5);
        instance.rules.guillotine = guillotine;
        let outcome = solve(&instance, &auto(2000));
        assert_eq!((outcome.layout.height, outcome.status.stop), (100.into(), Some(Stop::Bound)), "{name}");
    }
}

#[test]
fn a_proof_raises_the_bound_and_ends_the_run() {
    let instance = job(10, &[(3, 7), (3, 7), (8, 2), (8, 2), (10, 2), (5, 4), (5, 4), (2, 9), (6, 3)]);
    let mut run = start(&instance, &auto(2000));
    assert_eq!(run.bound(), run.problem().lower_bound());
    run.finish(&|| 0.0);
    let outcome = run.outcome().unwrap();
    assert!(outcome.is_optimal() && outcome.bound.height > run.problem().lower_bound().height);
    assert_eq!((outcome.bound.kind, outcome.status.stop), (BoundKind::ExactSearch, Some(Stop::Bound)));
}

#[test]
fn slivers_do_not_hold_up_a_proof() {
    // Two of the five middling pieces stand side by side, and none beside a wide one: 57 + 3 × 10.
    let bulky = [Item::new(37, 7).times(3), Item::new(31, 9).times(4), Item::new(15, 10).times(5)];
    let slivers = [11, 13, 17, 19, 23, 29].map(|height| Item::new(1, height).times(2));
    let outcome = solve(&Instance::new(41, bulky.into_iter().chain(slivers)), &auto(300));
    assert!(outcome.is_optimal());
    assert_eq!(outcome.layout.height, 87.into());
}

#[test]
fn a_run_that_the_clock_stopped_replays_from_its_steps() {
    let instance = example("offcuts-500");
    let now = std::cell::Cell::new(0.0);
    let mut run = start(&instance, &auto(u64::MAX));
    run.advance(u64::MAX, 80.0, &|| now.replace(now.get() + 1.0));
    let stopped = run.outcome().unwrap();
    assert!(stopped.status.best_step > 0);
    assert_eq!(solve(&instance, &auto(stopped.status.steps)).layout, stopped.layout);
}

#[test]
fn a_job_too_large_for_most_methods_still_improves() {
    for guillotine in [false, true] {
        let mut instance = crate::examples::offcuts(25_000);
        instance.rules.guillotine = guillotine;
        assert!(solve(&instance, &auto(500)).layout.height < solve(&instance, &auto(0)).layout.height);
    }
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn auto_is_never_worse_than_a_plain_heuristic(mut instance in jobs(1..40), guillotine: bool) {
        instance.rules.guillotine = guillotine;
        let height = solve(&instance, &auto(0)).layout.height;
        let mut names = vec!["nfdh", "ffdh", "bfdh", "bfdh-star"];
        if !guillotine {
            names.extend(["bf", "ibf", "ch", "ich"]);
        }
        for name in names {
            let mut configs = vec![Config::new(name)];
            let order = catalog::find(name).unwrap().parameter("order");
            if let Some(Range::Choice(orders)) = order.map(|order| order.range) {
                configs.extend(orders.iter().map(|order| Config::new(name).with("order", order.value)));
            }
            for config in configs {
                prop_assert!(height <= solve(&instance, &config).layout.height, "{config:?}");
            }
        }
    }
}
