//! One piece in, one final position out.

use super::arrivals::{ARRIVAL, Arrival};
use super::strip::Level;
use super::{Landing, Size, Strategy, Strip, algorithms};
use crate::model::{Fault, Instance, Item, Length, Placement, Refusal, Rules, item_fault, rule_faults};
use crate::solver::{Config, Layer};

/// An on-line algorithm at work on one strip. It is never shown a list, so it cannot look ahead.
pub struct Packer {
    pub(super) rules: Rules,
    pub(super) strategy: Box<dyn Strategy>,
    pub(super) strip: Strip,
    count: usize,
    height: Length,
    /// The last piece's landing, and whether it was turned.
    last: Option<(Landing, bool)>,
}

impl Packer {
    /// An empty strip under these rules. The configuration must name an on-line algorithm.
    pub fn new(rules: &Rules, config: &Config) -> Result<Self, Refusal> {
        Refusal::unless_empty(rule_faults(rules).into_iter().map(Fault::new).collect())?;
        let (algorithm, strategy) = algorithms::find(&config.algorithm)?;
        let job = Instance { rules: rules.clone(), ..Instance::default() };
        let settings = config.resolve(algorithm, algorithms::ALL, &job)?.settings;
        if settings.choice::<Arrival>(&ARRIVAL) != Arrival::Given {
            let cause = "pieces that are handed in one at a time can only arrive in the given order";
            return Err(Fault::new(cause).into());
        }
        Ok(Self::with_strategy(rules, strategy(&settings)))
    }

    pub(super) fn with_strategy(rules: &Rules, strategy: Box<dyn Strategy>) -> Self {
        let strip = Strip { width: rules.width - rules.margin * 2 + rules.kerf, levels: Vec::new() };
        Self { rules: rules.clone(), strategy, strip, count: 0, height: Length::ZERO, last: None }
    }

    /// Places one copy of the item, for good. The placement's `item` counts the pieces placed before it.
    /// A piece that may turn is laid flat. One that is refused changes nothing.
    pub fn place(&mut self, item: &Item) -> Result<Placement, Refusal> {
        if let Some(cause) = item_fault(item, &self.rules) {
            let name = if item.label.is_empty() {
                "the piece".to_owned()
            } else {
                format!("piece \"{}\"", item.label)
            };
            return Err(Fault::new(format!("{name} {cause}")).into());
        }
        let (kerf, margin) = (self.rules.kerf, self.rules.margin);
        let (size, turned) = self.lay(item);
        let (width, height) = (size.width - kerf, size.height - kerf);
        let landing = self.strategy.place(&mut self.strip, size);
        self.strip.levels[landing.level].area +=
            size.width.billionths() as f64 * size.height.billionths() as f64;
        let placed =
            Placement::new(self.count, (landing.x + margin, landing.y + margin), (width, height), turned);
        self.count += 1;
        self.height = self.height.max(placed.top() + margin);
        self.last = Some((landing, turned));
        Ok(placed)
    }

    /// Its size as it will lie, and whether that is turned.
    pub(super) fn lay(&self, item: &Item) -> (Size, bool) {
        // No `Problem` stands before a packer, and no job's needs are asked of an item that is handed in.
        // Whatever a new field asks must be kept here, or refused in `place`.
        let Rules { kerf, rotate, width: _, margin: _, angles: _, guillotine: _ } = self.rules;
        let Item { width, height, may_turn, label: _, quantity: _, shape: _, angles: _ } = *item;
        let fits = |side: Length| side + kerf <= self.strip.width;
        let turned = rotate && may_turn && fits(height) && (height > width || !fits(width));
        let (width, height) = if turned { (height, width) } else { (width, height) };
        (Size { width: width + kerf, height: height + kerf }, turned)
    }

    /// The length of strip used, up to the top of the highest piece and with the margins.
    pub fn height(&self) -> Length {
        self.height
    }

    /// The same with the last shelf counted in full, as the literature does.
    pub fn shelf_height(&self) -> Length {
        if self.count == 0 {
            Length::ZERO
        } else {
            self.strip.top() - self.rules.kerf + self.rules.margin * 2
        }
    }

    /// The levels or shelves, from the bottom up.
    pub fn layers(&self) -> Vec<Layer> {
        let (kerf, margin) = (self.rules.kerf, self.rules.margin);
        let layer = |band: &Level| Layer {
            bottom: band.bottom + margin,
            top: band.bottom + band.depth - kerf + margin,
            filling: band.area / (band.depth.billionths() as f64 * self.strip.width.billionths() as f64),
        };
        self.bands().iter().map(layer).collect()
    }

    /// What became of the last piece, which is called `name`, in a sentence.
    pub fn narration(&self, name: &str) -> String {
        let Some((Landing { level, reason, .. }, turned)) = self.last else { return String::new() };
        let turned = if turned { ", turned," } else { "" };
        format!("Piece {name}{turned} {}.", reason.replace('#', &(level + 1).to_string()))
    }

    pub(super) fn bands(&self) -> Vec<Level> {
        self.strip.bands()
    }
}
