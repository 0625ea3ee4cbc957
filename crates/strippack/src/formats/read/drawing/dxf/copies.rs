//! How much an `INSERT` stands for.

use std::collections::BTreeMap;

use super::records::Record;
use super::tables::Tables;
use crate::formats::read::drawing::sketch::MOST_DEPTH;
use crate::model::Fault;

/// Its columns and rows, each with their spacing.
pub(super) fn array(insert: &Record) -> Result<[(usize, f64); 2], Fault> {
    let side = |count, spacing| {
        let (count, spacing) = (insert.number(count, 1.0)? as usize, insert.number(spacing, 0.0)?);
        Ok::<_, Fault>((if spacing == 0.0 { 1 } else { count.max(1) }, spacing))
    };
    Ok([side(70, 44)?, side(71, 45)?])
}

/// The elements in each block that was asked for, by the line at which the block starts.
#[derive(Default)]
pub(super) struct Sizes(BTreeMap<usize, usize>);

impl Sizes {
    /// The elements that it draws, copies included. A block adds none to itself.
    pub fn of(&mut self, insert: &Record, tables: &Tables, depth: usize) -> Result<usize, Fault> {
        let block = tables.block(insert.text(2).unwrap_or_default()).filter(|_| depth <= MOST_DEPTH);
        let Some((head, records)) = block else { return Ok(0) };
        if !self.0.contains_key(&head.line) {
            self.0.insert(head.line, 0);
            let mut size = 1 + records.iter().filter(|record| !record.continues()).count();
            for inner in records.iter().filter(|record| record.kind == "INSERT") {
                size = size.saturating_add(self.of(inner, tables, depth + 1)?);
            }
            self.0.insert(head.line, size);
        }
        let [(columns, _), (rows, _)] = array(insert)?;
        Ok(self.0[&head.line].saturating_mul(columns).saturating_mul(rows))
    }
}
