//! Tests through the public interface, as a front end sees the engine.

mod arrows;
mod checksums;
mod damaged;
mod drawings;
mod frozen;
mod online;
mod outlines;
mod reading;
mod round_trip;
mod study;
mod writing;

use std::cell::Cell;

use proptest::prelude::*;
use proptest::test_runner::{Config as Cases, RngSeed, TestRunner};
use strippack::model::{Instance, Item, Length, Problem, Unit};
use strippack::run::{Config, Outcome, Run};

/// The same cases on every run.
fn seeded(cases: u32) -> Cases {
    Cases { cases, rng_seed: RngSeed::Fixed(2020), failure_persistence: None, ..Cases::default() }
}

/// Checks damaged inputs. `check` says whether one still opened, and a fair share must:
/// a test in which every input is refused at once would check next to nothing.
fn check_damaged<S: Strategy>(
    cases: u32,
    damage: S,
    check: impl Fn(S::Value) -> Result<bool, TestCaseError>,
) {
    let opened = Cell::new(0);
    let count = |value| check(value).map(|has_opened| opened.set(opened.get() + u32::from(has_opened)));
    TestRunner::new(seeded(cases)).run(&damage, count).unwrap();
    assert!(opened.get() >= cases / 20, "{} of {cases} opened", opened.get());
}

fn length(text: &str) -> Length {
    text.parse().unwrap()
}

/// Runs to the end under a clock that stands still. The layout is verified.
fn solve(instance: &Instance, config: &Config) -> Outcome {
    let mut run = Run::new(Problem::new(instance.clone()).unwrap(), config).unwrap();
    run.finish(&|| 0.0);
    run.outcome().unwrap()
}

/// Jobs that can be packed, under every rule. Coarse sizes tie often, and fine ones seldom.
fn jobs(label: impl Strategy<Value = String>, most_items: usize) -> impl Strategy<Value = Instance> {
    let step = prop::sample::select(["1", "0.1", "0.001", "12.125", "0.000000001"].map(length).to_vec());
    let item = (label, 0_i64..5000, 0_i64..5000, 1_u32..4, any::<bool>());
    let rules =
        (1_i64..6, 0_i64..3, 0_i64..3, any::<[bool; 2]>(), prop::option::of(prop::sample::select(Unit::ALL)));
    let longest = prop::sample::select(&[4_i64, 12, 5000]);
    (step, longest, prop::collection::vec(item, 1..most_items), rules).prop_map(
        |(step, longest, items, (across, kerf, margin, [rotate, guillotine], unit))| {
            let items = items.into_iter().map(|(label, width, height, quantity, may_turn)| {
                let [width, height] = [width, height].map(|side| step * (1 + side % longest));
                let mut item = Item::new(width, height).labelled(label).times(quantity);
                item.may_turn = may_turn;
                item
            });
            let mut job = Instance::new(step * (longest * across + 2 * margin), items);
            (job.rules.kerf, job.rules.margin) = (step * kerf, step * margin);
            (job.rules.rotate, job.rules.guillotine, job.unit) = (rotate, guillotine, unit);
            job
        },
    )
}
