//! The latest study in IndexedDB: its file, the files of its jobs, and its results as batches of CSV rows.

use idb::{KeyRange, Query, TransactionMode};
use protocol::StudyFile;
use serde::{Deserialize, Serialize};
use wasm_bindgen::JsValue;

use super::database::{Failure, STUDY, begin, finish};

const HEAD: &str = "head";
const ID: &str = "id";
const IS_RUNNING: &str = "running";

#[derive(Serialize, Deserialize)]
pub struct Head {
    /// A study file, which carries its version.
    pub study: String,
    pub files: Vec<StudyFile>,
}

pub struct Stored {
    pub id: String,
    pub head: Head,
    pub rows: String,
    pub is_running: bool,
}

pub async fn load() -> Result<Option<Stored>, Failure> {
    let transaction = begin(TransactionMode::ReadOnly).await?;
    let store = transaction.object_store(STUDY)?;
    let get = async |key: &str| store.get(JsValue::from(key))?.await;
    let (Some(id), Some(head)) = (get(ID).await?.and_then(|id| id.as_string()), get(HEAD).await?) else {
        return Ok(None);
    };
    let is_running = get(IS_RUNNING).await?.is_some_and(|flag| flag.is_truthy());
    // Every number sorts before every text.
    let batches = Query::from(KeyRange::upper_bound(&f64::MAX.into(), None)?);
    let rows = store.get_all(Some(batches), None)?.await?.iter().filter_map(JsValue::as_string).collect();
    let head = serde_wasm_bindgen::from_value(head).map_err(|error| Failure(error.to_string()))?;
    Ok(Some(Stored { id, head, rows, is_running }))
}

/// Replaces the stored study.
pub async fn start(id: &str, head: &Head) -> Result<(), Failure> {
    let head = serde_wasm_bindgen::to_value(head).map_err(|error| Failure(error.to_string()))?;
    let transaction = begin(TransactionMode::ReadWrite).await?;
    let store = transaction.object_store(STUDY)?;
    store.clear()?;
    store.put(&id.into(), Some(&ID.into()))?;
    store.put(&head, Some(&HEAD.into()))?;
    finish(transaction).await
}

async fn put(id: &str, key: JsValue, value: JsValue) -> Result<(), Failure> {
    let transaction = begin(TransactionMode::ReadWrite).await?;
    let store = transaction.object_store(STUDY)?;
    if store.get(JsValue::from(ID))?.await?.and_then(|stored| stored.as_string()).as_deref() != Some(id) {
        return Err(Failure(
            "the browser keeps one study, and another tab has started a later one".to_owned(),
        ));
    }
    store.put(&value, Some(&key))?;
    finish(transaction).await
}

/// `first` is the number of one of the batch's runs.
pub async fn add_rows(id: &str, first: u32, rows: &str) -> Result<(), Failure> {
    put(id, first.into(), rows.into()).await
}

pub async fn mark_running(id: &str, is_running: bool) -> Result<(), Failure> {
    put(id, IS_RUNNING.into(), is_running.into()).await
}
