//! Studies: their designs, the shelf that keeps them all, and what one tab has open.

mod design;
pub mod shelf;
mod starters;
mod tab;

pub use design::{
    Design, edit, files_past_a_link, has_same_runs, packs_kind, replace_unfit, suits, sweepable, unfit,
};
pub use starters::{first_starter, starters};
pub use tab::{Bookmark, Tab};
