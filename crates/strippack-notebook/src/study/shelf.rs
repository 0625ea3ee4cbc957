//! Every study that this browser keeps. A *draft* is one that has not been run.

use protocol::StudyFile;
use serde::{Deserialize, Serialize};
use strippack::study::Study;

use crate::record::{self, VERSION};
use crate::storage::{Change, Failure, Files, Key, Keys, Storage, Transaction, Value};

const CARDS: &str = "study/";
/// The keys of release 0.1, besides the numbers of its batches.
const FIRST_ID: &str = "id";
const FIRST_HEAD: &str = "head";
const FIRST_RUNNING: &str = "running";

/// A study without its files and results.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Card {
    /// Goes up as a draft changes, so that a tab can tell when another has changed it in between.
    pub revision: u32,
    pub study: Study,
    /// `None` for a draft.
    pub runs: Option<Runs>,
    /// When it was started, or as a draft last changed, in milliseconds since 1970. Zero if that is not known.
    pub time: f64,
}

/// Both are zero for the study of release 0.1, which did not note them.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Runs {
    pub done: u32,
    pub planned: u32,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Listed {
    pub id: String,
    pub card: Result<Card, Failure>,
}

impl Listed {
    pub fn time(&self) -> f64 {
        self.card.as_ref().map_or(0.0, |card| card.time)
    }
}

/// A whole study.
#[derive(Clone, Debug, PartialEq)]
pub struct Kept {
    pub id: String,
    pub card: Card,
    pub files: Vec<StudyFile>,
    /// Its results as CSV.
    pub rows: String,
}

/// All the records of a study that has been deleted.
#[derive(Clone)]
pub struct Deleted(Vec<(Key, Value)>);

pub fn deleted_elsewhere() -> Failure {
    Failure("another tab has deleted this study".to_owned())
}

fn card_key(id: &str) -> String {
    format!("{CARDS}{id}")
}

fn files_key(id: &str) -> String {
    format!("files/{id}")
}

fn rows_prefix(id: &str) -> String {
    format!("rows/{id}/")
}

pub(super) fn put_card(id: &str, card: &Card) -> Change {
    Change::record(card_key(id), card)
}

pub(super) fn put_files(id: &str, files: &[StudyFile]) -> Change {
    let files = Files { version: VERSION, files: files.to_vec(), study: None };
    Change::Put(Key::Name(files_key(id)), Value::Files(files))
}

/// Each batch has a key of its own, so that two tabs that run one study never write over each other's. The
/// earlier comes first, and is the one that counts if both have made a run.
pub(super) fn put_rows(storage: &impl Storage, id: &str, rows: &str) -> Change {
    Change::record(format!("{}{:015.0}-{}", rows_prefix(id), storage.now(), storage.fresh_id()), &rows)
}

pub(super) fn delete_draft(id: &str) -> Vec<Change> {
    [card_key(id), files_key(id)].map(|name| Change::Delete(Key::Name(name))).into()
}

/// The id of the study that release 0.1 has left, if it has.
async fn first_id(transaction: &impl Transaction) -> Result<Option<String>, Failure> {
    Ok(transaction.get(FIRST_ID).await?.and_then(|id| id.text().ok().map(str::to_owned)))
}

async fn is_first(transaction: &impl Transaction, id: &str) -> Result<bool, Failure> {
    Ok(first_id(transaction).await?.as_deref() == Some(id))
}

async fn first_card(transaction: &impl Transaction) -> Result<Card, Failure> {
    let Some(Value::Files(Files { study: Some(file), .. })) = transaction.get(FIRST_HEAD).await? else {
        return Err(Failure::damaged("the design is missing"));
    };
    // `Study::read` would bring the guessing of encodings into the page, for a file that the page wrote itself.
    let mut fields: serde_json::Map<_, _> = serde_json::from_str(&file).map_err(Failure::damaged)?;
    fields.retain(|key, _| key != "format" && key != "version");
    let study =
        serde_json::from_str(&serde_json::Value::Object(fields).to_string()).map_err(Failure::damaged)?;
    Ok(Card { revision: 0, study, runs: Some(Runs::default()), time: 0.0 })
}

