//! Turns a list into pieces. Every format with rows ends here.

use super::list::{Field, List, OMISSIONS, Omission};
use super::numbers::{decimal_mark, is_number};
use super::table::Row;
use super::words::{COUNTERS, DIRECTIONS, NO, STAYS, TURNS, YES, says};
use super::{ROUNDED, ReadOption, ReadOptions, Reading, Role, Survey, columns, materials};
use crate::formats::measure::Measure;
use crate::formats::text::{excerpt, unguarded};
use crate::formats::{DecimalMark, MeasureError, parse_unit};
use crate::model::limits::check_count;
use crate::model::{Fault, Instance, Item, Length, MAX_PIECES, Refusal, Rounding, Unit};

pub(super) fn read(list: &List<'_>, options: &ReadOptions, survey: &mut Survey) -> Result<Reading, Refusal> {
    list.check_roles().map_err(|cause| survey.ask(ReadOption::Columns, cause))?;
    let omissions: Vec<Option<Omission>> = list.rows.iter().map(|row| list.omission(row, options)).collect();
    let rows_with = |wanted| {
        list.rows.iter().zip(&omissions).filter(move |&(_, &found)| found == wanted).map(|(row, _)| row)
    };
    for (omission, option, text) in OMISSIONS {
        survey.notice_lines(option, &rows_with(Some(omission)).map(|row| row.line).collect::<Vec<_>>(), text);
    }
    let describe = |row| (list.cell(row, Role::Material), list.cell(row, Role::Thickness));
    let rows = materials::choose(rows_with(None).collect(), describe, options, survey)?;
    if rows.is_empty() {
        return Err(Fault::new("the list has no pieces to pack").into());
    }

    let fields = rows_with(None)
        .flat_map(|row| list.sides(row).into_iter().chain([Field::of(row, list.column(Role::Quantity))]));
    let fields = fields.chain(list.strip.map(|row| Field::of(row, Some(0))));
    let mark = decimal_mark(fields.filter(|field| !field.is_stored).map(|field| field.text), options, survey);
    let mut reader = Reader::new(list, mark, options.unit, survey.separator);
    let (mut reading, mut faults) = (Reading::default(), Vec::new());
    if let Some(strip) = list.strip {
        match reader.length(strip, Field::of(strip, Some(0)), None, "strip width", Rounding::Down) {
            Ok(width) => reading.instance.rules.width = width,
            Err(cause) => faults.push(Fault::on_line(strip.line, cause)),
        }
    }
    for row in rows {
        match reader.item(row) {
            Ok(item) => reading.instance.items.push(item),
            Err(cause) => {
                let label = list.cell(row, Role::Label);
                let piece =
                    if label.is_empty() { String::new() } else { format!("piece \"{}\": ", excerpt(label)) };
                faults.push(Fault::on_line(row.line, piece + &cause));
            }
        }
        reading.lines.push(row.line);
    }
    faults.extend(check_count(reading.instance.piece_count()).err());
    reader.report(&mut reading.instance, options, survey);
    Refusal::unless_empty(faults)?;
    Ok(reading)
}

/// Reads the cells of rows, and keeps what must be said about them.
struct Reader<'a> {
    list: &'a List<'a>,
    mark: Option<DecimalMark>,
    /// Those in the names of the columns for width and height.
    column_units: [Option<Unit>; 2],
    /// How many cells a row may have, where a stray comma would shift them.
    most_cells: usize,
    unit: Option<Unit>,
    has_bare_numbers: bool,
    is_ambiguous: bool,
    converted: Vec<usize>,
    rounded: Vec<usize>,
    uncounted: Vec<usize>,
}

impl<'a> Reader<'a> {
    fn new(
        list: &'a List<'a>,
        mark: Option<DecimalMark>,
        unit: Option<Unit>,
        separator: Option<char>,
    ) -> Self {
        let named = |role| {
            [list.units, list.header].into_iter().find_map(|row| columns::unit_of(list.cell(row?, role)))
        };
        let column_units = [Role::Width, Role::Height].map(|role| named(role).or_else(|| named(Role::Size)));
        let in_order = list.roles.iter().find_map(|&role| {
            named(role).filter(|_| matches!(role, Role::Width | Role::Height | Role::Size))
        });
        let most_cells = match separator {
            Some(',' | ' ') => list.roles.len().max(list.header.map_or(0, Row::len)),
            _ => usize::MAX,
        };
        let (converted, rounded, uncounted) = Default::default();
        let unit = unit.or(in_order);
        Self {
            list,
            mark,
            column_units,
            most_cells,
            unit,
            has_bare_numbers: false,
            is_ambiguous: false,
            converted,
            rounded,
            uncounted,
        }
    }

    fn item(&mut self, row: &Row) -> Result<Item, String> {
        let list = self.list;
        if row.cells().skip(self.most_cells).any(is_number) {
            return Err(format!(
                "the row has {} cells, not {}; a cell with a comma or a space in it needs quotes",
                row.len(),
                self.most_cells
            ));
        }
        let row_unit = match list.cell(row, Role::Unit) {
            "" => None,
            name if says(COUNTERS, name) => None,
            name => {
                Some(parse_unit(name).ok_or_else(|| format!("the unit \"{}\" is not known", excerpt(name)))?)
            }
        };
        let [width, height] = list.sides(row);
        // In "30 x 76 cm" the unit is for both.
        let shared = list
            .column(Role::Size)
            .and_then(|_| Measure::parse(height.text, Some(DecimalMark::Point)).ok()?.unit);
        let [width_unit, height_unit] = self.column_units.map(|unit| shared.or(row_unit).or(unit));
        let width = self.side(row, width, width_unit, "width");
        let height = self.side(row, height, height_unit, "length");
        match (width, height, self.quantity(row), self.may_turn(row)) {
            (Ok(width), Ok(height), Ok(quantity), Ok(may_turn)) => Ok(Item {
                label: unguarded(list.cell(row, Role::Label)),
                quantity,
                may_turn,
                ..Item::new(width, height)
            }),
            (width, height, quantity, may_turn) => {
                Err([width.err(), height.err(), quantity.err(), may_turn.err()]
                    .into_iter()
                    .flatten()
                    .collect::<Vec<_>>()
                    .join("; "))
            }
        }
    }

