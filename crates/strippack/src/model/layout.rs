//! Where the pieces lie, in the job's own unit.

use serde::{Deserialize, Serialize};

use super::{Angle, Length, Point};

/// One placed piece, by its box. The origin is the strip's bottom left corner.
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
    /// How far the piece was turned. For a rectangle, 0° or 90°.
    pub rotation: Angle,
}

impl Placement {
    /// A piece at `corner` (x, y) that covers `size` (width, height).
    pub fn new(item: usize, corner: (Length, Length), size: (Length, Length), turned: bool) -> Self {
        let rotation = if turned { Angle::QUARTER } else { Angle::ZERO };
        Self { item, x: corner.0, y: corner.1, width: size.0, height: size.1, rotation }
    }

    /// The same box around an outline at this angle.
    #[must_use]
    pub fn at_angle(self, rotation: Angle) -> Self {
        Self { rotation, ..self }
    }

    /// Whether the piece lies otherwise than it was given.
    pub fn is_turned(&self) -> bool {
        self.rotation != Angle::ZERO
    }

    /// The bottom left corner, as [`Shape::motion`](super::Shape::motion) takes it.
    pub fn corner(&self) -> Point {
        [self.x.to_f64(), self.y.to_f64()]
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
