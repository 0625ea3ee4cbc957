//! Several materials or thicknesses are several jobs. This picks the rows of one.

use std::collections::BTreeMap;

use super::survey::listed;
use super::table::Row;
use super::words::fold;
use super::{ReadOption, ReadOptions, Survey};
use crate::formats::parse_length;
use crate::model::{Refusal, Rounding};

const UNNAMED: &str = "(none)";

struct Stock<'a> {
    material: &'a str,
    thickness: &'a str,
    rows: Vec<&'a Row>,
}

impl Stock<'_> {
    fn name(&self) -> String {
        match (self.material, self.thickness) {
            ("", "") => UNNAMED.to_owned(),
            (name, "") | ("", name) => name.to_owned(),
            (material, thickness) => format!("{material}, {thickness}"),
        }
    }
}

/// The same for `Birch  ply` and `birch ply.`, and for `18`, `18,0` and `18 mm`.
fn key(text: &str) -> String {
    match parse_length(text, None, Rounding::Up) {
        Ok(typed) => typed.length.to_string(),
        Err(_) => fold(text).trim_end_matches('.').split_whitespace().collect::<Vec<_>>().join(" "),
    }
}

/// `describe` gives a row's material and thickness.
pub(super) fn choose<'a>(
    rows: Vec<&'a Row>,
    describe: impl Fn(&'a Row) -> (&'a str, &'a str),
    options: &ReadOptions,
    survey: &mut Survey,
) -> Result<Vec<&'a Row>, Refusal> {
    let total = rows.len();
    let mut stocks: Vec<Stock<'_>> = Vec::new();
    let (mut by_spelling, mut by_key) = (BTreeMap::new(), BTreeMap::new());
    for row in rows {
        let (material, thickness) = describe(row);
        let index = *by_spelling.entry((material, thickness)).or_insert_with(|| {
            *by_key.entry((key(material), key(thickness))).or_insert_with(|| {
                stocks.push(Stock { material, thickness, rows: Vec::new() });
                stocks.len() - 1
            })
        });
        stocks[index].rows.push(row);
    }
    let names: Vec<String> = stocks.iter().map(Stock::name).collect();
    if names != [UNNAMED] {
        survey.materials.clone_from(&names);
    }
    let Some(wanted) = &options.material else {
        if stocks.len() > 1 {
            let cause = format!(
                "the list has {} materials or thicknesses, and each is a job of its own; choose one of {}",
                names.len(),
                listed(&names)
            );
            return Err(survey.ask(ReadOption::Material, cause));
        }
        return Ok(stocks.pop().map(|stock| stock.rows).unwrap_or_default());
    };
    let sought = key(wanted);
    let mut found: Vec<usize> = (0..stocks.len()).filter(|&index| key(&names[index]) == sought).collect();
    if found.is_empty() {
        found.extend(
            (0..stocks.len()).filter(|&index| {
                [stocks[index].material, stocks[index].thickness].map(key).contains(&sought)
            }),
        );
    }
    let [index] = found[..] else {
        let cause = match survey.materials.as_slice() {
            [] => format!("the list names no materials, so it has no \"{wanted}\""),
            names => format!(
                "\"{wanted}\" does not name one material and thickness; choose one of {}",
                listed(names)
            ),
        };
        return Err(survey.ask(ReadOption::Material, cause));
    };
    let rows = stocks.swap_remove(index).rows;
    if rows.len() < total {
        let text = format!("only the rows of \"{}\" were read: {} of {total}", names[index], rows.len());
        survey.notice(ReadOption::Material, text);
    }
    Ok(rows)
}
