//! The least rank in any range of a list whose entries only grow.
//!
//! A tree with one cache line to a node. Nodes are scanned whole under a mask, which compiles to
//! vector instructions and has no branch to mispredict.

use std::ops::Range;

use super::{NONE, Rank};

const FAN: usize = 16;

/// Signed, because x86-64 has only signed vector comparisons in its baseline.
#[derive(Clone, Copy)]
#[repr(align(64))]
struct Node([i32; FAN]);

const EMPTY: Node = Node([NONE as i32; FAN]);

/// A window of `FAN` entries from this hides the lanes before one place, or from one place on.
static HIDING: [i32; 3 * FAN] = {
    let mut lanes = [NONE as i32; 3 * FAN];
    let mut lane = FAN;
    while lane < 2 * FAN {
        lanes[lane] = 0;
        lane += 1;
    }
    lanes
};

impl Node {
    #[inline(always)]
    fn least(&self) -> i32 {
        self.0.iter().fold(NONE as i32, |least, &rank| least.min(rank))
    }

    /// `first` and `last` are both included, and count modulo `FAN`.
    #[inline(always)]
    fn least_of(&self, first: usize, last: usize) -> i32 {
        let before = &HIDING[FAN - first % FAN..][..FAN];
        let after = &HIDING[2 * FAN - 1 - last % FAN..][..FAN];
        Self(std::array::from_fn(|lane| self.0[lane] | before[lane] | after[lane])).least()
    }
}

pub(super) struct RangeMin {
    /// The entries, then the least of each of their nodes, and so on up to a single node.
    levels: Vec<Vec<Node>>,
}

impl RangeMin {
    pub fn new(entries: usize) -> Self {
        let nodes = std::iter::successors(Some(entries.div_ceil(FAN)), |&nodes| {
            (nodes > 1).then(|| nodes.div_ceil(FAN))
        });
        Self { levels: nodes.map(|nodes| vec![EMPTY; nodes]).collect() }
    }

    pub fn reset(&mut self, entries: impl Iterator<Item = Rank>) {
        for (index, rank) in entries.enumerate() {
            self.levels[0][index / FAN].0[index % FAN] = rank as i32;
        }
        for level in 1..self.levels.len() {
            for index in 0..self.levels[level - 1].len() {
                self.levels[level][index / FAN].0[index % FAN] = self.levels[level - 1][index].least();
            }
        }
    }

    #[inline(always)]
    pub fn get(&self, index: usize) -> Rank {
        self.levels[0][index / FAN].0[index % FAN] as Rank
    }

    #[inline(always)]
    pub fn raise(&mut self, mut index: usize, rank: Rank) {
        let mut least = rank as i32;
        for level in &mut self.levels {
            let node = &mut level[index / FAN];
            if std::mem::replace(&mut node.0[index % FAN], least) == least {
                break;
            }
            (least, index) = (node.least(), index / FAN);
        }
    }

    #[inline]
    pub fn least(&self, range: Range<usize>) -> Rank {
        let (mut start, mut end, mut least) = (range.start, range.end, NONE as i32);
        for level in &self.levels {
            if start >= end {
                break;
            }
            let last = end - 1;
            if start / FAN == last / FAN {
                least = least.min(level[start / FAN].least_of(start, last));
                break;
            }
            least = least
                .min(level[start / FAN].least_of(start, FAN - 1))
                .min(level[last / FAN].least_of(0, last));
            (start, end) = (start / FAN + 1, last / FAN);
        }
        least as Rank
    }
}
