//! How one slot does in a race.

use std::sync::Arc;

use protocol::{Gain, Lap};
use serde::{Deserialize, Serialize};
use strippack::run::{Config, Outcome, Status, Stop};

use super::{Budget, Lineup};

const MOST_GAINS: usize = 400;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Lane {
    pub status: Status,
    pub progress: f64,
    pub gains: Vec<Gain>,
    pub best: Option<Arc<Outcome>>,
}

impl Lane {
    pub fn take(&mut self, Lap { status, progress, gains, best }: Lap) {
        (self.status, self.progress) = (status, progress);
        self.best = best.map(Arc::new).or(self.best.take());
        self.gains.extend(gains);
        if self.gains.len() > MOST_GAINS {
            self.gains = self.gains.rchunks(2).rev().filter_map(<[_]>::last).copied().collect();
        }
    }

    pub fn has_ended(&self) -> bool {
        self.status.stop.is_some()
    }

    /// What gives this lane's layout again on any machine.
    pub fn replay(&self) -> Option<Config> {
        Some(Budget::Evaluations(self.status.evaluations).applied_to(self.best.as_ref()?.config.clone()))
    }
}

/// The settings for a link: as chosen, unless the clock or the person has ended the race.
pub fn replay(lineup: &Lineup, lanes: &[Lane]) -> Vec<Config> {
    let was_stopped = lanes.iter().any(|lane| lane.status.stop == Some(Stop::User));
    let by_chance = was_stopped || matches!(lineup.budget, Budget::Seconds(_));
    let has_ended = !lanes.is_empty() && lanes.iter().all(Lane::has_ended);
    let recorded: Option<Vec<Config>> = lanes.iter().map(Lane::replay).collect();
    recorded.filter(|_| by_chance && has_ended).unwrap_or_else(|| lineup.configs())
}
