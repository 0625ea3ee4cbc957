//! A job and its settings as project files and links store them. Links hold the fields by position,
//! so any change here needs a new version of both.

use std::collections::BTreeMap;

use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

use super::outline_records::OutlinesRecord;
use super::{parse_unit, text};
use crate::model::limits::check_count;
use crate::model::{Fault, Instance, Item, Length, Refusal, Rules, Unit};
use crate::run::{Change, Config};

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
        let [width, kerf, margin] = [rules.width, rules.kerf, rules.margin].map(Decimal);
        Self { width, kerf, margin, rotate: rules.rotate, guillotine: rules.guillotine }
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
        let record = |item: &Item| ItemRecord {
            label: item.label.clone(),
            width: Decimal(item.width),
            height: Decimal(item.height),
            quantity: item.quantity,
            may_turn: item.may_turn,
        };
        Self {
            name: instance.name.clone(),
            unit: instance.unit.map(|unit| unit.symbol().to_owned()),
            stated_optimum: instance.stated_optimum.map(Decimal),
            rules: (&instance.rules).into(),
            items: instance.items.iter().map(record).collect(),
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
        Self {
            algorithm: config.algorithm.clone(),
            settings: config.settings.clone(),
            seed: config.seed,
            steps: config.limits.steps,
            seconds: config.limits.seconds,
            evaluations: config.limits.evaluations,
            changes: config.changes.iter().map(|each| (each.step, each.key.clone(), each.value)).collect(),
        }
    }
}

impl From<ConfigRecord> for Config {
    fn from(record: ConfigRecord) -> Self {
        let mut config = Self::new(record.algorithm);
        (config.settings, config.seed) = (record.settings, record.seed);
        config.changes =
            record.changes.into_iter().map(|(step, key, value)| Change { step, key, value }).collect();
        let limits = &mut config.limits;
        (limits.steps, limits.seconds, limits.evaluations) =
            (record.steps, record.seconds, record.evaluations);
        config
    }
}
