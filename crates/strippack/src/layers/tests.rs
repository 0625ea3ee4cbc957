use proptest::prelude::*;

use crate::model::{Instance, Length};
use crate::run::Config;
use crate::testing::{for_steps, job, jobs, seeded, solve, start};

/// The x and y of each item, in the job's order.
fn corners(instance: &Instance, algorithm: &str) -> Vec<(f64, f64)> {
    let mut placements = solve(instance, &Config::new(algorithm)).layout.placements;
    placements.sort_by_key(|placed| placed.item);
    placements.iter().map(|placed| (placed.x.to_f64(), placed.y.to_f64())).collect()
}

#[test]
fn next_first_and_best_fit_choose_different_levels() {
    let instance = job(10, &[(6, 5), (8, 4), (7, 3), (2, 2)]);
    assert_eq!(corners(&instance, "nfdh")[3], (7.0, 9.0));
    assert_eq!(corners(&instance, "ffdh")[3], (6.0, 0.0));
    assert_eq!(corners(&instance, "bfdh")[3], (8.0, 5.0));
}

#[test]
fn bfdh_star_stands_a_piece_upright_to_use_a_level() {
    let mut instance = job(10, &[(8, 6), (5, 2)]);
    instance.rules.rotate = true;
    assert_eq!(corners(&instance, "bfdh")[1], (0.0, 6.0));
    assert_eq!(corners(&instance, "bfdh-star")[1], (8.0, 0.0));
}

#[test]
fn bfdh_star_fills_the_room_above_a_full_level_largest_first() {
    let instance = job(10, &[(3, 9), (4, 6), (3, 5), (2, 3), (5, 2), (3, 1)]);
    assert_eq!(corners(&instance, "bfdh-star")[3..], [(8.0, 6.0), (3.0, 6.0), (7.0, 5.0)]);
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn the_layers_of_an_overlay_hold_the_pieces_at_their_filling_rates(
        instance in jobs(1..40),
        algorithm in prop::sample::select(&["nfdh", "ffdh", "bfdh", "bfdh-star", "spgal"][..]),
    ) {
        let config = if algorithm == "spgal" { for_steps(Config::new(algorithm), 2) } else { Config::new(algorithm) };
        let mut run = start(&instance, &config);
        run.finish(&|| 0.0);
        let (rules, best) = (&instance.rules, run.outcome().unwrap().layout);
        let padded = |length: Length| (length + rules.kerf).to_f64();
        for (layout, overlay) in [(best, run.best_overlay()), (run.current(), run.overlay())] {
            let (mut floor, mut count) = (rules.margin, 0);
            for layer in overlay.layers {
                let inside = layout.placements.iter().filter(|each| layer.bottom <= each.y && each.top() <= layer.top);
                let area: f64 = inside.clone().map(|each| padded(each.width) * padded(each.height)).sum();
                let room = padded(rules.width - rules.margin * 2) * padded(layer.top - layer.bottom);
                prop_assert_eq!(layer.bottom, floor);
                prop_assert!((layer.filling - area / room).abs() < 1e-9);
                (floor, count) = (layer.top + rules.kerf, count + inside.count());
            }
            prop_assert_eq!(count, layout.placements.len());
        }
    }
}
