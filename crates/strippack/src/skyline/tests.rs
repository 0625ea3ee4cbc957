use std::sync::Arc;

use proptest::prelude::*;

use super::*;
use crate::model::{Instance, Length, Problem, verify};
use crate::run::Config;
use crate::solver::{Choose, Random};
use crate::testing::{example, job, jobs, seeded, solve};

const RULES: [Rule; 6] = [
    Rule::Ibf,
    Rule::Ch,
    Rule::Ich,
    Rule::FirstFit(Policy::Leftmost),
    Rule::FirstFit(Policy::TallestNeighbour),
    Rule::FirstFit(Policy::ShortestNeighbour),
];

#[test]
fn the_thesis_instances_pack_to_their_published_heights() {
    for (instance, algorithm, heights) in [
        ("h", "ibf", [60, 40, 46]),
        ("h", "ch", [40, 40, 44]),
        ("h", "ich", [46, 40, 46]),
        ("i", "ibf", [39, 32, 35]),
        ("i", "ch", [35, 34, 36]),
        ("i", "ich", [34, 33, 35]),
    ] {
        let found = ["given", "height-desc", "width-desc"].map(|order| {
            solve(&example(instance), &Config::new(algorithm).with("order", order)).layout.height
        });
        assert_eq!(found, heights.map(Length::from), "{algorithm} on {instance}");
    }
}

#[test]
fn ibf_places_h_in_the_sequence_of_example_2_1() {
    let layout = solve(&example("h"), &Config::new("ibf")).layout;
    let sequence: Vec<usize> = layout.placements.iter().map(|placed| placed.item + 1).collect();
    assert_eq!(sequence, [2, 1, 10, 3, 8, 5, 6, 9, 7, 4]);
}

#[test]
fn best_fit_packs_h_to_48() {
    assert_eq!(solve(&example("h"), &Config::new("bf")).layout.height, 48.into());
}

#[test]
fn best_fit_lays_a_tower_down() {
    // The thin piece first stands 9 high in the gap beside the wide one.
    let mut instance = job(11, &[(10, 2), (1, 9)]);
    assert_eq!(solve(&instance, &Config::new("bf")).layout.height, 9.into());
    instance.rules.rotate = true;
    assert_eq!(solve(&instance, &Config::new("bf")).layout.height, 3.into());
}

#[test]
fn sorts_are_stable_in_both_directions() {
    let orientations = Orientations::new(&Problem::new(job(9, &[(2, 6), (3, 4), (5, 1), (3, 6)])).unwrap());
    let orders: Vec<Vec<u32>> = Order::VARIANTS.iter().map(|&order| orientations.sorted(order)).collect();
    let height = [[0, 3, 1, 2], [2, 1, 0, 3]];
    let width = [[2, 1, 3, 0], [0, 1, 3, 2]];
    let area = [[3, 0, 1, 2], [2, 0, 1, 3]];
    let perimeter = [[3, 0, 1, 2], [2, 1, 0, 3]];
    assert_eq!(orders[0], [0, 1, 2, 3]);
    assert_eq!(orders[1..], [height, width, area, perimeter].concat());
}

fn assert_equal_to_plain(instance: &Instance, seed: u64) {
    let problem = Problem::new(instance.clone()).unwrap();
    let (orientations, mut random) = (Arc::new(Orientations::new(&problem)), Random::new(seed));
    let mut order = orientations.sorted(Order::Given);
    // One decoder for all rules, so that state left over from an earlier order would show.
    let mut decoder = Decoder::new(Arc::clone(&orientations), Rule::Ch);
    for rule in RULES {
        random.shuffle(&mut order);
        decoder.set_rule(rule);
        decoder.start(&order);
        while decoder.place(1 + random.below(50)) > 0 {}
        let expected = plain::decode(&orientations, rule, &order);
        assert_eq!((decoder.spots(), decoder.height()), (&expected.spots[..], expected.height), "{rule:?}");
        verify(instance, &problem.layout(decoder.spots())).unwrap();
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn the_tuned_decoder_equals_the_plain_one_on_small_jobs(instance in jobs(1..150), seed: u64) {
        assert_equal_to_plain(&instance, seed);
    }

    #[test]
    fn turning_never_lets_best_fit_return_an_invalid_layout(mut instance in jobs(1..25)) {
        instance.rules.rotate = true;
        let outcome = solve(&instance, &Config::new("bf"));
        prop_assert!(outcome.bound.height <= outcome.layout.height);
    }
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn the_tuned_decoder_equals_the_plain_one_on_large_jobs(instance in jobs(150..900), seed: u64) {
        assert_equal_to_plain(&instance, seed);
    }
}
