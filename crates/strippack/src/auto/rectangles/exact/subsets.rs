//! The lowest guillotine packing, by dynamic programming over the subsets of the pieces.
//!
//! For each subset it keeps the smallest blocks that hold it: those made of a block of one part beside or above a
//! block of the rest. A block that wastes more than the whole packing may is dropped, which leaves few.

use super::super::board::{Board, Effort, Method};
use super::super::job::{Job, Pair, Tile, X, Y, exact_area_of};

const MOST_SUBSETS: u64 = 1 << 20;
const MOST_SPLITS: f64 = 4e9;
/// About 50 MB.
const MOST_BLOCKS: usize = 1_500_000;

#[derive(Clone, Copy)]
enum Content {
    Piece(u32),
    /// Two blocks, one after the other along an axis.
    Joined(u8, [u32; 2]),
}

#[derive(Clone, Copy)]
struct Block {
    size: Pair,
    content: Content,
}

/// A subset, as how many pieces it has of each kind and as the number that has those digits.
struct Counter {
    digits: Vec<u32>,
    number: usize,
}

impl Counter {
    /// Goes to the next subset of `within`, and from the last back to the empty one.
    fn step(&mut self, within: &[u32], strides: &[usize]) {
        for ((digit, &most), stride) in self.digits.iter_mut().zip(within).zip(strides) {
            if *digit < most {
                *digit += 1;
                self.number += stride;
                return;
            }
            self.number -= std::mem::take(digit) as usize * stride;
        }
    }
}

pub(in super::super) struct Subsets {
    counts: Vec<u32>,
    strides: Vec<usize>,
    blocks: Vec<Block>,
    /// Where the blocks of each finished subset start, and where those of the last end.
    starts: Vec<u32>,
    whole: Counter,
    part: Counter,
    /// The blocks of `whole` so far. None fits within another.
    front: Vec<Block>,
}

impl Subsets {
    /// `None` for a job with too many subsets.
    pub fn new(job: &Job) -> Option<Self> {
        let counts: Vec<u32> = job.kinds.iter().map(|kind| kind.count).collect();
        let (mut strides, mut subsets, mut splits) = (Vec::new(), 1, 1.0);
        for &count in &counts {
            strides.push(subsets as usize);
            subsets *= u64::from(count) + 1;
            splits *= f64::from(count + 1) * f64::from(count + 2) / 2.0;
            if subsets > MOST_SUBSETS || splits > MOST_SPLITS {
                return None;
            }
        }
        let empty = || Counter { digits: vec![0; counts.len()], number: 0 };
        let (whole, part) = (empty(), empty());
        Some(Self { counts, strides, blocks: Vec::new(), starts: vec![0], whole, part, front: Vec::new() })
    }

    fn blocks_of(&self, subset: usize) -> std::ops::Range<u32> {
        self.starts[subset]..self.starts[subset + 1]
    }

    fn tiles(&self, block: Block) -> Vec<Tile> {
        let (mut tiles, mut open) = (Vec::new(), vec![(block, [0, 0])]);
        while let Some((Block { size, content }, mut at)) = open.pop() {
            match content {
                Content::Piece(kind) => tiles.push(Tile { kind, at, size }),
                Content::Joined(axis, halves) => {
                    for half in halves.map(|half| self.blocks[half as usize]) {
                        open.push((half, at));
                        at[usize::from(axis)] += half.size[usize::from(axis)];
                    }
                }
            }
        }
        tiles
    }

    fn close_subset(&mut self, board: &mut Board) {
        self.part.digits.fill(0);
        self.part.number = 0;
        if self.whole.digits == self.counts {
            if let Some(&lowest) = self.front.iter().min_by_key(|block| block.size[Y]) {
                board.offer(self.tiles(lowest));
            }
            board.bound = board.height;
        }
        self.blocks.append(&mut self.front);
        self.starts.push(self.blocks.len() as u32);
        self.whole.step(&self.counts, &self.strides);
        if self.whole.digits.iter().sum::<u32>() == 1
            && let Some(kind) = self.whole.digits.iter().position(|&digit| digit == 1)
        {
            let ways = board.job.kinds[kind].ways();
            self.front.extend(ways.map(|size| Block { size, content: Content::Piece(kind as u32) }));
        }
    }
}

impl Method for Subsets {
    fn work(&mut self, board: &mut Board, effort: &mut Effort<'_>) {
        let (job, cap) = (&board.job, board.height - 1);
        let areas = job.kinds.iter().zip(&self.whole.digits);
        let area: i128 = areas.map(|(kind, &count)| exact_area_of(kind.size) * i128::from(count)).sum();
        let most_area = area + job.slack(cap);
        effort.spend(50 + 5 * job.kinds.len());
        while effort.remains() {
            self.part.step(&self.whole.digits, &self.strides);
            if self.part.number == 0 || 2 * self.part.number > self.whole.number {
                effort.attempts += 1;
                return self.close_subset(board);
            }
            let (ones, others) =
                (self.blocks_of(self.part.number), self.blocks_of(self.whole.number - self.part.number));
            effort.spend(6 + ones.len() * others.len() * (8 + self.front.len() / 2));
            for halves in ones.flat_map(|one| others.clone().map(move |other| [one, other])) {
                let [one, other] = halves.map(|half| self.blocks[half as usize].size);
                for axis in [X, Y] {
                    let mut size = [one[X].max(other[X]), one[Y].max(other[Y])];
                    size[axis] = one[axis] + other[axis];
                    let holds = |outer: Pair, inner: Pair| inner[X] <= outer[X] && inner[Y] <= outer[Y];
                    if holds([job.width, cap], size)
                        && exact_area_of(size) <= most_area
                        && !self.front.iter().any(|block| holds(size, block.size))
                    {
                        self.front.retain(|block| !holds(block.size, size));
                        self.front.push(Block { size, content: Content::Joined(axis as u8, halves) });
                    }
                }
            }
        }
    }

    fn is_exhausted(&self, _: &Board) -> bool {
        self.blocks.len() > MOST_BLOCKS
    }
}
