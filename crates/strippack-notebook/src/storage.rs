//! What this crate needs of the browser's database.
//!
//! | Key | Holds |
//! |---|---|
//! | `study/ID` | A study's design, and how far it has come |
//! | `files/ID` | The files of its jobs |
//! | `rows/ID/…` | A batch of its results, as CSV |
//! | `race/JOB/LINEUP` | A finished race |
//! | `id`, `head`, `running`, and numbers | The one study that release 0.1 kept. It is read where it lies |

use std::fmt::Display;

use protocol::StudyFile;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use crate::record;

/// Why storage failed, for the person.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Failure(pub String);

impl Failure {
    pub(crate) fn damaged(cause: impl Display) -> Self {
        Self(format!("what the browser has stored is damaged: {cause}"))
    }
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Key {
    Number(u32),
    Name(String),
}

pub enum Keys {
    Named(String),
    StartingWith(String),
    Numbers,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    Text(String),
    Flag(bool),
    Files(Files),
    Unreadable,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Files {
    #[serde(default)]
    pub version: u32,
    pub files: Vec<StudyFile>,
    /// Release 0.1 kept the study's own file beside those of its jobs.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub study: Option<String>,
}

impl Value {
    pub(crate) fn text(&self) -> Result<&str, Failure> {
        match self {
            Self::Text(text) => Ok(text),
            _ => Err(Failure::damaged("a record is no text")),
        }
    }

    pub(crate) fn record<T: DeserializeOwned>(&self) -> Result<T, Failure> {
        record::read(self.text()?)
    }
}

pub enum Change {
    Put(Key, Value),
    Delete(Key),
}

impl Change {
    pub(crate) fn record(name: String, content: &impl Serialize) -> Self {
        Self::Put(Key::Name(name), Value::Text(record::write(content)))
    }
}

#[expect(async_fn_in_trait, reason = "the page has one thread")]
pub trait Storage {
    type Transaction: Transaction;

    /// No other tab changes anything until the transaction is over.
    async fn begin(&self) -> Result<Self::Transaction, Failure>;

    /// Milliseconds since 1970.
    fn now(&self) -> f64;

    fn fresh_id(&self) -> String;
}

#[expect(async_fn_in_trait, reason = "the page has one thread")]
pub trait Transaction {
    /// In the order of their keys.
    async fn all(&self, keys: Keys) -> Result<Vec<(Key, Value)>, Failure>;

    /// Makes all the changes, or none.
    async fn commit(self, changes: Vec<Change>) -> Result<(), Failure>;

    async fn get(&self, name: &str) -> Result<Option<Value>, Failure> {
        Ok(self.all(Keys::Named(name.to_owned())).await?.pop().map(|(_, value)| value))
    }
}
