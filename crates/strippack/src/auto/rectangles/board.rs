//! What the methods share: the best packing, the bound, and the account of their work.

use super::job::{Job, Tile, height_of};
use crate::solver::Random;

/// One job, and what is known about it.
pub(super) struct Board {
    pub job: Job,
    pub tiles: Vec<Tile>,
    pub height: i64,
    /// No packing is lower or, for a part of a job, none lower is wanted.
    pub bound: i64,
}

impl Board {
    pub fn new(job: Job, tiles: Vec<Tile>, bound: i64) -> Self {
        Self { job, height: height_of(&tiles), tiles, bound }
    }

    /// Keeps a packing of every piece if it is the lowest so far.
    pub fn offer(&mut self, tiles: Vec<Tile>) {
        debug_assert_eq!(tiles.len(), self.job.pieces);
        let height = height_of(&tiles);
        if height < self.height {
            (self.tiles, self.height) = (tiles, height);
        }
    }

    /// Whether to fill the box from its side this time. Skyline methods do best along the longer way.
    pub fn draw_transposed(&self, effort: &mut Effort<'_>) -> bool {
        let width = self.job.width as f64;
        effort.random.chance(width / (width + 2.0 * self.height as f64))
    }

    pub fn is_solved(&self) -> bool {
        self.height <= self.bound
    }
}

/// The allowance of one turn. Work is counted, never timed, so that a run replays.
pub(super) struct Effort<'a> {
    pub random: &'a mut Random,
    /// Roughly in nanoseconds.
    pub spent: u64,
    pub allowed: u64,
    /// Packings tried, whether to the end or not.
    pub attempts: u64,
}

impl Effort<'_> {
    pub fn spend(&mut self, work: usize) {
        self.spent += work as u64;
    }

    pub fn remains(&self) -> bool {
        self.spent < self.allowed
    }

    pub fn between(&mut self, least: f64, most: f64) -> f64 {
        least + (most - least) * self.random.share()
    }

    /// A number between the two whose logarithm is uniform.
    pub fn scale_between(&mut self, least: f64, most: f64) -> f64 {
        least * libm::pow(most / least, self.random.share())
    }

    /// By how much a move may be worse and yet pass the Metropolis rule. Knowing it beforehand lets a
    /// method abandon a bad move early.
    pub fn leeway(&mut self, temperature: f64) -> f64 {
        -temperature * libm::log(1.0 - self.random.share())
    }
}

/// One way to look for a lower packing.
pub(super) trait Method: Send {
    /// Does a little work, and books it. The board is not solved.
    fn work(&mut self, board: &mut Board, effort: &mut Effort<'_>);

    /// It has nothing left to try.
    fn is_exhausted(&self, _: &Board) -> bool {
        false
    }
}

const LONGEST_STRIDE: f64 = 0.25;
const SHORTEST_STRIDE: f64 = 0.01;
const STRIDE_GROWTH: f64 = 1.5;

/// Chooses the *cap*: the height under which a method tries to fit every piece.
///
/// One grid unit is too short a stride at the start and with decimal sizes, so the stride grows with each
/// success and shrinks with each failure.
pub(super) struct Aim {
    /// Of the distance from the best height to the bound.
    share: f64,
}

impl Aim {
    pub fn new() -> Self {
        Self { share: LONGEST_STRIDE / 2.0 }
    }

    pub fn cap(&self, board: &Board) -> i64 {
        board.height - (((board.height - board.bound) as f64 * self.share) as i64).max(1)
    }

    pub fn hit(&mut self) {
        self.share = (self.share * STRIDE_GROWTH).min(LONGEST_STRIDE);
    }

    pub fn missed(&mut self) {
        self.share = (self.share / 2.0).max(SHORTEST_STRIDE);
    }
}
