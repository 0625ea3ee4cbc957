//! How the time of each on-line algorithm grows with the number of pieces.

use std::time::Instant;

use anyhow::Result;
use strippack::catalog::ALGORITHMS;
use strippack::generate;
use strippack::model::Instance;
use strippack::online::Packer;
use strippack::run::Config;

use crate::jobs;

const PIECES: [u32; 3] = [1_000, 10_000, 100_000];
/// Wide pieces open many levels, and fine sizes leave each with another room: the hard case for first and best fit.
const RANGES: [(&str, &str); 5] = [
    ("width", "100000"),
    ("max-width", "100000"),
    ("max-height", "100000"),
    ("max-quantity", "1"),
    ("min-width", "1"),
];

fn job(pieces: u32) -> Result<Instance> {
    let settings = RANGES.map(|(key, value)| (key.to_owned(), value.to_owned()));
    let settings = settings.into_iter().chain([("sizes".to_owned(), pieces.to_string())]).collect();
    Ok(generate::find("custom")?.generate(&settings, 1)?.instance)
}

fn milliseconds(work: impl FnOnce() -> Result<()>) -> Result<f64> {
    let started = Instant::now();
    work().map(|()| 1e3 * started.elapsed().as_secs_f64())
}

pub fn run() -> Result<()> {
    let jobs = PIECES.into_iter().map(job).collect::<Result<Vec<_>>>()?;
    println!(
        "Milliseconds to place {PIECES:?} pieces; then the most as a whole run, with bounds and verification"
    );
    for algorithm in ALGORITHMS.iter().filter(|algorithm| algorithm.is_online()) {
        let config = Config::new(algorithm.name);
        print!("{:<6}", algorithm.name);
        for job in &jobs {
            let mut packer = Packer::new(&job.rules, &config)?;
            let place_all = || Ok(job.items.iter().try_for_each(|item| packer.place(item).map(drop))?);
            print!("{:>9.1}", milliseconds(place_all)?);
        }
        let largest = jobs[jobs.len() - 1].clone();
        println!("{:>9.0}", milliseconds(|| jobs::solve(largest, &config).map(drop))?);
    }
    Ok(())
}
