//! Which layout is on the stage, and what may be said of it.

use std::sync::Arc;

use protocol::{Claim, Course, Disputed, Marked};
use strippack::model::Layout;
use strippack::run::{Moment, Outcome, Overlay, Status};

use crate::{Solution, Solved};

#[derive(Clone, Default)]
pub enum Staged {
    #[default]
    Nothing,
    /// The layout that is exported.
    Best(Arc<Solution>),
    /// Where the algorithm is at. It may be partial, or have overlaps.
    Current(Arc<Solved<Layout>>),
    /// An earlier step: the best up to then, or where the search was at.
    Past {
        moment: Arc<Moment>,
        is_current: bool,
    },
    Disputed(Arc<Disputed>),
}

impl Staged {
    pub fn layout(&self) -> Option<&Layout> {
        match self {
            Self::Nothing => None,
            Self::Best(best) => Some(&best.result.layout),
            Self::Current(current) => Some(&current.result),
            Self::Past { moment, is_current: true } => Some(&moment.current.0),
            Self::Past { moment, is_current: false } => Some(&moment.best.0),
            Self::Disputed(disputed) => Some(&disputed.layout),
        }
    }

    /// What the algorithm draws on top of it.
    pub fn overlay(&self) -> Option<&Overlay> {
        match self {
            Self::Nothing | Self::Disputed(_) => None,
            Self::Best(best) => Some(&best.overlay),
            Self::Current(current) => Some(&current.overlay),
            Self::Past { moment, is_current: true } => Some(&moment.current.1),
            Self::Past { moment, is_current: false } => Some(&moment.best.1),
        }
    }

    /// For a past step: the run's best as it stood then. The curves do not keep the time.
    pub fn best_then(&self, best: &Solution, course: &Course) -> Option<Solution> {
        let Self::Past { moment, .. } = self else { return None };
        let (layout, overlay) = moment.best.clone();
        let mut outcome = Outcome::clone(&best.result);
        outcome.layout = Some(layout).filter(|layout| !layout.placements.is_empty())?;
        outcome.status = Status::default();
        outcome.status.steps = moment.step;
        let sample = course.curves.iter().rfind(|sample| sample.step <= moment.step);
        outcome.status.evaluations = sample.map_or(0, |sample| sample.evaluations);
        Some(Solved::new(
            &best.job,
            Marked { result: Arc::new(outcome), overlay, cuts: Vec::new() },
            best.provenance,
        ))
    }

    /// Whether it is where the algorithm is, or was, and not its best.
    pub fn is_current(&self) -> bool {
        matches!(self, Self::Current(_) | Self::Past { is_current: true, .. })
    }
}

/// By identity, since layouts are large and never change in place.
impl PartialEq for Staged {
    fn eq(&self, other: &Self) -> bool {
        let same_job = match (self, other) {
            (Self::Best(one), Self::Best(other)) => Arc::ptr_eq(one, other),
            (Self::Current(one), Self::Current(other)) => Arc::ptr_eq(one, other),
            _ => true,
        };
        same_job && self.layout().map(std::ptr::from_ref) == other.layout().map(std::ptr::from_ref)
    }
}

/// How good a layout is known to be.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Verdict {
    Optimal,
    OptimalOnGrid,
    Claimed(Claim),
    /// By this share of the bound.
    AboveBound(f64),
}

impl Solution {
    pub fn verdict(&self) -> Verdict {
        let (height, bound) = (self.result.layout.height, self.result.bound.height);
        if self.result.is_optimal() {
            Verdict::Optimal
        } else if self.is_proved_on_grid() {
            Verdict::OptimalOnGrid
        } else if let Some(claim) = self.provenance.claim {
            Verdict::Claimed(claim)
        } else {
            Verdict::AboveBound((height - bound).to_f64() / bound.to_f64())
        }
    }
}
