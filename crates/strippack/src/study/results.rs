//! A study's results as tidy CSV: a row for each run, and a column for each variable.

use std::collections::BTreeMap;

use serde::Deserialize;

use super::plan::Position;
use super::{Measure, Plan, Record};
use crate::formats::inert;
use crate::model::{Fault, Length, Refusal};
use crate::run::Stop;

impl Plan {
    /// The first line of a file of results.
    pub const CSV_HEADER: &str = "run,collection,instance,pieces,aspect_variation,configuration,algorithm,settings,\
        arrival,seed,height,shelf_height,lower_bound,gap_percent,steps,evaluations,seconds,stop,fingerprint\n";

    /// The line for one result, or `None` if it is not one of this plan's.
    pub fn csv_row(&self, record: &Record) -> Option<String> {
        let Position { case, arrival, seed, entry } =
            self.owns(record).then(|| self.position(record.trial))?;
        let (case, entry) = (&self.cases[case], &self.entries[entry]);
        let settings: Vec<String> =
            entry.config.settings.iter().map(|(key, value)| format!("{key}={value}")).collect();
        let cells = [
            record.trial.to_string(),
            inert(&case.collection),
            inert(&case.instance.name),
            case.instance.piece_count().to_string(),
            format!("{:.6}", case.variation),
            inert(&entry.label),
            entry.config.algorithm.clone(),
            settings.join(" "),
            self.arrivals.get(arrival).cloned().unwrap_or_default(),
            (seed + 1).to_string(),
            record.height.to_string(),
            record.shelf_height.map(|height| height.to_string()).unwrap_or_default(),
            case.bound.to_string(),
            format!("{:.6}", 100.0 * (record.height - case.bound).to_f64() / case.bound.to_f64()),
            record.steps.to_string(),
            record.evaluations.to_string(),
            record.seconds.to_string(),
            serde_json::to_value(record.stop).ok()?.as_str()?.to_owned(),
            // The letter keeps a spreadsheet from taking it for a number.
            format!("f{:08x}", record.fingerprint),
        ];
        let mut writer = csv::Writer::from_writer(Vec::new());
        writer.write_record(cells).ok()?;
        String::from_utf8(writer.into_inner().ok()?).ok()
    }

    /// A whole file of results, in the order of the runs.
    pub fn csv(&self, records: &[Record]) -> String {
        let sorted: BTreeMap<u32, &Record> = records.iter().map(|record| (record.trial, record)).collect();
        Self::CSV_HEADER.to_owned()
            + &sorted.values().filter_map(|record| self.csv_row(record)).collect::<String>()
    }

    /// Reads results back, in the order of the runs. Files may have been joined: further headers are skipped,
    /// and of two results for one run the first is kept. A result of another study is refused.
    pub fn read_csv(&self, bytes: &[u8]) -> Result<Vec<Record>, Refusal> {
        let mut reader = csv::Reader::from_reader(bytes);
        let unreadable = |error: csv::Error| Fault::new(format!("these are not a study's results: {error}"));
        let header = reader.headers().map_err(unreadable)?.clone();
        if !header.is_empty() && !header.iter().any(|name| name == "fingerprint") {
            return Err(
                Fault::new("these are not a study's results: no column is called \"fingerprint\"").into()
            );
        }
        let mut records = BTreeMap::new();
        for cells in reader.records() {
            let cells = cells.map_err(unreadable)?;
            if cells == header {
                continue;
            }
            let line = cells.position().map_or(0, |at| at.line() as usize);
            let row: Row = cells.deserialize(Some(&header)).map_err(unreadable)?;
            let Row { run, height, shelf_height, steps, evaluations, seconds, stop, fingerprint } = row;
            let fingerprint =
                fingerprint.strip_prefix('f').and_then(|digits| u32::from_str_radix(digits, 16).ok());
            let record = fingerprint.map(|fingerprint| Record {
                trial: run,
                fingerprint,
                height,
                shelf_height,
                steps,
                evaluations,
                seconds,
                stop,
            });
            let cause =
                "this result is of another study, or of this one before its instances or settings changed";
            records.entry(run).or_insert(
                record.filter(|record| self.owns(record)).ok_or_else(|| Fault::on_line(line, cause))?,
            );
        }
        Ok(records.into_values().collect())
    }
}

/// The columns that the plan does not know itself.
#[derive(Deserialize)]
struct Row {
    run: u32,
    height: Length,
    shelf_height: Option<Length>,
    steps: u64,
    evaluations: u64,
    seconds: f64,
    stop: Stop,
    fingerprint: String,
}

impl Measure {
    /// The height that it measures.
    pub(super) fn height_of(self, record: &Record) -> Length {
        match self {
            Self::Gap | Self::Height => record.height,
            Self::ShelfHeight => record.shelf_height.unwrap_or(record.height),
        }
    }
}
