//! Finds or installs the tools: what is already there, else the ordinary way, else from package registries.
//!
//! What is built goes into a cache outside the checkout.

mod debian;
pub mod node;

use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Duration;

use anyhow::{Context, Result};

use crate::shell::{Execute, command, target_folder};

pub const WASM: &str = "wasm32-unknown-unknown";
/// The last release that the oldest supported compiler builds.
const TRUNK: &str = "0.21.14";
/// Where rustup cannot reach its server, it hangs.
const RUSTUP_PATIENCE: Duration = Duration::from_secs(120);

/// Everything that builds for Wasm.
pub struct Tools {
    /// Searched before `PATH`.
    folders: Vec<PathBuf>,
    /// The compiler is Debian's, not the one that runs this program.
    foreign_compiler: bool,
    pub registries_only: bool,
}

impl Tools {
    pub fn install(registries_only: bool) -> Result<Self> {
        let cache = cache_folder()?;
        let mut tools = Self { folders: Vec::new(), foreign_compiler: false, registries_only };
        let debian = cache.join("debian-rust");
        let usable = has_wasm_library(Path::new("rustc"))
            || (!registries_only && !debian::is_ready(&debian) && add_target_with_rustup());
        if !usable {
            debian::install_rust(&debian)?;
            (tools.foreign_compiler, tools.registries_only) = (true, true);
            tools.folders.push(debian.join("bin"));
        }
        tools.folders.extend(cargo_tool(&cache, "trunk", TRUNK, "--locked trunk")?);
        tools.folders.extend(cargo_tool(
            &cache,
            "wasm-bindgen",
            &locked_version("wasm-bindgen")?,
            "wasm-bindgen-cli",
        )?);
        node::install(tools.registries_only)?;
        Ok(tools)
    }

    /// A command that sees these tools, and builds apart from the native compiler.
    pub fn command(&self, words: &str) -> Result<Command> {
        let inherited = std::env::var_os("PATH").unwrap_or_default();
        let path =
            std::env::join_paths(self.folders.iter().cloned().chain(std::env::split_paths(&inherited)))?;
        let (program, arguments) = words.split_once(' ').unwrap_or((words, ""));
        let mut command =
            Command::new(which::which_in(program, Some(&path), ".").context(program.to_owned())?);
        command
            .args(arguments.split_whitespace())
            .env("PATH", path)
            .env("CARGO_TARGET_DIR", wasm_target_folder()?);
        if self.foreign_compiler {
            debian::forget_rustup(&mut command);
        }
        Ok(command)
    }
}

pub fn wasm_target_folder() -> Result<PathBuf> {
    Ok(target_folder()?.join("wasm"))
}

fn cache_folder() -> Result<PathBuf> {
    let base = std::env::var_os("XDG_CACHE_HOME").map(PathBuf::from);
    Ok(base
        .or_else(|| Some(std::env::home_dir()?.join(".cache")))
        .context("there is no home folder")?
        .join("strippack"))
}

fn wasm_library_folder(rustc: &Path) -> Option<PathBuf> {
    Command::new(rustc).args(["--print", "target-libdir", "--target", WASM]).printed().map(PathBuf::from)
}

fn has_wasm_library(rustc: &Path) -> bool {
    let files = wasm_library_folder(rustc).and_then(|folder| folder.read_dir().ok());
    files
        .into_iter()
        .flatten()
        .flatten()
        .any(|file| file.file_name().to_string_lossy().starts_with("libstd-"))
}

fn add_target_with_rustup() -> bool {
    eprintln!("Installing the Wasm target with rustup. (--registries-only skips this attempt.)");
    command("rustup target add").arg(WASM).succeeds_within(RUSTUP_PATIENCE)
        && has_wasm_library(Path::new("rustc"))
}

/// The folder that holds this version of a program, unless `PATH` has it already.
fn cargo_tool(cache: &Path, program: &str, version: &str, package: &str) -> Result<Option<PathBuf>> {
    let is_there =
        |path: &Path| Command::new(path).arg("--version").printed() == Some(format!("{program} {version}"));
    let root = cache.join(format!("{program}-{version}"));
    if is_there(program.as_ref()) {
        return Ok(None);
    }
    if !is_there(&root.join("bin").join(program)) {
        eprintln!("Installing {program} {version} into {}. This takes a few minutes, once.", root.display());
        command(&format!("cargo install {package} --force --bin {program} --version {version} --root"))
            .arg(&root)
            .env_remove("CARGO_TARGET_DIR")
            // Unoptimised, these tools build three times as fast and still run in seconds.
            .env("CARGO_PROFILE_RELEASE_OPT_LEVEL", "0")
            .env("CARGO_PROFILE_RELEASE_LTO", "false")
            .env("CARGO_PROFILE_RELEASE_CODEGEN_UNITS", "256")
            .execute()?;
    }
    Ok(Some(root.join("bin")))
}

fn locked_version(package: &str) -> Result<String> {
    let id = command("cargo pkgid").arg(package).printed();
    let version = id.as_deref().and_then(|id| id.rsplit_once('@')).map(|(_, version)| version.to_owned());
    version.with_context(|| format!("Cargo.lock names no single version of {package}"))
}
