//! The weights in a beam's score. No one setting suits all jobs, so each search draws its own from ranges that
//! measured well.
//!
//! A piece's *bonus* is `scale × width^p × height^q`, with lengths in units of the side of a mean piece. The powers
//! are above 1 as a rule, so one large piece earns more than small ones of the same area, and is placed sooner.

use super::task::{Task, ValleyRule};
use crate::auto::rectangles::effort::{Between, Effort, between};
use crate::auto::rectangles::job::{Kind, X, Y};

// The ranges of a fresh draw.
const BONUS_SCALE: Between = between(0.025, 0.2);
const MEAN_POWER: Between = between(1.2, 1.9);
/// Added to the height's power and taken from the width's. It is mostly positive: tall pieces run out of room first.
const TILT: Between = between(-0.2, 0.5);
const SEGMENT_PENALTY: Between = between(0.02, 0.1);

// How far one mutation goes, and the wider ranges that a chain of them may reach.
const MUTATION_FACTOR: Between = between(0.7, 1.0 / 0.7);
const POWER_MUTATION: Between = between(-0.15, 0.15);
const BONUS_SCALE_LIMITS: Between = between(0.002, 1.0);
const POWER_LIMITS: Between = between(0.5, 2.5);
const SEGMENT_PENALTY_LIMITS: Between = between(0.001, 0.5);

#[derive(Clone, Copy, Debug)]
pub(crate) struct Weights {
    /// The bonus of a square of mean area, as a share of that area.
    bonus_scale: f64,
    /// The bonus grows with these powers of the width and the height.
    powers: [f64; 2],
    /// In mean areas.
    segment_penalty: f64,
    valley_rule: ValleyRule,
}

impl Weights {
    pub fn draw(valley_rule: ValleyRule, effort: &mut Effort<'_>) -> Self {
        let power = effort.uniform(MEAN_POWER);
        let tilt = effort.uniform(TILT);
        Self {
            bonus_scale: effort.log_uniform(BONUS_SCALE),
            powers: [power - tilt, power + tilt],
            segment_penalty: effort.log_uniform(SEGMENT_PENALTY),
            valley_rule,
        }
    }

    pub fn mutated(mut self, effort: &mut Effort<'_>) -> Self {
        self.bonus_scale = BONUS_SCALE_LIMITS.clamp(self.bonus_scale * effort.log_uniform(MUTATION_FACTOR));
        for power in &mut self.powers {
            *power = POWER_LIMITS.clamp(*power + effort.uniform(POWER_MUTATION));
        }
        self.segment_penalty =
            SEGMENT_PENALTY_LIMITS.clamp(self.segment_penalty * effort.log_uniform(MUTATION_FACTOR));
        self
    }

    pub fn bonus(&self, kind: &Kind, mean_area: f64) -> f64 {
        let mut sides = kind.size;
        let mut powers = self.powers;
        if kind.may_turn {
            // It has no width or height of its own, so its longer side takes the higher power.
            sides.sort_unstable();
            powers.sort_by(f64::total_cmp);
        }
        let factor = |axis: usize| libm::pow(sides[axis] as f64 / libm::sqrt(mean_area), powers[axis]);
        self.bonus_scale * mean_area * factor(X) * factor(Y)
    }

    /// Sets the weights of a task that do not belong to a demand.
    pub fn apply_to(&self, task: &mut Task, mean_area: f64) {
        task.segment_penalty = self.segment_penalty * mean_area;
        task.valley_rule = self.valley_rule;
    }
}
