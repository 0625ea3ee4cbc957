//! Cuts a piece into convex parts: a constrained Delaunay triangulation, whose diagonals are taken out again
//! wherever the result stays convex (Hertel and Mehlhorn).

use i_overlay::core::fill_rule::FillRule;
use i_overlay::float::simplify::SimplifyShape;
use spade::{ConstrainedDelaunayTriangulation, Point2, Triangulation, mitigate_underflow};

use super::simplify::simplified;
use crate::model::plane::{bend, edges, hull, minus, norm, signed_area, without_idle_vertices};
use crate::model::{Point, Shape};

/// Anticlockwise convex polygons that cover the material and leave its holes open. The edges first move outwards
/// by up to `give`, where that saves vertices.
pub(crate) fn convex_parts(shape: &Shape, give: f64) -> Vec<Vec<Point>> {
    cut_up(&shape.rings().iter().map(|ring| simplified(ring, give)).collect::<Vec<_>>())
}

/// [`convex_parts`] of an outline and its holes.
pub(crate) fn cut_up(rings: &[Vec<Point>]) -> Vec<Vec<Point>> {
    let untangled: Vec<Vec<Point>> =
        rings.simplify_shape_as::<i64>(FillRule::Positive).into_iter().flatten().collect();
    let area = |rings: &[Vec<Point>]| rings.iter().map(|ring| signed_area(ring)).sum::<f64>();
    let parts = triangulate(&untangled).and_then(|sides| {
        [-1.0, 1.0].map(|longest_last| merge(sides.clone(), longest_last)).into_iter().min_by_key(Vec::len)
    });
    // Edges that rounding has made to cross defeat the triangulation. The hull only wastes material.
    let is_whole = |parts: &Vec<_>| !parts.is_empty() && (area(parts) / area(&untangled) - 1.0).abs() < 1e-9;
    parts.filter(is_whole).unwrap_or_else(|| vec![hull(rings[0].iter().copied())])
}

/// One side of a face. Sides `2n` and `2n + 1` are the two directions of one edge.
#[derive(Clone, Copy, Default)]
struct Side {
    from: Point,
    before: usize,
    after: usize,
    /// The face on its left is material.
    is_inside: bool,
    is_diagonal: bool,
}

fn triangulate(rings: &[Vec<Point>]) -> Option<Vec<Side>> {
    let mut mesh = ConstrainedDelaunayTriangulation::<Point2<f64>>::new();
    let mut insert = |[x, y]: Point| mesh.insert(mitigate_underflow(Point2::new(x, y))).ok();
    let ends = rings.iter().flat_map(|ring| edges(ring)).map(|(from, to)| insert(from).zip(insert(to)));
    let ends: Vec<_> = ends.collect::<Option<_>>()?;
    let mut pending: Vec<_> =
        ends.into_iter().flat_map(|(from, to)| mesh.try_add_constraint(from, to)).collect();
    let mut sides = vec![Side::default(); mesh.num_directed_edges()];
    while let Some(handle) = pending.pop() {
        let edge = mesh.directed_edge(handle);
        if edge.face().is_outer() {
            return None;
        }
        if !sides[handle.index()].is_inside {
            let (from, is_diagonal) = (edge.from().position().into(), !edge.is_constraint_edge());
            let (before, after) = (edge.prev().fix().index(), edge.next().fix().index());
            sides[handle.index()] = Side { from, before, after, is_inside: true, is_diagonal };
            pending.push(edge.next().fix());
            pending.extend(is_diagonal.then(|| handle.rev()));
        }
    }
    Some(sides)
}

fn merge(mut sides: Vec<Side>, longest_last: f64) -> Vec<Vec<Point>> {
    let mut diagonals: Vec<usize> =
        (0..sides.len()).step_by(2).filter(|&side| sides[side].is_diagonal).collect();
    let rank = |side: usize| longest_last * norm(minus(sides[side].from, sides[side ^ 1].from));
    diagonals.sort_by(|&a, &b| rank(a).total_cmp(&rank(b)));
    for diagonal in diagonals {
        let joints = [diagonal, diagonal ^ 1].map(|side| (sides[side].before, sides[side ^ 1].after));
        let is_convex = |&(arriving, leaving): &(usize, usize)| {
            let [a, b, c] = [arriving, leaving, sides[leaving].after].map(|side| sides[side].from);
            arriving != leaving ^ 1 && bend(a, b, c) >= -1e-13 * norm(minus(b, a)) * norm(minus(c, b))
        };
        if joints.iter().all(is_convex) {
            for (arriving, leaving) in joints {
                (sides[arriving].after, sides[leaving].before) = (leaving, arriving);
            }
            (sides[diagonal].is_inside, sides[diagonal ^ 1].is_inside) = (false, false);
        }
    }
    let count = sides.len();
    let face = |mut side: usize| {
        let mut ring = Vec::new();
        while std::mem::take(&mut sides[side].is_inside) {
            ring.push(sides[side].from);
            side = sides[side].after;
        }
        without_idle_vertices(ring)
    };
    (0..count).map(face).filter(|ring| ring.len() >= 3 && signed_area(ring) > 0.0).collect()
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::model::Path;
    use crate::model::plane::{corners, nearest_on_edge, winding};
    use crate::testing::{seeded, shapes};

    fn distance(parts: &[Vec<Point>], point: Point) -> f64 {
        let gaps = parts
            .iter()
            .flat_map(|part| edges(part))
            .map(|edge| norm(minus(point, nearest_on_edge(point, edge))));
        if parts.iter().map(|part| winding(part, point)).sum::<i32>() > 0 {
            0.0
        } else {
            gaps.fold(f64::MAX, f64::min)
        }
    }

    #[test]
    fn a_frame_is_four_parts_and_a_fine_circle_becomes_a_coarse_one() {
        let square =
            |low: f64, high: f64| Path::polygon(&[[low, low], [high, low], [high, high], [low, high]]);
        let frame = Shape::new(square(0.0, 10.0), vec![square(2.0, 8.0)], vec![]).unwrap();
        assert_eq!(convex_parts(&frame, 0.0).len(), 4);
        let disc = convex_parts(&Shape::new(Path::circle([0.0; 2], 50.0), vec![], vec![]).unwrap(), 1.0);
        assert!(disc.len() == 1 && (12..=32).contains(&disc[0].len()), "{disc:?}");
    }

    proptest! {
        #![proptest_config(seeded(200))]

        #[test]
        fn the_parts_are_convex_and_cover_the_piece_to_within_the_give(shape in shapes(), give in prop_oneof![Just(0.0), 0.0..1.0]) {
            let parts = convex_parts(&shape, give);
            prop_assert!(parts.iter().all(|part| corners(part).all(|[a, b, c]| bend(a, b, c) > -1e-9)));
            for (from, to) in shape.rings().iter().flat_map(|ring| edges(ring)) {
                prop_assert!(distance(&parts, from).max(distance(&parts, [0, 1].map(|axis| from[axis].midpoint(to[axis])))) < 1e-9);
            }
            prop_assert!(parts.iter().flatten().all(|&vertex| distance(shape.rings(), vertex) <= give + 1e-9));
            let area: f64 = parts.iter().map(|part| signed_area(part)).sum();
            prop_assert!(give > 0.0 || (area - shape.area()).abs() < 1e-9);
        }
    }
}
