//! The messages between the page and its workers.
//!
//! One program serves all workers: the *solver* holds the run, and *desks* answer questions,
//! such as what a file holds. None makes another, or the page, wait.

mod checksum;
mod contents;
mod desk;
pub mod opening;
mod packed;
mod solver;

pub use checksum::Checksum;
pub use contents::*;
pub use desk::*;
pub use packed::Packed;
use serde::{Deserialize, Serialize};
pub use solver::*;

#[derive(Serialize, Deserialize)]
pub enum Request {
    Solver(Packed<Command>),
    Desk(u32, Packed<Question>),
}

#[derive(Serialize, Deserialize)]
pub enum Reply {
    /// The first message, with the name of the build. Its form must never change. Requests sent earlier would be lost.
    Ready(String),
    Crashed(String),
    /// About the run with this number.
    Solver(u32, Packed<Report>),
    Desk(u32, serde_bytes::ByteBuf),
}
