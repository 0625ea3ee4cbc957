//! The page's end of its workers.

pub mod desk;
mod link;

pub use link::{Link, Trouble};
