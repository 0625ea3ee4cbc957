//! Rows whose columns have roles, and which of them are no pieces.

use super::numbers::is_number;
use super::table::Row;
use super::words::{BEFORE_TOTALS, NO, STOCK, TOTALS, YES, fold, holds, says, words};
use super::{ReadOption, ReadOptions, Role, typed};
use crate::formats::text::narrowed;

pub(super) struct List<'a> {
    pub header: Option<&'a Row>,
    /// The row under the header that gives the columns' units.
    pub units: Option<&'a Row>,
    pub rows: &'a [Row],
    pub roles: &'a [Role],
    /// The row that starts with the strip's width.
    pub strip: Option<&'a Row>,
}

/// One number of a row.
#[derive(Clone, Copy)]
pub(super) struct Field<'a> {
    pub text: &'a str,
    /// A workbook holds it as a number, so its mark is a point.
    pub is_stored: bool,
}

impl<'a> Field<'a> {
    pub fn of(row: &'a Row, column: Option<usize>) -> Self {
        let text = column.map_or("", |column| row.cell(column));
        Self { text, is_stored: column.is_some_and(|column| row.holds_number(column)) }
    }
}

/// Why a row is no piece.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Omission {
    Note,
    Total,
    Stock,
    Disabled,
    Unwanted,
}

pub(super) const OMISSIONS: [(Omission, Option<ReadOption>, &str); 5] = [
    (Omission::Note, None, "left out, as a heading or note without sizes"),
    (Omission::Total, None, "left out, as a total"),
    (Omission::Stock, Some(ReadOption::Columns), "left out, as stock to cut from"),
    (Omission::Disabled, Some(ReadOption::IncludeDisabled), "left out, as disabled"),
    (Omission::Unwanted, None, "left out, as the quantity is 0"),
];

impl List<'_> {
    pub fn column(&self, role: Role) -> Option<usize> {
        self.roles.iter().position(|&each| each == role)
    }

    pub fn cell<'r>(&self, row: &'r Row, role: Role) -> &'r str {
        Field::of(row, self.column(role)).text
    }

    /// Width and height.
    pub fn sides<'r>(&self, row: &'r Row) -> [Field<'r>; 2] {
        let Some(column) = self.column(Role::Size) else {
            return [Role::Width, Role::Height].map(|role| Field::of(row, self.column(role)));
        };
        typed::sides(row.cell(column))
            .unwrap_or([row.cell(column), ""])
            .map(|text| Field { text, is_stored: false })
    }

    pub fn check_roles(&self) -> Result<(), String> {
        let count = |role| self.roles.iter().filter(|&&each| each == role).count();
        if let Some(role) = Role::ALL.iter().find(|&&role| role != Role::Ignored && count(role) > 1) {
            return Err(format!("two columns are both said to be the {}", role.name()));
        }
        match [Role::Width, Role::Height, Role::Size].map(count) {
            [1, 1, 0] | [0, 0, 1] => Ok(()),
            _ => Err("one column must be the width and one the length, or else one the size".to_owned()),
        }
    }

    pub fn omission(&self, row: &Row, options: &ReadOptions) -> Option<Omission> {
        let [width, height] = self.sides(row).map(|side| side.text);
        let has_digit = |cell: &str| cell.contains(char::is_numeric);
        let quantity = self.cell(row, Role::Quantity);
        let is_sized = has_digit(width) && has_digit(height);
        let is_last = self.rows.last().is_some_and(|last| last.line == row.line);
        if !is_sized || (is_last && self.cell(row, Role::MayTurn).is_empty()) {
            let is_total = |cell: &str| {
                let folded = fold(cell);
                let mut words = words(&folded).skip_while(|word| holds(BEFORE_TOTALS, word));
                words.next().is_some_and(|word| holds(TOTALS, word))
                    && (!is_sized || words.all(|word| holds(TOTALS, word)))
            };
            if row.cells().any(is_total) {
                return Some(Omission::Total);
            }
        }
        if !is_sized || row.cell(0).starts_with("# ") {
            let is_comment = row.cell(0).starts_with('#') && !is_number(width) && !is_number(height);
            let is_lone = row.len() == 1 && !row.cell(0).starts_with(char::is_numeric);
            let is_bare =
                width.is_empty() && height.is_empty() && quantity.is_empty() && self.strip.is_none();
            let repeats_header = self.header.is_some_and(|header| header.cells().eq(row.cells()));
            if is_comment || is_lone || is_bare || repeats_header {
                return Some(Omission::Note);
            }
            if is_last
                && row.cells().all(|cell| cell.is_empty() || cell == quantity)
                && width.is_empty()
                && self.strip.is_none()
            {
                return Some(Omission::Total);
            }
        }
        let cell = |role| Some(self.cell(row, role)).filter(|cell| !cell.is_empty());
        let is_off = cell(Role::Enabled).is_some_and(|cell| says(NO, cell))
            || cell(Role::Disabled).is_some_and(|cell| says(YES, cell));
        if cell(Role::Kind).is_some_and(|kind| words(&fold(kind)).any(|word| holds(STOCK, word))) {
            Some(Omission::Stock)
        } else if is_off && !options.include_disabled {
            Some(Omission::Disabled)
        } else {
            let quantity = narrowed(quantity);
            (quantity.starts_with('0') && quantity.chars().all(|letter| "0.,".contains(letter)))
                .then_some(Omission::Unwanted)
        }
    }
}
