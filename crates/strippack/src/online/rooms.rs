//! Finds the level with the least free width that holds a piece, in O(log n).
//!
//! A treap ordered by free width, in which each node knows the greatest depth below it. Depth rules out
//! levels that a sorted set of widths would have to step over one by one.

use super::Size;
use crate::model::Length;

/// What a level can still take.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) struct Room {
    pub free: Length,
    pub depth: Length,
}

impl Room {
    pub fn holds(self, size: Size) -> bool {
        size.width <= self.free && size.height <= self.depth
    }
}

type Link = Option<u32>;

#[derive(Clone, Copy, Default)]
struct Node {
    room: Room,
    deepest: Length,
    children: [Link; 2],
}

/// One tree for each block of levels in a row. A level's index is that of its node.
pub(super) struct Rooms {
    pub block_size: usize,
    nodes: Vec<Node>,
    roots: Vec<Link>,
}

/// Scrambles an index, which keeps a tree shallow whatever the order of its widths.
fn priority(index: u32) -> u64 {
    let mixed = u64::from(index).wrapping_mul(0x9E37_79B9_7F4A_7C15);
    (mixed ^ (mixed >> 32)).wrapping_mul(0xBF58_476D_1CE4_E5B9)
}

impl Rooms {
    pub fn new(block_size: usize) -> Self {
        Self { block_size, nodes: Vec::new(), roots: Vec::new() }
    }

    pub fn len(&self) -> usize {
        self.nodes.len()
    }

    pub fn room(&self, level: usize) -> Room {
        self.nodes[level].room
    }

    /// Changes a level, or adds the next one.
    pub fn set(&mut self, level: usize, room: Room) {
        let (block, index) = (level / self.block_size, level as u32);
        self.roots.resize(self.roots.len().max(block + 1), None);
        let mut root = self.roots[block];
        if level < self.nodes.len() {
            root = self.remove(root, index);
        } else {
            self.nodes.push(Node::default());
        }
        self.nodes[level].room = room;
        self.roots[block] = self.insert(root, index);
    }

    /// Among equally tight levels of the block, the lowest.
    pub fn tightest(&self, block: usize, size: Size) -> Option<usize> {
        self.search(*self.roots.get(block)?, size)
    }

    fn search(&self, link: Link, size: Size) -> Option<usize> {
        let index = link? as usize;
        let Node { room, children: [left, right], .. } =
            Some(&self.nodes[index]).filter(|node| node.deepest >= size.height)?;
        let tighter = if room.free >= size.width { self.search(*left, size) } else { None };
        tighter.or(room.holds(size).then_some(index)).or_else(|| self.search(*right, size))
    }

    /// 0 if `index` belongs to the left of `node`, and else 1.
    fn side(&self, node: u32, index: u32) -> usize {
        let key = |index: u32| (self.nodes[index as usize].room.free, index);
        usize::from(key(index) > key(node))
    }

    fn attach(&mut self, node: u32, children: [Link; 2]) -> Link {
        let below = children.into_iter().flatten().map(|child| self.nodes[child as usize].deepest);
        let deepest = below.fold(self.nodes[node as usize].room.depth, Length::max);
        (self.nodes[node as usize].children, self.nodes[node as usize].deepest) = (children, deepest);
        Some(node)
    }

    /// Replaces one child of a node by what `change` makes of it.
    fn below(&mut self, node: u32, side: usize, change: impl FnOnce(&mut Self, Link) -> Link) -> Link {
        let mut children = self.nodes[node as usize].children;
        children[side] = change(self, children[side]);
        self.attach(node, children)
    }

    fn insert(&mut self, link: Link, index: u32) -> Link {
        match link.filter(|&node| priority(node) > priority(index)) {
            Some(node) => self.below(node, self.side(node, index), |rooms, child| rooms.insert(child, index)),
            None => {
                let halves = self.split(link, index);
                self.attach(index, halves)
            }
        }
    }

    fn remove(&mut self, link: Link, index: u32) -> Link {
        match link? {
            node if node == index => self.join(self.nodes[node as usize].children),
            node => self.below(node, self.side(node, index), |rooms, child| rooms.remove(child, index)),
        }
    }

    /// The nodes before `index`, and those after it.
    fn split(&mut self, link: Link, index: u32) -> [Link; 2] {
        let mut halves = [None; 2];
        if let Some(node) = link {
            let side = self.side(node, index);
            let kept = self.below(node, side, |rooms, child| {
                halves = rooms.split(child, index);
                halves[1 - side]
            });
            halves[1 - side] = kept;
        }
        halves
    }

    fn join(&mut self, [left, right]: [Link; 2]) -> Link {
        match left.zip(right) {
            Some((first, second)) if priority(first) > priority(second) => {
                self.below(first, 1, |rooms, child| rooms.join([child, right]))
            }
            Some((_, second)) => self.below(second, 0, |rooms, child| rooms.join([left, child])),
            None => left.or(right),
        }
    }
}
