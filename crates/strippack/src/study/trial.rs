//! One run of a study, and what is kept of it.

use serde::{Deserialize, Serialize};

use crate::model::Length;
use crate::run::{Config, Outcome, Stop};

/// One run of a study.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Trial {
    /// Its place in the plan, from 0.
    pub number: u32,
    /// For [`Plan::instance`](super::Plan::instance).
    pub instance: usize,
    /// Its index in [`Plan::entries`](super::Plan::entries).
    pub entry: usize,
    /// How to run.
    pub config: Config,
    pub(super) fingerprint: u32,
}

/// The result of one trial.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Record {
    /// The trial's number.
    pub trial: u32,
    /// Of the instance and the configuration, so that a result of another study is never taken for this one's.
    pub fingerprint: u32,
    /// Of the verified layout.
    pub height: Length,
    /// See [`Outcome::shelf_height`].
    pub shelf_height: Option<Length>,
    /// Steps completed.
    pub steps: u64,
    /// Layouts tried.
    pub evaluations: u64,
    /// Working time.
    pub seconds: f64,
    /// Why the run ended.
    pub stop: Stop,
}

impl Trial {
    /// What is kept of the run's outcome.
    pub fn record(&self, outcome: &Outcome) -> Record {
        let status = outcome.status;
        Record {
            trial: self.number,
            fingerprint: self.fingerprint,
            height: outcome.layout.height,
            shelf_height: outcome.shelf_height,
            steps: status.steps,
            evaluations: status.evaluations,
            seconds: (status.seconds * 1e6).round() / 1e6,
            stop: status.stop.unwrap_or(Stop::User),
        }
    }
}
