//! The verifier on outlines. Rectangles meet it in the model's own tests.

use i_overlay::core::fill_rule::FillRule;
use i_overlay::core::overlay_rule::OverlayRule;
use i_overlay::float::single::SingleFloatOverlay;
use proptest::prelude::*;

use super::*;
use crate::model::plane::{edges, minus, nearest_on_edge, norm, plus, signed_area, times};
use crate::model::{Angles, Item, Path, Point, Problem};
use crate::testing::{length, seeded, shapes};

/// On a strip 100 wide.
const TOLERANCE: f64 = 1e-5;

/// An item, the corner of its box and its angle in degrees.
type Place = (usize, Point, f64);

fn polygon(vertices: &[Point]) -> Item {
    Item::shaped(Shape::polygon(vertices).unwrap())
}

fn square(from: f64, to: f64) -> Vec<Point> {
    vec![[from, from], [to, from], [to, to], [from, to]]
}

fn wedge() -> Item {
    polygon(&[[0.0, 0.0], [30.0, 0.0], [0.0, 40.0]])
}

/// 30 across, with a hole from 5 to 25.
fn frame() -> Item {
    let [outline, hole] = [square(0.0, 30.0), square(5.0, 25.0)].map(|ring| Path::polygon(&ring));
    Item::shaped(Shape::new(outline, vec![hole], Vec::new()).unwrap())
}

fn job(items: impl IntoIterator<Item = Item>) -> Instance {
    let mut job = Instance::new(100, items);
    job.rules.angles = Some(Angles::FREE);
    job
}

fn layout(job: &Instance, places: &[Place]) -> Layout {
    let place = |&(item, corner, degrees): &Place| {
        let angle = Angle::from_degrees(degrees);
        let size = job.items[item].outline().unwrap().size_at(angle);
        let [[x, y], [width, height]] = [corner, size].map(|pair| pair.map(Length::nearest));
        Placement::new(item, (x, y), (width, height), false).at_angle(angle)
    };
    let placements: Vec<Placement> = places.iter().map(place).collect();
    Layout::new(placements.iter().map(Placement::top).max().unwrap() + job.rules.margin, placements)
}

#[track_caller]
fn holds(job: &Instance, places: &[Place]) {
    assert_eq!(verify(job, &layout(job, places)), Ok(()), "{places:?}");
}

#[track_caller]
fn breaks(job: &Instance, places: &[Place], cause: &str) {
    let found = verify(job, &layout(job, places)).unwrap_err().to_string();
    assert!(found.contains(cause), "{places:?}: {found}");
}

#[test]
fn pieces_may_touch_along_an_edge_or_at_a_point() {
    let job = job([wedge().times(2)]);
    for other in [(0, [0.0, 0.0], 180.0), (0, [15.0, 20.0], 0.0), (0, [30.0, 0.0], 0.0)] {
        holds(&job, &[(0, [0.0; 2], 0.0), other]);
    }
}

#[test]
fn a_piece_may_fill_a_notch_or_a_hole_exactly() {
    let cup = [[0, 0], [30, 0], [30, 30], [25, 30], [25, 5], [5, 5], [5, 30], [0, 30]];
    for host in [polygon(&cup.map(|vertex| vertex.map(f64::from))), frame()] {
        let job = job([host, Item::new(20, 20)]);
        holds(&job, &[(0, [0.0; 2], 0.0), (1, [5.0, 5.0], 90.0)]);
        for corner in [[5.001, 5.0], [4.999, 5.0], [5.0, 4.999]] {
            breaks(&job, &[(0, [0.0; 2], 0.0), (1, corner, 0.0)], "overlap");
        }
    }
}

#[test]
fn pieces_overlap_even_if_no_vertex_of_one_lies_in_the_other() {
    let bars = job([polygon(&[[0.0, 0.0], [30.0, 0.0], [30.0, 2.0], [0.0, 2.0]]).labelled("Bar").times(2)]);
    let crossed = [(0, [0.0, 10.0], 0.0), (0, [10.0, 0.0], 90.0)];
    breaks(&bars, &crossed, "pieces \"Bar\" at (10, 0) and \"Bar\" at (0, 10) overlap");
    for degrees in [0.0, 33.0] {
        breaks(&bars, &[(0, [1.0; 2], degrees), (0, [1.0; 2], degrees)], "overlap");
        breaks(&job([frame().times(2)]), &[(0, [1.0; 2], degrees), (0, [1.0; 2], degrees)], "overlap");
    }
}

#[test]
fn pieces_overlap_even_if_no_edges_cross() {
    let in_material = job([frame(), Item::new(2, 2)]);
    breaks(&in_material, &[(0, [0.0; 2], 0.0), (1, [1.0, 10.0], 0.0)], "overlap");
    breaks(&in_material, &[(1, [0.0; 2], 0.0), (0, [0.0; 2], 0.0)], "overlap");
    breaks(&job([frame(), Item::new(24, 24)]), &[(0, [0.0; 2], 0.0), (1, [3.0; 2], 0.0)], "overlap");
}

