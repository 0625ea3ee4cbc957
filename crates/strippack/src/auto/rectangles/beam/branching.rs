//! Expands one node of the beam: prunes it if it is hopeless, and else scores each move that leads on from it.
//!
//! A move's score is worked out from its parent's and from the one valley that it changes, without making the child.

use super::Beam;
use super::level::{Node, Valley};
use super::moves::Action;
use crate::auto::rectangles::effort::Effort;
use crate::auto::rectangles::job::{X, Y, area_of};
use crate::auto::rectangles::work;

/// The waste that a skyline still has coming, seen in two ways. Both may count the same area.
#[derive(Clone, Copy)]
struct Forecast {
    /// Between the walls of its valleys, where no widths add up to the distance.
    beside: f64,
    /// Between its segments and the cap, where no heights do.
    above: f64,
}

/// The test of whether a forecast rules a node out.
#[derive(Clone, Copy)]
struct WasteLimit {
    /// The area that the node may still waste.
    spare: f64,
    /// For each axis, 1 if its forecast comes from unrounded sides, and 0 if it is an estimate. An estimate may rank
    /// nodes, but not prune them. Even the former counts only some copies of a side, and so can prune a node that
    /// leads to a packing. That costs a chance, never a proof: a beam that fails proves nothing.
    certainty: [f64; 2],
}

impl WasteLimit {
    #[inline(always)]
    fn rules_out(&self, forecast: Forecast) -> bool {
        // As the two may overlap, only the larger is certain.
        (forecast.beside * self.certainty[X]).max(forecast.above * self.certainty[Y]) > self.spare
    }
}

impl Beam {
    /// Lists the moves that lead on from the newest child. False if it is bound to waste too much.
    pub(super) fn branch(&mut self, node: &Node, effort: &mut Effort<'_>) -> bool {
        let Some(forecast) = self.forecast(node, effort) else { return false };
        let limit = WasteLimit {
            spare: self.slack + self.may_leave_out - node.waste,
            certainty: [X, Y].map(|axis| f64::from(u8::from(self.sums[axis].is_exact()))),
        };
        if limit.rules_out(forecast) {
            return false;
        }
        self.list_moves(node, forecast, limit, effort);
        self.candidates.trim(self.task.beam_width, effort);
        true
    }

    /// Fits the subset sums to the node's unplaced pieces, and forecasts its waste by them. `None` if too much of
    /// those pieces no longer fits under the cap.
    fn forecast(&mut self, node: &Node, effort: &mut Effort<'_>) -> Option<Forecast> {
        let cap = self.task.cap();
        let skyline = &self.children.segments[node.skyline_start..];
        let counts = self.children.newest_counts(self.task.demands.len());

        // The sums are needed only for the lengths that this skyline, or a child's, can ask about.
        let mut lowest = cap;
        let mut highest = skyline[node.valley].y + self.sums[Y].longest_side();
        let mut widest = 0;
        for [segment, next] in skyline[1..].array_windows() {
            lowest = lowest.min(segment.y);
            highest = highest.max(segment.y);
            widest = widest.max(next.x - segment.x);
        }

        // A piece that is too tall for the lowest segment will never be placed.
        if self.may_leave_out.is_finite() {
            let mut too_tall = 0.0;
            for side in self.least_heights.iter().take_while(|side| side.length > cap - lowest) {
                let demand = side.demand as usize;
                too_tall += area_of(self.task.demands[demand].kind.size) * f64::from(counts[demand]);
            }
            if too_tall > self.may_leave_out {
                return None;
            }
        }

        let [widths, heights] = &mut self.sums;
        widths.update(counts, 0, widest, effort);
        heights.update(counts, cap - highest, cap - lowest, effort);
        let mut forecast = Forecast { beside: 0.0, above: 0.0 };
        for [left, segment, right] in skyline.array_windows() {
            let width = right.x - segment.x;
            // Only a valley has depth: pieces may hang over the ends of any other segment.
            let depth = (left.y.min(right.y).min(cap) - segment.y).max(0);
            forecast.beside += widths.unfillable(width) * depth as f64;
            forecast.above += heights.unfillable(cap - segment.y) * width as f64;
        }
        Some(forecast)
    }

