//! Finds a table's header, and gives each column its role.

use super::survey::listed;
use super::table::Row;
use super::words::{COLUMN_NAMES, COUNTERS, FILLERS, FINISHED, ROUGH, fold, holds, says, words};
use super::{ReadOption, ReadOptions, Role, Survey};
use crate::formats::parse_unit;
use crate::model::Unit;

/// Titles and notes take no more rows than this.
const HEADER_WITHIN: usize = 60;
const LONGEST_NAME: usize = 80;

/// How far along a size is. The earlier is taken unless the person asks for finished sizes.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Stage {
    Rough,
    Plain,
    Finished,
}

/// A column's name, understood.
struct Name {
    /// The entries of [`COLUMN_NAMES`] that hold it.
    entries: Vec<usize>,
    stage: Stage,
}

impl Name {
    fn parse(cell: &str) -> Self {
        let folded = if cell.len() > LONGEST_NAME { String::new() } else { fold(cell) };
        let mut stage = Stage::Plain;
        let mut kept = Vec::new();
        for word in words(&folded).filter(|word| parse_unit(word).is_none()) {
            match word {
                _ if holds(ROUGH, word) => stage = Stage::Rough,
                _ if holds(FINISHED, word) => stage = Stage::Finished,
                _ => kept.push(word),
            }
        }
        let mut entries = entries_of(&kept.concat());
        if entries.is_empty() {
            // "Total length" is a sum, and no side.
            let is_sum = kept.contains(&"total");
            entries =
                entries_of(&kept.iter().copied().filter(|word| !holds(FILLERS, word)).collect::<String>());
            entries.retain(|&entry| !is_sum || COLUMN_NAMES[entry].0 == Role::Quantity);
        }
        if entries.is_empty() && kept.len() > 1 && !kept.contains(&"total") {
            // "Width (W)" and "Nombre de pièces" say the same twice, and "Part no." is named by its last word.
            let meant: Vec<Vec<usize>> =
                kept.iter().filter(|word| !holds("of de du di", word)).map(|word| entries_of(word)).collect();
            let shares_role = |entry: &usize| {
                meant
                    .iter()
                    .all(|other| other.iter().any(|&other| COLUMN_NAMES[other].0 == COLUMN_NAMES[*entry].0))
            };
            entries = meant.last().into_iter().flatten().copied().filter(shares_role).collect();
        }
        // German and Dutch join their words: "Rohlänge", "Fertigbreite".
        for (list, joined) in [(ROUGH, Stage::Rough), (FINISHED, Stage::Finished)] {
            if let ([word], []) = (kept.as_slice(), entries.as_slice()) {
                let rests = list
                    .split(' ')
                    .filter_map(|start| word.strip_prefix(start))
                    .filter(|rest| rest.len() > 3);
                entries = rests.flat_map(entries_of).collect();
                stage = if entries.is_empty() { stage } else { joined };
            }
        }
        Self { entries, stage }
    }

    fn entry_for(&self, role: Role) -> Option<usize> {
        self.entries.iter().copied().find(|&entry| COLUMN_NAMES[entry].0 == role)
    }
}

fn entries_of(word: &str) -> Vec<usize> {
    (0..COLUMN_NAMES.len()).filter(|&entry| holds(COLUMN_NAMES[entry].1, word)).collect()
}

/// The unit in a column's name, as in `Width (mm)`, `width_cm` and `Length in inches`.
pub(super) fn unit_of(name: &str) -> Option<Unit> {
    let inch_mark = name.trim_end_matches([')', ']']).ends_with(['"', '″']).then_some(Unit::Inch);
    words(name).filter_map(parse_unit).last().or(inch_mark)
}

/// Whether the row holds only units, such as `,[mm],[mm],pcs`.
pub(super) fn gives_units(row: &Row) -> bool {
    let mut cells = row.cells().map(|cell| cell.trim_matches(['(', ')', '[', ']', '-', '–']));
    cells.all(|cell| cell.is_empty() || parse_unit(cell).is_some() || says(COUNTERS, cell))
}

/// Whether the row names both sides of a piece.
pub(super) fn is_header(row: &Row) -> bool {
    // A title such as "Width 1220 Length 2440" holds numbers, which a header does not.
    if row.len() > 1
        && row.cells().filter(|cell| cell.starts_with(|letter: char| letter.is_ascii_digit())).count() * 3
            > row.len()
    {
        return false;
    }
    let names: Vec<Name> = row.cells().map(Name::parse).collect();
    let has = |role| names.iter().any(|name| name.entry_for(role).is_some());
    (has(Role::Width) && has(Role::Height)) || (has(Role::Size) && (has(Role::Quantity) || has(Role::Label)))
}

