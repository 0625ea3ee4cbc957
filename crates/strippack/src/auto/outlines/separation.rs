//! One attempt to get rid of all overlaps in a strip of a set length, by guided local search.

use super::form::Pattern;
use super::mover::Mover;
use super::pile::{Piece, Pile};
use crate::solver::Random;

/// How long an attempt goes on without progress.
#[derive(Clone, Copy)]
pub(super) struct Patience {
    /// Rounds before it goes back to its least overlap.
    pub rounds: u32,
    /// How often it does so in vain.
    pub strikes: u32,
}

pub(super) enum Verdict {
    Clear,
    /// With the least cost that it reached. The pile is put back to that layout.
    Stuck(f64),
}

pub(super) struct Separation {
    patience: Patience,
    /// The pieces that have yet to move in this round.
    queue: Vec<usize>,
    least: Vec<Piece>,
    least_cost: f64,
    cost_at_strike: f64,
    idle_rounds: u32,
    strikes: u32,
    pub rounds: u64,
}

impl Separation {
    pub fn new(patience: Patience) -> Self {
        let (queue, least) = (Vec::new(), Vec::new());
        Self {
            patience,
            queue,
            least,
            least_cost: f64::MAX,
            cost_at_strike: f64::MAX,
            idle_rounds: 0,
            strikes: 0,
            rounds: 0,
        }
    }

    /// Does one small thing: checks a piece, moves one, or ends a round.
    pub fn advance(
        &mut self,
        pile: &mut Pile,
        mover: &mut Mover,
        patterns: &[Pattern],
        random: &mut Random,
    ) -> Option<Verdict> {
        if pile.check_one() {
            return None;
        }
        match self.queue.pop() {
            Some(index) if pile.cost_of(index) > 0.0 => {
                mover.improve(pile, index, &patterns[pile.pieces()[index].form.part], random);
                None
            }
            Some(_) => None,
            None => self.end_round(pile, random),
        }
    }

    fn end_round(&mut self, pile: &mut Pile, random: &mut Random) -> Option<Verdict> {
        self.queue.extend(pile.overlapping());
        if self.queue.is_empty() {
            return Some(Verdict::Clear);
        }
        random.shuffle(&mut self.queue);
        let cost: f64 = self.queue.iter().map(|&index| pile.cost_of(index)).sum();
        let is_progress = |cost: f64, before: f64| cost < 0.98 * before;
        self.idle_rounds = if is_progress(cost, self.least_cost) { 0 } else { self.idle_rounds + 1 };
        if cost < self.least_cost {
            self.least_cost = cost;
            pile.pieces().clone_into(&mut self.least);
        }
        if self.rounds > 0 {
            pile.reweigh();
        }
        self.rounds += 1;
        if self.idle_rounds >= self.patience.rounds {
            self.strikes =
                if is_progress(self.least_cost, self.cost_at_strike) { 0 } else { self.strikes + 1 };
            (self.idle_rounds, self.cost_at_strike) = (0, self.least_cost);
            pile.put_all(&self.least);
            self.queue.clear();
        }
        (self.strikes >= self.patience.strikes).then_some(Verdict::Stuck(self.least_cost))
    }
}
