//! The nodes of one level of the beam. Their skylines and counts lie in flat arrays, so a node allocates nothing.

use crate::auto::rectangles::job::{Pair, X, Y};
use crate::skyline::Segment;

/// A partial packing.
#[derive(Clone, Copy, Default)]
pub(super) struct Node {
    /// Where its skyline lies in [`Level::segments`]. The first and the last segment are the sides of the box.
    pub skyline_start: usize,
    pub skyline_end: usize,
    /// The segment of its skyline that its children fill.
    pub valley: usize,
    /// The area under its skyline that has been given up.
    pub waste: f64,
    pub placed_area: f64,
    /// Of the pieces that it has placed.
    pub bonus: f64,
    /// The same for the same pieces, in whichever order they came.
    pub pieces_hash: u64,
    /// The number of pieces still to place.
    pub unplaced: u32,
    /// An index into the beam's links.
    pub last_placement: u32,
}

impl Node {
    /// A complete packing is best, then the one with more area placed, then the one with the more awkward pieces.
    pub fn is_better_leaf_than(&self, other: &Self) -> bool {
        let rank = |node: &Self| (node.unplaced == 0, node.placed_area, node.bonus);
        rank(self) > rank(other)
    }
}

/// The measures of one segment of a skyline. All heights are from its own floor, and end at the cap.
pub(super) struct Valley {
    pub width: i64,
    pub headroom: i64,
    pub left_wall: i64,
    pub right_wall: i64,
}

impl Valley {
    #[inline(always)]
    pub fn at(skyline: &[Segment], index: usize, cap: i64) -> Self {
        let floor = skyline[index];
        let right = skyline[index + 1];
        Self {
            width: right.x - floor.x,
            headroom: cap - floor.y,
            left_wall: skyline[index - 1].y.min(cap) - floor.y,
            right_wall: right.y.min(cap) - floor.y,
        }
    }

    pub fn lower_wall(&self) -> i64 {
        self.left_wall.min(self.right_wall)
    }

    pub fn higher_wall(&self) -> i64 {
        self.left_wall.max(self.right_wall)
    }
}

#[derive(Default)]
pub(super) struct Level {
    /// In the order of the moves that made them, so the most promising is first.
    pub nodes: Vec<Node>,
    pub segments: Vec<Segment>,
    /// For each node, the unplaced pieces of each demand.
    pub counts: Vec<u32>,
}

impl Level {
    pub fn clear(&mut self) {
        self.nodes.clear();
        self.segments.clear();
        self.counts.clear();
    }

    /// The counts of the node that is being made, and is not yet among `nodes`.
    pub fn newest_counts(&self, demands: usize) -> &[u32] {
        &self.counts[self.nodes.len() * demands..]
    }

    /// Continues the last skyline at this height. Equal neighbours are one segment, or no valley would span both.
    #[inline(always)]
    pub fn extend_skyline(&mut self, x: i64, y: i64) {
        if self.segments[self.segments.len() - 1].y != y {
            self.segments.push(Segment { x, y });
        }
    }

    /// Appends a skyline with one more piece, against a wall of its valley. Returns where the piece lies.
    #[inline(always)]
    pub fn copy_skyline_with_piece(
        &mut self,
        skyline: &[Segment],
        valley: usize,
        size: Pair,
        at_left_wall: bool,
    ) -> Pair {
        let floor = skyline[valley];
        let right = skyline[valley + 1];
        let x = if at_left_wall { floor.x } else { right.x - size[X] };

        self.segments.extend_from_slice(&skyline[..valley]);
        // The valley's floor stays on whichever side the piece does not reach.
        if x > floor.x {
            self.segments.push(floor);
        }
        self.extend_skyline(x, floor.y + size[Y]);
        if x + size[X] < right.x {
            self.segments.push(Segment { x: x + size[X], y: floor.y });
        }
        self.extend_skyline(right.x, right.y);
        self.segments.extend_from_slice(&skyline[valley + 2..]);
        [x, floor.y]
    }

    /// Lifts a valley of the last skyline to its lower wall, and returns the area that is lost.
    pub fn waste_valley(&mut self, index: usize, cap: i64) -> f64 {
        let left = self.segments[index - 1];
        let floor = self.segments[index];
        let right = self.segments[index + 1];
        let top = left.y.min(right.y).min(cap);
        self.segments[index].y = top;

        // A segment that is now level with the one before it becomes part of that.
        let first_merged = if left.y == top { index } else { index + 1 };
        let last_merged = if right.y == top { index + 1 } else { index };
        self.segments.drain(first_merged..last_merged + 1);
        (right.x - floor.x) as f64 * (top - floor.y) as f64
    }
}

/// One round of a multiplicative hash. The factor is 2⁶⁴ over the golden ratio.
pub(super) fn scramble(value: u64) -> u64 {
    let mixed = value.wrapping_mul(0x9E37_79B9_7F4A_7C15);
    mixed ^ mixed >> 29
}
