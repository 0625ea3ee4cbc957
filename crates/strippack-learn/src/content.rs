//! The form of the files in `content/`. Prose is Markdown there, and HTML once it is built.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

#[derive(Serialize, Deserialize)]
pub struct Content {
    pub lessons: Vec<Lesson>,
    /// By their names in the catalog.
    pub algorithms: BTreeMap<String, Article>,
    pub tour: Tour,
    pub formats: String,
    pub about: String,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Lesson {
    /// For its address, so it must stay.
    pub key: String,
    pub title: String,
    pub summary: String,
    pub parts: Vec<LessonPart>,
}

/// A prediction, the runs that test it, and the explanation.
#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct LessonPart {
    /// Prose.
    pub text: String,
    pub question: String,
    pub choices: Vec<String>,
    /// Counted from 1.
    pub answer: usize,
    /// What is on screen during the question, if the first run would give the answer away.
    pub before: Option<Prepared>,
    pub runs: Vec<Prepared>,
    /// Prose.
    pub explanation: String,
}

#[derive(Default, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Prepared {
    pub label: String,
    pub example: String,
    pub guillotine: bool,
    pub algorithm: String,
    pub settings: BTreeMap<String, String>,
    pub seed: Option<u64>,
    pub steps: Option<u64>,
    pub view: View,
    /// Steps a second.
    pub speed: Option<f64>,
}

/// The ways to look at a job on the Solve page.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum View {
    #[default]
    Layout,
    Inside,
    Yourself,
}

/// What the catalog does not say of an algorithm.
#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Article {
    /// Prose.
    pub idea: String,
    /// A line may end in `@name`, by which the solver's remarks point to it.
    pub pseudocode: String,
    pub cost: String,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Tour {
    pub stops: Vec<TourStop>,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct TourStop {
    /// The part of the page to light up, as `style/learn.css` names it.
    pub place: String,
    pub title: String,
    pub text: String,
}
