//! Placements as links and notes store them. The order of the fields is part of the links' format.

use serde::{Deserialize, Serialize};
use strippack::model::{Angle, Instance, Length, Placement};

#[derive(Serialize, Deserialize)]
pub struct PlaceRecord {
    item: u32,
    x: String,
    y: String,
    degrees: f64,
    /// The width and height as it lies, unless they are the item's own or those exchanged by a quarter turn.
    size: Option<[String; 2]>,
}

fn usual_size(job: &Instance, item: usize, rotation: Angle) -> Option<(Length, Length)> {
    let item = job.items.get(item)?;
    let is_crosswise = rotation + rotation != Angle::ZERO;
    Some(if is_crosswise { (item.height, item.width) } else { (item.width, item.height) })
}

pub fn records(job: &Instance, placements: &[Placement]) -> Vec<PlaceRecord> {
    let record = |placed: &Placement| {
        let is_usual = usual_size(job, placed.item, placed.rotation) == Some((placed.width, placed.height));
        PlaceRecord {
            item: placed.item as u32,
            x: placed.x.to_string(),
            y: placed.y.to_string(),
            degrees: placed.rotation.degrees(),
            size: (!is_usual).then(|| [placed.width.to_string(), placed.height.to_string()]),
        }
    };
    placements.iter().map(record).collect()
}

/// `None` if a record is damaged, or names an item that the job lacks.
pub fn placements(job: &Instance, records: &[PlaceRecord]) -> Option<Vec<Placement>> {
    let placement = |record: &PlaceRecord| {
        let item = record.item as usize;
        let rotation = Angle::from_degrees(Some(record.degrees).filter(|degrees| degrees.is_finite())?);
        let usual = usual_size(job, item, rotation)?;
        let size = match &record.size {
            Some([width, height]) => (width.parse().ok()?, height.parse().ok()?),
            None => usual,
        };
        let corner = (record.x.parse().ok()?, record.y.parse().ok()?);
        Some(Placement::new(item, corner, size, false).at_angle(rotation))
    };
    records.iter().map(placement).collect()
}
