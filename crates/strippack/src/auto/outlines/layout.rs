//! The working layout: pieces in a strip of a set length, where they may overlap each other but never the strip's edge.
//!
//! It keeps a penalty and a weight for each pair that overlaps or lately did. Moving a piece only marks its
//! penalties as stale, so that bringing many up to date can be spread over several turns.

use super::collision::{Contact, Detector};
use super::geometry::{BoundingBox, PlacedPart, RotatedPart, X, Y, length_of};
use super::penalty::Penalty;
use super::work;
use crate::model::Point;
use crate::model::plane::minus;

// Each round, the weight of a pair that overlaps grows by a factor between these: the more, the worse the overlap.
const LEAST_WEIGHT_GROWTH: f64 = 1.2;
const MOST_WEIGHT_GROWTH: f64 = 2.0;
/// Any other pair's weight decays, until it is back at 1.
const WEIGHT_DECAY: f64 = 0.95;
/// Far below where a sum of weighted penalties would overflow.
const MOST_WEIGHT: f64 = 1e30;

/// Another piece, as the one that moves sees it.
#[derive(Clone, Copy)]
pub(super) struct Neighbour {
    pub index: usize,
    pub at: Point,
    pub bounds: BoundingBox,
    /// Of the pair that the two make.
    pub weight: f64,
}

/// One piece's copy of the record of a pair. A pair without a record has weight 1 and no penalty.
#[derive(Clone, Copy)]
struct PairRecord {
    other: usize,
    weight: f64,
    /// Without the weight.
    penalty: f64,
}

pub(super) struct WorkingLayout {
    /// Its width and length.
    pub strip: Point,
    detector: Detector,
    pieces: Vec<PlacedPart>,
    /// Each piece's, in one array that is quick to scan.
    bounds: Vec<BoundingBox>,
    /// For each piece. Few pairs ever overlap, so these are lists and not a matrix.
    pairs: Vec<Vec<PairRecord>>,
    /// Pieces whose penalties are out of date.
    stale: Vec<usize>,
}

impl WorkingLayout {
    /// An empty one.
    pub fn new(width: f64, detector: Detector) -> Self {
        Self {
            strip: [width, 0.0],
            detector,
            pieces: Vec::new(),
            bounds: Vec::new(),
            pairs: Vec::new(),
            stale: Vec::new(),
        }
    }

    pub fn pieces(&self) -> &[PlacedPart] {
        &self.pieces
    }

    pub fn kerf(&self) -> f64 {
        self.detector.kerf
    }

    /// An overlap that still counts as touching.
    pub fn slack(&self) -> f64 {
        self.detector.slack
    }

    /// Books [`work`].
    pub fn spend(&mut self, work: usize) {
        self.detector.spent += work as u64;
    }

    /// All the work that has been done on it.
    pub fn spent(&self) -> u64 {
        self.detector.spent
    }

    /// The nearest place within the strip.
    pub fn clamp(&self, rotated: &RotatedPart, at: Point) -> Point {
        [X, Y].map(|axis| at[axis].min(self.strip[axis] - rotated.size[axis]).max(0.0))
    }

    /// The piece at that place.
    pub fn clamped(&self, piece: PlacedPart) -> PlacedPart {
        PlacedPart { at: self.clamp(&piece.rotated, piece.at), ..piece }
    }

    /// Whether the strip has room for a part at this angle.
    pub fn fits(&self, rotated: &RotatedPart) -> bool {
        [X, Y].into_iter().all(|axis| rotated.size[axis] <= self.strip[axis] + self.slack())
    }

    /// Moves a piece, but no further than the strip's edge.
    pub fn put(&mut self, index: usize, piece: PlacedPart) {
        let piece = self.clamped(piece);
        let old = &self.pieces[index];
        if piece.at != old.at || piece.rotated.angle != old.rotated.angle {
            self.bounds[index] = piece.bounds();
            self.pieces[index] = piece;
            self.stale.push(index);
        }
    }

    /// Moves every piece. The weights stay.
    pub fn put_all(&mut self, pieces: &[PlacedPart]) {
        for (index, piece) in pieces.iter().enumerate() {
            self.put(index, piece.clone());
        }
    }

    /// Takes a layout that is known to be free of overlaps, and the strip that it needs.
    pub fn start_from(&mut self, pieces: &[PlacedPart]) {
        pieces.clone_into(&mut self.pieces);
        self.bounds = pieces.iter().map(PlacedPart::bounds).collect();
        self.strip[Y] = length_of(pieces);
        self.pairs.resize(pieces.len(), Vec::new());
        for records in &mut self.pairs {
            records.clear();
        }
        self.stale.clear();
    }

