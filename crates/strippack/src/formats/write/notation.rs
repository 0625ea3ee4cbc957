//! How lengths are written for the person who measures them out.

use crate::model::{Instance, Length, Unit};

const SIXTY_FOURTH: i128 = 15_625_000;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Notation {
    Decimals,
    /// `23 5/8`, as on a tape measure.
    Fractions,
}

impl Notation {
    /// Fractions for a job in inches whose every length is a whole number of 64ths.
    pub fn of(instance: &Instance) -> Self {
        let rules = &instance.rules;
        let sides = instance.items.iter().flat_map(|item| [item.width, item.height]);
        let mut lengths = sides.chain([rules.width, rules.kerf, rules.margin]);
        match instance.unit == Some(Unit::Inch)
            && lengths.all(|length| length.billionths() % SIXTY_FOURTH == 0)
        {
            true => Self::Fractions,
            false => Self::Decimals,
        }
    }

    pub fn show(self, length: Length) -> String {
        let count = length.billionths() / SIXTY_FOURTH;
        if self == Self::Decimals || count % 64 == 0 || length.billionths() % SIXTY_FOURTH != 0 {
            return length.to_string();
        }
        let (sign, whole, rest) = (if count < 0 { "-" } else { "" }, count.abs() / 64, count.abs() % 64);
        let (above, below) = (rest >> rest.trailing_zeros(), 64 >> rest.trailing_zeros());
        if whole == 0 { format!("{sign}{above}/{below}") } else { format!("{sign}{whole} {above}/{below}") }
    }
}
