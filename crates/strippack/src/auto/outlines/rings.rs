//! How much of a shape's detail the search sees. A *ring* is the polygon of an outline or of a hole.
//!
//! Measuring an overlap takes longer the more vertices there are. So rings are simplified, but only ever away from the
//! material: a layout that is valid for the search is valid as drawn.

use std::cmp::Reverse;

use crate::model::plane::signed_area;
use crate::model::{Point, Shape};
use crate::polygon::simplify::simplified;

/// Shapes with no more vertices are searched as drawn.
const FEW_VERTICES: usize = 20;
/// An outline is simplified down to these, and all holes together to half as many.
const MANY_VERTICES: usize = 72;
const LEAST_HOLE_VERTICES: usize = 8;
/// Only the largest holes take other pieces.
const MOST_HOLES: usize = 24;
/// A ring may keep [`MOST_EXCESS`] times its share of vertices if fewer would change its area by more than this share.
const MOST_AREA_CHANGE: f64 = 0.05;
const MOST_EXCESS: usize = 3;
// How far edges may move, as a share of the ring's size. It grows until the ring is simple enough.
const FIRST_TOLERANCE: f64 = 0.002;
const TOLERANCE_GROWTH: f64 = 1.6;
const LAST_TOLERANCE: f64 = 0.1;

/// Whether this ring is a hole of less area than `least_hole`.
pub(super) fn is_small_hole(ring: &[Point], least_hole: f64) -> bool {
    // Holes run clockwise, so their areas are negative.
    (-least_hole..0.0).contains(&signed_area(ring))
}

/// The outline, and then the holes of at least this area, simplified so that they hold all of the material.
pub(super) fn searched_rings(shape: &Shape, least_hole: f64) -> Vec<Vec<Point>> {
    let mut rings: Vec<Vec<Point>> = shape.rings().to_vec();
    rings.retain(|ring| !is_small_hole(ring, least_hole));
    // The largest hole first. The bits of positive floats sort as their values do.
    rings[1..].sort_by_cached_key(|hole| Reverse(signed_area(hole).abs().to_bits()));
    rings.truncate(1 + MOST_HOLES);
    if rings.iter().map(Vec::len).sum::<usize>() <= FEW_VERTICES {
        return rings;
    }

    let holes = &rings[1..];
    let per_hole = (MANY_VERTICES / 2 / holes.len().max(1)).max(LEAST_HOLE_VERTICES);
    let mut searched = vec![coarsened(&rings[0], MANY_VERTICES)];
    searched.extend(holes.iter().map(|hole| coarsened(hole, per_hole)));
    searched
}

/// The ring with no more than `vertices`, if that can be had at a fair price.
fn coarsened(drawn: &[Point], vertices: usize) -> Vec<Point> {
    let area = signed_area(drawn);
    let size = area.abs().sqrt();
    let mut tolerance = FIRST_TOLERANCE;
    let finest = simplified(drawn, tolerance * size);
    let mut ring = finest.clone();
    while ring.len() > vertices && tolerance < LAST_TOLERANCE {
        tolerance *= TOLERANCE_GROWTH;
        // Each try starts from the finest, so that the errors of the tries do not add up.
        let coarser = simplified(&finest, tolerance * size);
        let wastes_too_much = signed_area(&coarser) - area > MOST_AREA_CHANGE * area.abs();
        if wastes_too_much && ring.len() <= MOST_EXCESS * vertices {
            break;
        }
        ring = coarser;
    }
    ring
}
