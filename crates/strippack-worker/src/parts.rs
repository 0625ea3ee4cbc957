//! Scales outlines, which takes long for detailed ones.

use std::sync::Arc;

use protocol::{CarryOver, Scale};
use strippack::model::{Fault, Item, Length, Refusal};
use strippack_view::parts;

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

/// Parts that keep their size keep their unit too.
pub fn carry_over(
    CarryOver { mut read, before, edited, keeps_size }: CarryOver,
) -> Result<Vec<Item>, Refusal> {
    let mut before = Arc::unwrap_or_clone(before);
    let _exact = edited
        .unit
        .filter(|_| keeps_size)
        .map(|unit| [&mut read, &mut before].map(|job| job.convert_to(unit)));
    parts::carry_over(&read.items, &before.items, &edited.items, keeps_size)
        .map_err(|fault| Fault::new(format!("at the scale that was set, a part {fault}")).into())
}
