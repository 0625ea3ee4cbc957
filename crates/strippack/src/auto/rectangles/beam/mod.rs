//! Beam search over skylines: fits pieces into a box, from a given floor upwards.
//!
//! A greedy skyline heuristic fills one gap after another with the piece that looks best, and cannot undo a choice
//! that turns out badly. A full tree search tries every piece in every gap, and never ends. Beam search lies between
//! them: it goes down that tree one level at a time, and keeps only the `beam_width` most promising nodes of each.
//! With a width of 1 it is the greedy heuristic.
//!
//! ```text
//!   cap ┌────────────────────┐    A node is a partial packing: its skyline, and the pieces still unplaced.
//!       │                    │    A valley is a segment of the skyline that is lower than both neighbours.
//!       ├────┐         ┌─────┤    Each node picks one valley, and has a child for each move there:
//!       │    │ valley  │     │    - put a piece that fits against one of the valley's walls, or
//!       │    └─────────┘     │    - waste the valley, which lifts it to its lower wall.
//!       └────────────────────┘
//! ```
//!
//! **Ranking.** The lower a node's score, the more promising it is. All four terms are areas:
//!
//! | Term | Why |
//! |---|---|
//! | + the waste so far | The box has only so much slack |
//! | + the waste that is forecast, by [`subset_sums`] | A gap that no pieces add up to is as good as lost |
//! | + a penalty for each segment of the skyline | A level skyline takes more pieces than a ragged one |
//! | − a bonus for each piece placed, by [`weights`] | Else the small pieces go first, and the awkward ones are left |
//!
//! **Pruning.** A node is dropped if it is certain to waste more than the slack, if pieces are left that are too tall
//! for it, or if the same pieces have made the same skyline before.
//!
//! It is a heuristic, so a failure proves nothing. Three methods use it: on the whole job
//! ([`iterated_beam`](super::iterated_beam)), on a region ([`region_repacking`](super::region_repacking)), and around
//! large pieces ([`large_first`](super::large_first)).
//!
//! This file has the loop over the levels, and [`branching`] scores the moves.

mod branching;
mod level;
mod moves;
mod subset_sums;
mod task;
mod weights;

use std::hint::select_unpredictable;

use level::{Level, Node, Valley, scramble};
use moves::{Action, Candidates, Move};
pub(super) use moves::{MOST_BEAM_WIDTH, MOST_DEMANDS};
use subset_sums::{Side, SubsetSums};
pub(super) use task::{Demand, Task, ValleyRule};
pub(super) use weights::Weights;

use super::effort::Effort;
use super::job::{Pair, Placed, X, Y, area_of, exact_area_of};
use super::work;
use crate::skyline::Segment;

/// The table of duplicates forgets a node when another takes its slot, so it has some to spare.
const SLOTS_PER_NODE: usize = 4;
/// The [`Node::last_placement`] of the root.
const NO_PLACEMENT: u32 = u32::MAX;

/// One way for a piece to lie.
#[derive(Clone, Copy)]
struct OrientedDemand {
    size: Pair,
    /// An index into [`Task::demands`].
    demand: u32,
    bonus: f64,
}

/// One piece of a partial packing. Nodes share their history as chains of these, so a child copies none of it.
struct Link {
    previous: u32,
    orientation: u32,
    at: Pair,
}

/// How far a search got that did not place every piece.
pub(super) struct Furthest<'a> {
    /// The share of the pieces' area that the leading node holds.
    pub placed_share: f64,
    /// For each demand, the pieces that it lacks.
    pub unplaced: &'a [u32],
}

/// One search at a time. It keeps its buffers from one to the next.
#[derive(Default)]
pub(super) struct Beam {
    /// The caller fills this in before [`Self::start`].
    pub task: Task,

    /// The narrowest first.
    orientations: Vec<OrientedDemand>,
    /// The least height of each demand, the tallest first.
    least_heights: Vec<Side>,
    /// Of the widths at [`X`], and of the heights at [`Y`].
    sums: [SubsetSums; 2],
    /// Of all the pieces.
    area: f64,
    /// The free area of the box less that of the pieces: what a complete packing wastes.
    slack: f64,
    /// It starts as the task's, and tightens to what the best result leaves out.
    may_leave_out: f64,

    /// The last level, and the one that is being made from it.
    parents: Level,
    children: Level,
    /// The moves that lead from `parents` to `children` and have not been made yet, the best last.
    moves: Vec<Move>,
    /// The moves that lead on from `children`.
    candidates: Candidates,
    /// The first child's score without its forecast. A move's score is kept relative to it, as 32 bits are few.
    base_score: f64,

    /// Hashes of recent nodes: a transposition table.
    seen: Vec<u64>,
    /// Differs between searches, so that the same two nodes do not collide every time.
    salt: u64,
    links: Vec<Link>,
    /// The best node at which a packing ended.
    best_leaf: Option<Node>,
}

