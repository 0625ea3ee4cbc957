//! Everything that must hold, with the quickest checks first.

use std::process::Command;

use anyhow::{Context, Result, ensure};

use crate::licences;
use crate::setup::{Tools, WASM, browsers, node, programs};
use crate::shell::{Execute, command, side_by_side, target_folder};
use crate::site::{self, Finish};

const NATIVE: &str = "--locked --workspace --exclude strippack-web";
const PEERS: &str = "crates/strippack-bench/peers";
const FIXTURE_SCRIPT: &str = "crates/strippack/tests/statistics/scipy_values.py";
/// Tells `playwright.config.js` to leave out the tests that need Firefox or a release build.
const QUICK: &str = "STRIPPACK_QUICK";

pub fn full(tools: &Tools) -> Result<()> {
    node::install_packages()?;
    let mut playwright = playwright(tools)?;
    playwright.env("FIREFOX", browsers::firefox(&tools.machine)?).env_remove(QUICK);
    check_sources(tools)?;
    // Optimising the site is slow and mostly on one core, so the Rust checks go beside it.
    side_by_side(|| site::build(tools, Finish::Release), || check_rust(tools, None))?;
    playwright.execute()
}

/// The same on a draft site, in Chromium alone. A filter picks tests; the linters still see everything.
pub fn quick(tools: &Tools, filter: Option<&str>) -> Result<()> {
    node::install_packages()?;
    let mut selection = Vec::new();
    if let Some(filter) = filter {
        selection.push(format!("--grep={}", literal_pattern(filter)));
        if !has_browser_tests(&selection)? {
            // Both runners pass when they are left with nothing to run.
            ensure!(has_rust_tests(filter)?, "no test has \"{filter}\" in its name");
            check_sources(tools)?;
            return check_rust(tools, Some(filter));
        }
    }
    let mut playwright = playwright(tools)?;
    check_sources(tools)?;
    side_by_side(|| site::build(tools, Finish::Draft), || check_rust(tools, filter))?;
    playwright.args(selection).env(QUICK, "1").execute()
}

fn playwright(tools: &Tools) -> Result<Command> {
    let mut playwright = command("npx playwright test");
    playwright.env("CHROMIUM", browsers::chromium(&tools.machine)?);
    playwright.env("STRIPPACK", target_folder()?.join("debug/strippack"));
    Ok(playwright)
}

/// The checks that compile nothing.
fn check_sources(tools: &Tools) -> Result<()> {
    let rust_and_python = || {
        command("cargo fmt --all --check").execute()?;
        // This package is outside the workspace.
        command("cargo fmt --check --manifest-path xtask/wasm-bindgen/Cargo.toml").execute()?;
        tools.with(&[programs::leptosfmt()])?.command("leptosfmt --check --quiet src")?.execute()?;
        // Building the site checks its own.
        licences::notices("strippack-cli", "host-tuple")?;
        command(&format!("node xtask/lint-python.js {PEERS}/compare.py {PEERS}/nesting.py {FIXTURE_SCRIPT}"))
            .execute()?;
        command(&format!("npx pyright --warnings --project {PEERS}")).execute()
    };
    let javascript = || {
        command("npx eslint --max-warnings 0").execute()?;
        command("npx tsc --project public/tsconfig.json").execute()?;
        command("npx tsc --project public/workers/tsconfig.json").execute()
    };
    side_by_side(rust_and_python, javascript)?;
    Ok(())
}

fn check_rust(tools: &Tools, filter: Option<&str>) -> Result<()> {
    command(&format!("cargo clippy {NATIVE} --all-targets -- -D warnings")).execute()?;
    // This also builds the command line, which the browser tests compare with.
    command(&format!("cargo test {NATIVE}")).args(filter).execute()?;

    // Last, because the build of a draft site holds the lock on these builds' folder. The second line shows
    // that the engine builds for Wasm without the features that the page turns on in its dependencies.
    for packages in ["-p strippack-web --all-targets", "-p strippack -p strippack-bench --lib"] {
        tools
            .command(&format!("cargo clippy --locked --target {WASM} {packages} -- -D warnings"))?
            .execute()?;
    }
    Ok(())
}

fn has_browser_tests(selection: &[String]) -> Result<bool> {
    let list = "npx playwright test --list --pass-with-no-tests";
    let listed = command(list).args(selection).env(QUICK, "1").printed();
    Ok(listed.with_context(|| format!("`{list}` failed"))?.contains(".spec.js:"))
}

fn has_rust_tests(filter: &str) -> Result<bool> {
    // Built first, so that the compiler's errors are seen.
    command(&format!("cargo test {NATIVE} --no-run")).execute()?;
    let listed = command(&format!("cargo test {NATIVE}")).args([filter, "--", "--list"]).printed();
    Ok(listed.context("cannot list the Rust tests")?.lines().any(|line| line.ends_with(": test")))
}

/// A regular expression that matches `text` as it stands.
fn literal_pattern(text: &str) -> String {
    let mut pattern = String::new();
    for sign in text.chars() {
        if sign.is_ascii_punctuation() {
            pattern.push('\\');
        }
        pattern.push(sign);
    }
    pattern
}
