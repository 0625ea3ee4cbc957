//! A packing that grows level by level, from the tallest piece down.

use std::cmp::Reverse;
use std::sync::Arc;

use crate::model::{Problem, Spot};
use crate::solver::{Band, Context, Marks, Progress, Stop};

pub(super) struct Level {
    pub band: Band,
    /// The width that is left on its floor.
    pub free: i64,
    /// Places in [`Levels::spots`].
    pub members: Vec<u32>,
}

pub(super) struct Levels {
    pub problem: Arc<Problem>,
    pub all: Vec<Level>,
    pub spots: Vec<Spot>,
    /// The level that got the last piece.
    last: usize,
}

/// Each piece and whether it is turned: lying flat if it may, the tallest first, and the widest among equals.
pub(super) fn tallest_first(problem: &Problem) -> Vec<(u32, bool)> {
    let flat = problem.pieces().iter().map(|piece| piece.may_turn && piece.height > piece.width);
    let mut queue: Vec<(u32, bool)> = (0..).zip(flat).collect();
    queue.sort_by_cached_key(|&(piece, turned)| {
        let (width, height) = problem.size(piece, turned);
        Reverse((height, width))
    });
    queue
}

impl Levels {
    pub fn new(problem: &Arc<Problem>) -> Self {
        Self { problem: Arc::clone(problem), all: Vec::new(), spots: Vec::new(), last: 0 }
    }

    pub fn height(&self) -> i64 {
        self.all.last().map_or(0, |level| level.band.bottom + level.band.depth)
    }

    pub fn is_complete(&self) -> bool {
        self.spots.len() == self.problem.pieces().len()
    }

    /// Adds an empty level at the top, and returns its number.
    pub fn open(&mut self, depth: i64) -> usize {
        let band = Band { bottom: self.height(), depth, area: 0 };
        self.all.push(Level { band, free: self.problem.width, members: Vec::new() });
        self.all.len() - 1
    }

    /// Stands a piece on the floor of a level, beside those that are there.
    pub fn stand(&mut self, level: usize, piece: u32, turned: bool) {
        let Level { band, free, .. } = self.all[level];
        self.all[level].free -= self.problem.size(piece, turned).0;
        self.put(level, Spot { piece, x: self.problem.width - free, y: band.bottom, turned });
    }

    pub fn put(&mut self, level: usize, spot: Spot) {
        self.all[level].band.area += self.problem.pieces()[spot.piece as usize].area();
        self.all[level].members.push(self.spots.len() as u32);
        self.spots.push(spot);
        self.last = level;
    }

    pub fn marks(&self) -> Marks {
        Marks::layers(self.all.iter().map(|level| level.band).collect())
    }

    /// After a placement. The last one offers the packing, and ends the run.
    pub fn close_step(&self, context: &mut Context) -> Progress {
        if !self.is_complete() {
            return Progress::Stepped;
        }
        context.offer_marked(&self.spots, self.height(), || self.marks());
        Progress::Done(Stop::Finished)
    }

    /// The last placement. `chosen` says why a level was taken, and `refused` why none was.
    pub fn narrate(&self, chosen: &str, refused: &str) -> String {
        let Some(spot) = self.spots.last() else { return String::new() };
        let (level, number) = (&self.all[self.last], self.last + 1);
        let event = match level.members.len() {
            1 if number == 1 => "is the tallest and opened level 1".to_owned(),
            1 => format!("{refused} and opened level {number}"),
            _ if spot.y > level.band.bottom => {
                format!("is the largest that fits above the pieces of level {number}, whose floor is full")
            }
            _ => format!("went to level {number}, {chosen}"),
        };
        let turned = if spot.turned { ", turned," } else { "" };
        let filling = 100.0 * level.band.filling(self.problem.width);
        format!(
            "Piece {}{turned} {event}. The level is {filling:.0}% full.",
            self.problem.piece_name(spot.piece)
        )
    }
}
