//! Takes vertices out of a polygon, only ever adding material, so that what fits the result fits the original.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use crate::model::Point;
use crate::model::plane::{bend, cross, extent, minus, nearest_on_edge, norm, plus, times};

struct Node {
    at: Point,
    before: usize,
    after: usize,
    /// How far the edge that leaves it may stand off the original.
    strayed: f64,
    is_gone: bool,
}

struct Ring {
    nodes: Vec<Node>,
    low: Point,
    high: Point,
}

/// What taking out one vertex would do.
struct Removal {
    strayed: f64,
    /// Where the next vertex moves to, if the two are merged into one.
    merged: Option<Point>,
}

impl Ring {
    fn removal(&self, index: usize) -> Option<Removal> {
        let node = &self.nodes[index];
        let (before, after) = (&self.nodes[node.before], &self.nodes[node.after]);
        let off = |point, edge| norm(minus(point, nearest_on_edge(point, edge)));
        if bend(before.at, node.at, after.at) <= 0.0 {
            let strayed = off(node.at, (before.at, after.at)) + before.strayed.max(node.strayed);
            return Some(Removal { strayed, merged: None });
        }
        // Between two convex corners, the edges on either side are drawn on until they meet.
        let beyond = self.nodes[after.after].at;
        let (arriving, leaving) = (minus(node.at, before.at), minus(beyond, after.at));
        if bend(node.at, after.at, beyond) <= 0.0 || cross(arriving, leaving) <= 0.0 {
            return None;
        }
        let meeting = plus(
            node.at,
            times(arriving, cross(minus(after.at, node.at), leaving) / cross(arriving, leaving)),
        );
        let noise = 1e-12 * norm(minus(self.high, self.low));
        let is_boxed =
            (0..2).all(|axis| (self.low[axis] - noise..=self.high[axis] + noise).contains(&meeting[axis]));
        let strayed =
            (off(meeting, (node.at, after.at)) + node.strayed).max(before.strayed).max(after.strayed);
        is_boxed.then_some(Removal { strayed, merged: Some(meeting) })
    }

    fn remove(&mut self, index: usize, Removal { strayed, merged }: Removal) {
        let Node { before, after, .. } = self.nodes[index];
        (self.nodes[index].is_gone, self.nodes[before].after, self.nodes[after].before) =
            (true, after, before);
        self.nodes[before].strayed = strayed;
        if let Some(meeting) = merged {
            (self.nodes[after].at, self.nodes[after].strayed) = (meeting, strayed);
        }
    }
}

/// The ring, which has its material on the left, with as few vertices as moving it by `give` allows.
/// It keeps within its box, but may cross itself where a gap closes.
pub(crate) fn simplified(ring: &[Point], give: f64) -> Vec<Point> {
    let (count, (low, high)) = (ring.len(), extent(ring.iter().copied()));
    let node = |(index, &at): (usize, &Point)| Node {
        at,
        before: (index + count - 1) % count,
        after: (index + 1) % count,
        strayed: 0.0,
        is_gone: false,
    };
    let mut ring = Ring { nodes: ring.iter().enumerate().map(node).collect(), low, high };
    // The bits of positive floats are ordered as the floats are.
    let entry = |ring: &Ring, index| {
        ring.removal(index)
            .filter(|removal| removal.strayed < give)
            .map(|each| Reverse((each.strayed.to_bits(), index)))
    };
    let mut cheapest: BinaryHeap<_> = (0..count).filter_map(|index| entry(&ring, index)).collect();
    let mut left = count;
    while let Some(Reverse((strayed, index))) = cheapest.pop().filter(|_| left > 3) {
        let is_current =
            |removal: &Removal| !ring.nodes[index].is_gone && removal.strayed.to_bits() == strayed;
        if let Some(removal) = ring.removal(index).filter(is_current) {
            ring.remove(index, removal);
            left -= 1;
            let Node { before, after, .. } = ring.nodes[index];
            let around = [ring.nodes[before].before, before, after, ring.nodes[after].after];
            cheapest.extend(around.into_iter().filter_map(|index| entry(&ring, index)));
        }
    }
    ring.nodes.iter().filter(|node| !node.is_gone).map(|node| node.at).collect()
}
