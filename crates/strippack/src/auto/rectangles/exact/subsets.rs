//! The lowest guillotine packing, by dynamic programming over the subsets of the pieces.
//!
//! A *block* is a rectangle that holds a subset. The first cut through it parts it into two blocks of smaller subsets,
//! side by side or one above the other. So the blocks of a subset are found by trying each way to split it. Only the
//! Pareto front is kept: no block that another fits within. A block that wastes more than a packing below the
//! incumbent may is dropped too, which leaves few.

use std::ops::Range;

use crate::auto::rectangles::effort::Effort;
use crate::auto::rectangles::job::{Job, Pair, Placed, X, Y, exact_area_of};
use crate::auto::rectangles::state::{Method, SearchState};
use crate::auto::rectangles::work;

/// As many as 20 unlike pieces have. With copies, more pieces fit.
const MOST_SUBSETS: u64 = 1 << 20;
/// Of all subsets together. For `n` unlike pieces there are 3ⁿ.
const MOST_SPLITS: f64 = 4e9;
/// About 50 MB.
const MOST_BLOCKS: usize = 1_500_000;

#[derive(Clone, Copy)]
struct Block {
    size: Pair,
    content: Content,
}

#[derive(Clone, Copy)]
enum Content {
    Piece {
        kind: u32,
    },
    /// Two blocks, one after the other along an axis.
    Joined {
        axis: u8,
        halves: [u32; 2],
    },
}

/// A subset, as how many pieces it has of each kind.
struct Subset {
    counts: Vec<u32>,
    /// The number that has those counts as its digits, in a mixed radix. A subset's own subsets have lower numbers,
    /// and the number of what a part leaves of it is the difference.
    number: usize,
}

impl Subset {
    fn empty(kinds: usize) -> Self {
        Self { counts: vec![0; kinds], number: 0 }
    }

    /// Counts up to the next subset of `within`, and from the last back to the empty one.
    fn step(&mut self, within: &[u32], place_values: &[usize]) {
        for ((count, &most), place_value) in self.counts.iter_mut().zip(within).zip(place_values) {
            if *count < most {
                *count += 1;
                self.number += place_value;
                return;
            }
            // This digit overflows, and carries to the next.
            self.number -= *count as usize * place_value;
            *count = 0;
        }
    }

    /// The kind of its piece, if it has just one.
    fn single_piece(&self) -> Option<usize> {
        if self.counts.iter().sum::<u32>() != 1 {
            return None;
        }
        self.counts.iter().position(|&count| count == 1)
    }
}

pub(crate) struct SubsetSearch {
    /// The job's count of each kind.
    all: Vec<u32>,
    /// What one piece of each kind adds to a subset's number.
    place_values: Vec<usize>,
    /// The fronts of the finished subsets, in the order of their numbers.
    blocks: Vec<Block>,
    /// Where each of those starts, and where the last ends.
    starts: Vec<u32>,
    /// The subset in hand, the part of it that was split off last, and its Pareto front so far.
    subset: Subset,
    part: Subset,
    front: Vec<Block>,
}

impl SubsetSearch {
    /// `None` for a job with too many subsets.
    pub fn new(job: &Job) -> Option<Self> {
        let mut place_values = Vec::new();
        let mut subsets = 1;
        let mut splits = 1.0;
        for kind in &job.kinds {
            place_values.push(subsets as usize);
            subsets *= u64::from(kind.count) + 1;
            // The ways to deal a kind's copies out to one half, the other half, or neither.
            splits *= f64::from(kind.count + 1) * f64::from(kind.count + 2) / 2.0;
            if subsets > MOST_SUBSETS || splits > MOST_SPLITS {
                return None;
            }
        }
        Some(Self {
            all: job.kinds.iter().map(|kind| kind.count).collect(),
            place_values,
            blocks: Vec::new(),
            starts: vec![0],
            subset: Subset::empty(job.kinds.len()),
            part: Subset::empty(job.kinds.len()),
            front: Vec::new(),
        })
    }