    fn measure(&mut self, field: Field<'_>, name: &str) -> Result<Measure, String> {
        if field.text.is_empty() {
            return Err(format!("the {name} is missing"));
        }
        Measure::parse(field.text, if field.is_stored { Some(DecimalMark::Point) } else { self.mark })
            .map_err(|cause| {
                self.is_ambiguous |= cause == MeasureError::Ambiguous;
                format!("the {name} \"{}\" {cause}", excerpt(field.text))
            })
    }

    fn length(
        &mut self,
        row: &Row,
        field: Field<'_>,
        unit: Option<Unit>,
        name: &str,
        rounding: Rounding,
    ) -> Result<Length, String> {
        let mut measure = self.measure(field, name)?;
        measure.unit = measure.unit.or(unit);
        self.unit = self.unit.or(measure.unit);
        self.has_bare_numbers |= measure.unit.is_none();
        let (length, exact) = measure.length_in(self.unit, rounding);
        let is_foreign = measure.unit.is_some() && measure.unit != self.unit;
        for (lines, applies) in [(&mut self.converted, is_foreign), (&mut self.rounded, !exact)] {
            if applies && lines.last() != Some(&row.line) {
                lines.push(row.line);
            }
        }
        Ok(length)
    }

    fn side(
        &mut self,
        row: &Row,
        field: Field<'_>,
        unit: Option<Unit>,
        name: &str,
    ) -> Result<Length, String> {
        match self.length(row, field, unit, name, Rounding::Up)? {
            length if length <= Length::ZERO => Err(format!("the {name} is {length}; it must be above 0")),
            length if length > Length::MAX_SIDE => {
                Err(format!("the {name} is {length}, past the limit of {}", Length::MAX_SIDE))
            }
            length => Ok(length),
        }
    }

    fn quantity(&mut self, row: &Row) -> Result<u32, String> {
        let column = self.list.column(Role::Quantity);
        let field = Field::of(row, column);
        if field.text.is_empty() {
            self.uncounted.extend(column.map(|_| row.line));
            return Ok(1);
        }
        let digits =
            field.text.trim_start_matches(['x', '×']).trim_end_matches(|letter: char| !letter.is_numeric());
        let suffix = &field.text[field.text.trim_end_matches(|letter: char| !letter.is_numeric()).len()..];
        let text = if !suffix.is_empty() && !digits.is_empty() && says(COUNTERS, suffix) || suffix.is_empty()
        {
            digits
        } else {
            field.text
        };
        let measure = self.measure(Field { text, ..field }, "quantity")?;
        let (count, one) =
            (measure.length_in(None, Rounding::Up).0.billionths(), Length::from(1).billionths());
        if measure.unit.is_some() || count <= 0 || count % one != 0 {
            return Err(format!("the quantity \"{}\" is not a whole number above 0", excerpt(field.text)));
        }
        let within_limit = u32::try_from(count / one).ok().filter(|&count| u64::from(count) <= MAX_PIECES);
        within_limit
            .ok_or_else(|| format!("the quantity {} is past the limit of {MAX_PIECES} pieces", count / one))
    }

    fn may_turn(&self, row: &Row) -> Result<bool, String> {
        let answer = |role, yes: &[&str], no: &[&str]| match self.list.cell(row, role) {
            "" | "-" => Ok(None),
            cell if yes.iter().any(|list| says(list, cell)) => Ok(Some(true)),
            cell if no.iter().any(|list| says(list, cell)) => Ok(Some(false)),
            cell => Err(format!(
                "\"{}\" in the column for \"{}\" is neither yes nor no",
                excerpt(cell),
                role.name()
            )),
        };
        // A row that is neither on nor off must not pass for one that is on.
        answer(Role::Enabled, &[YES], &[NO])?;
        answer(Role::Disabled, &[YES], &[NO])?;
        let turns = answer(Role::MayTurn, &[YES, TURNS], &[NO, STAYS])?;
        let has_grain = answer(Role::Grain, &[YES, STAYS, DIRECTIONS], &[NO, TURNS])?;
        Ok(turns != Some(false) && has_grain != Some(true))
    }

    fn report(self, instance: &mut Instance, options: &ReadOptions, survey: &mut Survey) {
        instance.unit = self.unit;
        if let Some(unit) = self.unit {
            if options.unit.is_none() && (self.has_bare_numbers || !self.converted.is_empty()) {
                survey.notice(
                    ReadOption::Unit,
                    format!(
                        "the job's unit is {unit}, the first that the list names; bare numbers are in it"
                    ),
                );
            }
            survey.notice_lines(ReadOption::Unit, &self.converted, &format!("converted to {unit}"));
        }
        survey.notice_lines(self.unit.map(|_| ReadOption::Unit), &self.rounded, ROUNDED);
        survey.notice_lines(None, &self.uncounted, "no quantity is given, so it is 1");
        if self.is_ambiguous {
            survey.need(ReadOption::Decimal);
        }
    }
}
