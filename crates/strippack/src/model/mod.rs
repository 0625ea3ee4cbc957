//! What is packed, and what a packing is. Imports nothing from the rest of the engine.
//!
//! People state an [`Instance`] and get a [`Layout`], both in the job's own unit. Solvers see a
//! [`Problem`] and return a `Packing`, both in whole grid units with kerf and margin folded in.

mod angle;
pub(crate) mod bounds;
mod cuts;
mod faults;
mod front_ends;
mod instance;
mod layout;
mod length;
pub(crate) mod limits;
mod needs;
mod packing;
mod parts;
pub(crate) mod plane;
mod problem;
mod refusal;
mod shape;
mod summary;
#[cfg(test)]
mod tests;
mod verify;

pub use angle::{Angle, Angles, ParseAnglesError};
pub use bounds::{Bound, BoundKind};
pub use cuts::{Cut, Direction, find_cuts};
pub(crate) use faults::{item_fault, rule_faults};
#[doc(hidden)]
pub use front_ends::EachRule;
pub use instance::{Instance, Item, Rules, Unit};
pub use layout::{Layout, Placement};
pub use length::{Length, ParseLengthError, Rounding};
pub use limits::{MAX_JOB_VERTICES, MAX_OUTLINES, MAX_PIECES};
pub(crate) use needs::Need;
pub(crate) use packing::{Packing, Places, Spot};
pub(crate) use parts::{Part, Parts};
pub use plane::Point;
pub use problem::Problem;
pub(crate) use problem::{Contents, gcd};
pub(crate) use refusal::named;
pub use refusal::{Fault, Refusal, printable};
pub(crate) use shape::arc_circle;
pub use shape::{Path, Segment, Shape, ShapeFault};
pub use summary::{Spread, Summary};
pub use verify::{Violation, verify, violations};
