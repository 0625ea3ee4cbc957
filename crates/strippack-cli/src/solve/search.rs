//! The options that choose and limit the search.

use anyhow::{Context, Result, bail};
use strippack::catalog;
use strippack::model::{Instance, printable};
use strippack::run::{Config, Limits};

const MOST_THREADS: u32 = 256;

#[derive(clap::Args)]
#[command(next_help_heading = "The search")]
pub struct SearchArguments {
    /// One of those that `strippack algorithms` lists [default: a project's own, or auto]
    #[arg(long, short, value_name = "NAME")]
    algorithm: Option<String>,
    /// Set a parameter of the algorithm
    #[arg(long, value_name = "KEY=VALUE", value_parser = key_and_value)]
    set: Vec<(String, String)>,
    /// Start from published settings
    #[arg(long, value_name = "NAME")]
    preset: Option<String>,
    /// Where the random numbers start [default: 1]
    #[arg(long, value_name = "N")]
    seed: Option<u64>,
    /// Stop after this long
    #[arg(long, value_name = "SECONDS", allow_negative_numbers = true)]
    time: Option<f64>,
    /// Stop after this many generations, temperature levels or other steps
    #[arg(long, value_name = "N")]
    steps: Option<u64>,
    /// Stop after trying this many layouts
    #[arg(long, value_name = "N")]
    evaluations: Option<u64>,
    /// Use at most this many threads; only auto uses several [default: every core, but 1 with --steps or
    /// --evaluations, so that the run replays]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u32).range(1..))]
    threads: Option<u32>,
}

pub fn key_and_value(text: &str) -> Result<(String, String)> {
    let (key, value) = text.split_once('=').context("it must have the form KEY=VALUE")?;
    Ok((key.trim().to_owned(), value.trim().to_owned()))
}

impl SearchArguments {
    /// A project's `stored` settings hold unless an algorithm is named.
    pub fn config(&self, job: &Instance, stored: Option<Config>) -> Result<Config> {
        let named = self.algorithm.as_deref().map(Config::new);
        let mut config = named.or(stored).unwrap_or_else(|| Config::new(catalog::recommended(job).name));
        let algorithm = catalog::find(&config.algorithm)?;
        if self.steps.is_some() || self.time.is_some() || self.evaluations.is_some() {
            config.limits = Limits::default();
        }
        if let Some(name) = &self.preset {
            let Some(preset) = algorithm.presets.iter().find(|preset| preset.name == name) else {
                let known: Vec<&str> = algorithm.presets.iter().map(|preset| preset.name).collect();
                let known = if known.is_empty() { "none".to_owned() } else { known.join(", ") };
                bail!("{} has no preset \"{}\"; it has {known}", algorithm.name, printable(name));
            };
            config = config.with_preset(preset);
        }
        config.settings.extend(self.set.iter().cloned());
        config.seed = self.seed.unwrap_or(config.seed);
        config.limits.steps = self.steps.or(config.limits.steps);
        config.limits.seconds = self.time.or(config.limits.seconds);
        config.limits.evaluations = self.evaluations.or(config.limits.evaluations);
        Ok(config)
    }

    pub fn threads(&self, config: &Config) -> Result<u32> {
        let must_replay = config.limits.steps.is_some() || config.limits.evaluations.is_some();
        let cores = std::thread::available_parallelism().map_or(1, |cores| cores.get() as u32);
        let wanted = self.threads.unwrap_or(if must_replay { 1 } else { cores });
        Ok(if catalog::find(&config.algorithm)?.works_in_teams() { wanted.min(MOST_THREADS) } else { 1 })
    }
}
