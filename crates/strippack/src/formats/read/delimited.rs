//! Splits text into rows and cells, at whichever separator it has.

use std::borrow::Cow;

use super::table::{Row, Table};
use super::{ReadOption, ReadOptions, Survey, columns};
use crate::formats::DecimalMark;
use crate::formats::measure::Measure;
use crate::model::{Fault, Refusal};

/// A comma comes last, because it also stands in labels and numbers.
const SEPARATORS: [char; 4] = ['\t', ';', '|', ','];
const BLANKS: char = ' ';
const SAMPLE_LINES: usize = 60;

pub(super) fn rows(text: &str, options: &ReadOptions, survey: &mut Survey) -> Result<Vec<Row>, Refusal> {
    let (declared, text) = declared_separator(text);
    let given = options.separator.or(declared);
    let separator = given.unwrap_or_else(|| find_separator(text));
    if !separator.is_ascii() || ['"', '\n'].contains(&separator) {
        return Err(
            survey.ask(ReadOption::Separator, format!("{separator:?} cannot part the cells of a line"))
        );
    }
    survey.separator = Some(separator);
    let rows = split(text, separator)?;
    let long: Vec<usize> =
        rows.iter().filter(|row| row.cells().any(|cell| cell.contains('\n'))).map(|row| row.line).collect();
    survey.notice_lines(None, &long, "a cell in quotes runs on over the next line");
    if options.separator.is_some() || !long.is_empty() || rows.iter().any(|row| row.len() > 1) {
        return Ok(rows);
    }
    // A spreadsheet that expected another separator has kept each line in one cell.
    let (mut inner, mut line) = (String::new(), 1);
    for row in &rows {
        inner.extend(std::iter::repeat_n('\n', row.line - std::mem::replace(&mut line, row.line)));
        inner.push_str(row.cell(0));
    }
    let separator = find_separator(&inner);
    survey.separator = Some(separator);
    Ok(split(&inner, separator)?)
}

/// Excel's `sep=;` line, and the text without it.
fn declared_separator(text: &str) -> (Option<char>, &str) {
    let (first, rest) = text.split_at(text.find('\n').unwrap_or(text.len()));
    match first.trim_matches(['"', ' ']).split_at_checked(4) {
        Some((key, value)) if key.eq_ignore_ascii_case("sep=") => {
            // Saved again by a spreadsheet, the line may have become cells: `"sep=",""`.
            (value.trim_start_matches('"').chars().next(), rest)
        }
        _ => (None, text),
    }
}

/// The first lines that are not blank.
pub(super) fn sample(text: &str) -> impl Iterator<Item = &str> + Clone {
    text.lines().filter(|line| !line.trim().is_empty()).take(SAMPLE_LINES)
}

pub(super) fn has_header(text: &str) -> bool {
    header_separator(text).is_some()
}

fn header_separator(text: &str) -> Option<char> {
    SEPARATORS.into_iter().chain([BLANKS]).find(|&separator| {
        let names_columns =
            |line| split(line, separator).is_ok_and(|rows| columns::find_header(&rows).is_some());
        sample(text).any(names_columns)
    })
}

fn find_separator(text: &str) -> char {
    if let Some(separator) = header_separator(text) {
        return separator;
    }
    let lines = sample(text);
    let is_number = |word: &str| Measure::parse(word, Some(DecimalMark::Point)).is_ok();
    let is_spaced = |line: &str| line.trim().contains(' ') && line.split_whitespace().all(is_number);
    let most = |holds: &dyn Fn(&str) -> bool| {
        2 * lines.clone().filter(|line| holds(line)).count() >= lines.clone().count()
    };
    // Lists from the literature mix tabs and spaces, and indent with either.
    if most(&is_spaced) && !lines.clone().any(|line| line.contains('/')) {
        return BLANKS;
    }
    SEPARATORS.into_iter().find(|&separator| most(&|line| line.contains(separator))).unwrap_or(BLANKS)
}

fn split(text: &str, separator: char) -> Result<Vec<Row>, Fault> {
    let mut table = Table::default();
    if separator == BLANKS {
        for (line, content) in (1..).zip(text.lines()) {
            table.push(line, content.split_whitespace().map(|word| word.trim_matches('"')), 0)?;
        }
        return Ok(table.rows);
    }
    let text = tidy_quotes(text, separator)?;
    let mut reader = csv::ReaderBuilder::new()
        .has_headers(false)
        .flexible(true)
        .delimiter(separator as u8)
        .from_reader(text.as_bytes());
    let mut record = csv::StringRecord::new();
    while reader.read_record(&mut record).map_err(|error| Fault::new(error.to_string()))? {
        // A record's position lies before any blank lines above it.
        let (line, byte) = record.position().map_or((1, 0), |at| (at.line() as usize, at.byte() as usize));
        let blank = text.as_bytes()[byte..].iter().take_while(|&&byte| byte == b'\n').count();
        // The rule under the header of a Markdown table.
        if separator != '|' || !record.as_slice().chars().all(|letter| "-: ".contains(letter)) {
            table.push(line + blank, record.iter(), 0)?;
        }
    }
    Ok(table.rows)
}

/// Drops spaces before an opening quote, and refuses one that never closes and would swallow the file.
fn tidy_quotes(text: &str, separator: char) -> Result<Cow<'_, str>, Fault> {
    if !text.contains('"') {
        return Ok(text.into());
    }
    let (mut tidy, mut rest) = (String::with_capacity(text.len()), text);
    while !rest.is_empty() {
        let mut end = 0;
        if rest.trim_start_matches(' ').starts_with('"') {
            rest = rest.trim_start_matches(' ');
            while rest[end..].starts_with('"') {
                let Some(length) = rest[end + 1..].find('"') else {
                    return Err(Fault::on_line(
                        1 + tidy.matches('\n').count(),
                        "a quotation mark opens a cell that never closes",
                    ));
                };
                end += length + 2;
            }
        }
        end = rest[end..].find([separator, '\n']).map_or(rest.len(), |length| end + length + 1);
        tidy.push_str(&rest[..end]);
        rest = &rest[end..];
    }
    Ok(tidy.into())
}
