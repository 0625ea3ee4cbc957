//! The measurements that run both natively and in a browser.

use std::hint::black_box;

use strippack::bench::{Decodes, nesting_job, offcuts};
use strippack::model::{Instance, Problem};
use strippack::run::{Config, Run};
use web_time::Instant;

const ROUNDS: usize = 7;
const ROUND_SECONDS: f64 = 0.15;

/// Microseconds for one layout of a generated job: the fastest of several rounds, as noise only slows.
#[cfg_attr(target_arch = "wasm32", wasm_bindgen::prelude::wasm_bindgen)]
pub fn decode_microseconds(pieces: u32, tuned: bool) -> f64 {
    let mut decodes = Decodes::new(&Problem::new(offcuts(pieces)).expect("a generated job is valid"));
    let batch = (20_000 / pieces).max(1);
    let round = |_| {
        let (started, mut count) = (Instant::now(), 0);
        while started.elapsed().as_secs_f64() < ROUND_SECONDS {
            for _ in 0..batch {
                black_box(decodes.next_height(tuned));
            }
            count += batch;
        }
        1e6 * started.elapsed().as_secs_f64() / f64::from(count)
    };
    (0..ROUNDS).map(round).fold(f64::INFINITY, f64::min)
}

/// Microseconds for one layout tried in a run of so many steps, which is the same work on every platform.
#[cfg_attr(target_arch = "wasm32", wasm_bindgen::prelude::wasm_bindgen)]
pub fn run_microseconds(algorithm: &str, pieces: u32, steps: u32, explains: bool) -> f64 {
    microseconds(offcuts(pieces), algorithm, steps, explains)
}

/// The same for `auto` on generated outlines.
#[cfg_attr(target_arch = "wasm32", wasm_bindgen::prelude::wasm_bindgen)]
pub fn nest_microseconds(parts: u32, steps: u32) -> f64 {
    microseconds(nesting_job(parts), "auto", steps, false)
}

fn microseconds(job: Instance, algorithm: &str, steps: u32, explains: bool) -> f64 {
    let problem = Problem::new(job).expect("a generated job is valid");
    let (problem, mut config) = (std::sync::Arc::new(problem), Config::new(algorithm));
    config.limits.steps = Some(steps.into());
    let round = |_| {
        let mut run = Run::new(std::sync::Arc::clone(&problem), &config).expect("the algorithm exists");
        if explains {
            run.explain(true).expect("the job is small enough to explain");
        }
        let started = Instant::now();
        run.finish(&|| 0.0);
        1e6 * started.elapsed().as_secs_f64() / run.status().evaluations as f64
    };
    (0..ROUNDS).map(round).fold(f64::INFINITY, f64::min)
}
