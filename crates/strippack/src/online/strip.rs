//! The levels or shelves so far. As on the solvers' grid, the strip has lost its margins and gained one kerf.

use super::Size;
use crate::model::Length;

#[derive(Clone, Copy)]
pub(super) struct Level {
    pub bottom: Length,
    pub depth: Length,
    /// The width that is left on its floor.
    pub free: Length,
    /// Of the pieces in it, in square billionths.
    pub area: f64,
    /// A piece reaches down through its floor.
    pub is_crossed: bool,
}

/// Where a piece went.
#[derive(Clone, Copy)]
pub(super) struct Landing {
    pub x: Length,
    pub y: Length,
    pub level: usize,
    /// Reads on from the piece's name. `#` stands for the level's number.
    pub reason: &'static str,
}

/// Free room on a level's floor.
pub(super) struct Look {
    pub x: Length,
    pub bottom: Length,
    pub size: Size,
    /// Why the piece may not go there.
    pub obstacle: Option<&'static str>,
}

pub(super) struct Strip {
    pub width: Length,
    pub levels: Vec<Level>,
}

impl Strip {
    pub fn top(&self) -> Length {
        self.levels.last().map_or(Length::ZERO, |level| level.bottom + level.depth)
    }

    /// Adds an empty level at the top, and returns its index.
    pub fn open(&mut self, depth: Length) -> usize {
        self.levels.push(Level { bottom: self.top(), depth, free: self.width, area: 0.0, is_crossed: false });
        self.levels.len() - 1
    }

    /// Stands a piece on a level's floor, right of those that are there. Only the top level may grow by it.
    pub fn stand(&mut self, index: usize, size: Size, reason: &'static str) -> Landing {
        let level = &mut self.levels[index];
        let landing = Landing { x: self.width - level.free, y: level.bottom, level: index, reason };
        level.free = level.free - size.width;
        level.depth = level.depth.max(size.height);
        landing
    }

    /// The right end of every level. `barred` says what keeps the piece out of one, other than its width.
    pub fn floors(&self, size: Size, barred: impl Fn(usize) -> Option<&'static str>) -> Vec<Look> {
        let look = |(index, level): (usize, &Level)| Look {
            x: self.width - level.free,
            bottom: level.bottom,
            size: Size { width: level.free, height: level.depth },
            obstacle: barred(index).or((level.free < size.width).then_some("too narrow")),
        };
        self.levels.iter().enumerate().map(look).collect()
    }

    /// Levels that a piece joins count as one, and one whose pieces have all sunk is left out.
    pub fn bands(&self) -> Vec<Level> {
        let mut bands: Vec<Level> = Vec::new();
        for level in self.levels.iter().filter(|level| level.depth > Length::ZERO) {
            match bands.last_mut().filter(|_| level.is_crossed) {
                Some(below) => {
                    (below.depth, below.area) = (below.depth + level.depth, below.area + level.area)
                }
                None => bands.push(*level),
            }
        }
        bands
    }
}
