//! Proves a height optimal from the bulkiest pieces alone. If those do not fit lower, all pieces do not.
//!
//! Slivers that fit almost anywhere multiply the cases of a full search, and seldom decide it.

use std::cmp::Reverse;

use super::super::board::{Board, Effort, Method};
use super::super::job::{Job, Y};
use super::schedule::{Schedule, Verdict};

pub(in super::super) struct Cores {
    transposed: bool,
    cap: i64,
    /// This many of the bulkiest kinds may fit under the cap.
    fitting: usize,
    /// With one kind more.
    running: Option<Schedule>,
}

impl Cores {
    pub fn new(transposed: bool) -> Self {
        Self { transposed, cap: i64::MAX, fitting: 0, running: None }
    }

    fn next_core(&self, job: &Job) -> Job {
        let mut kinds = job.kinds.clone();
        kinds.sort_by_key(|kind| Reverse(kind.transposed_if(self.transposed).least(Y)));
        kinds.truncate(self.fitting + 1);
        Job::new(job.width, kinds, job.guillotine)
    }
}

impl Method for Cores {
    fn work(&mut self, board: &mut Board, effort: &mut Effort<'_>) {
        if self.cap >= board.height {
            *self = Self { cap: board.height - 1, ..Self::new(self.transposed) };
        }
        let Some(schedule) = &mut self.running else {
            self.running = Some(Schedule::new(&self.next_core(&board.job), self.cap, self.transposed));
            return effort.spend(20_000);
        };
        match schedule.advance(effort) {
            None => {}
            Some(Verdict::TooSmall) => board.bound = self.cap + 1,
            Some(Verdict::Fits(_) | Verdict::Undecided) => {
                (self.fitting, self.running) = (self.fitting + 1, None)
            }
        }
    }

    /// The whole job is left to the full search.
    fn is_exhausted(&self, board: &Board) -> bool {
        self.cap < board.height && self.fitting + 1 >= board.job.kinds.len()
    }
}
