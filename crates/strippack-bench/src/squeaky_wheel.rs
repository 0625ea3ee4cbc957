//! Compares the squeaky wheel with Table 3 of Burke, Hyde and Kendall.

use std::path::PathBuf;

use anyhow::{Result, ensure};
use strippack::run::Config;

use crate::jobs;

/// The file, its best height, and the iteration that first reaches it.
const PUBLISHED: [(&str, u32, u64); 13] = [
    ("hopper-turton/C1P1", 20, 26),
    ("hopper-turton/C1P3", 20, 2),
    ("hopper-turton/C2P2", 15, 1312),
    ("hopper-turton/C2P3", 15, 17),
    ("hopper-turton/C3P2", 31, 22),
    ("hopper-turton/C4P2", 61, 774),
    ("hopper-turton/C5P1", 91, 13),
    ("burke/N01", 40, 2),
    ("burke/N02", 50, 2888),
    ("burke/N04", 81, 16),
    ("burke/N07", 101, 55),
    ("burke/N10", 151, 329),
    ("burke/N11", 151, 81),
];

#[derive(clap::Args)]
pub struct Arguments {
    /// A folder with hopper-turton/C1P1.csv, burke/N01.csv and so on
    folder: PathBuf,
}

pub fn run(arguments: &Arguments) -> Result<()> {
    let mut differing = 0;
    for (name, height, iteration) in PUBLISHED {
        let mut config = Config::new("swo");
        config.limits.steps = Some(2 * iteration);
        let outcome = jobs::solve(jobs::load(&arguments.folder.join(name).with_extension("csv"))?, &config)?;
        let found = (outcome.layout.height, outcome.status.best_step);
        println!("{name}: {} at iteration {}; the paper has {height} at {iteration}", found.0, found.1);
        differing += usize::from(found != (height.into(), iteration));
    }
    ensure!(differing == 0, "{differing} of {} differ from the paper", PUBLISHED.len());
    Ok(())
}
