//! Searches over the order of the pieces, with a skyline rule to turn each order into a packing
//! (Wallace and Wu, chapter 3).

pub(crate) mod aco;
pub(crate) mod cooling;
mod cost;
mod crossover;
pub(crate) mod ga;
mod order_search;
pub(crate) mod random;
pub(crate) mod sa;
mod selection;
pub(crate) mod swo;
pub(crate) mod tabu;
#[cfg(test)]
mod tests;
mod witness;