pub(super) async fn card(transaction: &impl Transaction, id: &str) -> Result<Option<Card>, Failure> {
    match transaction.get(&card_key(id)).await? {
        Some(stored) => stored.record().map(Some),
        None if is_first(transaction, id).await? => first_card(transaction).await.map(Some),
        None => Ok(None),
    }
}

pub(super) async fn listed(transaction: &impl Transaction) -> Result<Vec<Listed>, Failure> {
    let mut all = Vec::new();
    for (key, value) in transaction.all(Keys::StartingWith(CARDS.to_owned())).await? {
        if let Key::Name(name) = key {
            all.push(Listed { id: name[CARDS.len()..].to_owned(), card: value.record() });
        }
    }
    if let Some(id) = first_id(transaction).await?.filter(|id| all.iter().all(|each| each.id != *id)) {
        all.push(Listed { id, card: first_card(transaction).await });
    }
    all.sort_by(|one, other| other.time().total_cmp(&one.time()));
    Ok(all)
}

/// The latest first. One that cannot be read is listed too.
pub async fn list(storage: &impl Storage) -> Result<Vec<Listed>, Failure> {
    listed(&storage.begin().await?).await
}

pub async fn load(storage: &impl Storage, id: &str) -> Result<Option<Kept>, Failure> {
    let transaction = storage.begin().await?;
    let Some(card) = card(&transaction, id).await? else { return Ok(None) };
    let mut files = transaction.get(&files_key(id)).await?;
    let mut rows = String::new();
    if is_first(&transaction, id).await? {
        files = transaction.get(FIRST_HEAD).await?;
        for (_, batch) in transaction.all(Keys::Numbers).await? {
            rows += batch.text()?;
        }
    }
    for (_, batch) in transaction.all(Keys::StartingWith(rows_prefix(id))).await? {
        rows += &batch.record::<String>()?;
    }
    let Some(Value::Files(Files { version, files, .. })) = files else {
        return Err(Failure::damaged("the files of its jobs are missing"));
    };
    record::check_version(version)?;
    Ok(Some(Kept { id: id.to_owned(), card, files, rows }))
}

/// Whether the page of release 0.1 was running this study when it was last closed. That is said only once.
pub async fn was_left_running(storage: &impl Storage, id: &str) -> Result<bool, Failure> {
    let transaction = storage.begin().await?;
    let is_running = transaction.get(FIRST_RUNNING).await? == Some(Value::Flag(true));
    if !is_running || !is_first(&transaction, id).await? {
        return Ok(false);
    }
    transaction.commit(vec![Change::Delete(Key::Name(FIRST_RUNNING.to_owned()))]).await?;
    Ok(true)
}

/// `runs` counts those that this tab knows of, with the new ones.
pub async fn add_rows(storage: &impl Storage, id: &str, rows: &str, runs: Runs) -> Result<(), Failure> {
    let transaction = storage.begin().await?;
    let mut card = card(&transaction, id).await?.ok_or_else(deleted_elsewhere)?;
    let done = card.runs.unwrap_or_default().done.max(runs.done);
    card.runs = Some(Runs { done, ..runs });
    transaction.commit(vec![put_rows(storage, id, rows), put_card(id, &card)]).await
}

/// Frees the study's room at once, since that may be why it is deleted. The caller holds it for [`put_back`].
pub async fn delete(storage: &impl Storage, id: &str) -> Result<Deleted, Failure> {
    let transaction = storage.begin().await?;
    let mut owned =
        vec![Keys::Named(card_key(id)), Keys::Named(files_key(id)), Keys::StartingWith(rows_prefix(id))];
    if is_first(&transaction, id).await? {
        owned.extend([FIRST_ID, FIRST_HEAD, FIRST_RUNNING].map(|name| Keys::Named(name.to_owned())));
        owned.push(Keys::Numbers);
    }
    let mut records = Vec::new();
    for keys in owned {
        records.extend(transaction.all(keys).await?);
    }
    transaction.commit(records.iter().map(|(key, _)| Change::Delete(key.clone())).collect()).await?;
    Ok(Deleted(records))
}

pub async fn put_back(storage: &impl Storage, Deleted(records): Deleted) -> Result<(), Failure> {
    let changes = records.into_iter().map(|(key, value)| Change::Put(key, value)).collect();
    storage.begin().await?.commit(changes).await
}
