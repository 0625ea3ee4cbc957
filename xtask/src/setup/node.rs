//! Node.js, and the npm packages: the linters, and what drives the browsers.

use std::fs;

use anyhow::{Context, Result, ensure};

use super::ways::{Way, first_that_works};
use super::{Machine, debian};
use crate::shell::{Execute, command};

const INSTALLED_LOCK: &str = "node_modules/.installed-lock.json";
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

pub fn install_packages() -> Result<()> {
    let lock = fs::read("package-lock.json")?;
    if fs::read(INSTALLED_LOCK).is_ok_and(|installed| installed == lock) {
        return Ok(());
    }
    eprintln!("Installing the npm packages into node_modules/.");
    command("npm ci --no-audit --no-fund").execute()?;
    Ok(fs::write(INSTALLED_LOCK, lock)?)
}
