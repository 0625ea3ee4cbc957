//! A compiler for Wasm from Debian's packages, for machines on which rustup cannot download.
//!
//! Debian ships a current compiler and its library's source, but no library built for Wasm.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};

use super::{WASM, has_wasm_library, wasm_library_folder};
use crate::shell::{Execute, command};

const PACKAGES: &str = "rustc-web cargo-web rust-web-src rust-web-clippy lld-22";
const PROGRAMS: [&str; 5] = ["rustc", "cargo", "cargo-clippy", "clippy-driver", "rustdoc"];
const LINKER: &str = "/usr/bin/lld-22";
const EMPTY_CRATE: &str =
    "[package]\nname = \"empty\"\nedition = \"2024\"\n[profile.release]\npanic = \"abort\"\n[workspace]\n";

pub fn is_ready(folder: &Path) -> bool {
    has_wasm_library(&folder.join("bin/rustc"))
}

/// Cargo hands its own toolchain down to the programs that it runs.
pub fn forget_rustup(command: &mut Command) -> &mut Command {
    command.env_remove("CARGO").env_remove("RUSTC").env_remove("RUSTDOC").env_remove("RUSTUP_TOOLCHAIN")
}

pub fn install_packages(packages: &str) -> Result<()> {
    if command("dpkg -s").args(packages.split(' ')).printed().is_some() {
        return Ok(());
    }
    ensure!(
        which::which("apt-get").is_ok(),
        "this needs Debian's packages ({packages}), but there is no apt-get"
    );
    eprintln!("Installing Debian's packages {packages}.");
    as_root("apt-get update").execute()?;
    as_root("env DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends")
        // A new machine is often still busy with its own updates.
        .args(["-o", "DPkg::Lock::Timeout=600"])
        .args(packages.split(' '))
        .execute()
}

fn as_root(words: &str) -> Command {
    let is_root = command("id -u").printed().as_deref() == Some("0");
    if is_root { command(words) } else { command(&format!("sudo {words}")) }
}

/// Leaves the compiler's programs in `folder/bin`.
pub fn install_rust(folder: &Path) -> Result<()> {
    if is_ready(folder) {
        return Ok(());
    }
    install_packages(PACKAGES).context(format!("no Wasm target; try `rustup target add {WASM}`"))?;
    let bin = folder.join("bin");
    fs::create_dir_all(&bin)?;
    command("ln -sf").args(PROGRAMS.map(|program| format!("/usr/bin/{program}"))).arg(&bin).execute()?;
    let rustc = bin.join("rustc");
    if has_wasm_library(&rustc) {
        return Ok(());
    }

    let host_library =
        Command::new(&rustc).args(["--print", "target-libdir"]).printed().context("rustc does not run")?;
    let host_bin = Path::new(&host_library).with_file_name("bin");
    as_root("mkdir -p").arg(&host_bin).execute()?;
    as_root("ln -sf").arg(LINKER).arg(host_bin.join("rust-lld")).execute()?;

    // Moved into place in one step, so that an interrupted copy never passes for a library.
    let library = wasm_library_folder(&rustc).context("rustc does not know the Wasm target")?;
    let staging = library.with_extension("new");
    let files = build_library(folder, &bin)?;
    as_root("mkdir -p").arg(&staging).execute()?;
    ensure!(as_root("cp").args(files).arg(&staging).status()?.success(), "cannot copy the library");
    as_root("mv -T").arg(staging).arg(library).execute()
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
