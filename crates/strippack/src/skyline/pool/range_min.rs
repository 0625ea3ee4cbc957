//! The least rank in any range of a list whose entries only grow.
//!
//! A tree with one cache line to a node. Nodes are read and written whole, under masks, in vector
//! registers: there is no branch to mispredict inside a node.

use std::hint::select_unpredictable;
use std::ops::Range;

use wide::f32x4;

use super::{NONE, Rank};

const FAN: usize = 16;
const ABSENT: f32 = to_lane(NONE);

/// Positive floats are ordered like their bits. The offset keeps them clear of subnormal numbers.
const fn to_lane(rank: Rank) -> f32 {
    f32::from_bits(rank + 1_f32.to_bits())
}

const fn to_rank(lane: f32) -> Rank {
    lane.to_bits() - 1_f32.to_bits()
}

/// Ranks as floats, because the baseline of x86-64 has no vector minimum for integers.
#[derive(Clone, Copy)]
#[repr(align(64))]
struct Node([f32x4; 4]);

const EMPTY: Node = Node([f32x4::from_array([ABSENT; 4]); 4]);

/// For each lane, a node that is `ABSENT` in the lanes from `lane + first` to `lane + last`, and else 0.
const fn masks(first: isize, last: isize) -> [Node; FAN + 1] {
    let mut masks = [EMPTY; FAN + 1];
    let mut index = 0;
    while index < masks.len() * 4 {
        let (lane, part) = (index / 4, index % 4);
        let (mut values, mut at) = ([0.0; 4], 0);
        while at < 4 {
            let offset = (part * 4 + at) as isize - lane as isize;
            values[at] = if first <= offset && offset <= last { ABSENT } else { 0.0 };
            at += 1;
        }
        masks[lane].0[part] = f32x4::from_array(values);
        index += 1;
    }
    masks
}

static BEFORE: [Node; FAN + 1] = masks(isize::MIN, -1);
static FROM: [Node; FAN + 1] = masks(0, isize::MAX);
static ONLY: [Node; FAN + 1] = masks(0, 0);

impl Node {
    #[inline(always)]
    fn max(&self, other: &Self) -> Self {
        let ([a, b, c, d], [e, f, g, h]) = (self.0, other.0);
        Self([a.fast_max(e), b.fast_max(f), c.fast_max(g), d.fast_max(h)])
    }

    /// Four lanes, one of which holds the least entry.
    #[inline(always)]
    fn folded(&self) -> f32x4 {
        let [a, b, c, d] = self.0;
        a.fast_min(b).fast_min(c.fast_min(d))
    }

    #[inline(always)]
    fn get(&self, index: usize) -> f32 {
        self.0[index / 4 % 4].as_array()[index % 4]
    }

    /// Writing one lane alone would stall the vector read that follows.
    #[inline(always)]
    fn raise(&mut self, index: usize, rank: f32) {
        let ([a, b, c, d], rank) = (ONLY[index % FAN].0, f32x4::splat(rank));
        *self = self.max(&Self([a.fast_min(rank), b.fast_min(rank), c.fast_min(rank), d.fast_min(rank)]));
    }
}

#[inline(always)]
fn least_lane(lanes: f32x4) -> f32 {
    // In Wasm, the lesser of two single floats is a branch.
    let [a, b, c, d] = lanes.to_array();
    let halves = lanes.fast_min(f32x4::from_array([c, d, a, b]));
    let [a, b, c, d] = halves.to_array();
    halves.fast_min(f32x4::from_array([b, a, d, c])).to_array()[0]
}

pub(super) struct RangeMin {
    /// The entries, then the least of each of their nodes, and so on up to a single node.
    levels: Vec<Vec<Node>>,
}

impl RangeMin {
    pub fn new(entries: usize) -> Self {
        // One spare entry on each level, so that the end of a range is always inside a node.
        let above = |&nodes: &usize| (nodes > 1).then_some(nodes / FAN + 1);
        let nodes = std::iter::successors(Some(entries / FAN + 1), above);
        Self { levels: nodes.map(|nodes| vec![EMPTY; nodes]).collect() }
    }

    pub fn reset(&mut self, entries: impl Iterator<Item = Rank>) {
        let set = |level: &mut [Node], index: usize, rank: f32| {
            level[index / FAN].0[index / 4 % 4].as_mut_array()[index % 4] = rank;
        };
        for (index, rank) in entries.enumerate() {
            set(&mut self.levels[0], index, to_lane(rank));
        }
        for level in 1..self.levels.len() {
            for index in 0..self.levels[level - 1].len() {
                let least = least_lane(self.levels[level - 1][index].folded());
                set(&mut self.levels[level], index, least);
            }
        }
    }

    #[inline(always)]
    pub fn get(&self, index: usize) -> Rank {
        to_rank(self.levels[0][index / FAN].get(index))
    }

    #[inline(always)]
    pub fn raise(&mut self, mut index: usize, rank: Rank) {
        let mut least = to_lane(rank);
        for level in &mut self.levels {
            let node = &mut level[index / FAN];
            node.raise(index, least);
            (least, index) = (least_lane(node.folded()), index / FAN);
        }
    }

    /// The least entry before `end`.
    #[inline(always)]
    pub fn least_before(&self, mut end: usize) -> Rank {
        let mut least = EMPTY.0[0];
        for level in &self.levels {
            least = least.fast_min(level[end / FAN].max(&FROM[end % FAN]).folded());
            end /= FAN;
        }
        to_rank(least_lane(least))
    }

    #[inline(always)]
    pub fn least(&self, range: Range<usize>) -> Rank {
        let (mut start, mut end, mut least) = (range.start, range.end, EMPTY.0[0]);
        for level in &self.levels {
            if start >= end {
                break;
            }
            let (first, last) = (start / FAN, end / FAN);
            // A range within one node ends in its head, and its tail is all hidden.
            let (head_end, tail_end) = select_unpredictable(first == last, (end % FAN, 0), (FAN, end % FAN));
            let head = level[first].max(&BEFORE[start % FAN]).max(&FROM[head_end]);
            least = least.fast_min(head.folded()).fast_min(level[last].max(&FROM[tail_end]).folded());
            (start, end) = (first + 1, last);
        }
        to_rank(least_lane(least))
    }
}