impl Beam {
    /// Starts on [`Self::task`], which has at least one piece.
    pub fn start(&mut self, effort: &mut Effort<'_>) {
        self.index_pieces();
        self.write_root();
        self.may_leave_out = self.task.may_leave_out;
        self.parents.clear();
        self.moves.clear();
        self.candidates.clear();
        self.seen.clear();
        self.seen.resize((SLOTS_PER_NODE * self.task.beam_width).next_power_of_two(), 0);
        self.salt = effort.random.bits();
        self.links.clear();
        self.best_leaf = None;
        effort.spend(work::beam::start(self.orientations.len(), self.task.floor.len(), self.seen.len()));

        let unplaced = self.children.counts.iter().sum();
        self.admit(Node { unplaced, last_placement: NO_PLACEMENT, ..Node::default() }, effort);
    }

    /// Works while the effort lasts, and says whether the search is over.
    pub fn advance(&mut self, effort: &mut Effort<'_>) -> bool {
        while effort.remains() {
            if self.best_leaf.is_some_and(|leaf| leaf.unplaced == 0) {
                // Any packing of every piece is as good as another.
                return true;
            }
            if self.children.nodes.len() < self.task.beam_width
                && let Some(best_move) = self.moves.pop()
            {
                // Moves are scored before they are made, so only those that get into the beam cost a copy.
                let child = self.make_child(best_move, effort);
                self.admit(child, effort);
            } else if self.candidates.is_empty() {
                // Every node of this level was a leaf or was pruned.
                return true;
            } else {
                // The level is full, or out of moves. Its nodes become the parents of the next.
                self.candidates.take_best(self.task.beam_width, &mut self.moves, effort);
                std::mem::swap(&mut self.parents, &mut self.children);
                self.children.clear();
            }
        }
        false
    }

    /// The packing that leaves out least, if any leaves out no more than the task allows.
    pub fn packing(&self) -> Option<Vec<Placed>> {
        let mut packing = Vec::new();
        let mut next = self.best_leaf?.last_placement;
        while next != NO_PLACEMENT {
            let link = &self.links[next as usize];
            let OrientedDemand { size, demand, .. } = self.orientations[link.orientation as usize];
            packing.push(Placed { kind: self.task.demands[demand as usize].id, at: link.at, size });
            next = link.previous;
        }
        Some(packing)
    }

