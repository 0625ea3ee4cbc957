//! Ruin and recreate under a cap: clears a region that opens on one side of the box, and has the
//! [`beam`](super::beam) refill it. Users see it as "bay repacking".
//!
//! ```text
//!   ┌────┬─────────┬───┐     Under a cap the four sides are alike, so the box is turned until the chosen
//!   │    └┐ region ┌┘  │     one is on top. The pieces that stay drop away from it, which gathers their
//!   │     └────────┘   │     slack in the region.
//!   └──────────────────┘
//! ```
//!
//! The search starts from the incumbent less the pieces that pass the cap. Each move offers the beam the region's
//! pieces and some of the unplaced ones. The objective is the area that stays unplaced, and moves are accepted as in
//! simulated annealing at a constant temperature. When that area reaches nothing, the cap has been met.

use super::beam::{Beam, Demand, MOST_DEMANDS, ValleyRule, Weights};
use super::cap::CapChooser;
use super::effort::{Between, Effort, between};
use super::job::{Job, Kind, Pair, Placed, X, Y, swapped};
use super::skyline::Skyline;
use super::state::{Method, SearchState};
use super::work;

/// Each move copies and sorts the pieces that may move. So of a larger packing only this many do, those at the top.
const MOST_MOVING: usize = 1000;
/// A move offers this many of the unplaced pieces at most, which keeps the beam's task small.
const MOST_OFFERED: usize = 12;
/// About how many pieces a region holds.
const REGION_PIECES: Between = between(8.0, 40.0);
/// The rectangle that is drawn has this share of their area, since each piece that it only touches goes too.
const DRAWN_SHARE: f64 = 0.5;
/// That rectangle's depth over its width.
const REGION_ASPECT: Between = between(0.15, 4.0);
const BEAM_WIDTH: Between = between(1.0, 16.0);
/// In mean areas.
const TEMPERATURE: f64 = 0.01;
/// A piece's bonus varies by this share, or the beam would mostly rebuild what was there.
const NOISE: f64 = 0.3;
/// The moves before the first restart. Each round that fails makes the next half as long again.
const FIRST_ROUND_LENGTH: u64 = 50;

/// Some of the pieces in a box, which may lie any way up.
#[derive(Clone, Default)]
struct PartialPacking {
    box_size: Pair,
    transposed: bool,
    placed: Vec<Placed>,
    /// The kinds of the others.
    unplaced: Vec<u32>,
}

impl PartialPacking {
    fn cap(&self) -> i64 {
        self.box_size[if self.transposed { X } else { Y }]
    }

    /// Brings a random side to the top, a longer one more often.
    fn turn_at_random(&mut self, effort: &mut Effort<'_>) {
        let [width, height] = self.box_size.map(|side| side as f64);
        if effort.random.chance(height / (width + height)) {
            self.box_size = swapped(self.box_size);
            self.transposed = !self.transposed;
            for piece in &mut self.placed {
                *piece = piece.transposed_if(true);
            }
        }
        // A packing upside down is as good as the packing, so this is never undone.
        if effort.random.chance(0.5) {
            for piece in &mut self.placed {
                piece.at[Y] = self.box_size[Y] - piece.end(Y);
            }
        }
    }

    /// Takes out the pieces of a random region at the top, and adds their kinds to `removed`.
    fn clear_region(&mut self, mean_area: f64, removed: &mut Vec<u32>, effort: &mut Effort<'_>) {
        let [box_width, box_height] = self.box_size.map(|side| side as f64);
        let area = DRAWN_SHARE * effort.log_uniform(REGION_PIECES) * mean_area;
        let drawn_depth = libm::sqrt(area * effort.log_uniform(REGION_ASPECT));
        // In a narrow box the region has to go deeper to get its area.
        let depth = drawn_depth.max(area / box_width).min(box_height);
        let middle = (effort.random.share() * box_width) as i64;
        let half_width = (area / depth / 2.0) as i64 + 1;

        let floor = self.box_size[Y] - depth as i64;
        let mut left = middle - half_width;
        let mut right = middle + half_width;
        // From the bottom up, each piece that goes widens the region. So nothing is left hanging over it, and all of
        // it lies above the skyline of what stays.
        self.placed.sort_unstable_by_key(|piece| (piece.at[Y], piece.at[X]));
        self.placed.retain(|piece| {
            let stays = piece.end(Y) <= floor || piece.end(X) <= left || piece.at[X] >= right;
            if !stays {
                left = left.min(piece.at[X]);
                right = right.max(piece.end(X));
                removed.push(piece.kind);
            }
            stays
        });
    }
}

pub(super) struct RegionRepacking {
    beam: Beam,
    caps: CapChooser,
    current: PartialPacking,
    /// The copy that the move under way changes.
    trial: PartialPacking,
    /// The kinds of the pieces that the beam is to place, sorted.
    offered: Vec<u32>,
    is_recreating: bool,
    /// Of the pieces that stay in `trial`.
    skyline: Skyline,
    /// The pieces of a large packing that never move, and their upper edge.
    fixed: Vec<Placed>,
    fixed_skyline: Skyline,
    /// Moves until the search restarts from the incumbent.
    moves_left: u64,
    round_length: u64,
}

impl RegionRepacking {
    pub fn new() -> Self {
        Self {
            beam: Beam::default(),
            caps: CapChooser::new(),
            current: PartialPacking::default(),
            trial: PartialPacking::default(),
            offered: Vec::new(),
            is_recreating: false,
            skyline: Skyline::default(),
            fixed: Vec::new(),
            fixed_skyline: Skyline::default(),
            moves_left: 0,
            round_length: FIRST_ROUND_LENGTH,
        }
    }

