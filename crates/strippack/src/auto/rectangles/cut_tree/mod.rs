//! Ruin and recreate on a tree of guillotine cuts, after Gardeyn and Wauters (2022), "A goal-driven ruin and recreate
//! heuristic for the 2D variable-sized bin packing problem with guillotine constraints".
//!
//! The goal is a cap, and pieces that do not fit under it stay unplaced. A move takes a few nodes out of the [`tree`],
//! and puts their pieces and some unplaced ones back by greedy [`insertion`]. Moves are accepted as in simulated
//! annealing. The objective is the unplaced area, less a reward for having the free space in few, large gaps.
//!
//! Every tree can be cut from edge to edge, so this is the main search under the guillotine rule.

mod insertion;
mod tree;

use insertion::Inserter;
use tree::{CutTree, ROOT};

use super::cap::CapChooser;
use super::effort::{Between, Effort, between};
use super::job::{Job, Placed, X, Y};
use super::state::{Method, SearchState};
use super::work;

/// Each move tries this many of the unplaced pieces at most.
const MOST_OFFERED: usize = 8;
/// A move takes out up to this many nodes, each with up to this many pieces.
const MOST_RUINED: usize = 3;
const MOST_PIECES_IN_NODE: u32 = 10;
/// The chance of taking a node's parent in its place.
const CLIMB_CHANCE: f64 = 0.3;
/// Pieces go back largest first, their areas varied by up to this share.
const ORDER_NOISE: f64 = 0.4;
/// The unplaced area that one large gap makes up for, as a share of its own.
const GAP_REWARD: f64 = 0.8;
/// In mean areas. Over a round, the temperature falls to half of it.
const START_TEMPERATURE: Between = between(0.015, 0.07);
/// Each round has a third more moves than the one before, starting from this.
const BASE_ROUND_LENGTH: u64 = 1000;

pub(super) fn is_guillotine(packing: &[Placed]) -> bool {
    CutTree::from_packing(packing).is_some()
}

/// A piece that is to go back into the tree.
struct Queued {
    kind: u32,
    noisy_area: f64,
}

pub(super) struct CutTreeSearch {
    tree: CutTree,
    inserter: Inserter,
    caps: CapChooser,
    cap: i64,
    /// The kinds of the pieces that are not in the tree.
    unplaced: Vec<u32>,
    start_temperature: f64,
    moves_left: u64,
    round_length: u64,

    // Buffers for one move: its pieces, the same in the order of insertion, and those that found no place.
    offered: Vec<u32>,
    queue: Vec<Queued>,
    refused: Vec<u32>,
}

impl CutTreeSearch {
    pub fn new(job: &Job) -> Self {
        Self {
            tree: CutTree::new(job.pieces),
            inserter: Inserter::default(),
            caps: CapChooser::new(),
            cap: i64::MAX,
            unplaced: job.each_piece().collect(),
            start_temperature: 0.0,
            moves_left: 0,
            round_length: BASE_ROUND_LENGTH,
            offered: Vec::new(),
            queue: Vec::new(),
            refused: Vec::new(),
        }
    }

    /// Reheats, and eases the cap. The tree stays as it is.
    fn start_round(&mut self, state: &SearchState, effort: &mut Effort<'_>) {
        self.round_length += self.round_length / 3;
        self.moves_left = self.round_length;
        self.start_temperature = state.job.mean_area() * effort.log_uniform(START_TEMPERATURE);
        self.caps.failed();
        self.cap = self.cap.max(self.caps.cap(state));
    }

    /// Chooses a cap below the incumbent, and takes out pieces until the tree is under it.
    fn lower_cap(&mut self, state: &SearchState, effort: &mut Effort<'_>) {
        let holds_incumbent = self.unplaced.is_empty() && self.tree.height() == state.height;
        if !holds_incumbent {
            // Another method's packing may have no guillotine cuts. The search then goes on from its own tree.
            effort.spend(work::cut_tree::READ_PIECE * state.incumbent.len());
            if let Some(tree) = CutTree::from_packing(&state.incumbent) {
                self.tree = tree;
                self.unplaced.clear();
            }
        }
        self.cap = self.caps.cap(state);
        while self.tree.height() > self.cap {
            self.tree.remove(self.piece_that_adds_height(), &mut self.unplaced);
        }
        self.tree.commit();
    }

    /// Walks down to a piece that the tree's height depends on, and that costs little area for its height.
    fn piece_that_adds_height(&self) -> u32 {
        let area_per_height = |&index: &u32| {
            let node = self.tree.node(index);
            node.used_area / node.size[Y] as f64
        };
        let mut index = ROOT;
        while self.tree.node(index).is_group() {
            let mut members = self.tree.members(index);
            let next = if self.tree.node(index).axis == X {
                // A row is as high as its tallest member, which is its first.
                members.next()
            } else {
                // In a stack every member counts, so the emptiest gives way.
                members.min_by(|a, b| area_per_height(a).total_cmp(&area_per_height(b)))
            };
            index = next.expect("a group with a height has members");
        }
        index
    }

