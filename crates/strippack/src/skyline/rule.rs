//! Which piece a gap gets, and at which wall. Equal scores go to the earlier piece.

use super::outline::{EDGE, Gap};
use super::pool::{NONE, Pool, Rank};

/// Where best fit puts a piece that is narrower than the gap.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Policy {
    Leftmost,
    TallestNeighbour,
    ShortestNeighbour,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Rule {
    /// A point each for matching the gap's width, left wall and right wall (Wei et al. 2017).
    Ibf,
    /// Table 2.2 of Wallace and Wu (Leung et al. 2011).
    Ch,
    /// Section 7.1 of Wallace and Wu: CH, but either wall may be matched.
    Ich,
    /// No scores: the first piece that fits.
    FirstFit(Policy),
}

impl Rule {
    /// The rank of the best-scoring piece. Asks for each score in turn, from the highest down.
    #[inline(always)]
    pub(super) fn pick(self, pool: &impl Pool, gap: &Gap) -> Rank {
        let width = pool.width(gap.width);
        if let Self::FirstFit(_) = self {
            return pool.first_fitting(width);
        }
        let filling = pool.first_as_wide(width);
        let higher = pool.height(gap.left.max(gap.right));
        let lower = || pool.height(gap.left.min(gap.right));
        let level = |wall| pool.first_fitting_as_tall(width, wall);
        if filling == NONE {
            let scored = if self == Self::Ch { level(higher) } else { level(higher).min(level(lower())) };
            return or_else(scored, || pool.first_fitting(width));
        }
        let flush = |wall| pool.first_of_size(width, wall);
        let scored = if self == Self::Ch { flush(higher) } else { flush(higher).min(flush(lower())) };
        or_else(scored, || match self {
            Self::Ibf => filling.min(level(higher)).min(level(lower())),
            _ => or_else(pool.first_as_wide_and_taller(width, higher), || filling),
        })
    }

    /// Whether a narrower piece of this height goes to the left wall.
    #[inline(always)]
    pub(super) fn goes_left(self, gap: &Gap, height: i64) -> bool {
        match self {
            Self::Ibf | Self::Ich if height == gap.left => true,
            Self::Ibf | Self::Ich if height == gap.right => false,
            // Not in the thesis's prose, but in its program and its Example 2.1.
            Self::Ibf if gap.right == EDGE => true,
            Self::FirstFit(Policy::Leftmost) => true,
            Self::FirstFit(Policy::ShortestNeighbour) => gap.left <= gap.right,
            _ => gap.left >= gap.right,
        }
    }
}

#[inline(always)]
fn or_else(rank: Rank, otherwise: impl FnOnce() -> Rank) -> Rank {
    if rank == NONE { otherwise() } else { rank }
}
