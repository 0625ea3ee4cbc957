//! The file of results. It grows a line at a time, so a kill costs only the runs that are under way.

use std::fs::{File, TryLockError};
use std::io::{Read, Seek, SeekFrom, Write};
use std::path::Path;

use anyhow::{Context, Result, anyhow, bail};
use strippack::study::{Plan, Record};

use crate::files;

pub struct Journal {
    file: File,
    name: String,
}

impl Journal {
    /// Also returns the results that the file holds. A file that holds anything else is left as it is.
    pub fn open(path: &Path, plan: &Plan) -> Result<(Self, Vec<Record>)> {
        let name = files::name(path);
        let opened = File::options().read(true).write(true).create(true).truncate(false).open(path);
        let mut file = opened.with_context(|| format!("cannot write {name}"))?;
        // Some clusters' file systems have no locks, which is no reason to stop.
        if let Err(TryLockError::WouldBlock) = file.try_lock() {
            bail!("another study is writing to {name}; give each its own --output");
        }
        let mut bytes = Vec::new();
        file.read_to_end(&mut bytes).with_context(|| format!("cannot read {name}"))?;
        let header = Plan::CSV_HEADER.as_bytes();
        if !bytes.starts_with(header.trim_ascii_end()) && !header.starts_with(&bytes) {
            bail!("{name} does not hold a study's results; choose another --output");
        }
        // A kill may have cut the last line short.
        let whole = bytes.iter().rposition(|&byte| byte == b'\n').map_or(0, |end| end + 1);
        let records = plan.read_csv(&bytes[..whole]).map_err(|refusal| {
            anyhow!(
                "{}\nChoose another --output, or remove the file to start afresh",
                files::refused(path, &refusal)
            )
        })?;
        let mut prepare = || {
            file.set_len(whole as u64)?;
            file.seek(SeekFrom::End(0))?;
            file.write_all(if whole == 0 { header } else { b"" })
        };
        prepare().with_context(|| format!("cannot write {name}"))?;
        Ok((Self { file, name }, records))
    }

    pub fn append(&mut self, plan: &Plan, record: &Record) -> Result<()> {
        let row = plan.csv_row(record).context("a result does not belong to its study, which is a bug")?;
        self.file.write_all(row.as_bytes()).with_context(|| format!("cannot write {}", self.name))
    }
}
