//! The pieces of one container problem by type, as bit sets that answer "what fits?" in a few words.

use std::cmp::Reverse;

use crate::model::Problem;

const BUCKETS: u32 = 1024;

/// A type lying one way. Orientation `2t` is type `t` as it stands, and orientation `2t + 1` is it turned.
#[derive(Clone, Copy)]
pub(super) struct OrientedType {
    pub width: i64,
    pub height: i64,
    pub area: i128,
}

/// For any length, the set of orientations with a side no longer than that.
pub(super) struct Sieve {
    /// The distinct sides, rising, and then one that no length reaches.
    sides: Vec<i64>,
    /// Set `i` holds the orientations whose side is among the first `i`.
    sets: Vec<u64>,
    words: usize,
    /// Where in `sides` to start looking for a length, by its leading bits.
    starts: Vec<u32>,
    shift: u32,
}

impl Sieve {
    fn new(mut orientations: Vec<(i64, usize)>, words: usize) -> Self {
        orientations.sort_unstable();
        let (mut sides, mut sets) = (Vec::new(), vec![0; words]);
        for equal in orientations.chunk_by(|a, b| a.0 == b.0) {
            let start = sets.len();
            sets.extend_from_within(start - words..);
            equal
                .iter()
                .for_each(|&(_, orientation)| sets[start + orientation / 64] |= 1 << (orientation % 64));
            sides.push(equal[0].0);
        }
        let longest = sides[sides.len() - 1];
        let shift = (longest.ilog2() + 1).saturating_sub(BUCKETS.ilog2());
        let start = |bucket: i64| sides.partition_point(|&side| side <= bucket << shift) as u32;
        let starts = (0..=(longest >> shift) + 1).map(start).collect();
        sides.push(i64::MAX);
        Self { sides, sets, words, starts, shift }
    }

    #[inline]
    pub fn up_to(&self, length: i64) -> &[u64] {
        let mut set = self.starts[(length >> self.shift).min(self.starts.len() as i64 - 1) as usize] as usize;
        while self.sides[set] <= length {
            set += 1;
        }
        &self.sets[set * self.words..][..self.words]
    }
}

/// Types are numbered by falling area (section 2.2).
pub(super) struct Stock {
    pub strip_width: i64,
    pub orientations: Vec<OrientedType>,
    /// For each type, its pieces, and whether each is turned when it lies as the type stands.
    pub pieces: Vec<Vec<(u32, bool)>>,
    pub area: i128,
    pub by_width: Sieve,
    pub by_height: Sieve,
    /// Every piece.
    pub full: Free,
    may_turn: Vec<bool>,
}

impl Stock {
    pub fn new(problem: &Problem, pieces: impl Iterator<Item = u32>) -> Self {
        let typed = |piece: u32| {
            let each = &problem.pieces()[piece as usize];
            let turned = each.may_turn && each.height > each.width;
            ((Reverse(each.area()), problem.size(piece, turned), each.may_turn), (piece, turned))
        };
        let mut sorted: Vec<_> = pieces.map(typed).collect();
        sorted.sort_unstable();
        let (mut orientations, mut pieces, mut may_turn) = (Vec::new(), Vec::<Vec<_>>::new(), Vec::new());
        for copies in sorted.chunk_by(|a, b| a.0 == b.0) {
            let (Reverse(area), (width, height), turns) = copies[0].0;
            orientations.extend([
                OrientedType { width, height, area },
                OrientedType { width: height, height: width, area },
            ]);
            pieces.push(copies.iter().map(|copy| copy.1).collect());
            may_turn.push(turns);
        }
        let words = orientations.len().div_ceil(64);
        let sieve = |side: fn(&OrientedType) -> i64| {
            let allowed = (0..orientations.len())
                .filter(|orientation| orientation % 2 == 0 || may_turn[orientation / 2]);
            Sieve::new(
                allowed.map(|orientation| (side(&orientations[orientation]), orientation)).collect(),
                words,
            )
        };
        let mut full = Free { counts: vec![0; pieces.len()], orientations: vec![0; words] };
        for (kind, copies) in pieces.iter().enumerate() {
            copies.iter().for_each(|_| full.give_back(2 * kind));
        }
        Self {
            strip_width: problem.width,
            area: sorted.iter().map(|each| each.0.0.0).sum(),
            by_width: sieve(|orientation| orientation.width),
            by_height: sieve(|orientation| orientation.height),
            full,
            orientations,
            pieces,
            may_turn,
        }
    }

    /// The orientations in which the type of this one may lie.
    pub fn ways(&self, orientation: usize) -> std::ops::Range<usize> {
        orientation & !1..(orientation & !1) + 1 + usize::from(self.may_turn[orientation / 2])
    }

    /// The free orientations that could open a layer within this depth, largest first: the layer variants of
    /// section 2.4.
    pub fn variants<'a>(&'a self, free: &'a Free, depth: i64) -> impl Iterator<Item = usize> + 'a {
        members(free.orientations.iter().zip(self.by_height.up_to(depth)).map(|(free, low)| free & low))
    }
}

/// The pieces that are not placed yet.
#[derive(Clone)]
pub(super) struct Free {
    pub counts: Vec<u32>,
    /// Both orientations of every type with a piece left. The sieves drop those that are not allowed.
    pub orientations: Vec<u64>,
}

impl Free {
    #[inline]
    pub fn take(&mut self, orientation: usize) {
        self.counts[orientation / 2] -= 1;
        if self.counts[orientation / 2] == 0 {
            self.orientations[orientation / 64] &= !(3 << (orientation & 62));
        }
    }

    #[inline]
    pub fn give_back(&mut self, orientation: usize) {
        self.counts[orientation / 2] += 1;
        self.orientations[orientation / 64] |= 3 << (orientation & 62);
    }

    pub fn copy_from(&mut self, other: &Self) {
        self.counts.copy_from_slice(&other.counts);
        self.orientations.copy_from_slice(&other.orientations);
    }
}

/// The numbers of the bits that are set, rising.
#[inline]
pub(super) fn members(words: impl Iterator<Item = u64>) -> impl Iterator<Item = usize> {
    let (mut words, mut word, mut end) = (words, 0_u64, 0);
    std::iter::from_fn(move || {
        while word == 0 {
            (word, end) = (words.next()?, end + 64);
        }
        let bit = word.trailing_zeros() as usize;
        word &= word - 1;
        Some(end - 64 + bit)
    })
}