    /// Shortens the strip by taking a band out of it at the height `cut`: what lies above moves down.
    pub fn shorten(&mut self, length: f64, cut: f64) {
        let drop = self.strip[Y] - length;
        self.strip[Y] = length;
        let is_above: Vec<bool> = self.pieces.iter().map(|piece| piece.centre()[Y] > cut).collect();

        // The pieces above move as one, so nothing changes among them and they need not be marked as stale.
        let mut lowest_moved = f64::INFINITY;
        for (index, piece) in self.pieces.iter_mut().enumerate() {
            if is_above[index] {
                piece.at[Y] -= drop;
                self.bounds[index] = piece.bounds();
                lowest_moved = lowest_moved.min(self.bounds[index].low[Y]);
            }
        }
        for (index, has_moved) in is_above.into_iter().enumerate() {
            // New overlaps are all with a piece below the cut that reaches up to those.
            if !has_moved && self.bounds[index].high[Y] + self.kerf() > lowest_moved {
                self.stale.push(index);
            }
            // A piece that now sticks out of the strip is pushed back in.
            self.put(index, self.pieces[index].clone());
        }
        self.spend(work::shorten(self.pieces.len()));
    }

    /// Brings the penalties of one stale piece up to date. False if there is none.
    pub fn refresh_one(&mut self) -> bool {
        let Some(index) = self.stale.pop() else { return false };
        for record in 0..self.pairs[index].len() {
            self.set_penalty(index, self.pairs[index][record].other, 0.0);
        }
        let around = self.bounds[index].grown(self.kerf());
        for other in 0..self.pieces.len() {
            if self.bounds[other].meets(&around) && other != index {
                let own = &self.pieces[index];
                let theirs = &self.pieces[other];
                let area =
                    self.detector.overlap_area(&own.rotated, &theirs.rotated, minus(own.at, theirs.at));
                if area > 0.0 {
                    self.set_penalty(index, other, Penalty::between(&own.rotated, &theirs.rotated).of(area));
                }
            }
        }
        self.spend(work::find_overlaps(self.pieces.len()));
        true
    }

    fn set_penalty(&mut self, a: usize, b: usize, penalty: f64) {
        for [own, other] in [[a, b], [b, a]] {
            match self.pairs[own].iter_mut().find(|record| record.other == other) {
                Some(record) => record.penalty = penalty,
                None => self.pairs[own].push(PairRecord { other, weight: 1.0, penalty }),
            }
        }
    }

    /// The penalty of a piece's overlaps, without their weights.
    pub fn penalty_of(&self, index: usize) -> f64 {
        self.pairs[index].iter().map(|record| record.penalty).sum()
    }

    pub fn overlapping(&self) -> impl Iterator<Item = usize> {
        (0..self.pieces.len()).filter(|&index| self.penalty_of(index) > 0.0)
    }

    /// The step of guided local search: pairs that overlap gain weight, and all others slowly lose theirs.
    pub fn update_weights(&mut self) {
        let worst = self.pairs.iter().flatten().map(|record| record.penalty).fold(0.0, f64::max);
        for records in &mut self.pairs {
            self.detector.spent += work::update_weights(records.len()) as u64;
            for record in records.iter_mut() {
                let factor = if record.penalty > 0.0 {
                    LEAST_WEIGHT_GROWTH + (MOST_WEIGHT_GROWTH - LEAST_WEIGHT_GROWTH) * record.penalty / worst
                } else {
                    WEIGHT_DECAY
                };
                record.weight = (record.weight * factor).min(MOST_WEIGHT);
            }
            // A pair that is clear and back at its first weight needs no record.
            records.retain(|record| record.weight > 1.0);
        }
    }

    pub fn reset_weights(&mut self) {
        for record in self.pairs.iter_mut().flatten() {
            record.weight = 1.0;
        }
    }

    /// Lists the pieces other than `own` that reach into either window.
    pub fn list_neighbours(&mut self, own: usize, windows: [BoundingBox; 2], found: &mut Vec<Neighbour>) {
        let [first, second] = windows.map(|window| window.grown(self.kerf()));
        found.clear();
        for (index, &bounds) in self.bounds.iter().enumerate() {
            if (bounds.meets(&first) | bounds.meets(&second)) && index != own {
                found.push(Neighbour { index, at: self.pieces[index].at, bounds, weight: 1.0 });
            }
        }
        // The list is sorted by index, and the few pairs with a record are looked up in it.
        for record in &self.pairs[own] {
            if let Ok(place) = found.binary_search_by_key(&record.other, |neighbour| neighbour.index) {
                found[place].weight = record.weight;
            }
        }
        self.spend(work::list_neighbours(self.pieces.len(), found.len(), self.pairs[own].len()));
    }

    /// Reports the contacts that a piece, which need not be in the layout, has with one that is.
    pub fn contacts(&mut self, piece: &PlacedPart, other: usize, reach: f64, report: impl FnMut(Contact)) {
        let other = &self.pieces[other];
        self.detector.contacts(&piece.rotated, &other.rotated, minus(piece.at, other.at), reach, report);
    }
}
