//! The JSON of jagua-rs and sparrow: an instance, and its solution if there is one. Their strip runs along x,
//! so everything is turned a quarter clockwise.

use std::sync::Arc;

use serde::Serialize;

use crate::formats::json::to_text;
use crate::model::{Angle, Angles, Fault, Instance, Item, Length, Placement, Point, Refusal, Rules, Shape};
use crate::run::Outcome;

/// Release 2 refuses the key in which earlier ones, and the published instances, give the angles.
#[derive(Clone, Copy)]
pub(super) enum Release {
    Before2,
    From2,
}

#[derive(Serialize)]
struct File<'a> {
    name: &'a str,
    items: Vec<ItemRecord<'a>>,
    strip_height: f64,
    #[serde(skip_serializing_if = "Option::is_none")]
    solution: Option<Solution>,
}

#[derive(Serialize)]
struct ItemRecord<'a> {
    id: usize,
    /// jagua-rs passes it over.
    #[serde(skip_serializing_if = "str::is_empty")]
    label: &'a str,
    demand: u32,
    #[serde(flatten)]
    turning: Option<Turning>,
    shape: ShapeRecord,
}

#[derive(Serialize)]
#[serde(rename_all = "snake_case")]
enum Turning {
    AllowedOrientations(Vec<f64>),
    Orientation { rotation: Rotation },
}

#[derive(Serialize)]
#[serde(tag = "mode", rename_all = "snake_case")]
enum Rotation {
    Discrete { angles: Vec<f64> },
    Continuous,
}

#[derive(Serialize)]
#[serde(tag = "type", content = "data", rename_all = "snake_case")]
enum ShapeRecord {
    SimplePolygon(Vec<Point>),
    Polygon { outer: Vec<Point>, inner: Vec<Vec<Point>> },
}

#[derive(Serialize)]
struct Solution {
    strip_width: f64,
    layout: LayoutRecord,
    density: f64,
    run_time_sec: u64,
}

#[derive(Serialize)]
struct LayoutRecord {
    container_id: u8,
    placed_items: Vec<PlacedItem>,
    density: f64,
}

#[derive(Serialize)]
struct PlacedItem {
    item_id: usize,
    transformation: Transformation,
}

/// About the item's origin, and then along.
#[derive(Serialize)]
struct Transformation {
    rotation: f64,
    translation: Point,
}

/// Keeps what lies between 0 and `width` across there.
fn turned([x, y]: Point, width: f64) -> Point {
    [y, width - x].map(|at| Length::nearest(at).to_f64())
}

fn shape_record(shape: &Shape) -> ShapeRecord {
    let width = shape.size_at(Angle::ZERO)[0];
    let mut rings =
        shape.rings().iter().map(|ring| ring.iter().map(|&vertex| turned(vertex, width)).collect());
    match (rings.next().unwrap_or_default(), rings.collect::<Vec<_>>()) {
        (outer, inner) if inner.is_empty() => ShapeRecord::SimplePolygon(outer),
        (outer, inner) => ShapeRecord::Polygon { outer, inner },
    }
}

fn turning(angles: &Angles, release: Release) -> Option<Turning> {
    let degrees = angles.listed().map(|listed| listed.iter().map(|angle| angle.degrees()).collect());
    match release {
        Release::Before2 => degrees.map(Turning::AllowedOrientations),
        Release::From2 => {
            let rotation = degrees.map_or(Rotation::Continuous, |angles| Rotation::Discrete { angles });
            Some(Turning::Orientation { rotation })
        }
    }
}

/// An item that is in the file.
#[derive(Clone)]
struct Listed {
    id: usize,
    shape: Arc<Shape>,
}

fn placed_item(placed: &Placement, listed: &[Option<Listed>], strip_width: f64) -> Option<PlacedItem> {
    // The size follows from the shape and its angle.
    let Placement { item, x, y, rotation, width: _, height: _ } = *placed;
    let Listed { id, shape } = listed[item].as_ref()?;
    // The item's origin in the file is the bottom right corner of our box.
    let origin = shape.motion(rotation, [x.to_f64(), y.to_f64()])([shape.size_at(Angle::ZERO)[0], 0.0]);
    let transformation =
        Transformation { rotation: rotation.degrees(), translation: turned(origin, strip_width) };
    Some(PlacedItem { item_id: *id, transformation })
}

pub(super) fn write(
    instance: &Instance,
    outcome: Option<&Outcome>,
    release: Release,
) -> Result<String, Refusal> {
    // `allowed_angles` reads the angles, and `omissions` tells the person of the rest.
    let Rules { width, rotate, angles: _, kerf: _, margin: _, guillotine: _ } = instance.rules;
    if width <= Length::ZERO {
        return Err(Fault::new("a jagua-rs file needs the strip's width").into());
    }
    let width = width.to_f64();
    let has_outlines = instance.has_outlines();
    let mut items = Vec::new();
    let mut listed = vec![None; instance.items.len()];
    for (index, item) in instance.items.iter().enumerate() {
        // `outline` reads the shape or the sides.
        let Item { label, quantity, may_turn, shape: _, width: _, height: _, angles: _ } = item;
        // Ids must count up without a gap, so pieces that are not wanted get none.
        if *quantity == 0 {
            continue;
        }
        let id = items.len();
        let unfit = |fault| Fault::new(format!("piece \"{}\" {fault}", instance.item_name(index)));
        let shape = item.outline().map_err(unfit)?;
        let angles = if has_outlines {
            item.allowed_angles(&instance.rules)
        } else if rotate && *may_turn {
            Angles::only([Angle::ZERO, Angle::QUARTER])
        } else {
            Angles::default()
        };
        let turning = turning(&angles, release);
        items.push(ItemRecord { id, label, demand: *quantity, turning, shape: shape_record(&shape) });
        listed[index] = Some(Listed { id, shape });
    }
    let solution = outcome.map(|Outcome { layout, status, .. }| {
        let density = 1.0 - instance.waste(layout.height);
        let placed_items =
            layout.placements.iter().filter_map(|placed| placed_item(placed, &listed, width)).collect();
        Solution {
            strip_width: layout.height.to_f64(),
            layout: LayoutRecord { container_id: 0, placed_items, density },
            density,
            run_time_sec: status.seconds as u64,
        }
    });
    Ok(to_text(&File { name: &instance.name, items, strip_height: width, solution }))
}
