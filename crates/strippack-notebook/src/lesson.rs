//! How far a student has come in a lesson.
//!
//! Questions, choices and runs go by their words. A later release may reword a lesson, and an answer must never
//! be shown under a question that it was not given to.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use strippack::model::Length;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Progress {
    /// The question that is on screen, from 0.
    pub number: usize,
    question: String,
    pub prediction: Option<String>,
    pub is_explained: bool,
    /// The heights that the prepared runs have ended at, by their labels.
    pub heights: BTreeMap<String, Length>,
}

impl Progress {
    /// At a question that has not been answered.
    pub fn at(number: usize, question: &str) -> Self {
        Self { number, question: question.to_owned(), ..Self::default() }
    }

    /// Stored progress, as far as it is still true of a lesson with these questions.
    #[must_use]
    pub fn within(self, questions: &[&str]) -> Self {
        match questions.get(self.number) {
            Some(&question) if question == self.question => self,
            Some(question) => Self::at(self.number, question),
            None => Self::at(0, questions.first().unwrap_or(&"")),
        }
    }

    pub fn has_begun(&self) -> bool {
        self.number > 0 || self.prediction.is_some()
    }
}
