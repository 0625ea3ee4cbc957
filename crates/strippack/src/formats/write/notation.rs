//! How lengths are written for the person who measures them out.

use crate::model::{Instance, Item, Length, Rounding, Rules, Unit};

/// In billionths.
const SIXTY_FOURTH: i128 = 15_625_000;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Notation {
    Decimals,
    /// `23 5/8`, as on a tape measure.
    Fractions,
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
        let mut lengths = instance.items.iter().flat_map(sides).chain([width, kerf, margin]);
        match instance.unit == Some(Unit::Inch)
            && lengths.all(|length| length.billionths() % SIXTY_FOURTH == 0)
        {
            true => Self::Fractions,
            false => Self::Decimals,
        }
    }

    /// The nearest length that it can show, or with `rounding` the next one that way.
    pub fn rounded(self, length: Length, rounding: Option<Rounding>) -> Length {
        let Self::Rounded(decimals) = self else { return length };
        let (billionths, step) = (length.billionths(), 10_i128.pow(Length::DECIMALS - decimals));
        let lift = match rounding {
            _ if billionths % (step / 100) == 0 => return length,
            Some(Rounding::Up) => step - 1,
            Some(Rounding::Down) => 0,
            None => step / 2,
        };
        Length::from_billionths((billionths + lift).div_euclid(step) * step)
    }

    pub fn show(self, length: Length) -> String {
        let length = self.rounded(length, None);
        let count = length.billionths() / SIXTY_FOURTH;
        if self != Self::Fractions || count % 64 == 0 || length.billionths() % SIXTY_FOURTH != 0 {
            return length.to_string();
        }
        let (sign, whole, rest) = (if count < 0 { "-" } else { "" }, count.abs() / 64, count.abs() % 64);
        let (above, below) = (rest >> rest.trailing_zeros(), 64 >> rest.trailing_zeros());
        if whole == 0 { format!("{sign}{above}/{below}") } else { format!("{sign}{whole} {above}/{below}") }
    }
}
