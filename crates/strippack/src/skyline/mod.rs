//! Turns an order of pieces into a packing by always filling the lowest gap (Wallace and Wu, chapters 2 and 7).
//!
//! A [`Decoder`] joins an outline, which finds the lowest gap, to a pool, which finds the first waiting
//! piece of a given size. A [`Rule`] says what to ask the pool. [`plain`] does the same by scanning.

pub(crate) mod best_fit;
mod commentary;
mod decoder;
pub(crate) mod greedy;
mod orientations;
mod outline;
pub(crate) mod plain;
mod pool;
mod rule;
#[cfg(test)]
mod tests;
mod towers;

pub(crate) use commentary::{Merit, place_aloud};
pub(crate) use decoder::{Decoded, Decoder};
pub(crate) use orientations::{Order, Orientations};
pub(crate) use outline::{Outline, RowOutline, Segment};
pub(crate) use pool::{Class, Classes};
pub(crate) use rule::{Policy, Rule};
