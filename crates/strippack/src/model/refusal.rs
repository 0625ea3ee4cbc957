//! Why input is refused, in words for the person who gave it.

use std::fmt;

use serde::{Deserialize, Serialize};

/// One thing that is wrong.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Fault {
    /// The line of the file, from 1.
    pub line: Option<usize>,
    /// The index of the item concerned.
    pub item: Option<usize>,
    /// The cause, naming the piece where there is one.
    pub message: String,
}

impl Fault {
    /// A fault of the input as a whole.
    pub fn new(message: impl Into<String>) -> Self {
        Self { line: None, item: None, message: message.into() }
    }

    /// A fault on one line of a file.
    pub(crate) fn on_line(line: usize, message: impl Into<String>) -> Self {
        Self { line: Some(line), ..Self::new(message) }
    }
}

impl fmt::Display for Fault {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(line) = self.line {
            write!(formatter, "line {line}: ")?;
        }
        formatter.write_str(&printable(&self.message))
    }
}

/// Everything that is wrong with an input, so that it can be mended in one go.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Refusal {
    /// At least one.
    pub faults: Vec<Fault>,
}

impl Refusal {
    /// Passes when there are no faults.
    pub(crate) fn unless_empty(faults: Vec<Fault>) -> Result<(), Self> {
        if faults.is_empty() { Ok(()) } else { Err(Self { faults }) }
    }
}

impl From<Fault> for Refusal {
    fn from(fault: Fault) -> Self {
        Self { faults: vec![fault] }
    }
}

impl fmt::Display for Refusal {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let lines: Vec<String> = self.faults.iter().map(Fault::to_string).collect();
        formatter.write_str(&lines.join("\n"))
    }
}

impl std::error::Error for Refusal {}

/// The one of `all` that has this name. A refusal lists the names that there are.
pub(crate) fn named<'a, T>(
    kind: &str,
    name: &str,
    all: impl Iterator<Item = &'a T> + Clone,
    name_of: fn(&T) -> &str,
) -> Result<&'a T, Refusal> {
    all.clone().find(|each| name_of(each) == name).ok_or_else(|| {
        let known: Vec<&str> = all.map(name_of).collect();
        Fault::new(format!("there is no {kind} \"{name}\"; there are {}", known.join(", "))).into()
    })
}

/// Spells out control characters, so that a label cannot steer a terminal.
pub fn printable(text: &str) -> String {
    let mut shown = String::with_capacity(text.len());
    for letter in text.chars() {
        if letter.is_control() {
            shown.extend(letter.escape_default());
        } else {
            shown.push(letter);
        }
    }
    shown
}
