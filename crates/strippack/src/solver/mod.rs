//! What an algorithm implements, and how it describes itself to the catalog.

#[macro_use]
mod parameter;
mod abilities;
mod algorithm;
mod config;
mod context;
mod layer;
mod limits;
mod marks;
mod settings;

use std::sync::Arc;

pub(crate) use abilities::Abilities;
pub use algorithm::{Algorithm, Curve, Family, Preset, StepName};
pub(crate) use algorithm::{Seat, Setup, steps};
pub(crate) use config::Resolved;
pub use config::{Change, Config};
pub(crate) use context::{Context, Random};
pub use layer::Layer;
pub use limits::{Limits, Stop};
pub(crate) use marks::{Band, Marks};
pub(crate) use parameter::Choose;
pub use parameter::{Choice, Parameter, Range};
pub(crate) use settings::Settings;

pub(crate) use crate::model::Need;
use crate::model::{Packing, Places, Problem, Refusal, Spot};

/// What one call of [`Solver::advance`] achieved.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Progress {
    /// The step is not over yet.
    Working,
    /// The starting state stands, such as the first population. Counts as step 0.
    Ready,
    /// One step is complete.
    Stepped,
    /// One step is complete, and it was the last.
    Done(Stop),
}

/// An algorithm at work. It never loops over its steps: the driver does.
pub(crate) trait Solver: Send {
    /// Does a little work, a few milliseconds at most, and books it with [`Context::spend`].
    fn advance(&mut self, context: &mut Context) -> Progress;

    /// The problem on a finer grid than it was built with, if it needs one. Its packings then lie on that.
    fn refined_problem(&self) -> Option<Arc<Problem>> {
        None
    }

    /// The pieces as the algorithm has them now; perhaps not all of them.
    fn current(&mut self) -> Vec<Spot> {
        Vec::new()
    }

    /// [`Self::current`] as a packing. A solver for outlines gives this in its place.
    fn in_hand(&mut self) -> Packing {
        // Spots tell their own height when they are unpacked.
        Packing { places: Places::Spots(self.current()), height: 0 }
    }

    /// It has no one packing in hand, so the best is shown in place of [`Self::current`].
    fn shows_best(&self) -> bool {
        false
    }

    /// What to show on top of [`Self::current`].
    fn marks(&self) -> Marks {
        Marks::default()
    }

    /// What the last step did, in a sentence.
    fn narrate(&self, problem: &Problem) -> String;

    /// One value for each of [`Algorithm::curves`], as of the last step.
    fn readings(&self, _problem: &Problem) -> Vec<f64> {
        Vec::new()
    }

    /// Refuses if its settings make too much to tell [`Context::journal`].
    fn check_explainable(&self) -> Result<(), Refusal> {
        Ok(())
    }

    /// Takes a valid value for one of its live parameters, between two steps.
    fn change(&mut self, _key: &str, _value: f64) {}
}
