//! The job that a layout file solves.

use std::collections::BTreeMap;

use serde::Deserialize;

use super::STAMP;
use super::agreement::agrees;
use super::numbers::{AnglesRecord, Number, Precision};
use super::placement::{PlacementRecord, precision};
use crate::formats::records::stored_unit;
use crate::model::limits::{check_count, check_vertices};
use crate::model::plane::{minus, turn};
use crate::model::{Angle, Fault, Instance, Item, Length, Path, Placement, Point, Refusal, Rules, Shape};

#[derive(Deserialize)]
struct JobBody {
    #[serde(default)]
    name: String,
    unit: Option<String>,
    width: Number,
    #[serde(default)]
    kerf: Number,
    #[serde(default)]
    margin: Number,
    #[serde(default)]
    rotate: bool,
    angles: Option<AnglesRecord>,
    #[serde(default)]
    guillotine: bool,
    placements: Vec<PlacementRecord>,
}

pub(in crate::formats) fn parse_job(text: &str) -> Result<Instance, Refusal> {
    let JobBody { name, unit, width, kerf, margin, rotate, angles, guillotine, placements } =
        STAMP.parse(text)?;
    check_count(placements.len() as u64)?;
    let precision = precision(&placements);
    let [width, kerf, margin] = [width, kerf, margin].map(|number| number.length(precision));
    let angles = angles.as_ref().map(AnglesRecord::import).transpose()?;
    let mut instance = Instance {
        name,
        items: Vec::new(),
        rules: Rules { width: width?, kerf: kerf?, margin: margin?, rotate, angles, guillotine },
        unit: stored_unit(unit.as_deref())?,
        stated_optimum: None,
    };
    let mut copies: BTreeMap<usize, Vec<&PlacementRecord>> = BTreeMap::new();
    for record in &placements {
        copies.entry(record.item).or_default().push(record);
    }
    let items = copies.values().map(|copies| item(&instance, copies, precision));
    instance.items = items.collect::<Result<_, _>>()?;
    check_vertices(instance.vertex_count())?;
    Ok(instance)
}

fn item(instance: &Instance, copies: &[&PlacementRecord], precision: Precision) -> Result<Item, Fault> {
    let lying = |record: &&PlacementRecord| Ok((record.import(precision)?, record.rings()));
    let lying: Vec<(Placement, Vec<Vec<Point>>)> = copies.iter().map(lying).collect::<Result<_, Fault>>()?;
    // Quarter turns are undone without rounding.
    let (placed, rings) = lying.iter().find(|(placed, _)| placed.rotation.is_square()).unwrap_or(&lying[0]);
    let piece = piece(placed, rings)?;
    let is_same = |(other, rings): &(Placement, Vec<Vec<Point>>)| match &piece.shape {
        Some(shape) => agrees(instance, shape, &around(other, rings), rings),
        None => rings.is_empty() && sides(other) == (piece.width, piece.height),
    };
    if !lying.iter().all(is_same) {
        return Err(Fault::new(format!("the copies of item {} differ in size or shape", placed.item)));
    }
    let first = copies[0];
    let angles = first.angles.as_ref().map(AnglesRecord::import).transpose()?.unwrap_or_default();
    Ok(Item {
        label: first.label.clone().unwrap_or_default(),
        quantity: copies.len() as u32,
        may_turn: !first.grain,
        angles,
        width: piece.width,
        height: piece.height,
        shape: piece.shape,
    })
}

/// The piece as it was before it was turned.
fn piece(placed: &Placement, rings: &[Vec<Point>]) -> Result<Item, Fault> {
    let (item, angle) = (placed.item, placed.rotation);
    let Some((outline, holes)) = rings.split_first() else {
        let (width, height) = sides(placed);
        let slanted = || Fault::new(format!("item {item} has no outline, and is turned by {angle}°"));
        return angle.is_square().then(|| Item::new(width, height)).ok_or_else(slanted);
    };
    let ([cosine, sine], origin) = (angle.direction(), outline[0]);
    let back = |vertex| turn(minus(vertex, origin), [cosine, -sine]).map(|at| Length::nearest(at).to_f64());
    let path = |ring: &Vec<Point>| Path::polygon(ring).moved(back);
    let shape = Shape::new(path(outline), holes.iter().map(path).collect(), Vec::new());
    shape.map(Item::shaped).map_err(|fault| Fault::new(format!("item {item} {fault}")))
}

fn sides(placed: &Placement) -> (Length, Length) {
    match placed.rotation + placed.rotation == Angle::ZERO {
        true => (placed.width, placed.height),
        false => (placed.height, placed.width),
    }
}

/// The placement at the corner of these rings. A job is made of its outlines, wherever the file says they lie.
fn around(placed: &Placement, rings: &[Vec<Point>]) -> Placement {
    let [x, y] = crate::model::plane::extent(rings.iter().flatten().copied()).0.map(Length::nearest);
    Placement { x, y, ..*placed }
}
