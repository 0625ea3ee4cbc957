//! Packings made of layers that span the strip, which cuts from edge to edge take apart.
//!
//! A *level* is a layer whose pieces stand in a row on its floor.

pub(crate) mod bfdh_star;
mod commentary;
pub(crate) mod decreasing_height;
mod largest_fit;
mod levels;
mod slab;
pub(crate) mod spgal;
#[cfg(test)]
mod tests;
