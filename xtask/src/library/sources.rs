//! Where the collections come from, and which files of a source make which collection.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result};

use crate::shell::{Execute, command};

/// Each repository with its commit.
pub const PUBLISHED: [(&str, &str); 2] = [
    ("https://github.com/ahwallace/2d-strip-packing-dss", "4dbfdf2b99592d465647295a2762bac79806c8c6"),
    ("https://github.com/JeroenGar/sparrow", "a4bfbbe0bf864a7eaf136f9d06456155b1163195"),
];
pub const PACKR_COLLECTIONS: &str = "app/shiny/benchmark_instances";
pub const SPARROW_INSTANCES: &str = "data/input";

/// A file that may hold an instance.
pub struct Candidate {
    pub collection: String,
    pub name: String,
    pub path: PathBuf,
}

pub fn is_repository(folder: &Path) -> bool {
    folder.join(".git").exists() || (folder.join("HEAD").is_file() && folder.join("objects").is_dir())
}

pub fn git(folder: &Path, words: &str) -> Command {
    let mut git = command("git -C");
    git.arg(folder).args(words.split(' '));
    git
}

pub fn check_out(repository: &Path, commit: &str, folder: PathBuf) -> Result<PathBuf> {
    fs::create_dir(&folder)?;
    git(&folder, "init --quiet").execute()?;
    let fetched = git(&folder, "fetch --quiet --depth 1 --").arg(repository).arg(commit).execute();
    fetched.context("cannot fetch the collections; if you have a copy, name its folder with --from")?;
    git(&folder, "-c core.autocrlf=false checkout --quiet FETCH_HEAD").execute()?;
    Ok(folder)
}

/// Each folder in the source is a collection. A source without folders is one itself.
pub fn candidates(source: &Path) -> Result<Vec<Candidate>> {
    let (packr, sparrow) = (source.join(PACKR_COLLECTIONS), source.join(SPARROW_INSTANCES));
    if sparrow.is_dir() {
        // sparrow keeps the instances of its own paper among the older ones.
        return files(&sparrow, |name| if name.starts_with("gardeyn") { "Gardeyn" } else { "ESICUP" });
    }
    let mut folders = entries(if packr.is_dir() { &packr } else { source })?;
    folders.retain(|(_, path)| path.is_dir());
    if folders.is_empty() {
        let name = source.canonicalize()?.file_name().unwrap_or_default().to_string_lossy().into_owned();
        folders.push((name, source.to_owned()));
    }
    let all: Result<Vec<_>> = folders.iter().map(|(name, folder)| files(folder, |_| name)).collect();
    Ok(all?.into_iter().flatten().collect())
}

fn files<'a>(folder: &Path, collection: impl Fn(&str) -> &'a str) -> Result<Vec<Candidate>> {
    let files = entries(folder)?.into_iter().filter(|(_, path)| path.is_file());
    Ok(files.map(|(name, path)| Candidate { collection: collection(&name).to_owned(), name, path }).collect())
}

/// In natural order, so that 10 follows 9.
fn entries(folder: &Path) -> Result<Vec<(String, PathBuf)>> {
    let mut entries = Vec::new();
    for entry in folder.read_dir().with_context(|| format!("cannot read {}", folder.display()))? {
        let entry = entry?;
        entries.push((entry.file_name().to_string_lossy().into_owned(), entry.path()));
    }
    entries.retain(|(name, _)| !name.starts_with('.'));
    entries.sort_by(|a, b| natord::compare_ignore_case(&a.0, &b.0));
    Ok(entries)
}
