//! A job as `auto` sees it: *kinds* of pieces with counts. Copies of a size are then one choice and not many, and the
//! order of a file cannot steer the search.

use std::cmp::Reverse;

use crate::model::{Problem, Spot};

/// The index of the x or width in a [`Pair`].
pub(super) const X: usize = 0;
/// The index of the y or height in a [`Pair`].
pub(super) const Y: usize = 1;
/// A position or a size on the grid. It is an array so that one piece of code serves both axes.
pub(super) type Pair = [i64; 2];

pub(super) fn other_axis(axis: usize) -> usize {
    1 - axis
}

pub(super) fn swapped([x, y]: Pair) -> Pair {
    [y, x]
}

/// For scores, where rounding does no harm.
pub(super) fn area_of(size: Pair) -> f64 {
    size[X] as f64 * size[Y] as f64
}

/// For proofs and for slack, which is a small difference of large areas.
pub(super) fn exact_area_of(size: Pair) -> i128 {
    i128::from(size[X]) * i128::from(size[Y])
}

/// Pieces that no search can tell apart: an *item type* in the literature.
#[derive(Clone, Copy, Debug)]
pub(super) struct Kind {
    pub size: Pair,
    pub may_turn: bool,
    pub count: u32,
}

impl Kind {
    /// The one or two sizes that it can have as it lies.
    pub fn orientations(&self) -> impl Iterator<Item = Pair> + Clone + use<> {
        [self.size, swapped(self.size)].into_iter().take(1 + usize::from(self.may_turn))
    }

    /// Its least extent along an axis, however it lies.
    pub fn least(&self, axis: usize) -> i64 {
        if self.may_turn { self.size[X].min(self.size[Y]) } else { self.size[axis] }
    }

    /// The area of all its pieces.
    pub fn total_area(&self) -> i128 {
        exact_area_of(self.size) * i128::from(self.count)
    }

    pub fn transposed_if(self, transposed: bool) -> Self {
        Self { size: if transposed { swapped(self.size) } else { self.size }, ..self }
    }
}

/// A piece in a packing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Placed {
    /// An index into [`Job::kinds`].
    pub kind: u32,
    /// Its bottom left corner.
    pub at: Pair,
    /// As it lies.
    pub size: Pair,
}

impl Placed {
    /// Its right edge or its top.
    pub fn end(&self, axis: usize) -> i64 {
        self.at[axis] + self.size[axis]
    }

    pub fn transposed_if(self, transposed: bool) -> Self {
        if transposed { Self { at: swapped(self.at), size: swapped(self.size), ..self } } else { self }
    }

    pub fn lifted(self, by: i64) -> Self {
        Self { at: [self.at[X], self.at[Y] + by], ..self }
    }
}

pub(super) fn height_of(packing: &[Placed]) -> i64 {
    packing.iter().map(|piece| piece.end(Y)).max().unwrap_or(0)
}

pub(super) struct Job {
    pub width: i64,
    /// The largest in area first.
    pub kinds: Vec<Kind>,
    pub guillotine: bool,
    /// The number of pieces, copies included.
    pub pieces: usize,
    /// Of all pieces.
    pub area: i128,
}

impl Job {
    pub fn new(width: i64, kinds: Vec<Kind>, guillotine: bool) -> Self {
        let pieces = kinds.iter().map(|kind| kind.count as usize).sum();
        let area = kinds.iter().map(Kind::total_area).sum();
        Self { width, kinds, guillotine, pieces, area }
    }

    /// Groups a problem's pieces into kinds. The map leads back from a packing of those.
    pub fn from_problem(problem: &Problem) -> (Self, KindMap) {
        let mut sorted = Vec::with_capacity(problem.pieces().len());
        for (piece, index) in problem.pieces().iter().zip(0..) {
            let mut size = [piece.width, piece.height];
            if piece.may_turn {
                // Laid flat, so that 3 × 5 and 5 × 3 are one kind.
                size = size.max(swapped(size));
            }
            // The bits of positive floats sort as their values do.
            let key = KindKey { area: Reverse(area_of(size).to_bits()), size, may_turn: piece.may_turn };
            sorted.push(KeyedPiece { key, index });
        }
        sorted.sort_unstable();

        let mut kinds = Vec::new();
        let mut map = KindMap { pieces: Vec::new(), starts: Vec::new(), kind_of: vec![0; sorted.len()] };
        for copies in sorted.chunk_by(|a, b| a.key == b.key) {
            map.starts.push(map.pieces.len() as u32);
            for copy in copies {
                map.pieces.push(copy.index);
                map.kind_of[copy.index as usize] = kinds.len() as u32;
            }
            let KindKey { size, may_turn, .. } = copies[0].key;
            kinds.push(Kind { size, may_turn, count: copies.len() as u32 });
        }
        (Self::new(problem.width, kinds, problem.instance().rules.guillotine), map)
    }

    /// The unit of temperatures and penalties, so that they suit a job of any scale.
    pub fn mean_area(&self) -> f64 {
        self.area as f64 / self.pieces as f64
    }

    /// The area of one piece of a kind.
    pub fn piece_area(&self, kind: u32) -> f64 {
        area_of(self.kinds[kind as usize].size)
    }

    /// The area that a packing of this height leaves empty.
    pub fn slack(&self, height: i64) -> i128 {
        exact_area_of([self.width, height]) - self.area
    }

    /// Width and height of the strip up to `cap`, or the other way round.
    pub fn box_size(&self, cap: i64, transposed: bool) -> Pair {
        if transposed { [cap, self.width] } else { [self.width, cap] }
    }

    /// The kind of each piece, the largest first.
    pub fn each_piece(&self) -> impl Iterator<Item = u32> {
        self.kinds.iter().zip(0..).flat_map(|(kind, index)| std::iter::repeat_n(index, kind.count as usize))
    }
}

/// What makes pieces one kind, in the order that the kinds are sorted by.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct KindKey {
    area: Reverse<u64>,
    size: Pair,
    may_turn: bool,
}

#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct KeyedPiece {
    key: KindKey,
    index: u32,
}

/// Translates between the pieces of a [`Problem`] and the kinds of its [`Job`].
pub(super) struct KindMap {
    /// The problem's pieces, kind by kind.
    pieces: Vec<u32>,
    /// Where each kind starts in `pieces`.
    starts: Vec<u32>,
    /// The kind of each of the problem's pieces.
    kind_of: Vec<u32>,
}

impl KindMap {
    pub fn packing(&self, spots: &[Spot], problem: &Problem) -> Vec<Placed> {
        let place = |spot: &Spot| Placed {
            kind: self.kind_of[spot.piece as usize],
            at: [spot.x, spot.y],
            size: problem.size(spot.piece, spot.turned).into(),
        };
        spots.iter().map(place).collect()
    }

    /// From the bottom up, which is how a person would lay them out.
    pub fn spots(&self, packing: &[Placed], problem: &Problem) -> Vec<Spot> {
        // Copies are alike, so each place simply gets the next piece of its kind.
        let mut next_of_kind = self.starts.clone();
        let mut spots = Vec::with_capacity(packing.len());
        for placed in packing {
            let next = &mut next_of_kind[placed.kind as usize];
            let piece = self.pieces[*next as usize];
            *next += 1;
            let turned = problem.pieces()[piece as usize].width != placed.size[X];
            spots.push(Spot { piece, x: placed.at[X], y: placed.at[Y], turned });
        }
        spots.sort_unstable_by_key(|spot| (spot.y, spot.x));
        spots
    }
}
