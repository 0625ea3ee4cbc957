//! Turns runs into the paired observations that the tests take.
//!
//! Runs on one instance are alike, and a rule without chance repeats itself exactly. Counting each as
//! evidence would make any difference significant, given enough seeds.

use std::collections::{BTreeMap, BTreeSet};

use super::statistics::mean;
use super::{Plan, Record};

/// With fewer instances than this, their runs are the observations, and the claim is about them alone.
const ENOUGH_INSTANCES: usize = 10;

/// The results of one instance and seed, by arrival order and entry.
type Block<'a> = BTreeMap<(usize, usize), &'a Record>;

/// A value for each of the entries compared.
pub(super) struct Observation {
    pub case: usize,
    pub values: Vec<f64>,
}

pub(super) struct Sample {
    pub observations: Vec<Observation>,
    pub instances: usize,
    /// For each entry, the mean time of the runs that were used.
    pub seconds: Vec<f64>,
    pub runs: usize,
}

/// To ten digits, so that the noise of a float's arithmetic breaks no tie.
pub(super) fn denoised(value: f64, scale: f64) -> f64 {
    if scale == 0.0 {
        return 0.0;
    }
    let factor = libm::exp10(9.0 - libm::log10(scale.abs()).floor());
    (value * factor).round() / factor
}

fn means(rows: &[Vec<f64>]) -> Vec<f64> {
    let column = |entry: usize| mean(&rows.iter().map(|row| row[entry]).collect::<Vec<_>>());
    (0..rows[0].len()).map(column).map(|value| denoised(value, value)).collect()
}

impl Sample {
    /// Uses an instance and seed only once every entry has run on it in every one of the arrival orders.
    pub fn new(plan: &Plan, records: &[&Record], entries: &[usize], arrivals: &[usize]) -> Self {
        let mut blocks: BTreeMap<(usize, usize), Block<'_>> = BTreeMap::new();
        for &record in records {
            let at = plan.position(record.trial);
            if arrivals.contains(&at.arrival) && entries.contains(&at.entry) {
                blocks.entry((at.case, at.seed)).or_default().entry((at.arrival, at.entry)).or_insert(record);
            }
        }
        blocks.retain(|_, block| block.len() == arrivals.len() * entries.len());
        let (mut by_case, mut times) = (BTreeMap::<usize, Vec<Vec<f64>>>::new(), Vec::new());
        for (&(case, _), block) in &blocks {
            let over_arrivals = |figure: &dyn Fn(&Record) -> f64| {
                let row = |&arrival: &usize| {
                    entries.iter().map(|&entry| figure(block[&(arrival, entry)])).collect()
                };
                means(&arrivals.iter().map(row).collect::<Vec<_>>())
            };
            by_case
                .entry(case)
                .or_default()
                .push(over_arrivals(&|record| plan.measure.of(record, plan.cases[case].bound)));
            times
                .push(over_arrivals(&|record| if record.seconds.is_finite() { record.seconds } else { 0.0 }));
        }
        let (instances, mut observations) = (by_case.len(), Vec::new());
        for (case, rows) in by_case {
            let is_repeated = rows.iter().all(|row| *row == rows[0]);
            let rows =
                if plan.cases.len() >= ENOUGH_INSTANCES || is_repeated { vec![means(&rows)] } else { rows };
            observations.extend(rows.into_iter().map(|values| Observation { case, values }));
        }
        let seconds = if times.is_empty() { Vec::new() } else { means(&times) };
        Self { observations, instances, seconds, runs: blocks.len() * arrivals.len() * entries.len() }
    }

    pub fn column(&self, entry: usize) -> Vec<f64> {
        self.observations.iter().map(|observation| observation.values[entry]).collect()
    }

    /// The names of the instances' sources, in the study's order.
    pub fn collections<'a>(&self, plan: &'a Plan) -> Vec<&'a str> {
        let mut seen = BTreeSet::new();
        let names =
            self.observations.iter().map(|observation| plan.cases[observation.case].collection.as_str());
        names.filter(|&name| seen.insert(name)).collect()
    }
}
