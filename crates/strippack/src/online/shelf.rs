//! Shelves, whose height is fixed when they open and leaves room for taller pieces (sections 3 and 6).

use std::collections::{BTreeMap, BTreeSet};

use super::fit::{Chooser, Fit};
use super::rooms::Room;
use super::{Landing, Look, Size, Strategy, Strip};
use crate::model::Length;

/// A shelf's height is rounded up to this many digits, so that positions stay exact decimals.
const DIGITS: u32 = 6;

/// The last digit that rounding keeps in a shelf of this height.
pub(super) fn last_digit(height: Length) -> Length {
    Length::from_billionths(10_i128.pow((height.billionths().max(1).ilog10() + 1).saturating_sub(DIGITS)))
}

fn rounded_up(height: f64) -> Length {
    let digit = last_digit(Length::from_billionths((height * 1e9) as i128));
    // A float's noise must not lift 1/0.2 past 5.
    digit * ((height / digit.to_f64() - 1e-6).ceil() as i64).max(1)
}

/// The least `unit`·`ratio`ᵏ that is no lower than the piece.
pub(super) fn power_above(height: Length, unit: f64, ratio: f64) -> Length {
    let too_low = (libm::log(height.to_f64() / unit) / libm::log(ratio)).floor() as i32 + 1;
    let mut shelves = (0..).map(|steps| rounded_up(unit * libm::pow(ratio, f64::from(too_low - steps))));
    shelves.find(|&shelf| shelf >= height).expect("the powers grow without end")
}

/// Which height of shelf a piece calls for.
#[derive(Clone)]
pub(super) enum Heights {
    Powers {
        unit: f64,
        ratio: f64,
    },
    /// A piece taller than every type so far makes a new type, with some room to spare.
    Types {
        types: BTreeSet<Length>,
        spare: Spare,
    },
}

#[derive(Clone)]
pub(super) enum Spare {
    /// The sample standard deviation of all heights so far, by Welford's sums.
    Deviation { count: f64, mean: f64, squares: f64 },
    /// By how much the piece passes the tallest type.
    Difference,
}

impl Heights {
    pub fn deviation() -> Self {
        Self::Types {
            types: BTreeSet::new(),
            spare: Spare::Deviation { count: 0.0, mean: 0.0, squares: 0.0 },
        }
    }

    pub fn difference() -> Self {
        Self::Types { types: BTreeSet::new(), spare: Spare::Difference }
    }

    fn shelf_for(&mut self, height: Length) -> Length {
        let (types, spare) = match self {
            Self::Powers { unit, ratio } => return power_above(height, *unit, *ratio),
            Self::Types { types, spare } => (types, spare),
        };
        if let Spare::Deviation { count, mean, squares } = spare {
            let distance = height.to_f64() - *mean;
            *count += 1.0;
            *mean += distance / *count;
            *squares += distance * (height.to_f64() - *mean);
        }
        if let Some(&known) = types.range(height..).next() {
            return known;
        }
        let shelf = match (types.last(), spare) {
            (None, _) => height,
            (Some(&tallest), Spare::Difference) => height * 2 - tallest,
            (_, Spare::Deviation { count, squares, .. }) => {
                rounded_up(height.to_f64() + (*squares / (*count - 1.0)).sqrt()).max(height)
            }
        };
        types.insert(shelf);
        shelf
    }
}

pub(super) struct Shelves {
    fit: Fit,
    heights: Heights,
    /// Pieces of which 1, 2, … or at least this many fit across the strip are kept apart.
    width_classes: i128,
    /// For each height and class of width, the shelves and their places in the strip.
    kinds: BTreeMap<(Length, i128), (Chooser, Vec<usize>)>,
}

impl Shelves {
    pub fn new(fit: Fit, heights: Heights, width_classes: i128) -> Self {
        Self { fit, heights, width_classes, kinds: BTreeMap::new() }
    }

    fn width_class(&self, strip: &Strip, size: Size) -> i128 {
        (strip.width.billionths() / size.width.billionths()).min(self.width_classes)
    }
}

impl Strategy for Shelves {
    fn place(&mut self, strip: &mut Strip, size: Size) -> Landing {
        let depth = self.heights.shelf_for(size.height);
        let class = self.width_class(strip, size);
        let (chooser, shelves) =
            self.kinds.entry((depth, class)).or_insert_with(|| (Chooser::new(self.fit), Vec::new()));
        let chosen = chooser.choose(size);
        let reason = match (chosen, self.fit) {
            (None, _) if shelves.is_empty() => "is the first of its class and opened shelf #",
            (None, _) => "found no room on a shelf of its class and opened shelf #",
            (_, Fit::Next) => "went to shelf #, the highest of its class",
            (_, Fit::First) => "went to shelf #, the lowest of its class with room for it",
            (_, Fit::Best) => "went to shelf #, the one of its class where it leaves the least room",
        };
        let shelf = chosen.unwrap_or_else(|| {
            shelves.push(strip.open(depth));
            shelves.len() - 1
        });
        let landing = strip.stand(shelves[shelf], size, reason);
        chooser.record(shelf, Room { free: strip.levels[shelves[shelf]].free, depth });
        landing
    }

    fn look(&self, strip: &Strip, size: Size) -> Vec<Look> {
        let kind = (self.heights.clone().shelf_for(size.height), self.width_class(strip, size));
        let own = self.kinds.get(&kind).map_or(&[][..], |(_, shelves)| shelves);
        strip.floors(size, |index| match own.contains(&index) {
            true => (self.fit == Fit::Next && own.last() != Some(&index)).then_some("closed"),
            false => Some("other class"),
        })
    }
}
