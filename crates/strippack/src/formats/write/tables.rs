//! The CSV files.

use crate::catalog;
use crate::formats::text::inert;
use crate::model::limits::check_count;
use crate::model::{Fault, Instance, Item, Layout, Length, Placement, Refusal, Rules};
use crate::run::{Config, Sample};

fn csv<Row: IntoIterator<Item = String>>(header: Vec<String>, rows: impl Iterator<Item = Row>) -> String {
    let mut writer = csv::WriterBuilder::new().flexible(true).from_writer(Vec::new());
    let written = writer
        .write_record(header)
        .and_then(|()| rows.into_iter().try_for_each(|row| writer.write_record(row)));
    let bytes = written.ok().and_then(|()| writer.into_inner().ok()).expect("memory can be written to");
    let text = String::from_utf8_lossy(&bytes);
    // Without a byte-order mark Excel takes the system's code page.
    format!("{}{text}", if text.is_ascii() { "" } else { "\u{FEFF}" })
}

/// Column names. Those that end in `*` are lengths, and get the job's unit.
fn header(names: &str, instance: &Instance) -> Vec<String> {
    let unit = instance.unit.map(|unit| format!(" ({unit})")).unwrap_or_default();
    names.split(',').map(|name| name.replace('*', &unit)).collect()
}

pub(super) fn layout(instance: &Instance, layout: &Layout) -> String {
    let row = |placed: &Placement| {
        let Placement { item, x, y, width, height, rotation } = *placed;
        let lengths = [x, y, placed.right(), placed.top(), width, height];
        let names = [item.to_string(), inert(&instance.items[item].label)];
        names.into_iter().chain(lengths.map(|length| length.to_string())).chain([rotation.to_string()])
    };
    csv(
        header("item,label,x0*,y0*,x1*,y1*,width*,height*,rotation (deg)", instance),
        layout.placements.iter().map(row),
    )
}

pub(super) fn cut_list(instance: &Instance) -> String {
    let row = |item: &Item| {
        // `omissions` tells the person of what is passed over.
        let Item { label, width, height, quantity, may_turn, shape: _, angles: _ } = item;
        let turns = if *may_turn { "yes" } else { "no" };
        [inert(label), width.to_string(), height.to_string(), quantity.to_string(), turns.to_owned()]
    };
    csv(header("label,width*,length*,quantity,can rotate", instance), instance.items.iter().map(row))
}

/// packR has neither labels nor quantities, so each copy gets a numbered row.
pub(super) fn packr(instance: &Instance) -> Result<String, Refusal> {
    check_count(instance.piece_count())?;
    // `omissions` tells the person of what is passed over, here and in the rows.
    let Rules { width, kerf: _, margin: _, rotate: _, angles: _, guillotine: _ } = instance.rules;
    if width <= Length::ZERO {
        return Err(Fault::new("a packR file needs the strip's width").into());
    }
    let optimum = instance.stated_optimum.map_or("-999".to_owned(), |optimum| optimum.to_string());
    let copies = instance.items.iter().flat_map(|item| std::iter::repeat_n(item, item.quantity as usize));
    let row = |(id, item): (u32, &Item)| {
        let Item { width, height, quantity: _, label: _, may_turn: _, shape: _, angles: _ } = item;
        [id.to_string(), height.to_string(), width.to_string()]
    };
    Ok(csv(vec![width.to_string(), optimum, "NA".to_owned()], (1..).zip(copies).map(row)))
}

pub(super) fn curves(config: &Config, samples: &[Sample]) -> Result<String, Refusal> {
    if samples.is_empty() {
        return Err(Fault::new("there are no curves; they are kept only with the run that drew them").into());
    }
    let own = catalog::find(&config.algorithm)?.curves.iter().map(|curve| curve.label);
    let names = ["step", "evaluations", "best"].into_iter().chain(own).map(str::to_lowercase).collect();
    let number = |value: Option<f64>| {
        value.filter(|value| value.is_finite()).map(|value| value.to_string()).unwrap_or_default()
    };
    let row = |sample: &Sample| {
        let start = [sample.step.to_string(), sample.evaluations.to_string(), number(sample.best)];
        start.into_iter().chain(sample.readings.iter().map(|&value| number(Some(value)))).collect::<Vec<_>>()
    };
    Ok(csv(names, samples.iter().map(row)))
}
