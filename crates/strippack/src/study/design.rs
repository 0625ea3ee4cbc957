//! What a study compares, and its file, `strippack-study`.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use serde_json::Value;

use crate::formats::Stamp;
use crate::model::{Angles, Fault, Length, Refusal, Rules};
use crate::run::Limits;

const STAMP: Stamp = Stamp { format: "strippack-study", version: 1, noun: "study" };

/// Instances × arrival orders × seeds × configurations.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Study {
    /// What it is called.
    pub name: String,
    /// Where the instances come from.
    pub instances: Vec<Source>,
    /// Rules that replace those of every instance.
    pub rules: StudyRules,
    /// What is compared.
    pub configurations: Vec<Configuration>,
    /// Everything runs with each seed from 1 to this. Once if it is not given.
    pub seeds: Option<u32>,
    /// Values for the `arrival` of the on-line algorithms. The others run unchanged for each.
    pub arrivals: Vec<String>,
    /// For each run of a configuration that has no limits of its own.
    pub limits: Limits,
    /// What the statistics are taken of.
    pub measure: Measure,
}

/// One instance, or several.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case", deny_unknown_fields)]
#[non_exhaustive]
pub enum Source {
    /// Whatever the front end finds under this name: on the command line, a file or a folder of them.
    File(String),
    /// The [example](crate::examples) with this key.
    Example(String),
    /// Jobs of a [generator](crate::generate), one for each seed from 1 to `count`.
    Generator {
        /// The generator's name.
        name: String,
        /// Its parameters; the others keep their defaults.
        #[serde(default)]
        settings: BTreeMap<String, String>,
        /// How many jobs.
        count: u32,
    },
}

impl Source {
    /// Jobs of a generator with its defaults.
    pub fn generated(name: impl Into<String>, count: u32) -> Self {
        Self::Generator { name: name.into(), settings: BTreeMap::new(), count }
    }
}

/// Those of the [`Rules`] that a study sets. Lengths are in each instance's own unit.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
#[expect(missing_docs, reason = "each is described by its namesake")]
pub struct StudyRules {
    pub width: Option<Length>,
    pub kerf: Option<Length>,
    pub margin: Option<Length>,
    pub rotate: Option<bool>,
    #[serde(with = "angles_as_text")]
    pub angles: Option<Angles>,
    pub guillotine: Option<bool>,
}

impl StudyRules {
    pub(super) fn apply(&self, rules: &mut Rules) {
        let Rules { width, kerf, margin, rotate, angles, guillotine } = rules;
        *width = self.width.unwrap_or(*width);
        *kerf = self.kerf.unwrap_or(*kerf);
        *margin = self.margin.unwrap_or(*margin);
        *rotate = self.rotate.unwrap_or(*rotate);
        // A job's own angles would come before the study's `rotate`.
        *angles = self.angles.clone().or(angles.take().filter(|_| self.rotate.is_none()));
        *guillotine = self.guillotine.unwrap_or(*guillotine);
    }
}

/// As for `--angles`: `"0,180"` or `"free"`.
mod angles_as_text {
    use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

    use crate::model::Angles;

    pub fn serialize<S: Serializer>(angles: &Option<Angles>, serializer: S) -> Result<S::Ok, S::Error> {
        angles.as_ref().map(Angles::to_string).serialize(serializer)
    }

    pub fn deserialize<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Option<Angles>, D::Error> {
        let text = Option::<String>::deserialize(deserializer)?;
        text.map(|text| text.parse().map_err(de::Error::custom)).transpose()
    }
}

/// An algorithm with its settings.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Configuration {
    /// A name from the [catalog](crate::catalog).
    pub algorithm: String,
    /// Its parameters; the others keep their defaults.
    pub settings: BTreeMap<String, String>,
    /// What reports call it. If empty, the algorithm and its settings.
    pub label: String,
    /// In place of the study's.
    pub limits: Limits,
    /// Makes it one configuration for each value of a parameter.
    pub sweep: Option<Sweep>,
    /// The classes within which it is compared. Without any, all are compared with all.
    pub groups: Vec<String>,
}

