//! Pieces in a strip of a set length, where they may overlap, and the weight of each pair that does or lately did.

use std::sync::Arc;

use super::contact::{Contact, Feeler};
use super::form::{Form, Span};
use crate::model::Point;
use crate::model::plane::minus;

/// Each round, the weight of a pair that overlaps grows by a factor between these. Any other pair's decays.
const GAIN: (f64, f64) = (1.2, 2.0);
const DECAY: f64 = 0.95;

/// A form, and where the corner of its box is.
#[derive(Clone)]
pub(super) struct Piece {
    pub form: Arc<Form>,
    pub at: Point,
}

impl Piece {
    pub fn span(&self) -> Span {
        self.form.span.shifted(self.at)
    }

    pub fn top(&self) -> f64 {
        self.at[1] + self.form.size[1]
    }

    pub fn centre(&self) -> Point {
        [0, 1].map(|axis| self.at[axis] + self.form.size[axis] / 2.0)
    }

    /// The form with its centre here.
    pub fn centred(form: Arc<Form>, centre: Point) -> Self {
        Self { at: [0, 1].map(|axis| centre[axis] - form.size[axis] / 2.0), form }
    }
}

pub(super) fn top(pieces: &[Piece]) -> f64 {
    pieces.iter().map(Piece::top).fold(0.0, f64::max)
}

/// What an overlap of this area costs, before the pair's weight. The root and the step at zero both make one deep
/// overlap cheaper than several shallow ones, so pieces come to rest touching.
#[derive(Clone, Copy)]
pub(super) struct Tariff {
    pub factor: f64,
    floor: f64,
}

impl Tariff {
    pub fn between(a: &Form, b: &Form) -> Self {
        Self { factor: a.heft * b.heft, floor: 1e-3 * a.bulk * b.bulk }
    }

    pub fn cost(self, area: f64) -> f64 {
        if area > 0.0 { self.factor * (area + self.floor).sqrt() } else { 0.0 }
    }
}

/// Another piece, as the one that moves sees it.
#[derive(Clone, Copy)]
pub(super) struct Neighbour {
    pub index: usize,
    pub at: Point,
    pub span: Span,
    pub weight: f64,
}

/// One piece's half of a pair.
#[derive(Clone, Copy)]
struct Tie {
    other: usize,
    weight: f64,
    cost: f64,
}

pub(super) struct Pile {
    /// The strip's width and length.
    pub room: Point,
    pub feeler: Feeler,
    pieces: Vec<Piece>,
    spans: Vec<Span>,
    ties: Vec<Vec<Tie>>,
    /// Pieces whose overlaps are still to be worked out.
    unchecked: Vec<usize>,
}

impl Pile {
    pub fn new(width: f64, feeler: Feeler) -> Self {
        let (pieces, spans, ties, unchecked) = Default::default();
        Self { room: [width, 0.0], feeler, pieces, spans, ties, unchecked }
    }

    pub fn pieces(&self) -> &[Piece] {
        &self.pieces
    }

    /// The nearest place for the form within the strip.
    pub fn inside(&self, form: &Form, at: Point) -> Point {
        [0, 1].map(|axis| at[axis].min(self.room[axis] - form.size[axis]).max(0.0))
    }

    pub fn within(&self, piece: Piece) -> Piece {
        Piece { at: self.inside(&piece.form, piece.at), ..piece }
    }

    pub fn fits(&self, form: &Form) -> bool {
        (0..2).all(|axis| form.size[axis] <= self.room[axis] + self.feeler.slack)
    }

    /// Moves a piece, but no further than the strip's edge.
    pub fn put(&mut self, index: usize, piece: Piece) {
        let piece = self.within(piece);
        if piece.at != self.pieces[index].at || piece.form.angle != self.pieces[index].form.angle {
            (self.spans[index], self.pieces[index]) = (piece.span(), piece);
            self.unchecked.push(index);
        }
    }

    pub fn put_all(&mut self, pieces: &[Piece]) {
        pieces.iter().enumerate().for_each(|(index, piece)| self.put(index, piece.clone()));
    }

    /// Takes a layout that is known to be free of overlaps, and the strip that it needs.
    pub fn start_from(&mut self, pieces: &[Piece]) {
        pieces.clone_into(&mut self.pieces);
        (self.spans, self.room[1]) = (pieces.iter().map(Piece::span).collect(), top(pieces));
        self.ties.resize(pieces.len(), Vec::new());
        self.ties.iter_mut().for_each(Vec::clear);
        self.unchecked.clear();
    }

