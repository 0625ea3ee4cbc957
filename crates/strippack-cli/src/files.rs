//! Reading and writing files, with errors that name them.

use std::fs::File;
use std::io::{Read, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, anyhow};
use strippack::formats::MAX_FILE_BYTES;
use strippack::model::{Refusal, printable};

pub fn name(path: &Path) -> String {
    if path == "-" { "standard input".to_owned() } else { printable(&path.to_string_lossy()) }
}

pub fn job_name(paths: &[PathBuf]) -> String {
    if let [path] = paths { name(path) } else { "the job".to_owned() }
}

/// Reads a file, or standard input for `-`. Stops just past the size limit, which the reader then reports.
pub fn read(path: &Path) -> Result<Vec<u8>> {
    let read = || {
        let source: Box<dyn Read> =
            if path == "-" { Box::new(std::io::stdin()) } else { Box::new(File::open(path)?) };
        let mut bytes = Vec::new();
        source.take(MAX_FILE_BYTES as u64 + 1).read_to_end(&mut bytes).map(|_| bytes)
    };
    read().with_context(|| format!("cannot read {}", name(path)))
}

/// Says which file a refusal is about.
pub fn refused(path: &Path, refusal: &Refusal) -> anyhow::Error {
    job_refused(&[path.to_owned()], refusal)
}

/// The faults of several files name their own.
pub fn job_refused(paths: &[PathBuf], refusal: &Refusal) -> anyhow::Error {
    match refusal.faults.as_slice() {
        [fault] if paths.len() > 1 => anyhow!("{fault}"),
        [fault] => anyhow!("{}: {fault}", job_name(paths)),
        faults => anyhow!("{} has {} faults:\n{refusal}", job_name(paths), faults.len()),
    }
}

pub fn folder(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

/// Replaces a file whole or not at all. It keeps its permissions, and a link keeps pointing to it.
pub fn write(path: &Path, bytes: &[u8]) -> Result<()> {
    let write = || {
        let target = path.canonicalize().unwrap_or_else(|_| path.to_owned());
        let mut draft = tempfile::Builder::new().make_in(folder(&target), |draft| File::create_new(draft))?;
        if let Ok(old) = target.metadata() {
            draft.as_file().set_permissions(old.permissions())?;
        }
        draft.write_all(bytes)?;
        draft.as_file().sync_all()?;
        draft.persist(&target).map_err(|failure| failure.error)
    };
    write().map(drop).with_context(|| format!("cannot write {}", name(path)))
}
