//! The skyline rules as the thesis states them: score every waiting piece for every gap, in O(n²).
//!
//! It shares no logic with the [`Decoder`](super::Decoder), whose oracle in the tests and whose baseline
//! in the benchmark it is.

use super::orientations::Orientation;
use super::outline::{EDGE, Gap};
use super::{Decoded, Orientations, Policy, Rule};

#[derive(Clone, Copy)]
struct Level {
    x: i64,
    y: i64,
    width: i64,
}

/// The heights of a gap's walls; `None` at an edge of the strip, which is infinitely high.
#[derive(Clone, Copy)]
struct Walls {
    left: Option<i64>,
    right: Option<i64>,
}

impl Walls {
    fn heights(self) -> (i64, i64) {
        (self.left.unwrap_or(i64::MAX), self.right.unwrap_or(i64::MAX))
    }
}

fn score(rule: Rule, walls: Walls, fills: bool, height: i64) -> u8 {
    let (left, right) = walls.heights();
    let (taller, matched) = (left.max(right), u8::from(height == left) + u8::from(height == right));
    match (rule, fills) {
        (Rule::FirstFit(_), _) => 0,
        (Rule::Ibf, true) => 1 + matched,
        (Rule::Ibf | Rule::Ich, false) => matched.min(1),
        (Rule::Ch, false) => u8::from(height == taller),
        (Rule::Ch, true) if height == taller => 4,
        (Rule::Ich, true) if matched > 0 => 3 + matched,
        (Rule::Ch | Rule::Ich, true) => 2 + u8::from(height > taller),
    }
}

/// The score of an orientation that fits the gap. The decoder finds the winner without working any out.
pub(super) fn score_for(rule: Rule, gap: &Gap, orientation: &Orientation) -> u8 {
    let wall = |height| (height != EDGE).then_some(height);
    score(
        rule,
        Walls { left: wall(gap.left), right: wall(gap.right) },
        orientation.width == gap.width,
        orientation.height,
    )
}

fn goes_left(rule: Rule, walls: Walls, height: i64) -> bool {
    let (left, right) = walls.heights();
    match rule {
        Rule::Ch | Rule::FirstFit(Policy::TallestNeighbour) => left >= right,
        Rule::FirstFit(Policy::ShortestNeighbour) => left <= right,
        Rule::FirstFit(Policy::Leftmost) => true,
        Rule::Ich => height == left || (height != right && left >= right),
        Rule::Ibf => height == left || (height != right && (left >= right || walls.right.is_none())),
    }
}

pub(crate) fn decode(orientations: &Orientations, rule: Rule, order: &[u32]) -> Decoded {
    let mut waiting = order.to_vec();
    let mut skyline = vec![Level { x: 0, y: 0, width: orientations.strip_width }];
    let mut packing = Decoded::default();
    while !waiting.is_empty() {
        let at = (0..skyline.len()).min_by_key(|&index| skyline[index].y).expect("the floor is a level");
        let gap = skyline[at];
        let wall = |index: usize| skyline.get(index).map(|level| level.y - gap.y);
        let walls = Walls { left: at.checked_sub(1).and_then(wall), right: wall(at + 1) };

        let mut winner: Option<(u8, usize)> = None;
        for (place, &index) in waiting.iter().enumerate() {
            let orientation = &orientations.all[index as usize];
            if orientation.width <= gap.width {
                let points = score(rule, walls, orientation.width == gap.width, orientation.height);
                if winner.is_none_or(|(most, _)| points > most) {
                    winner = Some((points, place));
                }
            }
        }

        if let Some((_, place)) = winner {
            let index = waiting.remove(place);
            let orientation = orientations.all[index as usize];
            if orientation.twin != index {
                waiting.retain(|&other| other != orientation.twin);
            }
            let (spare, left) = (gap.width - orientation.width, goes_left(rule, walls, orientation.height));
            let lid = Level {
                x: if left { gap.x } else { gap.x + spare },
                y: gap.y + orientation.height,
                width: orientation.width,
            };
            skyline[at] = lid;
            if spare > 0 {
                let rest =
                    Level { x: if left { gap.x + orientation.width } else { gap.x }, y: gap.y, width: spare };
                skyline.insert(at + usize::from(left), rest);
            }
            packing.spots.push(orientations.spot(index, lid.x, gap.y));
            packing.height = packing.height.max(lid.y);
        } else {
            let (left, right) = walls.heights();
            skyline[at].y += left.min(right);
        }

        skyline.dedup_by(|next, kept| {
            let same = next.y == kept.y;
            kept.width += if same { next.width } else { 0 };
            same
        });
    }
    packing
}
