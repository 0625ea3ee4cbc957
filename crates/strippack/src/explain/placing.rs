//! The data of the algorithms that place one piece after another.

use serde::{Deserialize, Serialize};

use crate::model::{Length, Placement};

/// A part of the strip. Its size is that of the largest piece that it takes, so the kerf is left out.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
#[expect(missing_docs, reason = "as in a placement")]
pub struct Area {
    pub x: Length,
    pub y: Length,
    pub width: Length,
    pub height: Length,
}

/// The lowest stretch of the skyline.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Gap {
    /// Where each level stretch of the skyline begins, from left to right.
    pub skyline: Vec<(Length, Length)>,
    /// Of no height.
    pub floor: Area,
    /// The height of the left and the right wall. `None` at an edge of the strip.
    pub walls: [Option<Length>; 2],
}

/// A waiting piece, lying one way, as it is judged for a gap.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Candidate {
    /// It has no position yet.
    pub piece: Placement,
    /// `None` for a piece that is too wide.
    pub score: Option<f64>,
    /// The algorithm takes this one.
    pub wins: bool,
}

/// Free room that an algorithm considers for a piece.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Opening {
    /// The room.
    pub area: Area,
    /// Whether the algorithm's rule lets the piece go there.
    pub fits: bool,
    /// Why not, or how well, in two or three words.
    pub verdict: String,
}