impl Configuration {
    /// An algorithm with its defaults.
    pub fn new(algorithm: impl Into<String>) -> Self {
        Self { algorithm: algorithm.into(), ..Self::default() }
    }
}

/// The values that one parameter takes in turn.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Sweep {
    /// The parameter's key.
    pub key: String,
    /// Its values, in the order in which to plot them.
    pub values: Vec<String>,
}

impl Sweep {
    /// These values of this parameter.
    pub fn new(key: impl Into<String>, values: impl IntoIterator<Item = impl Into<String>>) -> Self {
        Self { key: key.into(), values: values.into_iter().map(Into::into).collect() }
    }
}

/// The figure by which runs are compared. Less is better.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Measure {
    /// By how many percent the height passes the instance's lower bound. Large and small instances count alike.
    #[default]
    Gap,
    /// The height.
    Height,
    /// The height with the last shelf counted in full, as in the literature on on-line packing.
    ShelfHeight,
}

impl Measure {
    /// For an axis or a heading.
    pub fn label(self) -> &'static str {
        match self {
            Self::Gap => "Gap to the lower bound, %",
            Self::Height => "Height",
            Self::ShelfHeight => "Height with the last shelf in full",
        }
    }
}

impl Study {
    /// Each configuration once on each instance.
    pub fn new(
        instances: impl IntoIterator<Item = Source>,
        configurations: impl IntoIterator<Item = Configuration>,
    ) -> Self {
        Self {
            instances: Vec::from_iter(instances),
            configurations: Vec::from_iter(configurations),
            ..Self::default()
        }
    }

    /// Reads a study file. People write these by hand, so a field that is not known is refused as a slip.
    pub fn read(bytes: &[u8]) -> Result<Self, Refusal> {
        let mut fields: serde_json::Map<String, Value> = STAMP.parse(&STAMP.decode(bytes)?)?;
        fields.retain(|key, _| key != "format" && key != "version");
        let mut value = Value::Object(fields);
        let broken = |cause: String| Fault::new(format!("this is not a readable study file: {cause}"));
        prepare(&mut value, "").map_err(broken)?;
        Ok(serde_path_to_error::deserialize(value).map_err(|error| broken(error.to_string()))?)
    }

    /// The study's file, without the fields that are empty.
    pub fn write(&self) -> String {
        let mut value = serde_json::to_value(self).expect("every field is plain data");
        prune(&mut value);
        let Stamp { format, version, .. } = STAMP;
        format!("{value:#}\n").replacen(
            '{',
            &format!("{{\n  \"format\": \"{format}\",\n  \"version\": {version},"),
            1,
        )
    }
}

/// Lets settings and lengths be written as numbers, and catches the slips that [`Limits`] would ignore.
fn prepare(value: &mut Value, parent: &str) -> Result<(), String> {
    let is_limit = |key: &str| ["steps", "seconds", "evaluations"].contains(&key);
    let children: Vec<(&str, &mut Value)> = match value {
        Value::Object(fields) => fields.iter_mut().map(|(key, child)| (key.as_str(), child)).collect(),
        Value::Array(children) => children.iter_mut().map(|child| ("", child)).collect(),
        _ => return Ok(()),
    };
    for (key, child) in children {
        if parent == "limits" && !is_limit(key) {
            return Err(format!("there is no limit \"{key}\"; there are steps, seconds and evaluations"));
        }
        if child.is_number() && ["settings", "values", "rules"].contains(&parent) {
            *child = child.to_string().into();
        }
        prepare(child, key)?;
    }
    Ok(())
}

/// Drops the fields that would read back the same without being written.
fn prune(value: &mut Value) {
    match value {
        Value::Array(children) => children.iter_mut().for_each(prune),
        Value::Object(fields) => fields.retain(|key, child| {
            prune(child);
            match child {
                Value::Null => false,
                Value::String(text) => !(text.is_empty() && key == "label"),
                Value::Array(children) => !children.is_empty() || key == "values",
                Value::Object(fields) => !fields.is_empty(),
                _ => true,
            }
        }),
        _ => {}
    }
}
