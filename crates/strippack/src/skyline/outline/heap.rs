//! An outline of any length: linked segments, and a heap that knows the lowest.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::{EDGE, Gap, Outline, Segment};

const LEFT_EDGE: u32 = 0;
const RIGHT_EDGE: u32 = 1;

#[derive(Clone, Copy)]
struct Node {
    segment: Segment,
    left: u32,
    right: u32,
}

/// Orders segments by height and then from left to right, in one comparison.
fn key(segment: Segment) -> u128 {
    (segment.y as u128) << 64 | segment.x as u128
}

struct Waiting {
    key: Reverse<u128>,
    node: u32,
}

impl PartialEq for Waiting {
    fn eq(&self, other: &Self) -> bool {
        self.key == other.key
    }
}

impl Eq for Waiting {}

impl PartialOrd for Waiting {
    fn partial_cmp(&self, other: &Self) -> Option<std::cmp::Ordering> {
        Some(self.cmp(other))
    }
}

impl Ord for Waiting {
    fn cmp(&self, other: &Self) -> std::cmp::Ordering {
        self.key.cmp(&other.key)
    }
}

pub(in crate::skyline) struct HeapOutline {
    nodes: Vec<Node>,
    unused: Vec<u32>,
    /// Every segment but the lowest. An entry whose node has changed since is skipped when it surfaces.
    waiting: BinaryHeap<Waiting>,
    lowest: u32,
}

impl HeapOutline {
    pub fn new(pieces: usize) -> Self {
        Self {
            nodes: Vec::with_capacity(pieces + 3),
            unused: Vec::with_capacity(pieces + 3),
            waiting: BinaryHeap::with_capacity(pieces + 3),
            lowest: LEFT_EDGE,
        }
    }

    fn node(&mut self, index: u32) -> &mut Node {
        &mut self.nodes[index as usize]
    }

    fn enqueue(&mut self, node: u32) {
        self.waiting.push(Waiting { key: Reverse(key(self.nodes[node as usize].segment)), node });
    }

    fn insert_after(&mut self, left: u32, segment: Segment) {
        let node = Node { segment, left, right: self.node(left).right };
        let index = self.unused.pop().unwrap_or_else(|| {
            self.nodes.push(node);
            self.nodes.len() as u32 - 1
        });
        *self.node(index) = node;
        self.node(left).right = index;
        self.node(node.right).left = index;
        self.enqueue(index);
    }

    fn unlink(&mut self, index: u32) {
        let Node { left, right, .. } = *self.node(index);
        self.node(left).right = right;
        self.node(right).left = left;
        self.node(index).segment.y = EDGE;
        self.unused.push(index);
    }

    fn find_lowest(&mut self) {
        while let Some(entry) = self.waiting.pop() {
            if key(self.node(entry.node).segment) == entry.key.0 {
                self.lowest = entry.node;
                return;
            }
        }
        unreachable!("an outline always has a segment");
    }
}

impl Outline for HeapOutline {
    fn reset(&mut self, segments: &[Segment], strip_width: i64) {
        self.nodes.clear();
        self.unused.clear();
        self.waiting.clear();
        for x in [0, strip_width] {
            self.nodes.push(Node { segment: Segment { x, y: EDGE }, left: LEFT_EDGE, right: RIGHT_EDGE });
        }
        for &segment in segments {
            let last = self.node(RIGHT_EDGE).left;
            self.insert_after(last, segment);
        }
        self.find_lowest();
    }

    #[inline(always)]
    fn lowest(&self) -> Gap {
        let node = &self.nodes[self.lowest as usize];
        Gap::between(
            self.nodes[node.left as usize].segment.y,
            node.segment,
            self.nodes[node.right as usize].segment,
        )
    }

    #[inline(always)]
    fn fill(&mut self, top: i64) {
        let at = self.lowest;
        let Node { left, right, .. } = *self.node(at);
        if self.node(right).segment.y == top {
            self.unlink(right);
        }
        if self.node(left).segment.y == top {
            self.unlink(at);
        } else {
            self.node(at).segment.y = top;
            self.enqueue(at);
        }
        self.find_lowest();
    }

    #[inline(always)]
    fn narrow(&mut self, at_left: bool, width: i64, top: i64) {
        let at = self.lowest;
        let Node { segment, left, right } = *self.node(at);
        if at_left {
            self.node(at).segment.x += width;
            if self.node(left).segment.y != top {
                self.insert_after(left, Segment { x: segment.x, y: top });
            }
        } else if self.node(right).segment.y == top {
            self.node(right).segment.x -= width;
            self.enqueue(right);
        } else {
            let x = self.node(right).segment.x - width;
            self.insert_after(at, Segment { x, y: top });
        }
    }

    fn segments(&self) -> Vec<Segment> {
        let after = |index: u32| Some(self.nodes[index as usize].right).filter(|&next| next != RIGHT_EDGE);
        std::iter::successors(after(LEFT_EDGE), |&index| after(index))
            .map(|index| self.nodes[index as usize].segment)
            .collect()
    }
}
