//! On-line packing, after Ntene and van Vuuren (2008): a piece is placed before the next is seen, and never moves.
//!
//! ```
//! use strippack::model::{Instance, Item};
//! use strippack::online::Packer;
//! use strippack::run::Config;
//!
//! let mut packer = Packer::new(&Instance::new(15, []).rules, &Config::new("mffl"))?;
//! packer.place(&Item::new(5, 14))?;
//! assert_eq!(packer.place(&Item::new(4, 5))?.x, 5.into());
//! # Ok::<(), strippack::model::Refusal>(())
//! ```
//!
//! These algorithms work in the job's own lengths. The solvers' grid depends on all pieces, and so
//! would tell of those to come.

mod advice;
pub(crate) mod algorithms;
mod arrivals;
mod azar;
mod bilevel;
mod commentary;
mod fit;
mod level;
mod packer;
mod rooms;
mod shelf;
mod strip;

pub use advice::{Advice, Recommendation, advise, aspect_variation};
pub(crate) use arrivals::ARRIVAL;
pub use packer::Packer;
use strip::{Landing, Look, Strip};

use crate::model::Length;

/// A piece as it will lie, with one kerf added to each side.
#[derive(Clone, Copy)]
struct Size {
    width: Length,
    height: Length,
}

/// One algorithm. All that it ever learns is one size at a time.
trait Strategy: Send {
    fn place(&mut self, strip: &mut Strip, size: Size) -> Landing;

    /// The room that [`Self::place`] chooses from. Only for explaining: it may visit every level.
    fn look(&self, strip: &Strip, size: Size) -> Vec<Look>;
}
