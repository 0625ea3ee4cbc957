//! How deep two pieces lie in each other, cell by cell.
//!
//! By the separating axis theorem, two convex cells are clear of each other exactly if there is a gap between them
//! along the normal of one of their edges. If there is none, the axis on which they overlap least gives the
//! *penetration depth*: the shortest way out. Unlike a yes or no, that tells the search which way to go.

use super::geometry::{Cell, Edge, RotatedPart, X, Y};
use super::work;
use crate::model::Point;
use crate::model::plane::{dot, times};

/// Up to this many vertices, trying all is quicker than walking to the nearest.
const FEW_VERTICES: usize = 9;

/// Two cells that overlap, or nearly do.
#[derive(Clone, Copy)]
pub(super) struct Contact {
    /// The direction of the shortest way out for the piece that moves.
    pub normal: Point,
    /// How long that way is, the kerf included. Negative for cells that are clear of each other.
    pub depth: f64,
    /// Of the thinner cell. Times the depth, it stands for the area of the overlap.
    pub inradius: f64,
}

/// The gap between two cells along one axis. It is negative where they overlap.
#[derive(Clone, Copy)]
struct Gap {
    width: f64,
    /// The direction in which it opens.
    normal: Point,
}

/// Finds contacts. Most of the search's work is done here, so it also keeps the count of all of it.
pub(super) struct Detector {
    pub kerf: f64,
    /// A shallower overlap is a touch.
    pub slack: f64,
    pub spent: u64,
    /// A buffer for the indices of the fixed piece's cells that are near the moving piece.
    near: Vec<u32>,
}

impl Detector {
    pub fn new(kerf: f64, slack: f64) -> Self {
        Self { kerf, slack, spent: 0, near: Vec::new() }
    }

    /// Reports each two cells that come within `reach`, when `moving` lies at `offset` from `fixed`.
    pub fn contacts(
        &mut self,
        moving: &RotatedPart,
        fixed: &RotatedPart,
        offset: Point,
        reach: f64,
        mut report: impl FnMut(Contact),
    ) {
        let within = self.kerf + reach;

        // The broad phase compares only boxes. To write each index and count only near ones needs no branch.
        let around_moving = moving.bounds.shifted(offset).grown(within);
        if self.near.len() < fixed.cells.len() {
            self.near.resize(fixed.cells.len(), 0);
        }
        let mut near_count = 0;
        for (index, cell) in fixed.cells.iter().enumerate() {
            self.near[near_count] = index as u32;
            near_count += usize::from(cell.bounds.meets(&around_moving));
        }
        self.spent += work::broad_phase(fixed.cells.len(), moving.cells.len(), near_count) as u64;

        for own in &moving.cells {
            let around_own = own.bounds.shifted(offset).grown(within);
            for &index in &self.near[..near_count] {
                let other = &fixed.cells[index as usize];
                if !around_own.meets(&other.bounds) {
                    continue;
                }
                self.spent += work::narrow_phase(own.edges.len() + other.edges.len()) as u64;
                if let Some(gap) = widest_gap(own, other, offset, self.kerf, within) {
                    let inradius = own.inradius.min(other.inradius);
                    report(Contact { normal: gap.normal, depth: self.kerf - gap.width, inradius });
                }
            }
        }
    }

    /// About the area that two pieces share. Zero only if they are clear of each other.
    pub fn overlap_area(&mut self, moving: &RotatedPart, fixed: &RotatedPart, offset: Point) -> f64 {
        let mut area = 0.0;
        // A negative reach leaves out the cells that only touch.
        self.contacts(moving, fixed, offset, -self.slack, |contact| area += contact.depth * contact.inradius);
        area
    }
}

/// The widest gap between two cells along any of their normals, as `own` sees it. `None` if it reaches `within`.
fn widest_gap(own: &Cell, other: &Cell, offset: Point, kerf: f64, within: f64) -> Option<Gap> {
    let theirs = widest_gap_before(&other.edges, &own.edges, offset, within)?;
    let ours = widest_gap_before(&own.edges, &other.edges, times(offset, -1.0), within)?;
    // To get away from a vertex that is before one of its own edges, a cell moves against that edge's normal.
    let mut widest =
        if theirs.width >= ours.width { theirs } else { Gap { normal: times(ours.normal, -1.0), ..ours } };

    if kerf > 0.0 {
        // Two sharp corners can keep a kerf apart along x or y, and along none of their normals.
        let bounds = own.bounds.shifted(offset);
        for axis in [X, Y] {
            let mut unit = [0.0; 2];
            unit[axis] = 1.0;
            let after = Gap { width: bounds.low[axis] - other.bounds.high[axis], normal: unit };
            let before = Gap { width: other.bounds.low[axis] - bounds.high[axis], normal: times(unit, -1.0) };
            if after.width > widest.width {
                widest = after;
            }
            if before.width > widest.width {
                widest = before;
            }
        }
    }
    Some(widest)
}

/// The widest gap between one of `edges` and the cell of `others` at `offset`. `None` if it reaches `within`.
fn widest_gap_before(edges: &[Edge], others: &[Edge], offset: Point, within: f64) -> Option<Gap> {
    let mut widest = Gap { width: f64::NEG_INFINITY, normal: [0.0; 2] };
    let mut nearest_vertex = None;
    for edge in edges {
        let nearest = if others.len() <= FEW_VERTICES {
            least_along(edge.normal, others)
        } else {
            walk_to_least_along(edge.normal, others, &mut nearest_vertex)
        };
        let width = nearest + dot(edge.normal, offset) - edge.distance;
        if width >= within {
            // One separating axis is enough.
            return None;
        }
        if width > widest.width {
            widest = Gap { width, normal: edge.normal };
        }
    }
    Some(widest)
}

/// How far along `direction` the hindmost vertex of a cell lies.
#[inline(always)]
fn least_along(direction: Point, cell: &[Edge]) -> f64 {
    let mut least = f64::INFINITY;
    for edge in cell {
        let along = dot(direction, edge.start);
        // `f64::min` would also look out for NaN, which takes longer.
        least = if along < least { along } else { least };
    }
    least
}

/// The same by rotating calipers. As the direction turns from one edge to the next, the hindmost vertex only ever
/// moves on. So the walk starts at the last one, which `vertex` keeps.
#[inline(always)]
fn walk_to_least_along(direction: Point, cell: &[Edge], vertex: &mut Option<usize>) -> f64 {
    let along = |index: usize| dot(direction, cell[index].start);
    let at = vertex
        .get_or_insert_with(|| (0..cell.len()).min_by(|&a, &b| along(a).total_cmp(&along(b))).unwrap_or(0));
    let mut least = along(*at);
    // Once round at most, even if rounding makes all vertices seem level.
    for _ in 0..cell.len() {
        let next = if *at + 1 == cell.len() { 0 } else { *at + 1 };
        if along(next) > least {
            break;
        }
        *at = next;
        least = along(next);
    }
    least
}
