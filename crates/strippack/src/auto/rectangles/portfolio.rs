//! Which methods suit a job, and whose turn it is.
//!
//! No method wins on every job, and which will is hard to tell beforehand. So they share the work by weighted fair
//! queueing: each has a clock that runs slower the more weight it has, and the one that is furthest behind goes next.
//! A method that improves the incumbent earns credit, which adds to its weight until others improve in their turn.

use super::band_repacking::BandRepacking;
use super::cut_tree::CutTreeSearch;
use super::effort::Effort;
use super::exact::{self, CoreSearch, SubsetSearch, Target, TwoStepSearch};
use super::iterated_beam::{Aim, IteratedBeam};
use super::job::Job;
use super::large_first::LargeFirst;
use super::region_repacking::RegionRepacking;
use super::repeated_pattern::RepeatedPattern;
use super::state::{Method, SearchState};
use super::{beam, orders};

/// Pieces times kinds for which one pass of the narrowest beam still takes under a second or so.
const MOST_GREEDY_WORK: u64 = 200_000_000;
/// Each insertion looks through the tree, so its moves slow down as the job grows.
const MOST_PIECES_IN_TREE: usize = 20_000;
/// Up to this many pieces, a proof is likely within seconds.
const PROOF_LIKELY: usize = 24;
/// Past this many it is rare, and the exact search gets next to no time.
const PROOF_POSSIBLE: usize = 35;
/// A smaller job is about the size of the subproblem that band repacking would cut from it.
const LONG_JOB: usize = 100;
/// Past this many pieces, a search of all at once seldom gets round to arranging the few large ones.
const LARGE_JOB: usize = 300;

/// Each method's share of the work while none improves.
mod weight {
    pub const BEAM: f64 = 1.0;
    pub const BEAM_AT_BOUND: f64 = 0.4;
    pub const REGIONS: f64 = 1.0;
    pub const ORDERS: f64 = 1.0;
    pub const CUT_TREE: f64 = 0.3;
    /// There it is the only heuristic search of the whole job.
    pub const CUT_TREE_UNDER_GUILLOTINE: f64 = 3.0;
    pub const PROOF_LIKELY: f64 = 0.6;
    pub const PROOF_POSSIBLE: f64 = PROOF_LIKELY / 6.0;
    pub const PROOF_UNLIKELY: f64 = PROOF_LIKELY / 30.0;
    /// A factor on those three, for a proof that would raise the bound but not end the run.
    pub const NEAR_BOUND: f64 = 0.25;
    pub const CORES: f64 = PROOF_LIKELY / 3.0;
    pub const SUBSETS: f64 = 2.0 * PROOF_LIKELY;
    pub const PATTERN: f64 = 1.0;
    pub const BANDS: f64 = 0.5;
    pub const LARGE_FIRST: f64 = 0.3;
    pub const LARGE_FIRST_IN_LARGE_JOB: f64 = 3.0;
}

/// A method that has made all the recent improvements gets this many times its weight on top.
const REWARD: f64 = 3.0;
// The share of all credit that one improvement takes over.
const LEAST_CREDIT: f64 = 0.1;
const MOST_CREDIT: f64 = 0.5;

struct Entry {
    /// What users see, and what layout files store.
    name: &'static str,
    method: Box<dyn Method>,
    weight: f64,
    /// Its share of the recent improvements, from 0 to 1.
    credit: f64,
    /// The work that it has done, over its weight at the time.
    virtual_time: f64,
}

#[derive(Default)]
pub(super) struct Portfolio {
    entries: Vec<Entry>,
    spent: u64,
    spent_at_last_improvement: u64,
}

impl Portfolio {
    /// Every method that suits the job.
    pub fn new(job: &Job) -> Self {
        let mut portfolio = Self::for_subproblem(job);
        if job.pieces <= PROOF_LIKELY {
            for transposed in [true, false] {
                portfolio.add("exact search", weight::CORES, Box::new(CoreSearch::new(transposed)));
            }
        }
        if let Some(method) = RepeatedPattern::new(job) {
            portfolio.add("repeated pattern", weight::PATTERN, Box::new(method));
        }
        if job.pieces > LONG_JOB {
            portfolio.add("band repacking", weight::BANDS, Box::new(BandRepacking::default()));
        }
        if !job.guillotine
            && suits_beam(job)
            && let Some(method) = LargeFirst::new(job)
        {
            let weight =
                if job.pieces > LARGE_JOB { weight::LARGE_FIRST_IN_LARGE_JOB } else { weight::LARGE_FIRST };
            portfolio.add("large pieces first", weight, Box::new(method));
        }
        portfolio
    }

