//! Rows of cells, wherever they came from.

use csv::StringRecord;
use unicode_normalization::{UnicodeNormalization, is_nfc};

use crate::formats::MAX_FILE_BYTES;
use crate::model::{Fault, MAX_PIECES};

pub(super) const MAX_COLUMNS: usize = 128;
/// Leaves room for a list whose other rows are of another material.
const MAX_ROWS: usize = 2 * MAX_PIECES as usize;
const MAX_CELLS: usize = 10_000_000;

/// A row that is not blank. Its cells are trimmed, and the last is not empty.
pub(super) struct Row {
    pub line: usize,
    cells: StringRecord,
    /// One bit for each cell that a workbook holds as a number, whose decimal mark is thus a point.
    numbers: u128,
}

impl Row {
    pub fn len(&self) -> usize {
        self.cells.len()
    }

    /// Empty past the end of the row.
    pub fn cell(&self, column: usize) -> &str {
        self.cells.get(column).unwrap_or_default()
    }

    pub fn cells(&self) -> impl Iterator<Item = &str> {
        self.cells.iter()
    }

    pub fn holds_number(&self, column: usize) -> bool {
        column < MAX_COLUMNS && self.numbers >> column & 1 == 1
    }
}

/// Gathers rows, and stops at the limits before memory does.
#[derive(Default)]
pub(super) struct Table {
    pub rows: Vec<Row>,
    cells: usize,
    bytes: usize,
}

impl Table {
    pub fn push<'a>(
        &mut self,
        line: usize,
        cells: impl Iterator<Item = &'a str> + Clone,
        numbers: u128,
    ) -> Result<(), Fault> {
        let cells = cells.map(str::trim);
        let (mut count, mut bytes) = (0, 0);
        for (column, cell) in cells.clone().enumerate().filter(|(_, cell)| !cell.is_empty()) {
            (count, bytes) = (column + 1, bytes + cell.len());
        }
        if count == 0 {
            return Ok(());
        }
        (self.cells, self.bytes) = (self.cells + count, self.bytes + bytes);
        if count > MAX_COLUMNS {
            return Err(too_wide(line));
        }
        if self.rows.len() >= MAX_ROWS || self.cells > MAX_CELLS || self.bytes > MAX_FILE_BYTES {
            let cause = format!(
                "the table is past the limit of {MAX_ROWS} rows or {MAX_CELLS} cells; a job holds {MAX_PIECES} pieces at most"
            );
            return Err(Fault::new(cause));
        }
        let mut record = StringRecord::with_capacity(bytes, count);
        for cell in cells.take(count) {
            // macOS stores an accent apart from its letter.
            if cell.is_ascii() || is_nfc(cell) {
                record.push_field(cell);
            } else {
                record.push_field(&cell.nfc().collect::<String>());
            }
        }
        self.rows.push(Row { line, cells: record, numbers });
        Ok(())
    }
}

pub(super) fn too_wide(line: usize) -> Fault {
    Fault::on_line(line, format!("this row is past the limit of {MAX_COLUMNS} columns"))
}
