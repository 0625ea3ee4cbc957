//! What a method is lent for one turn: an allowance of [`work`](super::work), and chance.

use crate::solver::Random;

pub(super) struct Effort<'a> {
    pub random: &'a mut Random,
    pub spent: u64,
    pub allowed: u64,
    /// Packings tried, whether to the end or not.
    pub evaluations: u64,
}

impl<'a> Effort<'a> {
    pub fn new(random: &'a mut Random, allowed: u64) -> Self {
        Self { random, spent: 0, allowed, evaluations: 0 }
    }

    pub fn spend(&mut self, work: usize) {
        self.spent += work as u64;
    }

    pub fn remains(&self) -> bool {
        self.spent < self.allowed
    }

    pub fn uniform(&mut self, range: Between) -> f64 {
        range.least + (range.most - range.least) * self.random.share()
    }

    /// A number whose logarithm is uniform, for a setting of which only the order of magnitude is known.
    pub fn log_uniform(&mut self, range: Between) -> f64 {
        range.least * libm::pow(range.most / range.least, self.random.share())
    }

    /// By how much a move may be worse and yet pass the Metropolis rule of simulated annealing.
    ///
    /// The rule is usually applied after a move. Drawing its threshold before lets a method abandon a bad move early.
    pub fn metropolis_threshold(&mut self, temperature: f64) -> f64 {
        -temperature * libm::log(1.0 - self.random.share())
    }
}

/// The range that a setting is drawn from, or kept within.
#[derive(Clone, Copy)]
pub(super) struct Between {
    least: f64,
    most: f64,
}

pub(super) const fn between(least: f64, most: f64) -> Between {
    Between { least, most }
}

impl Between {
    pub fn clamp(self, value: f64) -> f64 {
        value.clamp(self.least, self.most)
    }
}
