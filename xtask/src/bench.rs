//! Runs the engine natively and in Chromium, and then measures the built page.

use anyhow::Result;

use crate::setup::{Tools, WASM, browsers, node, programs, wasm_target_folder};
use crate::shell::{Execute, command, target_folder};
use crate::site::{self, Finish};

pub fn run(tools: &Tools) -> Result<()> {
    node::install_packages()?;
    let chromium = browsers::chromium(&tools.machine)?;
    let tools = &tools.with(&[programs::wasm_bindgen()?])?;
    let (native, bound) =
        (target_folder()?.join("release/strippack-bench"), wasm_target_folder()?.join("bench"));

    command("cargo build --release -p strippack-bench").execute()?;
    tools
        .command(&format!("cargo build --profile site -p strippack-bench --lib --target {WASM}"))?
        .execute()?;
    let module = wasm_target_folder()?.join(WASM).join("site/strippack_speed.wasm");
    tools
        .command("wasm-bindgen --target web --no-typescript --out-dir")?
        .arg(&bound)
        .arg(module)
        .execute()?;
    site::build(tools, Finish::Release)?;

    std::process::Command::new(&native).arg("decoder").execute()?;
    command("node crates/strippack-bench/browser/decoder.js")
        .arg(bound)
        .arg(native)
        .env("CHROMIUM", &chromium)
        .execute()?;
    ["large-job", "team", "nesting", "long-run"].into_iter().try_for_each(|script| {
        command(&format!("node crates/strippack-bench/browser/{script}.js {}", site::FOLDER))
            .env("CHROMIUM", &chromium)
            .execute()
    })
}
