//! Pairs of levels, in which a piece of the upper may sink into the lower (sections 4.2, 4.3 and 5.2 to 5.4).
//!
//! ```text
//!  upper  | 4   |5|         |     1 stands at the left, 2 and 3 at the right.
//!         |-----| |---------|     4 does not fit between them, and starts the upper level.
//!  lower  |  1  |_|  | 3 |2 |     5 has sunk partly.
//! ```
//! Every piece drops straight down, so it has a path from above.

use std::collections::BTreeMap;

use super::strip::Level;
use super::{Landing, Look, Size, Strategy, Strip};
use crate::model::Length;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Sinking {
    /// `binfl`
    Never,
    /// `ca`: only a run of pieces from the strip's edge, each wholly.
    FromTheEdge,
    /// `cpf`: only pieces that still stand out of the lower level.
    Partly,
    /// `cff`: only pieces that go wholly into the lower level.
    Fully,
    /// `cc`
    Both,
}

pub(super) struct BiLevels {
    sinking: Sinking,
    pair: Option<Pair>,
}

struct Pair {
    lower: usize,
    /// From each x on, the height of the pieces above the lower level's floor.
    outline: BTreeMap<Length, Length>,
    /// The free stretch of the level that is being filled.
    left: Length,
    right: Length,
    /// The heights of the lower level's first pieces, which stand at its left and its right edge.
    left_corner: Length,
    right_corner: Option<Length>,
    upper_count: usize,
    /// `ca`: every piece that was tried has sunk.
    may_sink: bool,
}

impl BiLevels {
    pub fn new(sinking: Sinking) -> Self {
        Self { sinking, pair: None }
    }
}

impl Strategy for BiLevels {
    fn place(&mut self, strip: &mut Strip, size: Size) -> Landing {
        if let Some(pair) = &mut self.pair {
            let has_upper = pair.lower + 1 < strip.levels.len();
            match (has_upper, size.width <= pair.right - pair.left) {
                (false, true) => return pair.stand_below(strip, size),
                (false, false) => {
                    strip.open(Length::ZERO);
                    (pair.left, pair.right) = (Length::ZERO, strip.width);
                    return pair.drop_from_above(strip, size, self.sinking);
                }
                (true, true) => return pair.drop_from_above(strip, size, self.sinking),
                (true, false) => {}
            }
        }
        let lower = strip.open(size.height);
        self.pair = Some(Pair {
            lower,
            outline: [(Length::ZERO, size.height), (size.width, Length::ZERO)].into(),
            left: size.width,
            right: strip.width,
            left_corner: size.height,
            right_corner: None,
            upper_count: 0,
            may_sink: true,
        });
        strip.stand(lower, size, "started a new pair of levels")
    }

    fn look(&self, strip: &Strip, size: Size) -> Vec<Look> {
        let stretch = |(pair, level): (&Pair, &Level)| Look {
            x: pair.left,
            bottom: level.bottom,
            size: Size { width: pair.right - pair.left, height: level.depth.max(size.height) },
            obstacle: (pair.right - pair.left < size.width).then_some("too narrow"),
        };
        self.pair.iter().zip(strip.levels.last()).map(stretch).collect()
    }
}

impl Pair {
    fn stand_below(&mut self, strip: &mut Strip, size: Size) -> Landing {
        self.right = self.right - size.width;
        self.right_corner.get_or_insert(size.height);
        self.raise(self.right, size.width, size.height);
        Landing { x: self.right, ..strip.stand(self.lower, size, "went to the right of the lower level") }
    }

    fn drop_from_above(&mut self, strip: &mut Strip, size: Size, sinking: Sinking) -> Landing {
        let (bottom, ceiling) = (strip.levels[self.lower].bottom, strip.levels[self.lower].depth);
        let (is_right, rest) = match sinking {
            Sinking::Never => (self.is_right_shorter(), ceiling),
            Sinking::FromTheEdge => self.compress(size, ceiling),
            _ => {
                let rest = self.highest(self.left, size.width);
                let kind = if rest + size.height <= ceiling { Sinking::Fully } else { Sinking::Partly };
                // The paper's horizontal space ends at the first piece that is higher than under the left edge.
                let has_space = rest == self.height_at(self.left);
                (false, if has_space && [kind, Sinking::Both].contains(&sinking) { rest } else { ceiling })
            }
        };
        let (x, top) = (if is_right { self.right - size.width } else { self.left }, rest + size.height);
        let is_sunk = top <= ceiling;
        self.upper_count += 1;
        self.raise(x, size.width, top);
        if is_right {
            self.right = x;
        } else if !is_sunk || sinking == Sinking::FromTheEdge {
            self.left = x + size.width;
        }
        let upper = &mut strip.levels[self.lower + 1];
        upper.depth = upper.depth.max(top - ceiling);
        upper.is_crossed |= rest < ceiling && !is_sunk;
        let reason = match (is_sunk, rest < ceiling) {
            (true, _) => "sank wholly from the upper level into the lower",
            (false, true) => "went to the upper level and sank partly into the lower",
            (false, false) => "went to the upper level",
        };
        Landing { x, y: bottom + rest, level: self.lower + usize::from(!is_sunk), reason }
    }

    fn is_right_shorter(&self) -> bool {
        self.right_corner.is_some_and(|right| right < self.left_corner)
    }

    /// `ca`: whether the piece goes right, and the height at which it rests.
    fn compress(&mut self, size: Size, ceiling: Length) -> (bool, Length) {
        let is_over_one = self.right_corner.is_none();
        if is_over_one && self.upper_count == 0 {
            return (false, ceiling);
        }
        let tries_right = is_over_one || self.is_right_shorter();
        let rest = self
            .may_sink
            .then(|| self.highest(if tries_right { self.right - size.width } else { self.left }, size.width));
        match rest.filter(|&rest| rest + size.height <= ceiling) {
            Some(rest) => (tries_right, rest),
            None => {
                self.may_sink = false;
                (if is_over_one { self.upper_count == 1 } else { tries_right }, ceiling)
            }
        }
    }

    fn height_at(&self, x: Length) -> Length {
        self.outline.range(..=x).next_back().map_or(Length::ZERO, |(_, &height)| height)
    }

    fn highest(&self, x: Length, width: Length) -> Length {
        self.outline.range(x..x + width).map(|(_, &height)| height).fold(self.height_at(x), Length::max)
    }

    fn raise(&mut self, x: Length, width: Length, height: Length) {
        let beyond = self.height_at(x + width);
        self.outline.extract_if(x..x + width, |_, _| true).for_each(drop);
        self.outline.extend([(x, height), (x + width, beyond)]);
    }
}
