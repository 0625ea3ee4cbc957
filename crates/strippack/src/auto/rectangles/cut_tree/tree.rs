//! A guillotine packing as a slicing tree. Its leaves are pieces, and its *groups* are rows and stacks by turns.
//!
//! ```text
//!   ┌───────────┐        stack (the root)
//!   │     D     │        ├─ D
//!   ├─────┬───┬─┘        └─ row
//!   │     │ C │             ├─ A
//!   │  A  ├───┤             └─ stack
//!   │     │ B │                ├─ B
//!   └─────┴───┘                └─ C
//! ```
//!
//! A node knows only the least size that it needs. Cuts have no fixed place, so all the slack of a row is there for
//! whichever of its members grows. Every change is logged, and can be rolled back.

use std::ops::Range;

use crate::auto::rectangles::job::{Pair, Placed, X, Y, area_of, other_axis};
use crate::auto::rectangles::work::cut_tree as work;
use crate::solver::Random;

/// In place of a node's index, or of a kind.
pub(super) const NONE: u32 = u32::MAX;
/// The stack of layers. Every other group has at least two members, and runs across its parent.
pub(super) const ROOT: u32 = 0;
/// A tree of `n` pieces has fewer than `2n` nodes. These are for the root, and for an insertion under way.
const EXTRA_NODES: u32 = 3;

#[derive(Clone, Copy)]
pub(super) struct Node {
    pub size: Pair,
    /// The area of its pieces.
    pub used_area: f64,
    /// The sum of the squares of the areas of its gaps, which is high when they are few and large.
    pub squared_gaps: f64,
    pub pieces: u32,
    /// [`NONE`] for a group.
    kind: u32,
    /// Along which its members follow each other. They are sorted by their *breadth* across it, the broadest first.
    pub axis: usize,
    pub parent: u32,
    first_member: u32,
    next_sibling: u32,
}

impl Node {
    fn group(axis: usize) -> Self {
        Self {
            size: [0, 0],
            used_area: 0.0,
            squared_gaps: 0.0,
            pieces: 0,
            kind: NONE,
            axis,
            parent: NONE,
            first_member: NONE,
            next_sibling: NONE,
        }
    }

    fn piece(kind: u32, size: Pair) -> Self {
        Self { size, used_area: area_of(size), pieces: 1, kind, ..Self::group(X) }
    }

    pub fn is_group(&self) -> bool {
        self.kind == NONE
    }
}

/// Where and how a piece joins the tree.
#[derive(Clone, Copy)]
pub(super) struct Insertion {
    /// Of the piece as it lies.
    pub size: Pair,
    pub group: u32,
    /// It lies across this many members from `first_spanned` on or, with none, becomes a member itself.
    pub spanned: u32,
    pub first_spanned: u32,
}

/// A node as it was before an edit.
struct Undo {
    index: u32,
    node: Node,
}

/// A group that is still to be cut up, while a tree is read from a packing.
struct Panel {
    group: u32,
    pieces: Range<usize>,
}

pub(super) struct CutTree {
    nodes: Vec<Node>,
    /// The first node that is not in use. They are chained by `next_sibling`.
    first_free: u32,
    log: Vec<Undo>,
    committed_first_free: u32,
    /// The measure of its work. The search clears it.
    pub visits: usize,
}

impl CutTree {
    /// An empty tree with room for this many pieces.
    pub fn new(pieces: usize) -> Self {
        let free_node = |index: u32| Node { next_sibling: index + 1, ..Node::group(Y) };
        let mut nodes: Vec<Node> = (0..2 * pieces as u32 + EXTRA_NODES).map(free_node).collect();
        nodes[ROOT as usize].next_sibling = NONE;
        Self { nodes, first_free: ROOT + 1, log: Vec::new(), committed_first_free: ROOT + 1, visits: 0 }
    }

