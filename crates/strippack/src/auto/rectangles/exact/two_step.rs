//! Puts one cap after another to the exact test of [`Schedule`]. A cap that is too small raises the bound above it,
//! and one that is not gives a new incumbent.

use super::schedule::{Schedule, Verdict};
use crate::auto::rectangles::cut_tree::is_guillotine;
use crate::auto::rectangles::effort::Effort;
use crate::auto::rectangles::state::{Method, SearchState};
use crate::auto::rectangles::work;

/// Which of the caps that are still open it tests.
#[derive(Clone, Copy)]
pub(crate) enum Target {
    /// The highest. A proof there shows the incumbent to be optimal.
    BelowIncumbent,
    /// A quarter of the way up from the bound. With less slack a proof is easier, though it only narrows the gap.
    NearBound,
}

struct Test {
    cap: i64,
    schedule: Schedule,
}

pub(crate) struct TwoStepSearch {
    transposed: bool,
    target: Target,
    running: Option<Test>,
    /// Caps from this one up lead to no proof.
    undecidable_from: i64,
}

impl TwoStepSearch {
    pub fn new(transposed: bool, target: Target) -> Self {
        Self { transposed, target, running: None, undecidable_from: i64::MAX }
    }
}

impl Method for TwoStepSearch {
    fn advance(&mut self, state: &mut SearchState, effort: &mut Effort<'_>) {
        let open_caps = state.bound..state.height.min(self.undecidable_from);
        let test = match &mut self.running {
            Some(test) if open_caps.contains(&test.cap) => test,
            // There is no test yet, or its cap has been settled, by itself or by another method.
            _ => {
                let cap = match self.target {
                    Target::BelowIncumbent => open_caps.end - 1,
                    Target::NearBound => open_caps.start + (open_caps.end - open_caps.start) / 4,
                };
                self.running = Some(Test { cap, schedule: Schedule::new(&state.job, cap, self.transposed) });
                effort.spend(work::exact::START);
                return;
            }
        };
        let Some(verdict) = test.schedule.advance(effort) else { return };
        match verdict {
            // The test ignores the guillotine rule. What does not fit without it does not fit with it, but a packing
            // that breaks it shows nothing.
            Verdict::TooSmall => state.bound = test.cap + 1,
            Verdict::Fits(packing) if !state.job.guillotine || is_guillotine(&packing) => {
                state.offer(packing)
            }
            Verdict::Fits(_) | Verdict::Undecided => self.undecidable_from = test.cap,
        }
    }

    fn is_exhausted(&self, state: &SearchState) -> bool {
        self.undecidable_from <= state.bound
    }
}
