//! The exact searches, against brute force and against each other.

use std::cell::Cell;

use proptest::prelude::*;
use proptest::test_runner::TestRunner;

use super::{SEARCHES, Solo};
use crate::auto::rectangles::exact::{CoreSearch, SubsetSearch, Target, TwoStepSearch};
use crate::auto::rectangles::job::{Job, Pair, X, Y};
use crate::model::{Instance, Item};
use crate::testing::{fits, jobs, seeded};

/// Enough to finish any tiny job.
const AMPLE_TURNS: u64 = 1000;

fn tiny_jobs(most_pieces: u64) -> impl Strategy<Value = Instance> {
    let sizes = prop::collection::vec((0_u32..100, 1_u32..6, 1_u32..3, prop::bool::weighted(0.8)), 2..6);
    let instances = (3_u32..9, sizes, any::<bool>()).prop_map(|(strip, sizes, rotate)| {
        let item = |&(width, height, quantity, may_turn): &(u32, u32, u32, bool)| Item {
            may_turn,
            ..Item::new(1 + width % (strip - 1), height).times(quantity)
        };
        let mut instance = Instance::new(strip, sizes.iter().map(item));
        instance.rules.rotate = rotate;
        instance
    });
    instances.prop_filter("too many pieces", move |instance| instance.piece_count() <= most_pieces)
}

/// For each piece, the sizes that it can have.
fn orientations(job: &Job) -> Vec<Vec<Pair>> {
    job.each_piece().map(|kind| job.kinds[kind as usize].orientations().collect()).collect()
}

fn fits_by_brute_force(job: &Job, height: i64) -> bool {
    fits(&orientations(job), job.width, &mut vec![0; height as usize])
}

/// Tries every way to part the pieces, and every cut between the parts.
fn lowest_by_cuts(pieces: &[&Vec<Pair>], strip: i64) -> Option<i64> {
    if let [sizes] = pieces {
        return sizes.iter().filter(|size| size[X] <= strip).map(|size| size[Y]).min();
    }
    let mut heights = Vec::new();
    // The last piece is always on side 0, so that each parting comes once.
    for set in 1..1_usize << (pieces.len() - 1) {
        let [one, other] = [0, 1].map(|side| {
            (0..pieces.len()).filter(|at| set >> at & 1 == side).map(|at| pieces[at]).collect::<Vec<_>>()
        });
        if let Some(lower) = lowest_by_cuts(&one, strip)
            && let Some(upper) = lowest_by_cuts(&other, strip)
        {
            heights.push(lower + upper);
        }
        for cut in 1..strip {
            if let Some(left) = lowest_by_cuts(&one, cut)
                && let Some(right) = lowest_by_cuts(&other, strip - cut)
            {
                heights.push(left.max(right));
            }
        }
    }
    heights.into_iter().min()
}

fn by_two_steps(instance: &Instance, transposed: bool, target: Target, turns: u64) -> Solo {
    let mut solo = Solo::new(instance);
    solo.run(&mut TwoStepSearch::new(transposed, target), turns);
    solo
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn the_exact_search_agrees_with_brute_force(instance in tiny_jobs(6), transposed: bool, near_bound: bool) {
        let target = if near_bound { Target::NearBound } else { Target::BelowIncumbent };
        let state = by_two_steps(&instance, transposed, target, AMPLE_TURNS).state;
        prop_assert_eq!(state.bound, state.height);
        prop_assert!(!fits_by_brute_force(&state.job, state.height - 1));
    }

    #[test]
    fn the_exact_guillotine_search_agrees_with_brute_force(mut instance in tiny_jobs(5)) {
        instance.rules.guillotine = true;
        let mut solo = Solo::new(&instance);
        solo.run(&mut SubsetSearch::new(&solo.state.job).unwrap(), AMPLE_TURNS);
        let state = solo.state;
        prop_assert_eq!(state.bound, state.height);
        let pieces = orientations(&state.job);
        prop_assert_eq!(lowest_by_cuts(&pieces.iter().collect::<Vec<_>>(), state.job.width), Some(state.height));
    }
}

#[test]
fn a_proof_from_some_of_the_pieces_agrees_with_brute_force() {
    for transposed in [false, true] {
        let proofs = Cell::new(0);
        let check = |instance: Instance| {
            // The search only ever tests the height below the incumbent's. At the optimum it may find a proof, and one
            // unit above the optimum it must not.
            let optimum = by_two_steps(&instance, transposed, Target::BelowIncumbent, AMPLE_TURNS).state;
            for excess in [0, 1] {
                let mut solo = Solo::new(&instance);
                solo.state.offer(optimum.incumbent.iter().map(|piece| piece.lifted(excess)).collect());
                let old_bound = solo.state.bound;
                solo.run(&mut CoreSearch::new(transposed), AMPLE_TURNS);
                if solo.state.bound > old_bound {
                    prop_assert!(!fits_by_brute_force(&solo.state.job, solo.state.bound - 1));
                    proofs.set(proofs.get() + 1);
                }
            }
            Ok(())
        };
        TestRunner::new(seeded(200)).run(&tiny_jobs(6), check).unwrap();
        assert!(proofs.get() >= 20, "only {} proofs", proofs.get());
    }
}

#[test]
fn both_axes_prove_the_same_height_and_no_search_passes_it() {
    let proved_both_ways = Cell::new(0);
    let check = |instance: Instance| {
        let proofs =
            [false, true].map(|transposed| by_two_steps(&instance, transposed, Target::BelowIncumbent, 20));
        let searches = SEARCHES.map(|search| search.alone(&instance, 2));
        let lowest = proofs.iter().chain(&searches).map(|solo| solo.state.height).min().unwrap();
        prop_assert!(proofs.iter().all(|solo| solo.state.bound <= lowest));
        let first_bound = Solo::new(&instance).state.bound;
        if proofs.iter().all(|solo| solo.state.is_solved() && solo.state.bound > first_bound) {
            proved_both_ways.set(proved_both_ways.get() + 1);
        }
        Ok(())
    };
    TestRunner::new(seeded(60)).run(&jobs(4..7), check).unwrap();
    assert!(proved_both_ways.get() >= 10, "only {} jobs were proved", proved_both_ways.get());
}
