//! The partial packings of one level of the beam, in flat arrays.

use crate::skyline::Segment;

#[derive(Clone, Copy, Default)]
pub(super) struct Node {
    /// Its outline in [`Level::segments`], between two walls.
    pub from: usize,
    pub to: usize,
    /// The segment to fill next.
    pub valley: usize,
    pub waste: f64,
    pub placed_area: f64,
    pub placed_worth: f64,
    /// The same for the same pieces, in whichever order they came.
    pub contents: u64,
    pub waiting: u32,
    /// Its last placement.
    pub trail: u32,
}

#[derive(Default)]
pub(super) struct Level {
    pub nodes: Vec<Node>,
    pub segments: Vec<Segment>,
    /// For each node, the waiting pieces of each lot.
    pub counts: Vec<u32>,
}

impl Level {
    pub fn clear(&mut self) {
        self.nodes.clear();
        self.segments.clear();
        self.counts.clear();
    }

    /// Continues the last outline at this height.
    #[inline(always)]
    pub fn extend_outline(&mut self, x: i64, y: i64) {
        if self.segments[self.segments.len() - 1].y != y {
            self.segments.push(Segment { x, y });
        }
    }

    /// Lifts a valley of the last outline to its lower wall, and returns the area that is lost.
    pub fn give_up(&mut self, valley: usize, cap: i64) -> f64 {
        let [left, floor, right] = [0, 1, 2].map(|offset| self.segments[valley + offset - 1]);
        let top = left.y.min(right.y).min(cap);
        self.segments[valley].y = top;
        self.segments.drain(valley + usize::from(left.y != top)..valley + 1 + usize::from(right.y == top));
        (right.x - floor.x) as f64 * (top - floor.y) as f64
    }
}

pub(super) fn scramble(value: u64) -> u64 {
    let mixed = value.wrapping_mul(0x9E37_79B9_7F4A_7C15);
    mixed ^ mixed >> 29
}
