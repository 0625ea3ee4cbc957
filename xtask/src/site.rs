//! Builds the static site.

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

use anyhow::{Result, ensure};
use sha2::{Digest, Sha256};

use crate::setup::{Tools, WASM, programs};
use crate::shell::{Execute, command, side_by_side};
use crate::{library, licences, split};

pub const FOLDER: &str = "dist";
const SERVICE_WORKER: &str = "service-worker.js";
const EMPTY_RELEASE: &str = "{ id: \"\", files: {} }";

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Finish {
    Draft,
    Release,
}

pub fn build(tools: &Tools, finish: Finish) -> Result<()> {
    let mut cargo = tools.command(&format!("cargo build --target {WASM} --bins"))?;
    // `--offline` keeps Trunk from downloading tools of its own choice, but also Cargo from fetching crates.
    let mut trunk = String::from("trunk build --skip-version-check --offline");
    tools.command("cargo fetch")?.execute()?;
    if finish == Finish::Release {
        cargo.args(["--profile", "site", "--features", "split"]);
        trunk += " --release --cargo-profile site --features split";
    }
    // Trunk would compile the page and the worker one after the other, and only once it is installed itself.
    let (tools, ()) =
        side_by_side(|| tools.with(&[programs::trunk(), programs::wasm_bindgen()?]), || cargo.execute())?;
    // Trunk refuses the usual `NO_COLOR=1`.
    tools.command(&trunk)?.env_remove("NO_COLOR").execute()?;
    if finish == Finish::Release {
        split::run(&tools, Path::new(FOLDER))?;
    }
    command("node xtask/opening-layout.js").arg(FOLDER).execute()?;
    add_library(Path::new(FOLDER))?;
    add_licences(Path::new(FOLDER))?;
    write_release(Path::new(FOLDER))
}

/// The page always finds an index, be it empty.
fn add_library(site: &Path) -> Result<()> {
    if !Path::new(library::FOLDER).join(library::INDEX).is_file() {
        eprintln!(
            "The site has no published instances. `cargo xtask library` fetches them for the next build."
        );
        fs::create_dir_all(site.join(library::FOLDER))?;
        return Ok(fs::write(site.join(library::FOLDER).join(library::INDEX), "[]")?);
    }
    for entry in walkdir::WalkDir::new(library::FOLDER) {
        let entry = entry?;
        let target = site.join(entry.path());
        if entry.file_type().is_dir() {
            fs::create_dir_all(target)?
        } else {
            fs::copy(entry.path(), target).map(drop)?
        }
    }
    Ok(())
}

fn add_licences(site: &Path) -> Result<()> {
    let (own, others) = (fs::read_to_string("LICENSE")?, licences::notices("strippack-web", WASM)?);
    let between = "It is built with Rust's standard library (MIT OR Apache-2.0) and the crates below.";
    // Without a byte-order mark, browsers guess the encoding of a plain text.
    Ok(fs::write(site.join("licences.txt"), format!("\u{FEFF}Strip Packer\n\n{own}\n{between}\n{others}"))?)
}

/// Tells the service worker every file of the site and its hash, so that it caches one release whole.
fn write_release(site: &Path) -> Result<()> {
    let mut files = BTreeMap::new();
    for entry in walkdir::WalkDir::new(site) {
        let entry = entry?;
        let name = entry.path().strip_prefix(site)?.to_string_lossy().replace('\\', "/");
        if entry.file_type().is_file() && name != SERVICE_WORKER {
            files.insert(name, format!("{:x}", Sha256::digest(fs::read(entry.path())?)));
        }
    }
    let source = fs::read_to_string(site.join(SERVICE_WORKER))?;
    ensure!(source.contains(EMPTY_RELEASE), "{SERVICE_WORKER} has no place for the list of files");
    let id = format!(
        "{:x}",
        Sha256::new_with_prefix(&source).chain_update(serde_json::to_vec(&files)?).finalize()
    );
    let release = serde_json::json!({ "id": id[..16], "files": files });
    Ok(fs::write(site.join(SERVICE_WORKER), source.replace(EMPTY_RELEASE, &release.to_string()))?)
}
