//! A cut list: a table with a row for each size, usually under a header.

use super::list::List;
use super::numbers::is_number;
use super::pieces;
use super::table::Row;
use super::{ReadOption, ReadOptions, Reading, Role, Survey, columns, typed};
use crate::model::{Fault, Refusal};

pub(super) fn read(rows: &[Row], options: &ReadOptions, survey: &mut Survey) -> Result<Reading, Refusal> {
    let named = columns::find_header(rows);
    let holds_size = |row: &Row| {
        row.cells().filter(|cell| is_number(cell)).count() >= 2
            || row.cells().any(|cell| typed::sides(cell).is_some())
    };
    let starts_pieces = |row: &Row| match &options.columns {
        Some(roles) => row.cells().zip(roles).any(|(cell, role)| match role {
            Role::Size => typed::sides(cell).is_some(),
            _ => matches!(role, Role::Width | Role::Height) && is_number(cell),
        }),
        None => holds_size(row),
    };
    let Some(start) = named.map(|header| header + 1).or_else(|| rows.iter().position(starts_pieces)) else {
        survey.show(None, rows, options.columns.as_deref().unwrap_or_default());
        if rows.iter().any(holds_size) {
            return Err(survey.ask(ReadOption::Columns, "the columns chosen for the sizes hold no numbers"));
        }
        let cause = "no pieces were found; give a table with columns for width and length, or lines such as \"4 @ 300 x 762.5 Shelf\"";
        return Err(Fault::new(cause).into());
    };
    let (above, body) = rows.split_at(start);
    let units = body.first().filter(|row| named.is_some() && columns::gives_units(row));
    let body = &body[usize::from(units.is_some())..];
    let header = above.last().filter(|row| row.len() > 1 || named.is_some());
    let titles = &above[..above.len() - usize::from(named.is_some())];
    let lines: Vec<usize> = titles.iter().map(|row| row.line).collect();
    survey.notice_lines(None, &lines, "left out, as a title above the pieces");

    let (roles, doubt) = match (&options.columns, header.filter(|_| named.is_some())) {
        (Some(roles), _) => (roles.clone(), None),
        (None, Some(header)) => columns::assign(header, body, options, survey),
        (None, None) => {
            let cause = "no header names the columns for width and length; say what each column holds";
            (columns::propose(&body[0], is_number), Some(cause.to_owned()))
        }
    };
    survey.show(header, body, &roles);
    if let Some(doubt) = doubt {
        return Err(survey.ask(ReadOption::Columns, doubt));
    }
    pieces::read(&List { header, units, rows: body, roles: &roles, strip: None }, options, survey)
}
