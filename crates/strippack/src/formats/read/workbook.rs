//! The rows of one tab of an xlsx workbook.

use std::fmt::Display;
use std::io::{self, Cursor, Read};

use calamine::{DataRef, Reader, SheetType, SheetVisible, Xlsx};
use zip::ZipArchive;

use super::survey::listed;
use super::table::{MAX_COLUMNS, Row, Table, too_wide};
use super::{ReadOption, ReadOptions, Survey, columns, literature};
use crate::formats::MAX_FILE_BYTES;
use crate::model::{Fault, Refusal};

const ZIP: &[u8] = b"PK\x03\x04";
/// The container of xls files, and of xlsx files with a password.
const COMPOUND: &[u8] = b"\xD0\xCF\x11\xE0";
/// Enough of a tab to tell whether it holds pieces.
const SAMPLE_ROWS: usize = 60;
const MAX_TABS: usize = 500;

type Book<'a> = Xlsx<Cursor<&'a [u8]>>;

pub(super) fn is_workbook(bytes: &[u8]) -> bool {
    bytes.starts_with(ZIP) || bytes.starts_with(COMPOUND)
}

fn broken(cause: impl Display) -> Fault {
    Fault::new(format!("this is not a readable xlsx workbook ({cause}); save it as xlsx or CSV"))
}

pub(super) fn rows(bytes: &[u8], options: &ReadOptions, survey: &mut Survey) -> Result<Vec<Row>, Refusal> {
    if bytes.starts_with(COMPOUND) {
        return Err(broken("it is in the older xls format, or has a password").into());
    }
    check_unzipped_size(bytes)?;
    let mut book = Xlsx::new(Cursor::new(bytes)).map_err(broken)?;
    let tabs = book.sheets_metadata().iter().filter(|tab| tab.typ == SheetType::WorkSheet);
    survey.sheets =
        tabs.filter(|tab| tab.visible == SheetVisible::Visible).map(|tab| tab.name.clone()).collect();
    if survey.sheets.len() > MAX_TABS {
        return Err(Fault::new(format!("the workbook is past the limit of {MAX_TABS} tabs")).into());
    }
    let name = match &options.sheet {
        Some(wanted) => {
            match survey.sheets.iter().find(|name| name.to_lowercase() == wanted.to_lowercase()) {
                Some(name) => name.clone(),
                None => {
                    let cause = format!("there is no tab \"{wanted}\"; there are {}", listed(&survey.sheets));
                    return Err(survey.ask(ReadOption::Sheet, cause));
                }
            }
        }
        None => choose_tab(&mut book, survey)?,
    };
    Ok(read_tab(&mut book, survey.sheet.insert(name), usize::MAX)?)
}

/// Unzips to count, because the sizes that an archive states can be false.
fn check_unzipped_size(bytes: &[u8]) -> Result<(), Fault> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(broken)?;
    let mut room = MAX_FILE_BYTES as u64;
    let too_large = || {
        Fault::new(format!("unzipped, the workbook is past the limit of {} MB", MAX_FILE_BYTES / 1_000_000))
    };
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(broken)?;
        let size = io::copy(&mut part.take(room + 1), &mut io::sink()).map_err(broken)?;
        room = room.checked_sub(size).ok_or_else(too_large)?;
    }
    Ok(())
}

fn choose_tab(book: &mut Book<'_>, survey: &mut Survey) -> Result<String, Refusal> {
    let (mut filled, mut lists) = (Vec::new(), Vec::new());
    for name in &survey.sheets {
        let rows = read_tab(book, name, SAMPLE_ROWS)?;
        if columns::find_header(&rows).is_some() || literature::recognise(&rows).is_some() {
            lists.push(name.clone());
        }
        if !rows.is_empty() {
            filled.push(name.clone());
        }
    }
    match if lists.is_empty() { &filled } else { &lists }.as_slice() {
        [] => Err(Fault::new("the workbook is empty").into()),
        [name] => {
            if filled.len() > 1 {
                survey.notice(
                    ReadOption::Sheet,
                    format!("only the tab \"{name}\" has a list of pieces, and was read"),
                );
            }
            Ok(name.clone())
        }
        names => Err(survey.ask(
            ReadOption::Sheet,
            format!("the pieces could be on any of the tabs {}; choose one", listed(names)),
        )),
    }
}

/// Goes cell by cell: a whole range would take memory for every empty cell up to the farthest.
fn read_tab(book: &mut Book<'_>, name: &str, most_rows: usize) -> Result<Vec<Row>, Fault> {
    let mut reader = book.worksheet_cells_reader(name).map_err(broken)?;
    let mut table = Table::default();
    let (mut line, mut cells, mut numbers) = (0, Vec::<String>::new(), 0);
    while table.rows.len() < most_rows
        && let Some(cell) = reader.next_cell().map_err(broken)?
    {
        let Some(text) = cell_text(cell.get_value()) else { continue };
        let (row, column) = cell.get_position();
        let (row, column) = ((row as usize).saturating_add(1), column as usize);
        if row != line {
            table.push(line, cells.iter().map(String::as_str), numbers)?;
            (line, numbers) = (row, 0);
            cells.clear();
        }
        if column >= MAX_COLUMNS {
            return Err(too_wide(line));
        }
        cells.resize(cells.len().max(column + 1), String::new());
        cells[column] = text;
        numbers |= u128::from(matches!(cell.get_value(), DataRef::Float(_))) << column;
    }
    table.push(line, cells.iter().map(String::as_str), numbers)?;
    Ok(table.rows)
}

fn cell_text(value: &DataRef<'_>) -> Option<String> {
    Some(match value {
        DataRef::Empty => return None,
        DataRef::Int(number) => number.to_string(),
        DataRef::Float(number) if number.fract() == 0.0 => number.to_string(),
        // A spreadsheet shows 15 digits; the rest is noise from its arithmetic.
        DataRef::Float(number) => format!("{number:.14e}").parse().unwrap_or(*number).to_string(),
        DataRef::String(text) | DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => text.clone(),
        DataRef::SharedString(text) => (*text).to_owned(),
        DataRef::Bool(truth) => truth.to_string(),
        // Often a fraction such as 3/4, which the spreadsheet took for a day.
        DataRef::DateTime(_) => "(a date)".to_owned(),
        DataRef::Error(error) => error.to_string(),
    })
}
