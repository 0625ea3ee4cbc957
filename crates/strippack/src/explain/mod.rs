//! What a solver tells of its decisions, once [`Run::explain`](crate::run::Run::explain) has asked it to.
//!
//! Telling never changes a run's course. All lengths are in the job's unit.

mod journal;
mod nesting;
mod placing;
mod searching;
#[cfg(test)]
mod tests;

pub(crate) use journal::Journal;
pub use nesting::{Dots, Grid, Member, Role};
pub use placing::{Area, Candidate, Gap, Opening};
pub use searching::{Birth, Gene, Parent, Swap, Trial};
use serde::{Deserialize, Serialize};

use crate::model::{Layout, Length, Placement};

/// The largest job that is explained. Scoring every piece for every gap grows with its square.
pub const MAX_PIECES: u64 = 250;

/// What an algorithm can tell of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Insight {
    /// How each piece found its place.
    Placements,
    /// Who was picked, bred and replaced.
    Generations,
    /// Which swaps were accepted, and by what chance.
    Swaps,
    /// Who makes up a generation, and which dots were free for each piece of its best member. A step tells
    /// [`Event::Ranked`], [`Event::Emptied`], and then [`Event::Dots`] and [`Event::Placed`] for each piece.
    Dots,
}

/// One thing that a solver did.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Remark {
    /// Names the line of the algorithm's pseudocode, such as `gap`.
    pub line: String,
    /// What and why, in a sentence.
    pub reason: String,
    /// The same as data.
    pub event: Event,
}

/// The data of a [`Remark`].
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Event {
    /// A pass begins on an empty strip.
    Emptied,
    /// The lowest gap is found.
    Gap(Gap),
    /// The waiting pieces, in their order, are judged by this measure, such as "Score".
    Scores(String, Vec<Candidate>),
    /// A gap is given up.
    Wasted(Area),
    /// A piece has its turn. It has no position yet.
    Arrived(Placement),
    /// The places that the piece might take are looked at.
    Openings(Vec<Opening>),
    /// A level or shelf is opened, or the one with this floor grows.
    Opened(Area),
    /// A piece is placed.
    Placed(Placement),
    /// Pieces that were placed have moved.
    Rearranged(Layout),
    /// The placements with these indices pass this height, and are penalised.
    Penalised(Length, Vec<usize>),
    /// The members from which a generation is bred.
    Population(Vec<Trial>),
    /// A child is bred and packed.
    Birth(Box<Birth>),
    /// For each child in turn, the place in the population that it took, if any.
    Replacement(Vec<Option<usize>>),
    /// Annealing tries a swap.
    Swap(Box<Swap>),
    /// A generation of random keys is packed. The best member comes first.
    Ranked(Vec<Member>),
    /// The free dots for the next piece are found.
    Dots(Box<Dots>),
}
