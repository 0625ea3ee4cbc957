//! Proves the incumbent optimal by a relaxation: if the bulkiest pieces alone do not fit lower, all pieces do not.
//!
//! Slivers that fit almost anywhere multiply the cases of a full search, and seldom decide it. So this search starts
//! from a *core* of one kind, and adds the next bulkiest for as long as the core fits.

use std::cmp::Reverse;

use super::schedule::{Schedule, Verdict};
use crate::auto::rectangles::effort::Effort;
use crate::auto::rectangles::job::{Job, Y};
use crate::auto::rectangles::state::{Method, SearchState};
use crate::auto::rectangles::work;

pub(crate) struct CoreSearch {
    transposed: bool,
    /// Just below the incumbent.
    cap: i64,
    /// The number of kinds in the core that is tested now or next. All smaller cores may fit.
    core_kinds: usize,
    running: Option<Schedule>,
}

impl CoreSearch {
    pub fn new(transposed: bool) -> Self {
        Self { transposed, cap: i64::MAX, core_kinds: 1, running: None }
    }

    fn core(&self, job: &Job) -> Job {
        // Bulky here means taking much of the schedule's capacity.
        let mut kinds = job.kinds.clone();
        kinds.sort_by_key(|kind| Reverse(kind.transposed_if(self.transposed).least(Y)));
        kinds.truncate(self.core_kinds);
        Job::new(job.width, kinds, job.guillotine)
    }
}

impl Method for CoreSearch {
    fn advance(&mut self, state: &mut SearchState, effort: &mut Effort<'_>) {
        if self.cap >= state.height {
            // There is a new incumbent. A core that fitted under the old cap may not fit under the new one.
            *self = Self { cap: state.height - 1, ..Self::new(self.transposed) };
        }
        let Some(schedule) = &mut self.running else {
            self.running = Some(Schedule::new(&self.core(&state.job), self.cap, self.transposed));
            effort.spend(work::exact::START);
            return;
        };
        let Some(verdict) = schedule.advance(effort) else { return };
        match verdict {
            Verdict::TooSmall => state.bound = self.cap + 1,
            Verdict::Fits(_) | Verdict::Undecided => {
                self.core_kinds += 1;
                self.running = None;
            }
        }
    }

    /// The whole job is left to the full search.
    fn is_exhausted(&self, state: &SearchState) -> bool {
        self.cap < state.height && self.core_kinds >= state.job.kinds.len()
    }
}
