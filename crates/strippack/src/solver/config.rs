//! How to run: the algorithm, its settings, the seed and the limits.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::{Algorithm, Limits, Preset, Settings};
use crate::model::{Fault, Instance, Refusal};

/// Together with a job, this decides a run wholly, but for the moment at which a clock stops it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Config {
    /// A name from the [catalog](crate::catalog).
    pub algorithm: String,
    /// Parameter keys and values; the others keep their defaults.
    #[serde(default)]
    pub settings: BTreeMap<String, String>,
    /// Where the random numbers start.
    pub seed: u64,
    /// When to stop.
    #[serde(default)]
    pub limits: Limits,
    /// Parameters that change during the run.
    #[serde(default)]
    pub changes: Vec<Change>,
}

/// A new value for a [live](crate::catalog::Parameter::is_live) parameter.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Change {
    /// It takes effect once this many steps are complete.
    pub step: u64,
    /// The parameter's key.
    pub key: String,
    /// Its new value.
    pub value: f64,
}

impl Change {
    pub(crate) fn check(&self, algorithm: &Algorithm) -> Result<(), Refusal> {
        let Self { key, value, .. } = self;
        let cause = match algorithm.parameter(key).filter(|parameter| parameter.is_live()) {
            Some(parameter) if parameter.allows(&value.to_string()) => return Ok(()),
            Some(parameter) => format!("{key} cannot change to {value}; it must be {}", parameter.accepts()),
            None => format!("{} has no parameter \"{key}\" that can change during a run", algorithm.name),
        };
        Err(Fault::new(cause).into())
    }
}

impl Config {
    /// An algorithm with its defaults and seed 1.
    pub fn new(algorithm: impl Into<String>) -> Self {
        Self {
            algorithm: algorithm.into(),
            settings: BTreeMap::new(),
            seed: 1,
            limits: Limits::default(),
            changes: Vec::new(),
        }
    }

    /// The same with one parameter set.
    #[must_use]
    pub fn with(mut self, key: impl Into<String>, value: impl Into<String>) -> Self {
        self.settings.insert(key.into(), value.into());
        self
    }

    /// The same with a preset's settings and step limit in place of its own.
    #[must_use]
    pub fn with_preset(mut self, preset: &Preset) -> Self {
        self.settings =
            preset.settings.iter().map(|&(key, value)| (key.to_owned(), value.to_owned())).collect();
        self.limits.steps = Some(preset.steps);
        self
    }

    /// Checks everything that does not depend on the pieces' sizes, and fills in the defaults.
    /// `algorithm` is the one that it names, and `others` are those that a refusal may offer in its place.
    pub(crate) fn resolve(
        &self,
        algorithm: &'static Algorithm,
        others: &[&Algorithm],
        job: &Instance,
    ) -> Result<Resolved, Refusal> {
        if let Some(shortcoming) = algorithm.shortcoming(job) {
            let able: Vec<&str> =
                others.iter().filter(|other| other.honours(job)).map(|other| other.name).collect();
            let advice = match able.as_slice() {
                [] => String::new(),
                able => format!("; these can: {}", able.join(", ")),
            };
            return Err(Fault::new(format!("{} {shortcoming}{advice}", algorithm.name)).into());
        }
        self.changes.iter().try_for_each(|change| change.check(algorithm))?;
        let mut limits = self.limits;
        if let Some(seconds) = limits.seconds.filter(|seconds| !(seconds.is_finite() && *seconds >= 0.0)) {
            return Err(Fault::new(format!("the time limit must be 0 seconds or more, not {seconds}")).into());
        }
        if limits == Limits::default() {
            limits.steps = algorithm.usual_steps;
        }
        Ok(Resolved { algorithm, settings: Settings::new(algorithm, &self.settings)?, limits })
    }
}

/// A [`Config`] that is checked, with its defaults filled in.
pub(crate) struct Resolved {
    pub algorithm: &'static Algorithm,
    pub settings: Settings,
    pub limits: Limits,
}