    /// Shortens the strip by taking a band out of it at `cut`: what lies above moves down.
    pub fn shorten(&mut self, length: f64, cut: f64) {
        let (drop, mut lowest_moved) = (self.room[1] - length, f64::INFINITY);
        self.room[1] = length;
        let above: Vec<bool> = self.pieces.iter().map(|piece| piece.centre()[1] > cut).collect();
        for index in (0..above.len()).filter(|&index| above[index]) {
            self.pieces[index].at[1] -= drop;
            self.spans[index] = self.pieces[index].span();
            lowest_moved = lowest_moved.min(self.spans[index].low[1]);
        }
        for (index, is_above) in above.into_iter().enumerate() {
            if !is_above && self.spans[index].high[1] + self.feeler.kerf > lowest_moved {
                self.unchecked.push(index);
            }
            self.put(index, self.pieces[index].clone());
        }
        self.feeler.work += 10 * self.pieces.len() as u64;
    }

    /// Works out the overlaps of one piece that has moved. False if none has.
    pub fn check_one(&mut self) -> bool {
        let Some(index) = self.unchecked.pop() else { return false };
        for at in 0..self.ties[index].len() {
            self.set_cost(index, self.ties[index][at].other, 0.0);
        }
        let around = self.spans[index].grown(self.feeler.kerf);
        for other in 0..self.pieces.len() {
            if self.spans[other].meets(&around) && other != index {
                let (own, theirs) = (&self.pieces[index], &self.pieces[other]);
                let area = self.feeler.overlap(&own.form, &theirs.form, minus(own.at, theirs.at));
                if area > 0.0 {
                    self.set_cost(index, other, Tariff::between(&own.form, &theirs.form).cost(area));
                }
            }
        }
        self.feeler.work += 20 + self.pieces.len() as u64;
        true
    }

    fn set_cost(&mut self, a: usize, b: usize, cost: f64) {
        for (own, other) in [(a, b), (b, a)] {
            match self.ties[own].iter_mut().find(|tie| tie.other == other) {
                Some(tie) => tie.cost = cost,
                None => self.ties[own].push(Tie { other, weight: 1.0, cost }),
            }
        }
    }

    /// The cost of a piece's overlaps, without their weights.
    pub fn cost_of(&self, index: usize) -> f64 {
        self.ties[index].iter().map(|tie| tie.cost).sum()
    }

    pub fn overlapping(&self) -> impl Iterator<Item = usize> {
        (0..self.pieces.len()).filter(|&index| self.cost_of(index) > 0.0)
    }

    /// Guided local search: pairs that overlap gain weight, the worst most, and all others slowly lose theirs.
    pub fn reweigh(&mut self) {
        let worst = self.ties.iter().flatten().map(|tie| tie.cost).fold(0.0, f64::max);
        for ties in &mut self.ties {
            self.feeler.work += 4 + 2 * ties.len() as u64;
            ties.retain_mut(|tie| {
                let factor =
                    if tie.cost > 0.0 { GAIN.0 + (GAIN.1 - GAIN.0) * tie.cost / worst } else { DECAY };
                tie.weight = (tie.weight * factor).min(1e30);
                tie.weight > 1.0
            });
        }
    }

    pub fn forget_weights(&mut self) {
        self.ties.iter_mut().flatten().for_each(|tie| tie.weight = 1.0);
    }

    /// Lists the other pieces that reach into either window.
    pub fn neighbours(&mut self, own: usize, windows: [Span; 2], found: &mut Vec<Neighbour>) {
        let [first, second] = windows.map(|window| window.grown(self.feeler.kerf));
        found.clear();
        let near = self
            .spans
            .iter()
            .enumerate()
            .filter(|&(index, span)| (span.meets(&first) | span.meets(&second)) && index != own);
        found.extend(near.map(|(index, &span)| Neighbour {
            index,
            at: self.pieces[index].at,
            span,
            weight: 1.0,
        }));
        for tie in &self.ties[own] {
            if let Ok(at) = found.binary_search_by_key(&tie.other, |neighbour| neighbour.index) {
                found[at].weight = tie.weight;
            }
        }
        self.feeler.work += (self.pieces.len() + 2 * found.len() + 6 * self.ties[own].len()) as u64;
    }

    /// Reports the contacts of a piece with one that is in the pile.
    pub fn feel(&mut self, piece: &Piece, other: usize, reach: f64, report: impl FnMut(Contact)) {
        let other = &self.pieces[other];
        self.feeler.feel(&piece.form, &other.form, minus(piece.at, other.at), reach, report);
    }
}
