//! What the methods of a portfolio share, and what each of them implements.

use super::effort::Effort;
use super::job::{Job, Placed, height_of};

/// One job, and what is known about it.
pub(super) struct SearchState {
    pub job: Job,
    /// The lowest packing so far. It always holds every piece.
    pub incumbent: Vec<Placed>,
    /// Of the incumbent.
    pub height: i64,
    /// No packing is lower or, for a subproblem, none lower is wanted.
    pub bound: i64,
}

impl SearchState {
    pub fn new(job: Job, incumbent: Vec<Placed>, bound: i64) -> Self {
        Self { job, height: height_of(&incumbent), incumbent, bound }
    }

    /// Makes a packing of every piece the incumbent, if it is lower.
    pub fn offer(&mut self, packing: Vec<Placed>) {
        debug_assert_eq!(packing.len(), self.job.pieces);
        let height = height_of(&packing);
        if height < self.height {
            self.incumbent = packing;
            self.height = height;
        }
    }

    /// Draws whether to *transpose* the box this time: to exchange x and y, and so fill it from its side.
    pub fn draw_transposed(&self, effort: &mut Effort<'_>) -> bool {
        // Skyline methods do best along the longer way, so the wider the strip, the likelier.
        let width = self.job.width as f64;
        effort.random.chance(width / (width + 2.0 * self.height as f64))
    }

    pub fn is_solved(&self) -> bool {
        self.height <= self.bound
    }
}

/// One way to look for a lower packing or a higher bound.
///
/// A method never loops until it is done. It keeps its place between calls, in which another method may have
/// changed the incumbent and the bound.
pub(super) trait Method: Send {
    /// Does a little work, and books it. The state is not solved.
    fn advance(&mut self, state: &mut SearchState, effort: &mut Effort<'_>);

    /// It has nothing left to try, at least until the state changes.
    fn is_exhausted(&self, _: &SearchState) -> bool {
        false
    }
}
