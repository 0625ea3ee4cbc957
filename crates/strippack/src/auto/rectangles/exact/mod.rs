//! Exhaustive searches for small jobs. They alone raise the bound.

mod cores;
mod schedule;
mod stacking;
mod subsets;

pub(super) use cores::Cores;
use schedule::{Schedule, Verdict};
pub(super) use subsets::Subsets;

use super::board::{Board, Effort, Method};
use super::tree::is_guillotine;

/// Sets of pieces are 64 bits.
pub(super) const MOST_PIECES: usize = 63;

/// Tries to prove that no packing is as low as some cap.
pub(super) struct Proof {
    /// Either axis can be far quicker than the other, and there is no telling which.
    transposed: bool,
    /// Attack a cap near the bound, which is easier, and not the one just below the best height.
    is_modest: bool,
    running: Option<(i64, Schedule)>,
    /// Caps from this one up lead to no proof.
    hopeless: i64,
}

impl Proof {
    pub fn new(transposed: bool, is_modest: bool) -> Self {
        Self { transposed, is_modest, running: None, hopeless: i64::MAX }
    }
}

impl Method for Proof {
    fn work(&mut self, board: &mut Board, effort: &mut Effort<'_>) {
        let open = board.bound..board.height.min(self.hopeless);
        let Some((cap, schedule)) = self.running.as_mut().filter(|(cap, _)| open.contains(cap)) else {
            let cap = if self.is_modest { open.start + (open.end - open.start) / 4 } else { open.end - 1 };
            self.running = Some((cap, Schedule::new(&board.job, cap, self.transposed)));
            return effort.spend(20_000);
        };
        match schedule.advance(effort) {
            None => {}
            Some(Verdict::TooSmall) => board.bound = *cap + 1,
            Some(Verdict::Fits(tiles)) if !board.job.guillotine || is_guillotine(&tiles) => {
                board.offer(tiles)
            }
            Some(Verdict::Fits(_) | Verdict::Undecided) => self.hopeless = *cap,
        }
    }

    fn is_exhausted(&self, board: &Board) -> bool {
        self.hopeless <= board.bound
    }
}
