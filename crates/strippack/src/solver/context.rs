//! What the driver lends to a solver: chance, the best packing so far, and the accounts.

use rand::{RngExt, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus;

use super::Marks;
use crate::explain::Journal;
use crate::model::{Packing, Places, Spot};

/// A seeded stream that is the same on every platform: it never draws a `usize`.
#[derive(Clone)]
pub(crate) struct Random(Xoshiro256PlusPlus);

impl Random {
    pub fn new(seed: u64) -> Self {
        Self(Xoshiro256PlusPlus::seed_from_u64(seed))
    }

    /// Moves to one of the seed's streams, which never meet. It starts on stream 0.
    pub fn switch_stream(&mut self, stream: u32) {
        (0..stream).for_each(|_| self.0.jump());
    }

    /// A number in `0..count`.
    pub fn below(&mut self, count: usize) -> usize {
        self.0.random_range(0..count as u32) as usize
    }

    /// A number in [0, 1).
    pub fn share(&mut self) -> f64 {
        self.0.random()
    }

    pub fn bits(&mut self) -> u64 {
        self.0.random()
    }

    pub fn chance(&mut self, probability: f64) -> bool {
        self.share() < probability
    }

    /// Two places in `0..count`, different unless there is only one.
    pub fn pair(&mut self, count: usize) -> (usize, usize) {
        let first = self.below(count);
        if count == 1 { (0, 0) } else { (first, (first + 1 + self.below(count - 1)) % count) }
    }

    pub fn shuffle<T>(&mut self, values: &mut [T]) {
        for last in (1..values.len()).rev() {
            values.swap(last, self.below(last + 1));
        }
    }
}

pub(crate) struct Context {
    pub random: Random,
    pub best: Option<Packing>,
    pub best_marks: Marks,
    /// How often `best` has changed.
    pub improvements: u64,
    pub evaluations: u64,
    /// Gets the credit for the next packing that is offered.
    pub method: &'static str,
    /// No packing is lower.
    pub proved: i64,
    /// Work since the driver last read the clock.
    pub work: usize,
    /// Only while someone wants the decisions explained.
    pub journal: Option<Journal>,
}

impl Context {
    pub fn new(seed: u64) -> Self {
        Self {
            random: Random::new(seed),
            best: None,
            best_marks: Marks::default(),
            improvements: 0,
            evaluations: 0,
            method: "",
            proved: 0,
            work: 0,
            journal: None,
        }
    }

    /// Books work, in units of about one placement, so that the driver knows when to read the clock.
    pub fn spend(&mut self, work: usize) {
        self.work += work;
    }

    /// Counts one complete packing, and keeps it if it is the lowest so far.
    pub fn offer(&mut self, spots: &[Spot], height: i64) {
        self.offer_marked(spots, height, Marks::default);
    }

    /// [`Self::offer`] for a job with outlines. Says whether the packing was kept.
    pub fn offer_nest(&mut self, packing: Packing) -> bool {
        self.evaluations += 1;
        let is_lower = self.best.as_ref().is_none_or(|best| packing.height < best.height);
        if is_lower {
            (self.best, self.best_marks) = (Some(packing), Marks::default());
            self.improvements += 1;
        }
        is_lower
    }

    /// [`Self::offer`], with what to show on top of the packing if it is kept.
    pub fn offer_marked(&mut self, spots: &[Spot], height: i64, marks: impl FnOnce() -> Marks) {
        self.evaluations += 1;
        if self.best.as_ref().is_none_or(|best| height < best.height) {
            self.best = Some(Packing { places: Places::Spots(spots.to_vec()), height });
            self.best_marks = marks();
            self.improvements += 1;
        }
    }
}
