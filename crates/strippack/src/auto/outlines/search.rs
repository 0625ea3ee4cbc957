//! Shortens the strip, lets the pieces overlap, and separates them again, over and over (Gardeyn et al. 2025).

use super::contact::Feeler;
use super::form::Pattern;
use super::mover::{Mover, small_turn};
use super::pile::{Piece, Pile, top};
use super::separation::{Patience, Separation, Verdict};
use crate::model::{Angle, Parts};
use crate::solver::Random;

const MOST_NEAR_MISSES: usize = 20;
/// What a bold attempt takes off, as a share of the yardstick: at first, at least and at most.
const FIRST_STRIDE: f64 = 0.01;
const LEAST_STRIDE: f64 = 0.002;
const MOST_STRIDE: f64 = 0.04;
const LEAST_PRESS: f64 = 2e-5;
/// For each unit of work that a bold attempt spends in vain, pressing may spend this.
const PRESSING_SHARE: f64 = 0.15;
const YARDSTICK_ROWS: f64 = 32.0;
/// After an attempt of no more rounds, the stride grows.
const EASY_ROUNDS: u64 = 20;
const MANY_PIECES: usize = 250;
const BOLD: Patience = Patience { rounds: 200, strikes: 3 };
const GENTLE: Patience = Patience { rounds: 50, strikes: 3 };

pub(super) struct Search {
    pub patterns: Vec<Pattern>,
    pub pile: Pile,
    mover: Mover,
    separation: Separation,
    /// No layout is shorter.
    floor: f64,
    /// The strip's length, but in a long strip only that of some rows of pieces, since slack does not travel far.
    yardstick: f64,
    /// The shortest layout without overlaps.
    pub best: Vec<Piece>,
    pub best_length: f64,
    /// The length of the latest bold attempt.
    aim: f64,
    /// Layouts of that length with little overlap, and their cost, the least first.
    near_misses: Vec<(f64, Vec<Piece>)>,
    stride: f64,
    pub attempt: Attempt,
    /// What the next pressing takes off, as a share of the yardstick.
    press: f64,
    /// The work that pressing may still spend.
    press_credit: f64,
    work_at_start: u64,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Attempt {
    /// From the best layout, with a band cut out.
    Cut,
    /// From a near miss, with two large pieces swapped.
    Swap,
    /// From the best layout, only a little shorter.
    Press,
}

impl Search {
    /// The pieces must be free of overlaps.
    pub fn new(parts: &Parts, patterns: Vec<Pattern>, pieces: Vec<Piece>, random: &mut Random) -> Self {
        let (length, bulk) = (top(&pieces), (parts.area() / parts.count() as f64).sqrt());
        let mut search = Self {
            patterns,
            pile: Pile::new(parts.width, Feeler::new(parts.kerf, parts.slack)),
            mover: Mover::default(),
            separation: Separation::new(BOLD),
            floor: parts.bound().height.to_f64(),
            yardstick: YARDSTICK_ROWS * (bulk + parts.kerf),
            best: pieces,
            best_length: length,
            aim: length,
            near_misses: Vec::new(),
            stride: FIRST_STRIDE,
            attempt: Attempt::Cut,
            press: 0.0,
            press_credit: 0.0,
            work_at_start: 0,
        };
        search.begin_attempt(random);
        search
    }

    /// Takes a shorter layout from elsewhere. The attempt under way goes on if it aims lower still.
    pub fn adopt(&mut self, pieces: Vec<Piece>, random: &mut Random) {
        self.keep(pieces);
        if self.best_length <= self.pile.room[1] + self.pile.feeler.slack {
            self.begin_attempt(random);
        }
    }

    fn keep(&mut self, pieces: Vec<Piece>) {
        (self.best_length, self.best) = (top(&pieces), pieces);
        if self.best_length <= self.aim + self.pile.feeler.slack {
            self.near_misses.clear();
            self.press = self.stride / 2.0;
        }
    }

    /// Does one small thing, and says whether that made a new best layout.
    pub fn advance(&mut self, random: &mut Random) -> bool {
        let Some(verdict) = self.separation.advance(&mut self.pile, &mut self.mover, &self.patterns, random)
        else {
            return false;
        };
        let (work, length) = ((self.pile.feeler.work - self.work_at_start) as f64, self.best_length);
        match (verdict, self.attempt) {
            (Verdict::Clear, Attempt::Press) => {
                self.press_credit -= work;
                self.keep(self.pile.pieces().to_vec());
            }
            (Verdict::Stuck(_), Attempt::Press) => {
                self.press_credit -= work;
                self.press /= 2.0;
            }
            (Verdict::Clear, _) => {
                let factor = if self.separation.rounds > EASY_ROUNDS { 0.7 } else { 1.1 };
                self.stride = (self.stride * factor).clamp(LEAST_STRIDE, MOST_STRIDE);
                self.keep(self.pile.pieces().to_vec());
            }
            (Verdict::Stuck(cost), _) => {
                self.press_credit += PRESSING_SHARE * work;
                self.note_miss(cost);
            }
        }
        self.begin_attempt(random);
        self.best_length < length
    }

