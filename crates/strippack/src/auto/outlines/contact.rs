//! How deep two pieces lie in each other, cell by cell, by the separating axis theorem.

use super::form::{Cell, Face, Form};
use crate::model::Point;
use crate::model::plane::{dot, times};

/// Up to this many vertices, trying all is quicker than walking to the furthest.
const FEW_FACES: usize = 9;

/// Two cells that overlap, or nearly do.
#[derive(Clone, Copy)]
pub(super) struct Contact {
    /// The shortest way out for the piece that moves.
    pub way_out: Point,
    /// How long that way is, the kerf included. Negative for cells that are clear of each other.
    pub depth: f64,
    /// Of the thinner cell. Times the depth, it stands for the area of the overlap.
    pub girth: f64,
}

/// Finds contacts, and counts the work.
pub(super) struct Feeler {
    pub kerf: f64,
    /// A shallower overlap is a touch.
    pub slack: f64,
    pub work: u64,
    near: Vec<u32>,
}

impl Feeler {
    pub fn new(kerf: f64, slack: f64) -> Self {
        Self { kerf, slack, work: 0, near: Vec::new() }
    }

    /// Reports each two cells that come within `reach`, when `moving` lies at `offset` from `fixed`.
    pub fn feel(
        &mut self,
        moving: &Form,
        fixed: &Form,
        offset: Point,
        reach: f64,
        mut report: impl FnMut(Contact),
    ) {
        let within = self.kerf + reach;
        let (around_moving, mut count) = (moving.span.shifted(offset).grown(within), 0);
        if self.near.len() < fixed.cells.len() {
            self.near.resize(fixed.cells.len(), 0);
        }
        for (index, cell) in fixed.cells.iter().enumerate() {
            self.near[count] = index as u32;
            count += usize::from(cell.span.meets(&around_moving));
        }
        self.work += (4 + fixed.cells.len() + moving.cells.len() * (1 + count)) as u64;
        for own in &moving.cells {
            let around = own.span.shifted(offset).grown(within);
            for other in self.near[..count].iter().map(|&index| &fixed.cells[index as usize]) {
                if around.meets(&other.span) {
                    self.work += 12 + 2 * (own.faces.len() + other.faces.len()) as u64;
                    if let Some((gap, way_out)) = widest_gap(own, other, offset, self.kerf, within) {
                        report(Contact {
                            way_out,
                            depth: self.kerf - gap,
                            girth: own.girth.min(other.girth),
                        });
                    }
                }
            }
        }
    }

    /// About the area that two pieces share. Zero only if they are clear of each other.
    pub fn overlap(&mut self, moving: &Form, fixed: &Form, offset: Point) -> f64 {
        let (slack, mut area) = (self.slack, 0.0);
        self.feel(moving, fixed, offset, -slack, |contact| area += contact.depth * contact.girth);
        area
    }
}

/// The widest gap between two cells along any of their normals, unless it reaches `within`.
fn widest_gap(own: &Cell, other: &Cell, offset: Point, kerf: f64, within: f64) -> Option<(f64, Point)> {
    let theirs = gap_before_faces(&other.faces, &own.faces, offset, within)?;
    let ours = gap_before_faces(&own.faces, &other.faces, times(offset, -1.0), within)?;
    let mut widest = if theirs.0 >= ours.0 { theirs } else { (ours.0, times(ours.1, -1.0)) };
    if kerf > 0.0 {
        // Two sharp corners can keep a kerf apart along x or y, and along none of their normals.
        let (span, other) = (own.span.shifted(offset), other.span);
        for (axis, unit) in [[1.0, 0.0], [0.0, 1.0]].into_iter().enumerate() {
            let sides = [
                (span.low[axis] - other.high[axis], unit),
                (other.low[axis] - span.high[axis], times(unit, -1.0)),
            ];
            widest =
                sides.into_iter().fold(widest, |widest, side| if side.0 > widest.0 { side } else { widest });
        }
    }
    Some(widest)
}

fn gap_before_faces(faces: &[Face], others: &[Face], offset: Point, within: f64) -> Option<(f64, Point)> {
    let (mut widest, mut nearest) = ((f64::NEG_INFINITY, [0.0; 2]), None);
    for face in faces {
        let level = |other: &Face| dot(face.normal, other.vertex);
        let least = if others.len() <= FEW_FACES {
            others
                .iter()
                .map(level)
                .fold(f64::INFINITY, |least, each| if each < least { each } else { least })
        } else {
            // As the normal turns, the nearest vertex only ever moves on.
            let by_level = |a: &usize, b: &usize| level(&others[*a]).total_cmp(&level(&others[*b]));
            let at = nearest.get_or_insert_with(|| (0..others.len()).min_by(by_level).unwrap_or(0));
            let mut least = level(&others[*at]);
            for _ in others {
                let next = if *at + 1 == others.len() { 0 } else { *at + 1 };
                if level(&others[next]) > least {
                    break;
                }
                (*at, least) = (next, level(&others[next]));
            }
            least
        };
        let gap = least + dot(face.normal, offset) - face.level;
        if gap >= within {
            return None;
        }
        if gap > widest.0 {
            widest = (gap, face.normal);
        }
    }
    Some(widest)
}
