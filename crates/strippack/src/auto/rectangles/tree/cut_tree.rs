//! A guillotine packing as a tree of rows and stacks.
//!
//! A node knows only the least size that it needs. Cuts have no fixed place, so all the slack of a row is
//! there for whichever of its members grows. Every change is logged, and can be taken back.

use super::super::job::{Pair, Tile, X, Y, area_of};

pub(super) const NONE: u32 = u32::MAX;
/// The stack of layers. Every other group has at least two members, and runs across its parent.
pub(super) const ROOT: u32 = 0;

#[derive(Clone, Copy)]
pub(super) struct Node {
    pub size: Pair,
    /// The area of its pieces.
    pub used: f64,
    /// The sum of the squares of its gaps, which is high when they are few and large.
    pub looseness: f64,
    pub pieces: u32,
    /// [`NONE`] for a group.
    pub kind: u32,
    /// Along which its members follow each other, the broadest first.
    pub axis: usize,
    pub parent: u32,
    pub first: u32,
    pub next: u32,
}

impl Node {
    fn group(axis: usize) -> Self {
        Self {
            size: [0, 0],
            used: 0.0,
            looseness: 0.0,
            pieces: 0,
            kind: NONE,
            axis,
            parent: NONE,
            first: NONE,
            next: NONE,
        }
    }

    fn piece(kind: u32, size: Pair) -> Self {
        Self { size, used: area_of(size), pieces: 1, kind, ..Self::group(X) }
    }
}

/// Where a piece can join the tree.
#[derive(Clone, Copy)]
pub(super) struct Place {
    pub group: u32,
    /// It lies across this many members from `first` on or, with none, becomes a member itself.
    pub spanned: u32,
    pub first: u32,
}

pub(super) struct CutTree {
    pub nodes: Vec<Node>,
    /// The first node that is not in use. They are chained by `next`.
    spare: u32,
    log: Vec<(u32, Node)>,
    logged_spare: u32,
    /// Nodes visited since it was last cleared.
    pub work: usize,
}

impl CutTree {
    pub fn new(pieces: usize) -> Self {
        let mut nodes: Vec<Node> =
            (1..2 * pieces as u32 + 4).map(|next| Node { next, ..Node::group(Y) }).collect();
        nodes[ROOT as usize].next = NONE;
        Self { nodes, spare: 1, log: Vec::new(), logged_spare: 1, work: 0 }
    }

    /// `None` unless cuts from edge to edge take the tiles apart.
    pub fn from_tiles(tiles: &[Tile]) -> Option<Self> {
        let (mut tree, mut tiles) = (Self::new(tiles.len()), tiles.to_vec());
        let (mut panels, mut groups) = (vec![(ROOT, 0..tiles.len())], Vec::new());
        while let Some((group, panel)) = panels.pop() {
            let axis = tree.node(group).axis;
            tiles[panel.clone()].sort_unstable_by_key(|tile| (tile.at[axis], tile.at[1 - axis]));
            tree.work += 10 * panel.len();
            let (mut from, mut edge) = (panel.start, 0);
            for index in panel.clone() {
                edge = edge.max(tiles[index].end(axis));
                if index + 1 < panel.end && tiles[index + 1].at[axis] < edge {
                    continue;
                }
                let part = std::mem::replace(&mut from, index + 1)..index + 1;
                if part.len() == 1 {
                    let piece = tree.make(Node::piece(tiles[index].kind, tiles[index].size));
                    tree.link(group, piece);
                } else if part == panel && group != ROOT {
                    return None;
                } else {
                    let member = tree.make(Node::group(1 - axis));
                    groups.push((group, member));
                    panels.push((member, part));
                }
            }
        }
        for &(group, member) in groups.iter().rev() {
            tree.measure(member);
            tree.link(group, member);
        }
        tree.measure(ROOT);
        tree.keep();
        Some(tree)
    }

    pub fn tiles(&self) -> Vec<Tile> {
        let (mut tiles, mut open) = (Vec::new(), vec![(ROOT, [0, 0])]);
        while let Some((index, mut at)) = open.pop() {
            let Node { kind, size, axis, .. } = *self.node(index);
            if kind != NONE {
                tiles.push(Tile { kind, at, size });
            }
            for member in self.members(index) {
                open.push((member, at));
                at[axis] += self.node(member).size[axis];
            }
        }
        tiles
    }

    #[inline(always)]
    pub fn node(&self, index: u32) -> &Node {
        &self.nodes[index as usize]
    }

    pub fn members(&self, group: u32) -> impl Iterator<Item = u32> {
        self.chain(self.node(group).first)
    }

    /// A member and those after it.
    #[inline(always)]
    pub fn chain(&self, mut next: u32) -> impl Iterator<Item = u32> {
        std::iter::from_fn(move || {
            let index = next;
            next = self.nodes.get(index as usize)?.next;
            Some(index)
        })
    }

