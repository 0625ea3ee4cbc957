//! A job as a person states it.

use std::fmt;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::{Angle, Angles, Length, Rounding, Shape, ShapeFault};

/// A rectangle or an outline, and how many are wanted.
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
    /// The outline of a piece that is no plain rectangle. `width` and `height` are then those of its box.
    pub shape: Option<Arc<Shape>>,
    /// The angles at which an outline may lie, unless the [`Rules`] give others.
    pub angles: Angles,
}

impl Item {
    /// One unlabelled piece that may turn if the job allows it.
    pub fn new(width: impl Into<Length>, height: impl Into<Length>) -> Self {
        let (label, width, height) = (String::new(), width.into(), height.into());
        Self { label, width, height, quantity: 1, may_turn: true, shape: None, angles: Angles::default() }
    }

    /// One unlabelled piece with this outline, which lies as drawn unless the job allows other angles.
    pub fn shaped(shape: impl Into<Arc<Shape>>) -> Self {
        let shape = shape.into();
        let [width, height] = shape.size_at(Angle::ZERO).map(Length::nearest);
        Self { shape: Some(shape), ..Self::new(width, height) }
    }

    /// The same outline with these angles of its own.
    #[must_use]
    pub fn turning(self, angles: Angles) -> Self {
        Self { angles, ..self }
    }

    /// The same item, `factor` times as large.
    pub fn scaled(&self, factor: f64) -> Result<Self, ShapeFault> {
        let Self { width, height, shape, label: _, quantity: _, may_turn: _, angles: _ } = self;
        let shape = shape.as_ref().map(|shape| shape.scaled(factor).map(Arc::new)).transpose()?;
        let sides = [width, height].map(|side| side.to_f64() * factor);
        let [width, height] =
            shape.as_ref().map_or(sides, |shape| shape.size_at(Angle::ZERO)).map(Length::nearest);
        Ok(Self { width, height, shape, ..self.clone() })
    }

    /// The area of one copy.
    pub fn area(&self) -> f64 {
        self.shape.as_ref().map_or(self.width.to_f64() * self.height.to_f64(), |shape| shape.area())
    }

    /// The angles at which it may lie in a job with outlines. A piece with a grain keeps its own.
    pub fn allowed_angles(&self, rules: &Rules) -> Angles {
        match &rules.angles {
            Some(angles) if self.may_turn => angles.clone(),
            None if self.may_turn && rules.rotate => Angles::quarters(),
            _ => self.angles.clone(),
        }
    }

    /// Its shape, which for a rectangle is made from its sides.
    pub fn outline(&self) -> Result<Arc<Shape>, ShapeFault> {
        let [x, y] = [self.width, self.height].map(|side| side.to_f64().max(0.0));
        let rectangle = || Shape::polygon(&[[0.0, 0.0], [x, 0.0], [x, y], [0.0, y]]).map(Arc::new);
        self.shape.clone().map_or_else(rectangle, Ok)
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
// Before adding a field here, to `Item` or to `Placement`, read docs/adding-a-rule.md.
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
    /// Allows quarter turns to every item that does not forbid them, in place of an outline's own angles.
    pub rotate: bool,
    /// In a job with outlines, the angles of every item that has no grain. They come before `rotate`.
    pub angles: Option<Angles>,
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

    /// How many of the other unit make one of this, such as 25.4 for inches and millimetres.
    pub fn per(self, other: Self) -> f64 {
        self.micrometres() as f64 / other.micrometres() as f64
    }

    /// A length of this unit in the other, unless it would have to be rounded.
    pub fn exactly_in(self, other: Self, length: Length) -> Option<Length> {
        let (converted, is_exact) = length.scaled(self.micrometres(), other.micrometres(), Rounding::Up);
        is_exact.then_some(converted)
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

    /// The number of pieces, copies included.
    pub fn piece_count(&self) -> u64 {
        self.items.iter().map(|item| u64::from(item.quantity)).sum()
    }

    /// The area of all pieces.
    pub fn area(&self) -> f64 {
        self.items.iter().map(|item| item.area() * f64::from(item.quantity)).sum()
    }

    /// Whether some piece that is wanted is no plain rectangle.
    pub fn has_outlines(&self) -> bool {
        self.items.iter().any(|item| item.shape.is_some() && item.quantity > 0)
    }

    /// A space and the job's unit, to follow a number. Empty if it has no unit.
    pub fn unit_suffix(&self) -> String {
        self.unit.map(|unit| format!(" {unit}")).unwrap_or_default()
    }

    /// The vertices of all outlines, copies not included.
    pub fn vertex_count(&self) -> usize {
        self.items.iter().flat_map(|item| &item.shape).map(|shape| shape.vertex_count()).sum()
    }

    /// How far [`verify`](super::verify) lets an outline reach past the place where it should end: a
    /// ten-millionth of the strip's width. A sharp tip may reach further, up to a hundred times that. Jobs of
    /// rectangles are checked exactly.
    pub fn tolerance(&self) -> f64 {
        (1e-7 * self.rules.width.to_f64()).max(1e-8)
    }

    /// The share of a strip of this height that no piece covers, from 0 to 1.
    pub fn waste(&self, height: Length) -> f64 {
        (1.0 - self.area() / (self.rules.width.to_f64() * height.to_f64())).max(0.0)
    }

    /// The stated optimum, unless a kerf, a margin or the guillotine rule makes this another problem.
    pub fn known_optimum(&self) -> Option<Length> {
        let Rules { kerf, margin, guillotine, width: _, rotate: _, angles: _ } = self.rules;
        let is_plain = kerf == Length::ZERO && margin == Length::ZERO && !guillotine;
        self.stated_optimum.filter(|_| is_plain)
    }

    /// Restates every length in another unit; a job without a unit only takes it on. Returns whether that
    /// was exact. If not, the last decimal of the strip's width went down, and that of all else up.
    #[must_use = "the person should be told of a conversion that is not exact"]
    pub fn convert_to(&mut self, unit: Unit) -> bool {
        let Self { items, rules, unit: own_unit, stated_optimum, name: _ } = self;
        let from = own_unit.replace(unit).unwrap_or(unit);
        let mut all_exact = true;
        let mut convert = |length: &mut Length, rounding| {
            let exact;
            (*length, exact) = length.scaled(from.micrometres(), unit.micrometres(), rounding);
            all_exact &= exact;
        };

        let Rules { width, kerf, margin, rotate: _, angles: _, guillotine: _ } = rules;
        convert(width, Rounding::Down);
        convert(kerf, Rounding::Up);
        convert(margin, Rounding::Up);

        let factor = from.micrometres() as f64 / unit.micrometres() as f64;
        for item in items {
            let Item { width, height, shape, label: _, quantity: _, may_turn: _, angles: _ } = item;
            if shape.is_none() {
                convert(width, Rounding::Up);
                convert(height, Rounding::Up);
            } else if from != unit {
                // An outline that grows past the limit stays as its box, which is then refused by name.
                let boxed = || Item { shape: None, ..item.clone() }.scaled(factor);
                *item = item.scaled(factor).or_else(|_| boxed()).expect("a rectangle can take any size");
            }
        }

        if let Some(optimum) = stated_optimum {
            convert(optimum, Rounding::Up);
        }
        stated_optimum.take_if(|_| !all_exact);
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
