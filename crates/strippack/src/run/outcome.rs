//! What a run has to show.

use serde::{Deserialize, Serialize};

use super::{Config, Stop};
use crate::model::{Bound, Layout, Length, Problem, Violation, verify};

/// How far a run has come.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Status {
    /// Steps completed.
    pub steps: u64,
    /// Layouts tried.
    pub evaluations: u64,
    /// How often the best layout has changed.
    pub improvements: u64,
    /// The step in which the best layout was found.
    pub best_step: u64,
    /// Working time.
    pub seconds: f64,
    /// Why it ended, once it has.
    pub stop: Option<Stop>,
}

/// A verified layout, and the run that found it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Outcome {
    /// The best layout.
    pub layout: Layout,
    /// Of an on-line algorithm: the height with its last shelf counted in full, as the literature gives it.
    pub shelf_height: Option<Length>,
    /// No layout is lower than this.
    pub bound: Bound,
    /// With every default and fitted value spelled out, so that it replays the run.
    pub config: Config,
    /// How far the run came.
    pub status: Status,
}

impl Outcome {
    /// For a layout that no run has made, such as one from a file. `maker` stands in place of an algorithm's name.
    pub fn from_layout(problem: &Problem, layout: Layout, maker: &str) -> Result<Self, Violation> {
        verify(problem.instance(), &layout)?;
        let mut bound = problem.lower_bound();
        // Outlines meet a bound only to within the tolerance.
        if layout.height <= problem.real_height(problem.bound + problem.leeway()) {
            bound.height = layout.height;
        }
        let status = Status { stop: Some(Stop::Finished), ..Status::default() };
        Ok(Self { layout, shelf_height: None, bound, config: Config::new(maker), status })
    }

    /// Whether the layout is proved to be as short as any.
    pub fn is_optimal(&self) -> bool {
        self.layout.height == self.bound.height
    }
}

/// Why a run has no layout to give.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum NoLayout {
    /// It has not come that far.
    #[error("the run has not completed a layout yet")]
    NotYet,
    /// The verifier rejected the solver's answer.
    #[error("the algorithm returned an invalid layout, which is a bug: {0}")]
    Invalid(#[from] crate::model::Violation),
}
