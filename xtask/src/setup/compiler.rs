//! A Rust compiler that builds for Wasm.

use std::env::consts::EXE_SUFFIX;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};

use super::ways::{Way, first_that_works};
use super::{Machine, WASM, conda, debian};
use crate::shell::Execute;

/// The oldest supported release of which conda-forge has the library for Wasm.
const CONDA_RUST: &str = "1.96.0";
const DEBIAN_FOLDER: &str = "debian-rust";

/// The folder of the compiler's programs, unless it is the compiler on `PATH`.
pub fn install(machine: &Machine) -> Result<Option<PathBuf>> {
    let _lock = machine.lock("rust")?;
    let conda_folder = format!("conda-rust-{CONDA_RUST}");
    let on_path = || {
        builds_wasm(&machine.find("rustc").context("there is no rustc")?)?;
        Ok(None)
    };
    let cached = |name: &str| {
        let bin = machine.cache.join(name).join("bin");
        builds_wasm(&bin.join(format!("rustc{EXE_SUFFIX}")))?;
        Ok(Some(bin))
    };
    let ways = vec![
        Way::look("PATH", on_path),
        Way::look("the cache", || cached(&conda_folder).or_else(|_| cached(DEBIAN_FOLDER))),
        Way::install("rustup", || {
            add_target_with_rustup(machine)?;
            on_path()
        }),
        Way::install("conda-forge", || {
            let names = ["rust".into(), format!("rust-std-{WASM}"), format!("rust-std-{}", machine.host)];
            let packages = names.map(|name| format!("{name}={CONDA_RUST}"));
            conda::install(machine, &machine.cleared(&conda_folder)?, &packages)?;
            cached(&conda_folder)
        }),
        Way::install("Debian", || {
            debian::install_rust(machine, &machine.cleared(DEBIAN_FOLDER)?)?;
            cached(DEBIAN_FOLDER)
        }),
    ];
    first_that_works("Rust for Wasm", &format!("Put a rustc that has the target {WASM} on PATH."), ways)
}

/// Compiles and links an empty library, which an installation that was cut short cannot do.
pub fn builds_wasm(rustc: &Path) -> Result<()> {
    ensure!(rustc.is_file(), "not there");
    let scratch = tempfile::tempdir()?;
    Command::new(rustc)
        .args(["-", "--crate-type", "cdylib", "--target", WASM, "--out-dir"])
        .arg(scratch.path())
        .quietly()
}

fn add_target_with_rustup(machine: &Machine) -> Result<()> {
    machine.may_leave_registries()?;
    let home = machine.command("rustup show home")?.printed().context("rustup does not run")?;
    let downloads = Path::new(&home).join("downloads");
    machine.command("rustup target add")?.arg(WASM).download_into(&downloads, machine.patience)
}

/// Cargo hands its own toolchain down to the programs that it runs.
pub fn forget_rustup(command: &mut Command) -> &mut Command {
    command.env_remove("CARGO").env_remove("RUSTC").env_remove("RUSTDOC").env_remove("RUSTUP_TOOLCHAIN")
}
