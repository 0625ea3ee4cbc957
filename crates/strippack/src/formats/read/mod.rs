//! Opens a job of any kind: bytes → text or workbook → rows → the role of each column → pieces.
//! Drawings and nesting files have folders of their own.

mod columns;
mod cut_list;
mod delimited;
mod drawing;
mod encoding;
mod list;
mod literature;
mod materials;
mod nesting;
mod numbers;
mod options;
mod pieces;
mod survey;
mod table;
mod together;
mod typed;
mod words;
mod workbook;
mod xml;

use serde::{Deserialize, Serialize};

use drawing::dxf;
pub use options::{Format, ReadOption, ReadOptions, Role};
pub use survey::{Notice, SampleRow, Stray, Survey};
use table::Row;
pub use together::read_together;

use super::json::{Header, from_text};
use super::{check_size, layout_json, project, text};
use crate::model::{Fault, Instance, Length, Problem, Refusal};
use crate::run::{Config, Outcome};

const ROUNDED: &str = "rounded to nine decimals, so that no piece shrinks and the strip does not grow";

/// What a file holds.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Reading {
    /// The job, not yet checked against its rules. Its strip width is zero if the file gives none.
    pub instance: Instance,
    /// What the person should know about how the file was read. [`Survey::notices`] adds the options.
    pub notices: Vec<String>,
    /// The settings of a project file.
    pub config: Option<Config>,
    /// The verified layout of a project file.
    pub outcome: Option<Outcome>,
    /// For each item, its line in the file.
    lines: Vec<usize>,
}

impl Reading {
    /// Checks the job. A fault of an item names the line that it came from.
    pub fn into_problem(self) -> Result<Problem, Refusal> {
        Problem::new(self.instance).map_err(|mut refusal| {
            for fault in &mut refusal.faults {
                fault.line = fault.item.and_then(|item| self.lines.get(item).copied());
            }
            refusal
        })
    }
}

/// A reading or a refusal, with what was seen on the way to either.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Attempt {
    /// The job, or why there is none.
    pub reading: Result<Reading, Refusal>,
    /// The table as it was read, the choices on offer, and the options that bear on them.
    pub survey: Survey,
}

/// Reads a job from a file, pasted cells or typed lines. `file_name` only names it.
pub fn read(bytes: &[u8], file_name: &str) -> Result<Reading, Refusal> {
    read_with(bytes, file_name, &ReadOptions::default()).reading
}

/// [`read`] with options, and with what a person needs in order to choose them.
pub fn read_with(bytes: &[u8], file_name: &str, options: &ReadOptions) -> Attempt {
    let mut survey = Survey::default();
    let reading = read_bytes(bytes, options, &mut survey).map(|mut reading| {
        if reading.instance.name.is_empty() {
            stem(file_name).clone_into(&mut reading.instance.name);
        }
        let is_scaled =
            matches!(survey.format, Some(Format::Svg | Format::Dxf | Format::Jagua | Format::Esicup));
        if !is_scaled && options.scale.is_some_and(|scale| scale != 1.into()) {
            survey.notice(
                ReadOption::Scale,
                "its sizes were kept, as only drawings and nesting files are scaled",
            );
        }
        reading.notices = survey.notices.iter().map(|notice| notice.text.clone()).collect();
        reading
    });
    Attempt { reading, survey }
}

fn stem(file_name: &str) -> &str {
    file_name.rsplit_once('.').map_or(file_name, |(stem, _)| stem)
}

