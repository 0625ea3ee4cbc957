//! Settles a table's decimal mark from all of its numbers together.

use super::{ReadOption, ReadOptions, Survey};
use crate::formats::DecimalMark::{self, Comma, Point};
use crate::formats::measure::{Marking, Measure, marking};
use crate::formats::text::excerpt;

pub(super) fn is_number(cell: &str) -> bool {
    // Most cells are short whole numbers, or words.
    match cell.bytes().filter(u8::is_ascii_digit).count() {
        digits @ 1..10 if digits == cell.len() => true,
        0 if cell.is_ascii() => false,
        _ => Measure::parse(cell, Some(Point)).is_ok(),
    }
}

/// The mark for numbers such as `1,200`, or `None` if only the person can tell.
pub(super) fn decimal_mark<'a>(
    cells: impl Iterator<Item = &'a str>,
    options: &ReadOptions,
    survey: &mut Survey,
) -> Option<DecimalMark> {
    if options.decimal.is_some() {
        return options.decimal;
    }
    let (mut shown, mut doubtful) = ([false; 2], [None; 2]);
    // Sizes such as 1.200 and 2.440 end in zero; a program that writes decimals drops that.
    let mut ends_in_zero = false;
    for cell in cells {
        match marking(cell) {
            Marking::Shows(mark) if !shown[mark as usize] => shown[mark as usize] = is_number(cell),
            Marking::Doubtful(mark) => {
                doubtful[mark as usize].get_or_insert(cell);
                ends_in_zero |= cell.trim_end_matches(|letter: char| !letter.is_ascii_digit()).ends_with('0');
            }
            _ => {}
        }
    }
    let (example, holds) = match (shown, doubtful) {
        ([true, false], _) => return Some(Point),
        ([false, true], _) => return Some(Comma),
        ([false, false], [Some(cell), None]) => (cell, Point),
        ([false, false], [None, Some(cell)]) => (cell, Comma),
        _ => return None,
    };
    // Spreadsheets part cells with commas where the mark is a point, and with semicolons where it is a comma.
    let mark = match (survey.separator, holds) {
        (Some(','), _) => Point,
        (Some(';'), Comma) => Comma,
        (Some(';'), _) | (_, Comma) => return None,
        _ => Some(Point).filter(|_| !ends_in_zero)?,
    };
    let meaning = if mark == holds { "decimals" } else { "thousands" };
    survey.notice(
        ReadOption::Decimal,
        format!("the mark in numbers such as \"{}\" was read as one for {meaning}", excerpt(example)),
    );
    Some(mark)
}
