use i_overlay::core::fill_rule::FillRule;
use i_overlay::core::overlay_rule::OverlayRule;
use i_overlay::float::single::SingleFloatOverlay;

use super::*;
use crate::model::Point;
use crate::model::plane::signed_area;
use crate::polygon::dotted::bits::window;
use crate::polygon::dotted::no_fit::{Outlines, Sets};
use crate::testing::seeded;

/// The first part in the middle of a wide strip, and the second on every dot around it, with what their set says.
fn around(mut job: Instance, step: f64, outlines: Outlines) -> (Instance, Vec<([Placement; 2], bool)>) {
    job.rules.width = 120.into();
    let board = board(&job, step);
    let mut sets = Sets::new(Arc::clone(&board), outlines);
    let [fixed, moving] = [0, 1].map(|part| board.poses_of[part].end - 1);
    while !sets.cut_up(&mut 0) || sets.no_fit(fixed, moving, &mut 0).is_none() {}
    let set = sets.no_fit(fixed, moving, &mut 0).unwrap();
    // Bit (0, 0) of the set is dot (1, 1), so that a border of dots outside the set is tried too.
    let ([column, row], span) = (board.poses[moving].span, board.poses[fixed].span);
    let middle = board.placement(Pin { pose: fixed, column, row });
    let dots = (0..=row + span[1]).flat_map(|row| (0..=column + span[0]).map(move |column| (column, row)));
    let judged = |(column, row): (i64, i64)| {
        let is_forbidden = row > 0 && window(set.row(row - 1), column - 1) & 1 == 1;
        ([middle, board.placement(Pin { pose: moving, column, row })], is_forbidden)
    };
    (job, dots.map(judged).collect())
}

fn shared_area(job: &Instance, pair: [Placement; 2]) -> f64 {
    let [one, other] = pair.map(|placed| {
        let shape = job.items[placed.item].outline().unwrap();
        let motion = shape.motion(placed.rotation, placed.corner());
        let moved = |ring: &Vec<Point>| ring.iter().map(|&point| motion(point)).collect::<Vec<_>>();
        shape.rings().iter().map(moved).collect::<Vec<_>>()
    });
    let shared = one.overlay(&other, OverlayRule::Intersect, FillRule::EvenOdd);
    shared.iter().flatten().map(|ring| signed_area(ring)).sum::<f64>().abs()
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn a_dot_is_forbidden_just_if_the_pieces_intersect(mut job in nests(2..3, 1), step in prop::sample::select(vec![1.0, 1.7])) {
        job.rules.kerf = Length::ZERO;
        let (job, dots) = around(job, step, Outlines::Exact);
        for (pair, is_forbidden) in dots {
            // The library rounds its vertices, so pieces that only touch can share a sliver.
            let area = shared_area(&job, pair);
            prop_assert!(if is_forbidden { area > 0.0 } else { area < 1e-6 }, "{area} at {pair:?}");
        }
    }

    #[test]
    fn a_dot_is_forbidden_just_if_the_verifier_objects(job in nests(2..3, 1)) {
        let (job, dots) = around(job, 1.0, Outlines::Exact);
        for (pair, is_forbidden) in dots {
            prop_assert_eq!(is_forbidden, !is_valid(&job, &pair), "{:?}", pair);
        }
    }

    #[test]
    fn simplifying_never_frees_a_dot(job in nests(2..3, 1)) {
        let [exact, simplified] = [Outlines::Exact, Outlines::Simplified].map(|kind| around(job.clone(), 0.25, kind).1);
        prop_assert!(exact.len() == simplified.len() && exact.iter().any(|(_, is_forbidden)| *is_forbidden));
        prop_assert!(exact.iter().zip(&simplified).all(|(exact, simplified)| simplified.1 || !exact.1));
    }

    #[test]
    fn the_inner_fit_set_ends_at_the_margin(job in nests(1..2, 1), step in prop_oneof![Just(1.0), 0.05..3.0]) {
        let board = board(&job, step);
        for (pose, columns) in board.poses.iter().map(|pose| pose.columns).enumerate() {
            let fits = |column| is_valid(&job, &[board.placement(Pin { pose, column, row: 0 })]);
            prop_assert!(fits(columns - 1) && !fits(columns));
        }
    }
}

#[test]
fn a_hole_that_fits_exactly_is_one_free_dot() {
    let job = Instance::new(10, [frame(), square()].map(Item::shaped));
    // At the finer step, a row of the set takes several words.
    for step in [1.0, 0.04] {
        let (_, dots) = around(job.clone(), step, Outlines::Exact);
        let is_inside = |[frame, square]: &[Placement; 2]| {
            frame.x <= square.x
                && square.right() <= frame.right()
                && frame.y <= square.y
                && square.top() <= frame.top()
        };
        let free = dots.iter().filter(|(pair, is_forbidden)| !is_forbidden && is_inside(pair));
        let offsets: Vec<_> =
            free.map(|([frame, square], _)| (square.x - frame.x, square.y - frame.y)).collect();
        assert_eq!(offsets, [(1.into(), 1.into())]);
    }
}

#[test]
fn angles_at_which_a_piece_looks_the_same_count_once() {
    let poses =
        |shape| board(&Instance::new(10, [Item::shaped(shape).turning(Angles::quarters())]), 1.0).poses.len();
    assert_eq!(poses(frame()), 1);
    assert_eq!(poses(piece(&[[0, 0], [2, 0], [3, 1], [1, 1]], None)), 2);
    assert_eq!(poses(piece(&[[0, 0], [3, 0], [0, 2]], None)), 4);
}
