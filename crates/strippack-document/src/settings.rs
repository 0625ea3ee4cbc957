//! Which settings are the person's, which are one job's, and which are one run's.

use strippack::catalog::{self, Parameter};
use strippack::model::Instance;
use strippack::run::{Config, Limits};

/// With its defaults. The seed and the time limit stay; steps differ in kind.
pub fn with_algorithm(config: &Config, name: &str) -> Config {
    let mut fresh = Config::new(name);
    fresh.seed = config.seed;
    fresh.limits.seconds = config.limits.seconds;
    fresh
}

pub(crate) fn can_pack(config: &Config, job: &Instance) -> bool {
    catalog::find(&config.algorithm).is_ok_and(|algorithm| algorithm.honours(job))
}

fn parameter(config: &Config, key: &str) -> Option<&'static Parameter> {
    catalog::find(&config.algorithm).ok()?.parameter(key)
}

/// What a link, a race or a file gives as settings, taken apart.
pub(crate) struct Given {
    pub settings: Config,
    /// The whole of it, if it is the record of one run.
    pub replay: Option<Config>,
}

impl Given {
    /// No form sets a count of layouts or changes during a run, so either marks a replay.
    pub fn new(config: Config) -> Self {
        let mut settings = config.clone();
        settings.changes.clear();
        if settings.limits.evaluations.is_some() {
            // Such a record spells out every default, and every value that was fitted to its job and its time.
            settings.limits = Limits::default();
            settings.settings.retain(|key, value| {
                parameter(&config, key).is_some_and(|each| !each.is_fitted() && each.default != value)
            });
        }
        let replay = (settings != config).then_some(config);
        Self { settings, replay }
    }
}

/// What the person has set in the form, and nothing else. Only this goes on to a job that brings no settings.
#[derive(Default)]
pub(crate) struct Preferences {
    chosen: Option<Config>,
    /// They have picked its algorithm or tuned it, and not only set a seed or a time.
    includes_algorithm: bool,
}

impl Preferences {
    /// Notes what differs. The rest of `after` may have come with the job.
    pub fn note(&mut self, before: &Config, after: &Config) {
        let mut chosen = self.under(&after.algorithm);
        if before.seed != after.seed {
            chosen.seed = after.seed;
        }
        if before.limits.seconds != after.limits.seconds {
            chosen.limits.seconds = after.limits.seconds;
        }
        if before.limits.steps != after.limits.steps {
            chosen.limits.steps = after.limits.steps;
        }
        chosen.settings.retain(|key, _| after.settings.contains_key(key));
        for (key, value) in &after.settings {
            // A temperature or a grid is in one job's measure.
            let suits_any_job = parameter(after, key).is_some_and(|each| !each.is_fitted());
            if suits_any_job && before.settings.get(key) != Some(value) {
                chosen.settings.insert(key.clone(), value.clone());
            }
        }
        let was_theirs = self.includes_algorithm
            && self.chosen.as_ref().is_some_and(|last| last.algorithm == after.algorithm);
        self.includes_algorithm =
            was_theirs || before.algorithm != after.algorithm || before.settings != after.settings;
        self.chosen = Some(chosen);
    }

    fn under(&self, algorithm: &str) -> Config {
        match &self.chosen {
            Some(chosen) if chosen.algorithm == algorithm => chosen.clone(),
            Some(chosen) => with_algorithm(chosen, algorithm),
            None => Config::new(algorithm),
        }
    }

    /// The settings for a new job. `watched` is the algorithm that the person is looking at, if it should stay.
    pub fn for_job(&self, job: &Instance, watched: Option<&Config>) -> Config {
        let watched = watched.filter(|watched| can_pack(watched, job));
        let chosen = self.chosen.as_ref().filter(|_| self.includes_algorithm);
        self.under(watched.or(chosen).map_or(catalog::recommended(job).name, |config| &config.algorithm))
    }
}
