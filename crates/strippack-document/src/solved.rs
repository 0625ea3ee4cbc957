//! A layout as the page holds it, and which of two is the better.

use std::sync::Arc;

use protocol::{Marked, Provenance};
use strippack::model::{Cut, Instance};
use strippack::run::{Outcome, Overlay, Stop};

/// A layout, with the job that it belongs to.
pub struct Solved<T> {
    pub job: Arc<Instance>,
    pub result: Arc<T>,
    pub overlay: Overlay,
    pub cuts: Vec<Cut>,
    pub provenance: Provenance,
}

/// A verified layout, with its bound.
pub type Solution = Solved<Outcome>;

impl<T> Solved<T> {
    pub fn new(job: &Arc<Instance>, marked: Marked<T>, provenance: Provenance) -> Self {
        let Marked { result, overlay, cuts } = marked;
        Self { job: Arc::clone(job), result, overlay, cuts, provenance }
    }

    pub(crate) fn marked(&self) -> Marked<T> {
        Marked { result: Arc::clone(&self.result), overlay: self.overlay.clone(), cuts: self.cuts.clone() }
    }

    /// The same for a job that differs at most in its names.
    pub(crate) fn for_job(solved: &Arc<Self>, job: &Arc<Instance>) -> Arc<Self> {
        if Arc::ptr_eq(&solved.job, job) {
            return Arc::clone(solved);
        }
        Arc::new(Self::new(job, solved.marked(), solved.provenance))
    }
}

impl Solution {
    pub fn is_proved_on_grid(&self) -> bool {
        self.result.status.stop == Some(Stop::GridOptimal)
    }

    /// Whether it has a lower layout, or more that is proved, than the other.
    pub(crate) fn adds_to(&self, other: &Self) -> bool {
        self.has_better_layout_than(other) || self.bound_for(other).is_some()
    }

    fn has_better_layout_than(&self, other: &Self) -> bool {
        let (own, others) = (self.result.layout.height, other.result.layout.height);
        own < others || (own == others && self.is_proved_on_grid() && !other.is_proved_on_grid())
    }

    /// The other's outcome under this one's bound, if that is higher.
    fn bound_for(&self, other: &Self) -> Option<Outcome> {
        let mut bound = self.result.bound;
        // Outlines meet a bound only to within the tolerance, so a layout may lie just below one.
        bound.height = bound.height.min(other.result.layout.height);
        if bound.height <= other.result.bound.height {
            return None;
        }
        let mut outcome = Outcome::clone(&other.result);
        outcome.bound = bound;
        Some(outcome)
    }

    /// `solution` with the bound of `known`, if that is higher. A proof holds whichever search made it.
    pub(crate) fn with_bound_of(solution: &Arc<Self>, known: &Self) -> Arc<Self> {
        let Some(outcome) = known.bound_for(solution) else { return Arc::clone(solution) };
        let marked = Marked { result: Arc::new(outcome), ..solution.marked() };
        Arc::new(Self::new(&solution.job, marked, solution.provenance))
    }

    /// The lower layout under the higher bound. It is `held` itself if `offered` adds nothing.
    pub(crate) fn best_of(held: &Arc<Self>, offered: &Arc<Self>) -> Arc<Self> {
        // The run that ends on a proof also brings the reason why it stopped.
        let brings_proof = offered.result.is_optimal() && !held.result.is_optimal();
        if offered.has_better_layout_than(held) || brings_proof {
            Self::with_bound_of(offered, held)
        } else {
            Self::with_bound_of(held, offered)
        }
    }
}
