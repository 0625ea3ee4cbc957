//! Next fit, first fit and best fit: which of a row of levels gets a piece.

use super::Size;
use super::rooms::{Room, Rooms};

/// First fit looks at this many blocks on each tier, at most.
const FANOUT: usize = 32;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Fit {
    Next,
    First,
    Best,
}

/// The rooms of some levels, counted from 0 in the order in which they were opened.
pub(super) enum Chooser {
    Next(Option<(usize, Room)>),
    /// Tiers of ever larger blocks, so that the search can skip a block in which nothing fits.
    First(Vec<Rooms>),
    Best(Rooms),
}

impl Chooser {
    pub fn new(fit: Fit) -> Self {
        match fit {
            Fit::Next => Self::Next(None),
            Fit::First => Self::First(vec![Rooms::new(FANOUT)]),
            Fit::Best => Self::Best(Rooms::new(usize::MAX)),
        }
    }

    pub fn choose(&self, size: Size) -> Option<usize> {
        match self {
            Self::Next(last) => last.filter(|(_, room)| room.holds(size)).map(|(level, _)| level),
            Self::First(tiers) => {
                let mut first = 0;
                for tier in tiers.iter().rev() {
                    let mut blocks = first / tier.block_size..tier.len().div_ceil(tier.block_size);
                    first = blocks.find(|&block| tier.tightest(block, size).is_some())? * tier.block_size;
                }
                (first..tiers[0].len()).find(|&level| tiers[0].room(level).holds(size))
            }
            Self::Best(rooms) => rooms.tightest(0, size),
        }
    }

    /// Changes a level, or adds the next one.
    pub fn record(&mut self, level: usize, room: Room) {
        match self {
            Self::Next(last) => *last = Some((level, room)),
            Self::First(tiers) => {
                let spanned = tiers[tiers.len() - 1].block_size * FANOUT;
                if level == spanned {
                    let mut tier = Rooms::new(spanned);
                    (0..level).for_each(|each| tier.set(each, tiers[0].room(each)));
                    tiers.push(tier);
                }
                tiers.iter_mut().for_each(|tier| tier.set(level, room));
            }
            Self::Best(rooms) => rooms.set(level, room),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::Length;
    use crate::solver::Random;

    #[test]
    fn the_trees_choose_as_a_scan_of_all_levels_would() {
        for (fit, longest) in [(Fit::First, 8), (Fit::First, 900), (Fit::Best, 8), (Fit::Best, 900)] {
            let (mut chooser, mut rooms, mut random) =
                (Chooser::new(fit), Vec::<Room>::new(), Random::new(1));
            let mut side = || Length::from(1 + random.below(longest) as u32);
            for _ in 0..4000 {
                let size = Size { width: side(), height: side() };
                let fitting = (0..rooms.len()).filter(|&level| rooms[level].holds(size));
                let scanned = fitting.min_by_key(|&level| (fit == Fit::Best).then_some(rooms[level].free));
                assert_eq!(chooser.choose(size), scanned);
                let level = scanned.unwrap_or(rooms.len());
                rooms.resize(
                    rooms.len().max(level + 1),
                    Room { free: (longest as u32).into(), depth: size.height },
                );
                rooms[level].free = rooms[level].free - size.width;
                chooser.record(level, rooms[level]);
            }
            assert!(rooms.len() > FANOUT * FANOUT, "too few levels for a second tier");
        }
    }
}
