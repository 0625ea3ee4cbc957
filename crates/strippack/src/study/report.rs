//! What a study's results show. No figure in it is NaN or infinite: a test that is not defined is `None`.

use serde::{Deserialize, Serialize};

use super::sample::{Observation, Sample};
use super::statistics::{self, BoxPlot, Pooled, Test};
use super::{Measure, Plan, Record, conclusion};

/// The level of significance of every test.
pub(super) const LEVEL: f64 = 0.05;

/// The part of a study that a report is on. The default is all of it.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct View {
    /// Only the configurations of this group.
    pub group: Option<String>,
    /// Only this arrival order. Without one, the mean over all.
    pub arrival: Option<String>,
}

/// The statistics of one view of a study, from the results so far.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Report {
    /// What it is on.
    pub view: View,
    /// What its values are.
    pub measure: Measure,
    /// The runs that it rests on.
    pub runs: usize,
    /// The runs that it will rest on when the study is complete.
    pub planned_runs: usize,
    /// The instances of those runs.
    pub instances: usize,
    /// The size of each sample: one value an instance, or in a study of fewer than ten, one a seed.
    pub observations: usize,
    /// In the study's order. Empty while there are no observations.
    pub standings: Vec<Standing>,
    /// Whether any mean differs, ignoring that the runs are paired.
    pub anova: Option<Test>,
    /// Means that are further apart differ at the 5% level, by Fisher's method.
    pub least_significant_difference: Option<f64>,
    /// Chi-squared on the wins, against equal counts.
    pub wins_test: Option<Test>,
    /// Whether any of three or more ranks differently.
    pub friedman: Option<Test>,
    /// Every pair.
    pub comparisons: Vec<Comparison>,
    /// One for each configuration with a sweep.
    pub sweeps: Vec<SweepCurve>,
    /// The wins so far, as instances are added by the variation of their aspect ratios.
    pub wins_by_variation: Vec<WinsUpTo>,
    /// From this variation on, chi-squared always finds those wins unequal.
    pub variation_threshold: Option<f64>,
    /// In plain sentences, the most important first. Never empty.
    pub conclusion: Vec<String>,
}

/// How one entry did.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Standing {
    /// Its index in [`Plan::entries`].
    pub entry: usize,
    /// Its name.
    pub label: String,
    /// Of its values.
    pub spread: BoxPlot,
    /// 1 if it was always the only best.
    pub mean_rank: f64,
    /// How often none was better. A tie counts for all who share it.
    pub wins: u32,
    /// The mean time of a run.
    pub seconds: f64,
    /// Its mean in each arrival order, if the view has several.
    pub by_arrival: Vec<(String, f64)>,
    /// ANOVA on whether the order matters to it.
    pub arrival_anova: Option<Test>,
}

/// Two entries against each other.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Comparison {
    /// Their indices in [`Report::standings`].
    pub pair: [usize; 2],
    /// How often the first was lower than the second, equal to it, and higher.
    pub counts: [u32; 3],
    /// The same for each source of instances.
    pub counts_by_collection: Vec<(String, [u32; 3])>,
    /// Student's t for two samples, ignoring that the runs are paired.
    pub student: Option<Test>,
    /// The t-test behind [`Report::least_significant_difference`].
    pub least_significant_difference: Option<Test>,
    /// Wilcoxon's signed-rank test. `None` if they never differ.
    pub wilcoxon: Option<Test>,
    /// Its p-value after Holm's correction for all pairs.
    pub holm: f64,
    /// The one of the pair that is better, if that test and Friedman's, where there is one, show it.
    /// `None` until all runs are in.
    pub better: Option<usize>,
}

/// One parameter against the measure.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct SweepCurve {
    /// The configuration's.
    pub label: String,
    /// The parameter's.
    pub key: String,
    /// Each value, with the index in [`Report::standings`] that has its mean and spread.
    pub points: Vec<(String, usize)>,
}

