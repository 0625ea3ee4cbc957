//! Decomposition for a few large pieces among many small ones.
//!
//! The large pieces decide the height, and the small ones fit almost anywhere. So the large ones are packed alone, as
//! a subproblem, and a greedy [`beam`](super::beam) then fills the spaces that they leave, one after another.

use std::ops::RangeInclusive;

use super::beam::{Beam, Demand, Task, ValleyRule, Weights};
use super::effort::{Between, Effort, between};
use super::job::{Job, Kind, Placed, X, Y, area_of, height_of};
use super::skyline::Skyline;
use super::state::{Method, SearchState};
use super::subproblem::Subproblem;
use super::work;
use crate::skyline::Segment;

/// A smaller job is searched well enough as a whole.
const FEWEST_PIECES: usize = 50;
/// The largest piece must have more than this many mean areas.
const UNEVENNESS: f64 = 8.0;
/// How many pieces may count as large: enough to need arranging, and few enough to be arranged well.
const LARGE_PIECES: RangeInclusive<usize> = 4..=200;
/// Taken off the ratio of two neighbouring areas. It is below 1, so that even equal areas may be parted.
const RATIO_OFFSET: f64 = 0.9;
/// The work on the large pieces before their first filling: about 20 turns.
const FIRST_BUDGET: u64 = 20_000_000;
/// Each choice of large pieces may take twice the work of the last, up to this many times.
const MOST_DOUBLINGS: u32 = 20;
/// Where the ceiling over the large pieces lies, as a share of the way from the bound up to the incumbent.
const CEILING: Between = between(0.0, 0.5);
const CHANCE_OF_NARROWEST_VALLEY: f64 = 0.5;

pub(super) struct LargeFirst {
    beam: Beam,
    /// The large pieces of this round.
    large: Option<Subproblem>,
    /// When they have had this much work, their packing is filled. Then it grows by half, and they go on.
    budget: u64,
    filling: Option<Filling>,
    rounds: u32,
    /// No place to part the kinds gives a fit number of large pieces.
    cannot_split: bool,
}

impl LargeFirst {
    /// `None` unless the largest pieces are far larger than the mean.
    pub fn new(job: &Job) -> Option<Self> {
        if job.pieces < FEWEST_PIECES || job.piece_area(0) <= UNEVENNESS * job.mean_area() {
            return None;
        }
        Some(Self {
            beam: Beam::default(),
            large: None,
            budget: 0,
            filling: None,
            rounds: 0,
            cannot_split: false,
        })
    }

    fn start_round(&mut self, state: &SearchState, effort: &mut Effort<'_>) {
        let job = &state.job;
        effort.spend(work::large_first::start_round(job.kinds.len()));
        self.budget = FIRST_BUDGET;
        self.rounds += 1;
        let Some(large_kinds) = draw_split(job, effort) else {
            self.cannot_split = true;
            return;
        };
        // To pack them lower than the whole job's bound would gain nothing.
        let counts = job.kinds[..large_kinds].iter().map(|kind| kind.count);
        self.large = Some(Subproblem::from_counts(job, counts, state.bound));
    }
}

impl Method for LargeFirst {
    fn advance(&mut self, state: &mut SearchState, effort: &mut Effort<'_>) {
        if let Some(filling) = &mut self.filling {
            if filling.advance(&mut self.beam, state, effort) {
                if filling.packing.len() == state.job.pieces {
                    state.offer(std::mem::take(&mut filling.packing));
                }
                self.filling = None;
            }
            return;
        }
        let Some(large) = &mut self.large else {
            self.start_round(state, effort);
            return;
        };
        if !large.advance(self.budget, effort) {
            return;
        }

        self.budget += self.budget / 2;
        // If the large pieces alone are as high as the incumbent, no filling can beat it.
        if large.height() < state.height {
            effort.evaluations += 1;
            self.filling = Some(Filling::new(large.packing_on(0).collect(), state, effort));
        }
        if large.is_solved() || large.spent() > FIRST_BUDGET << self.rounds.min(MOST_DOUBLINGS) {
            self.large = None;
        }
    }

    fn is_exhausted(&self, _: &SearchState) -> bool {
        self.cannot_split
    }
}

/// Draws how many of the kinds count as large. The steeper the areas fall at a place, the likelier it is.
fn draw_split(job: &Job, effort: &mut Effort<'_>) -> Option<usize> {
    let mut best = None;
    let mut best_score = f64::NEG_INFINITY;
    let mut large_pieces = 0;
    for (index, [last_large, first_small]) in job.kinds.array_windows().enumerate() {
        large_pieces += last_large.count as usize;
        // At least half of the pieces must be left to fill with.
        if LARGE_PIECES.contains(&large_pieces) && 2 * large_pieces <= job.pieces {
            let steepness = area_of(last_large.size) / area_of(first_small.size) - RATIO_OFFSET;
            let score = steepness * effort.random.share();
            if score >= best_score {
                best = Some(index + 1);
                best_score = score;
            }
        }
    }
    best
}

