//! One entry of `placements`.

use serde::{Deserialize, Serialize};

use super::numbers::{AnglesRecord, Float, Number, Precision};
use crate::formats::json::whole;
use crate::model::{Angle, Angles, Fault, Item, Length, Placement, Point};

type Ring = Vec<[Float; 2]>;

#[derive(Serialize, Deserialize)]
pub(super) struct PlacementRecord {
    #[serde(deserialize_with = "whole")]
    pub item: usize,
    pub label: Option<String>,
    x: Number,
    y: Number,
    width: Number,
    height: Number,
    #[serde(default)]
    rotation: Float,
    /// The piece forbids turning, or keeps its own angles.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub grain: bool,
    /// The piece's own angles, unless it lies only as drawn.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub angles: Option<AnglesRecord>,
    #[serde(skip_serializing_if = "Option::is_none")]
    outline: Option<Ring>,
    #[serde(skip_serializing_if = "Option::is_none")]
    holes: Option<Vec<Ring>>,
}

impl PlacementRecord {
    pub fn rectangle(item: Option<&Item>, placed: &Placement) -> Self {
        let Placement { item: index, x, y, width, height, rotation } = *placed; // New field? Write version 2.
        let (mut name, mut grain) = (String::new(), false);
        // The placements tell its size and quantity, and `outlined` adds its shape and angles.
        if let Some(Item { label, may_turn, width: _, height: _, quantity: _, shape: _, angles: _ }) = item {
            name.clone_from(label);
            grain = !may_turn;
        }
        Self {
            item: index,
            label: Some(name),
            x: x.into(),
            y: y.into(),
            width: width.into(),
            height: height.into(),
            rotation: Float(rotation.degrees()),
            grain,
            angles: None,
            outline: None,
            holes: None,
        }
    }

    pub fn outlined(item: Option<&Item>, placed: &Placement) -> Self {
        let shape = item.and_then(|item| item.outline().ok());
        let rounded = |vertex: Point| vertex.map(|at| Float(Length::nearest(at).to_f64()));
        let rings = shape.iter().flat_map(|shape| super::agreement::rings_at(shape, placed));
        let mut rings = rings.map(|ring| ring.into_iter().map(rounded).collect());
        let angles = item.map(|item| &item.angles).filter(|&angles| *angles != Angles::default());
        Self {
            angles: angles.map(Into::into),
            outline: rings.next(),
            holes: Some(rings.collect()),
            ..Self::rectangle(item, placed)
        }
    }

    /// The outline, then the holes. None for a plain rectangle.
    pub fn rings(&self) -> Vec<Vec<Point>> {
        let Some(outline) = self.outline.as_ref().filter(|outline| !outline.is_empty()) else {
            return Vec::new();
        };
        let points = |ring: &Ring| ring.iter().map(|vertex| vertex.map(|at| at.0)).collect();
        [outline].into_iter().chain(self.holes.iter().flatten()).map(points).collect()
    }

    pub fn import(&self, precision: Precision) -> Result<Placement, Fault> {
        let (item, Float(degrees)) = (self.item, self.rotation);
        let [x, y, width, height] = [self.x, self.y, self.width, self.height].map(|at| at.length(precision));
        let (x, y, width, height) = (x?, y?, width?, height?);
        let rotation = match precision {
            Precision::Nearest => Angle::from_degrees(degrees),
            // A half turn makes no difference to a rectangle.
            Precision::Exact if degrees % 180.0 == 0.0 => Angle::ZERO,
            Precision::Exact if degrees % 90.0 == 0.0 => Angle::QUARTER,
            Precision::Exact => {
                let cause =
                    format!("item {item} has no outline, and is turned by {degrees}°, not by quarter turns");
                return Err(Fault::new(cause));
            }
        };
        Ok(Placement { item, x, y, width, height, rotation })
    }
}

/// One outline makes the whole file a layout of outlines.
pub(super) fn precision(records: &[PlacementRecord]) -> Precision {
    match records.iter().any(|record| record.outline.as_ref().is_some_and(|outline| !outline.is_empty())) {
        true => Precision::Nearest,
        false => Precision::Exact,
    }
}