    /// Takes the incumbent, less the pieces that pass a new cap.
    fn restart(&mut self, state: &SearchState, effort: &mut Effort<'_>) {
        let cap = self.caps.cap(state);
        let mut placed = state.incumbent.clone();
        effort.spend(work::region::restart(placed.len()));
        placed.sort_unstable_by_key(|piece| (piece.end(Y), piece.at[X]));
        let under_cap = placed.partition_point(|piece| piece.end(Y) <= cap);
        let unplaced = placed.drain(under_cap..).map(|piece| piece.kind).collect();

        self.fixed = placed.drain(..under_cap.saturating_sub(MOST_MOVING)).collect();
        self.fixed_skyline.reset();
        for piece in &self.fixed {
            self.fixed_skyline.cover(piece);
        }
        self.current =
            PartialPacking { box_size: [state.job.width, cap], transposed: false, placed, unplaced };
        self.moves_left = self.round_length;
        self.is_recreating = false;
    }

    /// Makes `trial` the current packing less one region, and fills `offered`. Returns the area of the offered pieces
    /// that were unplaced already.
    fn ruin(&mut self, job: &Job, effort: &mut Effort<'_>) -> f64 {
        self.trial.clone_from(&self.current);
        // Fixed pieces keep the box the right way up, and leave only its top open.
        let all_may_move = self.fixed.is_empty();
        if all_may_move {
            self.trial.turn_at_random(effort);
        }

        self.offered.clear();
        while self.offered.len() < MOST_OFFERED && !self.trial.unplaced.is_empty() {
            let index = effort.random.below(self.trial.unplaced.len());
            self.offered.push(self.trial.unplaced.swap_remove(index));
        }
        let unplaced_area = self.offered.iter().map(|&kind| job.piece_area(kind)).sum();
        self.trial.clear_region(job.mean_area(), &mut self.offered, effort);
        self.offered.sort_unstable();

        if all_may_move {
            self.skyline.compact(&mut self.trial.placed, Y);
        } else {
            self.skyline.segments.clone_from(&self.fixed_skyline.segments);
            for piece in &self.trial.placed {
                self.skyline.cover(piece);
            }
        }
        effort.spend(work::region::ruin(
            self.trial.placed.len(),
            self.offered.len(),
            self.trial.unplaced.len(),
        ));
        unplaced_area
    }

    /// Starts the beam on the offered pieces. `unplaced_area` is what the move has to beat.
    fn start_recreating(&mut self, job: &Job, unplaced_area: f64, effort: &mut Effort<'_>) {
        let mean_area = job.mean_area();
        let weights = Weights::draw(ValleyRule::Narrowest, effort);
        let task = &mut self.beam.task;
        task.demands.clear();
        for copies in self.offered.chunk_by(|a, b| a == b) {
            let id = copies[0];
            let kind = Kind { count: copies.len() as u32, ..job.kinds[id as usize] };
            let kind = kind.transposed_if(self.trial.transposed);
            let bonus = weights.bonus(&kind, mean_area) * (1.0 + NOISE * effort.random.share());
            task.demands.push(Demand { id, kind, bonus });
        }
        task.box_size = self.trial.box_size;
        task.floor.clear();
        task.floor.extend(self.skyline.segments.iter().filter(|segment| segment.x < task.box_size[X]));
        // The acceptance test goes into the task: the beam prunes by it, and whatever it returns has passed.
        task.may_leave_out = unplaced_area + effort.metropolis_threshold(TEMPERATURE * mean_area);
        task.beam_width = effort.log_uniform(BEAM_WIDTH) as usize;
        weights.apply_to(task, mean_area);

        self.is_recreating = task.demands.len() <= MOST_DEMANDS;
        if self.is_recreating {
            self.beam.start(effort);
        }
    }

    /// Makes `trial`, with the pieces that the beam has placed, the current packing.
    fn accept(&mut self, refill: Vec<Placed>, state: &mut SearchState) {
        for piece in &refill {
            let index = self.offered.partition_point(|&kind| kind < piece.kind);
            self.offered.remove(index);
        }
        self.trial.placed.extend(refill);
        self.trial.unplaced.append(&mut self.offered);
        std::mem::swap(&mut self.current, &mut self.trial);

        if self.current.unplaced.is_empty() {
            let mut packing = self.fixed.clone();
            packing
                .extend(self.current.placed.iter().map(|piece| piece.transposed_if(self.current.transposed)));
            state.offer(packing);
            self.caps.succeeded();
        }
    }
}

impl Method for RegionRepacking {
    fn advance(&mut self, state: &mut SearchState, effort: &mut Effort<'_>) {
        if self.current.unplaced.is_empty() || self.current.cap() >= state.height {
            // The cap has been met, by this method or by another.
            self.restart(state, effort);
        } else if self.is_recreating {
            if self.beam.advance(effort) {
                self.is_recreating = false;
                effort.evaluations += self.beam.task.beam_width as u64;
                if let Some(refill) = self.beam.packing() {
                    self.accept(refill, state);
                }
            }
        } else if self.moves_left == 0 {
            // The round has failed. The next has an easier cap, and more time.
            self.caps.failed();
            self.round_length += self.round_length / 2;
            self.restart(state, effort);
        } else {
            self.moves_left -= 1;
            let unplaced_area = self.ruin(&state.job, effort);
            self.start_recreating(&state.job, unplaced_area, effort);
        }
    }
}
