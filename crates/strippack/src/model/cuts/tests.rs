use proptest::prelude::*;

use super::*;
use crate::model::{Item, Placement, verify};
use crate::run::Config;
use crate::testing::{jobs, seeded, solve};

/// A guillotine job and its layout, from the x, y, width and height of each piece.
fn drawn(width: u32, boxes: &[[u32; 4]]) -> (Instance, Layout) {
    let mut instance = Instance::new(width, boxes.iter().map(|each| Item::new(each[2], each[3])));
    instance.rules.guillotine = true;
    let place = |(item, each): (usize, &[u32; 4])| {
        let [x, y, width, height] = each.map(Length::from);
        Placement::new(item, (x, y), (width, height), false)
    };
    let placements: Vec<Placement> = boxes.iter().enumerate().map(place).collect();
    let height = placements.iter().map(Placement::top).max().unwrap();
    (instance, Layout::new(height, placements))
}

/// Saws the strip as listed. Each cut must cross one panel wholly, and what is left must be the pieces and waste.
fn assert_replays(instance: &Instance, layout: &Layout) {
    let mut panels = vec![[(Length::ZERO, instance.rules.width), (Length::ZERO, layout.height)]];
    let pieces = || layout.placements.iter().map(|each| [(each.x, each.right()), (each.y, each.top())]);
    let holds_a_piece = |panel: &[Span; 2]| {
        pieces()
            .any(|piece| (0..2).all(|axis| panel[axis].0 <= piece[axis].0 && piece[axis].1 <= panel[axis].1))
    };
    for cut in find_cuts(instance, layout).unwrap() {
        assert_eq!(cut.far_side - cut.position, instance.rules.kerf);
        let axis = cut.direction.axis();
        let is_hit = |panel: &[Span; 2]| {
            panel[1 - axis] == (cut.from, cut.to)
                && panel[axis].0 < cut.far_side
                && cut.position < panel[axis].1
        };
        assert_eq!(panels.iter().filter(|panel| is_hit(panel)).count(), 1, "{cut:?}");
        let panel = panels.swap_remove(panels.iter().position(is_hit).unwrap());
        let (mut low, mut high) = (panel, panel);
        (low[axis].1, high[axis].0) = (cut.position, cut.far_side);
        let kept: Vec<_> = [low, high].into_iter().filter(holds_a_piece).collect();
        assert_eq!(kept.len(), if cut.trim { 1 } else { 2 }, "{cut:?}");
        panels.extend(kept);
    }
    let mut wanted: Vec<_> = pieces().collect();
    wanted.sort();
    panels.sort();
    assert_eq!(panels, wanted);
}

/// Each piece lies along one whole side of what is left, turning round the four sides.
fn spiral(pieces: u32) -> (Instance, Layout) {
    let (mut x, mut y, mut width, mut height) = (0, 0, pieces, pieces);
    let peel = |index: u32| {
        let piece = match index % 4 {
            0 => [x, y, width, 1],
            1 => [x + width - 1, y, 1, height],
            2 => [x, y + height - 1, width, 1],
            _ => [x, y, 1, height],
        };
        (x, y) = (x + u32::from(index % 4 == 3), y + u32::from(index.is_multiple_of(4)));
        (width, height) = (width - index % 2, height - (1 - index % 2));
        piece
    };
    drawn(pieces, &(0..pieces).map(peel).collect::<Vec<_>>())
}

#[test]
fn a_pinwheel_is_refused_only_under_the_guillotine_rule() {
    let (mut instance, layout) =
        drawn(3, &[[0, 0, 2, 1], [2, 0, 1, 2], [1, 2, 2, 1], [0, 1, 1, 2], [1, 1, 1, 1], [0, 3, 3, 1]]);
    let refusal = verify(&instance, &layout).unwrap_err().to_string();
    assert_eq!(refusal, "no cut from edge to edge parts piece \"1\" at (0, 0) and the 4 around it");
    instance.rules.guillotine = false;
    assert_eq!(verify(&instance, &layout), Ok(()));
}

#[test]
fn a_cut_needs_room_for_the_blade_all_the_way() {
    let (mut instance, layout) = drawn(9, &[[0, 0, 5, 2], [7, 0, 2, 4], [4, 6, 5, 2], [0, 4, 2, 4]]);
    assert_eq!(verify(&instance, &layout), Ok(()));
    instance.rules.kerf = 2.into();
    assert!(verify(&instance, &layout).unwrap_err().to_string().starts_with("no cut"));
}

#[test]
fn the_blade_hangs_over_an_offcut_thinner_than_itself() {
    let (mut instance, layout) = drawn(10, &[[1, 0, 8, 5]]);
    instance.rules.kerf = 3.into();
    let cuts = find_cuts(&instance, &layout).unwrap();
    let blades: Vec<_> =
        cuts.iter().map(|cut| (cut.position.to_f64(), cut.far_side.to_f64(), cut.stage)).collect();
    assert_eq!(blades, [(-2.0, 1.0, 1), (9.0, 12.0, 1)]);
}

#[test]
fn a_spiral_takes_one_stage_for_each_piece() {
    let (instance, layout) = spiral(150);
    assert_replays(&instance, &layout);
    let (instance, layout) = spiral(200_000);
    assert_eq!(find_cuts(&instance, &layout).unwrap().last().unwrap().stage, 200_000);
}

/// Tries every edge of every piece.
fn comes_apart(pieces: &[[Span; 2]], kerf: Length) -> bool {
    let mut edges = pieces.iter().flat_map(|piece| [(0, piece[0].1), (1, piece[1].1)]);
    let halves = edges.find_map(|(axis, edge)| {
        let (low, high): (Vec<[Span; 2]>, Vec<_>) = pieces.iter().partition(|piece| piece[axis].1 <= edge);
        (!high.is_empty() && high.iter().all(|piece| piece[axis].0 >= edge + kerf)).then_some([low, high])
    });
    pieces.len() == 1 || halves.is_some_and(|halves| halves.iter().all(|half| comes_apart(half, kerf)))
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn cuts_are_found_whenever_they_exist_and_yield_the_pieces(
        instance in jobs(1..50),
        algorithm in prop::sample::select(&["ch", "bf", "ffdh", "bfdh-star"][..]),
    ) {
        let layout = solve(&instance, &Config::new(algorithm)).layout;
        let pieces: Vec<_> =
            layout.placements.iter().map(|each| [(each.x, each.right()), (each.y, each.top())]).collect();
        if comes_apart(&pieces, instance.rules.kerf) {
            assert_replays(&instance, &layout);
        } else {
            prop_assert!(find_cuts(&instance, &layout).is_err());
        }
    }
}
