//! The npm packages (wasm-opt, the linters, Playwright) and the browser.

use std::fs;
use std::path::PathBuf;

use anyhow::{Context, Result};

use super::debian;
use crate::shell::{Execute, command};

const INSTALLED_LOCK: &str = "node_modules/.installed-lock.json";
const BROWSERS: [&str; 4] = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];

pub fn install_packages(registries_only: bool) -> Result<()> {
    let lock = fs::read("package-lock.json")?;
    if fs::read(INSTALLED_LOCK).is_ok_and(|installed| installed == lock) {
        return Ok(());
    }
    if registries_only && which::which("npm").is_err() {
        debian::install_packages("nodejs npm")?;
    }
    eprintln!("Installing the npm packages into node_modules/.");
    command("npm ci --no-audit --no-fund")
        .execute()
        .context("this needs Node.js 20.19 or later, with npm")?;
    Ok(fs::write(INSTALLED_LOCK, lock)?)
}

/// The Chromium to test in: `CHROMIUM`, one on `PATH`, or a new one. Empty stands for Playwright's own.
pub fn install_chromium(registries_only: bool) -> Result<PathBuf> {
    let find = || BROWSERS.iter().find_map(|name| which::which(name).ok());
    if let Some(browser) = std::env::var_os("CHROMIUM").map(PathBuf::from).or_else(find) {
        return Ok(browser);
    }
    if registries_only {
        debian::install_packages("chromium fonts-dejavu-core")?;
        return find().context("Chromium was installed, but is not on PATH");
    }
    eprintln!("Installing Playwright's Chromium.");
    command("npx playwright install chromium").execute()?;
    Ok(PathBuf::new())
}
