//! Some of a job's pieces as a job of their own, on the same strip, with a portfolio of its own.

use super::effort::Effort;
use super::job::{Job, Kind, Placed, X, Y};
use super::portfolio::Portfolio;
use super::state::SearchState;

pub(super) struct Subproblem {
    state: SearchState,
    portfolio: Portfolio,
    /// For each of its kinds, the index in the whole job. They rise.
    whole_kinds: Vec<u32>,
    spent: u64,
}

/// How many pieces of one of the whole job's kinds a subproblem takes.
struct Share {
    kind: u32,
    count: u32,
}

impl Subproblem {
    /// Takes `counts[k]` pieces of kind `k`. It counts as solved at the height `good_enough`.
    pub fn from_counts(whole: &Job, counts: impl Iterator<Item = u32>, good_enough: i64) -> Self {
        let shares = counts.zip(0..).map(|(count, kind)| Share { kind, count });
        let shares: Vec<Share> = shares.filter(|share| share.count > 0).collect();
        let job = job_of(whole, &shares);
        let packing = next_fit_decreasing_height(&job);
        Self::new(job, &shares, packing, good_enough)
    }

    /// Takes the pieces of a packing, which is its first incumbent.
    pub fn from_packing(whole: &Job, mut packing: Vec<Placed>) -> Self {
        packing.sort_unstable_by_key(|piece| (piece.kind, piece.at[Y], piece.at[X]));
        let mut shares = Vec::new();
        for (copies, own_kind) in packing.chunk_by_mut(|a, b| a.kind == b.kind).zip(0..) {
            shares.push(Share { kind: copies[0].kind, count: copies.len() as u32 });
            for piece in copies {
                piece.kind = own_kind;
            }
        }
        Self::new(job_of(whole, &shares), &shares, packing, 0)
    }

    fn new(job: Job, shares: &[Share], packing: Vec<Placed>, good_enough: i64) -> Self {
        // Only the two cheapest bounds, as subproblems are made often.
        let area_bound = (job.area as u128).div_ceil(job.width as u128) as i64;
        let tallest = job.kinds.iter().map(|kind| kind.least(Y)).max().unwrap_or(0);
        let bound = area_bound.max(tallest).max(good_enough);
        Self {
            portfolio: Portfolio::for_subproblem(&job),
            state: SearchState::new(job, packing, bound),
            whole_kinds: shares.iter().map(|share| share.kind).collect(),
            spent: 0,
        }
    }

    /// Works for one turn. Says whether it is solved, has no method left, or has spent `budget` in all.
    pub fn advance(&mut self, budget: u64, effort: &mut Effort<'_>) -> bool {
        if self.is_solved() {
            return true;
        }
        let spent_before = effort.spent;
        let method = self.portfolio.take_turn(&mut self.state, effort);
        self.spent += effort.spent - spent_before;
        method.is_none() || self.is_solved() || self.spent >= budget
    }

    pub fn is_solved(&self) -> bool {
        self.state.is_solved()
    }

    pub fn height(&self) -> i64 {
        self.state.height
    }

    /// The work that it has had.
    pub fn spent(&self) -> u64 {
        self.spent
    }

    /// Its incumbent, in the whole job's kinds, on a floor at this height.
    pub fn packing_on(&self, floor: i64) -> impl Iterator<Item = Placed> {
        let translate = move |piece: &Placed| Placed {
            kind: self.whole_kinds[piece.kind as usize],
            ..piece.lifted(floor)
        };
        self.state.incumbent.iter().map(translate)
    }
}

fn job_of(whole: &Job, shares: &[Share]) -> Job {
    let kind = |share: &Share| Kind { count: share.count, ..whole.kinds[share.kind as usize] };
    Job::new(whole.width, shares.iter().map(kind).collect(), whole.guillotine)
}

/// NFDH: levels from left to right, the tallest piece first. It is quick, and keeps the guillotine rule.
fn next_fit_decreasing_height(job: &Job) -> Vec<Placed> {
    let at_origin = |kind: u32| Placed { kind, at: [0, 0], size: job.kinds[kind as usize].size };
    let mut packing: Vec<Placed> = job.each_piece().map(at_origin).collect();
    packing.sort_by_key(|piece| -piece.size[Y]);
    let mut next = [0, 0];
    let mut top = 0;
    for piece in &mut packing {
        if next[X] + piece.size[X] > job.width {
            next = [0, top];
        }
        piece.at = next;
        next[X] = piece.end(X);
        top = top.max(piece.end(Y));
    }
    packing
}