#[test]
fn nothing_lies_in_a_mark() {
    let marked = Shape::new(Path::polygon(&square(0.0, 30.0)), vec![], vec![Path::circle([15.0; 2], 9.0)]);
    let job = job([Item::shaped(marked.unwrap()), Item::new(2, 2)]);
    breaks(&job, &[(0, [0.0; 2], 0.0), (1, [14.0; 2], 0.0)], "overlap");
}

#[test]
fn curves_that_overlap_between_their_vertices_are_found() {
    let disc = Shape::new(Path::circle([0.0; 2], 10.0), Vec::new(), Vec::new());
    let job = job([Item::shaped(disc.unwrap()).times(2)]);
    for degrees in 0..45 {
        let apart = |distance| times(Angle::from_degrees(degrees.into()).direction(), distance);
        holds(&job, &[(0, [0.0; 2], 0.0), (0, apart(20.006), 0.0)]);
        breaks(&job, &[(0, [0.0; 2], 0.0), (0, apart(19.9999), 0.0)], "overlap");
    }
}

#[test]
fn the_kerf_is_a_distance_in_every_direction_and_in_holes() {
    let mut job = job([frame(), Item::new(10, 10)]);
    job.rules.kerf = 5.into();
    for corner in [[35.0, 0.0], [0.0, 35.0], [33.0, 34.0], [10.0, 10.0]] {
        holds(&job, &[(0, [0.0; 2], 0.0), (1, corner, 0.0)]);
        let nearer = minus(corner, [0.001; 2]).map(f64::abs);
        breaks(&job, &[(0, [0.0; 2], 0.0), (1, nearer, 0.0)], "closer than the kerf");
    }
}

#[test]
fn slanted_edges_on_one_line_do_not_cross() {
    for (side, step) in [(5.0, 5.1), (7.0, 6.4), (28.0, 21.5), (29.0, 22.1)] {
        let mut job = job([polygon(&square(0.0, side)).times(2)]);
        job.rules.kerf = 2.into();
        for start in (0..6).map(f64::from) {
            holds(&job, &[(0, [start; 2], 45.0), (0, [start + step; 2], 45.0)]);
        }
    }
}

#[test]
fn the_margin_holds_on_every_side_and_counts_in_the_height() {
    let mut job = job([wedge()]);
    breaks(&job, &[(0, [60.001, 0.0], 90.0)], "leaves the strip");
    (job.rules.margin, job.rules.kerf) = (2.into(), 9.into());
    holds(&job, &[(0, [2.0, 2.0], 0.0)]);
    holds(&job, &[(0, [58.0, 2.0], 90.0)]);
    for corner in [[1.999, 2.0], [2.0, 1.999], [58.001, 2.0]] {
        breaks(&job, &[(0, corner, 90.0)], "crosses the margin");
    }
    let short = Layout { height: 42.into(), ..layout(&job, &[(0, [2.0; 2], 0.0)]) };
    assert_eq!(verify(&job, &short).unwrap_err().to_string(), "the height is 44, not 42");
}

#[test]
fn the_jobs_angles_replace_a_pieces_own_unless_it_has_a_grain() {
    for (angles, rotate, may_turn, allowed) in [
        (None, false, true, vec![0.0, 180.0]),
        (None, true, true, vec![0.0, 90.0, 180.0]),
        (Some("22.5"), true, true, vec![22.5]),
        (Some("free"), false, true, vec![0.0, 22.5, 90.0, 180.0]),
        (Some("free"), true, false, vec![0.0, 180.0]),
    ] {
        let mut job = job([Item { may_turn, ..wedge().turning("0,180".parse().unwrap()) }]);
        (job.rules.angles, job.rules.rotate) = (angles.map(|text| text.parse().unwrap()), rotate);
        for degrees in [0.0, 22.5, 90.0, 180.0] {
            match allowed.contains(&degrees) {
                true => holds(&job, &[(0, [0.0; 2], degrees)]),
                false => breaks(&job, &[(0, [0.0; 2], degrees)], &format!("turned by {degrees}°")),
            }
        }
    }
}

#[test]
fn every_copy_is_placed_once_and_at_its_size() {
    let job = job([wedge().labelled("Wedge").times(2), frame().times(0)]);
    let row = [(0, [0.0; 2], 0.0), (0, [30.0, 0.0], 0.0), (0, [60.0, 0.0], 0.0), (1, [0.0, 40.0], 0.0)];
    breaks(&job, &row[..1], "\"Wedge\" is placed 1 times, not 2");
    breaks(&job, &row[..3], "placed 3 times, not 2");
    breaks(&job, &[row[0], row[1], row[3]], "placed 1 times, not 0");
    let altered = |change: fn(&mut Placement)| {
        let mut layout = layout(&job, &row[..2]);
        change(&mut layout.placements[1]);
        verify(&job, &layout).unwrap_err().to_string()
    };
    assert!(altered(|placed| placed.height = length("39.999")).ends_with("30 × 39.999, not 30 × 40"));
    assert!(altered(|placed| placed.rotation = Angle::from_degrees(30.0)).ends_with("× 34.641016151"));
    assert_eq!(altered(|placed| placed.item = 2), "the job has no item 2");
}

