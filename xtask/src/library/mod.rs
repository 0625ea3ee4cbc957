//! Gathers the published instances. They are other people's data, so the repository holds none.

mod pieces;
mod sources;
#[cfg(test)]
mod tests;

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use serde_json::{Value, json};

use sources::Candidate;

pub const FOLDER: &str = "library";
pub const INDEX: &str = "index.json";
const LICENCES: &str = "LICENSE.txt";

/// Replaces `library` with the collections in `from`: folders, or git repositories at their `HEAD`. Without any,
/// with the published ones.
pub fn gather(from: &[PathBuf], library: &Path) -> Result<()> {
    let scratch = tempfile::tempdir_in(library.parent().context("the library needs a folder to be in")?)?;
    let origins: Vec<(&Path, Option<&str>)> = match from {
        [] => sources::PUBLISHED.map(|(address, commit)| (Path::new(address), Some(commit))).into(),
        _ => from.iter().map(|path| (&**path, sources::is_repository(path).then_some("HEAD"))).collect(),
    };
    let mut draft = Draft { folder: scratch.path().join("gathered"), ..Draft::default() };
    for (number, (origin, commit)) in origins.into_iter().enumerate() {
        let source = match commit {
            Some(commit) => sources::check_out(origin, commit, scratch.path().join(number.to_string()))?,
            None => origin.to_owned(),
        };
        draft.add(&source).with_context(|| format!("cannot gather {}", origin.display()))?;
    }
    draft.finish()?;
    if library.exists() {
        fs::rename(library, scratch.path().join("replaced"))?;
    }
    fs::rename(&draft.folder, library)?;
    let (collections, instances) = (draft.index.len(), draft.index.values().flatten().count());
    println!(
        "Gathered {instances} instances in {collections} collections. The next build of the site includes them."
    );
    Ok(())
}

/// A library that takes the old one's place only once it is whole.
#[derive(Default)]
struct Draft {
    folder: PathBuf,
    /// The files of each collection.
    index: BTreeMap<String, Vec<Value>>,
    licences: String,
}

impl Draft {
    fn add(&mut self, source: &Path) -> Result<()> {
        let mut collections = Vec::new();
        for candidate in sources::candidates(source)? {
            if self.copy(&candidate)? && !collections.contains(&candidate.collection) {
                collections.push(candidate.collection);
            }
        }
        ensure!(!collections.is_empty(), "it holds no packR CSV, jagua-rs JSON or ESICUP XML files");
        if let Some(text) = ["LICENSE", "LICENSE.md"].iter().find_map(|name| fs::read(source.join(name)).ok())
        {
            self.licences +=
                &format!("For {}:\n\n{}\n", collections.join(", "), String::from_utf8_lossy(&text));
        }
        Ok(())
    }

    /// Returns whether the file holds an instance.
    fn copy(&mut self, Candidate { collection, name, path }: &Candidate) -> Result<bool> {
        let Some(count) = pieces::counter(name) else { return Ok(false) };
        let bytes = fs::read(path).with_context(|| format!("cannot read {}", path.display()))?;
        let Some(pieces) = count(String::from_utf8_lossy(&bytes).trim_start_matches('\u{FEFF}')) else {
            eprintln!("Left out {collection}/{name}, which holds no instance.");
            return Ok(false);
        };
        let folder = self.folder.join(collection);
        ensure!(!folder.join(name).exists(), "another source has {collection}/{name} too");
        fs::create_dir_all(&folder)?;
        fs::write(folder.join(name), bytes)?;
        self.index.entry(collection.clone()).or_default().push(json!({ "name": name, "pieces": pieces }));
        Ok(true)
    }

    fn finish(&self) -> Result<()> {
        let mut index: Vec<_> = self.index.iter().collect();
        index.sort_by(|a, b| natord::compare_ignore_case(a.0, b.0));
        let index: Vec<Value> =
            index.iter().map(|(folder, files)| json!({ "folder": folder, "files": files })).collect();
        if !self.licences.is_empty() {
            fs::write(self.folder.join(LICENCES), &self.licences)?;
        }
        Ok(fs::write(self.folder.join(INDEX), serde_json::to_vec(&index)?)?)
    }
}
