//! Node.js, the npm packages (the linters, Playwright) and the browsers.

use std::fs;
use std::path::PathBuf;
use std::process::Stdio;

use anyhow::{Context, Result, ensure};

use super::debian;
use crate::shell::{Execute, command};

const INSTALLED_LOCK: &str = "node_modules/.installed-lock.json";
const NEEDED: &str = "this needs Node.js 20.19 or later, with npm";
const BROWSERS: [&str; 4] = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];

pub fn install(registries_only: bool) -> Result<()> {
    if registries_only && which::which("npm").is_err() {
        debian::install_packages("nodejs npm")?;
    }
    which::which("node").map(drop).context(NEEDED)
}

pub fn install_packages() -> Result<()> {
    let lock = fs::read("package-lock.json")?;
    if fs::read(INSTALLED_LOCK).is_ok_and(|installed| installed == lock) {
        return Ok(());
    }
    eprintln!("Installing the npm packages into node_modules/.");
    command("npm ci --no-audit --no-fund").execute().context(NEEDED)?;
    Ok(fs::write(INSTALLED_LOCK, lock)?)
}

/// The Firefox to test in: `FIREFOX`, one on `PATH`, or a new one.
pub fn install_firefox(registries_only: bool) -> Result<PathBuf> {
    let find = || ["firefox", "firefox-esr"].iter().find_map(|name| which::which(name).ok());
    if let Some(browser) = std::env::var_os("FIREFOX").map(PathBuf::from).or_else(find) {
        return Ok(browser);
    }
    if registries_only {
        debian::install_packages("firefox-esr")?;
        return find().context("Firefox was installed, but is not on PATH");
    }
    eprintln!("Installing Firefox.");
    let mut install = command("npx browsers install firefox@stable --format {{path}} --path");
    let output = install.arg(super::cache_folder()?).stderr(Stdio::inherit()).output()?;
    ensure!(output.status.success(), "Firefox could not be fetched. Install it, or name it in FIREFOX");
    Ok(String::from_utf8(output.stdout)?.trim().into())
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
