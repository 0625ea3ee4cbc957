//! `azar` (section 4.1). Every level is free at its right end, so a piece comes down the strip's right edge
//! until a level has less free width than the piece needs, and then slides left.

use std::collections::BTreeMap;

use super::shelf::power_above;
use super::{Landing, Look, Size, Strategy, Strip};
use crate::model::Length;

const BILLION: i128 = 1_000_000_000;

pub(super) struct Azar {
    /// The share of the strip's width, in billionths, from which a piece gets a level to itself.
    threshold: i128,
    /// For each height and class of width, the levels from the bottom up.
    kinds: BTreeMap<(Length, u32), Vec<usize>>,
    /// By free width, the levels that have less of it than every level above them.
    narrows: BTreeMap<Length, usize>,
}

impl Azar {
    pub fn new(threshold: f64) -> Self {
        let threshold = (threshold * BILLION as f64).round() as i128;
        Self { threshold, kinds: BTreeMap::new(), narrows: BTreeMap::new() }
    }

    /// `None` for a wide piece.
    fn kind(&self, strip: &Strip, size: Size) -> Option<(Length, u32)> {
        let (width, whole) = (size.width.billionths(), strip.width.billionths());
        let is_narrow = width * BILLION < self.threshold * whole;
        is_narrow.then(|| (power_above(size.height, 1.0, 0.5), (whole / width).ilog2()))
    }

    /// The highest level that a piece cannot pass.
    fn blocker(&self, size: Size) -> Option<usize> {
        self.narrows.range(..size.width).next_back().map(|(_, &level)| level)
    }

    fn narrow(&mut self, level: usize, free: Length) {
        if self.narrows.range(..=free).next_back().is_some_and(|(_, &other)| other > level) {
            return;
        }
        while let Some((&wider, _)) = self.narrows.range(free..).next().filter(|&(_, &other)| other <= level)
        {
            self.narrows.remove(&wider);
        }
        self.narrows.insert(free, level);
    }
}

impl Strategy for Azar {
    fn place(&mut self, strip: &mut Strip, size: Size) -> Landing {
        let (level, reason) = if let Some(kind @ (depth, _)) = self.kind(strip, size) {
            let blocker = self.blocker(size);
            let levels = self.kinds.entry(kind).or_default();
            match levels.get(levels.partition_point(|&level| Some(level) <= blocker)) {
                Some(&level) => (level, "came down to level #, the lowest of its class that it can reach"),
                None => {
                    levels.push(strip.open(depth));
                    (strip.levels.len() - 1, "could reach no level of its class and opened level #")
                }
            }
        } else {
            (strip.open(size.height), "is wide, so it got level # to itself")
        };
        let landing = strip.stand(level, size, reason);
        self.narrow(level, strip.levels[level].free);
        landing
    }

    fn look(&self, strip: &Strip, size: Size) -> Vec<Look> {
        let own = self.kind(strip, size).and_then(|kind| self.kinds.get(&kind));
        strip.floors(size, |index| match own.is_some_and(|levels| levels.contains(&index)) {
            true => (Some(index) < self.blocker(size)).then_some("out of reach"),
            false => Some("other class"),
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::solver::Random;

    #[test]
    fn a_piece_takes_the_lowest_level_of_its_class_that_a_walk_down_the_strip_reaches() {
        let (mut azar, mut random) = (Azar::new(0.25), Random::new(1));
        let (mut strip, mut classes) = (Strip { width: 128.into(), levels: Vec::new() }, Vec::new());
        for _ in 0..3000 {
            let (width, height) = (1 + random.below(40) as u32, 1 + random.below(4) as u32);
            let size = Size { width: width.into(), height: height.into() };
            let class = (width < 32).then(|| [width, height].map(u32::next_power_of_two));
            let reached =
                (0..classes.len()).rev().take_while(|&level| strip.levels[level].free >= size.width);
            let walked = reached.filter(|&level| class.is_some() && classes[level] == class).last();
            assert_eq!(azar.place(&mut strip, size).level, walked.unwrap_or(classes.len()));
            classes.resize(strip.levels.len(), class);
        }
        assert!(classes.len() < 2000, "too few pieces shared a level");
    }
}
