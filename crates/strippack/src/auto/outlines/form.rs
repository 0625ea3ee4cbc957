//! A part at one angle, as the search handles it: convex cells, with the corner of the true box at the origin.

use std::sync::{Arc, OnceLock};

use super::rings::searched_rings;
use super::silhouette::Silhouette;
use crate::model::plane::{dot, edges, extent, minus, norm, outward, signed_area};
use crate::model::{Angle, Part, Point};
use crate::polygon::convex::cut_up;
use crate::solver::Random;

/// How often a free part tries one of the angles that lay it flat.
const FLAT_SHARE: f64 = 0.7;

/// An upright box.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Span {
    pub low: Point,
    pub high: Point,
}

impl Span {
    pub fn around(points: impl IntoIterator<Item = Point>) -> Self {
        let (low, high) = extent(points);
        Self { low, high }
    }

    pub fn shifted(self, [x, y]: Point) -> Self {
        Self { low: [self.low[0] + x, self.low[1] + y], high: [self.high[0] + x, self.high[1] + y] }
    }

    pub fn grown(self, by: f64) -> Self {
        Self { low: self.low.map(|at| at - by), high: self.high.map(|at| at + by) }
    }

    /// Without branches, which the processor could not foresee.
    pub fn meets(&self, other: &Self) -> bool {
        (self.low[0] < other.high[0])
            & (other.low[0] < self.high[0])
            & (self.low[1] < other.high[1])
            & (other.low[1] < self.high[1])
    }
}

/// A vertex of a cell and the edge that leaves it.
#[derive(Clone, Copy)]
pub(super) struct Face {
    pub vertex: Point,
    pub normal: Point,
    /// How far out the edge lies along its normal.
    pub level: f64,
}

/// A convex part of a piece.
pub(super) struct Cell {
    pub span: Span,
    /// About the radius of the largest circle in it.
    pub girth: f64,
    pub faces: Vec<Face>,
}

impl Cell {
    fn new(ring: &[Point]) -> Self {
        let face = |(vertex, next): (Point, Point)| {
            let normal = outward(vertex, next);
            Face { vertex, normal, level: dot(normal, vertex) }
        };
        let perimeter: f64 = edges(ring).map(|(from, to)| norm(minus(to, from))).sum();
        let (span, girth) = (Span::around(ring.iter().copied()), 2.0 * signed_area(ring).abs() / perimeter);
        Self { span, girth, faces: edges(ring).map(face).collect() }
    }
}

pub(super) struct Form {
    pub part: usize,
    pub angle: Angle,
    /// Of the true outline, which alone must keep within the strip.
    pub size: Point,
    /// Around the cells.
    pub span: Span,
    pub cells: Vec<Cell>,
    /// The side of a square with the piece's area.
    pub bulk: f64,
    /// Its factor in the cost of an overlap: large pieces are harder to move out of the way.
    pub heft: f64,
    /// What it takes to make one.
    pub work: u64,
    pub silhouette: OnceLock<Silhouette>,
}

/// One part, ready to be turned to any angle.
pub(super) struct Pattern {
    index: usize,
    pub part: Part,
    cells: Vec<Vec<Point>>,
    heft: f64,
    /// The part's angles, and for a free part some more all round, in rising order.
    angles: Vec<Angle>,
    /// For each of those, once it is needed.
    forms: Vec<OnceLock<Arc<Form>>>,
}

impl Pattern {
    /// Holes of less area than `least_hole` are filled.
    pub fn new(index: usize, part: &Part, least_hole: f64) -> Self {
        let part = Part { angles: distinct_angles(part), ..part.clone() };
        let all_round =
            (0..360).step_by(5).filter(|_| part.is_free).map(|degrees| Angle::from_degrees(degrees.into()));
        let mut angles: Vec<Angle> = part.angles.iter().copied().chain(all_round).collect();
        angles.sort_unstable();
        angles.dedup();
        let (cells, heft) =
            (cut_up(&searched_rings(&part.shape, least_hole)), signed_area(part.shape.hull()).sqrt().sqrt());
        Self { index, forms: vec![OnceLock::new(); angles.len()], part, cells, heft, angles }
    }

    pub fn any_angle(&self, random: &mut Random) -> Angle {
        let angles = if random.chance(FLAT_SHARE) { &self.part.angles } else { &self.angles };
        angles[random.below(angles.len())]
    }

    pub fn form(&self, angle: Angle) -> Arc<Form> {
        match self.angles.binary_search(&angle) {
            Ok(listed) => Arc::clone(self.forms[listed].get_or_init(|| self.turned(angle))),
            Err(_) => self.turned(angle),
        }
    }

    fn turned(&self, angle: Angle) -> Arc<Form> {
        let motion = self.part.shape.motion(angle, [0.0; 2]);
        let cell = |ring: &Vec<Point>| Cell::new(&ring.iter().copied().map(motion).collect::<Vec<_>>());
        let cells: Vec<Cell> = self.cells.iter().map(cell).collect();
        let bulk = self.part.shape.area().sqrt();
        Arc::new(Form {
            part: self.index,
            angle,
            size: self.part.size_at(angle),
            span: Span::around(cells.iter().flat_map(|cell| [cell.span.low, cell.span.high])),
            work: (100
                + 30 * self.cells.iter().map(Vec::len).sum::<usize>()
                + 4 * self.part.shape.hull().len()) as u64,
            cells,
            bulk,
            heft: self.heft,
            silhouette: OnceLock::new(),
        })
    }
}

/// Its angles without those at which a symmetric piece looks as it does at an earlier one.
fn distinct_angles(part: &Part) -> Vec<Angle> {
    let vertices = part.shape.rings().concat();
    if vertices.len() * part.angles.len() > 1_000 {
        return part.angles.clone();
    }
    let (mut seen, noise): (Vec<Vec<Point>>, f64) = (Vec::new(), 1e-9 * part.shape.area().sqrt());
    let mut is_new = |angle: &Angle| {
        let turned: Vec<Point> = vertices.iter().copied().map(part.shape.motion(*angle, [0.0; 2])).collect();
        let has =
            |other: &[Point], vertex: Point| other.iter().any(|&each| norm(minus(each, vertex)) < noise);
        let is_new = !seen.iter().any(|other| turned.iter().all(|&vertex| has(other, vertex)));
        seen.extend(is_new.then_some(turned));
        is_new
    };
    part.angles.iter().copied().filter(|angle| is_new(angle)).collect()
}
