//! Chooses the *cap*: the height under which a method tries to fit every piece.
//!
//! A cap turns "how low can it be?" into "does it fit this box?". That fixes how much area may be wasted, so an
//! attempt can be dropped the moment it wastes more. And it gives a smooth objective, the area left out, where the
//! height itself seldom changes.

use super::state::SearchState;

// How far below the incumbent the cap lies, as a share of the distance to the bound.
const LONGEST_STEP: f64 = 0.25;
const SHORTEST_STEP: f64 = 0.01;
const GROWTH_ON_SUCCESS: f64 = 1.5;

/// An adaptive step size. One grid unit is too short a step at the start and with decimal sizes, so the step grows
/// with each success and shrinks with each failure.
pub(super) struct CapChooser {
    step: f64,
}

impl CapChooser {
    pub fn new() -> Self {
        Self { step: LONGEST_STEP / 2.0 }
    }

    pub fn cap(&self, state: &SearchState) -> i64 {
        let gap = (state.height - state.bound) as f64;
        state.height - ((gap * self.step) as i64).max(1)
    }

    pub fn succeeded(&mut self) {
        self.step = (self.step * GROWTH_ON_SUCCESS).min(LONGEST_STEP);
    }

    pub fn failed(&mut self) {
        self.step = (self.step / 2.0).max(SHORTEST_STEP);
    }
}
