//! Iterated beam search: runs the [`beam`](super::beam) on the whole job again and again, and learns from each failure.
//!
//! - The beam gets a little wider, so an easy cap is met quickly and a hard one gets ever more care.
//! - The pieces that were left over earn a larger bonus, and so are placed sooner. That is the idea of squeaky wheel
//!   optimisation, which Burke, Hyde and Kendall (2011) apply to a greedy heuristic.
//! - The weights are tuned by hill climbing: a run mostly mutates those that got furthest of late.

use super::beam::{Beam, Demand, Furthest, MOST_BEAM_WIDTH, Task, ValleyRule, Weights};
use super::cap::CapChooser;
use super::effort::Effort;
use super::job::{Job, area_of};
use super::state::{Method, SearchState};
use super::work;
use crate::skyline::Segment;

/// Beam width times pieces. It bounds the memory at about 100 MB.
const MOST_NODES: usize = 1_500_000;
/// Slow, since many narrow runs that learn from each other do better than a few wide ones.
const WIDENING: f64 = 1.03;
/// The chance that a run mutates the leading strategy, and does not draw a new one.
const MUTATION_CHANCE: f64 = 0.85;
/// The leader's result counts this much worse after each run, so that one that was lucky gives way.
const AGEING: f64 = 1.03;
/// The share by which the priority of the largest leftover kind grows. Smaller kinds gain less.
const PRIORITY_GAIN: f64 = 0.4;
const MOST_PRIORITY: f64 = 100.0;

/// Which cap the runs try to meet.
#[derive(Clone, Copy)]
pub(super) enum Aim {
    /// A little below the incumbent, for steady progress.
    BelowIncumbent,
    /// The lower bound itself. The lack of slack prunes so hard that a perfect packing can be the easier to find.
    Bound,
}

impl Aim {
    fn chance_of_narrowest_valley(self) -> f64 {
        match self {
            Self::BelowIncumbent => 0.2,
            // Without slack, what counts is to see a dead end soon.
            Self::Bound => 0.8,
        }
    }
}

/// All that steers one run.
#[derive(Clone)]
struct Strategy {
    weights: Weights,
    transposed: bool,
    /// For each kind, a factor on its bonus that grows whenever it is left over.
    priorities: Vec<f64>,
}

impl Strategy {
    /// `unplaced` holds, for each kind, how many pieces a failed run left over.
    fn raise_priorities(&mut self, job: &Job, unplaced: &[u32]) {
        // The kinds are sorted by area, so the first that is left over is the largest.
        let Some(largest) = unplaced.iter().position(|&count| count > 0) else { return };
        let largest_area = area_of(job.kinds[largest].size);
        for (index, &count) in unplaced.iter().enumerate() {
            if count > 0 {
                let kind = &job.kinds[index];
                let relative_area = area_of(kind.size) / largest_area;
                let gain = PRIORITY_GAIN * relative_area * f64::from(count) / f64::from(kind.count);
                self.priorities[index] = MOST_PRIORITY.min(self.priorities[index] * (1.0 + gain));
            }
        }
    }
}

/// The strategy that got furthest of late.
struct Leader {
    strategy: Strategy,
    /// The share of the pieces' area that it left over. It is 0 only after a success.
    leftover: f64,
}

struct Attempt {
    strategy: Strategy,
    cap: i64,
}

pub(super) struct IteratedBeam {
    beam: Beam,
    aim: Aim,
    caps: CapChooser,
    running: Option<Attempt>,
    leader: Option<Leader>,
    /// Not a whole number, so that it can grow slowly from 1.
    beam_width: f64,
}

impl IteratedBeam {
    pub fn new(aim: Aim) -> Self {
        Self {
            beam: Beam::default(),
            aim,
            caps: CapChooser::new(),
            running: None,
            leader: None,
            beam_width: 1.0,
        }
    }

    fn next_strategy(&self, state: &SearchState, effort: &mut Effort<'_>) -> Strategy {
        if let Some(Leader { strategy, leftover }) = &self.leader {
            if *leftover == 0.0 {
                // What has just met one cap is tried unchanged on the next.
                return strategy.clone();
            }
            if effort.random.chance(MUTATION_CHANCE) {
                return Strategy { weights: strategy.weights.mutated(effort), ..strategy.clone() };
            }
        }
        let valley_rule = ValleyRule::draw(self.aim.chance_of_narrowest_valley(), effort.random);
        Strategy {
            weights: Weights::draw(valley_rule, effort),
            transposed: state.draw_transposed(effort),
            priorities: vec![1.0; state.job.kinds.len()],
        }
    }

    fn start_run(&mut self, state: &SearchState, effort: &mut Effort<'_>) {
        let job = &state.job;
        let mean_area = job.mean_area();
        let strategy = self.next_strategy(state, effort);
        let cap = match self.aim {
            Aim::BelowIncumbent => self.caps.cap(state),
            Aim::Bound => state.bound,
        };

        let mut demands = Vec::with_capacity(job.kinds.len());
        for (kind, id) in job.kinds.iter().zip(0..) {
            let kind = kind.transposed_if(strategy.transposed);
            let bonus = strategy.weights.bonus(&kind, mean_area) * strategy.priorities[id as usize];
            demands.push(Demand { id, kind, bonus });
        }
        effort.spend(work::beam::BONUS * demands.len());

        self.beam.task = Task {
            box_size: job.box_size(cap, strategy.transposed),
            floor: vec![Segment { x: 0, y: 0 }],
            demands,
            may_leave_out: 0.0,
            beam_width: (self.beam_width as usize).min(MOST_NODES / job.pieces).min(MOST_BEAM_WIDTH),
            ..Task::default()
        };
        strategy.weights.apply_to(&mut self.beam.task, mean_area);
        self.beam.start(effort);
        self.running = Some(Attempt { strategy, cap });
    }

    fn finish_run(&mut self, mut strategy: Strategy, state: &mut SearchState) {
        let leftover = match self.beam.packing() {
            Some(packing) if packing.len() == state.job.pieces => {
                state.offer(
                    packing.into_iter().map(|piece| piece.transposed_if(strategy.transposed)).collect(),
                );
                self.caps.succeeded();
                0.0
            }
            _ => {
                let furthest = self.beam.furthest().unwrap_or(Furthest { placed_share: 0.0, unplaced: &[] });
                strategy.raise_priorities(&state.job, furthest.unplaced);
                self.caps.failed();
                self.beam_width = (self.beam_width * WIDENING).min(MOST_BEAM_WIDTH as f64);
                // Rounding must not make a failure look like a success.
                (1.0 - furthest.placed_share).max(f64::MIN_POSITIVE)
            }
        };
        match &mut self.leader {
            // A success was at a higher cap, so it is no measure for this run, and always gives way.
            Some(leader) if leader.leftover > 0.0 && leader.leftover < leftover => leader.leftover *= AGEING,
            _ => self.leader = Some(Leader { strategy, leftover }),
        }
    }
}

impl Method for IteratedBeam {
    fn advance(&mut self, state: &mut SearchState, effort: &mut Effort<'_>) {
        let Some(attempt) = self.running.take() else {
            self.start_run(state, effort);
            return;
        };
        if attempt.cap >= state.height {
            // Another method has met this cap in the meantime, so the run is dropped.
            return;
        }
        if self.beam.advance(effort) {
            effort.evaluations += self.beam.task.beam_width as u64;
            self.finish_run(attempt.strategy, state);
        } else {
            self.running = Some(attempt);
        }
    }
}
