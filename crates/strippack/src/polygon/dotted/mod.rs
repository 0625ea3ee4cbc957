//! Nesting on a grid of dots (Amaro Junior et al.): the corner of each piece's box lies on a dot, so the places
//! that a piece may take are a set of bits.

mod bits;
mod board;
pub(crate) mod brkga;
mod decoder;
pub(crate) mod exact;
mod grid;
mod no_fit;
mod sums;
#[cfg(test)]
mod tests;

/// About a millisecond, in the units of [`Context::spend`](crate::solver::Context::spend).
const SLICE: usize = 20_000;
