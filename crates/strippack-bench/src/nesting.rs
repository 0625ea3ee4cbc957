//! `auto` on a large job of generated outlines, on one thread.

use std::time::Instant;

use anyhow::Result;
use strippack::model::Problem;
use strippack::run::{Config, Run};

use crate::decoder::peak_megabytes;

#[derive(clap::Args)]
pub struct Arguments {
    #[arg(long, default_value_t = 1000)]
    parts: u32,
    #[arg(long, default_value_t = 20.0, value_name = "SECONDS")]
    time: f64,
}

pub fn run(&Arguments { parts, time }: &Arguments) -> Result<()> {
    let (job, mut config) = (strippack::bench::nesting_job(parts), Config::new("auto"));
    config.limits.seconds = Some(time);
    let started = Instant::now();
    let clock = || started.elapsed().as_secs_f64();
    let mut run = Run::new(Problem::new(job)?, &config)?;
    let report = |run: &Run| -> Result<f64> {
        let before = clock();
        let density = 100.0 * (1.0 - run.problem().instance().waste(run.outcome()?.layout.height));
        println!("{:.2} s: a verified layout of {parts} parts, density {density:.2}%", clock());
        Ok(clock() - before)
    };
    run.reach_first_layout(&clock);
    let (mut verifying, mut longest_slice, mut next_report) = (report(&run)?, 0.0_f64, 1.0);
    while run.status().stop.is_none() {
        let before = clock();
        run.advance(u64::MAX, 0.0, &clock);
        longest_slice = longest_slice.max(clock() - before);
        if clock() >= next_report || run.status().stop.is_some() {
            (verifying, next_report) = (verifying.max(report(&run)?), 4.0 * next_report);
        }
    }
    println!(
        "A stop waits at most {:.0} ms, and verifying takes {:.0} ms",
        1e3 * longest_slice,
        1e3 * verifying
    );
    if let Some(megabytes) = peak_megabytes() {
        println!("Peak memory: {megabytes:.0} MB");
    }
    Ok(())
}