/// The wins on the instances up to some variation.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct WinsUpTo {
    /// See [`aspect_variation`](crate::online::aspect_variation).
    pub variation: f64,
    /// One count for each of [`Report::standings`].
    pub wins: Vec<u32>,
}

impl Report {
    /// The records may be in any order and incomplete. Those of another plan are ignored.
    pub fn new(plan: &Plan, records: &[Record], view: &View) -> Self {
        let records: Vec<&Record> = records.iter().filter(|record| plan.owns(record)).collect();
        let is_in_group = |&entry: &usize| {
            view.group.as_ref().is_none_or(|group| plan.entries[entry].groups.contains(group))
        };
        let entries: Vec<usize> = (0..plan.entries.len()).filter(is_in_group).collect();
        let is_in_view =
            |&arrival: &usize| view.arrival.is_none() || plan.arrivals.get(arrival) == view.arrival.as_ref();
        let arrivals: Vec<usize> = (0..plan.arrivals.len().max(1)).filter(is_in_view).collect();
        let sample = Sample::new(plan, &records, &entries, &arrivals);
        let alone =
            |&arrival: &usize| (&plan.arrivals[arrival], Sample::new(plan, &records, &entries, &[arrival]));
        let by_arrival: Vec<(&String, Sample)> =
            arrivals.iter().filter(|_| arrivals.len() > 1).map(alone).collect();

        let wins_by_variation = wins_by_variation(plan, &sample);
        let wins = wins_by_variation.last().map(|last| last.wins.as_slice()).unwrap_or_default();
        let columns: Vec<Vec<f64>> = (0..wins.len()).map(|entry| sample.column(entry)).collect();
        let columns: Vec<&[f64]> = columns.iter().map(Vec::as_slice).collect();
        let rows: Vec<&[f64]> = sample.observations.iter().map(|each| each.values.as_slice()).collect();
        let ranks: Vec<Vec<f64>> = rows.iter().map(|row| statistics::ranks(row).0).collect();
        let standing = |(index, (&entry, &wins)): (usize, (&usize, &u32))| {
            let orders: Vec<Vec<f64>> = by_arrival.iter().map(|(_, sample)| sample.column(index)).collect();
            let is_balanced = orders.iter().all(|order| order.len() == orders[0].len());
            let names = by_arrival.iter().map(|&(name, _)| name.clone());
            Some(Standing {
                entry,
                label: plan.entries[entry].label.clone(),
                spread: statistics::box_plot(columns[index])?,
                mean_rank: ranks.iter().map(|row| row[index]).sum::<f64>() / ranks.len() as f64,
                wins,
                seconds: sample.seconds[index],
                by_arrival: names.zip(orders.iter().map(|order| statistics::mean(order))).collect(),
                arrival_anova: statistics::anova(&orders.iter().map(Vec::as_slice).collect::<Vec<_>>())
                    .filter(|_| is_balanced),
            })
        };
        let standings: Vec<Standing> = entries.iter().zip(wins).enumerate().filter_map(standing).collect();

        let friedman = statistics::friedman(&rows);
        let are_unequal =
            |point: &&WinsUpTo| statistics::chi_squared(&point.wins).is_some_and(|test| test.p < LEVEL);
        let planned_runs = plan.cases.len() * plan.seeds as usize * arrivals.len() * entries.len();
        // Whoever looks again and again as results come in will sooner or later see chance pass for a difference.
        let may_judge = sample.runs == planned_runs && friedman.is_none_or(|test| test.p < LEVEL);
        let mut report = Self {
            view: view.clone(),
            measure: plan.measure,
            runs: sample.runs,
            planned_runs,
            instances: sample.instances,
            observations: rows.len(),
            anova: statistics::anova(&columns),
            least_significant_difference: Pooled::of(&columns).least_significant_difference(LEVEL),
            wins_test: statistics::chi_squared(wins),
            friedman,
            comparisons: comparisons(plan, &sample, &columns, may_judge),
            sweeps: sweeps(plan, &standings),
            standings,
            variation_threshold: wins_by_variation
                .iter()
                .rev()
                .take_while(are_unequal)
                .last()
                .map(|point| point.variation),
            wins_by_variation,
            conclusion: Vec::new(),
        };
        report.conclusion = conclusion::draw(&report);
        report
    }
}

