//! One folder for each page.

pub mod solve;
