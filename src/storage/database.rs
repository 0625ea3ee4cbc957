//! Saved jobs in IndexedDB: a card for the list and a project file, both under the job's id.

use futures_channel::oneshot;
use futures_util::future::{Either, select};
use idb::{Database, DatabaseEvent, Factory, ObjectStoreParams, Transaction, TransactionMode};
use js_sys::Uint8Array;
use serde::{Deserialize, Serialize};
use wasm_bindgen::{JsCast, JsValue};

use crate::browser::describe;

const NAME: &str = "strippack";
const VERSION: u32 = 1;
const CARDS: &str = "cards";
const PROJECTS: &str = "projects";
pub(super) const STUDY: &str = "study";
const STORES: [&str; 3] = [CARDS, PROJECTS, STUDY];

/// What the list shows of a job.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Card {
    pub id: String,
    /// Goes up with every save, so that a tab can tell when another has saved in between.
    pub revision: u32,
    pub name: String,
    pub pieces: f64,
    /// The best height, with its unit.
    pub height: String,
    /// Milliseconds since 1970.
    pub saved_at: f64,
}

impl Card {
    /// A card that is corrupt still leads to its project.
    fn read(id: String, stored: JsValue) -> Self {
        let recovered = |_| Self { name: "Recovered job".to_owned(), ..Self::default() };
        Self { id, ..serde_wasm_bindgen::from_value(stored).unwrap_or_else(recovered) }
    }
}

/// Why storage failed, for the person.
pub struct Failure(pub String);

impl From<idb::Error> for Failure {
    fn from(error: idb::Error) -> Self {
        use idb::Error::{
            AddFailed, DomException, IndexedDbNotFound, IndexedDbOpenFailed, TransactionOpenFailed,
            UpdateFailed,
        };
        match error {
            DomException(exception) => Self::of(&exception),
            AddFailed(cause) | UpdateFailed(cause) | TransactionOpenFailed(cause) => Self::of(&cause),
            IndexedDbNotFound(_) | IndexedDbOpenFailed(_) => {
                Self("the browser denies this page any storage".to_owned())
            }
            other => Self(format!("the browser's storage failed: {other}")),
        }
    }
}

impl Failure {
    fn of(exception: &JsValue) -> Self {
        let name = js_sys::Reflect::get(exception, &"name".into()).ok().and_then(|name| name.as_string());
        Self(match name.as_deref() {
            Some("QuotaExceededError") => "the browser's storage is full".to_owned(),
            Some("VersionError") => "a newer release has taken the storage over; reload the page".to_owned(),
            _ => format!("the browser's storage failed: {}", describe(exception)),
        })
    }
}

/// The connection closes when the transaction is over, so it never holds up another tab's upgrade.
pub(super) async fn begin(mode: TransactionMode) -> Result<Transaction, Failure> {
    let mut opening = Factory::new()?.open(NAME, Some(VERSION))?;
    opening.on_upgrade_needed(|event| {
        // A store that could not be made fails the transaction below.
        for store in STORES {
            let _ = event
                .database()
                .and_then(|database| database.create_object_store(store, ObjectStoreParams::new()));
        }
    });
    let database: Database = opening.await?;
    let transaction = database.transaction(&STORES, mode);
    database.close();
    Ok(transaction?)
}

/// Awaiting the transaction itself would end at its first error, and free a listener that the abort still calls.
pub(super) async fn finish(mut transaction: Transaction) -> Result<(), Failure> {
    let ((commit, committed), (abort, aborted)) = (oneshot::channel::<()>(), oneshot::channel::<()>());
    transaction.on_complete(move |_| drop(commit));
    transaction.on_abort(move |_| drop(abort));
    match select(committed, aborted).await {
        Either::Left(_) => Ok(()),
        Either::Right(_) => Err(Failure::of(&transaction.error().map(JsValue::from).unwrap_or_default())),
    }
}

async fn card(transaction: &Transaction, id: &str) -> Result<Option<Card>, Failure> {
    let stored = transaction.object_store(CARDS)?.get(JsValue::from(id))?.await?;
    Ok(stored.map(|stored| Card::read(id.to_owned(), stored)))
}

/// The most recently saved first.
pub async fn list() -> Result<Vec<Card>, Failure> {
    let store = begin(TransactionMode::ReadOnly).await?.object_store(CARDS)?;
    let (ids, stored) = (store.get_all_keys(None, None)?.await?, store.get_all(None, None)?.await?);
    let read = |(id, stored): (JsValue, JsValue)| Some(Card::read(id.as_string()?, stored));
    let mut cards: Vec<Card> = ids.into_iter().zip(stored).filter_map(read).collect();
    cards.sort_by(|a, b| b.saved_at.total_cmp(&a.saved_at));
    Ok(cards)
}

pub async fn load(id: &str) -> Result<Option<(Card, Vec<u8>)>, Failure> {
    let transaction = begin(TransactionMode::ReadOnly).await?;
    let card = card(&transaction, id).await?;
    let project = transaction.object_store(PROJECTS)?.get(JsValue::from(id))?.await?;
    let Some(card) = card else { return Ok(None) };
    let project = project.and_then(|project| project.dyn_into::<Uint8Array>().ok());
    let project = project.ok_or_else(|| Failure("the browser's storage has lost its content".to_owned()))?;
    Ok(Some((card, project.to_vec())))
}

/// Stores both parts or neither. `draft.revision` is the one that the changes were made to. If another
/// tab has saved since, its work stays and this goes under `spare_id`. Returns the card as it was stored.
pub async fn save(mut draft: Card, project: &[u8], spare_id: String) -> Result<Card, Failure> {
    let transaction = begin(TransactionMode::ReadWrite).await?;
    if card(&transaction, &draft.id).await?.is_some_and(|stored| stored.revision != draft.revision) {
        draft.id = spare_id;
    }
    draft.revision += 1;
    let key = JsValue::from(&draft.id);
    let record = serde_wasm_bindgen::to_value(&draft).map_err(|error| Failure(error.to_string()))?;
    transaction.object_store(PROJECTS)?.put(&Uint8Array::from(project), Some(&key))?;
    transaction.object_store(CARDS)?.put(&record, Some(&key))?;
    finish(transaction).await.map(|()| draft)
}

pub async fn delete(id: &str) -> Result<(), Failure> {
    let transaction = begin(TransactionMode::ReadWrite).await?;
    for store in [CARDS, PROJECTS] {
        transaction.object_store(store)?.delete(JsValue::from(id))?;
    }
    finish(transaction).await
}