fn read_bytes(bytes: &[u8], options: &ReadOptions, survey: &mut Survey) -> Result<Reading, Refusal> {
    check_size(bytes.len() as u64)?;
    if workbook::is_workbook(bytes) {
        return read_rows(&workbook::rows(bytes, options, survey)?, options, survey);
    }
    if let Some(lines) = dxf::binary::as_lines(bytes) {
        return dxf::read(&encoding::decode(&lines?, options, survey)?, true, options, survey);
    }
    if let Some(cause) = drawing::foreign_kind(bytes) {
        return Err(Fault::new(cause).into());
    }
    let text = encoding::decode(bytes, options, survey)?;
    let text = text::unfenced(&text);
    match options.format {
        Some(Format::Json) => read_json(text, options, survey),
        Some(Format::Jagua) => nesting::jagua::read(text, options, survey),
        Some(Format::Esicup) => nesting::esicup::read(&xml::parse(text)?, options, survey),
        Some(Format::Dxf) => dxf::read(text, false, options, survey),
        None if dxf::is_dxf(text) => dxf::read(text, false, options, survey),
        Some(Format::Svg) => drawing::svg::read(&xml::parse(text)?, options, survey),
        None if xml::is_xml(text) => match xml::parse(text)? {
            svg if svg.root_element().tag_name().name() == "svg" => drawing::svg::read(&svg, options, survey),
            other => nesting::esicup::read(&other, options, survey),
        },
        None if is_json(text) => read_json(text, options, survey),
        Some(Format::Typed) => typed::read(text, options, survey),
        None if typed::is_typed(text) && !delimited::has_header(text) && options.separator.is_none() => {
            typed::read(text, options, survey)
        }
        _ => read_rows(&delimited::rows(text, options, survey)?, options, survey),
    }
}

fn read_rows(rows: &[Row], options: &ReadOptions, survey: &mut Survey) -> Result<Reading, Refusal> {
    if rows.is_empty() {
        return Err(Fault::new("the file is empty").into());
    }
    let format = options.format.or_else(|| columns::find_header(rows).map(|_| Format::CutList));
    let format = format.or_else(|| literature::recognise(rows)).unwrap_or(Format::CutList);
    survey.format = Some(format);
    match format {
        Format::CutList => cut_list::read(rows, options, survey),
        Format::Packr | Format::Literature | Format::PackLib => {
            literature::read(rows, format, options, survey)
        }
        _ => {
            Err(survey
                .ask(ReadOption::Format, format!("a workbook cannot be read as \"{}\"", format.label())))
        }
    }
}

/// Also for JSON that we cannot read, so that it is refused as such and not as a table.
fn is_json(text: &str) -> bool {
    let first = text.lines().map(str::trim).find(|line| !line.is_empty() && !line.starts_with("//"));
    first.is_some_and(|line| line.starts_with('{') || line.starts_with("[{") || line == "[")
}

fn read_json(text: &str, options: &ReadOptions, survey: &mut Survey) -> Result<Reading, Refusal> {
    survey.format = Some(Format::Json);
    let header: Header =
        from_text(text).map_err(|error| Fault::new(format!("this is not readable JSON: {error}")))?;
    if header.format.is_empty() && options.format.is_none() && nesting::jagua::has_items(text) {
        return nesting::jagua::read(text, options, survey);
    }
    let mut reading = Reading::default();
    if header.format.trim() == layout_json::STAMP.format {
        reading.instance = layout_json::parse_job(text)?;
    } else {
        let project = project::parse(text)?;
        (reading.instance, reading.config, reading.outcome) =
            (project.instance, project.config, project.outcome);
        survey.notices.extend(project.notice.map(|text| Notice { text, option: None }));
    }
    if let Some(unit) = options.unit {
        if let Some(stored) = reading.instance.unit.filter(|&stored| stored != unit) {
            let lost = if reading.outcome.take().is_some() { ", and its layout left out" } else { "" };
            survey.notice(ReadOption::Unit, format!("the job was converted from {stored} to {unit}{lost}"));
        }
        if !reading.instance.convert_to(unit) {
            survey.notice(ReadOption::Unit, format!("some lengths were {ROUNDED}"));
        }
    }
    Ok(reading)
}

/// The factor of [`ReadOptions::scale`].
fn scale(options: &ReadOptions, survey: &mut Survey) -> Result<f64, Refusal> {
    match options.scale.map_or(1.0, Length::to_f64) {
        factor if factor > 0.0 => Ok(factor),
        _ => Err(survey.ask(ReadOption::Scale, "the scale must be more than 0")),
    }
}
