//! How much of a length the waiting pieces cannot fill, by the sums of their sides.

/// One axis of the shapes, and the sums that the waiting ones reach on it.
#[derive(Default)]
pub(super) struct Sums {
    /// Each shape's side and lot, the shortest first.
    pub sides: Vec<(i64, u32)>,
    /// Lengths count in units of 2^`shift`, so that the table spans a few pieces however fine the grid is.
    shift: u32,
    reached: u128,
    shortest: i64,
}

impl Sums {
    const MOST_UNITS_IN_MEAN_SIDE: i64 = 80;

    pub fn reset(&mut self, sides: impl Iterator<Item = (i64, u32)>) {
        self.sides.clear();
        self.sides.extend(sides);
        let mean = self.sides.iter().map(|side| side.0).sum::<i64>() / self.sides.len().max(1) as i64;
        self.shift = i64::BITS - (mean / Self::MOST_UNITS_IN_MEAN_SIDE).leading_zeros();
    }

    /// Whether [`Self::loss`] is certain and not an estimate.
    pub fn is_exact(&self) -> bool {
        self.shift == 0
    }

    /// Finds the sums that lengths from `least` to `most` need. Returns the sides that it looked at.
    pub fn gather(&mut self, counts: &[u32], least: i64, most: i64) -> usize {
        let first = self.sides.iter().position(|&(_, lot)| counts[lot as usize] > 0).unwrap_or(0);
        self.shortest = self.sides[first].0;
        if least >> self.shift >= 128 {
            return first / 4;
        }
        let wanted = u128::MAX >> (127 - (most >> self.shift).min(127));
        let (mut reached, mut seen) = (1_u128, 0);
        for &(side, lot) in &self.sides[first..] {
            let units = side >> self.shift;
            if units >= 128 || (wanted & !reached) >> units == 0 {
                break;
            }
            let count = counts[lot as usize];
            reached |= std::hint::select_unpredictable(count > 0, reached << units, 0);
            for _ in 1..count.min(32) {
                reached |= reached << units;
                seen += 1;
            }
            seen += 1;
        }
        self.reached = reached;
        first / 4 + seen
    }

    #[inline(always)]
    pub fn loss(&self, length: i64) -> f64 {
        let units = length >> self.shift;
        let short_by = if units < 128 { (self.reached << (127 - units)).leading_zeros() } else { 0 };
        let lost = i64::from(short_by) << self.shift;
        std::hint::select_unpredictable(length < self.shortest, length, lost) as f64
    }
}
