//! `strippack solve`

mod search;
mod summary;

use std::process::ExitCode;
use std::sync::atomic::{AtomicBool, Ordering};

use anyhow::Result;
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use search::SearchArguments;
pub use search::key_and_value;
use strippack::formats::{Export, Subject, layout_json};
use strippack::run::{Outcome, Run};
use summary::summary;

use crate::job::JobArguments;
use crate::output::{self, Output};
use crate::team;

/// As a shell reports a program that Ctrl-C has ended.
const ABANDONED: i32 = 130;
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
    static IS_OVER: AtomicBool = AtomicBool::new(false);
    // The first waits for a layout, which on a very large job may take longer than the person will.
    ctrlc::set_handler(|| {
        if INTERRUPTED.swap(true, Ordering::Relaxed) && !IS_OVER.load(Ordering::Relaxed) {
            std::process::exit(ABANDONED);
        }
        crate::say("notice: stopping with the best layout; Ctrl-C again quits without it");
    })?;
    let template = if run.progress().is_some() { "{bar:24} {percent:>3}%  {msg}" } else { "{spinner} {msg}" };
    let bar = ProgressBar::new(BAR_STEPS).with_style(ProgressStyle::with_template(template)?);
    let bar = bar.with_finish(ProgressFinish::AndClear);
    let outcome = team::solve(run, threads, |run| {
        let height = run.best_height().map(|height| format!("height {height}, "));
        let (bound, step) = (run.bound().height, run.algorithm().step.one);
        bar.set_position((run.progress().unwrap_or(0.0) * BAR_STEPS as f64) as u64);
        let (height, steps) = (height.unwrap_or_default(), run.status().steps);
        // A step of those that only nest outlines can take long, and only they know the bound on their grid.
        let news = if run.algorithm().packs_rectangles() { String::new() } else { run.narration() };
        let stop = if news.is_empty() { "" } else { ". " };
        bar.set_message(format!("{height}bound {bound}, {step} {steps}{stop}{news}"));
        !INTERRUPTED.load(Ordering::Relaxed)
    });
    IS_OVER.store(true, Ordering::Relaxed);
    outcome
}
