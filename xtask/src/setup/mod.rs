//! Finds or installs the tools. Each has a list of ways: what is already there, then what is ready built,
//! and compiling last. What is installed goes into a cache outside the checkout.

pub mod browsers;
mod compiler;
mod conda;
mod debian;
mod machine;
pub mod node;
pub mod programs;
mod release;
#[cfg(all(test, unix))]
mod tests;
mod ways;

use std::path::PathBuf;
use std::process::Command;

use anyhow::Result;

use crate::shell::target_folder;
pub use machine::Machine;
use programs::Program;

pub const WASM: &str = "wasm32-unknown-unknown";

/// A compiler for Wasm, Node.js, and the programs that have been asked for.
#[derive(Clone)]
pub struct Tools {
    pub machine: Machine,
    /// Searched before `PATH`.
    folders: Vec<PathBuf>,
    /// The compiler is not the one that built this program.
    foreign_compiler: bool,
}

impl Tools {
    pub fn install(machine: Machine) -> Result<Self> {
        node::install(&machine)?;
        let compiler = compiler::install(&machine)?;
        Ok(Self { machine, foreign_compiler: compiler.is_some(), folders: Vec::from_iter(compiler) })
    }

    /// These tools and some more.
    pub fn with(&self, programs: &[Program]) -> Result<Self> {
        let mut tools = self.clone();
        for program in programs {
            tools.folders.extend(program.install(&self.machine)?);
        }
        Ok(tools)
    }

    /// A command that sees these tools, and builds apart from the native compiler.
    pub fn command(&self, words: &str) -> Result<Command> {
        let mut machine = self.machine.clone();
        machine.path = [&self.folders[..], &self.machine.path].concat();
        let mut command = machine.command(words)?;
        command.env("CARGO_TARGET_DIR", wasm_target_folder()?);
        if self.foreign_compiler {
            compiler::forget_rustup(&mut command);
        }
        Ok(command)
    }
}

pub fn wasm_target_folder() -> Result<PathBuf> {
    Ok(target_folder()?.join("wasm"))
}
