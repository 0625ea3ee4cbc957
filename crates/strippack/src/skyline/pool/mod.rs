//! The pieces that still wait, indexed so that no rule has to scan them.
//!
//! Orientations are numbered by their *rank* in the order, and each query returns the lowest rank that
//! qualifies. Neither pool allocates after it is made.

mod bits;
mod classes;
mod range_min;
mod tree;

pub(super) use bits::BitPool;
pub(crate) use classes::{Class, Classes};
pub(super) use tree::TreePool;

pub(super) type Rank = u32;

/// No orientation qualifies. Above every rank, so that `min` picks the earlier of two answers.
pub(super) const NONE: Rank = 1 << 24;

pub(super) trait Pool: Send {
    /// Makes every orientation wait, ranked by its place in `order`.
    fn reset(&mut self, order: &[u32]);

    /// Takes out the orientation that a query has just returned, and gives its width and height.
    fn take(&mut self, rank: Rank) -> (i64, i64);

    /// Takes out any orientation that is waiting.
    fn withdraw(&mut self, orientation: u32);

    /// Finds a gap's width among the orientations' widths.
    fn width(&self, width: i64) -> Class;

    /// Finds a wall's height among the orientations' heights.
    fn height(&self, height: i64) -> Class;

    fn first_fitting(&self, width: Class) -> Rank;

    fn first_fitting_as_tall(&self, width: Class, height: Class) -> Rank;

    fn first_as_wide(&self, width: Class) -> Rank;

    /// Only for a width that some orientation has.
    fn first_of_size(&self, width: Class, height: Class) -> Rank;

    /// Only for a width that some orientation has.
    fn first_as_wide_and_taller(&self, width: Class, height: Class) -> Rank;
}