    /// The leading node of the last level that had any. `None` if even the root was pruned.
    pub fn furthest(&self) -> Option<Furthest<'_>> {
        let level = if self.children.nodes.is_empty() { &self.parents } else { &self.children };
        let placed_share = level.nodes.first()?.placed_area / self.area;
        Some(Furthest { placed_share, unplaced: &level.counts[..self.task.demands.len()] })
    }

    /// Lists the task's pieces in the orders that branching looks through them.
    fn index_pieces(&mut self) {
        self.orientations.clear();
        self.least_heights.clear();
        for (&Demand { kind, bonus, .. }, demand) in self.task.demands.iter().zip(0..) {
            self.orientations.extend(kind.orientations().map(|size| OrientedDemand { size, demand, bonus }));
            self.least_heights.push(Side { length: kind.least(Y), demand });
        }
        self.least_heights.sort_unstable_by(|a, b| b.cmp(a));
        // X comes last, which leaves the orientations sorted by width.
        for axis in [Y, X] {
            let side = |each: &OrientedDemand| Side { length: each.size[axis], demand: each.demand };
            self.orientations.sort_unstable_by_key(side);
            self.sums[axis].reset(self.orientations.iter().map(side));
        }
    }

    /// Writes the root's skyline and counts as those of the first child, and measures the slack above it.
    fn write_root(&mut self) {
        let [width, cap] = self.task.box_size;
        let root = &mut self.children;
        root.clear();
        // The box's sides are segments above the cap, so that every valley has two walls.
        root.segments.push(Segment { x: 0, y: cap + 1 });
        for segment in &self.task.floor {
            root.extend_skyline(segment.x, segment.y.min(cap));
        }
        root.segments.push(Segment { x: width, y: cap + 1 });
        root.counts.extend(self.task.demands.iter().map(|demand| demand.kind.count));

        let area_above = |pair: &[Segment]| exact_area_of([pair[1].x - pair[0].x, cap - pair[0].y]);
        let free: i128 = root.segments[1..].windows(2).map(area_above).sum();
        let area: i128 = self.task.demands.iter().map(|demand| demand.kind.total_area()).sum();
        self.area = area as f64;
        self.slack = (free - area) as f64;
    }

    /// Makes a move. The child's skyline and counts go to the end of `children`, for [`Self::admit`] to judge.
    fn make_child(&mut self, chosen: Move, effort: &mut Effort<'_>) -> Node {
        let demands = self.task.demands.len();
        let parent = &self.parents.nodes[chosen.parent()];
        let skyline = &self.parents.segments[parent.skyline_start..parent.skyline_end];
        let children = &mut self.children;
        let mut child = Node { skyline_start: children.segments.len(), ..*parent };
        children.counts.extend_from_slice(&self.parents.counts[chosen.parent() * demands..][..demands]);

        match chosen.action() {
            Action::Waste => {
                children.segments.extend_from_slice(skyline);
                child.waste += children.waste_valley(child.skyline_start + parent.valley, self.task.cap());
            }
            Action::Place { orientation, at_left_wall } => {
                let OrientedDemand { size, demand, bonus } = self.orientations[orientation];
                let at = children.copy_skyline_with_piece(skyline, parent.valley, size, at_left_wall);
                children.counts[children.nodes.len() * demands + demand as usize] -= 1;
                self.links.push(Link {
                    previous: parent.last_placement,
                    orientation: orientation as u32,
                    at,
                });
                child.last_placement = self.links.len() as u32 - 1;
                // A sum does not depend on the order of its terms, and neither should this hash.
                let piece_hash = scramble(scramble(self.salt ^ u64::from(demand)));
                child.pieces_hash = child.pieces_hash.wrapping_add(piece_hash);
                child.placed_area += area_of(size);
                child.bonus += bonus;
                child.unplaced -= 1;
            }
        }
        effort.spend(work::beam::make_child(demands, skyline.len()));
        child
    }

    /// Takes the node whose skyline and counts were written last into the beam, or else removes them again.
    fn admit(&mut self, mut node: Node, effort: &mut Effort<'_>) {
        if !self.choose_valley(&mut node, effort) {
            self.record_leaf(node);
        } else if self.is_new(&node) && self.branch(&node, effort) {
            self.children.nodes.push(node);
            return;
        }
        self.children.segments.truncate(node.skyline_start);
        self.children.counts.truncate(self.children.nodes.len() * self.task.demands.len());
    }

    /// Takes note of a node at which every piece is placed or the box is full.
    fn record_leaf(&mut self, leaf: Node) {
        // In a full box, whatever is wasted beyond the slack is the area of the pieces that were left out.
        if leaf.waste > self.slack + self.may_leave_out {
            return;
        }
        // As in branch and bound: from now on, only what does at least as well is of interest.
        self.may_leave_out = self.may_leave_out.min(self.area - leaf.placed_area);
        if self.best_leaf.is_none_or(|best| leaf.is_better_leaf_than(&best)) {
            self.best_leaf = Some(leaf);
        }
    }

    /// Chooses the valley that the node's children will fill. False if there is none, or no piece is left.
    fn choose_valley(&mut self, node: &mut Node, effort: &mut Effort<'_>) -> bool {
        if node.unplaced == 0 {
            return false;
        }
        let cap = self.task.cap();
        let level = &mut self.children;
        loop {
            let skyline = &level.segments[node.skyline_start..];
            effort.spend(work::beam::find_valley(skyline.len()));
            let Some(index) = first_valley(skyline, cap, self.task.valley_rule) else { return false };
            node.valley = index;
            node.skyline_end = level.segments.len();

            let valley = Valley::at(skyline, index, cap);
            let counts = level.newest_counts(self.task.demands.len());
            let mut narrow_enough = self.orientations.iter().take_while(|each| each.size[X] <= valley.width);
            if narrow_enough
                .any(|each| (each.size[Y] <= valley.headroom) & (counts[each.demand as usize] > 0))
            {
                return true;
            }
            // Nothing fits, so there is no choice to make, and it need not take a level of the search.
            effort.spend(work::beam::waste_valley(self.orientations.len()));
            node.waste += level.waste_valley(node.skyline_start + index, cap);
        }
    }

    /// False for a duplicate. The same pieces in another order often give the same skyline, and without this test
    /// the beam would fill up with copies of one node.
    fn is_new(&mut self, node: &Node) -> bool {
        let mut hash = node.pieces_hash;
        for segment in &self.children.segments[node.skyline_start..] {
            hash = scramble(hash ^ segment.x as u64 ^ (segment.y as u64).rotate_left(32));
        }
        // The top bit tells a hash from an empty slot.
        hash = scramble(hash) | 1 << 63;
        let slot = hash as usize & (self.seen.len() - 1);
        let is_new = self.seen[slot] != hash;
        self.seen[slot] = hash;
        is_new
    }
}

/// The index of the valley below the cap that the rule puts first, and the leftmost among equals.
fn first_valley(skyline: &[Segment], cap: i64, rule: ValleyRule) -> Option<usize> {
    // Index 0 is the box's left side, so it can stand for none.
    let mut first = 0;
    let mut least_key = i64::MAX;
    for (index, &[left, floor, right]) in skyline.array_windows().enumerate() {
        let is_valley = floor.y < left.y.min(right.y).min(cap);
        let key = match rule {
            ValleyRule::Lowest => floor.y,
            ValleyRule::Narrowest => right.x - floor.x,
        };
        // Without a branch, which would be mispredicted.
        let comes_first = is_valley & (key < least_key);
        first = select_unpredictable(comes_first, index + 1, first);
        least_key = select_unpredictable(comes_first, key, least_key);
    }
    (first != 0).then_some(first)
}
