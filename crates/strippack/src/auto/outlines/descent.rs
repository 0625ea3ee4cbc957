//! Local descent: slides one piece to the cheapest place nearby.
//!
//! Each contact is a line beyond which its two cells are clear of each other. The cost is concave between these
//! lines, so it is least where two of them, or the strip's edges, cross. Only such places are tried, which is why
//! pieces end up touching exactly and exact fits are found.
//!
//! The lines hold only near where they were found. So a step goes no further than a *reach*, as in a trust region
//! method, and the contacts are then found anew.

use super::collision::Contact;
use super::geometry::{PlacedPart, X, Y};
use super::layout::{Neighbour, WorkingLayout};
use super::penalty::Penalty;
use super::work;
use crate::model::Point;
use crate::model::plane::{cross, dot, minus, plus, times};

const MOST_STEPS: usize = 8;
/// The deepest lines that are tried, and how many others each is crossed with. That keeps the crossings few where
/// detailed pieces lie deep in each other.
const MOST_LINES: usize = 6;
const MOST_CROSSED: usize = 3 * MOST_LINES;
/// A step that leaves this share of the cost is the last.
const STALLED: f64 = 0.98;
/// A step must lower the cost by this share, which is more than rounding does.
const LEAST_GAIN: f64 = 1e-6;
/// Two normals are the same if the cosine between them is above this.
const PARALLEL: f64 = 1.0 - 1e-12;
const NO_MOVE: Point = [0.0; 2];

/// The contacts with one neighbour. The penalty is on their sum.
struct ContactGroup {
    /// Where they end in [`Descent::contacts`]. They start where the last group's end.
    end: usize,
    penalty: Penalty,
}

/// The steps `s` that just clear a contact or reach an edge of the strip: those with `normal · s = depth`.
#[derive(Clone, Copy)]
struct Line {
    normal: Point,
    depth: f64,
}

impl Line {
    /// Where it crosses another, if that is within `reach`.
    #[inline(always)]
    fn crossing(self, other: Self, reach: f64) -> Option<Point> {
        // Cramer's rule. The division comes after the test, which parallel lines always fail.
        let determinant = cross(self.normal, other.normal);
        let scaled = [
            self.depth * other.normal[Y] - other.depth * self.normal[Y],
            other.depth * self.normal[X] - self.depth * other.normal[X],
        ];
        let is_near = dot(scaled, scaled) < reach * reach * determinant * determinant;
        is_near.then(|| times(scaled, 1.0 / determinant))
    }
}

struct Step {
    by: Point,
    /// What the piece costs after it, at most.
    cost: f64,
}

/// It holds only buffers.
#[derive(Default)]
pub(super) struct Descent {
    contacts: Vec<Contact>,
    groups: Vec<ContactGroup>,
    /// The distinct ones, the deepest first.
    lines: Vec<Line>,
}

impl Descent {
    /// Moves the piece, by up to `reach` at a time, and returns its weighted penalty there. It gives up early where
    /// it is unlikely to get below `to_beat`.
    pub fn run(
        &mut self,
        layout: &mut WorkingLayout,
        neighbours: &[Neighbour],
        piece: &mut PlacedPart,
        reach: f64,
        to_beat: f64,
    ) -> f64 {
        let mut cost = f64::INFINITY;
        for steps_before in 0..MOST_STEPS {
            self.gather_contacts(layout, neighbours, piece, reach);
            cost = self.cost_after(NO_MOVE, layout.slack(), f64::INFINITY);
            if cost == 0.0 {
                break;
            }
            self.list_lines(layout, piece, reach);
            let Some(step) = self.best_step(layout, piece, reach, cost) else { break };
            piece.at = plus(piece.at, step.by);

            let has_stalled = step.cost > cost * STALLED;
            // The first steps gain most. So it may cost twice `to_beat` after one, 1½ times after two, and so on.
            let is_hopeless = step.cost > to_beat * (1.0 + 1.0 / (steps_before + 1) as f64);
            cost = step.cost;
            if cost == 0.0 || is_hopeless || has_stalled {
                break;
            }
        }
        cost
    }

