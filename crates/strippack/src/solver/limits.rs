//! When a run ends, and why it did.

use serde::{Deserialize, Serialize};

/// A run ends at the first limit that it meets, but never before it has a layout.
/// With none set, a search takes its algorithm's usual number of steps.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Limits {
    /// Placements, generations or temperature levels, whichever the algorithm counts.
    pub steps: Option<u64>,
    /// Working time; pauses do not count.
    pub seconds: Option<f64>,
    /// Layouts tried.
    pub evaluations: Option<u64>,
}

/// Why a run ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Stop {
    /// The algorithm has nothing left to do.
    Finished,
    /// The height equals the lower bound.
    Bound,
    /// [`Limits::steps`] was reached.
    Steps,
    /// [`Limits::seconds`] was reached.
    Time,
    /// [`Limits::evaluations`] was reached.
    Evaluations,
    /// Annealing reached its lowest temperature.
    Temperature,
    /// The person stopped it.
    User,
    /// No layout with every piece on a dot of the grid is shorter. One off the grid may be.
    GridOptimal,
}

impl Stop {
    /// The reason as a clause, such as "the time limit was reached".
    pub fn reason(self) -> &'static str {
        match self {
            Self::Finished => "the algorithm has finished",
            Self::Bound => "the lower bound was reached, so no layout is shorter",
            Self::Steps => "the step limit was reached",
            Self::Time => "the time limit was reached",
            Self::Evaluations => "the limit on layouts tried was reached",
            Self::Temperature => "the lowest temperature was reached",
            Self::User => "you stopped it",
            Self::GridOptimal => "no layout on this grid is shorter",
        }
    }
}
