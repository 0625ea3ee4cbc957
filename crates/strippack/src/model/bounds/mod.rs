//! Heights below which no packing exists.
//!
//! Each holds with or without the guillotine rule, and lets every piece lie in whichever way costs least.

mod sums;
#[cfg(test)]
mod tests;
mod widths;

use serde::{Deserialize, Serialize};

use super::Length;
use super::packing::Piece;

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
    /// The pieces wider than half the strip, on top of each other.
    WidePieces,
    /// The pieces' area over the widest row that they can form.
    UsableWidth,
    /// The area, with the gaps beside wide pieces that only small pieces could fill.
    MartelloMonaciVigo,
    /// The area, with the widths rounded by a dual feasible function.
    DualFeasible,
    /// Another bound, rounded up to a height that a stack of pieces can have.
    SumOfHeights,
    /// A search that tried every way to fit the pieces lower.
    ExactSearch,
}

impl BoundKind {
    /// A word or two, such as `area`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Area => "area",
            Self::TallestPiece => "tallest piece",
            Self::WidePieces => "wide pieces",
            Self::UsableWidth => "usable width",
            Self::MartelloMonaciVigo => "Martello–Monaci–Vigo",
            Self::DualFeasible => "dual feasible function",
            Self::SumOfHeights => "sum of heights",
            Self::ExactSearch => "exact search",
        }
    }

    /// Why no layout can be lower, in a sentence.
    pub fn reason(self) -> &'static str {
        match self {
            Self::Area => "Even with no waste at all, the pieces cover this much of the strip.",
            Self::TallestPiece => "One piece alone is this long, however it may lie.",
            Self::WidePieces => {
                "The widest pieces cannot stand side by side, and one after another they are this long."
            }
            Self::UsableWidth => {
                "No row of pieces fills the strip's width, and even rows as full as possible need this much."
            }
            Self::MartelloMonaciVigo => {
                "Most pieces do not fit beside the widest ones, so those gaps count on top of their area."
            }
            Self::DualFeasible => {
                "With the widths rounded so that every row that fits still fits, the pieces cover this much."
            }
            Self::SumOfHeights => {
                "The best layout is as long as some stack of its pieces, and no shorter stack is long enough to hold them all."
            }
            Self::ExactSearch => "A search has ruled out every arrangement of the pieces in a shorter strip.",
        }
    }
}

/// Pieces of one size.
struct Kind {
    /// Width and height, both ways in which they may lie. Twice the same for those that may not turn.
    ways: [(i64, i64); 2],
    count: i64,
}

impl Kind {
    /// The least that these pieces can add up to, however each of them lies.
    fn least(&self, measure: impl Fn(i64, i64) -> i128) -> i128 {
        let [one, other] = self.ways;
        let least = measure(one.0, one.1);
        i128::from(self.count) * if one == other { least } else { least.min(measure(other.0, other.1)) }
    }
}

/// Copies follow each other, so no sorting is needed to group them.
fn kinds(pieces: &[Piece]) -> Vec<Kind> {
    let kind = |copies: &[Piece]| {
        let Piece { width, height, may_turn, .. } = copies[0];
        let other = if may_turn { (height, width) } else { (width, height) };
        Kind { ways: [(width, height), other], count: copies.len() as i64 }
    };
    pieces
        .chunk_by(|a, b| (a.width, a.height, a.may_turn) == (b.width, b.height, b.may_turn))
        .map(kind)
        .collect()
}

fn height_for(area: i128, width: i128) -> i64 {
    (area as u128).div_ceil(width as u128) as i64
}

pub(crate) fn by_area(width: i64, pieces: &[Piece]) -> i64 {
    height_for(pieces.iter().map(Piece::area).sum(), width.into())
}

/// The whole bound of Martello, Monaci and Vigo (2003).
pub(crate) fn martello_monaci_vigo(width: i64, pieces: &[Piece]) -> i64 {
    let kinds = kinds(pieces);
    tallest(&kinds).max(widths::wide_pieces(width, &kinds)).max(widths::unusable_gaps(width, &kinds))
}

fn tallest(kinds: &[Kind]) -> i64 {
    kinds.iter().map(|kind| kind.ways[0].1.min(kind.ways[1].1)).max().unwrap_or(0)
}

/// Among equal bounds, the one that is easiest to explain.
pub(super) fn strongest(width: i64, pieces: &[Piece]) -> (i64, BoundKind) {
    let kinds = kinds(pieces);
    let usable = sums::widest_row(width, &kinds);
    let bounds = [
        (by_area(width, pieces), BoundKind::Area),
        (tallest(&kinds), BoundKind::TallestPiece),
        (widths::wide_pieces(usable, &kinds), BoundKind::WidePieces),
        (by_area(usable, pieces), BoundKind::UsableWidth),
        (widths::unusable_gaps(usable, &kinds), BoundKind::MartelloMonaciVigo),
        (widths::dual_feasible(usable, &kinds), BoundKind::DualFeasible),
    ];
    let stronger = |best: (i64, BoundKind), next: (i64, BoundKind)| if next.0 > best.0 { next } else { best };
    let best = bounds.into_iter().fold(bounds[0], stronger);
    stronger(best, (sums::next_stack(best.0, &kinds), BoundKind::SumOfHeights))
}
