//! The algorithms for outlines, and the geometry that they share.

mod convex;
pub(crate) mod dotted;
mod simplify;
