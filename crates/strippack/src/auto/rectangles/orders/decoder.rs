//! A skyline decoder under a cap that, after a swap in the order, resumes from the first step that changes.

use super::super::job::{Job, Pair, Tile, X, Y, area_of};
use crate::skyline::{Class, Classes, Outline, RowOutline, Segment};

/// A set of ranks.
type Set<const WORDS: usize> = [u64; WORDS];

/// Which fits a gap prefers, beyond one that is exact in width and level with a wall.
#[derive(Clone, Copy, Debug)]
pub(super) enum Preference {
    WidthThenWall,
    WidthOrWall,
}

#[derive(Clone, Copy)]
pub(super) struct Shape {
    pub kind: u32,
    pub size: Pair,
    /// The same piece lying the other way, or this shape itself.
    pub twin: u32,
}

/// The state before one placement of the recorded packing.
#[derive(Clone, Copy)]
struct Step<const WORDS: usize> {
    waiting: Set<WORDS>,
    /// The shapes that scored best. The first was placed.
    rivals: Set<WORDS>,
    waste: f64,
    /// Where its outline ends in `outlines`.
    outline_end: usize,
    tile: Tile,
}

pub(super) struct Decoder<const WORDS: usize> {
    pub shapes: Vec<Shape>,
    pub order: Vec<u32>,
    ranks: Vec<u32>,
    frame: Pair,
    preference: Preference,
    classes: [Classes; 2],
    /// For each axis, entry `k` holds the shapes that have one of the `k` shortest sides.
    up_to: [Vec<Set<WORDS>>; 2],
    outline: RowOutline,
    steps: Vec<Step<WORDS>>,
    outlines: Vec<Segment>,
    /// Gaps looked at since it was last cleared.
    pub work: usize,
}

pub(super) fn shapes(job: &Job, transposed: bool) -> Vec<Shape> {
    let mut shapes = Vec::new();
    for kind in job.each_piece() {
        let (ways, first) = (job.kinds[kind as usize].transposed_if(transposed).ways(), shapes.len() as u32);
        let twins = (first..first + ways.clone().count() as u32).rev();
        shapes.extend(ways.zip(twins).map(|(size, twin)| Shape { kind, size, twin }));
    }
    shapes
}

impl<const WORDS: usize> Decoder<WORDS> {
    pub fn new(shapes: Vec<Shape>, order: Vec<u32>, preference: Preference) -> Self {
        let classes = [X, Y].map(|axis| Classes::new(shapes.iter().map(|shape| shape.size[axis])));
        let mut up_to = [X, Y].map(|axis| vec![[0; WORDS]; classes[axis].count() + 1]);
        let mut ranks = vec![0; shapes.len()];
        for (rank, &shape) in order.iter().enumerate() {
            ranks[shape as usize] = rank as u32;
            for axis in [X, Y] {
                let class = classes[axis].find(shapes[shape as usize].size[axis]).up_to as usize;
                up_to[axis][class..].iter_mut().for_each(|set| flip(set, rank));
            }
        }
        Self {
            outline: RowOutline::new(shapes.len()),
            frame: [0, 0],
            steps: Vec::new(),
            outlines: Vec::new(),
            work: 0,
            shapes,
            order,
            ranks,
            preference,
            classes,
            up_to,
        }
    }

    /// Packs the order into an empty box and records it. Returns the waste, or `None` if every piece fits.
    pub fn pack(&mut self, frame: Pair) -> Option<f64> {
        self.frame = frame;
        self.steps.clear();
        self.outlines.clear();
        self.outline.reset(&[Segment { x: 0, y: 0 }], frame[X]);
        self.run::<true>(self.up_to[X][self.up_to[X].len() - 1], 0.0, f64::INFINITY)
    }

    /// The recorded packing.
    pub fn tiles(&self) -> impl Iterator<Item = Tile> {
        self.steps.iter().map(|step| step.tile)
    }

    /// Swaps two ranks, `early` before `late`, unless that wastes more than `most_waste`. Returns the new waste
    /// if the packing has changed, as [`Self::pack`] does.
    pub fn try_swap(&mut self, early: usize, late: usize, most_waste: f64) -> Option<Option<f64>> {
        let changes = |step: &Step<WORDS>| {
            let mut rivals = step.rivals;
            (has(&rivals, early) | has(&rivals, late)) && {
                let winner = first(&rivals);
                exchange(&mut rivals, early, late);
                first(&rivals)
                    != if winner == early {
                        late
                    } else if winner == late {
                        early
                    } else {
                        winner
                    }
            }
        };
        let changed = self.steps.iter().position(changes);
        self.work += changed.unwrap_or(self.steps.len()) / 12 + 3;
        self.swap(early, late);
        let Some(changed) = changed else {
            self.renumber(early, late);
            return None;
        };
        let Step { mut waiting, waste, .. } = self.steps[changed];
        exchange(&mut waiting, early, late);
        let from = changed.checked_sub(1).map_or(0, |before| self.steps[before].outline_end);
        let recorded = from..self.steps[changed].outline_end;
        self.outline.reset(&self.outlines[recorded.clone()], self.frame[X]);
        if self.run::<false>(waiting, waste, most_waste).is_some_and(|waste| waste > most_waste) {
            self.swap(early, late);
            return None;
        }
        self.outline.reset(&self.outlines[recorded], self.frame[X]);
        self.steps.truncate(changed);
        self.outlines.truncate(from);
        self.renumber(early, late);
        Some(self.run::<true>(waiting, waste, f64::INFINITY))
    }

