//! The layout file, `strippack-layout`. Its lengths are JSON numbers that never pass through a float.

use std::collections::BTreeMap;

use serde::{Deserialize, Deserializer, Serialize, Serializer, de, ser};
use serde_json::value::RawValue;

use super::records::{Stamp, check_count, stored_unit, to_text};
use crate::model::{Cut, Fault, Instance, Item, Layout, Length, Placement, Refusal, Rules, Unit};
use crate::run::{Outcome, Stop};

pub(super) const STAMP: Stamp = Stamp { format: "strippack-layout", version: 1, noun: "layout" };

#[derive(Clone, Copy, Default)]
struct Exact(Length);

impl Serialize for Exact {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        RawValue::from_string(self.0.to_string()).map_err(ser::Error::custom)?.serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Exact {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let raw = <Box<RawValue>>::deserialize(deserializer)?;
        raw.get().parse().map(Self).map_err(|cause| de::Error::custom(format_args!("{raw} {cause}")))
    }
}

#[derive(Serialize, Deserialize)]
struct PlacementRecord {
    item: usize,
    #[serde(default)]
    label: String,
    x: Exact,
    y: Exact,
    width: Exact,
    height: Exact,
    #[serde(default)]
    rotation: Degrees,
    /// The piece forbids turning.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    grain: bool,
}

impl PlacementRecord {
    fn new(item: Option<&Item>, placed: &Placement) -> Self {
        Self {
            item: placed.item,
            label: item.map(|item| item.label.clone()).unwrap_or_default(),
            x: Exact(placed.x),
            y: Exact(placed.y),
            width: Exact(placed.width),
            height: Exact(placed.height),
            rotation: Degrees(if placed.is_turned() { 90.0 } else { 0.0 }),
            grain: item.is_some_and(|item| !item.may_turn),
        }
    }

    fn import(&self) -> Result<Placement, Fault> {
        let (item, Degrees(degrees)) = (self.item, &self.rotation);
        if degrees % 90.0 != 0.0 {
            return Err(Fault::new(format!("item {item} is turned by {degrees}°, not by quarter turns")));
        }
        Ok(Placement::new(item, (self.x.0, self.y.0), (self.width.0, self.height.0), degrees % 180.0 != 0.0))
    }
}

/// Written as a whole number, and read from any number.
#[derive(Default, Deserialize)]
struct Degrees(f64);

impl Serialize for Degrees {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_i32(self.0 as i32)
    }
}

#[derive(Serialize)]
struct Written<'a> {
    format: &'static str,
    version: u32,
    name: &'a str,
    unit: Option<Unit>,
    width: Exact,
    kerf: Exact,
    margin: Exact,
    rotate: bool,
    guillotine: bool,
    height: Exact,
    #[serde(skip_serializing_if = "Option::is_none")]
    shelf_height: Option<Exact>,
    lower_bound: Exact,
    optimal: bool,
    algorithm: &'a str,
    settings: &'a BTreeMap<String, String>,
    seed: u64,
    steps: u64,
    evaluations: u64,
    seconds: f64,
    stop: Stop,
    placements: Vec<PlacementRecord>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    cuts: Vec<CutRecord>,
}

#[derive(Serialize)]
struct CutRecord {
    direction: &'static str,
    position: Exact,
    far_side: Exact,
    from: Exact,
    to: Exact,
    stage: u32,
    trim: bool,
}

impl From<Cut> for CutRecord {
    fn from(cut: Cut) -> Self {
        let [position, far_side, from, to] = [cut.position, cut.far_side, cut.from, cut.to].map(Exact);
        Self {
            direction: cut.direction.name(),
            position,
            far_side,
            from,
            to,
            stage: cut.stage,
            trim: cut.trim,
        }
    }
}

