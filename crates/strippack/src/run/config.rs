//! How to run: the algorithm, its settings, the seed and the limits.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::catalog::{self, Algorithm, Preset};
use crate::model::{Fault, Refusal, Rules};
use crate::solver::{Limits, Settings};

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
}

impl Config {
    /// An algorithm with its defaults and seed 1.
    pub fn new(algorithm: impl Into<String>) -> Self {
        Self { algorithm: algorithm.into(), settings: BTreeMap::new(), seed: 1, limits: Limits::default() }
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

    /// Checks everything that does not depend on the pieces, and fills in the defaults.
    pub(crate) fn resolve(&self, rules: &Rules) -> Result<(&'static Algorithm, Settings, Limits), Refusal> {
        let algorithm = catalog::find(&self.algorithm)?;
        if !algorithm.honours(rules) {
            let others = match catalog::names_honouring(rules).join(", ") {
                names if names.is_empty() => "no algorithm can".to_owned(),
                names => format!("these can: {names}"),
            };
            return Err(
                Fault::new(format!("{} cannot promise guillotine cuts; {others}", algorithm.name)).into()
            );
        }
        let mut limits = self.limits;
        if let Some(seconds) = limits.seconds.filter(|seconds| !(seconds.is_finite() && *seconds >= 0.0)) {
            return Err(Fault::new(format!("the time limit must be 0 seconds or more, not {seconds}")).into());
        }
        if limits == Limits::default() {
            limits.steps = algorithm.usual_steps;
        }
        Ok((algorithm, Settings::new(algorithm, &self.settings)?, limits))
    }
}
