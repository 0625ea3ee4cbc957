//! Pieces as the search handles them: convex cells, for which overlap is quick to measure. A hole is just a place
//! without cells.

use std::sync::{Arc, OnceLock};

use super::scanlines::Scanlines;
use crate::model::plane::{dot, edges, extent, minus, norm, outward, signed_area};
use crate::model::{Angle, Point};

/// The index of the x or width in a [`Point`].
pub(super) const X: usize = 0;
/// The index of the y, height or length in a [`Point`].
pub(super) const Y: usize = 1;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct BoundingBox {
    pub low: Point,
    pub high: Point,
}

impl BoundingBox {
    pub fn around(points: impl IntoIterator<Item = Point>) -> Self {
        let (low, high) = extent(points);
        Self { low, high }
    }

    pub fn shifted(self, [x, y]: Point) -> Self {
        Self { low: [self.low[X] + x, self.low[Y] + y], high: [self.high[X] + x, self.high[Y] + y] }
    }

    pub fn grown(self, by: f64) -> Self {
        Self { low: self.low.map(|at| at - by), high: self.high.map(|at| at + by) }
    }

    pub fn meets(&self, other: &Self) -> bool {
        // `&` and not `&&`: these branches would be mispredicted.
        (self.low[X] < other.high[X])
            & (other.low[X] < self.high[X])
            & (self.low[Y] < other.high[Y])
            & (other.low[Y] < self.high[Y])
    }
}

/// One edge of a cell.
#[derive(Clone, Copy)]
pub(super) struct Edge {
    pub start: Point,
    /// Of length 1, pointing out of the cell.
    pub normal: Point,
    /// How far from the origin the edge's line lies, along the normal.
    pub distance: f64,
}

/// A convex polygon that is part of a piece.
pub(super) struct Cell {
    pub bounds: BoundingBox,
    /// About the radius of the largest circle in it.
    pub inradius: f64,
    /// Anticlockwise.
    pub edges: Vec<Edge>,
}

impl Cell {
    pub fn new(ring: &[Point]) -> Self {
        let mut own_edges = Vec::with_capacity(ring.len());
        let mut perimeter = 0.0;
        for (start, end) in edges(ring) {
            let normal = outward(start, end);
            own_edges.push(Edge { start, normal, distance: dot(normal, start) });
            perimeter += norm(minus(end, start));
        }
        Self {
            bounds: BoundingBox::around(ring.iter().copied()),
            // This is exact for a triangle or a regular polygon, and at most twice too large for any other.
            inradius: 2.0 * signed_area(ring).abs() / perimeter,
            edges: own_edges,
        }
    }
}

/// A part at one angle, with the corner of its true outline's box at the origin.
pub(super) struct RotatedPart {
    /// An index into the job's parts.
    pub part: usize,
    pub angle: Angle,
    /// Of the true outline, which alone must keep within the strip.
    pub size: Point,
    /// Around the cells, which may reach a little further where the outline was simplified.
    pub bounds: BoundingBox,
    pub cells: Vec<Cell>,
    /// The side of a square with the part's area: the unit of the distances that it moves.
    pub mean_side: f64,
    /// Its factor in the penalty of an overlap.
    pub penalty_factor: f64,
    /// What it takes to make one.
    pub work: usize,
    /// Only made for those that get onto a raster.
    pub scanlines: OnceLock<Scanlines>,
}

/// A piece in a layout.
#[derive(Clone)]
pub(super) struct PlacedPart {
    pub rotated: Arc<RotatedPart>,
    /// The bottom left corner of its box.
    pub at: Point,
}

impl PlacedPart {
    /// With the centre of its box here.
    pub fn centred(rotated: Arc<RotatedPart>, centre: Point) -> Self {
        Self { at: [X, Y].map(|axis| centre[axis] - rotated.size[axis] / 2.0), rotated }
    }

    pub fn bounds(&self) -> BoundingBox {
        self.rotated.bounds.shifted(self.at)
    }

    pub fn top(&self) -> f64 {
        self.at[Y] + self.rotated.size[Y]
    }

    pub fn centre(&self) -> Point {
        [X, Y].map(|axis| self.at[axis] + self.rotated.size[axis] / 2.0)
    }
}

/// The length of strip that these pieces need.
pub(super) fn length_of(pieces: &[PlacedPart]) -> f64 {
    pieces.iter().map(PlacedPart::top).fold(0.0, f64::max)
}
