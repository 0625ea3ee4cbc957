//! How much of a shape's detail the search sees.

use std::cmp::Reverse;

use crate::model::plane::signed_area;
use crate::model::{Point, Shape};
use crate::polygon::simplify::simplified;

/// Shapes with no more vertices are searched as drawn.
const FEW_VERTICES: usize = 20;
/// An outline is simplified down to these, and all holes together to half as many.
const MANY_VERTICES: usize = 72;
const LEAST_HOLE_VERTICES: usize = 8;
/// A ring keeps up to three times its share of vertices if fewer would change its area by more than this.
const DEAR: f64 = 0.05;
/// Only the largest holes take other pieces.
const MOST_HOLES: usize = 24;
/// Simplifying starts by moving edges this share of the ring's size, and ends once it has passed the second.
const GIVE: (f64, f64) = (0.002, 0.1);

/// The outline and the holes of at least this area, simplified so that they hold all of the material.
pub(super) fn searched_rings(shape: &Shape, least_hole: f64) -> Vec<Vec<Point>> {
    let mut rings: Vec<Vec<Point>> = shape.rings().to_vec();
    rings.retain(|ring| !(-least_hole..0.0).contains(&signed_area(ring)));
    rings[1..].sort_by_cached_key(|hole| Reverse(signed_area(hole).abs().to_bits()));
    rings.truncate(1 + MOST_HOLES);
    if rings.iter().map(Vec::len).sum::<usize>() <= FEW_VERTICES {
        return rings;
    }
    let for_hole = (MANY_VERTICES / 2 / (rings.len() - 1).max(1)).max(LEAST_HOLE_VERTICES);
    let share = |index: usize| if index == 0 { MANY_VERTICES } else { for_hole };
    rings.iter().enumerate().map(|(index, ring)| coarsened(ring, share(index))).collect()
}

fn coarsened(drawn: &[Point], vertices: usize) -> Vec<Point> {
    let area = signed_area(drawn);
    let size = area.abs().sqrt();
    let finest = simplified(drawn, GIVE.0 * size);
    let (mut ring, mut give) = (finest.clone(), GIVE.0);
    while ring.len() > vertices && give < GIVE.1 {
        give *= 1.6;
        let coarser = simplified(&finest, give * size);
        if ring.len() <= 3 * vertices && signed_area(&coarser) - area > DEAR * area.abs() {
            break;
        }
        ring = coarser;
    }
    ring
}
