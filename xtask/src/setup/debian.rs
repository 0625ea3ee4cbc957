//! Debian's packages. Installing them needs root or `sudo`.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};

use super::compiler::{builds_wasm, forget_rustup};
use super::{Machine, WASM};
use crate::shell::Execute;

const PACKAGES: &str = "rustc-web cargo-web rust-web-src rust-web-clippy lld-22";
const PROGRAMS: [&str; 5] = ["rustc", "cargo", "cargo-clippy", "clippy-driver", "rustdoc"];
const LINKER: &str = "/usr/bin/lld-22";
const EMPTY_CRATE: &str =
    "[package]\nname = \"empty\"\nedition = \"2024\"\n[profile.release]\npanic = \"abort\"\n[workspace]\n";

pub fn install_packages(machine: &Machine, packages: &str) -> Result<()> {
    ensure!(machine.find("apt-get").is_some(), "there is no apt-get");
    if machine.command("dpkg -s")?.args(packages.split(' ')).printed().is_some() {
        return Ok(());
    }
    as_root(machine, "apt-get update -o Acquire::http::Timeout=15 -o Acquire::Retries=1")?.execute()?;
    as_root(machine, "env DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends")?
        // A new machine is often still busy with its own updates.
        .args(["-o", "DPkg::Lock::Timeout=600"])
        .args(packages.split(' '))
        .execute()
}

fn as_root(machine: &Machine, words: &str) -> Result<Command> {
    let is_root = machine.command("id -u")?.printed().as_deref() == Some("0");
    if is_root { machine.command(words) } else { machine.command(&format!("sudo {words}")) }
}

/// Leaves the compiler's programs in `folder/bin`.
///
/// Debian ships a current compiler and its library's source, but no library built for Wasm.
pub fn install_rust(machine: &Machine, folder: &Path) -> Result<()> {
    install_packages(machine, PACKAGES)?;
    let bin = folder.join("bin");
    fs::create_dir_all(&bin)?;
    let programs = PROGRAMS.map(|program| format!("/usr/bin/{program}"));
    machine.command("ln -sf")?.args(programs).arg(&bin).execute()?;
    let rustc = bin.join("rustc");
    if builds_wasm(&rustc).is_ok() {
        return Ok(());
    }

    let library_folder = |target: &str| {
        let folder = Command::new(&rustc).args(["--print", "target-libdir", "--target", target]).printed();
        folder.map(PathBuf::from).context("Debian's rustc does not run")
    };
    let host_bin = library_folder(&machine.host)?.with_file_name("bin");
    as_root(machine, "mkdir -p")?.arg(&host_bin).execute()?;
    as_root(machine, "ln -sf")?.arg(LINKER).arg(host_bin.join("rust-lld")).execute()?;

    // Moved into place in one step, so that an interrupted copy never passes for a library.
    let library = library_folder(WASM)?;
    let staging = library.with_extension("new");
    let files = build_library(folder, &bin)?;
    as_root(machine, "mkdir -p")?.arg(&staging).execute()?;
    ensure!(as_root(machine, "cp")?.args(files).arg(&staging).status()?.success(), "cannot copy the library");
    as_root(machine, "mv -T")?.arg(staging).arg(library).execute()
}

fn build_library(folder: &Path, bin: &Path) -> Result<Vec<PathBuf>> {
    eprintln!("Building Rust's standard library for Wasm. This takes a minute, once.");
    let project = folder.join("std");
    fs::create_dir_all(project.join("src"))?;
    fs::write(project.join("Cargo.toml"), EMPTY_CRATE)?;
    fs::write(project.join("src/lib.rs"), "")?;
    forget_rustup(&mut Command::new(bin.join("cargo")))
        .args([
            "build",
            "--release",
            "-Zbuild-std=std,panic_abort",
            "--target",
            WASM,
            "--target-dir",
            "target",
        ])
        .current_dir(&project)
        .env("RUSTC", bin.join("rustc"))
        .env("RUSTC_BOOTSTRAP", "1")
        .env("RUSTFLAGS", "-Cembed-bitcode=yes -Zforce-unstable-if-unmarked")
        .execute()?;
    let mut files = Vec::new();
    for entry in project.join("target").join(WASM).join("release/deps").read_dir()? {
        let path = entry?.path();
        let is_library =
            path.extension().is_some_and(|extension| extension == "rlib" || extension == "rmeta");
        if is_library && !path.file_name().unwrap_or_default().to_string_lossy().starts_with("libempty-") {
            files.push(path);
        }
    }
    Ok(files)
}