/// The file for a run's result. A run that is still going counts as stopped by the user.
pub fn write(instance: &Instance, outcome: &Outcome) -> String {
    let Outcome { layout, shelf_height, bound, config, status } = outcome;
    let record = |placed: &Placement| PlacementRecord::new(instance.items.get(placed.item), placed);
    let file = Written {
        format: STAMP.format,
        version: STAMP.version,
        name: &instance.name,
        unit: instance.unit,
        width: Exact(instance.rules.width),
        kerf: Exact(instance.rules.kerf),
        margin: Exact(instance.rules.margin),
        rotate: instance.rules.rotate,
        guillotine: instance.rules.guillotine,
        height: Exact(layout.height),
        shelf_height: shelf_height.map(Exact),
        lower_bound: Exact(bound.height),
        optimal: outcome.is_optimal(),
        algorithm: &config.algorithm,
        settings: &config.settings,
        seed: config.seed,
        steps: status.steps,
        evaluations: status.evaluations,
        seconds: (status.seconds * 1e6).round() / 1e6,
        stop: status.stop.unwrap_or(Stop::User),
        placements: layout.placements.iter().map(record).collect(),
        cuts: super::write::cuts(instance, layout).into_iter().map(CutRecord::from).collect(),
    };
    to_text(&file)
}

#[derive(Serialize)]
struct Answer {
    line: u64,
    #[serde(flatten)]
    placement: PlacementRecord,
    strip_height: Exact,
}

/// One placement as a line of JSON, with the line of input that asked for it and the height of the strip so far.
pub fn answer(line: u64, item: &Item, placed: &Placement, strip_height: Length) -> String {
    to_text(&Answer {
        line,
        placement: PlacementRecord::new(Some(item), placed),
        strip_height: Exact(strip_height),
    })
}

#[derive(Deserialize)]
struct Body {
    width: Exact,
    height: Exact,
    lower_bound: Option<Exact>,
    #[serde(default)]
    optimal: bool,
    placements: Vec<PlacementRecord>,
}

/// What a layout file claims. Nothing in it is verified.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct LayoutFile {
    /// The strip's width.
    pub width: Length,
    /// The height and the placements.
    pub layout: Layout,
    /// The bound that it states, if any.
    pub lower_bound: Option<Length>,
    /// Whether it says that no layout is shorter.
    pub optimal: bool,
}

/// Reads a layout file. Fields that it does not know are ignored; a later version is refused.
pub fn read(bytes: &[u8]) -> Result<LayoutFile, Refusal> {
    let body: Body = STAMP.parse(&STAMP.decode(bytes)?)?;
    let placements = body.placements.iter().map(PlacementRecord::import).collect::<Result<_, _>>()?;
    Ok(LayoutFile {
        width: body.width.0,
        layout: Layout::new(body.height.0, placements),
        lower_bound: body.lower_bound.map(|bound| bound.0),
        optimal: body.optimal,
    })
}

#[derive(Deserialize)]
struct JobBody {
    #[serde(default)]
    name: String,
    unit: Option<String>,
    width: Exact,
    #[serde(default)]
    kerf: Exact,
    #[serde(default)]
    margin: Exact,
    #[serde(default)]
    rotate: bool,
    #[serde(default)]
    guillotine: bool,
    placements: Vec<PlacementRecord>,
}

/// The job that a layout file solves.
pub(super) fn parse_job(text: &str) -> Result<Instance, Refusal> {
    let JobBody { name, unit, width, kerf, margin, rotate, guillotine, placements } = STAMP.parse(text)?;
    check_count(placements.len() as u64)?;
    let mut items: BTreeMap<usize, Item> = BTreeMap::new();
    for record in placements {
        let Placement { width, height, rotation, .. } = record.import()?;
        let (width, height) = if rotation != Default::default() { (height, width) } else { (width, height) };
        let first =
            Item { label: record.label, quantity: 0, may_turn: !record.grain, ..Item::new(width, height) };
        let item = items.entry(record.item).or_insert(first);
        if (item.width, item.height) != (width, height) {
            return Err(Fault::new(format!("the copies of item {} differ in size", record.item)).into());
        }
        item.quantity += 1;
    }
    Ok(Instance {
        name,
        items: items.into_values().collect(),
        rules: Rules { width: width.0, kerf: kerf.0, margin: margin.0, rotate, angles: None, guillotine },
        unit: stored_unit(unit.as_deref())?,
        stated_optimum: None,
    })
}
