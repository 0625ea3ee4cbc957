//! Pieces and layouts on a [`Problem`](super::Problem)'s grid.

use super::Placement;

/// One copy of an item. As it stands here, it fits across the strip.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Piece {
    pub width: i64,
    pub height: i64,
    /// A quarter turn is allowed, fits the strip and makes a difference.
    pub may_turn: bool,
    pub(super) item: u32,
    /// It fits only when turned, so `width` is the item's height.
    pub(super) turned_already: bool,
}

impl Piece {
    pub fn area(&self) -> i128 {
        i128::from(self.width) * i128::from(self.height)
    }
}

/// Where a solver put a piece: its bottom left corner.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Spot {
    pub piece: u32,
    pub x: i64,
    pub y: i64,
    pub turned: bool,
}

/// A solver's answer, on the grid.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Packing {
    pub spots: Vec<Spot>,
    /// In place of the spots, in a job with outlines.
    pub nest: Vec<Placement>,
    pub height: i64,
}
