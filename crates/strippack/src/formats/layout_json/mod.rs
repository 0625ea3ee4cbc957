//! The layout file, `strippack-layout`. The lengths of rectangles are JSON numbers that never pass through a float.

mod agreement;
mod claims;
mod job;
mod numbers;
mod placement;

use std::collections::BTreeMap;

pub use claims::{LayoutFile, read};
pub(super) use job::parse_job;
use numbers::{AnglesRecord, Number};
use placement::PlacementRecord;
use serde::Serialize;

use super::json::{Stamp, to_text};
use crate::catalog;
use crate::model::{Cut, Instance, Item, Length, Placement, Rules, Unit};
use crate::run::{Outcome, Stop};

pub(super) const STAMP: Stamp = Stamp { format: "strippack-layout", version: 1, noun: "layout" };

#[derive(Serialize)]
struct Written<'a> {
    format: &'static str,
    version: u32,
    name: &'a str,
    unit: Option<Unit>,
    width: Number,
    kerf: Number,
    margin: Number,
    rotate: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    angles: Option<AnglesRecord>,
    guillotine: bool,
    height: Number,
    #[serde(skip_serializing_if = "Option::is_none")]
    shelf_height: Option<Number>,
    lower_bound: Number,
    optimal: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    grid_optimal: Option<bool>,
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
    position: Number,
    far_side: Number,
    from: Number,
    to: Number,
    stage: u32,
    trim: bool,
}

impl From<Cut> for CutRecord {
    fn from(cut: Cut) -> Self {
        let [position, far_side, from, to] = [cut.position, cut.far_side, cut.from, cut.to].map(Number::from);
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
    let Instance { name, items, rules, unit, stated_optimum: _ } = instance;
    // A layout file opens as its job, so what `records.rs` says of version 1 holds here too.
    let Rules { width, kerf, margin, rotate, ref angles, guillotine } = *rules; // New field? Write version 2.
    let kind = if instance.has_outlines() { PlacementRecord::outlined } else { PlacementRecord::rectangle };
    let record = |placed: &Placement| kind(items.get(placed.item), placed);
    let stop = match status.stop {
        // A project's layout is read without the proof that its run ended on.
        Some(Stop::Bound) if !outcome.is_optimal() => Stop::Finished,
        stop => stop.unwrap_or(Stop::User),
    };
    let file = Written {
        format: STAMP.format,
        version: STAMP.version,
        name,
        unit: *unit,
        width: width.into(),
        kerf: kerf.into(),
        margin: margin.into(),
        rotate,
        angles: angles.as_ref().map(Into::into),
        guillotine,
        height: layout.height.into(),
        shelf_height: shelf_height.map(Number::from),
        lower_bound: bound.height.into(),
        optimal: outcome.is_optimal(),
        grid_optimal: catalog::find(&config.algorithm)
            .is_ok_and(|found| found.grid_bound_curve().is_some())
            .then_some(matches!(status.stop, Some(Stop::GridOptimal | Stop::Bound))),
        algorithm: &config.algorithm,
        settings: &config.settings,
        seed: config.seed,
        steps: status.steps,
        evaluations: status.evaluations,
        seconds: (status.seconds * 1e6).round() / 1e6,
        stop,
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
    strip_height: Number,
}

/// One placement as a line of JSON, with the line of input that asked for it and the height of the strip so far.
pub fn answer(line: u64, item: &Item, placed: &Placement, strip_height: Length) -> String {
    to_text(&Answer {
        line,
        placement: PlacementRecord::rectangle(Some(item), placed),
        strip_height: strip_height.into(),
    })
}
