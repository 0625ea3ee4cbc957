//! Ruin and recreate on a tree of guillotine cuts, after Gardeyn and Wauters (2022).
//!
//! Takes out a few nodes, puts their pieces back greedily together with those that wait, and anneals the
//! area that still waits down to nothing.

mod cut_tree;
mod places;

use cut_tree::{CutTree, NONE, ROOT};
use places::Finder;

use super::board::{Aim, Board, Effort, Method};
use super::job::{Job, Tile, X, Y, area_of};

/// Each move tries this many of the waiting pieces at most.
const MOST_OFFERED: usize = 8;
/// A move takes out up to this many nodes, each with up to this many pieces.
const MOST_RUINED: usize = 3;
const MOST_PIECES_IN_NODE: u32 = 10;
/// The chance of taking a node's parent in its place.
const CLIMB: f64 = 0.3;
/// Pieces go back largest first, their areas varied by up to this share.
const DISORDER: f64 = 0.4;
/// The waiting area that one large gap makes up for, as a share of its own.
const GAP_WORTH: f64 = 0.8;
/// Start temperatures, in mean areas.
const COOLEST: f64 = 0.015;
const HOTTEST: f64 = 0.07;

pub(super) fn is_guillotine(tiles: &[Tile]) -> bool {
    CutTree::from_tiles(tiles).is_some()
}

pub(super) struct Regrowth {
    tree: CutTree,
    finder: Finder,
    aim: Aim,
    cap: i64,
    /// The kinds of the pieces that are not in the tree.
    waiting: Vec<u32>,
    /// The pieces of one move, and those of them that found no place.
    offered: Vec<u32>,
    ranked: Vec<(f64, u32)>,
    refused: Vec<u32>,
    /// The temperature falls from `heat` to half of it over the moves of a round.
    heat: f64,
    moves_left: u64,
    round_length: u64,
}

impl Regrowth {
    pub fn new(job: &Job) -> Self {
        Self {
            tree: CutTree::new(job.pieces),
            finder: Finder::default(),
            aim: Aim::new(),
            cap: i64::MAX,
            waiting: job.each_piece().collect(),
            offered: Vec::new(),
            ranked: Vec::new(),
            refused: Vec::new(),
            heat: 0.0,
            moves_left: 0,
            round_length: 1000,
        }
    }

    /// Goes on from the best packing if that is new and has cuts, and takes out pieces until it is under the cap.
    fn lower_cap(&mut self, board: &Board, effort: &mut Effort<'_>) {
        let is_own = self.waiting.is_empty() && self.tree.node(ROOT).size[Y] == board.height;
        if !is_own && let Some(tree) = CutTree::from_tiles(&board.tiles) {
            self.tree = tree;
            self.waiting.clear();
        }
        effort.spend(if is_own { 0 } else { 100 * board.tiles.len() });
        self.cap = self.aim.cap(board);
        while self.tree.node(ROOT).size[Y] > self.cap {
            let mut index = ROOT;
            while self.tree.node(index).kind == NONE {
                let density =
                    |member: &u32| self.tree.node(*member).used / self.tree.node(*member).size[Y] as f64;
                let mut members = self.tree.members(index);
                let next = match self.tree.node(index).axis {
                    X => members.next(),
                    _ => members.min_by(|a, b| density(a).total_cmp(&density(b))),
                };
                index = next.expect("a group with a height has members");
            }
            self.tree.remove(index, &mut self.waiting);
        }
        self.tree.keep();
    }

    fn ruin(&mut self, effort: &mut Effort<'_>) {
        for _ in 0..1 + effort.random.below(MOST_RUINED) {
            if self.tree.node(ROOT).pieces == 0 {
                return;
            }
            let mut draws = std::iter::repeat_with(|| effort.random.below(self.tree.nodes.len()) as u32);
            let mut index = draws.find(|&index| self.tree.node(index).kind != NONE).unwrap_or(ROOT);
            loop {
                let parent = self.tree.node(index).parent;
                if parent == ROOT
                    || self.tree.node(parent).pieces > MOST_PIECES_IN_NODE
                    || !effort.random.chance(CLIMB)
                {
                    break;
                }
                index = parent;
            }
            self.tree.remove(index, &mut self.offered);
        }
    }

    fn try_move(&mut self, job: &Job, effort: &mut Effort<'_>) {
        let area = |kind: u32| area_of(job.kinds[kind as usize].size);
        let looseness = |tree: &CutTree| GAP_WORTH * libm::sqrt(tree.node(ROOT).looseness);
        let kept = self.waiting.len().saturating_sub(MOST_OFFERED);
        for last in (kept..self.waiting.len()).rev().filter(|_| kept > 0) {
            self.waiting.swap(last, effort.random.below(last + 1));
        }
        self.offered.clear();
        self.offered.extend(&self.waiting[kept..]);
        let temperature = self.heat * (1.0 + self.moves_left as f64 / self.round_length as f64) / 2.0;
        let before = looseness(&self.tree);
        let mut allowance =
            self.offered.iter().map(|&kind| area(kind)).sum::<f64>() + effort.leeway(temperature);
        self.ruin(effort);

        let rank = |&kind: &u32| (area(kind) * (1.0 + DISORDER * effort.random.share()), kind);
        self.ranked.clear();
        self.ranked.extend(self.offered.iter().map(rank));
        self.ranked.sort_by(|a, b| b.0.total_cmp(&a.0));
        self.refused.clear();
        for &(_, kind) in &self.ranked {
            let frame = [job.width, self.cap];
            match self.finder.best(&mut self.tree, frame, &job.kinds[kind as usize], effort.random) {
                Some((place, size)) => self.tree.insert(kind, size, place),
                None => {
                    allowance -= area(kind);
                    self.refused.push(kind);
                    if allowance < -before {
                        return self.tree.take_back();
                    }
                }
            }
        }
        if self.refused.is_empty() || allowance + looseness(&self.tree) >= before {
            self.tree.keep();
            self.waiting.truncate(kept);
            self.waiting.append(&mut self.refused);
        } else {
            self.tree.take_back();
        }
    }
}

impl Method for Regrowth {
    fn work(&mut self, board: &mut Board, effort: &mut Effort<'_>) {
        if self.moves_left == 0 {
            self.round_length += self.round_length / 3;
            self.moves_left = self.round_length;
            self.heat = board.job.mean_area() * effort.scale_between(COOLEST, HOTTEST);
            self.aim.missed();
            self.cap = self.cap.max(self.aim.cap(board));
        }
        if self.cap >= board.height {
            self.lower_cap(board, effort);
        } else {
            self.try_move(&board.job, effort);
            self.moves_left -= 1;
            effort.attempts += 1;
        }
        effort.spend(400 + 4 * std::mem::take(&mut self.tree.work));
        if self.waiting.is_empty() {
            effort.spend(30 * board.job.pieces);
            board.offer(self.tree.tiles());
            self.aim.hit();
        }
    }
}
