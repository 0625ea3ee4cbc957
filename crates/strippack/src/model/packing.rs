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

/// A solver's answer: all pieces, or those that it has placed so far.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Packing {
    pub places: Places,
    /// On the grid.
    pub height: i64,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Places {
    /// Of rectangles, on the grid.
    Spots(Vec<Spot>),
    /// Of outlines, in the job's unit.
    Nest(Vec<Placement>),
}

/// Nothing is placed yet. That stands for an empty layout in a job of either kind.
impl Default for Packing {
    fn default() -> Self {
        Self { places: Places::Spots(Vec::new()), height: 0 }
    }
}

impl Packing {
    /// For a solver of rectangles, which meets no other kind of packing.
    pub fn spots(&self) -> &[Spot] {
        match &self.places {
            Places::Spots(spots) => spots,
            Places::Nest(_) => unreachable!("a packing of outlines has no spots"),
        }
    }

    /// For a solver of outlines, which meets no other kind of packing.
    pub fn nest(&self) -> &[Placement] {
        match &self.places {
            Places::Nest(nest) => nest,
            Places::Spots(_) => unreachable!("a packing of rectangles is no nest"),
        }
    }
}
