//! Heights below which no packing exists.

use serde::{Deserialize, Serialize};

use super::Length;
use super::problem::Piece;

/// A height below which no layout exists.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Bound {
    /// In the job's unit, margins included.
    pub height: Length,
    /// The argument that gives it.
    pub kind: BoundKind,
}

/// The argument behind a [`Bound`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum BoundKind {
    /// The pieces' area over the strip's width.
    Area,
    /// The piece that stands highest however it lies.
    TallestPiece,
}

impl BoundKind {
    /// A word or two, such as `area`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Area => "area",
            Self::TallestPiece => "tallest piece",
        }
    }

    /// Why no layout can be lower, in a sentence.
    pub fn reason(self) -> &'static str {
        match self {
            Self::Area => "Even with no waste at all, the pieces cover this much of the strip.",
            Self::TallestPiece => "One piece alone is this long, however it may lie.",
        }
    }
}

pub(super) fn strongest(width: i64, pieces: &[Piece]) -> (i64, BoundKind) {
    let area: i128 = pieces.iter().map(Piece::area).sum();
    let by_area = (area as u128).div_ceil(width as u128) as i64;
    let lowest_height =
        |piece: &Piece| if piece.may_turn { piece.width.min(piece.height) } else { piece.height };
    let tallest = pieces.iter().map(lowest_height).max().unwrap_or(0);
    if tallest > by_area { (tallest, BoundKind::TallestPiece) } else { (by_area, BoundKind::Area) }
}
