//! Mean height and gap of one configuration over a folder of jobs, on one thread.

use std::path::PathBuf;

use anyhow::{Context, Result, ensure};
use strippack::catalog;
use strippack::run::Config;

use crate::jobs;

#[derive(clap::Args)]
pub struct Arguments {
    /// A folder of job files
    folder: PathBuf,
    /// Take only the files whose name contains this
    #[arg(long, default_value = "")]
    only: String,
    #[arg(long)]
    algorithm: String,
    #[arg(long, value_name = "KEY=VALUE")]
    set: Vec<String>,
    #[arg(long)]
    preset: Option<String>,
    #[arg(long, value_name = "SECONDS")]
    time: Option<f64>,
    #[arg(long)]
    evaluations: Option<u64>,
    /// Run each file with the seeds from 1 to this
    #[arg(long, default_value_t = 1)]
    seeds: u64,
    #[arg(long)]
    rotate: bool,
    #[arg(long)]
    guillotine: bool,
}

impl Arguments {
    fn config(&self) -> Result<Config> {
        let mut config = Config::new(&self.algorithm);
        if let Some(name) = &self.preset {
            let preset = catalog::find(&self.algorithm)?.presets.iter().find(|preset| preset.name == name);
            config = config.with_preset(preset.context("there is no such preset")?);
        }
        for setting in &self.set {
            let (key, value) = setting.split_once('=').context("--set takes KEY=VALUE")?;
            config = config.with(key, value);
        }
        (config.limits.seconds, config.limits.evaluations) = (self.time, self.evaluations);
        Ok(config)
    }
}

pub fn run(arguments: &Arguments) -> Result<()> {
    let (mut config, mut runs) = (arguments.config()?, Vec::new());
    for entry in std::fs::read_dir(&arguments.folder)? {
        let entry = entry?;
        if !entry.file_name().to_string_lossy().contains(&arguments.only) {
            continue;
        }
        let mut instance = jobs::load(&entry.path())?;
        (instance.rules.rotate, instance.rules.guillotine) = (arguments.rotate, arguments.guillotine);
        for seed in 1..=arguments.seeds {
            config.seed = seed;
            let outcome = jobs::solve(instance.clone(), &config)?;
            runs.push((outcome.layout.height.to_f64(), outcome.bound.height.to_f64()));
        }
    }
    ensure!(!runs.is_empty(), "no file matches");
    let mean = |figure: fn(&(f64, f64)) -> f64| runs.iter().map(figure).sum::<f64>() / runs.len() as f64;
    let gap = mean(|(height, bound)| 100.0 * (height - bound) / bound);
    let (height, bound) = (mean(|run| run.0), mean(|run| run.1));
    println!("{} runs: mean height {height:.2}, lower bound {bound:.2}, gap {gap:.2}%", runs.len());
    Ok(())
}
