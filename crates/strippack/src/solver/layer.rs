//! A layer of a layout, as people are shown it.

use serde::{Deserialize, Serialize};

use crate::model::Length;

/// A stretch of the strip, from side to side, that no piece crosses.
///
/// Layers that post-optimisation has pushed into each other count as one.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Layer {
    /// Where it starts, in the job's unit.
    pub bottom: Length,
    /// Where it ends. The next starts one kerf higher.
    pub top: Length,
    /// The share between the margins that pieces and their kerf cover, from 0 to 1.
    pub filling: f64,
}
