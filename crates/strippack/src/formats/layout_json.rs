//! The layout file, `strippack-layout`. Its lengths are JSON numbers that never pass through a float.

use std::collections::BTreeMap;

use serde::{Deserialize, Deserializer, Serialize, Serializer, de, ser};
use serde_json::value::RawValue;

use crate::model::{Fault, Instance, Layout, Length, Placement, Refusal, Unit};
use crate::run::{Outcome, Stop};

const FORMAT: &str = "strippack-layout";
const VERSION: u32 = 1;

#[derive(Clone, Copy)]
struct Exact(Length);

impl Serialize for Exact {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        RawValue::from_string(self.0.to_string()).map_err(ser::Error::custom)?.serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Exact {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let raw = <&RawValue>::deserialize(deserializer)?;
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
}

/// The file for a run's result. A run that is still going counts as stopped by the user.
pub fn write(instance: &Instance, outcome: &Outcome) -> String {
    let Outcome { layout, bound, config, status } = outcome;
    let record = |placed: &Placement| PlacementRecord {
        item: placed.item,
        label: instance.items.get(placed.item).map(|item| item.label.clone()).unwrap_or_default(),
        x: Exact(placed.x),
        y: Exact(placed.y),
        width: Exact(placed.width),
        height: Exact(placed.height),
        rotation: Degrees(if placed.turned { 90.0 } else { 0.0 }),
    };
    let file = Written {
        format: FORMAT,
        version: VERSION,
        name: &instance.name,
        unit: instance.unit,
        width: Exact(instance.rules.width),
        kerf: Exact(instance.rules.kerf),
        margin: Exact(instance.rules.margin),
        rotate: instance.rules.rotate,
        guillotine: instance.rules.guillotine,
        height: Exact(layout.height),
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
    };
    serde_json::to_string(&file).expect("every field is plain data") + "\n"
}

#[derive(Deserialize)]
struct Header {
    #[serde(default)]
    format: String,
    #[serde(default)]
    version: u32,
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
    let text = super::text::decode(bytes);
    let broken =
        |error: serde_json::Error| Fault::new(format!("this is not a readable layout file: {error}"));
    let header: Header = serde_json::from_str(&text).map_err(broken)?;
    if header.format != FORMAT {
        return Err(
            Fault::new(format!("this is not a layout file: its \"format\" is not \"{FORMAT}\"")).into()
        );
    }
    if header.version > VERSION {
        let cause =
            format!("this layout has version {}; this release reads up to version {VERSION}", header.version);
        return Err(Fault::new(cause).into());
    }
    let body: Body = serde_json::from_str(&text).map_err(broken)?;
    let placement = |record: &PlacementRecord| {
        let Degrees(degrees) = record.rotation;
        if degrees % 90.0 != 0.0 {
            return Err(Fault::new(format!(
                "item {} is turned by {degrees}°, not by quarter turns",
                record.item
            )));
        }
        let turned = degrees % 180.0 != 0.0;
        Ok(Placement::new(record.item, (record.x.0, record.y.0), (record.width.0, record.height.0), turned))
    };
    Ok(LayoutFile {
        width: body.width.0,
        layout: Layout::new(body.height.0, body.placements.iter().map(placement).collect::<Result<_, _>>()?),
        lower_bound: body.lower_bound.map(|bound| bound.0),
        optimal: body.optimal,
    })
}
