//! A job as `auto` sees it: kinds with counts, so that copies are one choice and the order of a file is lost.

use std::cmp::Reverse;

use crate::model::{Problem, Spot};

/// The index of the x or width in a [`Pair`].
pub(super) const X: usize = 0;
/// The index of the y or height in a [`Pair`].
pub(super) const Y: usize = 1;
pub(super) type Pair = [i64; 2];

pub(super) fn swapped([x, y]: Pair) -> Pair {
    [y, x]
}

pub(super) fn area_of(size: Pair) -> f64 {
    size[X] as f64 * size[Y] as f64
}

pub(super) fn exact_area_of(size: Pair) -> i128 {
    i128::from(size[X]) * i128::from(size[Y])
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Kind {
    pub size: Pair,
    pub may_turn: bool,
    pub count: u32,
}

impl Kind {
    /// The sizes that it can have as it lies.
    pub fn ways(&self) -> impl Iterator<Item = Pair> + Clone + use<> {
        [self.size, swapped(self.size)].into_iter().take(1 + usize::from(self.may_turn))
    }

    /// Its least extent along an axis, however it lies.
    pub fn least(&self, axis: usize) -> i64 {
        if self.may_turn { self.size[X].min(self.size[Y]) } else { self.size[axis] }
    }

    pub fn transposed_if(self, transposed: bool) -> Self {
        Self { size: if transposed { swapped(self.size) } else { self.size }, ..self }
    }
}

/// A placed piece.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Tile {
    pub kind: u32,
    pub at: Pair,
    pub size: Pair,
}

impl Tile {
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

pub(super) fn height_of(tiles: &[Tile]) -> i64 {
    tiles.iter().map(|tile| tile.end(Y)).max().unwrap_or(0)
}

pub(super) struct Job {
    pub width: i64,
    /// The largest first.
    pub kinds: Vec<Kind>,
    pub guillotine: bool,
    pub pieces: usize,
    pub area: i128,
}

impl Job {
    pub fn new(width: i64, kinds: Vec<Kind>, guillotine: bool) -> Self {
        let pieces = kinds.iter().map(|kind| kind.count as usize).sum();
        let area = kinds.iter().map(|kind| exact_area_of(kind.size) * i128::from(kind.count)).sum();
        Self { width, kinds, guillotine, pieces, area }
    }

    pub fn mean_area(&self) -> f64 {
        self.area as f64 / self.pieces as f64
    }

    /// The area that a packing of this height leaves empty.
    pub fn slack(&self, height: i64) -> i128 {
        exact_area_of([self.width, height]) - self.area
    }

    /// Width and height of the strip up to `cap`, or the other way round.
    pub fn frame(&self, cap: i64, transposed: bool) -> Pair {
        if transposed { [cap, self.width] } else { [self.width, cap] }
    }

    /// The kind of each piece, the largest first.
    pub fn each_piece(&self) -> impl Iterator<Item = u32> {
        self.kinds.iter().zip(0..).flat_map(|(kind, index)| std::iter::repeat_n(index, kind.count as usize))
    }
}

/// Translates between the pieces of a [`Problem`] and the kinds of its [`Job`].
pub(super) struct Register {
    /// Kind by kind.
    pieces: Vec<u32>,
    /// Where each kind starts in `pieces`.
    starts: Vec<u32>,
    kind_of: Vec<u32>,
}

impl Register {
    pub fn new(problem: &Problem) -> (Self, Job) {
        let keyed = problem.pieces().iter().zip(0..).map(|(piece, index)| {
            let size = [piece.width, piece.height];
            let size = if piece.may_turn { size.max(swapped(size)) } else { size };
            ((Reverse(area_of(size).to_bits()), size, piece.may_turn), index)
        });
        let mut sorted: Vec<(_, u32)> = keyed.collect();
        sorted.sort_unstable();
        let (mut kinds, mut starts, mut kind_of) = (Vec::new(), vec![0], vec![0; sorted.len()]);
        for copies in sorted.chunk_by(|a, b| a.0 == b.0) {
            copies.iter().for_each(|&(_, piece)| kind_of[piece as usize] = kinds.len() as u32);
            let ((_, size, may_turn), count) = (copies[0].0, copies.len() as u32);
            starts.push(starts[kinds.len()] + count);
            kinds.push(Kind { size, may_turn, count });
        }
        let pieces = sorted.iter().map(|&(_, piece)| piece).collect();
        let job = Job::new(problem.width, kinds, problem.instance().rules.guillotine);
        (Self { pieces, starts, kind_of }, job)
    }

    pub fn tiles(&self, spots: &[Spot], problem: &Problem) -> Vec<Tile> {
        let tile = |spot: &Spot| Tile {
            kind: self.kind_of[spot.piece as usize],
            at: [spot.x, spot.y],
            size: problem.size(spot.piece, spot.turned).into(),
        };
        spots.iter().map(tile).collect()
    }

    /// From the bottom up, which is how a person would lay them out.
    pub fn spots(&self, tiles: &[Tile], problem: &Problem) -> Vec<Spot> {
        let mut next = self.starts.clone();
        let spot = |tile: &Tile| {
            let piece = self.pieces[next[tile.kind as usize] as usize];
            next[tile.kind as usize] += 1;
            let turned = problem.pieces()[piece as usize].width != tile.size[X];
            Spot { piece, x: tile.at[X], y: tile.at[Y], turned }
        };
        let mut spots: Vec<Spot> = tiles.iter().map(spot).collect();
        spots.sort_unstable_by_key(|spot| (spot.y, spot.x));
        spots
    }
}
