//! Turns runs into the paired observations that the tests take.
//!
//! Runs on one instance are alike, and a rule without chance repeats itself exactly. Counting each as
//! evidence would make any difference significant, given enough seeds.
//!
//! The tests that rank must see equal values, and equal differences, as equal. So heights are summed exactly,
//! and become floats only as fractions in their lowest terms.

use std::collections::{BTreeMap, BTreeSet};

use super::statistics::mean;
use super::{Measure, Plan, Record};
use crate::model::Length;

/// With fewer instances than this, their runs are the observations, and the claim is about them alone.
const ENOUGH_INSTANCES: usize = 10;

/// The results of one instance and seed, by arrival order and entry.
type Block<'a> = BTreeMap<(usize, usize), &'a Record>;

/// A value for each of the entries compared: the mean of some runs on one instance.
pub(super) struct Observation {
    pub case: usize,
    pub values: Vec<f64>,
    /// The values exactly are `scale` × each of these ÷ `denominator`.
    numerators: Vec<i128>,
    denominator: i128,
    scale: f64,
}

impl Observation {
    /// `totals` has for each entry the sum of the heights of `runs` runs, in billionths.
    fn new(plan: &Plan, case: usize, totals: &[i128], runs: usize) -> Self {
        let (bound, runs) = (plan.cases[case].bound.billionths(), runs as i128);
        let (origin, unit, scale) = match plan.measure {
            Measure::Gap => (bound, bound, 100.0),
            Measure::Height | Measure::ShelfHeight => (0, Length::from(1).billionths(), 1.0),
        };
        let numerators: Vec<i128> = totals.iter().map(|total| total - runs * origin).collect();
        let denominator = runs * unit;
        let values = numerators.iter().map(|&numerator| scale * quotient(numerator, denominator)).collect();
        Self { case, values, numerators, denominator, scale }
    }

    /// One entry's value less another's. Subtracting their floats would make 2/3 − 1/3 differ from 1 − 2/3.
    pub fn difference(&self, [first, second]: [usize; 2]) -> f64 {
        self.scale * quotient(self.numerators[first] - self.numerators[second], self.denominator)
    }
}

/// Equal fractions give the same float, however they are written. The denominator is positive.
fn quotient(numerator: i128, denominator: i128) -> f64 {
    let (mut divisor, mut rest) = (denominator, numerator.abs());
    while rest != 0 {
        (divisor, rest) = (rest, divisor % rest);
    }
    (numerator / divisor) as f64 / (denominator / divisor) as f64
}

pub(super) struct Sample {
    pub observations: Vec<Observation>,
    pub instances: usize,
    /// For each entry, the mean time of the runs that were used.
    pub seconds: Vec<f64>,
    pub runs: usize,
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
        // For each instance and each of its seeds, each entry's heights summed over the arrival orders.
        let mut by_case = BTreeMap::<usize, Vec<Vec<i128>>>::new();
        let mut times = vec![Vec::new(); if blocks.is_empty() { 0 } else { entries.len() }];
        for (&(case, _), block) in &blocks {
            let mut totals = vec![0; entries.len()];
            for (index, &entry) in entries.iter().enumerate() {
                for &arrival in arrivals {
                    let record = block[&(arrival, entry)];
                    totals[index] += plan.measure.height_of(record).billionths();
                    times[index].push(if record.seconds.is_finite() { record.seconds } else { 0.0 });
                }
            }
            by_case.entry(case).or_default().push(totals);
        }
        let (instances, mut observations) = (by_case.len(), Vec::new());
        for (case, seeds) in by_case {
            let is_repeated = seeds.iter().all(|totals| *totals == seeds[0]);
            if plan.cases.len() >= ENOUGH_INSTANCES || is_repeated {
                let totals: Vec<i128> =
                    (0..entries.len()).map(|index| seeds.iter().map(|totals| totals[index]).sum()).collect();
                observations.push(Observation::new(plan, case, &totals, seeds.len() * arrivals.len()));
            } else {
                observations
                    .extend(seeds.iter().map(|totals| Observation::new(plan, case, totals, arrivals.len())));
            }
        }
        let seconds = times.iter().map(|times| mean(times)).collect();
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
