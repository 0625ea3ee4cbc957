//! Turns an order of poses into a layout: each takes the lowest free dot, the leftmost among equals.
//!
//! A row's free dots are its inner-fit set less the no-fit sets of the pieces that are placed. Cores rule most dots
//! out beforehand, so that only the sets of pieces that might become neighbours are ever drawn.

use super::SLICE;
use super::bits::{self, BitRows, fill, masks, window, words_for};
use super::board::{Board, Pin};
use super::no_fit::Sets;

pub(super) struct Decoder {
    order: Vec<usize>,
    /// In the order of placing.
    pub pins: Vec<Pin>,
    /// The same, by the first row above each one's span.
    rising: Vec<(i64, Pin)>,
    /// By the cores of those pieces.
    covered: BitRows,
    /// For each pose, the row below which it has no free dot.
    floors: Vec<i64>,
    tallest: i64,
    /// Of the row in hand.
    pub free: Vec<u64>,
    /// The place in `rising` at which the last slice ended.
    resume_at: Option<usize>,
}

impl Decoder {
    pub fn new(board: &Board) -> Self {
        Self {
            order: Vec::new(),
            pins: Vec::new(),
            rising: Vec::new(),
            covered: BitRows::new(board.columns(), 0),
            floors: vec![0; board.poses.len()],
            tallest: board.longest_spans()[1],
            free: Vec::new(),
            resume_at: None,
        }
    }

    pub fn start(&mut self, order: impl IntoIterator<Item = usize>) {
        self.order.drain(..).for_each(|pose| self.floors[pose] = 0);
        self.order.extend(order);
        self.pins.clear();
        self.rising.clear();
        self.covered.clear();
        self.resume_at = None;
    }

    /// Places pieces until the slice is over. Says whether all are placed.
    pub fn advance(&mut self, sets: &mut Sets, work: &mut usize) -> bool {
        while let Some(&pose) = self.order.get(self.pins.len()) {
            let row = self.floors[pose];
            if *work >= SLICE || !self.find_free(pose, row, sets, work) {
                return false;
            }
            match bits::first(&self.free) {
                Some(column) => self.put(Pin { pose, column, row }, sets, work),
                None => self.floors[pose] += 1,
            }
        }
        true
    }

    /// From this row up, every dot is free.
    pub fn ceiling(&self) -> i64 {
        self.rising.last().map_or(0, |&(ceiling, _)| ceiling)
    }

    /// Sets [`Self::free`] for this pose and row. If the slice is over first, it says no and wants the same call again.
    pub fn find_free(&mut self, pose: usize, row: i64, sets: &mut Sets, work: &mut usize) -> bool {
        let (columns, span) = (sets.board.poses[pose].columns, sets.board.poses[pose].span);
        let first = match self.resume_at.take() {
            Some(place) => place,
            None if self.probe(pose, row, sets, work) => self.rising.partition_point(|&(top, _)| top <= row),
            None => return true,
        };
        for (place, &(ceiling, other)) in self.rising.iter().enumerate().skip(first) {
            if ceiling - self.tallest >= row + span[1] {
                break;
            }
            *work += usize::from(place.is_multiple_of(4));
            let [left, bottom] = [other.column - span[0] + 1, other.row - span[1] + 1];
            let reach = left.max(0)..columns.min(other.column + sets.board.poses[other.pose].span[0]);
            if row < bottom || masks(reach.clone()).all(|(word, mask)| self.free[word] & mask == 0) {
                continue;
            }
            let Some(no_fit) = sets.no_fit(other.pose, pose, work) else {
                self.resume_at = Some(place);
                return false;
            };
            let forbidden = no_fit.row(row - bottom);
            for (word, _) in masks(reach) {
                self.free[word] &= !window(forbidden, 64 * word as i64 - left);
            }
        }
        true
    }

    /// Starts from the inner-fit set, and drops the dots at which a probe meets a core. Says whether any are left.
    fn probe(&mut self, pose: usize, row: i64, sets: &mut Sets, work: &mut usize) -> bool {
        let columns = sets.board.poses[pose].columns;
        self.free.clear();
        self.free.resize(words_for(columns), 0);
        fill(&mut self.free, 0..columns);
        *work += 1 + self.free.len() / 2;
        let (probes, mut any) = (&sets.core(pose, work).probes, 0);
        for (word, free) in self.free.iter_mut().enumerate() {
            for &[across, up] in probes {
                *free &= !window(self.covered.row(row + up), 64 * word as i64 + across);
                if *free == 0 {
                    break;
                }
            }
            any |= *free;
        }
        any != 0
    }

    pub fn put(&mut self, pin: Pin, sets: &mut Sets, work: &mut usize) {
        let [columns, rows] = sets.board.poses[pin.pose].span;
        let core = sets.core(pin.pose, work);
        for up in 0..rows {
            let (cells, covered) = (core.cells.row(up), self.covered.row_mut(pin.row + up));
            for (word, _) in masks(pin.column..pin.column + columns) {
                covered[word] |= window(cells, 64 * word as i64 - pin.column);
            }
        }
        *work += 2 + core.cells.word_count() / 8;
        let place = self.rising.partition_point(|&(ceiling, _)| ceiling <= pin.row + rows);
        self.rising.insert(place, (pin.row + rows, pin));
        self.pins.push(pin);
    }
}
