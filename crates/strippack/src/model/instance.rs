//! A job as a person states it.

use std::fmt;

use serde::{Deserialize, Serialize};

use super::{Length, Rounding};

/// The most rectangles that a job may hold, copies included.
pub const MAX_PIECES: u64 = 200_000;

/// One row of a cut list: a size, and how many are wanted.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Item {
    /// What the person calls it. May be empty.
    pub label: String,
    /// The side that lies across the strip.
    pub width: Length,
    /// The side that lies along the strip.
    pub height: Length,
    /// How many copies to place.
    pub quantity: u32,
    /// False for a piece with a grain, which keeps its direction even under [`Rules::rotate`].
    pub may_turn: bool,
}

impl Item {
    /// One unlabelled piece that may turn if the job allows it.
    pub fn new(width: impl Into<Length>, height: impl Into<Length>) -> Self {
        Self { label: String::new(), width: width.into(), height: height.into(), quantity: 1, may_turn: true }
    }

    /// The same item under another name.
    #[must_use]
    pub fn labelled(self, label: impl Into<String>) -> Self {
        Self { label: label.into(), ..self }
    }

    /// The same item in another quantity.
    #[must_use]
    pub fn times(self, quantity: u32) -> Self {
        Self { quantity, ..self }
    }
}

/// What every layout of a job must respect.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Rules {
    /// The strip's width. Zero while nobody has given one.
    pub width: Length,
    /// The least distance between two pieces. None is needed at an edge.
    pub kerf: Length,
    /// Kept free at both sides, the start and the end. It counts in the height.
    pub margin: Length,
    /// Allows a quarter turn to every item that does not forbid it.
    pub rotate: bool,
    /// Every piece must come free by cuts from edge to edge.
    pub guillotine: bool,
}

/// The unit in which a job's lengths are given.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Unit {
    /// `mm`
    #[serde(rename = "mm")]
    Millimetre,
    /// `cm`
    #[serde(rename = "cm")]
    Centimetre,
    /// `m`
    #[serde(rename = "m")]
    Metre,
    /// `in`
    #[serde(rename = "in")]
    Inch,
    /// `ft`
    #[serde(rename = "ft")]
    Foot,
}

impl Unit {
    /// Every unit, in the order in which to offer them.
    pub const ALL: &[Self] = &[Self::Millimetre, Self::Centimetre, Self::Metre, Self::Inch, Self::Foot];

    /// The short name, such as `mm`.
    pub fn symbol(self) -> &'static str {
        match self {
            Self::Millimetre => "mm",
            Self::Centimetre => "cm",
            Self::Metre => "m",
            Self::Inch => "in",
            Self::Foot => "ft",
        }
    }

    /// Every unit is a whole number of these, so conversions are ratios of integers.
    pub(crate) fn micrometres(self) -> i128 {
        match self {
            Self::Millimetre => 1_000,
            Self::Centimetre => 10_000,
            Self::Metre => 1_000_000,
            Self::Inch => 25_400,
            Self::Foot => 304_800,
        }
    }
}

impl fmt::Display for Unit {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(self.symbol())
    }
}

/// The pieces and rules of a job. It may be incomplete or wrong; [`Problem::new`](super::Problem::new) says how.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Instance {
    /// What the job is called.
    pub name: String,
    /// The pieces. A placement refers to one by its index here.
    pub items: Vec<Item>,
    /// The strip and how it may be cut.
    pub rules: Rules,
    /// The unit of every length, when it is known.
    pub unit: Option<Unit>,
    /// The best height according to the source, without kerf or margin. It is shown, never trusted.
    pub stated_optimum: Option<Length>,
}

impl Instance {
    /// A job without kerf, margin or turning.
    pub fn new(width: impl Into<Length>, items: impl IntoIterator<Item = Item>) -> Self {
        let rules = Rules { width: width.into(), ..Rules::default() };
        Self { items: items.into_iter().collect(), rules, ..Self::default() }
    }

    /// The number of rectangles, copies included.
    pub fn piece_count(&self) -> u64 {
        self.items.iter().map(|item| u64::from(item.quantity)).sum()
    }

    /// The area of all pieces.
    pub fn area(&self) -> f64 {
        self.items
            .iter()
            .map(|item| item.width.to_f64() * item.height.to_f64() * f64::from(item.quantity))
            .sum()
    }

    /// The share of a strip of this height that no piece covers, from 0 to 1.
    pub fn waste(&self, height: Length) -> f64 {
        (1.0 - self.area() / (self.rules.width.to_f64() * height.to_f64())).max(0.0)
    }

    /// The stated optimum, unless a kerf, a margin or the guillotine rule makes this another problem.
    pub fn known_optimum(&self) -> Option<Length> {
        let plain = self.rules.kerf == Length::ZERO && self.rules.margin == Length::ZERO;
        self.stated_optimum.filter(|_| plain && !self.rules.guillotine)
    }

    /// Restates every length in another unit; a job without a unit only takes it on. Returns whether that
    /// was exact. If not, the last decimal of the strip's width went down, and that of all else up.
    #[must_use = "the person should be told of a conversion that is not exact"]
    pub fn convert_to(&mut self, unit: Unit) -> bool {
        let from = self.unit.replace(unit).unwrap_or(unit);
        let mut all_exact = true;
        let mut convert = |length: &mut Length, rounding| {
            let exact;
            (*length, exact) = length.scaled(from.micrometres(), unit.micrometres(), rounding);
            all_exact &= exact;
        };
        convert(&mut self.rules.width, Rounding::Down);
        let sides = self.items.iter_mut().flat_map(|item| [&mut item.width, &mut item.height]);
        for length in
            sides.chain([&mut self.rules.kerf, &mut self.rules.margin]).chain(&mut self.stated_optimum)
        {
            convert(length, Rounding::Up);
        }
        self.stated_optimum = self.stated_optimum.filter(|_| all_exact);
        all_exact
    }

    /// The item's label, or its number from 1 when it has none.
    pub fn item_name(&self, index: usize) -> String {
        match self.items.get(index) {
            Some(item) if !item.label.is_empty() => item.label.clone(),
            _ => index.saturating_add(1).to_string(),
        }
    }
}
