//! A run's curves, thinned so that their size stays fixed however long it goes on.

use serde::{Deserialize, Serialize};

const CAPACITY: usize = 512;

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

/// Keeps every `stride`th step, and doubles the stride when full.
pub(super) struct History {
    samples: Vec<Sample>,
    stride: u64,
}

impl History {
    pub fn new() -> Self {
        Self { samples: Vec::new(), stride: 1 }
    }

    pub fn wants(&self, step: u64) -> bool {
        step.is_multiple_of(self.stride)
    }

    pub fn push(&mut self, sample: Sample) {
        self.samples.push(sample);
        if self.samples.len() > CAPACITY {
            self.stride *= 2;
            let stride = self.stride;
            self.samples.retain(|sample| sample.step.is_multiple_of(stride));
        }
    }

    pub fn before(&self, step: u64) -> impl Iterator<Item = &Sample> {
        self.samples.iter().take_while(move |sample| sample.step < step)
    }
}
