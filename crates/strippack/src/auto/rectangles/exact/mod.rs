//! Exhaustive searches for small jobs. They alone raise the bound.
//!
//! | Search | Settles |
//! |---|---|
//! | [`two_step`] | Whether all pieces fit under a cap: first their x by [`schedule`], then their y by [`y_check`] |
//! | [`cores`] | The same for the bulkiest pieces alone, which often is proof enough |
//! | [`subsets`] | The lowest height under the guillotine rule |

mod cores;
mod schedule;
mod subsets;
mod two_step;
mod y_check;

pub(super) use cores::CoreSearch;
pub(super) use subsets::SubsetSearch;
pub(super) use two_step::{Target, TwoStepSearch};

/// Sets of pieces are 64 bits.
pub(super) const MOST_PIECES: usize = 63;