    fn blocks_of(&self, number: usize) -> Range<u32> {
        self.starts[number]..self.starts[number + 1]
    }

    /// Joins two blocks in both ways, and adds to the front what is within the limits and not dominated.
    #[inline(always)]
    fn join(&mut self, halves: [u32; 2], box_size: Pair, most_area: i128) {
        let [one, other] = halves.map(|half| self.blocks[half as usize].size);
        for axis in [X, Y] {
            let mut size = [one[X].max(other[X]), one[Y].max(other[Y])];
            size[axis] = one[axis] + other[axis];
            if fits_within(size, box_size)
                && exact_area_of(size) <= most_area
                && !self.front.iter().any(|block| fits_within(block.size, size))
            {
                self.front.retain(|block| !fits_within(size, block.size));
                self.front.push(Block { size, content: Content::Joined { axis: axis as u8, halves } });
            }
        }
    }

    /// Stores the front of the subset in hand, and goes on to the next.
    fn finish_subset(&mut self, state: &mut SearchState) {
        if self.subset.counts == self.all {
            // Every packing below the incumbent has been tried. So the lowest, or else the incumbent, is optimal.
            if let Some(&lowest) = self.front.iter().min_by_key(|block| block.size[Y]) {
                state.offer(self.packing(lowest));
            }
            state.bound = state.height;
        }
        self.blocks.append(&mut self.front);
        self.starts.push(self.blocks.len() as u32);

        self.subset.step(&self.all, &self.place_values);
        self.part.counts.fill(0);
        self.part.number = 0;
        if let Some(kind) = self.subset.single_piece() {
            // It has no split. Its blocks are the piece itself.
            for size in state.job.kinds[kind].orientations() {
                self.front.push(Block { size, content: Content::Piece { kind: kind as u32 } });
            }
        }
    }

    /// Takes a block apart into its pieces.
    fn packing(&self, block: Block) -> Vec<Placed> {
        struct Visit {
            block: Block,
            at: Pair,
        }
        let mut packing = Vec::new();
        let mut open = vec![Visit { block, at: [0, 0] }];
        while let Some(Visit { block, mut at }) = open.pop() {
            match block.content {
                Content::Piece { kind } => packing.push(Placed { kind, at, size: block.size }),
                Content::Joined { axis, halves } => {
                    let axis = usize::from(axis);
                    for half in halves {
                        let block = self.blocks[half as usize];
                        open.push(Visit { block, at });
                        at[axis] += block.size[axis];
                    }
                }
            }
        }
        packing
    }
}

impl Method for SubsetSearch {
    fn advance(&mut self, state: &mut SearchState, effort: &mut Effort<'_>) {
        let job = &state.job;
        let cap = state.height - 1;
        // One block may waste no more than the whole packing may.
        let mut most_area = job.slack(cap);
        for (kind, &count) in job.kinds.iter().zip(&self.subset.counts) {
            most_area += exact_area_of(kind.size) * i128::from(count);
        }
        effort.spend(work::exact::subset_area(job.kinds.len()));

        while effort.remains() {
            self.part.step(&self.subset.counts, &self.place_values);
            // Past the middle come the same splits again, with their halves exchanged.
            if self.part.number == 0 || 2 * self.part.number > self.subset.number {
                effort.evaluations += 1;
                self.finish_subset(state);
                return;
            }
            let ones = self.blocks_of(self.part.number);
            let others = self.blocks_of(self.subset.number - self.part.number);
            effort.spend(work::exact::split(ones.len() * others.len(), self.front.len()));
            for one in ones {
                for other in others.clone() {
                    self.join([one, other], [job.width, cap], most_area);
                }
            }
        }
    }

    fn is_exhausted(&self, _: &SearchState) -> bool {
        self.blocks.len() > MOST_BLOCKS
    }
}

fn fits_within(inner: Pair, outer: Pair) -> bool {
    inner[X] <= outer[X] && inner[Y] <= outer[Y]
}
