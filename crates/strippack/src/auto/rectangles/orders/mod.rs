//! Simulated annealing on the order in which a skyline heuristic prefers the pieces.
//!
//! The [`decoder`] turns an order into a packing under a cap, and a move swaps two places in the order. The objective
//! is the waste of a full box, which is its slack plus the area left out. So it falls as more is placed, where the
//! height of a packing without a cap would seldom change at all.
//!
//! The search goes in rounds, each at one temperature. Many short, cool rounds from varied sorts and rules do better
//! than one long, hot one.

mod decoder;
mod rank_set;

use decoder::{Decoded, Decoder, FitRule, OrientedPiece};

use super::cap::CapChooser;
use super::effort::{Between, Effort, between};
use super::job::Job;
use super::state::{Method, SearchState};
use super::work;

/// A swap is too quick to be worth a call of its own.
const SWAPS_PER_CALL: u64 = 16;
/// In mean areas.
const TEMPERATURE: Between = between(0.004, 0.06);
/// The swaps without a gain that end a round, as a share of the square of the order's length.
const PATIENCE: Between = between(0.15, 1.5);
/// Past this length the patience grows only in proportion, or a round would never end.
const LONGEST_SQUARED: u64 = 100;

/// `None` for a job with too many pieces.
pub(super) fn search(job: &Job) -> Option<Box<dyn Method>> {
    let length: usize = job.kinds.iter().map(|kind| kind.count as usize * kind.orientations().count()).sum();
    // The decoder is compiled for each size of its bit sets, so that their loops unroll.
    Some(match length.div_ceil(u64::BITS as usize) {
        ..=1 => Box::new(OrderAnnealing::<1>::new()),
        2 => Box::new(OrderAnnealing::<2>::new()),
        3..=4 => Box::new(OrderAnnealing::<4>::new()),
        5..=8 => Box::new(OrderAnnealing::<8>::new()),
        9..=16 => Box::new(OrderAnnealing::<16>::new()),
        _ => return None,
    })
}

struct OrderAnnealing<const WORDS: usize> {
    caps: CapChooser,
    round: Option<Round<WORDS>>,
}

impl<const WORDS: usize> OrderAnnealing<WORDS> {
    fn new() -> Self {
        Self { caps: CapChooser::new(), round: None }
    }
}

impl<const WORDS: usize> Method for OrderAnnealing<WORDS> {
    fn advance(&mut self, state: &mut SearchState, effort: &mut Effort<'_>) {
        let Some(round) = &mut self.round else {
            self.round = Some(Round::new(state, effort));
            return;
        };
        if round.cap >= state.height {
            // The cap has been met, here or elsewhere. The order is a good start for the next.
            round.set_cap(self.caps.cap(state), &state.job);
        }
        for _ in 0..SWAPS_PER_CALL {
            let Decoded::Incomplete { waste } = round.current else { break };
            round.try_swap(waste, effort);
        }
        effort.spend(work::orders::swaps(round.decoder.take_gaps_filled(), WORDS));

        if let Decoded::Complete = round.current {
            state.offer(round.decoder.packing().map(|piece| piece.transposed_if(round.transposed)).collect());
            self.caps.succeeded();
        } else if round.idle_swaps > round.patience {
            self.round = None;
            self.caps.failed();
        }
    }
}

struct Round<const WORDS: usize> {
    decoder: Decoder<WORDS>,
    transposed: bool,
    cap: i64,
    /// What the current order gives.
    current: Decoded,
    least_waste: f64,
    temperature: f64,
    /// Since `least_waste` last fell. The round ends when they pass the patience.
    idle_swaps: u64,
    patience: u64,
}

impl<const WORDS: usize> Round<WORDS> {
    /// It has no cap yet, and so nothing is decoded.
    fn new(state: &SearchState, effort: &mut Effort<'_>) -> Self {
        let transposed = state.draw_transposed(effort);
        let orientations = decoder::orientations(&state.job, transposed);
        let order = draw_sorted_order(&orientations, effort);
        let rule = if effort.random.chance(0.5) { FitRule::WidthThenWall } else { FitRule::WidthOrWall };
        let temperature = state.job.mean_area() * effort.log_uniform(TEMPERATURE);
        let length = order.len() as u64;
        let patience = effort.log_uniform(PATIENCE) * (length * length.min(LONGEST_SQUARED)) as f64;
        effort.spend(work::orders::start_round(order.len()));
        Self {
            decoder: Decoder::new(orientations, order, rule),
            transposed,
            cap: i64::MAX,
            current: Decoded::Incomplete { waste: 0.0 },
            least_waste: 0.0,
            temperature,
            idle_swaps: 0,
            patience: patience as u64,
        }
    }

    fn set_cap(&mut self, cap: i64, job: &Job) {
        self.cap = cap;
        self.current = self.decoder.decode(job.box_size(cap, self.transposed));
        self.least_waste = match self.current {
            Decoded::Incomplete { waste } => waste,
            Decoded::Complete => 0.0,
        };
        self.idle_swaps = 0;
    }

    /// One move of the annealing, from an order with this waste.
    fn try_swap(&mut self, waste: f64, effort: &mut Effort<'_>) {
        let (one, other) = effort.random.pair(self.decoder.length());
        self.idle_swaps += 1;
        if self.decoder.size_at(one) == self.decoder.size_at(other) {
            // Swapping equal sizes would give the same packing.
            return;
        }
        effort.evaluations += 1;
        let most_waste = waste + effort.metropolis_threshold(self.temperature);
        if let Some(changed) = self.decoder.try_swap(one.min(other), one.max(other), most_waste) {
            self.current = changed;
        }
        if let Decoded::Incomplete { waste } = self.current
            && waste < self.least_waste
        {
            self.least_waste = waste;
            self.idle_swaps = 0;
        }
    }
}

/// Sorts by a random blend of width and height, the largest first. The usual sorts are among the blends: by width, by
/// height, by perimeter and, on logarithms, by area.
fn draw_sorted_order(orientations: &[OrientedPiece], effort: &mut Effort<'_>) -> Vec<u32> {
    let width_share = effort.random.share();
    let is_linear = effort.random.chance(0.5);
    let key = |orientation: &OrientedPiece| {
        let [width, height] =
            orientation.size.map(|side| if is_linear { side as f64 } else { libm::log(side as f64) });
        width_share * width + (1.0 - width_share) * height
    };
    let keys: Vec<f64> = orientations.iter().map(key).collect();
    let mut order: Vec<u32> = (0..keys.len() as u32).collect();
    order.sort_by(|&a, &b| keys[b as usize].total_cmp(&keys[a as usize]));
    order
}
