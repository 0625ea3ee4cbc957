//! What the page holds, as plain state machines. The page only draws them and carries out their effects.
//!
//! A [`Workspace`] takes [`Event`]s and answers with [`Effect`]s. It joins three things:
//!
//! - the [`Document`], which is the unit of undo, saving, sharing and opening;
//! - the [`run`](mod@run) on screen, which has a [`Phase`](run::Phase) and owns whatever it replays by;
//! - the [`saving`] of the document, beside other tabs that may hold the same one.

mod document;
mod event;
mod history;
pub mod import;
mod opening;
pub mod run;
pub mod saving;
mod settings;
pub mod sharing;
mod solved;
mod stage;
pub mod units;
mod workspace;

pub use document::{Document, same_problem};
pub use event::{Effect, Event, Notice, WayBack};
pub use opening::Opening;
pub use settings::with_algorithm;
pub use solved::{Solution, Solved};
pub use stage::{Staged, Verdict};
pub use workspace::Workspace;
