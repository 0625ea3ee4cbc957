//! Research formats: a few numbers about the strip, then a row for each piece.
//!
//! | Format | Head | Piece |
//! |---|---|---|
//! | packR | width, optimum (-999 if unknown) | id, **height**, width |
//! | Plain list | count, then width and perhaps height; or the other way round | perhaps an id, width, height |
//! | 2DPackLib | count, then width and height | id, width, height, demand, most copies, profit |

use super::list::List;
use super::numbers::is_number;
use super::pieces;
use super::table::Row;
use super::{Format, ReadOption, ReadOptions, Reading, Role, Survey};
use crate::formats::DecimalMark;
use crate::formats::measure::Measure;
use crate::model::{Fault, Length, Refusal, Rounding};

const UNKNOWN_OPTIMUM: &str = "-999";

/// The title rows, and the rest.
fn split_titles(rows: &[Row]) -> (&[Row], &[Row]) {
    let starts_data = |row: &Row| is_number(row.cell(0)) || row.cell(1) == UNKNOWN_OPTIMUM;
    rows.split_at(rows.iter().position(starts_data).unwrap_or(rows.len()))
}

/// How many numbers a row starts with. Words may follow, as in "25 number of items".
fn numbers(row: &Row) -> usize {
    row.cells().take_while(|cell| is_number(cell)).count()
}

/// The number of cells that most of the first rows have.
fn usual_length(rows: &[Row]) -> usize {
    let mut lengths: Vec<usize> = rows.iter().take(25).map(Row::len).collect();
    lengths.sort_unstable();
    lengths.get(lengths.len() / 2).copied().unwrap_or(0)
}

/// Whether most rows start with the number after that of the row before.
fn is_numbered(rows: &[Row]) -> bool {
    let ids: Vec<Option<u64>> =
        rows.iter().take(25).map(|row| row.cell(0).parse::<u32>().ok().map(u64::from)).collect();
    let steps = ids.windows(2).filter(|pair| pair[0].is_some_and(|id| Some(id + 1) == pair[1])).count();
    matches!(ids[..], [Some(0 | 1)]) || 2 * steps >= ids.len().max(1)
}

pub(super) fn recognise(rows: &[Row]) -> Option<Format> {
    let [first, second, rest @ ..] = split_titles(rows).1 else { return None };
    let is_blank = |cell: &str| cell.is_empty() || cell.eq_ignore_ascii_case("NA");
    let body = &rows[rows.len() - rest.len() - 1..];
    let is_marked =
        first.cell(1).starts_with('-') || first.cells().any(|cell| cell.eq_ignore_ascii_case("NA"));
    match (numbers(first), numbers(second)) {
        (1, 2) if usual_length(rest) >= 4 => Some(Format::PackLib),
        (1, 1 | 2) | (2, 1)
            if !rest.is_empty()
                && (second.len() < 3 || usual_length(body) != 3 || !is_numbered(body))
                && !(is_marked && second.len() == 3) =>
        {
            Some(Format::Literature)
        }
        _ if is_blank(first.cell(2)) && usual_length(body) >= 3 && (is_marked || is_numbered(body)) => {
            Some(Format::Packr)
        }
        _ => None,
    }
}

pub(super) fn read(
    rows: &[Row],
    format: Format,
    options: &ReadOptions,
    survey: &mut Survey,
) -> Result<Reading, Refusal> {
    let (titles, rows) = split_titles(rows);
    let lines: Vec<usize> = titles.iter().map(|row| row.line).collect();
    survey.notice_lines(None, &lines, "left out, as a title above the pieces");
    let head_rows = if format == Format::Packr { 1 } else { 2 };
    let Some((head, body)) = rows.split_at_checked(head_rows).filter(|(_, body)| !body.is_empty()) else {
        return Err(survey.ask(
            ReadOption::Format,
            format!("there are too few rows of numbers for the format \"{}\"", format.label()),
        ));
    };
    let roles = options.columns.clone().unwrap_or_else(|| roles(body, format, survey));
    survey.show(None, body, &roles);
    let strip = if format == Format::Packr { &head[0] } else { strip_row(head, body, &roles, survey)? };
    let mut reading = pieces::read(
        &List { header: None, units: None, rows: body, roles: &roles, strip: Some(strip) },
        options,
        survey,
    )?;

    // Outside packR the second number may be the height of a bin, which is no optimum if the pieces overfill it.
    let instance = &mut reading.instance;
    let stated =
        Measure::parse(strip.cell(1), Some(DecimalMark::Point)).ok().filter(|_| format != Format::PackLib);
    let holds_all =
        |height: Length| instance.area() <= instance.rules.width.to_f64() * height.to_f64() * (1.0 + 1e-6);
    instance.stated_optimum = stated
        .map(|height| height.length_in(instance.unit, Rounding::Up).0)
        .filter(|&height| height > Length::ZERO && (format == Format::Packr || holds_all(height)));
    Ok(reading)
}

fn roles(body: &[Row], format: Format, survey: &mut Survey) -> Vec<Role> {
    use Role::{Height, Ignored, Label, Quantity, Width};
    match format {
        Format::Packr => vec![Label, Height, Width],
        Format::PackLib if body.iter().all(|row| row.cell(3) == "0") => {
            survey.notice(
                ReadOption::Columns,
                "no piece has a demand, so each is packed as often as it may be",
            );
            vec![Label, Width, Height, Ignored, Quantity, Ignored]
        }
        Format::PackLib => vec![Label, Width, Height, Quantity, Ignored, Ignored],
        _ if usual_length(body) < 3 => vec![Width, Height],
        _ if is_numbered(body) && usual_length(body) == 3 => vec![Label, Width, Height],
        _ if is_numbered(body) => {
            survey.notice(ReadOption::Columns, "the columns were read as id, width, height and quantity");
            vec![Label, Width, Height, Quantity]
        }
        _ => {
            survey.notice(ReadOption::Columns, "the columns were read as width, height and quantity");
            vec![Width, Height, Quantity]
        }
    }
}

/// Of the two rows at the head, the one that does not count the pieces.
fn strip_row<'a>(
    head: &'a [Row],
    body: &[Row],
    roles: &[Role],
    survey: &mut Survey,
) -> Result<&'a Row, Fault> {
    let pieces = || body.iter().filter(|row| row.cells().any(is_number));
    let rows = pieces().count() as u64;
    let quantity = roles.iter().position(|&role| role == Role::Quantity);
    let copies = quantity
        .map(|column| pieces().map(|row| u64::from(row.cell(column).parse::<u32>().unwrap_or(0))).sum());
    let counting =
        |count: u64| head.iter().position(|row| numbers(row) == 1 && row.cell(0).parse() == Ok(count));
    match counting(rows).or_else(|| counting(copies?)) {
        Some(index) => Ok(&head[1 - index]),
        None => {
            survey.need(ReadOption::Format);
            let (first, second) = (head[0].cell(0), head[1].cell(0));
            let cause = format!(
                "the list starts with {first} and {second}, but neither counts the {rows} rows that follow; it may be cut short"
            );
            Err(Fault::on_line(head[0].line, cause))
        }
    }
}
