//! One line as one piece: typed, or as the cells of a row.

use anyhow::{Context, Result, anyhow, bail};
use strippack::formats::{self, Format, ReadOptions, parse_length, parse_unit};
use strippack::model::{Item, Rounding, Unit, printable};

const SEPARATORS: [char; 4] = ['\t', ';', ' ', ','];

/// A comment, or a row of empty cells.
pub fn is_blank(text: &str) -> bool {
    text.starts_with('#') || text.trim_matches(SEPARATORS).is_empty()
}

pub fn read(text: &str, unit: Option<Unit>, number: u64) -> Result<Item> {
    let mut options = ReadOptions::default();
    (options.format, options.unit) = (Some(Format::Typed), unit);
    let read = |text: &str| formats::read_with(text.as_bytes(), "", &options).reading;
    let mut reading = match columns(text) {
        Some([width, height, label]) => read(&format!("{width} x {height}")).map(|mut reading| {
            reading.instance.items.iter_mut().for_each(|item| item.label.clone_from(&label));
            reading
        }),
        None => read(text),
    }
    .map_err(|refusal| anyhow!("{}", refusal.faults[0].message))?;
    if reading.instance.unit != unit {
        bail!("the line names a unit, but the strip has none; give it with --units");
    }
    for notice in &reading.notices {
        crate::say(&format!("notice: line {number}: {}", printable(notice.trim_start_matches("line 1: "))));
    }
    reading.instance.items.pop().context("the line holds no piece")
}

/// Width, length and label. A third number or a unit is no label: the line may mean something else.
fn columns(text: &str) -> Option<[String; 3]> {
    let is_length = |cell: &str| parse_length(cell, None, Rounding::Up).is_ok();
    SEPARATORS.into_iter().find_map(|separator| {
        let mut reader = csv::ReaderBuilder::new()
            .has_headers(false)
            .delimiter(separator as u8)
            .from_reader(text.as_bytes());
        let row = reader.records().next()?.ok()?;
        let mut cells = row.iter().filter(|cell| separator != ' ' || !cell.is_empty());
        let (width, height) = (cells.next()?, cells.next()?);
        let rest: Vec<&str> = cells.collect();
        let is_quoted_text =
            matches!(rest[..], [cell] if !is_length(cell) && text.contains(&format!("\"{cell}\"")));
        let label = rest.join(&separator.to_string());
        let [width, height, label] =
            [width, height, &label].map(|cell| cell.trim().trim_end_matches([',', separator]).to_owned());
        let first = label.split_whitespace().next().unwrap_or_default();
        let is_label = !first.starts_with(char::is_numeric)
            && !["x", "X", "×", "*"].contains(&first)
            && parse_unit(first).is_none();
        (is_length(&width) && is_length(&height) && (is_label || is_quoted_text))
            .then_some([width, height, label])
    })
}
