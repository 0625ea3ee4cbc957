//! How lengths are written for the person who measures them out.

use crate::model::{Instance, Item, Length, Rounding, Rules, Unit};

/// In billionths.
const SIXTY_FOURTH: i128 = 15_625_000;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Notation {
    Decimals,
    /// `23 5/8`, as on a tape measure.
    Fractions,
    /// To the nearest 64th, for sizes in fractions with a kerf or a margin that was given in millimetres.
    NearestFractions,
    /// In the second unit, and to as many decimals as anyone measures in it.
    Converted(Unit, Unit),
    /// To this many decimals, for the endless ones of outlines. A length with two more is taken to be meant.
    Rounded(u32),
}

impl Notation {
    /// Fractions for a job in inches whose every length is a whole number of 64ths. For outlines, about five
    /// digits of the strip's width.
    pub fn of(instance: &Instance) -> Self {
        // Every length that the job states counts.
        let Rules { width, kerf, margin, rotate: _, angles: _, guillotine: _ } = instance.rules;
        if instance.has_outlines() {
            let digits = width.billionths().max(1).ilog10();
            return Self::Rounded((Length::DECIMALS + 4).saturating_sub(digits).min(Length::DECIMALS - 2));
        }
        let sides = |item: &Item| {
            let Item { width, height, label: _, quantity: _, may_turn: _, shape: _, angles: _ } = *item;
            [width, height]
        };
        let sizes = || instance.items.iter().flat_map(sides).chain([width]);
        let is_fraction = |length: Length| length.billionths() % SIXTY_FOURTH == 0;
        // Nobody measures a millionth of an inch, so such decimals come from a length in millimetres.
        let is_converted = |length: Length| !is_fraction(length) && length.billionths() % 1_000 != 0;
        let gaps = [kerf, margin];
        if instance.unit != Some(Unit::Inch) {
            Self::Decimals
        } else if sizes().chain(gaps).all(is_fraction) {
            Self::Fractions
        } else if !sizes().chain(gaps).any(is_converted) {
            Self::Decimals
        } else if sizes().all(is_fraction) {
            Self::NearestFractions
        } else {
            Self::Converted(Unit::Inch, Unit::Inch)
        }
    }

    /// For a kerf or a margin, which is set on a machine and must not be rounded to the tape measure.
    pub fn for_gaps(self) -> Self {
        if self == Self::NearestFractions { Self::Converted(Unit::Inch, Unit::Inch) } else { self }
    }

    /// The nearest length that it can show, or with `rounding` the next one that way.
    pub fn rounded(self, length: Length, rounding: Option<Rounding>) -> Length {
        let billionths = length.billionths();
        let step = match self {
            Self::Rounded(decimals) => 10_i128.pow(Length::DECIMALS - decimals),
            Self::NearestFractions => SIXTY_FOURTH,
            Self::Decimals | Self::Fractions | Self::Converted(..) => return length,
        };
        let lift = match rounding {
            _ if self != Self::NearestFractions && billionths % (step / 100) == 0 => return length,
            Some(Rounding::Up) => step - 1,
            Some(Rounding::Down) => 0,
            None => step / 2,
        };
        Length::from_billionths((billionths + lift).div_euclid(step) * step)
    }

    pub fn show(self, length: Length) -> String {
        if let Self::Converted(own, shown) = self {
            let steps = match shown {
                Unit::Millimetre => 1e2,
                Unit::Metre => 1e5,
                _ => 1e4,
            };
            return Length::nearest((length.to_f64() * own.per(shown) * steps).round() / steps).to_string();
        }
        let length = self.rounded(length, None);
        let count = length.billionths() / SIXTY_FOURTH;
        if !matches!(self, Self::Fractions | Self::NearestFractions)
            || count % 64 == 0
            || length.billionths() % SIXTY_FOURTH != 0
        {
            return length.to_string();
        }
        let (sign, whole, rest) = (if count < 0 { "-" } else { "" }, count.abs() / 64, count.abs() % 64);
        let (above, below) = (rest >> rest.trailing_zeros(), 64 >> rest.trailing_zeros());
        if whole == 0 { format!("{sign}{above}/{below}") } else { format!("{sign}{whole} {above}/{below}") }
    }
}
