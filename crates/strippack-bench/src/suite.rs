//! Mean height and gap of one configuration over a folder of jobs. Each run has one thread.

use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};
use std::sync::Mutex;

use anyhow::{Context, Result, ensure};
use rand::SeedableRng;
use rand::seq::SliceRandom;
use rand_xoshiro::Xoshiro256PlusPlus;
use strippack::catalog;
use strippack::model::Length;
use strippack::run::Config;

use crate::jobs;

#[derive(clap::Args)]
pub struct Arguments {
    /// A folder of job files
    folder: PathBuf,
    /// Take only the files whose name contains this
    #[arg(long, default_value = "")]
    only: String,
    /// A CSV with the columns file and bound, against which to state gaps [default: the engine's bounds]
    #[arg(long, value_name = "FILE")]
    bounds: Option<PathBuf>,
    #[arg(long, default_value = "auto")]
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
    #[arg(long, default_value = "0")]
    kerf: Length,
    /// Shuffle each file's pieces, so that their order gives nothing away
    #[arg(long)]
    shuffle: bool,
    /// Solve this many files at once
    #[arg(long, default_value = "1")]
    jobs: NonZeroUsize,
    /// Print every run
    #[arg(long)]
    each: bool,
}

struct Figures {
    height: f64,
    bound: f64,
    gap: f64,
    density: f64,
    is_optimal: bool,
}

impl Arguments {
    fn config(&self, seed: u64) -> Result<Config> {
        let mut config = Config::new(&self.algorithm);
        if let Some(name) = &self.preset {
            let preset = catalog::find(&self.algorithm)?.presets.iter().find(|preset| preset.name == name);
            config = config.with_preset(preset.context("there is no such preset")?);
        }
        for setting in &self.set {
            let (key, value) = setting.split_once('=').context("--set takes KEY=VALUE")?;
            config = config.with(key, value);
        }
        (config.seed, config.limits.seconds, config.limits.evaluations) = (seed, self.time, self.evaluations);
        Ok(config)
    }

    fn measure(&self, path: &Path, seed: u64) -> Result<Figures> {
        let stated = self.bounds.as_deref().map(|table| stated_bound(table, path)).transpose()?;
        let mut instance = jobs::load(path)?;
        let rules = &mut instance.rules;
        (rules.rotate, rules.guillotine, rules.kerf) = (self.rotate, self.guillotine, self.kerf);
        if self.shuffle {
            instance.items.shuffle(&mut Xoshiro256PlusPlus::seed_from_u64(seed));
        }
        let filled = instance.area() / instance.rules.width.to_f64();
        let outcome = jobs::solve(instance, &self.config(seed)?)?;
        let (height, bound) = (outcome.layout.height.to_f64(), outcome.bound.height.to_f64());
        let (gap, is_optimal) = (100.0 * (height / stated.unwrap_or(bound) - 1.0), outcome.is_optimal());
        if self.each {
            let (name, seconds) = (path.file_stem().unwrap_or_default().display(), outcome.status.seconds);
            let verdict = if is_optimal { ", optimal" } else { "" };
            println!("{name}: height {height}, lower bound {bound}, gap {gap:.2}%, {seconds:.2} s{verdict}");
        }
        Ok(Figures { height, bound, gap, density: 100.0 * filled / height, is_optimal })
    }
}

/// The table's files are relative to it.
fn stated_bound(table: &Path, job: &Path) -> Result<f64> {
    let text = std::fs::read_to_string(table).with_context(|| table.display().to_string())?;
    let job = job.canonicalize()?;
    let row = text.lines().filter_map(|row| row.split_once(',')).find(|(file, _)| job.ends_with(file));
    Ok(row.with_context(|| format!("{} has no bound for {}", table.display(), job.display()))?.1.parse()?)
}

pub fn run(arguments: &Arguments) -> Result<()> {
    let folder =
        std::fs::read_dir(&arguments.folder).with_context(|| arguments.folder.display().to_string())?;
    let mut entries = folder.collect::<Result<Vec<_>, _>>()?;
    entries.retain(|entry| entry.file_name().to_string_lossy().contains(&arguments.only));
    entries.sort_by_key(std::fs::DirEntry::file_name);
    let queue = entries.iter().flat_map(|entry| (1..=arguments.seeds).map(|seed| (entry.path(), seed)));
    let queue = Mutex::new(queue);
    let work = || -> Vec<Result<Figures>> {
        let next = || queue.lock().expect("no job panics").next();
        std::iter::from_fn(next).map(|(path, seed)| arguments.measure(&path, seed)).collect()
    };
    let runs: Vec<Figures> = std::thread::scope(|scope| {
        let workers: Vec<_> = (0..arguments.jobs.get()).map(|_| scope.spawn(work)).collect();
        workers.into_iter().flat_map(|worker| worker.join().expect("no job panics")).collect::<Result<_>>()
    })?;
    ensure!(!runs.is_empty(), "no file matches");
    let mean = |figure: fn(&Figures) -> f64| runs.iter().map(figure).sum::<f64>() / runs.len() as f64;
    println!(
        "{} runs: mean height {:.2}, lower bound {:.2}, gap {:.2}%, density {:.2}%, {} proved optimal",
        runs.len(),
        mean(|run| run.height),
        mean(|run| run.bound),
        mean(|run| run.gap),
        mean(|run| run.density),
        runs.iter().filter(|run| run.is_optimal).count()
    );
    Ok(())
}
