//! Large neighbourhood search for a long packing: solves a few of its bands as a subproblem.
//!
//! A *band* is a stretch of the strip, from side to side, that no piece crosses into or out of. Bands can be stacked
//! in any order, and that keeps the guillotine rule. So wasteful ones from all over the packing can be brought
//! together and packed anew, and whatever they lose in height the whole packing loses too.

use std::ops::Range;

use super::effort::{Between, Effort, between};
use super::job::{Placed, Y, area_of, height_of};
use super::state::{Method, SearchState};
use super::subproblem::Subproblem;
use super::work;

/// It takes bands until it has about so many pieces: a size that the other methods solve well.
const WANTED_PIECES: Between = between(20.0, 150.0);
/// It takes at least this many bands, so that pieces can change from one to another.
const FEWEST_BANDS: usize = 2;
/// But it never takes a band that would bring it past this many pieces.
const MOST_PIECES: usize = 1500;
/// The subproblem's work at first: a turn for ten pieces.
const BUDGET_PER_PIECE: u64 = 100_000;
/// After this many failures the budget has doubled, after twice as many tripled, and so on.
const FAILURES_TO_DOUBLE: u64 = 4;
/// For each piece of the whole job, so that taking a huge packing apart stays a small share of the work.
const LEAST_BUDGET_PER_JOB_PIECE: u64 = 500;

struct Band {
    /// Its pieces in the packing, once that is sorted from the bottom up.
    pieces: Range<usize>,
    bottom: i64,
    depth: i64,
    /// Random, and the higher the more the band wastes.
    priority: f64,
}

/// Bands, one on top of another.
#[derive(Default)]
struct Stack {
    packing: Vec<Placed>,
    height: i64,
    bands: usize,
}

impl Stack {
    fn add(&mut self, band: Band, sorted: &[Placed]) {
        let lift = self.height - band.bottom;
        self.packing.extend(sorted[band.pieces].iter().map(|piece| piece.lifted(lift)));
        self.height += band.depth;
        self.bands += 1;
    }
}

struct Attempt {
    /// The pieces of the chosen bands.
    subproblem: Subproblem,
    budget: u64,
    /// The other bands, stacked.
    kept: Vec<Placed>,
    /// Of the incumbent that they came from.
    old_height: i64,
}

#[derive(Default)]
pub(super) struct BandRepacking {
    running: Option<Attempt>,
    /// The height of an incumbent that could not be parted into chosen and kept bands.
    indivisible_height: Option<i64>,
    failures: u64,
}

impl BandRepacking {
    fn start(&mut self, state: &SearchState, effort: &mut Effort<'_>) {
        let mut sorted = state.incumbent.clone();
        sorted.sort_by_key(|piece| piece.at[Y]);
        effort.spend(work::bands::split(sorted.len()));
        let mut bands = find_bands(&sorted, state.job.width, effort);
        bands.sort_by(|a, b| b.priority.total_cmp(&a.priority));

        let wanted = effort.log_uniform(WANTED_PIECES) as usize;
        let mut chosen = Stack::default();
        let mut kept = Stack::default();
        for band in bands {
            let wants_more = chosen.packing.len() < wanted || chosen.bands < FEWEST_BANDS;
            if wants_more && chosen.packing.len() + band.pieces.len() <= MOST_PIECES {
                chosen.add(band, &sorted);
            } else {
                kept.add(band, &sorted);
            }
        }
        if chosen.bands == 0 || kept.bands == 0 {
            // The subproblem would be nothing, or the whole job. This method rests until the incumbent changes.
            self.indivisible_height = Some(state.height);
            return;
        }

        let first_budget = BUDGET_PER_PIECE * chosen.packing.len() as u64;
        let budget = first_budget * (FAILURES_TO_DOUBLE + self.failures) / FAILURES_TO_DOUBLE;
        self.running = Some(Attempt {
            subproblem: Subproblem::from_packing(&state.job, chosen.packing),
            budget: budget.max(LEAST_BUDGET_PER_JOB_PIECE * sorted.len() as u64),
            kept: kept.packing,
            old_height: state.height,
        });
    }

    /// Puts the subproblem's packing on top of the bands that were kept.
    fn finish(&mut self, attempt: Attempt, state: &mut SearchState, effort: &mut Effort<'_>) {
        let mut packing = attempt.kept;
        let floor = height_of(&packing);
        // It is judged against the packing that it started from, which another method may have beaten since.
        if floor + attempt.subproblem.height() >= attempt.old_height {
            self.failures += 1;
        }
        packing.extend(attempt.subproblem.packing_on(floor));
        effort.spend(work::ASSEMBLE_PIECE * packing.len());
        state.offer(packing);
    }
}

impl Method for BandRepacking {
    fn advance(&mut self, state: &mut SearchState, effort: &mut Effort<'_>) {
        let Some(mut attempt) = self.running.take() else {
            self.start(state, effort);
            return;
        };
        if attempt.subproblem.advance(attempt.budget, effort) {
            self.finish(attempt, state, effort);
        } else {
            self.running = Some(attempt);
        }
    }

    fn is_exhausted(&self, state: &SearchState) -> bool {
        self.running.is_none() && self.indivisible_height == Some(state.height)
    }
}

/// Sweeps up a packing that is sorted by the pieces' bottom edges.
fn find_bands(sorted: &[Placed], strip_width: i64, effort: &mut Effort<'_>) -> Vec<Band> {
    let mut bands = Vec::new();
    let mut first = 0;
    let mut top = 0;
    let mut used_area = 0.0;
    for (index, piece) in sorted.iter().enumerate() {
        top = top.max(piece.end(Y));
        used_area += area_of(piece.size);
        // A band ends where the next piece starts above all that came before.
        if sorted.get(index + 1).is_some_and(|next| next.at[Y] < top) {
            continue;
        }
        let bottom = sorted[first].at[Y];
        let depth = top - bottom;
        let waste = area_of([strip_width, depth]) - used_area;
        // Tight bands keep a chance, since they may hold the pieces that a wasteful one needs.
        let priority = (1.0 + libm::sqrt(waste.max(0.0))) * effort.random.share();
        bands.push(Band { pieces: first..index + 1, bottom, depth, priority });
        first = index + 1;
        used_area = 0.0;
    }
    bands
}