    fn swap(&mut self, early: usize, late: usize) {
        self.order.swap(early, late);
        let pair = [early, late].map(|rank| self.order[rank] as usize);
        self.ranks.swap(pair[0], pair[1]);
        let mut both = [0; WORDS];
        flip(&mut both, early);
        flip(&mut both, late);
        for axis in [X, Y] {
            let [a, b] =
                pair.map(|shape| self.classes[axis].find(self.shapes[shape].size[axis]).up_to as usize);
            for set in &mut self.up_to[axis][a.min(b)..a.max(b)] {
                *set = std::array::from_fn(|word| set[word] ^ both[word]);
            }
        }
    }

    fn renumber(&mut self, early: usize, late: usize) {
        self.work += self.steps.len() / 8;
        for step in &mut self.steps {
            exchange(&mut step.waiting, early, late);
            exchange(&mut step.rivals, early, late);
        }
    }

    #[inline(always)]
    fn exactly(&self, axis: usize, class: Class) -> Set<WORDS> {
        let (below, up_to) =
            (&self.up_to[axis][class.below as usize], &self.up_to[axis][class.up_to as usize]);
        std::array::from_fn(|word| up_to[word] ^ below[word])
    }

    fn run<const RECORDS: bool>(
        &mut self,
        mut waiting: Set<WORDS>,
        mut waste: f64,
        most_waste: f64,
    ) -> Option<f64> {
        loop {
            self.work += 1;
            let gap = self.outline.lowest();
            let room = self.frame[Y] - gap.y;
            let width = self.classes[X].find(gap.width);
            let low_enough = &self.up_to[Y][self.classes[Y].find(room).up_to as usize];
            let fitting = and(&and(&waiting, &self.up_to[X][width.up_to as usize]), low_enough);
            let (left, right) = (gap.left.min(room), gap.right.min(room));
            if is_empty(&fitting) {
                if is_empty(&waiting) {
                    return None;
                }
                waste += area_of([gap.width, left.min(right)]);
                if waste > most_waste || (gap.width == self.frame[X]) {
                    return Some(waste);
                }
                self.outline.fill(gap.y + left.min(right));
                continue;
            }
            let filling = and(&fitting, &self.exactly(X, width));
            let [higher, lower] = [left.max(right), left.min(right)]
                .map(|wall| and(&fitting, &self.exactly(Y, self.classes[Y].find(wall))));
            let level = or(&higher, &lower);
            let scored = match self.preference {
                Preference::WidthThenWall => or_else(filling, level),
                Preference::WidthOrWall => or(&filling, &level),
            };
            let rivals = or_else(and(&filling, &level), or_else(scored, fitting));
            let rank = first(&rivals);
            let Shape { kind, size, twin } = self.shapes[self.order[rank] as usize];
            let goes_left = size[Y] == left || (size[Y] != right && left >= right);
            if RECORDS {
                self.outlines.extend_from_slice(self.outline.as_slice());
                let tile = Tile { kind, at: [gap.x_at_wall(goes_left, size[X]), gap.y], size };
                self.steps.push(Step { waiting, rivals, waste, outline_end: self.outlines.len(), tile });
            }
            for rank in [rank, self.ranks[twin as usize] as usize] {
                waiting = std::array::from_fn(|word| {
                    waiting[word] & !(u64::from(rank / 64 == word) << (rank % 64))
                });
            }
            self.outline.cover(&gap, goes_left, size[X], gap.y + size[Y]);
        }
    }
}

#[inline(always)]
fn and<const WORDS: usize>(one: &Set<WORDS>, other: &Set<WORDS>) -> Set<WORDS> {
    std::array::from_fn(|word| one[word] & other[word])
}

#[inline(always)]
fn or<const WORDS: usize>(one: &Set<WORDS>, other: &Set<WORDS>) -> Set<WORDS> {
    std::array::from_fn(|word| one[word] | other[word])
}

/// Without a branch, which would be mispredicted.
#[inline(always)]
fn or_else<const WORDS: usize>(set: Set<WORDS>, otherwise: Set<WORDS>) -> Set<WORDS> {
    let mask = u64::from(is_empty(&set)).wrapping_neg();
    std::array::from_fn(|word| set[word] | otherwise[word] & mask)
}

#[inline(always)]
fn is_empty<const WORDS: usize>(set: &Set<WORDS>) -> bool {
    set.iter().fold(0, |all, word| all | word) == 0
}

#[inline(always)]
fn first<const WORDS: usize>(set: &Set<WORDS>) -> usize {
    (0..WORDS).rev().fold(0, |first, word| {
        std::hint::select_unpredictable(
            set[word] != 0,
            64 * word + set[word].trailing_zeros() as usize,
            first,
        )
    })
}

#[inline(always)]
fn has<const WORDS: usize>(set: &Set<WORDS>, rank: usize) -> bool {
    set[rank / 64 % WORDS] >> (rank % 64) & 1 == 1
}

#[inline(always)]
fn flip<const WORDS: usize>(set: &mut Set<WORDS>, rank: usize) {
    set[rank / 64 % WORDS] ^= 1 << (rank % 64);
}

#[inline(always)]
fn exchange<const WORDS: usize>(set: &mut Set<WORDS>, one: usize, other: usize) {
    let differ = u64::from(has(set, one) != has(set, other));
    set[one / 64 % WORDS] ^= differ << (one % 64);
    set[other / 64 % WORDS] ^= differ << (other % 64);
}
