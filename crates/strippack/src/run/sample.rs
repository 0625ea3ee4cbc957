//! One point of a run's curves.

use serde::{Deserialize, Serialize};

/// The state of a run after one step.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Sample {
    /// Steps completed.
    pub step: u64,
    /// Layouts tried.
    pub evaluations: u64,
    /// The best height, once there is a layout.
    pub best: Option<f64>,
    /// One value for each of [`Algorithm::curves`](crate::catalog::Algorithm::curves).
    pub readings: Vec<f64>,
}
