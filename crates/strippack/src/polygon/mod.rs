//! The algorithms for outlines on a grid, and the geometry that they share with `auto`.

pub(crate) mod convex;
pub(crate) mod dotted;
pub(crate) mod simplify;
