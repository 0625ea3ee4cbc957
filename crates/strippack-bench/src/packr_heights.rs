//! Compares the skyline rules with packR's own R code.

use std::path::PathBuf;

use anyhow::{Result, bail, ensure};
use strippack::run::Config;

use crate::jobs;

#[derive(clap::Args)]
pub struct Arguments {
    /// A CSV with the columns file, rule, order, height. Its files are relative to it
    table: PathBuf,
}

pub fn run(arguments: &Arguments) -> Result<()> {
    let (mut matched, mut differing) = (0, 0);
    for row in std::fs::read_to_string(&arguments.table)?.lines().skip(1) {
        let [file, rule, order, height] = row.split(',').collect::<Vec<_>>()[..] else {
            bail!("{row} does not have four columns");
        };
        let instance = jobs::load(&arguments.table.with_file_name(file))?;
        let found = jobs::solve(instance, &Config::new(rule).with("order", order))?.layout.height;
        if found == height.parse()? {
            matched += 1;
        } else {
            differing += 1;
            println!("{row}: found {found}");
        }
    }
    println!("{matched} heights match, {differing} differ");
    ensure!(matched > 0 && differing == 0, "the heights are not packR's");
    Ok(())
}