    fn list_moves(&mut self, node: &Node, forecast: Forecast, limit: WasteLimit, effort: &mut Effort<'_>) {
        let parent = self.children.nodes.len();
        let skyline = &self.children.segments[node.skyline_start..];
        let counts = self.children.newest_counts(self.task.demands.len());
        let [widths, heights] = &self.sums;
        let segment_penalty = self.task.segment_penalty;

        // The terms that all of this node's moves share.
        let mut score = node.waste - node.bonus + segment_penalty * skyline.len() as f64;
        if parent == 0 {
            self.base_score = score;
        }
        score -= self.base_score;

        // A move changes the forecast only in this valley, so that share is taken out and worked out anew.
        let valley = Valley::at(skyline, node.valley, self.task.cap());
        let depth = valley.lower_wall();
        let unfillable_width = widths.unfillable(valley.width);
        let unfillable_height = heights.unfillable(valley.headroom);
        let beside_elsewhere = forecast.beside - unfillable_width * depth as f64;

        let mut scored = 0;
        for (index, orientation) in self.orientations.iter().enumerate() {
            let [width, height] = orientation.size;
            if width > valley.width {
                // All the rest are wider still.
                break;
            }
            if counts[orientation.demand as usize] == 0 || height > valley.headroom {
                continue;
            }
            scored += 1;
            // Next to the piece the valley is narrower. Over it, up to the lower wall, it is as wide as before.
            let next_to_piece = widths.unfillable(valley.width - width) * height.min(depth) as f64;
            let over_piece = unfillable_width * (depth - height).max(0) as f64;
            let change_above =
                (heights.unfillable(valley.headroom - height) - unfillable_height) * width as f64;
            let after = Forecast {
                beside: beside_elsewhere + next_to_piece + over_piece,
                above: forecast.above + change_above,
            };
            if limit.rules_out(after) {
                continue;
            }
            let fit = Fit::of(width, height, &valley);
            let penalty = segment_penalty * f64::from(fit.added_segments);
            self.candidates.offer(
                score + after.beside + after.above - orientation.bonus + penalty,
                parent,
                Action::Place { orientation: index, at_left_wall: fit.at_left_wall },
            );
        }

        // Wasting a valley that a piece fits can pay later. A beam of one would have no other node to fall back on.
        let wasted = valley.width as f64 * depth as f64;
        if wasted <= limit.spare && self.task.beam_width > 1 {
            // An estimate: one segment is taken to merge, and the forecast above to stay as it is.
            let score = score + wasted + beside_elsewhere + forecast.above - segment_penalty;
            self.candidates.offer(score, parent, Action::Waste);
        }
        effort.spend(work::beam::branch(scored, self.orientations.len(), skyline.len()));
    }
}

/// How a piece sits in a valley. Only one of the two walls is tried, which halves the moves.
struct Fit {
    at_left_wall: bool,
    /// From 1, for a piece that matches nothing, to −2 for one that fills the valley level with both walls.
    added_segments: i32,
}

impl Fit {
    #[inline(always)]
    fn of(width: i64, height: i64, valley: &Valley) -> Self {
        let meets_higher = height == valley.higher_wall();
        let meets_lower = height == valley.lower_wall();
        // A piece's top merges with a wall that it touches and is level with.
        let added_segments = if width == valley.width {
            -i32::from(meets_higher) - i32::from(meets_lower)
        } else {
            1 - i32::from(meets_higher | meets_lower)
        };
        // It goes to the higher wall, as in the best-fit heuristic, unless it is level with the lower one only.
        let left_is_higher = valley.left_wall >= valley.right_wall;
        let at_lower_wall = meets_lower & !meets_higher;
        Self { at_left_wall: left_is_higher != at_lower_wall, added_segments }
    }
}