    /// `None` unless cuts from edge to edge take the packing apart.
    pub fn from_packing(packing: &[Placed]) -> Option<Self> {
        let mut tree = Self::new(packing.len());
        let mut pieces = packing.to_vec();
        let mut panels = vec![Panel { group: ROOT, pieces: 0..pieces.len() }];
        let mut groups = Vec::new();
        while let Some(panel) = panels.pop() {
            let axis = tree.node(panel.group).axis;
            let across = other_axis(axis);
            pieces[panel.pieces.clone()].sort_unstable_by_key(|piece| (piece.at[axis], piece.at[across]));
            tree.visits += work::VISITS_TO_SORT * panel.pieces.len();

            // A sweep along the axis finds a cut wherever the next piece starts beyond all those before it.
            let mut first = panel.pieces.start;
            let mut reach = 0;
            for index in panel.pieces.clone() {
                reach = reach.max(pieces[index].end(axis));
                if index + 1 < panel.pieces.end && pieces[index + 1].at[axis] < reach {
                    continue;
                }
                let slice = first..index + 1;
                first = index + 1;
                if slice.len() == 1 {
                    let piece = tree.allocate(Node::piece(pieces[index].kind, pieces[index].size));
                    tree.link(panel.group, piece);
                } else if slice == panel.pieces && panel.group != ROOT {
                    // Its parent found no cut through it the other way, either.
                    return None;
                } else {
                    let group = tree.allocate(Node { parent: panel.group, ..Node::group(across) });
                    groups.push(group);
                    panels.push(Panel { group, pieces: slice });
                }
            }
        }
        // A group's place among its siblings depends on its size, so the innermost are linked first.
        for &group in groups.iter().rev() {
            tree.measure(group);
            tree.link(tree.node(group).parent, group);
        }
        tree.measure(ROOT);
        tree.commit();
        Some(tree)
    }

    /// Gives each piece a position, with the members of each group pushed to its start.
    pub fn packing(&self) -> Vec<Placed> {
        struct Visit {
            index: u32,
            at: Pair,
        }
        let mut packing = Vec::new();
        let mut open = vec![Visit { index: ROOT, at: [0, 0] }];
        while let Some(Visit { index, mut at }) = open.pop() {
            let node = self.node(index);
            if !node.is_group() {
                packing.push(Placed { kind: node.kind, at, size: node.size });
            }
            for member in self.members(index) {
                open.push(Visit { index: member, at });
                at[node.axis] += self.node(member).size[node.axis];
            }
        }
        packing
    }

    #[inline(always)]
    pub fn node(&self, index: u32) -> &Node {
        &self.nodes[index as usize]
    }

    pub fn height(&self) -> i64 {
        self.node(ROOT).size[Y]
    }

    pub fn members(&self, group: u32) -> impl Iterator<Item = u32> {
        self.siblings_from(self.node(group).first_member)
    }

    /// A member and those after it.
    #[inline(always)]
    pub fn siblings_from(&self, mut next: u32) -> impl Iterator<Item = u32> {
        std::iter::from_fn(move || {
            let index = next;
            // `NONE` is out of range, so the bounds check also ends the chain.
            next = self.nodes.get(index as usize)?.next_sibling;
            Some(index)
        })
    }

    /// The tree must hold a piece.
    pub fn random_piece(&self, random: &mut Random) -> u32 {
        // In a full tree about half of all nodes are pieces, so this takes few draws.
        loop {
            let index = random.below(self.nodes.len()) as u32;
            if !self.node(index).is_group() {
                return index;
            }
        }
    }

    /// Makes the changes so far final.
    pub fn commit(&mut self) {
        self.log.clear();
        self.committed_first_free = self.first_free;
    }

    /// Undoes the changes since the last commit.
    pub fn roll_back(&mut self) {
        self.visits += work::visits_to_undo(self.log.len());
        while let Some(Undo { index, node }) = self.log.pop() {
            self.nodes[index as usize] = node;
        }
        self.first_free = self.committed_first_free;
    }

    pub fn insert(&mut self, kind: u32, insertion: Insertion) {
        let piece = self.allocate(Node::piece(kind, insertion.size));
        let new_member = if insertion.spanned == 0 { piece } else { self.lay_across(piece, insertion) };
        self.link(insertion.group, new_member);
        self.repair_upwards(insertion.group);
    }

    /// Takes the spanned members out of their group, and returns a new group of them and the piece.
    fn lay_across(&mut self, piece: u32, insertion: Insertion) -> u32 {
        let axis = self.node(insertion.group).axis;
        let pair = self.allocate(Node::group(other_axis(axis)));
        // Several members need a group of their own to stay side by side. A single one goes straight into the pair.
        let needs_group = insertion.spanned > 1;
        let holder = if needs_group { self.allocate(Node::group(axis)) } else { pair };
        let mut member = insertion.first_spanned;
        for _ in 0..insertion.spanned {
            let next = self.node(member).next_sibling;
            self.unlink(member);
            self.link(holder, member);
            member = next;
        }
        if needs_group {
            self.measure(holder);
            self.link(pair, holder);
        }
        self.link(pair, piece);
        self.measure(pair);
        pair
    }