pub(super) fn find_header(rows: &[Row]) -> Option<usize> {
    rows.iter().take(HEADER_WITHIN).position(is_header)
}

/// The role of each column, and why they are only a proposal, if they are.
pub(super) fn assign(
    header: &Row,
    body: &[Row],
    options: &ReadOptions,
    survey: &mut Survey,
) -> (Vec<Role>, Option<String>) {
    let names: Vec<Name> = header.cells().map(Name::parse).collect();
    let is_filled = |column: usize| body.iter().any(|row| !row.cell(column).is_empty());
    let counts = |column: usize| {
        let first = body.iter().map(|row| row.cell(column)).find(|cell| !cell.is_empty());
        first.is_some_and(|cell| cell.parse::<u32>().is_ok())
    };
    // "Number" may count the copies or the rows.
    let runs_on = |column: usize| {
        body.len() > 1 && (1..).zip(body.iter().take(5)).all(|(id, row)| row.cell(column).parse() == Ok(id))
    };
    let (mut roles, mut doubt, mut stages_differ) = (vec![Role::Ignored; names.len()], None, false);
    let mut order: Vec<Role> = COLUMN_NAMES.iter().map(|entry| entry.0).collect();
    order.dedup();
    for role in order {
        let is_side = matches!(role, Role::Width | Role::Height | Role::Size);
        if role == Role::Size && roles.contains(&Role::Width) && roles.contains(&Role::Height) {
            continue;
        }
        let rank = |column: usize| {
            let name = &names[column];
            let entry = name.entry_for(role).filter(|_| roles[column] == Role::Ignored)?;
            let is_weak_count = role == Role::Quantity && COLUMN_NAMES[entry - 1].0 == role;
            let stage = if options.finished_sizes { 2 - name.stage as u8 } else { name.stage as u8 };
            (!is_weak_count || (counts(column) && !runs_on(column)))
                .then(|| ((!is_filled(column), stage, entry), column))
        };
        let mut rivals: Vec<_> = (0..names.len()).filter_map(rank).collect();
        rivals.sort_unstable();
        let Some(&(best, column)) = rivals.first() else { continue };
        roles[column] = role;
        let Some(&(next, other)) = rivals.get(1).filter(|((is_empty, ..), _)| !is_empty) else { continue };
        if next == best && (is_side || role == Role::Quantity) {
            let both = listed(&[header.cell(column), header.cell(other)]);
            doubt = Some(format!(
                "the columns {both} could each be the {}; say what each column holds",
                role.name()
            ));
        }
        stages_differ |=
            is_side && rivals.iter().any(|&(_, other)| names[other].stage != names[column].stage);
    }
    if stages_differ {
        let sides = header
            .cells()
            .zip(&roles)
            .filter(|(_, role)| matches!(role, Role::Width | Role::Height | Role::Size));
        let taken = listed(&sides.map(|(name, _)| name).collect::<Vec<_>>());
        survey.notice(
            ReadOption::FinishedSizes,
            format!("the list has rough and finished sizes; those in {taken} were read"),
        );
    }
    let is_spare = |&column: &usize| {
        roles[column] == Role::Ignored && !header.cell(column).is_empty() && is_filled(column)
    };
    let other_stage = |&column: &usize| {
        stages_differ
            && [Role::Width, Role::Height, Role::Thickness]
                .iter()
                .any(|&role| names[column].entry_for(role).is_some())
    };
    let spare: Vec<&str> = (0..names.len())
        .filter(is_spare)
        .filter(|column| !other_stage(column))
        .map(|column| header.cell(column))
        .collect();
    if !spare.is_empty() {
        let once = if roles.contains(&Role::Quantity) {
            ""
        } else {
            "; no column gives a quantity, so each row is one piece"
        };
        survey.notice(ReadOption::Columns, format!("columns that were not used: {}{once}", listed(&spare)));
    }
    (roles, doubt)
}

/// A proposal for columns without known names: text is the label, and numbers are width, length and quantity.
pub(super) fn propose(row: &Row, is_number: fn(&str) -> bool) -> Vec<Role> {
    let count = row.cells().filter(|cell| is_number(cell)).count();
    let starts_with_id = count > 3 && is_number(row.cell(0));
    let mut numeric = [Role::Ignored, Role::Width, Role::Height, Role::Quantity]
        .into_iter()
        .skip(usize::from(!starts_with_id));
    let mut label = Some(Role::Label);
    let role = |cell: &str| match cell {
        "" => None,
        _ if is_number(cell) => numeric.next(),
        _ => label.take(),
    };
    row.cells().map(role).map(|role| role.unwrap_or(Role::Ignored)).collect()
}
