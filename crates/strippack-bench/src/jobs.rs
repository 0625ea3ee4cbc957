//! Loading and solving, through the engine's public interface.

use std::path::Path;
use std::time::Instant;

use anyhow::{Context, Result};
use strippack::formats;
use strippack::model::{Instance, Problem};
use strippack::run::{Config, Outcome, Run};

pub fn load(path: &Path) -> Result<Instance> {
    let read = || anyhow::Ok(formats::read(&std::fs::read(path)?, &path.to_string_lossy())?.instance);
    read().with_context(|| path.display().to_string())
}

pub fn solve(instance: Instance, config: &Config) -> Result<Outcome> {
    let mut run = Run::new(Problem::new(instance)?, config)?;
    let started = Instant::now();
    run.finish(&|| started.elapsed().as_secs_f64());
    Ok(run.outcome()?)
}
