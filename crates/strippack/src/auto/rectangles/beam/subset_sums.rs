//! How much of a length the unplaced pieces cannot fill.
//!
//! If the widths that are left are 4, 4 and 7, then a valley of 10 can be filled to 8 at most, and 2 are lost
//! whatever is done. The lengths that can be reached are the subset sums of the sides. They are found by the usual
//! dynamic programme on a bit set, here one of 128 bits. A longer gap is taken to be fillable.

use std::hint::select_unpredictable;

use crate::auto::rectangles::effort::Effort;
use crate::auto::rectangles::work;

const TABLE_BITS: i64 = u128::BITS as i64;
const LAST_BIT: i64 = TABLE_BITS - 1;
/// The unit is made so coarse that the table spans more than a usual side, however fine the grid is.
/// From a mean side of this many grid units on, sums are therefore rounded, and no longer prune.
const MOST_UNITS_IN_MEAN_SIDE: i64 = 80;
/// Further copies of one side are not added, which bounds the work for large quantities.
const MOST_COPIES: u32 = 32;

/// The width or the height of one orientation.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Side {
    pub length: i64,
    /// An index into the task's demands.
    pub demand: u32,
}

/// The sums along one axis.
#[derive(Default)]
pub(super) struct SubsetSums {
    /// The shortest first.
    sides: Vec<Side>,
    /// Lengths count in units of 2^`shift`.
    shift: u32,
    /// Bit `n` is set if some unplaced sides add up to `n` units.
    reachable: u128,
    /// Of the unplaced sides.
    shortest: i64,
}

impl SubsetSums {
    /// Takes the sides of a new task, the shortest first.
    pub fn reset(&mut self, sides: impl Iterator<Item = Side>) {
        self.sides.clear();
        self.sides.extend(sides);
        let mean = self.sides.iter().map(|side| side.length).sum::<i64>() / self.sides.len().max(1) as i64;
        self.shift = i64::BITS - (mean / MOST_UNITS_IN_MEAN_SIDE).leading_zeros();
    }

    /// Whether no side was rounded to a coarser unit. Otherwise [`Self::unfillable`] is only an estimate.
    pub fn is_exact(&self) -> bool {
        self.shift == 0
    }

    /// Placed or not.
    pub fn longest_side(&self) -> i64 {
        self.sides[self.sides.len() - 1].length
    }

    /// Finds the sums of the pieces in `counts`, as far as lengths from `least` to `most` need them.
    pub fn update(&mut self, counts: &[u32], least: i64, most: i64, effort: &mut Effort<'_>) {
        let first = self.sides.iter().position(|side| counts[side.demand as usize] > 0).unwrap_or(0);
        self.shortest = self.sides[first].length;
        if least >> self.shift >= TABLE_BITS {
            // Every length that will be asked about lies beyond the table, as heights do until the box is nearly full.
            effort.spend(work::beam::subset_sums(first, 0));
            return;
        }

        let wanted = u128::MAX >> (LAST_BIT - (most >> self.shift).min(LAST_BIT));
        let mut reachable = 1_u128;
        let mut shifts = 0;
        for side in &self.sides[first..] {
            let units = side.length >> self.shift;
            // A side adds only sums of its own length or more. If those are all there, so are those of later sides.
            if units >= TABLE_BITS || (wanted & !reachable) >> units == 0 {
                break;
            }
            let count = counts[side.demand as usize];
            // Most counts are 0 or 1, in no pattern, so the first copy goes in without a branch.
            reachable |= select_unpredictable(count > 0, reachable << units, 0);
            shifts += 1;
            for _ in 1..count.min(MOST_COPIES) {
                reachable |= reachable << units;
                shifts += 1;
            }
        }
        self.reachable = reachable;
        effort.spend(work::beam::subset_sums(first, shifts));
    }

    /// What is left of `length` after the largest sum that fits into it.
    #[inline(always)]
    pub fn unfillable(&self, length: i64) -> f64 {
        let units = length >> self.shift;
        // With the length's own bit shifted to the top, the leading zeros are the distance down to the next sum.
        let short_by =
            if units < TABLE_BITS { (self.reachable << (LAST_BIT - units)).leading_zeros() } else { 0 };
        let lost = i64::from(short_by) << self.shift;
        // That a length below every side is lost whole is certain in any unit.
        select_unpredictable(length < self.shortest, length, lost) as f64
    }
}
