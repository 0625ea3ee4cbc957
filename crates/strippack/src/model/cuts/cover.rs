//! Counts the pieces that lie over each place where a cut might go.

use std::ops::Range;

/// A segment tree of differences, so that a node's `least` is relative to the place before it.
pub(super) struct Cover {
    nodes: Vec<Node>,
}

#[derive(Clone, Copy, Default)]
struct Node {
    sum: i32,
    /// The least sum of a prefix.
    least: i32,
}

impl Cover {
    /// Each of `blocked` lies within `0..places`.
    pub fn new(places: usize, blocked: impl Iterator<Item = Range<usize>>) -> Self {
        let leaves = (places + 1).next_power_of_two();
        let mut cover = Self { nodes: vec![Node::default(); 2 * leaves] };
        for range in blocked {
            cover.nodes[leaves + range.start].sum += 1;
            cover.nodes[leaves + range.end].sum -= 1;
        }
        cover.nodes[leaves..].iter_mut().for_each(|leaf| leaf.least = leaf.sum);
        (1..leaves).rev().for_each(|node| cover.join(node));
        cover
    }

    pub fn unblock(&mut self, range: Range<usize>) {
        if range.is_empty() {
            return;
        }
        for (place, change) in [(range.start, -1), (range.end, 1)] {
            let mut node = self.nodes.len() / 2 + place;
            let sum = self.nodes[node].sum + change;
            self.nodes[node] = Node { sum, least: sum };
            while node > 1 {
                node /= 2;
                self.join(node);
            }
        }
    }

    /// The places within `range` that nothing covers, in rising order.
    pub fn clear_places(&self, range: Range<usize>) -> Vec<usize> {
        let (mut clear, mut pending) = (Vec::new(), vec![(1, 0..self.nodes.len() / 2, 0)]);
        while let Some((node, Range { start, end }, before)) = pending.pop() {
            if end <= range.start || range.end <= start || before + self.nodes[node].least > 0 {
                continue;
            }
            if end - start == 1 {
                clear.push(start);
            } else {
                let middle = start.midpoint(end);
                pending.push((2 * node + 1, middle..end, before + self.nodes[2 * node].sum));
                pending.push((2 * node, start..middle, before));
            }
        }
        clear
    }

    fn join(&mut self, node: usize) {
        let (left, right) = (self.nodes[2 * node], self.nodes[2 * node + 1]);
        self.nodes[node] = Node { sum: left.sum + right.sum, least: left.least.min(left.sum + right.least) };
    }
}
