//! The algorithms for outlines, and the geometry that they share.

mod convex;
mod simplify;
