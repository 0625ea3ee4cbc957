//! Trunk, wasm-bindgen and leptosfmt, each at one exact version.

use std::env::consts::EXE_SUFFIX;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};

use super::release::{self, Release};
use super::ways::{Way, first_that_works};
use super::{Machine, conda};
use crate::shell::{Execute, command};

/// Unoptimised, a tool builds three times as fast. Trunk and leptosfmt still run in seconds.
const UNOPTIMISED: &str = "--config profile.release.opt-level=0 --config profile.release.lto=false \
                           --config profile.release.codegen-units=256";

pub struct Program {
    name: &'static str,
    version: String,
    /// The makers' build for a version and a platform, if they publish checksums.
    release: Option<fn(&str, &str) -> Release>,
    on_conda_forge: bool,
    /// What `cargo install` is told.
    source: String,
}

pub fn trunk() -> Program {
    // The last release that the oldest supported compiler builds.
    let version = "0.21.14";
    let release = |version: &str, host: &str| {
        let kind = if host.contains("windows") { "zip" } else { "tar.gz" };
        let archive = format!("trunk-rs/trunk/releases/download/v{version}/trunk-{}.{kind}", portable(host));
        Release { checksum: format!("{archive}.sha256"), archive }
    };
    Program {
        name: "trunk",
        version: version.into(),
        release: Some(release),
        on_conda_forge: true,
        source: format!("trunk@{version} {UNOPTIMISED}"),
    }
}

/// The command reads only modules that were built with the library of its own version.
pub fn wasm_bindgen() -> Result<Program> {
    let id = command("cargo pkgid wasm-bindgen").printed().unwrap_or_default();
    let (_, version) = id.rsplit_once('@').context("Cargo.lock names no single version of wasm-bindgen")?;
    let release = |version: &str, host: &str| {
        let file = format!("wasm-bindgen-{version}-{}.tar.gz", portable(host));
        let archive = format!("wasm-bindgen/wasm-bindgen/releases/download/{version}/{file}");
        Release { checksum: format!("{archive}.sha256sum"), archive }
    };
    Ok(Program {
        name: "wasm-bindgen",
        version: version.into(),
        release: Some(release),
        on_conda_forge: false,
        source: "--path xtask/wasm-bindgen".into(),
    })
}

pub fn leptosfmt() -> Program {
    let version = "0.1.33";
    Program {
        name: "leptosfmt",
        version: version.into(),
        // Its releases come without checksums.
        release: None,
        on_conda_forge: false,
        source: format!("leptosfmt@{version} {UNOPTIMISED}"),
    }
}

/// On Linux, the build for musl runs whatever the age of the system's C library.
fn portable(host: &str) -> String {
    host.replace("linux-gnu", "linux-musl")
}

impl Program {
    /// The folder that holds the program, unless `PATH` has it already.
    pub fn install(&self, machine: &Machine) -> Result<Option<PathBuf>> {
        let Self { name, version, .. } = self;
        let folder = format!("{name}-{version}");
        let file = format!("{name}{EXE_SUFFIX}");
        let _lock = machine.lock(name)?;
        let cached = || {
            let bin = machine.cache.join(&folder).join("bin");
            self.is_at(&bin.join(&file))?;
            Ok(Some(bin))
        };

        let mut ways = vec![
            Way::look("PATH", || {
                self.is_at(&machine.find(name).context("not there")?)?;
                Ok(None)
            }),
            Way::look("the cache", cached),
        ];
        if let Some(release) = self.release.map(|release| release(version, &machine.host)) {
            let (folder, file) = (&folder, &file);
            ways.push(Way::install("its makers' release", move || {
                release::install(machine, &release, file, &machine.cleared(folder)?)?;
                cached()
            }));
        }
        if self.on_conda_forge {
            ways.push(Way::install("conda-forge", || {
                conda::install(machine, &machine.cleared(&folder)?, &[format!("{name}={version}")])?;
                cached()
            }));
        }
        ways.push(Way::install("its source", || {
            self.compile(machine, &machine.cleared(&folder)?)?;
            cached()
        }));
        first_that_works(&format!("{name} {version}"), "Install that version, and put it on PATH.", ways)
    }

    fn is_at(&self, path: &Path) -> Result<()> {
        ensure!(path.is_file(), "not there");
        let printed = Command::new(path).arg("--version").printed().context("it does not run")?;
        // A commit's hash may follow.
        ensure!(printed.split_whitespace().take(2).eq([self.name, &self.version]), "it is {printed}");
        Ok(())
    }

    fn compile(&self, machine: &Machine, folder: &Path) -> Result<()> {
        // A build folder of its own neither waits for the page's build nor stays behind.
        let scratch = tempfile::tempdir()?;
        machine
            .command(&format!("cargo install --locked {} --root", self.source))?
            .arg(folder)
            .env("CARGO_TARGET_DIR", scratch.path())
            .execute()
    }
}
