//! The upper edge of tiles that are laid down from the bottom up.

use super::job::{Tile, X, Y};
use crate::skyline::Segment;

#[derive(Default)]
pub(super) struct Contour {
    /// From left to right. Neighbours may be equally high.
    pub segments: Vec<Segment>,
}

impl Contour {
    pub fn clear(&mut self) {
        self.segments.clear();
        self.segments.push(Segment { x: 0, y: 0 });
    }

    /// The segments from `left` to `right`. The first may start further left.
    pub fn under(&self, left: i64, right: i64) -> std::ops::Range<usize> {
        let from = self.segments.partition_point(|segment| segment.x <= left) - 1;
        from..from + self.segments[from..].iter().take_while(|segment| segment.x < right).count()
    }

    /// Lifts the stretch from `left` to `right`, which lies over the segments `under`.
    fn lift(&mut self, under: std::ops::Range<usize>, left: i64, right: i64, top: i64) {
        let rest = Segment { x: right, y: self.segments[under.end - 1].y };
        let is_cut = self.segments.get(under.end).is_none_or(|next| next.x > right);
        let from = under.start + usize::from(self.segments[under.start].x < left);
        let (length, to) = (self.segments.len(), from + 1 + usize::from(is_cut));
        self.segments.resize(length.max(length + to - under.end), rest);
        self.segments.copy_within(under.end..length, to);
        self.segments.truncate(length + to - under.end);
        self.segments[to - 1] = rest;
        self.segments[from] = Segment { x: left, y: top };
    }

    pub fn cover(&mut self, tile: &Tile) {
        self.lift(self.under(tile.at[X], tile.end(X)), tile.at[X], tile.end(X), tile.end(Y));
    }

    /// Lets the tiles drop towards 0 along `axis`, and becomes their edge.
    /// Leaves the tiles sorted as they lay before, from 0 on.
    pub fn settle(&mut self, tiles: &mut [Tile], axis: usize) {
        self.clear();
        tiles.sort_unstable_by_key(|tile| (tile.at[axis], tile.at[1 - axis]));
        for tile in tiles {
            let (left, right) = (tile.at[1 - axis], tile.end(1 - axis));
            let under = self.under(left, right);
            tile.at[axis] = self.segments[under.clone()].iter().fold(0, |top, segment| top.max(segment.y));
            self.lift(under, left, right, tile.end(axis));
        }
    }
}
