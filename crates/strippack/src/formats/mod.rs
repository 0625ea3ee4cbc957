//! Bytes in, text out: one file for each format. Nothing here touches a file system.

pub mod layout_json;
mod packr;
mod text;

use serde::{Deserialize, Serialize};

use crate::model::{Fault, Instance, Problem, Refusal};

/// The largest file that is read.
pub const MAX_FILE_BYTES: usize = 50_000_000;

/// What a file holds.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Reading {
    /// The job, not yet checked against its rules.
    pub instance: Instance,
    /// What the person should know about how the file was read.
    pub notices: Vec<String>,
    /// For each item, its line in the file.
    lines: Vec<usize>,
}

impl Reading {
    /// Checks the job. A fault of an item names the line that it came from.
    pub fn into_problem(self) -> Result<Problem, Refusal> {
        Problem::new(self.instance).map_err(|mut refusal| {
            for fault in &mut refusal.faults {
                fault.line = fault.item.and_then(|item| self.lines.get(item).copied());
            }
            refusal
        })
    }
}

/// Reads a job. `file_name` only names it.
pub fn read(bytes: &[u8], file_name: &str) -> Result<Reading, Refusal> {
    check_size(bytes.len() as u64)?;
    let mut reading = packr::read(&text::decode(bytes))?;
    reading.instance.name = file_name.rsplit_once('.').map_or(file_name, |(stem, _)| stem).to_owned();
    Ok(reading)
}

/// Refuses a file past [`MAX_FILE_BYTES`], so that a front end need not load it first.
pub fn check_size(bytes: u64) -> Result<(), Refusal> {
    if bytes <= MAX_FILE_BYTES as u64 {
        return Ok(());
    }
    Err(Fault::new(format!("the file is past the limit of {} MB", MAX_FILE_BYTES / 1_000_000)).into())
}
