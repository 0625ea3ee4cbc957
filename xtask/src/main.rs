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

use anyhow::Result;
use clap::{Parser, Subcommand};

use setup::Tools;
use site::Finish;

#[derive(Parser)]
#[command(bin_name = "cargo xtask")]
struct Arguments {
    #[command(subcommand)]
    task: Task,
    /// Do not try rustup: this machine reaches only package registries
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
    Test,
    /// Gather the published instances into library/, for the site to include
    Library {
        /// A folder or git repository that holds them, in place of those on GitHub; may be repeated
        #[arg(long, value_name = "DIR")]
        from: Vec<PathBuf>,
    },
    /// Time the engine natively and in Chromium, and the built page
    Bench,
}

fn main() -> Result<()> {
    let Arguments { task, registries_only } = Arguments::parse();
    let called_from = std::env::current_dir()?;
    std::env::set_current_dir(repository())?;
    let tools = || Tools::install(registries_only);
    let finish = |draft| if draft { Finish::Draft } else { Finish::Release };
    match task {
        Task::Serve { port, draft } => {
            site::build(&tools()?, finish(draft))?;
            server::serve(site::FOLDER.as_ref(), port)
        }
        Task::Dist { draft } => site::build(&tools()?, finish(draft)),
        Task::Test => checks::run(&tools()?),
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
