//! A study as a list of independent, numbered runs.

use std::collections::BTreeSet;
use std::sync::Arc;

use super::{Configuration, Measure, Record, Source, Study, Trial, View};
use crate::formats::project;
use crate::model::{Fault, Instance, Length, Problem, Refusal, named};
use crate::online::{ARRIVAL, aspect_variation};
use crate::run::{Config, Limits, Run};
use crate::{catalog, examples, generate};

const MAX_INSTANCES: usize = 10_000;
const MAX_ENTRIES: usize = 100;
const MAX_TRIALS: u64 = 1_000_000;
/// All instances are held in memory.
const MAX_ITEMS: usize = 5_000_000;

/// A study whose instances are loaded and whose configurations are checked.
#[derive(Clone, Debug, PartialEq)]
pub struct Plan {
    pub(super) cases: Vec<Case>,
    pub(super) entries: Vec<Entry>,
    pub(super) arrivals: Vec<String>,
    pub(super) seeds: u32,
    pub(super) measure: Measure,
}

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Case {
    pub instance: Instance,
    /// The name of its source.
    pub collection: String,
    pub bound: Length,
    pub variation: f64,
    fingerprint: u64,
}

/// One of the things compared: a configuration, or one value of its sweep.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Entry {
    /// No other entry has the same.
    pub label: String,
    /// Without the seed and the arrival order, which each trial sets.
    pub config: Config,
    pub(super) groups: Vec<String>,
    /// The configuration's label, and the key that it sweeps.
    pub(super) sweep: Option<(String, String)>,
}

/// Where a trial lies in the design, as indices.
#[derive(Clone, Copy)]
pub(super) struct Position {
    pub case: usize,
    pub arrival: usize,
    pub seed: usize,
    pub entry: usize,
}

impl Plan {
    /// Lays a study out, and refuses it if any run would be. `open` gives the instances of a [`Source::File`].
    pub fn new(
        study: &Study,
        mut open: impl FnMut(&str) -> Result<Vec<Instance>, Refusal>,
    ) -> Result<Self, Refusal> {
        let entries: Vec<Entry> =
            study.configurations.iter().flat_map(|each| entries(each, study.limits)).collect();
        let (arrivals, seeds) = (study.arrivals.clone(), study.seeds.unwrap_or(1));
        let mut plan = Self { cases: Vec::new(), entries, arrivals, seeds, measure: study.measure };
        Refusal::unless_empty(plan.faults(study).into_iter().map(Fault::new).collect())?;
        let mut items = 0;
        for source in &study.instances {
            let (collection, instances): (_, Box<dyn Iterator<Item = Result<Instance, Refusal>>>) =
                match source {
                    Source::File(name) => (name, Box::new(open(name)?.into_iter().map(Ok))),
                    Source::Example(key) => {
                        let example =
                            named("example", key, examples::EXAMPLES.iter(), |example| example.key)?;
                        (key, Box::new([Ok(example.instance())].into_iter()))
                    }
                    Source::Generator { name, settings, count } => {
                        let generator = generate::find(name)?;
                        (
                            name,
                            Box::new(
                                (1..=*count)
                                    .map(|seed| Ok(generator.generate(settings, seed.into())?.instance)),
                            ),
                        )
                    }
                };
            for instance in instances {
                let mut instance = instance?;
                study.rules.apply(&mut instance.rules);
                items += instance.items.len() + instance.vertex_count();
                plan.add(instance, collection)?;
                if plan.cases.len() > MAX_INSTANCES || items > MAX_ITEMS || plan.count() > MAX_TRIALS {
                    let limits = format!(
                        "{MAX_INSTANCES} instances, {MAX_ITEMS} rows of pieces and vertices, or {MAX_TRIALS} runs"
                    );
                    return Err(Fault::new(format!("the study is past the limit of {limits}")).into());
                }
            }
        }
        if plan.cases.is_empty() { Err(Fault::new("the study has no instances").into()) } else { Ok(plan) }
    }

