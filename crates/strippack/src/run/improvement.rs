//! The list of a run's best heights, and of what found each.

use serde::{Deserialize, Serialize};

use super::Run;
use crate::model::Length;

const MOST_IMPROVEMENTS: usize = 1000;

/// A new best layout.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Improvement {
    /// Steps completed before it.
    pub step: u64,
    /// Working time until then.
    pub seconds: f64,
    /// Its height.
    pub height: Length,
    /// What found it, for people to read: an algorithm's name, or one of `auto`'s methods such as "beam search".
    pub method: String,
}

impl Run {
    /// Each new best layout, the latest last. Past a thousand, the earlier ones are thinned.
    pub fn improvements(&self) -> &[Improvement] {
        &self.improvements
    }

    pub(super) fn note_improvement(&mut self, method: &str, seconds: f64) {
        self.status.improvements = self.context.improvements;
        if self.improvements.len() == MOST_IMPROVEMENTS {
            let mut stays = (0..).map(|index| index % 2 == 0 || index >= MOST_IMPROVEMENTS / 2);
            self.improvements.retain(|_| stays.next() == Some(true));
        }
        if let Some(height) = self.best_height() {
            let step = self.status.steps;
            self.improvements.push(Improvement { step, seconds, height, method: method.to_owned() });
        }
    }
}
