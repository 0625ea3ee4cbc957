//! The page's end of the wire to its workers.

pub mod desk;
mod link;

pub use link::{BUILD, Link};