    fn faults(&self, study: &Study) -> Vec<String> {
        let mut causes = Vec::new();
        if !(1..=MAX_ENTRIES).contains(&self.entries.len()) {
            causes.push(format!(
                "a study needs from 1 to {MAX_ENTRIES} configurations, not {}",
                self.entries.len()
            ));
        }
        if self.seeds == 0 {
            causes.push("a study needs at least one seed".to_owned());
        }
        let empty_sweeps =
            study.configurations.iter().flat_map(|each| &each.sweep).filter(|sweep| sweep.values.is_empty());
        causes.extend(empty_sweeps.map(|sweep| format!("the sweep of {} has no values", sweep.key)));
        let mut seen = BTreeSet::new();
        for arrival in &self.arrivals {
            if !ARRIVAL.allows(arrival) || !seen.insert(arrival) {
                causes.push(format!(
                    "the arrival \"{arrival}\" must be {}, and be named once",
                    ARRIVAL.accepts()
                ));
            }
        }
        seen.clear();
        for Entry { label, config, .. } in &self.entries {
            if !seen.insert(label) {
                causes.push(format!("two configurations are both called \"{label}\"; give each a label"));
            }
            if !self.arrivals.is_empty() && config.settings.contains_key(ARRIVAL.key) {
                causes.push(format!("\"{label}\" sets an arrival, and so does the study; set only one"));
            }
        }
        causes
    }

    fn add(&mut self, instance: Instance, collection: &str) -> Result<(), Refusal> {
        let about = |subject: String| {
            move |mut refusal: Refusal| {
                refusal
                    .faults
                    .iter_mut()
                    .for_each(|fault| fault.message = format!("{subject}: {}", fault.message));
                refusal
            }
        };
        let problem = Arc::new(
            Problem::new(instance.clone()).map_err(about(format!("instance \"{}\"", instance.name)))?,
        );
        for Entry { label, config, .. } in &self.entries {
            // Setting a solver up finds settings that clash, which is the same for every instance, and a
            // board of too many dots, which is not.
            let has_board = catalog::find(&config.algorithm).is_ok_and(|found| !found.packs_rectangles());
            let checked = match self.cases.is_empty() || has_board {
                true => Run::new(Arc::clone(&problem), config).map(drop),
                false => catalog::resolve(config, &instance).map(drop),
            };
            checked.map_err(about(format!("configuration \"{label}\"")))?;
        }
        let fingerprint = hash(FNV_START, &project::write(&instance, None, None));
        let (bound, variation) = (problem.lower_bound().height, aspect_variation(&instance));
        self.cases.push(Case { instance, collection: collection.to_owned(), bound, variation, fingerprint });
        Ok(())
    }

    fn count(&self) -> u64 {
        (self.cases.len() * self.arrivals.len().max(1) * self.entries.len()) as u64 * u64::from(self.seeds)
    }

    /// How many runs there are.
    pub fn trial_count(&self) -> u32 {
        self.count() as u32
    }

    /// An instance under the study's rules. `index` is a [`Trial::instance`]; any other may panic.
    pub fn instance(&self, index: usize) -> &Instance {
        &self.cases[index].instance
    }

    /// The things compared.
    pub fn entries(&self) -> &[Entry] {
        &self.entries
    }

    /// For each group, all arrival orders together, and then each alone if there are several.
    pub fn views(&self) -> Vec<View> {
        let mut groups: Vec<Option<&String>> = Vec::new();
        for entry in &self.entries {
            for group in entry.groups.iter().map(Some).chain(entry.groups.is_empty().then_some(None)) {
                if !groups.contains(&group) {
                    groups.push(group);
                }
            }
        }
        let arrivals = self.arrivals.iter().filter(|_| self.arrivals.len() > 1).map(Some);
        let views = |group: Option<&String>| {
            let group = group.cloned();
            [None]
                .into_iter()
                .chain(arrivals.clone())
                .map(move |arrival| View { group: group.clone(), arrival: arrival.cloned() })
        };
        groups.into_iter().flat_map(views).collect()
    }

