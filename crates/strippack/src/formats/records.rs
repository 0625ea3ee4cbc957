//! A job and its settings as version 1 of project files and links stores them.
//!
//! **Version 1 takes no more fields.** Links hold them by position. In a file, an earlier release would pass over
//! a field that it does not know, open the job without it, and save it so. A job that uses a new field must be
//! written as version 2, which those releases refuse, and every other job still as version 1.
//! docs/adding-a-rule.md has the steps.

use std::collections::BTreeMap;

use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

use super::outline_records::OutlinesRecord;
use super::{parse_unit, text};
use crate::model::limits::check_count;
use crate::model::{Fault, Instance, Item, Length, Refusal, Rules, Unit};
use crate::run::{Change, Config, Limits};

/// A length as decimal text, which no reader rounds and whose size the parser bounds.
#[derive(Clone, Copy)]
pub(super) struct Decimal(pub Length);

impl Serialize for Decimal {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(&self.0.to_string())
    }
}

impl<'de> Deserialize<'de> for Decimal {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let text = String::deserialize(deserializer)?;
        let refused = |cause| de::Error::custom(format_args!("\"{}\" {cause}", text::excerpt(&text)));
        text.trim().parse().map(Self).map_err(refused)
    }
}

#[derive(Serialize, Deserialize)]
pub(super) struct RulesRecord {
    width: Decimal,
    kerf: Decimal,
    margin: Decimal,
    rotate: bool,
    guillotine: bool,
}

impl From<&Rules> for RulesRecord {
    fn from(rules: &Rules) -> Self {
        // The angles go into the `OutlinesRecord`, or beside the key of an example.
        let Rules { width, kerf, margin, rotate, guillotine, angles: _ } = *rules; // New field? Write version 2.
        let [width, kerf, margin] = [width, kerf, margin].map(Decimal);
        Self { width, kerf, margin, rotate, guillotine }
    }
}

impl From<RulesRecord> for Rules {
    fn from(RulesRecord { width, kerf, margin, rotate, guillotine }: RulesRecord) -> Self {
        Self { width: width.0, kerf: kerf.0, margin: margin.0, rotate, angles: None, guillotine }
    }
}

#[derive(Serialize, Deserialize)]
struct ItemRecord {
    label: String,
    width: Decimal,
    height: Decimal,
    quantity: u32,
    may_turn: bool,
}

impl From<&Item> for ItemRecord {
    fn from(item: &Item) -> Self {
        // The shape and the angles go into the `OutlinesRecord`.
        let Item { label, width, height, quantity, may_turn, shape: _, angles: _ } = item; // New? Version 2.
        Self {
            label: label.clone(),
            width: Decimal(*width),
            height: Decimal(*height),
            quantity: *quantity,
            may_turn: *may_turn,
        }
    }
}

#[derive(Serialize, Deserialize)]
pub(super) struct JobRecord {
    name: String,
    unit: Option<String>,
    stated_optimum: Option<Decimal>,
    rules: RulesRecord,
    items: Vec<ItemRecord>,
}

impl From<&Instance> for JobRecord {
    fn from(instance: &Instance) -> Self {
        let Instance { name, items, rules, unit, stated_optimum } = instance; // New field? Write version 2.
        Self {
            name: name.clone(),
            unit: unit.map(|unit| unit.symbol().to_owned()),
            stated_optimum: stated_optimum.map(Decimal),
            rules: rules.into(),
            items: items.iter().map(ItemRecord::from).collect(),
        }
    }
}

impl JobRecord {
    /// The job may be unfinished, but is within the limits.
    pub fn import(self, outlines: Option<OutlinesRecord>) -> Result<Instance, Refusal> {
        let item = |ItemRecord { label, width, height, quantity, may_turn }| Item {
            label,
            quantity,
            may_turn,
            ..Item::new(width.0, height.0)
        };
        let mut instance = Instance {
            name: self.name,
            items: self.items.into_iter().map(item).collect(),
            rules: self.rules.into(),
            unit: stored_unit(self.unit.as_deref())?,
            stated_optimum: self.stated_optimum.map(|optimum| optimum.0),
        };
        check_count(instance.piece_count())?;
        outlines.map_or(Ok(()), |outlines| outlines.apply(&mut instance))?;
        Ok(instance)
    }
}

pub(super) fn stored_unit(name: Option<&str>) -> Result<Option<Unit>, Fault> {
    let unknown = |name| Fault::new(format!("the unit \"{}\" is not known", text::excerpt(name)));
    name.map(|name| parse_unit(name).ok_or_else(|| unknown(name))).transpose()
}

#[derive(Serialize, Deserialize)]
pub(super) struct ConfigRecord {
    algorithm: String,
    settings: BTreeMap<String, String>,
    seed: u64,
    steps: Option<u64>,
    seconds: Option<f64>,
    evaluations: Option<u64>,
    /// Step, key and value.
    #[serde(default)]
    changes: Vec<(u64, String, f64)>,
}

impl From<&Config> for ConfigRecord {
    fn from(config: &Config) -> Self {
        let Config { algorithm, settings, seed, limits, changes } = config; // New field? Write version 2.
        let Limits { steps, seconds, evaluations } = *limits;
        Self {
            algorithm: algorithm.clone(),
            settings: settings.clone(),
            seed: *seed,
            steps,
            seconds,
            evaluations,
            changes: changes.iter().map(|Change { step, key, value }| (*step, key.clone(), *value)).collect(),
        }
    }
}

impl From<ConfigRecord> for Config {
    fn from(record: ConfigRecord) -> Self {
        let ConfigRecord { algorithm, settings, seed, steps, seconds, evaluations, changes } = record;
        let changes = changes.into_iter().map(|(step, key, value)| Change { step, key, value }).collect();
        Self { algorithm, settings, seed, limits: Limits { steps, seconds, evaluations }, changes }
    }
}
