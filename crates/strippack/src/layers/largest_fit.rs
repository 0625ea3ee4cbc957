//! Finds the largest waiting piece that fits a space, in O(√n): a k-d tree over widths and heights.

use std::cmp::Reverse;
use std::ops::Range;

use crate::model::Problem;
use crate::skyline::Orientations;

const LEAF: usize = 8;
const NONE: u32 = u32::MAX;

#[derive(Clone, Copy)]
struct Point {
    size: [i64; 2],
    /// By falling area. `NONE` once the piece is placed.
    rank: u32,
}

/// Describes the waiting orientations below it.
#[derive(Clone, Copy)]
struct Node {
    least: [i64; 2],
    most: [i64; 2],
    rank: u32,
}

const EMPTY: Node = Node { least: [i64::MAX; 2], most: [0; 2], rank: NONE };

impl Node {
    fn join(self, other: Self) -> Self {
        Self {
            least: [0, 1].map(|side| self.least[side].min(other.least[side])),
            most: [0, 1].map(|side| self.most[side].max(other.most[side])),
            rank: self.rank.min(other.rank),
        }
    }
}

pub(super) struct LargestFit {
    /// Leaf `i` holds the `LEAF` points from `LEAF * i`.
    points: Vec<Point>,
    nodes: Vec<Node>,
    /// The piece of each rank, and whether it is turned.
    ranked: Vec<(u32, bool)>,
    /// For each piece, its places in `points`.
    places: Vec<[u32; 2]>,
}

impl LargestFit {
    pub fn new(problem: &Problem) -> Self {
        let mut pieces: Vec<u32> = (0..problem.pieces().len() as u32).collect();
        pieces.sort_by_cached_key(|&piece| Reverse(problem.pieces()[piece as usize].area()));
        let mut ranked = Vec::with_capacity(Orientations::count(problem));
        for piece in pieces {
            // Upright first, which leaves more of a space's width for the next piece.
            let each = &problem.pieces()[piece as usize];
            let upright = each.may_turn && each.width > each.height;
            ranked.push((piece, upright));
            ranked.extend(each.may_turn.then_some((piece, !upright)));
        }
        let point = |(&(piece, turned), rank)| Point { size: problem.size(piece, turned).into(), rank };
        let mut points: Vec<Point> = ranked.iter().zip(0..).map(point).collect();
        let leaves = points.len().div_ceil(LEAF).next_power_of_two();
        arrange(&mut points, leaves * LEAF, 0);

        let mut places = vec![[NONE; 2]; problem.pieces().len()];
        for (point, place) in points.iter().zip(0..) {
            let (piece, turned) = ranked[point.rank as usize];
            places[piece as usize][usize::from(turned)] = place;
        }
        let mut tree = Self { points, nodes: vec![EMPTY; 2 * leaves], ranked, places };
        (1..2 * leaves).rev().for_each(|node| tree.refresh(node));
        tree
    }

    pub fn is_waiting(&self, piece: u32) -> bool {
        self.places[piece as usize][0] != NONE
    }

    pub fn remove(&mut self, piece: u32) {
        for place in std::mem::replace(&mut self.places[piece as usize], [NONE; 2]) {
            let Some(point) = self.points.get_mut(place as usize) else { continue };
            point.rank = NONE;
            let mut node = self.nodes.len() / 2 + place as usize / LEAF;
            while node > 0 {
                self.refresh(node);
                node /= 2;
            }
        }
    }

    /// The piece, and whether it is turned.
    pub fn largest(&self, width: i64, height: i64) -> Option<(u32, bool)> {
        self.ranked.get(self.search(1, [width, height], NONE) as usize).copied()
    }

    pub fn any_fits(&self, width: i64, height: i64) -> bool {
        self.nodes[1].most[0] <= width && self.nodes[1].least[1] <= height
            || self.largest(width, height).is_some()
    }

    fn search(&self, node: usize, space: [i64; 2], best: u32) -> u32 {
        let fits = |size: [i64; 2]| size[0] <= space[0] && size[1] <= space[1];
        let Node { least, most, rank } = self.nodes[node];
        if rank >= best || !fits(least) {
            best
        } else if fits(most) {
            rank
        } else if let Some(leaf) = self.leaf(node) {
            self.points[leaf]
                .iter()
                .filter(|point| fits(point.size))
                .fold(best, |best, point| best.min(point.rank))
        } else {
            self.search(2 * node, space, self.search(2 * node + 1, space, best))
        }
    }

    fn leaf(&self, node: usize) -> Option<Range<usize>> {
        let start = node.checked_sub(self.nodes.len() / 2)? * LEAF;
        Some(start.min(self.points.len())..(start + LEAF).min(self.points.len()))
    }

    fn refresh(&mut self, node: usize) {
        self.nodes[node] = match self.leaf(node) {
            Some(leaf) => (self.points[leaf].iter().filter(|point| point.rank != NONE))
                .map(|point| Node { least: point.size, most: point.size, rank: point.rank })
                .fold(EMPTY, Node::join),
            None => self.nodes[2 * node].join(self.nodes[2 * node + 1]),
        };
    }
}

/// Halves a subtree with room for `capacity` points, by width and by height in turn.
fn arrange(points: &mut [Point], capacity: usize, side: usize) {
    if capacity <= LEAF {
        return;
    }
    let half = capacity / 2;
    if points.len() > half {
        points.select_nth_unstable_by_key(half, |point| point.size[side]);
    }
    let (low, high) = points.split_at_mut(half.min(points.len()));
    arrange(low, half, 1 - side);
    arrange(high, half, 1 - side);
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::testing::{jobs, seeded};

    proptest! {
        #![proptest_config(seeded(60))]

        #[test]
        fn the_tree_agrees_with_a_scan(instance in jobs(1..60)) {
            let problem = Problem::new(instance).unwrap();
            let mut tree = LargestFit::new(&problem);
            for (piece, space) in (0..).zip(problem.pieces().iter().rev()) {
                let scanned = tree.ranked.iter().copied().find(|&(other, turned)| {
                    let (width, height) = problem.size(other, turned);
                    other >= piece && width <= space.width && height <= space.height
                });
                prop_assert_eq!(tree.largest(space.width, space.height), scanned);
                prop_assert_eq!(tree.any_fits(space.width, space.height), scanned.is_some());
                tree.remove(piece);
            }
        }
    }
}
