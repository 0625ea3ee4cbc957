//! The `strippack` command line.

mod algorithms;
mod check;
mod convert;
mod files;
mod generate;
mod job;
mod online;
mod output;
mod reading;
mod solve;
mod study;
mod team;

use std::io::{ErrorKind, Write};
use std::process::ExitCode;

use clap::Parser;

const REFUSED: u8 = 2;

/// Packs pieces into a strip of fixed width so that the strip is as short as possible.
#[derive(Parser)]
#[command(name = "strippack", version, max_term_width = 110)]
#[command(
    after_help = "Exit status: 0 on success, 1 when a checked layout is invalid, 2 when input is refused."
)]
enum Command {
    /// Pack the pieces of a file
    Solve(solve::Arguments),
    /// Check a layout against its job
    Check(check::Arguments),
    /// Show what a file holds, and save it in other formats, without solving
    Convert(convert::Arguments),
    /// Make a job at random
    Generate(generate::Arguments),
    /// Place pieces from standard input one by one, answering each at once
    Online(online::Arguments),
    /// Compare algorithms over many instances, and test whether they differ
    Study(study::Arguments),
    /// List the algorithms, or describe one with its parameters
    Algorithms(algorithms::Arguments),
}

fn main() -> ExitCode {
    let result = match Command::parse() {
        Command::Solve(arguments) => solve::run(&arguments),
        Command::Check(arguments) => check::run(arguments),
        Command::Convert(arguments) => convert::run(&arguments),
        Command::Generate(arguments) => generate::run(&arguments),
        Command::Online(arguments) => online::run(&arguments),
        Command::Study(arguments) => study::run(&arguments),
        Command::Algorithms(arguments) => algorithms::run(&arguments),
    };
    result.unwrap_or_else(|error| {
        say(&format!("error: {error:#}"));
        ExitCode::from(REFUSED)
    })
}

/// Names and values in two columns. Rows without a value are left out.
fn table(rows: &[(&str, Option<String>)]) -> String {
    rows.iter().filter_map(|(name, value)| Some(format!("{name:<14} {}\n", value.as_ref()?))).collect()
}

/// Writes to standard output. A reader that has left, as `head` does, is no error.
fn print(text: &str) -> anyhow::Result<()> {
    let mut output = std::io::stdout().lock();
    match output.write_all(text.as_bytes()).and_then(|()| output.flush()) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => {
            anyhow::bail!("cannot write the output: {error}")
        }
        _ => Ok(()),
    }
}

/// Writes a line to standard error. If that fails there is nowhere left to say so.
fn say(line: &str) {
    let _ = writeln!(std::io::stderr(), "{line}");
}
