//! The data of the algorithms that put outlines on a grid of dots.

use serde::{Deserialize, Serialize};

use crate::model::{Length, Placement, Point, Problem};

/// The dots on which the bottom left corner of a piece's box may lie.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Grid {
    /// The dot of column 0 and row 0, which is the margin's corner.
    pub origin: Point,
    /// From one dot to the next, across the strip and along it.
    pub step: f64,
}

impl Grid {
    pub(crate) fn new(problem: &Problem, step: f64) -> Self {
        Self { origin: [problem.instance().rules.margin.to_f64(); 2], step }
    }

    /// Where a dot lies.
    pub fn dot(&self, column: u32, row: u32) -> Point {
        [self.origin[0] + self.step * f64::from(column), self.origin[1] + self.step * f64::from(row)]
    }
}

/// Where one piece may go among those that were placed before it.
///
/// Its inner-fit set is the first [`Self::columns`] dots of every row. Each of those is free or forbidden.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Dots {
    /// The piece, on the first free dot.
    pub piece: Placement,
    /// All the dots.
    pub grid: Grid,
    /// Further right, the piece would leave the strip.
    pub columns: u32,
    /// Below these rows every dot is forbidden, and above them every dot is free.
    pub rows: std::ops::Range<u32>,
    /// A bit for each dot of those rows, set if it is free. Each row starts a new word.
    pub(crate) free: Vec<u32>,
}

impl Dots {
    /// Whether the piece, on this dot, lies in the strip and keeps clear of all others.
    pub fn is_free(&self, column: u32, row: u32) -> bool {
        if column >= self.columns || !self.rows.contains(&row) {
            return column < self.columns && row >= self.rows.end;
        }
        let word = (row - self.rows.start) * self.columns.div_ceil(u32::BITS) + column / u32::BITS;
        self.free.get(word as usize).is_some_and(|word| word >> (column % u32::BITS) & 1 == 1)
    }
}

/// How a member came into its generation.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Role {
    /// It was among the best of the last generation, and stays as it is.
    Elite,
    /// It has each key from an elite parent or from another member.
    Offspring,
    /// Its keys are drawn anew, as are all of the first generation.
    Mutant,
}

/// One member of a population of random keys.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Member {
    /// How it came in.
    pub role: Role,
    /// Of its layout.
    pub height: Length,
    /// It is among the best, and so will be of the next generation's elite.
    pub survives: bool,
}
