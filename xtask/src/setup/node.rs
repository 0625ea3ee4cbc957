//! Node.js, and the npm packages: the linters, and what drives the browsers.

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

use anyhow::{Context, Result, ensure};
use serde::Deserialize;

use super::ways::{Way, first_that_works};
use super::{Machine, debian};
use crate::shell::{Execute, command};

const OLDEST: [u32; 2] = [20, 19];

pub fn install(machine: &Machine) -> Result<()> {
    let from_debian = || {
        debian::install_packages(machine, "nodejs npm")?;
        is_there(machine)
    };
    let mut ways = vec![Way::look("PATH", || is_there(machine))];
    // Debian's package would not come before a Node.js that is already on PATH.
    if machine.find("npm").is_none() {
        ways.push(Way::install("Debian", from_debian));
    }
    let [major, minor] = OLDEST;
    first_that_works(&format!("Node.js {major}.{minor} or later, with npm"), "Install it.", ways)
}

fn is_there(machine: &Machine) -> Result<()> {
    let version = machine.command("node --version")?.printed().context("node does not run")?;
    let numbers = version.trim_start_matches('v').split('.').map_while(|number| number.parse::<u32>().ok());
    ensure!(numbers.ge(OLDEST), "node is {version}");
    machine.command("npm").map(drop)
}

/// A lock file of npm's. It keeps one of what it has installed, too.
#[derive(Deserialize)]
struct Lock {
    packages: BTreeMap<String, Package>,
}

#[derive(Deserialize)]
struct Package {
    version: Option<String>,
    /// Such as one for another platform.
    #[serde(default)]
    optional: bool,
}

pub fn install_packages() -> Result<()> {
    if has_packages(Path::new(".")) {
        return Ok(());
    }
    eprintln!("Installing the npm packages into node_modules/.");
    command("npm ci --no-audit --no-fund").execute()
}

/// Whether the project's `node_modules` has what its `package-lock.json` asks for.
pub(super) fn has_packages(project: &Path) -> bool {
    let read = |name: &str| serde_json::from_slice::<Lock>(&fs::read(project.join(name)).ok()?).ok();
    let (Some(wanted), Some(installed)) =
        (read("package-lock.json"), read("node_modules/.package-lock.json"))
    else {
        return false;
    };
    wanted.packages.iter().all(|(folder, package)| match installed.packages.get(folder) {
        Some(there) => there.version == package.version,
        // The project itself has the empty name.
        None => package.optional || folder.is_empty(),
    })
}
