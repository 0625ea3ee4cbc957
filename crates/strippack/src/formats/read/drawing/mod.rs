//! Drawings: SVG or DXF → a sketch of lines → closed contours → what lies inside what → parts.

mod contour;
mod curves;
pub(super) mod dxf;
mod frames;
mod inside;
mod items;
mod join;
mod loose;
mod parts;
mod sketch;
pub(super) mod svg;

use sketch::Sketch;

use super::survey::listed;
use super::{ReadOption, ReadOptions, Reading, Survey, scale};
use crate::model::{Fault, Instance, Refusal, Unit};

const NAMES_IN_A_NOTICE: usize = 20;
const LONGEST_NAME: usize = 255;

/// What to do with a drawing of a kind that is not read.
pub(super) fn foreign_kind(bytes: &[u8]) -> Option<&'static str> {
    match bytes {
        [b'A', b'C', b'1', b'0', _, _, 0, ..] => Some("this is a DWG drawing; save it as DXF"),
        [0x1F, 0x8B, ..] => Some("this is compressed with gzip; unpack it, or save it as plain SVG"),
        [b'%', b'!', b'P', b'S', ..] => Some("this is PostScript; save it as SVG or DXF"),
        _ => None,
    }
}

/// How many of the job's units a millimetre of the drawing becomes.
fn per_millimetre(options: &ReadOptions, survey: &mut Survey) -> Result<f64, Refusal> {
    Ok(scale(options, survey)? / millimetres(options.unit.unwrap_or(Unit::Millimetre)))
}

fn millimetres(unit: Unit) -> f64 {
    unit.micrometres() as f64 / 1000.0
}

fn job(mut sketch: Sketch, options: &ReadOptions, survey: &mut Survey) -> Result<Reading, Refusal> {
    let items = parts::find(&mut sketch, options, survey)?;
    survey.strays = sketch.strays;
    notice_strays(survey);
    if items.is_empty() {
        return Err(Fault::new("the drawing has no closed outline that could be a part").into());
    }
    if let Some(scale) = options.scale.filter(|&scale| scale != 1.into()) {
        survey.notice(ReadOption::Scale, format!("the drawing was scaled by {scale}"));
    }
    let is_offered = |mark: &&String| survey.layers.iter().any(|layer| parts::is_same_name(layer, mark));
    let unknown: Vec<&String> = options.marks.iter().filter(|mark| !is_offered(mark)).collect();
    if !unknown.is_empty() {
        let offered = if survey.layers.is_empty() { "none".to_owned() } else { listed(&survey.layers) };
        let text = format!(
            "no contour inside a part has the layer or colour {}; there are {offered}",
            listed(&unknown)
        );
        survey.notice(ReadOption::Marks, text);
    }
    let mut instance = Instance::new(0, items);
    instance.unit = options.unit.or(Some(Unit::Millimetre));
    Ok(Reading { instance, ..Reading::default() })
}

/// One notice for each cause.
fn notice_strays(survey: &mut Survey) {
    let mut causes: Vec<(&str, Vec<&str>)> = Vec::new();
    for stray in &survey.strays {
        match causes.iter_mut().find(|(cause, _)| *cause == stray.cause) {
            Some((_, names)) => names.push(&stray.name),
            None => causes.push((&stray.cause, vec![&stray.name])),
        }
    }
    let notice = |(cause, names): &(&str, Vec<&str>)| {
        let subject = if names.len() == 1 { "it" } else { "each" };
        let option = (*cause == frames::CAUSE).then_some(ReadOption::Frame);
        (option, format!("left out, as {subject} {cause}: {}", some_of(names)))
    };
    for (option, text) in causes.iter().map(notice).collect::<Vec<_>>() {
        survey.notice(option, text);
    }
}

/// A notice that ends in some names, if there are any.
fn notice_names(survey: &mut Survey, option: Option<ReadOption>, text: &str, names: &[String]) {
    if !names.is_empty() {
        survey.notice(option, format!("{text}: {}", some_of(names)));
    }
}

fn some_of<S: AsRef<str>>(names: &[S]) -> String {
    let mut seen = std::collections::BTreeSet::new();
    let names: Vec<&str> = names.iter().map(S::as_ref).filter(|&name| seen.insert(name)).collect();
    let first = names[..names.len().min(NAMES_IN_A_NOTICE)].join(", ");
    match names.len().saturating_sub(NAMES_IN_A_NOTICE) {
        0 => first,
        more => format!("{first} and {more} more"),
    }
}

/// A name or a text on one line, and short enough to be kept with every copy.
fn tidy(text: &str) -> String {
    let words = text.split_whitespace().flat_map(|word| [" ", word]).skip(1);
    words.flat_map(str::chars).take(LONGEST_NAME).collect()
}
