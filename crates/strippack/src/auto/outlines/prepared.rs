//! A part that has been simplified and cut into convex cells, once, and is ready to be turned to any angle.

use std::sync::{Arc, OnceLock};

use super::geometry::{BoundingBox, Cell, RotatedPart};
use super::rings::searched_rings;
use super::work;
use crate::model::plane::{minus, norm, signed_area};
use crate::model::{Angle, Part, Point};
use crate::polygon::convex::cut_up;
use crate::solver::Random;

/// A free part is sampled all round in steps of this many degrees. Small turns then reach the angles between.
const SAMPLE_DEGREES: usize = 5;
/// How often a free part tries one of the angles that lay it flat.
const FLAT_CHANCE: f64 = 0.7;
/// The test for symmetry takes the square of vertices times angles, so past this many it is skipped.
const MOST_FOR_SYMMETRY: usize = 1_000;
/// Two vertices are the same if they are this share of the part's size apart.
const SAME_VERTEX: f64 = 1e-9;

pub(super) struct PreparedPart {
    index: usize,
    /// Without the angles that symmetry makes needless.
    pub part: Part,
    cells: Vec<Vec<Point>>,
    penalty_factor: f64,
    /// The part's angles, and for a free part some more all round, in rising order.
    angles: Vec<Angle>,
    /// For each of those, once it is needed.
    cache: Vec<OnceLock<Arc<RotatedPart>>>,
}

impl PreparedPart {
    /// Holes of less area than `least_hole` are filled.
    pub fn new(index: usize, part: &Part, least_hole: f64) -> Self {
        let part = Part { angles: distinct_angles(part), ..part.clone() };
        let mut angles = part.angles.clone();
        if part.is_free {
            angles
                .extend((0..360).step_by(SAMPLE_DEGREES).map(|degrees| Angle::from_degrees(degrees.into())));
        }
        angles.sort_unstable();
        angles.dedup();
        Self {
            index,
            cells: cut_up(&searched_rings(&part.shape, least_hole)),
            // Large pieces are harder to move out of the way, so overlapping them costs more.
            penalty_factor: signed_area(part.shape.hull()).sqrt().sqrt(),
            cache: vec![OnceLock::new(); angles.len()],
            angles,
            part,
        }
    }

    pub fn random_angle(&self, random: &mut Random) -> Angle {
        let angles = if random.chance(FLAT_CHANCE) { &self.part.angles } else { &self.angles };
        angles[random.below(angles.len())]
    }

    pub fn rotated(&self, angle: Angle) -> Arc<RotatedPart> {
        match self.angles.binary_search(&angle) {
            Ok(listed) => Arc::clone(self.cache[listed].get_or_init(|| self.rotate(angle))),
            // The angles that small turns lead to hardly ever come again.
            Err(_) => self.rotate(angle),
        }
    }

    fn rotate(&self, angle: Angle) -> Arc<RotatedPart> {
        let shape = &self.part.shape;
        let motion = shape.motion(angle, [0.0; 2]);
        let cell = |ring: &Vec<Point>| Cell::new(&ring.iter().copied().map(motion).collect::<Vec<_>>());
        let cells: Vec<Cell> = self.cells.iter().map(cell).collect();
        Arc::new(RotatedPart {
            part: self.index,
            angle,
            size: self.part.size_at(angle),
            bounds: BoundingBox::around(cells.iter().flat_map(|cell| [cell.bounds.low, cell.bounds.high])),
            cells,
            mean_side: shape.area().sqrt(),
            penalty_factor: self.penalty_factor,
            work: work::rotate(self.cells.iter().map(Vec::len).sum(), shape.hull().len()),
            scanlines: OnceLock::new(),
        })
    }
}

/// Its angles without those at which a symmetric part looks as it does at an earlier one.
fn distinct_angles(part: &Part) -> Vec<Angle> {
    let vertices = part.shape.rings().concat();
    if vertices.len() * part.angles.len() > MOST_FOR_SYMMETRY {
        return part.angles.clone();
    }
    let tolerance = SAME_VERTEX * part.shape.area().sqrt();
    let has = |all: &[Point], vertex: Point| all.iter().any(|&each| norm(minus(each, vertex)) < tolerance);

    let mut distinct = Vec::new();
    let mut seen: Vec<Vec<Point>> = Vec::new();
    for &angle in &part.angles {
        // Each is moved to the origin, so equal looks mean equal vertices, in whatever order.
        let turned: Vec<Point> = vertices.iter().copied().map(part.shape.motion(angle, [0.0; 2])).collect();
        let looks_the_same = |earlier: &Vec<Point>| turned.iter().all(|&vertex| has(earlier, vertex));
        if !seen.iter().any(looks_the_same) {
            distinct.push(angle);
            seen.push(turned);
        }
    }
    distinct
}
