use proptest::prelude::*;

use super::*;
use crate::run::Config;
use crate::testing::{job, length, seeded, solve};

fn height_of(instance: &Instance) -> String {
    solve(instance, &Config::new("ch")).layout.height.to_string()
}

fn one_size(strip: &str, width: &str, height: &str, quantity: u32) -> Instance {
    Instance::new(length(strip), [Item::new(length(width), length(height)).times(quantity)])
}

#[test]
fn three_tenths_fill_three_tenths() {
    assert_eq!(height_of(&one_size("0.3", "0.1", "0.7", 3)), "0.7");
}

#[test]
fn kerf_lies_between_pieces_and_margin_around_them() {
    let mut instance = one_size("1219.9", "404.5", "500", 6);
    instance.rules.kerf = length("3.2");
    assert_eq!(height_of(&instance), "1003.2");
    (instance.rules.width, instance.rules.margin) = (length("1239.9"), 10.into());
    assert_eq!(height_of(&instance), "1023.2");
    instance.rules.width = length("1239.899999999");
    assert_eq!(height_of(&instance), "1526.4");
}

#[test]
fn areas_past_64_bits_give_the_exact_bound() {
    let instance = one_size("100.00000002", "50.00000001", "99.99999999", 4);
    assert_eq!(Problem::new(instance).unwrap().lower_bound().height, length("199.99999998"));
}

#[test]
fn the_tallest_piece_bounds_the_height_unless_it_may_lie_down() {
    let mut instance = job(10, &[(1, 9), (2, 1)]);
    let bound = Problem::new(instance.clone()).unwrap().lower_bound();
    assert_eq!((bound.height, bound.kind), (9.into(), BoundKind::TallestPiece));
    instance.rules.rotate = true;
    assert_eq!(Problem::new(instance).unwrap().lower_bound().height, 2.into());
}

#[test]
fn a_refusal_names_every_piece_that_cannot_be_placed() {
    let door = Item { may_turn: false, ..Item::new(30, 5).labelled("Door") };
    let mut instance =
        Instance::new(20, [Item::new(5, 5), Item::new(21, 21).labelled("Top\u{1b}"), Item::new(0, 4), door]);
    instance.rules.rotate = true;
    assert_eq!(
        Problem::new(instance).unwrap_err().to_string(),
        "piece \"Top\\u{1b}\" is 21 wide, but the strip is 20 wide\n\
         piece \"3\" is 0 × 4; both sides must be above 0\n\
         piece \"Door\" is 30 wide, but the strip is 20 wide; it would fit turned, but its grain forbids that"
    );
}

#[test]
fn jobs_past_the_limits_are_refused() {
    let refusal = |instance| Problem::new(instance).unwrap_err().to_string();
    assert!(refusal(one_size("9", "1", "1", u32::MAX)).contains("limit of 200000"));
    assert!(refusal(one_size("9", "1", "1", 0)).contains("no pieces"));
    assert!(refusal(one_size("9", "0.000000001", "1000000000", 9)).contains("fewer decimals"));
}

fn placed(item: usize, [x, y, width, height]: [u32; 4]) -> Placement {
    Placement::new(item, (x.into(), y.into()), (width.into(), height.into()), false)
}

#[test]
fn the_verifier_names_the_rule_that_is_broken() {
    let instance = job(10, &[(4, 3), (6, 2)]);
    let first = placed(0, [0, 0, 4, 3]);
    let verdict = |height: u32, others: &[Placement]| {
        verify(&instance, &Layout::new(height.into(), [&[first], others].concat()))
            .map_err(|fault| fault.to_string())
    };
    assert_eq!(verdict(3, &[placed(1, [4, 0, 6, 2])]), Ok(()));
    for (height, others, cause) in [
        (4, vec![placed(1, [4, 0, 6, 2])], "the height is 3, not 4"),
        (3, vec![], "is placed 0 times, not 1"),
        (4, vec![placed(1, [4, 0, 6, 2]), placed(1, [4, 2, 6, 2])], "is placed 2 times, not 1"),
        (3, vec![placed(1, [3, 1, 6, 2])], "overlap"),
        (3, vec![placed(1, [5, 0, 6, 2])], "leaves the strip"),
        (3, vec![placed(1, [4, 0, 5, 2])], "measures 5 × 2, not 6 × 2"),
        (6, vec![placed(1, [4, 0, 2, 6]).at_angle(Angle::QUARTER)], "is turned"),
        (3, vec![placed(2, [4, 0, 6, 2])], "no item 2"),
    ] {
        let found = verdict(height, &others).unwrap_err();
        assert!(found.contains(cause), "{found}");
    }
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn the_sweep_agrees_with_comparing_every_pair(
        boxes in prop::collection::vec((0_u32..14, 0_u32..14, 1_u32..5, 1_u32..5), 2..7),
        kerf in 0_u32..2,
    ) {
        let mut instance = job(20, &boxes.iter().map(|&(_, _, width, height)| (width, height)).collect::<Vec<_>>());
        instance.rules.kerf = kerf.into();
        let apart = |a: &(u32, u32, u32, u32), b: &(u32, u32, u32, u32)| a.0 + a.2 + kerf <= b.0 || a.1 + a.3 + kerf <= b.1;
        let valid = (0..boxes.len()).all(|i| (0..i).all(|j| apart(&boxes[i], &boxes[j]) || apart(&boxes[j], &boxes[i])));
        let height = boxes.iter().map(|each| each.1 + each.3).max().unwrap();
        let placements = boxes.iter().enumerate().map(|(item, &each)| placed(item, each.into())).collect();
        prop_assert_eq!(verify(&instance, &Layout::new(height.into(), placements)).is_ok(), valid);
    }
}
