//! What a beam values. No one setting suits all jobs, so each run draws its own from ranges that measured well.

use super::beam::Task;
use super::board::Effort;
use super::job::{Kind, X, Y};

const LEAST_GREED: f64 = 0.025;
const MOST_GREED: f64 = 0.2;
const LEAST_STEP_COST: f64 = 0.02;
const MOST_STEP_COST: f64 = 0.1;

#[derive(Clone, Copy, Debug)]
pub(super) struct Taste {
    /// The worth of a square of mean area, as a share of that area.
    greed: f64,
    /// Worth grows with these powers of the width and the height.
    powers: [f64; 2],
    /// In mean areas.
    step_cost: f64,
    narrowest_first: bool,
}

impl Taste {
    pub fn draw(narrowest_first: bool, effort: &mut Effort<'_>) -> Self {
        let (power, tilt) = (effort.between(1.2, 1.9), effort.between(-0.2, 0.5));
        Self {
            greed: effort.scale_between(LEAST_GREED, MOST_GREED),
            powers: [power - tilt, power + tilt],
            step_cost: effort.scale_between(LEAST_STEP_COST, MOST_STEP_COST),
            narrowest_first,
        }
    }

    pub fn varied(self, effort: &mut Effort<'_>) -> Self {
        Self {
            greed: (self.greed * effort.scale_between(0.7, 1.0 / 0.7)).clamp(0.002, 1.0),
            powers: self.powers.map(|power| (power + effort.between(-0.15, 0.15)).clamp(0.5, 2.5)),
            step_cost: (self.step_cost * effort.scale_between(0.7, 1.0 / 0.7)).clamp(0.001, 0.5),
            ..self
        }
    }

    pub fn worth(&self, kind: &Kind, mean_area: f64) -> f64 {
        let (mut sides, mut powers) = (kind.size, self.powers);
        if kind.may_turn {
            sides.sort_unstable();
            powers.sort_by(f64::total_cmp);
        }
        let factors = [X, Y].map(|axis| libm::pow(sides[axis] as f64 / libm::sqrt(mean_area), powers[axis]));
        self.greed * mean_area * factors[X] * factors[Y]
    }

    pub fn steer(&self, task: &mut Task, mean_area: f64) {
        (task.step_cost, task.narrowest_first) = (self.step_cost * mean_area, self.narrowest_first);
    }
}
