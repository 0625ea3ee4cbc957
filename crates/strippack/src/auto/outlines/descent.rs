//! Slides one piece to the cheapest place nearby.
//!
//! Each contact is a line beyond which its two cells are clear of each other. The cost is concave between these
//! lines, so it is least where two of them, or the strip's edges, cross. Only such places are tried, which is why
//! pieces end up touching exactly and exact fits are found.

use super::contact::Contact;
use super::pile::{Neighbour, Piece, Pile, Tariff};
use crate::model::Point;
use crate::model::plane::{cross, dot, minus, plus, times};

const MOST_ROUNDS: usize = 8;
/// Keeps the crossings few where detailed pieces lie deep in each other.
const MOST_LINES: usize = 6;
/// A round that leaves this share of the cost is the last.
const STALLED: f64 = 0.98;

#[derive(Default)]
pub(super) struct Descent {
    contacts: Vec<Contact>,
    /// For each neighbour, where its contacts end, and what overlapping it costs.
    groups: Vec<(usize, Tariff)>,
    /// The distinct lines, deepest first: their way out and their depth.
    lines: Vec<(Point, f64)>,
}

impl Descent {
    /// Moves the piece, by about `reach` at a time, and returns its weighted cost there.
    /// It gives up early where it is unlikely to get below `to_beat`.
    pub fn run(
        &mut self,
        pile: &mut Pile,
        others: &[Neighbour],
        piece: &mut Piece,
        reach: f64,
        to_beat: f64,
    ) -> f64 {
        let mut cost = f64::INFINITY;
        for round in 0..MOST_ROUNDS {
            self.gather(pile, others, piece, reach);
            cost = self.cost([0.0; 2], pile.feeler.slack, f64::INFINITY);
            if cost == 0.0 {
                break;
            }
            let Some((step, lower)) = self.best_step(pile, piece, reach, cost) else { break };
            let was = std::mem::replace(&mut cost, lower);
            piece.at = plus(piece.at, step);
            let is_hopeless = lower > to_beat * (1.0 + 1.0 / (round + 1) as f64);
            if lower == 0.0 || is_hopeless || lower > was * STALLED {
                break;
            }
        }
        cost
    }

    fn gather(&mut self, pile: &mut Pile, others: &[Neighbour], piece: &Piece, reach: f64) {
        self.contacts.clear();
        self.groups.clear();
        let around = piece.span().grown(pile.feeler.kerf + reach);
        for other in others.iter().filter(|other| other.span.meets(&around)) {
            let before = self.contacts.len();
            pile.feel(piece, other.index, reach, |contact| self.contacts.push(contact));
            if self.contacts.len() > before {
                let mut tariff = Tariff::between(&piece.form, &pile.pieces()[other.index].form);
                tariff.factor *= other.weight;
                self.groups.push((self.contacts.len(), tariff));
            }
        }
        pile.feeler.work += 10 + others.len() as u64;
    }

    /// What the piece costs at most after this step, or else something above `ceiling`.
    fn cost(&self, step: Point, slack: f64, ceiling: f64) -> f64 {
        let (mut total, mut start) = (0.0, 0);
        for &(end, tariff) in &self.groups {
            let area = |contact: &Contact| {
                let depth = contact.depth - dot(contact.way_out, step);
                if depth > slack { depth * contact.girth } else { 0.0 }
            };
            total += tariff.cost(self.contacts[start..end].iter().map(area).sum());
            if total >= ceiling {
                break;
            }
            start = end;
        }
        total
    }

    fn best_step(&mut self, pile: &mut Pile, piece: &Piece, reach: f64, cost: f64) -> Option<(Point, f64)> {
        let (slack, at) = (pile.feeler.slack, piece.at);
        let beyond = minus(plus(at, piece.form.size), pile.room);
        let walls =
            [([1.0, 0.0], -at[0]), ([0.0, 1.0], -at[1]), ([-1.0, 0.0], beyond[0]), ([0.0, -1.0], beyond[1])];
        self.lines.clear();
        self.lines.extend(self.contacts.iter().map(|contact| (contact.way_out, contact.depth)).chain(walls));
        self.lines.retain(|line| line.1 > -reach);
        self.lines.sort_unstable_by(|a, b| b.1.total_cmp(&a.1));
        self.lines.dedup_by(|a, b| a.1 > b.1 - slack && dot(a.0, b.0) > 1.0 - 1e-12);
        let (mut best, mut tried) = (([0.0; 2], cost * (1.0 - 1e-6)), 0);
        let mut attempt = |step: Point| {
            let step = minus(pile.inside(&piece.form, plus(at, step)), at);
            let cost = self.cost(step, slack, best.1);
            tried += 1;
            if cost < best.1 {
                best = (step, cost);
            }
        };
        let pressing = self.lines.iter().take_while(|line| line.1 > -slack).take(MOST_LINES);
        for (index, &(normal, depth)) in pressing.enumerate() {
            attempt(times(normal, depth.min(reach)));
            if depth >= reach {
                continue;
            }
            for &(other, other_depth) in self.lines[index + 1..].iter().take(3 * MOST_LINES) {
                let sine = cross(normal, other);
                let crossing =
                    [depth * other[1] - other_depth * normal[1], other_depth * normal[0] - depth * other[0]];
                if dot(crossing, crossing) < reach * reach * sine * sine {
                    attempt(times(crossing, 1.0 / sine));
                }
            }
        }
        pile.feeler.work += (10 * self.lines.len() + tried * (6 + self.contacts.len())) as u64;
        (best.0 != [0.0; 2]).then_some(best)
    }
}
