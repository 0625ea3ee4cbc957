use proptest::prelude::*;

use super::*;
use crate::model::plane::{edges, nearest_on_edge, winding};
use crate::testing::seeded;

#[test]
fn a_circle_keeps_its_box_and_lies_inside_its_polygon() {
    let washer =
        Shape::new(Path::circle([7.0, -3.0], 25.0), vec![Path::circle([7.0, -3.0], 10.0)], vec![]).unwrap();
    assert!(washer.size_at(Angle::ZERO).iter().all(|side| (side - 50.0).abs() < 1e-9));
    let from_centre = |ring: &[Point]| -> Vec<f64> {
        edges(ring).map(|edge| norm(minus(nearest_on_edge([25.0; 2], edge), [25.0; 2]))).collect()
    };
    assert!(from_centre(&washer.rings()[0]).iter().all(|distance| (distance - 25.0).abs() < 1e-9));
    assert!(from_centre(&washer.rings()[1]).iter().all(|distance| (9.99..10.0).contains(distance)));
}

#[test]
fn paths_that_make_no_piece_are_refused_with_the_cause() {
    let square = |at: f64| Path::polygon(&[[at, at], [at + 4.0, at], [at + 4.0, at + 4.0], [at, at + 4.0]]);
    assert_eq!(
        Shape::polygon(&[[0.0, 0.0], [4.0, 4.0], [4.0, 0.0], [0.0, 4.0]]),
        Err(ShapeFault::CrossesItself)
    );
    assert_eq!(Shape::polygon(&[[0.0, 0.0], [1.0, 1.0], [4.0, 4.0]]), Err(ShapeFault::Flat));
    assert_eq!(Shape::polygon(&[]), Err(ShapeFault::Flat));
    assert_eq!(Shape::polygon(&[[0.0, 0.0], [f64::NAN, 1.0], [4.0, 0.0]]), Err(ShapeFault::TooLarge));
    assert_eq!(
        Shape::new(square(0.0), vec![Path::circle([4.0, 2.0], 1.0)], vec![]),
        Err(ShapeFault::StrayHole)
    );
}

#[test]
fn a_slanted_plank_is_flattest_on_its_long_side() {
    let (angle, height) =
        Shape::polygon(&[[0.0, 0.0], [30.0, 40.0], [26.0, 43.0], [-4.0, 3.0]]).unwrap().flattest();
    assert!((height - 5.0).abs() < 1e-9 && (angle.degrees() % 180.0 - 126.869_898).abs() < 1e-6, "{angle}");
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn the_polygon_holds_every_curve(bulge in -0.4..1.5, first in -4.0..4.0, second in -4.0..4.0, backwards: bool) {
        let wave = Segment::Cubic([7.0, 10.0 + first], [3.0, 10.0 + second], [0.0, 10.0]);
        let path = Path::new([0.0; 2], [Segment::Arc(bulge, [10.0, 0.0]), Segment::Line([10.0; 2]), wave]).closed();
        let shape = Shape::new(if backwards { path.reversed() } else { path }, vec![], vec![]).unwrap();
        let ring = &shape.rings()[0];
        for point in shape.outline().polyline(1e-4) {
            let gap = edges(ring).map(|edge| norm(minus(point, nearest_on_edge(point, edge)))).fold(1.0, f64::min);
            prop_assert!(gap < 1e-9 || (winding(ring, point) == 1 && gap < 3e-3), "{point:?} is {gap} off");
        }
        prop_assert_eq!(Shape::new(shape.outline().clone(), vec![], vec![]), Ok(shape));
    }
}
