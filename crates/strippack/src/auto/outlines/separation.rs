//! One attempt to get rid of all overlaps in a strip of a set length, by guided local search.
//!
//! In each *round*, every piece that overlaps moves to where its weighted penalty is least. That alone soon ends in a
//! local minimum. So after each round the pairs that still overlap gain weight, until it is cheaper for one of the two
//! to go and overlap something else. Progress is judged by the penalty without weights.

use super::geometry::PlacedPart;
use super::layout::WorkingLayout;
use super::mover::Mover;
use super::prepared::PreparedPart;
use crate::solver::Random;

/// A penalty counts as progress if it is below this share of the last, so that creeping does not keep an attempt alive.
const PROGRESS: f64 = 0.98;

/// How long an attempt goes on without progress.
#[derive(Clone, Copy)]
pub(super) struct Patience {
    /// Rounds before it goes back to its layout of least penalty.
    pub rounds: u32,
    /// How often in a row it does so in vain before it gives up.
    pub strikes: u32,
}

pub(super) enum Verdict {
    /// No overlap is left.
    Separated,
    /// The working layout has been put back to the one with this penalty, the least that was reached.
    Stuck { penalty: f64 },
}

pub(super) struct Separation {
    patience: Patience,
    /// The pieces that have yet to move in this round.
    queue: Vec<usize>,
    /// The layout of least penalty so far.
    best: Vec<PlacedPart>,
    least_penalty: f64,
    /// What that was when the search last went back.
    least_at_last_return: f64,
    idle_rounds: u32,
    strikes: u32,
    rounds: u64,
}

impl Separation {
    pub fn new(patience: Patience) -> Self {
        Self {
            patience,
            queue: Vec::new(),
            best: Vec::new(),
            least_penalty: f64::MAX,
            least_at_last_return: f64::MAX,
            idle_rounds: 0,
            strikes: 0,
            rounds: 0,
        }
    }

    pub fn rounds(&self) -> u64 {
        self.rounds
    }

    /// Does one small thing: refreshes a piece's penalties, moves a piece, or ends a round.
    pub fn advance(
        &mut self,
        layout: &mut WorkingLayout,
        mover: &mut Mover,
        parts: &[PreparedPart],
        random: &mut Random,
    ) -> Option<Verdict> {
        if layout.refresh_one() {
            return None;
        }
        let Some(index) = self.queue.pop() else { return self.end_round(layout, random) };
        // An earlier move of this round may have freed it already.
        if layout.penalty_of(index) > 0.0 {
            let part = &parts[layout.pieces()[index].rotated.part];
            mover.improve(layout, index, part, random);
        }
        None
    }

    fn end_round(&mut self, layout: &mut WorkingLayout, random: &mut Random) -> Option<Verdict> {
        self.queue.extend(layout.overlapping());
        if self.queue.is_empty() {
            return Some(Verdict::Separated);
        }
        random.shuffle(&mut self.queue);

        let penalty: f64 = self.queue.iter().map(|&index| layout.penalty_of(index)).sum();
        if penalty < PROGRESS * self.least_penalty {
            self.idle_rounds = 0;
        } else {
            self.idle_rounds += 1;
        }
        if penalty < self.least_penalty {
            self.least_penalty = penalty;
            layout.pieces().clone_into(&mut self.best);
        }
        // Before the first round no piece has had a chance to move, so no overlap has proved stubborn.
        if self.rounds > 0 {
            layout.update_weights();
        }
        self.rounds += 1;

        if self.idle_rounds >= self.patience.rounds {
            self.return_to_best(layout);
        }
        if self.strikes >= self.patience.strikes {
            return Some(Verdict::Stuck { penalty: self.least_penalty });
        }
        None
    }

    /// The weights stay as they are, so the search takes another way from there.
    fn return_to_best(&mut self, layout: &mut WorkingLayout) {
        if self.least_penalty < PROGRESS * self.least_at_last_return {
            self.strikes = 0;
        } else {
            self.strikes += 1;
        }
        self.least_at_last_return = self.least_penalty;
        self.idle_rounds = 0;
        layout.put_all(&self.best);
        self.queue.clear();
    }
}