    /// Finds the cells that the piece overlaps, and those that one step could make it overlap.
    fn gather_contacts(
        &mut self,
        layout: &mut WorkingLayout,
        neighbours: &[Neighbour],
        piece: &PlacedPart,
        reach: f64,
    ) {
        self.contacts.clear();
        self.groups.clear();
        let around = piece.bounds().grown(layout.kerf() + reach);
        for neighbour in neighbours.iter().filter(|neighbour| neighbour.bounds.meets(&around)) {
            let start = self.contacts.len();
            layout.contacts(piece, neighbour.index, reach, |contact| self.contacts.push(contact));
            if self.contacts.len() > start {
                let penalty = Penalty::between(&piece.rotated, &layout.pieces()[neighbour.index].rotated);
                self.groups.push(ContactGroup {
                    end: self.contacts.len(),
                    penalty: penalty.weighted(neighbour.weight),
                });
            }
        }
        layout.spend(work::gather_contacts(neighbours.len()));
    }

    /// What the piece costs at most after this step, or else something from `ceiling` up.
    fn cost_after(&self, step: Point, slack: f64, ceiling: f64) -> f64 {
        let area = |contact: &Contact| {
            // Another axis may part the two cells sooner, so this never understates the depth.
            let depth = contact.depth - dot(contact.normal, step);
            if depth > slack { depth * contact.inradius } else { 0.0 }
        };
        let mut total = 0.0;
        let mut start = 0;
        for group in &self.groups {
            total += group.penalty.of(self.contacts[start..group.end].iter().map(area).sum());
            if total >= ceiling {
                break;
            }
            start = group.end;
        }
        total
    }

    fn list_lines(&mut self, layout: &WorkingLayout, piece: &PlacedPart, reach: f64) {
        self.lines.clear();
        self.lines.extend(
            self.contacts.iter().map(|contact| Line { normal: contact.normal, depth: contact.depth }),
        );
        let past_far_edges = minus(plus(piece.at, piece.rotated.size), layout.strip);
        self.lines.extend([
            Line { normal: [1.0, 0.0], depth: -piece.at[X] },
            Line { normal: [0.0, 1.0], depth: -piece.at[Y] },
            Line { normal: [-1.0, 0.0], depth: past_far_edges[X] },
            Line { normal: [0.0, -1.0], depth: past_far_edges[Y] },
        ]);
        self.lines.retain(|line| line.depth > -reach);
        self.lines.sort_unstable_by(|a, b| b.depth.total_cmp(&a.depth));
        // Several cells along one straight edge all give the same line.
        let slack = layout.slack();
        self.lines.dedup_by(|line, kept| {
            line.depth > kept.depth - slack && dot(line.normal, kept.normal) > PARALLEL
        });
    }

    /// The step to the cheapest of the places that are tried. `None` if none is below `cost`.
    fn best_step(
        &self,
        layout: &mut WorkingLayout,
        piece: &PlacedPart,
        reach: f64,
        cost: f64,
    ) -> Option<Step> {
        let slack = layout.slack();
        let mut best = Step { by: NO_MOVE, cost: cost * (1.0 - LEAST_GAIN) };
        let mut tried = 0;
        let mut try_step = |wanted: Point| {
            let by = minus(layout.clamp(&piece.rotated, plus(piece.at, wanted)), piece.at);
            let cost = self.cost_after(by, slack, best.cost);
            tried += 1;
            if cost < best.cost {
                best = Step { by, cost };
            }
        };

        // Only a line that the piece is on or behind can start a step: the others are not in its way yet.
        let active = self.lines.iter().take_while(|line| line.depth > -slack).take(MOST_LINES);
        for (index, &line) in active.enumerate() {
            // Straight out, as far as it may go.
            try_step(times(line.normal, line.depth.min(reach)));
            if line.depth >= reach {
                continue;
            }
            // Out, and along the line until it meets another.
            for &other in self.lines[index + 1..].iter().take(MOST_CROSSED) {
                if let Some(crossing) = line.crossing(other, reach) {
                    try_step(crossing);
                }
            }
        }
        layout.spend(work::choose_step(self.lines.len(), tried, self.contacts.len()));
        (best.by != NO_MOVE).then_some(best)
    }
}
