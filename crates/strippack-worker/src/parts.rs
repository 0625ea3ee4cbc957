//! Scales pieces and carries changes over to a new reading, both of which take long on large jobs.

use std::sync::Arc;

use protocol::{CarriedOver, CarryOver, Scale};
use strippack::model::{Fault, Item, Length, Refusal};
use strippack_view::{parts, rows};

pub fn scale(Scale { job, factor, only }: Scale) -> Result<Vec<Item>, Refusal> {
    let scaled = |(index, item): (usize, &Item)| {
        let refuse =
            |cause: String| Fault::new(format!("at that scale, “{}” {cause}", job.item_name(index))).into();
        if only.is_some_and(|only| only != index) {
            return Ok(item.clone());
        }
        match item.scaled(factor) {
            Ok(item) if item.width.min(item.height) == Length::ZERO => {
                Err(refuse("has no size left".to_owned()))
            }
            scaled => scaled.map_err(|fault| refuse(fault.to_string())),
        }
    };
    job.items.iter().enumerate().map(scaled).collect()
}

pub fn carry_over(CarryOver { read, before, edited, keeps_size }: CarryOver) -> Result<CarriedOver, Refusal> {
    let (mut read, mut before) = (Arc::unwrap_or_clone(read), Arc::unwrap_or_clone(before));
    // The person may have converted the job since. Pieces that keep their size keep that unit too.
    if let Some(unit) = edited.unit {
        let _exact = before.convert_to(unit);
        if keeps_size {
            let _exact = read.convert_to(unit);
        }
    }
    let unit = read.unit.or(edited.unit);
    if before.items == edited.items {
        return Ok(CarriedOver { items: read.items, unit, lost_changes: 0 });
    }
    if !read.has_outlines() {
        let rows::Carried { items, lost_changes } =
            rows::carry_over(&read.items, &before.items, &edited.items);
        return Ok(CarriedOver { items, unit, lost_changes });
    }
    let items = parts::carry_over(&read.items, &before.items, &edited.items, keeps_size)
        .map_err(|fault| Fault::new(format!("at the scale that was set, a part {fault}")))?;
    Ok(CarriedOver { items, unit, lost_changes: 0 })
}