    /// Takes out a node, and adds the kinds of its pieces to `removed`.
    pub fn remove(&mut self, index: u32, removed: &mut Vec<u32>) {
        let parent = self.node(index).parent;
        self.unlink(index);
        self.free_subtree(index, removed);
        self.repair_upwards(parent);
    }

    fn free_subtree(&mut self, index: u32, removed: &mut Vec<u32>) {
        let node = self.node(index);
        if !node.is_group() {
            removed.push(node.kind);
        }
        let mut member = node.first_member;
        while member != NONE {
            // Freeing a node overwrites its link.
            let next = self.node(member).next_sibling;
            self.free_subtree(member, removed);
            member = next;
        }
        self.free(index);
    }

    /// The only way to change a node, so that the log misses nothing.
    #[inline(always)]
    fn edit(&mut self, index: u32) -> &mut Node {
        self.visits += work::VISITS_TO_EDIT;
        self.log.push(Undo { index, node: self.nodes[index as usize] });
        &mut self.nodes[index as usize]
    }

    fn allocate(&mut self, node: Node) -> u32 {
        let index = self.first_free;
        self.first_free = self.node(index).next_sibling;
        *self.edit(index) = node;
        index
    }

    fn free(&mut self, index: u32) {
        *self.edit(index) = Node { next_sibling: self.first_free, ..Node::group(X) };
        self.first_free = index;
    }

    fn unlink(&mut self, member: u32) {
        let Node { parent, next_sibling, .. } = *self.node(member);
        match self.members(parent).take_while(|&other| other != member).last() {
            Some(previous) => self.edit(previous).next_sibling = next_sibling,
            None => self.edit(parent).first_member = next_sibling,
        }
    }

    /// Makes a node a member of a group, at its place in the order of breadths.
    fn link(&mut self, group: u32, member: u32) {
        let across = other_axis(self.node(group).axis);
        let node = self.node(member);
        if node.is_group() && node.axis != across {
            // A row in a row is just a longer row, so it joins member by member.
            let mut inner = node.first_member;
            while inner != NONE {
                let next = self.node(inner).next_sibling;
                self.link(group, inner);
                inner = next;
            }
            self.free(member);
            return;
        }

        let breadth = node.size[across];
        let last_broader =
            self.members(group).take_while(|&other| self.node(other).size[across] > breadth).last();
        let link_to_it = match last_broader {
            Some(previous) => &mut self.edit(previous).next_sibling,
            None => &mut self.edit(group).first_member,
        };
        let next_sibling = std::mem::replace(link_to_it, member);
        let node = self.edit(member);
        node.parent = group;
        node.next_sibling = next_sibling;
    }

    /// Works out a group's size and sums from its members', and returns their number.
    fn measure(&mut self, group: u32) -> usize {
        let mut node =
            Node { size: [0, 0], used_area: 0.0, squared_gaps: 0.0, pieces: 0, ..*self.node(group) };
        let along = node.axis;
        let across = other_axis(along);
        let mut count = 0;
        for member in self.members(group) {
            let member = self.node(member);
            // The broadest comes first, so the group's breadth is known before any gap beside a member is measured.
            node.size[across] = node.size[across].max(member.size[across]);
            node.size[along] += member.size[along];
            let gap = area_of([member.size[along], node.size[across] - member.size[across]]);
            node.squared_gaps += member.squared_gaps + gap * gap;
            node.used_area += member.used_area;
            node.pieces += member.pieces;
            count += 1;
        }
        self.visits += work::VISITS_TO_MEASURE * count;
        *self.edit(group) = node;
        count
    }

    /// Restores sizes, order and form, from a group whose members have changed up to the root.
    fn repair_upwards(&mut self, mut group: u32) {
        while group != ROOT {
            let members = self.measure(group);
            let Node { parent, first_member, .. } = *self.node(group);
            self.unlink(group);
            if members > 1 {
                // Its breadth may have changed, and with it its place among its siblings.
                self.link(parent, group);
            } else {
                // A group of one is just that member.
                self.link(parent, first_member);
                self.free(group);
            }
            group = parent;
        }
        self.measure(ROOT);
    }
}
