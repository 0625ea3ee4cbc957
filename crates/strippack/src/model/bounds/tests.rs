use proptest::prelude::*;

use super::*;
use crate::model::{Instance, Item, Problem};
use crate::testing::{fits, job, length, seeded};

fn bound(instance: Instance) -> (f64, BoundKind) {
    let bound = Problem::new(instance).unwrap().lower_bound();
    (bound.height.to_f64(), bound.kind)
}

#[test]
fn each_argument_has_a_job_that_needs_it() {
    assert_eq!(bound(job(10, &[(5, 3), (5, 3)])), (3.0, BoundKind::Area));
    assert_eq!(bound(job(10, &[(1, 9), (5, 3)])), (9.0, BoundKind::TallestPiece));
    assert_eq!(bound(job(10, &[(6, 3), (7, 4), (3, 1)])), (7.0, BoundKind::WidePieces));
    assert_eq!(bound(job(11, &[(3, 1); 30])), (10.0, BoundKind::UsableWidth));
    assert_eq!(bound(job(10, &[(8, 9), (5, 3), (5, 3), (2, 1)])), (12.0, BoundKind::MartelloMonaciVigo));
    assert_eq!(bound(job(10, &[(4, 5), (4, 5), (4, 5), (4, 5), (2, 1)])), (10.0, BoundKind::DualFeasible));
    assert_eq!(bound(job(10, &[(5, 7), (5, 8), (5, 9)])), (15.0, BoundKind::SumOfHeights));
}

#[test]
fn wide_pieces_that_may_turn_do_not_count_as_wide() {
    let mut instance = job(10, &[(6, 5), (6, 5)]);
    assert_eq!(bound(instance.clone()).0, 10.0);
    instance.rules.rotate = true;
    assert_eq!(bound(instance).0, 6.0);
}

#[test]
fn the_finest_grid_neither_overflows_nor_builds_a_table() {
    let item = Item::new(length("333333333.333333334"), length("300000000.000000001")).times(3);
    let problem = Problem::new(Instance::new(1_000_000_000, [item])).unwrap();
    assert_eq!(problem.lower_bound().height, length("600000000.000000002"));
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn nothing_fits_below_the_bound(
        strip in 2_u32..11,
        sizes in prop::collection::vec((0_u32..100, 1_u32..6, 1_u32..3, prop::bool::weighted(0.8)), 1..5),
        rotate in any::<bool>(),
    ) {
        let item = |&(width, height, quantity, may_turn): &(u32, u32, u32, bool)| {
            Item { may_turn, ..Item::new(1 + width % strip, height).times(quantity) }
        };
        let mut instance = Instance::new(strip, sizes.iter().map(item));
        instance.rules.rotate = rotate;
        prop_assume!(instance.piece_count() <= 6);
        let problem = Problem::new(instance).unwrap();
        prop_assert!(martello_monaci_vigo(problem.width, problem.pieces()) <= problem.bound);
        let mut largest_first = problem.pieces().to_vec();
        largest_first.sort_by_key(|piece| -piece.area());
        let ways = |piece: &Piece| {
            [[piece.width, piece.height], [piece.height, piece.width]][..=usize::from(piece.may_turn)].to_vec()
        };
        let pieces: Vec<_> = largest_first.iter().map(ways).collect();
        prop_assert!(!fits(&pieces, problem.width, &mut vec![0; problem.bound as usize - 1]));
    }
}