fn wins_by_variation(plan: &Plan, sample: &Sample) -> Vec<WinsUpTo> {
    let variation = |observation: &Observation| plan.cases[observation.case].variation;
    let mut sorted: Vec<&Observation> = sample.observations.iter().collect();
    sorted.sort_by(|a, b| variation(a).total_cmp(&variation(b)));
    let mut wins = vec![0; sample.seconds.len()];
    let add = |alike: &[&Observation]| {
        for Observation { values, .. } in alike {
            let best = values.iter().copied().fold(f64::INFINITY, f64::min);
            wins.iter_mut().zip(values).for_each(|(count, &value)| *count += u32::from(value == best));
        }
        WinsUpTo { variation: variation(alike[0]), wins: wins.clone() }
    };
    sorted.chunk_by(|a, b| variation(a) == variation(b)).map(add).collect()
}

fn comparisons(plan: &Plan, sample: &Sample, columns: &[&[f64]], may_judge: bool) -> Vec<Comparison> {
    let (all, collections) = (Pooled::of(columns), sample.collections(plan));
    let compare = |pair: [usize; 2]| {
        let [first, second] = pair.map(|entry| columns[entry]);
        let differences: Vec<f64> =
            sample.observations.iter().map(|observation| observation.difference(pair)).collect();
        let counts = |collection: Option<&str>| {
            let mut counts = [0; 3];
            for (observation, &difference) in sample.observations.iter().zip(&differences) {
                let is_in = collection.is_none_or(|name| name == plan.cases[observation.case].collection);
                counts[usize::from(difference >= 0.0) + usize::from(difference > 0.0)] += u32::from(is_in);
            }
            counts
        };
        let wilcoxon = statistics::wilcoxon(&differences);
        Comparison {
            pair,
            counts: counts(None),
            counts_by_collection: collections
                .iter()
                .map(|&name| (name.to_owned(), counts(Some(name))))
                .collect(),
            student: Pooled::of(&[first, second]).compare(first, second),
            least_significant_difference: all.compare(first, second),
            wilcoxon: wilcoxon.map(|(test, _)| test),
            holm: 1.0,
            better: wilcoxon.map(|(_, is_first_lower)| pair[usize::from(!is_first_lower)]),
        }
    };
    let pairs =
        (0..columns.len()).flat_map(|first| (first + 1..columns.len()).map(move |second| [first, second]));
    let mut comparisons: Vec<Comparison> = pairs.map(compare).collect();
    let chances: Vec<f64> = comparisons.iter().map(|each| each.wilcoxon.map_or(1.0, |test| test.p)).collect();
    for (comparison, holm) in comparisons.iter_mut().zip(statistics::holm(&chances)) {
        (comparison.holm, comparison.better) =
            (holm, comparison.better.filter(|_| may_judge && holm < LEVEL));
    }
    comparisons
}

fn sweeps(plan: &Plan, standings: &[Standing]) -> Vec<SweepCurve> {
    let entry = |index: usize| &plan.entries[standings[index].entry];
    let curve = |indices: &[usize]| {
        let (label, key) = entry(indices[0]).sweep.clone()?;
        let points =
            indices.iter().map(|&index| (entry(index).config.settings[&key].clone(), index)).collect();
        Some(SweepCurve { label, key, points })
    };
    Vec::from_iter(0..standings.len())
        .chunk_by(|&a, &b| entry(a).sweep == entry(b).sweep)
        .filter_map(curve)
        .collect()
}
