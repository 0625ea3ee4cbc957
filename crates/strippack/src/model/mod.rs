//! What is packed, and what a packing is. Imports nothing from the rest of the engine.
//!
//! People state an [`Instance`] and get a [`Layout`], both in the job's own unit. Solvers see a
//! [`Problem`] and return a `Packing`, both in whole grid units with kerf and margin folded in.

pub(crate) mod bounds;
mod cuts;
mod instance;
mod layout;
mod length;
mod problem;
mod refusal;
mod summary;
#[cfg(test)]
mod tests;
mod verify;

pub use bounds::{Bound, BoundKind};
pub use cuts::{Cut, Direction, find_cuts};
pub use instance::{Instance, Item, MAX_PIECES, Rules, Unit};
pub use layout::{Layout, Placement};
pub use length::{Length, ParseLengthError, Rounding};
pub use problem::Problem;
pub(crate) use problem::{Packing, Spot, item_fault, rule_faults};
pub use refusal::{Fault, Refusal, printable};
pub use summary::{Spread, Summary};
pub use verify::{Violation, verify};