    fn note_miss(&mut self, cost: f64) {
        if self.stride > LEAST_STRIDE {
            self.stride = (self.stride / 2.0).max(LEAST_STRIDE);
        } else if !self.is_large() {
            let place = self.near_misses.partition_point(|miss| miss.0 <= cost);
            self.near_misses.insert(place, (cost, self.pile.pieces().to_vec()));
            self.near_misses.truncate(MOST_NEAR_MISSES);
        }
    }

    /// In a large job, a cut somewhere else is a better bet than trying harder.
    fn is_large(&self) -> bool {
        self.best.len() > MANY_PIECES
    }

    fn begin_attempt(&mut self, random: &mut Random) {
        self.work_at_start = self.pile.feeler.work;
        if self.near_misses.is_empty() {
            (self.attempt, self.press_credit) = (Attempt::Cut, self.press_credit.min(0.0));
            self.shorten_best(self.stride, random);
            self.aim = self.pile.room[1];
        } else if self.press_credit > 0.0 && self.press > LEAST_PRESS {
            self.attempt = Attempt::Press;
            self.shorten_best(self.press, random);
        } else {
            (self.attempt, self.pile.room[1]) = (Attempt::Swap, self.aim);
            let pick = libm::pow(random.share(), 3.0) * self.near_misses.len() as f64;
            self.pile.put_all(&self.near_misses[pick as usize].1);
            self.pile.forget_weights();
            self.swap_large_pieces(random);
        }
        let is_gentle = self.attempt == Attempt::Press || self.is_large();
        self.separation = Separation::new(if is_gentle { GENTLE } else { BOLD });
    }

    fn shorten_best(&mut self, share: f64, random: &mut Random) {
        self.pile.start_from(&self.best);
        let drop = share * self.best_length.min(self.yardstick);
        let mut length =
            roundest(self.best_length - 1.4 * drop, self.best_length - 0.7 * drop).max(self.floor);
        for index in 0..self.best.len() {
            if self.best[index].form.size[1] > length + self.pile.feeler.slack {
                length = length.max(self.turn_lower(index, random));
            }
        }
        self.pile.shorten(length.min(self.best_length), random.share() * self.best_length);
    }

    /// Turns a piece that is too tall for the shorter strip to the lowest of some angles, and returns its height.
    fn turn_lower(&mut self, index: usize, random: &mut Random) -> f64 {
        let (piece, room) = (&self.best[index], self.pile.room[0] + self.pile.feeler.slack);
        let pattern = &self.patterns[piece.form.part];
        let twists = (0..8).filter(|_| pattern.part.is_free);
        let twisted = twists.map(|_| piece.form.angle + Angle::from_degrees(small_turn(random)));
        let angles = pattern.part.angles.iter().copied().chain(twisted);
        let sizes =
            angles.map(|angle| (angle, pattern.part.size_at(angle))).filter(|(_, size)| size[0] <= room);
        let lower = |best: (Angle, f64), (angle, [_, height]): (Angle, [f64; 2])| {
            if height < best.1 { (angle, height) } else { best }
        };
        let (angle, height) = sizes.fold((piece.form.angle, piece.form.size[1]), lower);
        self.pile.put(index, Piece::centred(pattern.form(angle), piece.centre()));
        self.pile.feeler.work += piece.form.work * (1 + pattern.part.angles.len() as u64 / 4);
        height
    }

    fn swap_large_pieces(&mut self, random: &mut Random) {
        let pieces = self.pile.pieces();
        let mut draw = |unlike: Option<usize>| {
            let size = |piece: &Piece| if Some(piece.form.part) == unlike { 0.0 } else { piece.form.bulk };
            let drawn = (0..3).map(|_| random.below(pieces.len()));
            drawn.max_by(|&a, &b| size(&pieces[a]).total_cmp(&size(&pieces[b]))).unwrap_or(0)
        };
        let first = draw(None);
        let second = draw(Some(pieces[first].form.part));
        let moved = |own: usize, other: usize| {
            (own, Piece::centred(pieces[own].form.clone(), pieces[other].centre()))
        };
        for (index, piece) in [moved(first, second), moved(second, first)] {
            self.pile.put(index, piece);
        }
    }
}

/// The number with the fewest digits between two others. Pieces drawn to round sizes fit exactly at such lengths.
pub(super) fn roundest(low: f64, high: f64) -> f64 {
    let units = (-9..10).rev().map(|power| libm::exp10(f64::from(power)));
    units
        .map(|unit| ((low + high) / 2.0 / unit).round() * unit)
        .find(|round| (low..=high).contains(round))
        .unwrap_or(high)
}