#[test]
fn each_outline_may_reach_too_far_by_the_tolerance_and_no_further() {
    let mut job = job([wedge().times(2)]);
    assert!((job.tolerance() - TOLERANCE).abs() < 1e-18);
    holds(&job, &[(0, [-0.9 * TOLERANCE; 2], 0.0), (0, [70.0 + 0.9 * TOLERANCE, 0.0], 0.0)]);
    breaks(&job, &[(0, [-1.1 * TOLERANCE, 0.0], 0.0), (0, [70.0, 0.0], 0.0)], "leaves the strip");
    for (kerf, cause) in [(0, "overlap"), (3, "closer than the kerf")] {
        job.rules.kerf = kerf.into();
        let facing = |depth: f64| {
            let gap = times([0.8, 0.6], f64::from(kerf) - depth * TOLERANCE);
            [(0, [1.0; 2], 0.0), (0, plus([1.0; 2], gap), 180.0)]
        };
        holds(&job, &facing(1.9));
        breaks(&job, &facing(2.1), cause);
    }
}

#[test]
fn a_needle_may_touch_with_its_tip_but_not_prick() {
    for half in [1.0, 0.3, 0.01] {
        let job = job([polygon(&[[0.0, -half], [30.0, 0.0], [0.0, half]]), Item::new(10, 10)]);
        holds(&job, &[(0, [0.0, 4.0], 0.0), (1, [30.0 - TOLERANCE, 0.0], 0.0)]);
        breaks(&job, &[(0, [0.0, 4.0], 0.0), (1, [30.0 - 102.0 * TOLERANCE, 0.0], 0.0)], "overlap");
    }
}

#[test]
fn a_piece_that_the_tolerance_would_swallow_is_refused() {
    let on_strip = |width: u32| Problem::new(Instance::new(width, [wedge().labelled("Wedge").times(2)]));
    let refusal = on_strip(1_000_000_000).unwrap_err().to_string();
    assert!(refusal.contains("\"Wedge\" is only 24 thick"), "{refusal}");
    let widest = on_strip(20_000_000).unwrap();
    breaks(widest.instance(), &[(0, [0.0; 2], 0.0), (0, [0.0; 2], 0.0)], "overlap");
}

/// The area that two pieces share, by clipping, and the least distance between their edges, by trying all.
fn shared_area_and_distance(job: &Instance, layout: &Layout) -> (f64, f64) {
    let [a, b] = [0, 1].map(|index| {
        let (placed, shape) = (layout.placements[index], job.items[index].outline().unwrap());
        let motion = shape.motion(placed.rotation, placed.corner());
        let moved = |ring: &Vec<Point>| ring.iter().copied().map(motion).collect::<Vec<_>>();
        shape.rings().iter().map(moved).collect::<Vec<_>>()
    });
    let shared = a.overlay(&b, OverlayRule::Intersect, FillRule::EvenOdd);
    let mut distance = f64::INFINITY;
    for (own, other) in [(&a, &b), (&b, &a)] {
        for edge in other.iter().flat_map(|ring| edges(ring)) {
            let gaps = own.iter().flatten().map(|&vertex| norm(minus(vertex, nearest_on_edge(vertex, edge))));
            distance = gaps.fold(distance, f64::min);
        }
    }
    (shared.iter().flatten().map(|ring| signed_area(ring)).sum(), distance)
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn two_pieces_are_apart_just_when_clipping_and_measuring_say_so(
        (large, small, scale) in (shapes(), shapes(), prop_oneof![Just(1.0), Just(0.1)]),
        (corner, degrees) in ([10.0..35.0, 10.0..35.0], [0.0..360.0, 0.0..360.0]),
        kerf in 0_u32..3,
    ) {
        let mut job = job([large, small.scaled(scale).unwrap()].map(Item::shaped));
        job.rules.kerf = kerf.into();
        let layout = layout(&job, &[(0, [20.0; 2], degrees[0]), (1, corner, degrees[1])]);
        let (area, distance) = shared_area_and_distance(&job, &layout);
        let spare = distance - f64::from(kerf);
        prop_assume!(spare.abs() > 10.0 * TOLERANCE && (area == 0.0 || area > 1e-4));
        prop_assert_eq!(verify(&job, &layout).is_ok(), area == 0.0 && spare > 0.0);
    }
}
