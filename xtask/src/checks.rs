//! Everything that must hold, with the quickest checks first.

use anyhow::Result;

use crate::licences;
use crate::setup::{Tools, WASM, browsers, node, programs};
use crate::shell::{Execute, command, target_folder};
use crate::site::{self, Finish};

const NATIVE: &str = "--locked --workspace --exclude strippack-web";
const PEERS: &str = "crates/strippack-bench/peers";
const FIXTURE_SCRIPT: &str = "crates/strippack/tests/statistics/scipy_values.py";

pub fn run(tools: &Tools) -> Result<()> {
    node::install_packages()?;
    let chromium = browsers::chromium(&tools.machine)?;
    let firefox = browsers::firefox(&tools.machine)?;

    command("cargo fmt --all --check").execute()?;
    tools.with(&[programs::leptosfmt()])?.command("leptosfmt --check --quiet src")?.execute()?;
    command("npx eslint --max-warnings 0").execute()?;
    command("npx tsc --project public/tsconfig.json").execute()?;
    command("npx tsc --project public/workers/tsconfig.json").execute()?;
    command(&format!("node xtask/lint-python.js {PEERS}/compare.py {PEERS}/nesting.py {FIXTURE_SCRIPT}"))
        .execute()?;
    command(&format!("npx pyright --warnings --project {PEERS}")).execute()?;
    // Building the site checks its own.
    licences::notices("strippack-cli", "host-tuple")?;

    // Optimising the site is slow and mostly on one core, so the Rust checks go beside it.
    std::thread::scope(|scope| {
        let site = scope.spawn(|| site::build(tools, Finish::Release));
        check_rust(tools)?;
        site.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))
    })?;
    command("npx playwright test")
        .env("CHROMIUM", chromium)
        .env("FIREFOX", firefox)
        .env("STRIPPACK", target_folder()?.join("debug/strippack"))
        .execute()
}

fn check_rust(tools: &Tools) -> Result<()> {
    command(&format!("cargo clippy {NATIVE} --all-targets -- -D warnings")).execute()?;
    for packages in
        ["-p strippack-web --all-targets", "-p strippack -p strippack-view -p strippack-bench --lib"]
    {
        tools
            .command(&format!("cargo clippy --locked --target {WASM} {packages} -- -D warnings"))?
            .execute()?;
    }

    // This also builds the command line, which the browser tests compare with.
    command(&format!("cargo test {NATIVE}")).execute()
}
