//! The `wasm-bindgen` command, with only the options that Trunk and `xtask` give it.
//!
//! The work is done by the library that the full command uses. That command's package also holds a test
//! runner, with a web server and TLS, which is most of its time to compile.

use std::path::PathBuf;
use std::process::ExitCode;

use anyhow::{Context, Result, bail};
use lexopt::prelude::*;
use wasm_bindgen_cli_support::Bindgen;

fn main() -> ExitCode {
    match run() {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error:#}");
            ExitCode::FAILURE
        }
    }
}

fn run() -> Result<()> {
    let mut bindgen = Bindgen::new();
    // Where the full command's defaults differ from the library's.
    bindgen.typescript(true).omit_default_module_path(false);

    let mut out_dir = None;
    let mut arguments = lexopt::Parser::from_env();
    while let Some(argument) = arguments.next()? {
        match argument {
            Long("version") => {
                println!("wasm-bindgen {}", wasm_bindgen_shared::version());
                return Ok(());
            }
            Long("target") => match arguments.value()?.string()?.as_str() {
                "web" => _ = bindgen.web(true)?,
                "no-modules" => _ = bindgen.no_modules(true)?,
                other => bail!("the target {other} needs the full command: cargo install wasm-bindgen-cli"),
            },
            Long("out-dir") => out_dir = Some(PathBuf::from(arguments.value()?)),
            Long("out-name") => _ = bindgen.out_name(&arguments.value()?.string()?),
            Long("no-typescript") => _ = bindgen.typescript(false),
            Long("no-demangle") => _ = bindgen.demangle(false),
            Long("keep-debug") => _ = bindgen.keep_debug(true),
            Long("keep-lld-exports") => _ = bindgen.keep_lld_exports(true),
            Value(input) => _ = bindgen.input_path(input),
            other => {
                bail!("{}; the full command may know it: cargo install wasm-bindgen-cli", other.unexpected())
            }
        }
    }
    bindgen.generate(out_dir.context("--out-dir is missing")?)
}
