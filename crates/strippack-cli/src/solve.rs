//! `strippack solve`

use std::process::ExitCode;
use std::sync::atomic::{AtomicBool, Ordering};

use anyhow::{Context, Result, bail};
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use strippack::catalog::{self, Family};
use strippack::formats::{Export, Subject, layout_json};
use strippack::model::{Instance, printable};
use strippack::run::{Config, Limits, Outcome, Run, Stop};

use crate::job::JobArguments;
use crate::output::{self, Output};
use crate::team;

const MOST_THREADS: u32 = 256;
const BAR_STEPS: u64 = 1000;

#[derive(clap::Args)]
#[command(after_help = output::kinds())]
pub struct Arguments {
    /// Print only the layout JSON
    #[arg(long)]
    json: bool,
    /// Write the layout to a file; the end of its name picks the format
    #[arg(long, short, value_name = "FILE", value_parser = Output::parser())]
    output: Vec<Output>,
    #[command(flatten)]
    job: JobArguments,
    #[command(flatten)]
    search: SearchArguments,
}

#[derive(clap::Args)]
#[command(next_help_heading = "The search")]
struct SearchArguments {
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
    fn config(&self, job: &Instance, stored: Option<Config>) -> Result<Config> {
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

    fn threads(&self, config: &Config) -> Result<u32> {
        let must_replay = config.limits.steps.is_some() || config.limits.evaluations.is_some();
        let cores = std::thread::available_parallelism().map_or(1, |cores| cores.get() as u32);
        let wanted = self.threads.unwrap_or(if must_replay { 1 } else { cores });
        Ok(if catalog::find(&config.algorithm)?.works_in_teams() { wanted.min(MOST_THREADS) } else { 1 })
    }
}

pub fn run(arguments: &Arguments) -> Result<ExitCode> {
    arguments.job.spare(&arguments.output)?;
    let mut reading = arguments.job.read()?;
    let (stored_config, stored_best) = (reading.config.take(), reading.outcome.take());
    let problem = arguments.job.check(reading)?;
    let config = arguments.search.config(problem.instance(), stored_config)?;
    let threads = arguments.search.threads(&config)?;
    let mut run = Run::as_member(problem, &config, 0, threads)?;
    let outcome = drive(&mut run, threads)?;

    let (instance, curves) = (run.problem().instance(), run.curves());
    let stored_best = stored_best.filter(|stored| stored.layout.height < outcome.layout.height);
    if let Some(stored) = &stored_best {
        let height = stored.layout.height;
        crate::say(&format!(
            "notice: the project holds a shorter layout, of {height}, which a project file keeps"
        ));
    }
    let printed = crate::print(&match arguments.json {
        true => layout_json::write(instance, &outcome),
        false => summary(&run, &outcome, threads),
    });
    output::write_all(&arguments.output, |kind| {
        let kept = stored_best.as_ref().filter(|_| kind == Export::Project);
        let mut subject = Subject::new(instance, kept.or(Some(&outcome)));
        (subject.config, subject.curves) = (Some(&config), &curves);
        subject
    })?;
    printed?;
    Ok(ExitCode::SUCCESS)
}

/// Runs to the end or to Ctrl-C, with a progress bar if standard error is a terminal.
fn drive(run: &mut Run, threads: u32) -> Result<Outcome> {
    static INTERRUPTED: AtomicBool = AtomicBool::new(false);
    ctrlc::set_handler(|| INTERRUPTED.store(true, Ordering::Relaxed))?;
    let template = if run.progress().is_some() { "{bar:24} {percent:>3}%  {msg}" } else { "{spinner} {msg}" };
    let bar = ProgressBar::new(BAR_STEPS).with_style(ProgressStyle::with_template(template)?);
    let bar = bar.with_finish(ProgressFinish::AndClear);
    team::solve(run, threads, |run| {
        let height = run.best_height().map(|height| format!("height {height}, "));
        let (bound, step) = (run.bound().height, run.algorithm().step.one);
        bar.set_position((run.progress().unwrap_or(0.0) * BAR_STEPS as f64) as u64);
        let (height, steps) = (height.unwrap_or_default(), run.status().steps);
        // A step of these can take long, and only they know the bound on their grid.
        let news = if run.algorithm().family == Family::Polygons { run.narration() } else { String::new() };
        let stop = if news.is_empty() { "" } else { ". " };
        bar.set_message(format!("{height}bound {bound}, {step} {steps}{stop}{news}"));
        !INTERRUPTED.load(Ordering::Relaxed)
    })
}

fn summary(run: &Run, outcome: &Outcome, threads: u32) -> String {
    let (instance, algorithm) = (run.problem().instance(), run.algorithm());
    let team = if threads > 1 { format!(", {threads} threads") } else { String::new() };
    let finder = run.improvements().last().filter(|last| last.method != algorithm.name);
    let (height, bound, status) = (outcome.layout.height, outcome.bound, outcome.status);
    let unit = instance.unit.map(|unit| format!(" {unit}")).unwrap_or_default();
    let verdict = match outcome.is_optimal() {
        true => "optimal".to_owned(),
        false if status.stop == Some(Stop::GridOptimal) => "optimal on this grid".to_owned(),
        false => format!(
            "{:.2}% above the bound",
            100.0 * (height - bound.height).to_f64() / bound.height.to_f64()
        ),
    };
    let steps = if status.steps == 1 { algorithm.step.one } else { algorithm.step.many };
    let rows = [
        (
            "Pieces",
            Some(format!("{} on a strip {}{unit} wide", instance.piece_count(), instance.rules.width)),
        ),
        ("Height", Some(format!("{height}{unit} ({verdict})"))),
        ("Lower bound", Some(format!("{}{unit} ({})", bound.height, bound.kind.name()))),
        (
            "Known optimum",
            instance.known_optimum().map(|optimum| format!("{optimum}{unit} (as the file states)")),
        ),
        ("Waste", Some(format!("{:.2}%", 100.0 * instance.waste(height)))),
        ("Algorithm", Some(format!("{}, seed {}{team}", algorithm.name, outcome.config.seed))),
        ("Grid step", run.best_overlay().grid.map(|grid| format!("{}{unit}", grid.step))),
        ("Found by", finder.map(|last| format!("{}, after {:.3} s", last.method, last.seconds))),
        (
            "Work",
            Some(format!(
                "{} {steps}, {} tried, {:.3} s",
                status.steps,
                layouts(status.evaluations),
                status.seconds
            )),
        ),
        ("Stopped", status.stop.map(Stop::reason).map(str::to_owned)),
    ];
    crate::table(&rows) + &crate::online::summary(instance, algorithm, outcome)
}

fn layouts(count: u64) -> String {
    format!("{count} layout{}", if count == 1 { "" } else { "s" })
}
