//! Each method alone.

use std::cell::Cell;

use proptest::prelude::*;
use proptest::test_runner::TestRunner;

use super::{SEARCHES, Solo, Subject, boxed, generated};
use crate::auto::rectangles::band_repacking::BandRepacking;
use crate::auto::rectangles::exact::{self, SubsetSearch, Target, TwoStepSearch};
use crate::auto::rectangles::iterated_beam::{Aim, IteratedBeam};
use crate::auto::rectangles::large_first::LargeFirst;
use crate::auto::rectangles::repeated_pattern::RepeatedPattern;
use crate::model::{Instance, Item};
use crate::testing::{example, jobs, seeded};

const BEAM_AT_BOUND: Subject = Subject {
    name: "beam at the bound",
    make: |_| boxed(IteratedBeam::new(Aim::Bound)),
    keeps_guillotine: false,
};
const BANDS: Subject =
    Subject { name: "bands", make: |_| boxed(BandRepacking::default()), keeps_guillotine: true };
const PATTERN: Subject =
    Subject { name: "pattern", make: |job| boxed(RepeatedPattern::new(job)?), keeps_guillotine: true };
const LARGE_FIRST: Subject =
    Subject { name: "large first", make: |job| boxed(LargeFirst::new(job)?), keeps_guillotine: false };
const TWO_STEP: Subject = Subject {
    name: "two steps",
    make: |job| match job.pieces {
        ..=exact::MOST_PIECES => boxed(TwoStepSearch::new(true, Target::BelowIncumbent)),
        _ => None,
    },
    keeps_guillotine: true,
};
const SUBSETS: Subject =
    Subject { name: "subsets", make: |job| boxed(SubsetSearch::new(job)?), keeps_guillotine: true };

#[test]
fn each_search_alone_comes_within_a_twentieth_of_a_known_optimum() {
    let instance = generated("burke", 40, 3);
    for search in SEARCHES {
        let height = search.alone(&instance, 60).state.height;
        assert!((100..=105).contains(&height), "{}: {height}", search.name);
    }
}

#[test]
fn a_set_in_large_quantities_is_solved_once_and_repeated() {
    let mut instance = generated("burke", 12, 2);
    for item in &mut instance.items {
        item.quantity *= 500;
    }
    assert_eq!(PATTERN.alone(&instance, 100).state.height, 500 * 100);
}

#[test]
fn small_pieces_fill_the_room_that_large_ones_leave() {
    let large = [Item::new(61, 38), Item::new(37, 60), Item::new(59, 41), Item::new(38, 57)];
    let small = [Item::new(3, 2).times(100), Item::new(2, 1).times(100), Item::new(1, 1).times(77)];
    let height = LARGE_FIRST.alone(&Instance::new(100, large.into_iter().chain(small)), 200).state.height;
    assert!(height <= 101, "{height}");
}

#[test]
fn the_order_of_the_pieces_does_not_steer_the_searches() {
    let instance = example("mosaic-50");
    let mut reversed = instance.clone();
    reversed.items.reverse();
    for search in SEARCHES {
        let forwards = search.alone(&instance, 5);
        assert!(forwards.verified > 0, "{} is still at the tower", search.name);
        assert_eq!(forwards.state.incumbent, search.alone(&reversed, 5).state.incumbent, "{}", search.name);
    }
}

/// Jobs under any rules, and of each sort that some method is only for.
fn jobs_for_every_method() -> impl Strategy<Value = Instance> {
    let in_large_quantities = |mut instance: Instance| {
        for item in &mut instance.items {
            item.quantity = 10 * item.quantity + 1;
        }
        instance
    };
    let with_a_few_large_pieces = |mut instance: Instance| {
        instance.rules.width = instance.rules.width * 8;
        let (large, small) = instance.items.split_at_mut(4);
        for item in large {
            item.width = item.width * 8;
            item.height = item.height * 8;
            item.quantity = 1;
        }
        for item in small {
            item.quantity *= 3;
        }
        instance
    };
    prop_oneof![
        jobs(1..5),
        jobs(5..60),
        jobs(1..6).prop_map(in_large_quantities),
        jobs(20..40).prop_map(with_a_few_large_pieces),
    ]
}

#[test]
fn every_method_keeps_the_rules_of_any_job() {
    let others = [BEAM_AT_BOUND, BANDS, PATTERN, LARGE_FIRST, TWO_STEP, SUBSETS];
    for subject in SEARCHES.into_iter().chain(others) {
        for guillotine in [false, true] {
            if guillotine && !subject.keeps_guillotine {
                continue;
            }
            let jobs_with_a_packing = Cell::new(0);
            let check = |mut instance: Instance| {
                instance.rules.guillotine = guillotine;
                let mut solo = Solo::new(&instance);
                solo.state.bound = solo.problem.bound;
                if let Some(mut method) = (subject.make)(&solo.state.job) {
                    solo.run(method.as_mut(), 8);
                    prop_assert!(solo.state.bound <= solo.state.height);
                }
                if solo.verified > 0 {
                    jobs_with_a_packing.set(jobs_with_a_packing.get() + 1);
                }
                Ok(())
            };
            let arm = format!("{}, guillotine {guillotine}", subject.name);
            TestRunner::new(seeded(60)).run(&jobs_for_every_method(), check).expect(&arm);
            // A method that refuses these jobs, or finds nothing in them, has shown nothing.
            assert!(jobs_with_a_packing.get() >= 5, "{arm}: packed only {} jobs", jobs_with_a_packing.get());
        }
    }
}
