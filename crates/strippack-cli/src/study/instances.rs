//! The jobs of a file, or of all files in a folder.

use std::path::{Path, PathBuf};

use strippack::formats;
use strippack::model::{Fault, Instance, Refusal, printable};

use crate::files;

pub fn open(path: &Path) -> Result<Vec<Instance>, Refusal> {
    let paths = if path.is_dir() { list(path) } else { Ok(vec![path.to_owned()]) };
    let paths = paths.map_err(|error| Fault::new(format!("cannot read {}: {error}", files::name(path))))?;
    if paths.is_empty() {
        return Err(Fault::new(format!("the folder {} holds no files", files::name(path))).into());
    }
    paths.iter().map(|path| read(path)).collect()
}

/// Sorted, so that runs have the same numbers on every machine. Hidden files and inner folders are passed over.
fn list(folder: &Path) -> std::io::Result<Vec<PathBuf>> {
    let mut paths = Vec::new();
    for entry in std::fs::read_dir(folder)? {
        let entry = entry?;
        if entry.path().is_file() && !entry.file_name().as_encoded_bytes().starts_with(b".") {
            paths.push(entry.path());
        }
    }
    paths.sort();
    Ok(paths)
}

fn read(path: &Path) -> Result<Instance, Refusal> {
    let bytes = files::read(path).map_err(|error| Fault::new(format!("{error:#}")))?;
    let name = files::name(path);
    let reading = formats::read(&bytes, &path.file_name().unwrap_or_default().to_string_lossy()).map_err(
        |mut refusal| {
            refusal.faults.iter_mut().for_each(|fault| *fault = Fault::new(format!("{name}: {fault}")));
            refusal
        },
    )?;
    for notice in &reading.notices {
        crate::say(&format!("notice: {name}: {}", printable(notice)));
    }
    Ok(reading.instance)
}