/// Free space between a skyline and a level ceiling, which is what the beam can fill.
struct Space {
    left: i64,
    right: i64,
    ceiling: i64,
    /// Measured from `left`.
    floor: Vec<Segment>,
}

impl Space {
    fn above(skyline: &Skyline, left: i64, right: i64, ceiling: i64) -> Self {
        let shifted = |segment: &Segment| Segment { x: (segment.x - left).max(0), y: segment.y };
        let floor = skyline.segments[skyline.under(left, right)].iter().map(shifted).collect();
        Self { left, right, ceiling, floor }
    }

    fn depth(&self) -> i64 {
        self.floor.iter().map(|segment| self.ceiling - segment.y).max().unwrap_or(0)
    }

    fn shorter_side(&self) -> i64 {
        self.depth().min(self.right - self.left)
    }
}

/// The filling of the spaces around one packing of the large pieces.
struct Filling {
    packing: Vec<Placed>,
    /// Every kind, with the count that is still unplaced.
    demands: Vec<Demand>,
    weights: Weights,
    /// Of the small pieces.
    mean_area: f64,
    /// The next one last.
    spaces: Vec<Space>,
    /// While the beam is in a space, that space's left edge.
    beam_offset: Option<i64>,
    has_tried_on_top: bool,
}

impl Filling {
    fn new(mut packing: Vec<Placed>, state: &SearchState, effort: &mut Effort<'_>) -> Self {
        let job = &state.job;
        // Pushed into the corner, the large pieces leave fewer and larger spaces.
        let mut skyline = Skyline::default();
        skyline.compact(&mut packing, X);
        skyline.compact(&mut packing, Y);

        // There may be a space under each large piece, and there is one over them all.
        let mut spaces = Vec::new();
        skyline.reset();
        for piece in &packing {
            spaces.push(Space::above(&skyline, piece.at[X], piece.end(X), piece.at[Y]));
            skyline.cover(piece);
        }
        let cap = state.bound + ((state.height - state.bound) as f64 * effort.uniform(CEILING)) as i64;
        spaces.push(Space::above(&skyline, 0, job.width, height_of(&packing).max(cap)));
        spaces.retain(|space| space.depth() > 0);
        // The tightest is filled first, while there are still pieces small enough for it.
        spaces.sort_by_key(|space| -space.shorter_side());

        let large_area: f64 = packing.iter().map(|piece| area_of(piece.size)).sum();
        let mean_area = (job.area as f64 - large_area) / (job.pieces - packing.len()) as f64;
        let weights = Weights::draw(ValleyRule::draw(CHANCE_OF_NARROWEST_VALLEY, effort.random), effort);
        let demand = |(&kind, id): (&Kind, u32)| Demand { id, kind, bonus: weights.bonus(&kind, mean_area) };
        let mut demands: Vec<Demand> = job.kinds.iter().zip(0..).map(demand).collect();
        for piece in &packing {
            demands[piece.kind as usize].kind.count -= 1;
        }
        effort.spend(work::large_first::start_filling(job.kinds.len(), packing.len()));
        Self { packing, demands, weights, mean_area, spaces, beam_offset: None, has_tried_on_top: false }
    }

    /// Works a little, and says whether it is over. Pieces may then still be unplaced.
    fn advance(&mut self, beam: &mut Beam, state: &SearchState, effort: &mut Effort<'_>) -> bool {
        if let Some(offset) = self.beam_offset {
            if beam.advance(effort) {
                for mut piece in beam.packing().unwrap_or_default() {
                    piece.at[X] += offset;
                    self.demands[piece.kind as usize].kind.count -= 1;
                    self.packing.push(piece);
                }
                self.beam_offset = None;
            }
            return false;
        }
        if self.packing.len() == state.job.pieces {
            return true;
        }
        if let Some(space) = self.spaces.pop() {
            self.start_beam(beam, space, effort);
            return false;
        }
        if self.has_tried_on_top {
            return true;
        }
        // The spaces are full. What is left goes on top of everything, as high as still beats the incumbent.
        self.has_tried_on_top = true;
        let mut skyline = Skyline::default();
        skyline.compact(&mut self.packing, Y);
        effort.spend(work::large_first::compact(self.packing.len()));
        self.spaces.push(Space::above(&skyline, 0, state.job.width, state.height - 1));
        false
    }

    fn start_beam(&mut self, beam: &mut Beam, space: Space, effort: &mut Effort<'_>) {
        beam.task = Task {
            box_size: [space.right - space.left, space.ceiling],
            floor: space.floor,
            demands: self.demands.iter().copied().filter(|demand| demand.kind.count > 0).collect(),
            // Whatever does not fit goes on to the next space.
            may_leave_out: f64::INFINITY,
            beam_width: 1,
            ..Task::default()
        };
        self.weights.apply_to(&mut beam.task, self.mean_area);
        beam.start(effort);
        self.beam_offset = Some(space.left);
    }
}
