//! Where the pieces lie, in the job's own unit.

use serde::{Deserialize, Serialize};

use super::Length;

/// One placed piece. The origin is the strip's bottom left corner.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Placement {
    /// The index into [`Instance::items`](super::Instance::items). Copies share it.
    pub item: usize,
    /// The left edge, across the strip.
    pub x: Length,
    /// The bottom edge, along the strip.
    pub y: Length,
    /// The extent across the strip, as placed.
    pub width: Length,
    /// The extent along the strip, as placed.
    pub height: Length,
    /// Whether the piece was given a quarter turn.
    pub turned: bool,
}

impl Placement {
    /// A piece at `corner` (x, y) that covers `size` (width, height).
    pub fn new(item: usize, corner: (Length, Length), size: (Length, Length), turned: bool) -> Self {
        Self { item, x: corner.0, y: corner.1, width: size.0, height: size.1, turned }
    }

    /// The right edge.
    pub fn right(&self) -> Length {
        self.x + self.width
    }

    /// The top edge.
    pub fn top(&self) -> Length {
        self.y + self.height
    }
}

/// The pieces in the order in which they were placed. Only [`verify`](super::verify) says whether it is valid.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Layout {
    /// The length of strip used, margins included.
    pub height: Length,
    /// One entry for each copy of each item.
    pub placements: Vec<Placement>,
}

impl Layout {
    /// A layout that claims this height.
    pub fn new(height: Length, placements: Vec<Placement>) -> Self {
        Self { height, placements }
    }
}