    /// Entries change fastest, so that the first results already compare them; instances change slowest, so that
    /// more can be added at the end of a study that has been run.
    pub(super) fn position(&self, number: u32) -> Position {
        let mut rest = number as usize;
        let [entry, seed, arrival] = [self.entries.len(), self.seeds as usize, self.arrivals.len().max(1)]
            .map(|count| {
                let index = rest % count;
                rest /= count;
                index
            });
        Position { case: rest, arrival, seed, entry }
    }

    /// The run with this number, if there is one.
    pub fn trial(&self, number: u32) -> Option<Trial> {
        let Position { case, arrival, seed, entry } = self.position(number);
        let mut config = self.entries[entry].config.clone();
        config.seed = seed as u64 + 1;
        if let Some(arrival) = self.arrivals.get(arrival)
            && catalog::find(&config.algorithm)
                .is_ok_and(|algorithm| algorithm.parameter(ARRIVAL.key).is_some())
        {
            config.settings.insert(ARRIVAL.key.to_owned(), arrival.clone());
        }
        let Config { algorithm, settings, seed, limits, .. } = &config;
        let text =
            serde_json::json!([algorithm, settings, seed, limits.steps, limits.seconds, limits.evaluations]);
        let fingerprint =
            (hash(self.cases.get(case)?.fingerprint, &text.to_string()).wrapping_mul(FNV_START) >> 32) as u32;
        Some(Trial { number, instance: case, entry, config, fingerprint })
    }

    /// Every run, in order.
    pub fn trials(&self) -> impl Iterator<Item = Trial> {
        (0..self.trial_count()).filter_map(|number| self.trial(number))
    }

    /// Whether a stored result is one of this plan's.
    pub(super) fn owns(&self, record: &Record) -> bool {
        self.trial(record.trial).is_some_and(|trial| trial.fingerprint == record.fingerprint)
    }

    /// Which of `shards` parts a run belongs to, from 0. Each part gets its share of every entry.
    pub fn shard_of(&self, number: u32, shards: std::num::NonZeroU32) -> u32 {
        let entries = self.entries.len() as u32;
        (number / entries + number % entries) % shards
    }
}

fn entries(configuration: &Configuration, limits: Limits) -> Vec<Entry> {
    let Configuration { algorithm, settings, label, groups, .. } = configuration;
    let limits = if configuration.limits == Limits::default() { limits } else { configuration.limits };
    // A sweep takes the place of a setting of its key, which therefore never runs.
    let is_swept = |key: &str| configuration.sweep.as_ref().is_some_and(|sweep| sweep.key == key);
    let spelled =
        settings.iter().filter(|(key, _)| !is_swept(key)).map(|(key, value)| format!(" {key}={value}"));
    let label =
        if label.is_empty() { algorithm.clone() + &spelled.collect::<String>() } else { label.clone() };
    let config = Config { settings: settings.clone(), limits, ..Config::new(algorithm) };
    let Some(sweep) = &configuration.sweep else {
        return vec![Entry { label, config, groups: groups.clone(), sweep: None }];
    };
    let entry = |value: &String| Entry {
        label: format!("{label} {}={value}", sweep.key),
        config: config.clone().with(&sweep.key, value),
        groups: groups.clone(),
        sweep: Some((label.clone(), sweep.key.clone())),
    };
    sweep.values.iter().map(entry).collect()
}

const FNV_START: u64 = 0xCBF2_9CE4_8422_2325;

/// FNV-1a. Unlike the standard library's hash, it is the same in every release.
fn hash(start: u64, text: &str) -> u64 {
    text.bytes().fold(start, |hash, byte| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01B3))
}