    /// Only the methods that do not divide their job further, so that subproblems do not nest.
    pub fn for_subproblem(job: &Job) -> Self {
        let mut portfolio = Self::default();
        // What is built on a skyline cannot, as a rule, be cut from edge to edge.
        if !job.guillotine {
            portfolio.add_skyline_methods(job);
        }
        if job.pieces <= MOST_PIECES_IN_TREE {
            let weight = if job.guillotine { weight::CUT_TREE_UNDER_GUILLOTINE } else { weight::CUT_TREE };
            portfolio.add("cut tree", weight, Box::new(CutTreeSearch::new(job)));
        }
        if job.pieces <= exact::MOST_PIECES {
            portfolio.add_two_step_searches(job);
        }
        if job.guillotine
            && let Some(method) = SubsetSearch::new(job)
        {
            portfolio.add("exact search", weight::SUBSETS, Box::new(method));
        }
        portfolio
    }

    fn add_skyline_methods(&mut self, job: &Job) {
        if suits_beam(job) {
            self.add("beam search", weight::BEAM, Box::new(IteratedBeam::new(Aim::BelowIncumbent)));
            self.add(
                "beam search at the bound",
                weight::BEAM_AT_BOUND,
                Box::new(IteratedBeam::new(Aim::Bound)),
            );
        }
        self.add("bay repacking", weight::REGIONS, Box::new(RegionRepacking::new()));
        if let Some(method) = orders::search(job) {
            self.add("order search", weight::ORDERS, method);
        }
    }

    fn add_two_step_searches(&mut self, job: &Job) {
        let full_weight = if job.pieces <= PROOF_LIKELY {
            weight::PROOF_LIKELY
        } else if job.pieces <= PROOF_POSSIBLE {
            weight::PROOF_POSSIBLE
        } else {
            weight::PROOF_UNLIKELY
        };
        for target in [Target::BelowIncumbent, Target::NearBound] {
            let weight = match target {
                Target::BelowIncumbent => full_weight,
                Target::NearBound => full_weight * weight::NEAR_BOUND,
            };
            // Either axis can be far quicker than the other, and there is no telling which.
            for transposed in [true, false] {
                self.add("exact search", weight, Box::new(TwoStepSearch::new(transposed, target)));
            }
        }
    }

    fn add(&mut self, name: &'static str, weight: f64, method: Box<dyn Method>) {
        self.entries.push(Entry { name, method, weight, credit: 0.0, virtual_time: 0.0 });
    }

    /// Lets one method work until the effort is spent or it improves the incumbent. Returns its name, or `None` if
    /// all are exhausted.
    pub fn take_turn(&mut self, state: &mut SearchState, effort: &mut Effort<'_>) -> Option<&'static str> {
        let index = self.furthest_behind(state)?;
        let entry = &mut self.entries[index];
        let now = entry.virtual_time;
        let old_height = state.height;
        let spent_before = effort.spent;
        while effort.remains()
            && state.height == old_height
            && !state.is_solved()
            && !entry.method.is_exhausted(state)
        {
            entry.method.advance(state, effort);
        }

        let spent = effort.spent - spent_before;
        entry.virtual_time += spent as f64 / (entry.weight * (1.0 + REWARD * entry.credit));
        self.spent += spent;
        // A method that was exhausted for a while must not come back with a claim to all the turns that it missed.
        for entry in &mut self.entries {
            entry.virtual_time = entry.virtual_time.max(now);
        }
        if state.height < old_height {
            self.reward(index);
        }
        Some(self.entries[index].name)
    }

    fn furthest_behind(&self, state: &SearchState) -> Option<usize> {
        let ready = (0..self.entries.len()).filter(|&index| !self.entries[index].method.is_exhausted(state));
        ready.min_by(|&a, &b| self.entries[a].virtual_time.total_cmp(&self.entries[b].virtual_time))
    }

    fn reward(&mut self, index: usize) {
        // Any method improves a poor incumbent. An improvement says the more, the longer nobody had one.
        let stagnation = self.spent - self.spent_at_last_improvement;
        self.spent_at_last_improvement = self.spent;
        let credit = (LEAST_CREDIT + stagnation as f64 / self.spent as f64).min(MOST_CREDIT);
        for entry in &mut self.entries {
            entry.credit *= 1.0 - credit;
        }
        self.entries[index].credit += credit;
    }
}

fn suits_beam(job: &Job) -> bool {
    job.kinds.len() <= beam::MOST_DEMANDS && job.pieces as u64 * job.kinds.len() as u64 <= MOST_GREEDY_WORK
}
