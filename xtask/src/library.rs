//! Gathers the published instances. They are other people's data, so the repository holds none.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};
use serde_json::{Value, json};

use crate::shell::{Execute, command};

pub const FOLDER: &str = "library";
pub const INDEX: &str = "index.json";
const PACKR: &str = "https://github.com/ahwallace/2d-strip-packing-dss";
const PACKR_COMMIT: &str = "4dbfdf2b99592d465647295a2762bac79806c8c6";
const PACKR_COLLECTIONS: &str = "app/shiny/benchmark_instances";

/// Replaces `library` with the collections in `from`: a folder, a git repository at its `HEAD`, or else packR's.
pub fn gather(from: Option<&Path>, library: &Path) -> Result<()> {
    let scratch = tempfile::tempdir_in(library.parent().context("the library needs a folder to be in")?)?;
    let checkout = scratch.path().join("checkout");
    let source = match from {
        None => check_out(Path::new(PACKR), PACKR_COMMIT, checkout)?,
        Some(from) if is_repository(from) => check_out(from, "HEAD", checkout)?,
        Some(from) => from.to_owned(),
    };
    let nested = source.join(PACKR_COLLECTIONS);
    let gathered = scratch.path().join("gathered");
    let (collections, instances) =
        copy_collections(if nested.is_dir() { &nested } else { &source }, &gathered)?;
    if let Some(licence) =
        ["LICENSE", "LICENSE.md"].iter().map(|name| source.join(name)).find(|path| path.is_file())
    {
        fs::copy(licence, gathered.join("LICENSE.txt"))?;
    }
    if library.exists() {
        fs::rename(library, scratch.path().join("replaced"))?;
    }
    fs::rename(gathered, library)?;
    println!(
        "Gathered {instances} instances in {collections} collections. The next build of the site includes them."
    );
    Ok(())
}

fn is_repository(folder: &Path) -> bool {
    folder.join(".git").exists() || (folder.join("HEAD").is_file() && folder.join("objects").is_dir())
}

fn git(folder: &Path, words: &str) -> Command {
    let mut git = command("git -C");
    git.arg(folder).args(words.split(' '));
    git
}

fn check_out(repository: &Path, commit: &str, folder: PathBuf) -> Result<PathBuf> {
    fs::create_dir(&folder)?;
    git(&folder, "init --quiet").execute()?;
    let fetched = git(&folder, "fetch --quiet --depth 1 --").arg(repository).arg(commit).execute();
    fetched.context("cannot fetch the collections; if you have a copy, name its folder with --from")?;
    git(&folder, "-c core.autocrlf=false checkout --quiet FETCH_HEAD").execute()?;
    Ok(folder)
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

/// Each folder of CSV files is a collection. Returns how many collections and instances there are.
fn copy_collections(source: &Path, target: &Path) -> Result<(usize, usize)> {
    let (mut index, mut instances) = (Vec::new(), 0);
    for (folder, path) in entries(source)?.into_iter().filter(|(_, path)| path.is_dir()) {
        let mut files: Vec<Value> = Vec::new();
        for (name, path) in
            entries(&path)?.into_iter().filter(|(name, _)| name.to_lowercase().ends_with(".csv"))
        {
            let bytes = fs::read(path)?;
            let rows =
                bytes.split(|&byte| byte == b'\n').filter(|line| line.iter().any(u8::is_ascii_digit)).count();
            fs::create_dir_all(target.join(&folder))?;
            fs::write(target.join(&folder).join(&name), bytes)?;
            files.push(json!({ "name": name, "pieces": rows.saturating_sub(1) }));
        }
        if !files.is_empty() {
            instances += files.len();
            index.push(json!({ "folder": folder, "files": files }));
        }
    }
    ensure!(instances > 0, "{} holds no folder of CSV files", source.display());
    fs::write(target.join(INDEX), serde_json::to_vec(&index)?)?;
    Ok((index.len(), instances))
}

#[cfg(test)]
mod tests {
    use super::*;

    const JOB: &str = "10,-999,\r\n1,6,7\r\n2,4,10\r\n";

    fn write_collection(folder: &Path) {
        fs::create_dir_all(folder).unwrap();
        for name in ["a10.csv", "a9.csv", "notes.txt"] {
            fs::write(folder.join(name), JOB).unwrap();
        }
    }

    fn assert_gathered(library: &Path) {
        let index: Value = serde_json::from_slice(&fs::read(library.join(INDEX)).unwrap()).unwrap();
        let files = json!([{ "name": "a9.csv", "pieces": 2 }, { "name": "a10.csv", "pieces": 2 }]);
        assert_eq!(index, json!([{ "folder": "Set", "files": files }]));
        assert_eq!(fs::read_to_string(library.join("Set/a9.csv")).unwrap(), JOB);
    }

    #[test]
    fn a_folder_is_gathered_and_a_bad_one_leaves_the_library_alone() {
        let scratch = tempfile::tempdir().unwrap();
        let (source, library) = (scratch.path().join("source"), scratch.path().join("library"));
        write_collection(&source.join("Set"));
        gather(Some(&source), &library).unwrap();
        let refusal = gather(Some(&source.join("Set")), &library).unwrap_err();
        assert!(refusal.to_string().contains("no folder of CSV files"));
        assert_gathered(&library);
    }

    #[test]
    fn a_repository_gives_what_is_committed() {
        let scratch = tempfile::tempdir().unwrap();
        let (source, library) = (scratch.path().join("source"), scratch.path().join("library"));
        write_collection(&source.join(PACKR_COLLECTIONS).join("Set"));
        let commit =
            "-c user.name=test -c user.email=test@example.invalid -c commit.gpgsign=false commit -qm test";
        for words in ["init -q", "-c core.autocrlf=false add .", commit] {
            git(&source, words).execute().unwrap();
        }
        write_collection(&source.join(PACKR_COLLECTIONS).join("Uncommitted"));
        write_collection(&library.join("Outdated"));
        gather(Some(&source), &library).unwrap();
        assert_gathered(&library);
        assert!(!library.join("Outdated").exists());
    }
}