    /// One move. If it is refused, the tree is rolled back.
    fn try_move(&mut self, job: &Job, effort: &mut Effort<'_>) {
        let not_offered = self.offer_unplaced(effort);
        let temperature =
            self.start_temperature * (1.0 + self.moves_left as f64 / self.round_length as f64) / 2.0;
        let old_reward = self.gap_reward();
        // The area that may stay unplaced, if the gaps end up as good as they are now.
        let offered_area: f64 = self.offered.iter().map(|&kind| job.piece_area(kind)).sum();
        let allowance = offered_area + effort.metropolis_threshold(temperature);

        self.ruin(effort);
        if self.recreate(job, allowance, old_reward, effort) {
            self.tree.commit();
            self.unplaced.truncate(not_offered);
            self.unplaced.append(&mut self.refused);
        } else {
            self.tree.roll_back();
        }
    }

    /// Copies the last few unplaced pieces to `offered`, and returns the number of the others.
    fn offer_unplaced(&mut self, effort: &mut Effort<'_>) -> usize {
        let not_offered = self.unplaced.len().saturating_sub(MOST_OFFERED);
        if not_offered > 0 {
            // The first steps of a shuffle bring a random choice to the end.
            for last in (not_offered..self.unplaced.len()).rev() {
                self.unplaced.swap(last, effort.random.below(last + 1));
            }
        }
        self.offered.clear();
        self.offered.extend(&self.unplaced[not_offered..]);
        not_offered
    }

    /// It grows as free space gathers in one place, which is what the next piece needs.
    fn gap_reward(&self) -> f64 {
        GAP_REWARD * libm::sqrt(self.tree.node(ROOT).squared_gaps)
    }

    /// Takes a few random nodes out of the tree, and adds their pieces to `offered`.
    fn ruin(&mut self, effort: &mut Effort<'_>) {
        let count = 1 + effort.random.below(MOST_RUINED);
        for _ in 0..count {
            if self.tree.node(ROOT).pieces == 0 {
                return;
            }
            let mut index = self.tree.random_piece(effort.random);
            // Now and then it takes the small group around the piece, which leaves a larger gap.
            loop {
                let parent = self.tree.node(index).parent;
                let may_climb = parent != ROOT && self.tree.node(parent).pieces <= MOST_PIECES_IN_NODE;
                if !may_climb || !effort.random.chance(CLIMB_CHANCE) {
                    break;
                }
                index = parent;
            }
            self.tree.remove(index, &mut self.offered);
        }
    }

    /// Inserts the offered pieces, or adds them to `refused`. Says whether the result is accepted.
    fn recreate(&mut self, job: &Job, mut allowance: f64, old_reward: f64, effort: &mut Effort<'_>) -> bool {
        self.queue.clear();
        for &kind in &self.offered {
            let noisy_area = job.piece_area(kind) * (1.0 + ORDER_NOISE * effort.random.share());
            self.queue.push(Queued { kind, noisy_area });
        }
        self.queue.sort_by(|a, b| b.noisy_area.total_cmp(&a.noisy_area));

        self.refused.clear();
        let box_size = [job.width, self.cap];
        for &Queued { kind, .. } in &self.queue {
            let best =
                self.inserter.find_best(&mut self.tree, box_size, &job.kinds[kind as usize], effort.random);
            if let Some(insertion) = best {
                self.tree.insert(kind, insertion);
                continue;
            }
            self.refused.push(kind);
            allowance -= job.piece_area(kind);
            if allowance < -old_reward {
                // The reward would have to more than double to make up for this, so the move is given up early.
                return false;
            }
        }
        self.refused.is_empty() || allowance + self.gap_reward() >= old_reward
    }
}

impl Method for CutTreeSearch {
    fn advance(&mut self, state: &mut SearchState, effort: &mut Effort<'_>) {
        if self.moves_left == 0 {
            self.start_round(state, effort);
        }
        if self.cap >= state.height {
            // The cap has been met, here or elsewhere.
            self.lower_cap(state, effort);
        } else {
            self.try_move(&state.job, effort);
            self.moves_left -= 1;
            effort.evaluations += 1;
        }
        effort.spend(work::cut_tree::one_move(std::mem::take(&mut self.tree.visits)));

        if self.unplaced.is_empty() {
            effort.spend(work::cut_tree::WRITE_PIECE * state.job.pieces);
            state.offer(self.tree.packing());
            self.caps.succeeded();
        }
    }
}
