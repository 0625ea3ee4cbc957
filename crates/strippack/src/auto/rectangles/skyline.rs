//! The upper edge of pieces whose places are given, and compaction by it.

use std::ops::Range;

use super::job::{Placed, X, Y, other_axis};
use crate::skyline::Segment;

/// Unlike the skyline of a heuristic, it takes a piece anywhere and not only in its lowest gap.
#[derive(Default)]
pub(super) struct Skyline {
    /// From left to right; the last has no end. Neighbours may be equally high.
    pub segments: Vec<Segment>,
}

impl Skyline {
    /// Makes it the bare floor.
    pub fn reset(&mut self) {
        self.segments.clear();
        self.segments.push(Segment { x: 0, y: 0 });
    }

    /// The indices of the segments from `left` to `right`. The first may start further left.
    pub fn under(&self, left: i64, right: i64) -> Range<usize> {
        let first = self.segments.partition_point(|segment| segment.x <= left) - 1;
        let count = self.segments[first..].iter().take_while(|segment| segment.x < right).count();
        first..first + count
    }

    /// Adds a piece that lies on or above the skyline.
    pub fn cover(&mut self, piece: &Placed) {
        self.lift(self.under(piece.at[X], piece.end(X)), piece.at[X], piece.end(X), piece.end(Y));
    }

    /// Lets the pieces drop towards 0 along `axis`, and becomes their edge. Leaves them sorted as they lay before,
    /// from 0 on.
    pub fn compact(&mut self, packing: &mut [Placed], axis: usize) {
        let across = other_axis(axis);
        self.reset();
        // In this order, whatever a piece can land on has dropped already.
        packing.sort_unstable_by_key(|piece| (piece.at[axis], piece.at[across]));
        for piece in packing {
            let left = piece.at[across];
            let right = piece.end(across);
            let under = self.under(left, right);
            piece.at[axis] = self.segments[under.clone()].iter().fold(0, |top, segment| top.max(segment.y));
            self.lift(under, left, right, piece.end(axis));
        }
    }

    /// Lifts the stretch from `left` to `right`, which lies over the segments `under`, to `top`.
    fn lift(&mut self, under: Range<usize>, left: i64, right: i64, top: i64) {
        // The first and the last of those segments may stick out, and then keep that much.
        let sticks_out_left = self.segments[under.start].x < left;
        let sticks_out_right = self.segments.get(under.end).is_none_or(|next| next.x > right);
        let right_rest = Segment { x: right, y: self.segments[under.end - 1].y };
        let lifted = under.start + usize::from(sticks_out_left);
        let tail = lifted + 1 + usize::from(sticks_out_right);

        // Moves the segments further right so that they start at `tail`.
        let old_length = self.segments.len();
        let new_length = old_length + tail - under.end;
        self.segments.resize(old_length.max(new_length), right_rest);
        self.segments.copy_within(under.end..old_length, tail);
        self.segments.truncate(new_length);

        // If nothing sticks out at the right, the second write replaces the first. That saves a branch.
        self.segments[tail - 1] = right_rest;
        self.segments[lifted] = Segment { x: left, y: top };
    }
}
