//! `cargo xtask`: each task installs what it lacks, and says so.

mod bench;
mod checks;
mod library;
mod licences;
mod server;
mod setup;
mod shell;
mod site;
mod split;

use std::path::PathBuf;
use std::process::ExitCode;

use anyhow::Result;
use clap::{Parser, Subcommand};

use setup::{Machine, Tools};
use site::Finish;

#[derive(Parser)]
#[command(bin_name = "cargo xtask")]
struct Arguments {
    #[command(subcommand)]
    task: Task,
    /// Try no download but from package registries
    #[arg(long, global = true)]
    registries_only: bool,
}

#[derive(Subcommand)]
enum Task {
    /// Build the page and serve it on loopback
    Serve {
        /// 0 picks a free port
        #[arg(long, default_value_t = 8080)]
        port: u16,
        /// Build quickly, at the price of a large page
        #[arg(long)]
        draft: bool,
    },
    /// Build the static site into dist/
    Dist {
        /// Build quickly, at the price of a large page
        #[arg(long)]
        draft: bool,
    },
    /// Check the format, lint, and run the engine, command-line and browser tests
    Test {
        /// Use a draft site and only Chromium, for use while working
        #[arg(long)]
        quick: bool,
        /// Run only the tests with this in their name: a Rust test's path, or a browser test's file or title
        #[arg(requires = "quick")]
        filter: Option<String>,
    },
    /// Gather the published instances into library/, for the site to include
    Library {
        /// A folder or git repository that holds them, in place of those on GitHub; may be repeated
        #[arg(long, value_name = "DIR")]
        from: Vec<PathBuf>,
    },
    /// Time the engine natively and in Chromium, and the built page
    Bench,
}

fn main() -> ExitCode {
    match run(Arguments::parse()) {
        Ok(()) => ExitCode::SUCCESS,
        // Returned from `main`, the error would come with a backtrace wherever RUST_BACKTRACE is set.
        Err(error) => {
            eprintln!("error: {error:#}");
            ExitCode::FAILURE
        }
    }
}

fn run(Arguments { task, registries_only }: Arguments) -> Result<()> {
    let called_from = std::env::current_dir()?;
    std::env::set_current_dir(repository())?;
    let tools = || Tools::install(Machine::this(registries_only)?);
    let finish = |draft| if draft { Finish::Draft } else { Finish::Release };
    match task {
        Task::Serve { port, draft } => {
            site::build(&tools()?, finish(draft))?;
            server::serve(site::FOLDER.as_ref(), port)
        }
        Task::Dist { draft } => site::build(&tools()?, finish(draft)),
        Task::Test { quick: false, .. } => checks::full(&tools()?),
        Task::Test { quick: true, filter } => checks::quick(&tools()?, filter.as_deref()),
        Task::Library { from } => {
            let from: Vec<PathBuf> = from.iter().map(|from| called_from.join(from)).collect();
            library::gather(&from, &std::path::absolute(library::FOLDER)?)
        }
        Task::Bench => bench::run(&tools()?),
    }
}

/// Asked at run time, because a cached build of this program may come from another checkout.
fn repository() -> PathBuf {
    let package = std::env::var_os("CARGO_MANIFEST_DIR").unwrap_or_else(|| env!("CARGO_MANIFEST_DIR").into());
    PathBuf::from(package).join("..")
}