    /// Makes the changes so far final.
    pub fn keep(&mut self) {
        self.log.clear();
        self.logged_spare = self.spare;
    }

    pub fn take_back(&mut self) {
        self.work += self.log.len() / 2;
        while let Some((index, node)) = self.log.pop() {
            self.nodes[index as usize] = node;
        }
        self.spare = self.logged_spare;
    }

    pub fn insert(&mut self, kind: u32, size: Pair, Place { group, spanned, first }: Place) {
        let (mut joining, axis) = (self.make(Node::piece(kind, size)), self.node(group).axis);
        if spanned > 0 {
            let pair = self.make(Node::group(1 - axis));
            let row = if spanned > 1 { self.make(Node::group(axis)) } else { pair };
            let mut member = first;
            for _ in 0..spanned {
                let next = self.node(member).next;
                self.unlink(member);
                self.link(row, std::mem::replace(&mut member, next));
            }
            if spanned > 1 {
                self.measure(row);
                self.link(pair, row);
            }
            self.link(pair, std::mem::replace(&mut joining, pair));
            self.measure(pair);
        }
        self.link(group, joining);
        self.refresh(group);
    }

    /// Takes out a node, and adds the kinds of its pieces to `kinds`.
    pub fn remove(&mut self, index: u32, kinds: &mut Vec<u32>) {
        let parent = self.node(index).parent;
        self.unlink(index);
        self.dissolve(index, kinds);
        self.refresh(parent);
    }

    fn dissolve(&mut self, index: u32, kinds: &mut Vec<u32>) {
        let Node { kind, mut first, .. } = *self.node(index);
        kinds.extend((kind != NONE).then_some(kind));
        while first != NONE {
            let next = self.node(first).next;
            self.dissolve(std::mem::replace(&mut first, next), kinds);
        }
        self.release(index);
    }

    #[inline(always)]
    fn edit(&mut self, index: u32) -> &mut Node {
        self.work += 2;
        self.log.push((index, self.nodes[index as usize]));
        &mut self.nodes[index as usize]
    }

    fn make(&mut self, node: Node) -> u32 {
        let index = self.spare;
        self.spare = std::mem::replace(self.edit(index), node).next;
        index
    }

    fn release(&mut self, index: u32) {
        *self.edit(index) = Node { next: self.spare, ..Node::group(X) };
        self.spare = index;
    }

    fn unlink(&mut self, member: u32) {
        let Node { parent, next, .. } = *self.node(member);
        match self.members(parent).take_while(|&other| other != member).last() {
            Some(before) => self.edit(before).next = next,
            None => self.edit(parent).first = next,
        }
    }

    /// A group that runs the same way as `group` joins it member by member.
    fn link(&mut self, group: u32, member: u32) {
        let (Node { size, kind, axis, mut first, .. }, cross) =
            (*self.node(member), 1 - self.node(group).axis);
        if kind == NONE && axis != cross {
            while first != NONE {
                let next = self.node(first).next;
                self.link(group, std::mem::replace(&mut first, next));
            }
            return self.release(member);
        }
        let next = match self
            .members(group)
            .take_while(|&other| self.node(other).size[cross] > size[cross])
            .last()
        {
            Some(before) => std::mem::replace(&mut self.edit(before).next, member),
            None => std::mem::replace(&mut self.edit(group).first, member),
        };
        let node = self.edit(member);
        (node.parent, node.next) = (group, next);
    }

    /// Returns the number of members.
    fn measure(&mut self, group: u32) -> usize {
        let mut node = Node { size: [0, 0], used: 0.0, looseness: 0.0, pieces: 0, ..*self.node(group) };
        let (along, cross, mut count) = (node.axis, 1 - node.axis, 0);
        for member in self.members(group).map(|member| self.node(member)) {
            node.size[cross] = node.size[cross].max(member.size[cross]);
            node.size[along] += member.size[along];
            let gap = area_of([member.size[along], node.size[cross] - member.size[cross]]);
            node.looseness += member.looseness + gap * gap;
            node.used += member.used;
            node.pieces += member.pieces;
            count += 1;
        }
        self.work += 2 * count;
        *self.edit(group) = node;
        count
    }

    /// Restores sizes, order and form from a group whose members have changed up to the root.
    fn refresh(&mut self, mut group: u32) {
        while group != ROOT {
            let (count, Node { parent, first, .. }) = (self.measure(group), *self.node(group));
            self.unlink(group);
            if count > 1 {
                self.link(parent, group);
            } else {
                self.link(parent, first);
                self.release(group);
            }
            group = parent;
        }
        self.measure(ROOT);
    }
}
