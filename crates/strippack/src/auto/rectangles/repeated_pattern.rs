//! Decomposition for sizes in large quantities: packs a fraction of the job well, and repeats that.
//!
//! For `n` repeats, the *pattern* has one `n`-th of each kind, rounded down. The *remainder* has the pieces that the
//! rounding leaves, and goes on top. Both are subproblems. Each round tries another `n`.

use super::effort::Effort;
use super::job::{Job, area_of};
use super::state::{Method, SearchState};
use super::subproblem::Subproblem;
use super::work;

/// A small pattern has few ways to fit together, and a large one is hard to solve.
const IDEAL_PIECES: f64 = 24.0;
const MOST_PIECES: usize = 400;
/// The remainder must have less than this share of the job's area.
const MOST_REMAINDER: f64 = 0.5;
/// A remainder of a tenth counts as much against a choice as a pattern that is e times too large or too small.
const REMAINDER_WEIGHT: f64 = 10.0;
/// Every number of repeats up to this one is rated, and after it about one in each 0.2%.
const DENSELY_RATED: u32 = 500;
/// How many of the best numbers of repeats take turns.
const CHOICES: usize = 8;
/// The pattern's work at first: about five turns. It doubles whenever all choices have had a round.
const FIRST_BUDGET: u64 = 5_000_000;
const MOST_DOUBLINGS: usize = 20;

struct Choice {
    repeats: u32,
    /// The lower, the more promising.
    rating: f64,
}

impl Choice {
    /// `None` if the pattern or the remainder would be too large.
    fn rate(job: &Job, repeats: u32) -> Option<Self> {
        let mut pattern_pieces = 0;
        let mut remainder_area = 0.0;
        for kind in &job.kinds {
            pattern_pieces += (kind.count / repeats) as usize;
            remainder_area += f64::from(kind.count % repeats) * area_of(kind.size);
        }
        let remainder = remainder_area / job.area as f64;
        if pattern_pieces > MOST_PIECES || remainder >= MOST_REMAINDER {
            return None;
        }
        let distance_from_ideal = libm::fabs(libm::log(pattern_pieces as f64 / IDEAL_PIECES));
        Some(Self { repeats, rating: REMAINDER_WEIGHT * remainder + distance_from_ideal })
    }
}

struct Round {
    repeats: u32,
    pattern: Subproblem,
    remainder: Option<Subproblem>,
}

impl Round {
    fn new(job: &Job, repeats: u32) -> Self {
        let pattern = Subproblem::from_counts(job, job.kinds.iter().map(|kind| kind.count / repeats), 0);
        let left_over = job.kinds.iter().map(|kind| kind.count % repeats);
        let has_remainder = left_over.clone().any(|count| count > 0);
        let remainder = has_remainder.then(|| Subproblem::from_counts(job, left_over, 0));
        Self { repeats, pattern, remainder }
    }

    /// Works for one turn, and says whether both subproblems are done.
    fn advance(&mut self, budget: u64, effort: &mut Effort<'_>) -> bool {
        // The pattern comes first, as its waste is repeated. Unless it is solved it takes its turn even when it is past
        // its budget, and the remainder gets only what is left of that turn.
        if !self.pattern.advance(budget, effort) {
            return false;
        }
        match &mut self.remainder {
            Some(remainder) => remainder.advance(budget / 2, effort),
            None => true,
        }
    }

    fn offer_to(&self, state: &mut SearchState, effort: &mut Effort<'_>) {
        let repeats = i64::from(self.repeats);
        let top_of_patterns = repeats * self.pattern.height();
        let height = top_of_patterns + self.remainder.as_ref().map_or(0, Subproblem::height);
        if height >= state.height {
            // The whole packing may be huge, so it is put together only to be kept.
            return;
        }
        let mut packing = Vec::with_capacity(state.job.pieces);
        for copy in 0..repeats {
            packing.extend(self.pattern.packing_on(copy * self.pattern.height()));
        }
        if let Some(remainder) = &self.remainder {
            packing.extend(remainder.packing_on(top_of_patterns));
        }
        effort.spend(work::ASSEMBLE_PIECE * packing.len());
        state.offer(packing);
    }
}

pub(super) struct RepeatedPattern {
    /// The most promising first.
    choices: Vec<Choice>,
    finished_rounds: usize,
    running: Option<Round>,
}

impl RepeatedPattern {
    /// `None` if no pattern would cover half of the job.
    pub fn new(job: &Job) -> Option<Self> {
        if job.kinds.len() > MOST_PIECES {
            return None;
        }
        let largest_count = job.kinds.iter().map(|kind| kind.count).max()?;
        let mut choices = Vec::new();
        let mut repeats = 2;
        while repeats <= largest_count {
            if let Some(choice) = Choice::rate(job, repeats) {
                choices.push(choice);
            }
            repeats += 1 + repeats / DENSELY_RATED;
        }
        if choices.is_empty() {
            return None;
        }
        choices.sort_by(|a, b| a.rating.total_cmp(&b.rating));
        choices.truncate(CHOICES);
        Some(Self { choices, finished_rounds: 0, running: None })
    }
}

impl Method for RepeatedPattern {
    fn advance(&mut self, state: &mut SearchState, effort: &mut Effort<'_>) {
        let Some(round) = &mut self.running else {
            let choice = &self.choices[self.finished_rounds % self.choices.len()];
            self.running = Some(Round::new(&state.job, choice.repeats));
            effort.spend(work::pattern::start_round(state.job.pieces));
            return;
        };
        let doublings = (self.finished_rounds / self.choices.len()).min(MOST_DOUBLINGS);
        if round.advance(FIRST_BUDGET << doublings, effort) {
            round.offer_to(state, effort);
            self.running = None;
            self.finished_rounds += 1;
        }
    }
}
