//! Runs a study's trials on several threads.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, mpsc};
use std::time::Instant;

use anyhow::{Context, Result};
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use strippack::model::{Problem, printable};
use strippack::run::Run;
use strippack::study::{Plan, Record, Trial};

/// Hands each result to `keep` as it comes. After a failure, only the runs under way are completed.
pub fn run(
    plan: &Plan,
    numbers: &[u32],
    threads: usize,
    mut keep: impl FnMut(Record) -> Result<()>,
) -> Result<()> {
    let style = ProgressStyle::with_template("{bar:24} {pos} of {len} runs, {eta} left")?;
    let bar = ProgressBar::new(numbers.len() as u64).with_style(style).with_finish(ProgressFinish::AndClear);
    let next = &AtomicUsize::new(0);
    std::thread::scope(|scope| {
        let (sender, results) = mpsc::channel();
        for _ in 0..threads.min(numbers.len()) {
            let sender = sender.clone();
            let work = move || {
                let mut last = None;
                while let Some(trial) =
                    numbers.get(next.fetch_add(1, Ordering::Relaxed)).and_then(|&number| plan.trial(number))
                {
                    let result = execute(plan, &trial, &mut last).with_context(|| {
                        let (label, name) =
                            (&plan.entries()[trial.entry].label, &plan.instance(trial.instance).name);
                        printable(&format!("run {}, of \"{label}\" on \"{name}\"", trial.number))
                    });
                    if sender.send(result).is_err() {
                        break;
                    }
                }
            };
            std::thread::Builder::new()
                .spawn_scoped(scope, work)
                .context("cannot start a thread; give fewer --threads")?;
        }
        drop(sender);
        results.into_iter().try_for_each(|result| keep(result?).map(|()| bar.inc(1)))
    })
}

/// `last` spares working out the bounds again while the instance stays the same.
fn execute(plan: &Plan, trial: &Trial, last: &mut Option<(usize, Arc<Problem>)>) -> Result<Record> {
    let problem = match last.take().filter(|(instance, _)| *instance == trial.instance) {
        Some((_, problem)) => problem,
        None => Arc::new(Problem::new(plan.instance(trial.instance).clone())?),
    };
    *last = Some((trial.instance, Arc::clone(&problem)));
    let mut run = Run::new(problem, &trial.config)?;
    let started = Instant::now();
    run.finish(&|| started.elapsed().as_secs_f64());
    Ok(trial.record(&run.outcome()?))
}
