//! `nfl`, `ffl` and `bfl` (section 2), and their modified forms (section 5.1).

use super::fit::{Chooser, Fit};
use super::rooms::Room;
use super::{Landing, Look, Size, Strategy, Strip};
use crate::model::Length;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Depth {
    /// The top level grows with its tallest piece.
    Growing,
    /// A level's first piece fixes its height.
    Fixed,
}

pub(super) struct Levels {
    fit: Fit,
    depth: Depth,
    chooser: Chooser,
}

impl Levels {
    pub fn new(fit: Fit, depth: Depth) -> Self {
        Self { fit, depth, chooser: Chooser::new(fit) }
    }

    fn record(&mut self, strip: &Strip, index: usize) {
        let level = &strip.levels[index];
        let may_grow = self.depth == Depth::Growing && index + 1 == strip.levels.len();
        // A side and a kerf are each at most `MAX_SIDE`.
        let depth = if may_grow { Length::MAX_SIDE * 2 } else { level.depth };
        self.chooser.record(index, Room { free: level.free, depth });
    }
}

impl Strategy for Levels {
    fn place(&mut self, strip: &mut Strip, size: Size) -> Landing {
        let chosen = self.chooser.choose(size);
        let index = chosen.unwrap_or_else(|| strip.open(size.height));
        if chosen.is_none() && index > 0 && self.depth == Depth::Growing {
            self.record(strip, index - 1);
        }
        let reason = match (chosen, self.fit) {
            (None, _) if index == 0 => "opened level #",
            (None, Fit::Next) => "did not fit the top level and opened level #",
            (None, _) => "fitted no level and opened level #",
            (_, Fit::Next) => "went to level #, the only one still open",
            (_, Fit::First) => "went to level #, the lowest with room for it",
            (_, Fit::Best) => "went to level #, where it leaves the least room",
        };
        let landing = strip.stand(index, size, reason);
        self.record(strip, index);
        landing
    }

    fn look(&self, strip: &Strip, size: Size) -> Vec<Look> {
        strip.floors(size, |index| {
            let is_top = index + 1 == strip.levels.len();
            let is_low = strip.levels[index].depth < size.height && !(is_top && self.depth == Depth::Growing);
            if self.fit == Fit::Next && !is_top { Some("closed") } else { is_low.then_some("too low") }
        })
    }
}
