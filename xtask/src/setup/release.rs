//! A program from its makers' release on GitHub, checked against the checksum that they publish beside it.
//!
//! `curl` and `tar` come with Linux, macOS and Windows. Libraries in their place would have to be compiled
//! before any task could start.

use std::fs;
use std::path::Path;

use anyhow::{Context, Result, ensure};
use sha2::{Digest, Sha256};

use super::Machine;
use crate::shell::Execute;

/// Two files of a release, as paths on the site.
pub struct Release {
    pub archive: String,
    pub checksum: String,
}

/// Leaves the archive's file `program` in `folder/bin`.
pub fn install(machine: &Machine, release: &Release, program: &str, folder: &Path) -> Result<()> {
    machine.may_leave_registries()?;
    // In the cache, so that the program can be moved into place in one step.
    let scratch = tempfile::tempdir_in(&machine.cache)?;
    let checksum = download(machine, &release.checksum, &scratch.path().join("checksum"))?;
    let archive = download(machine, &release.archive, &scratch.path().join("archive"))?;

    // Some makers follow the checksum with the file's name.
    let checksum = String::from_utf8_lossy(&checksum);
    let published = checksum.split_whitespace().next().unwrap_or_default();
    let actual = format!("{:x}", Sha256::digest(archive));
    ensure!(actual.eq_ignore_ascii_case(published), "the download does not match its published checksum");

    machine.command("tar -xf archive")?.current_dir(&scratch).quietly()?;
    let mut unpacked = walkdir::WalkDir::new(&scratch).into_iter().flatten();
    let found = unpacked.find(|entry| entry.file_type().is_file() && entry.file_name() == program);
    let found = found.with_context(|| format!("the archive holds no {program}"))?;
    fs::create_dir_all(folder.join("bin"))?;
    Ok(fs::rename(found.path(), folder.join("bin").join(program))?)
}

fn download(machine: &Machine, path: &str, file: &Path) -> Result<Vec<u8>> {
    let seconds = machine.patience.as_secs().max(1);
    let limits = format!("--connect-timeout {seconds} --speed-limit 1 --speed-time {seconds}");
    machine
        .command(&format!("curl --fail --silent --show-error --location {limits} --output"))?
        .arg(file)
        .arg(format!("{}/{path}", machine.github))
        .quietly()?;
    Ok(fs::read(file)?)
}
