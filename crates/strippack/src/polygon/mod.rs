//! The algorithms for outlines, and the geometry that they share.

pub(crate) mod auto;
mod convex;
pub(crate) mod dotted;
mod simplify;
