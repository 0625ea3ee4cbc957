//! Saved jobs: a card for the list, a project file and its notes, all under the job's id.

use idb::{Transaction, TransactionMode};
use js_sys::Uint8Array;
use protocol::Filed;
use serde::{Deserialize, Serialize};
use wasm_bindgen::{JsCast, JsValue};

use super::database::{CARDS, Failure, PROJECTS, begin, finish};

pub const DAYS_KEPT_DELETED: f64 = 30.0;
const MILLISECONDS_PER_DAY: f64 = 86_400_000.0;

/// What the list shows of a job.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Card {
    pub id: String,
    /// Goes up with every change, so that a tab can tell when another has been first.
    pub revision: u32,
    pub name: String,
    pub pieces: f64,
    /// The best height, with its unit.
    pub height: String,
    /// Milliseconds since 1970.
    pub saved_at: f64,
    /// It is an example or a published job, and is here only for what was made of it.
    pub unlisted: bool,
    /// Milliseconds since 1970, or 0 if it is not deleted.
    pub deleted_at: f64,
}

impl Card {
    /// A card that is corrupt still leads to its project.
    fn read(id: String, stored: JsValue) -> Self {
        let recovered = |_| Self { name: "Recovered job".to_owned(), ..Self::default() };
        let card: Self = serde_wasm_bindgen::from_value(stored).unwrap_or_else(recovered);
        Self { id, revision: card.revision.max(1), ..card }
    }

    pub fn is_deleted(&self) -> bool {
        self.deleted_at > 0.0
    }
}

fn notes_key(id: &str) -> JsValue {
    format!("{id}/notes").into()
}

async fn card_in(transaction: &Transaction, id: &str) -> Result<Option<Card>, Failure> {
    let stored = transaction.object_store(CARDS)?.get(JsValue::from(id))?.await?;
    Ok(stored.map(|stored| Card::read(id.to_owned(), stored)))
}

fn put_card(transaction: &Transaction, card: &Card) -> Result<(), Failure> {
    let record = serde_wasm_bindgen::to_value(card).map_err(|error| Failure(error.to_string()))?;
    transaction.object_store(CARDS)?.put(&record, Some(&JsValue::from(&card.id)))?;
    Ok(())
}

pub async fn card(id: &str) -> Result<Option<Card>, Failure> {
    card_in(&begin(TransactionMode::ReadOnly).await?, id).await
}

/// The most recently saved first, deleted ones too. Those that were deleted long ago are erased on the way.
pub async fn list() -> Result<Vec<Card>, Failure> {
    let store = begin(TransactionMode::ReadOnly).await?.object_store(CARDS)?;
    let (ids, stored) = (store.get_all_keys(None, None)?.await?, store.get_all(None, None)?.await?);
    let expiry = js_sys::Date::now() - DAYS_KEPT_DELETED * MILLISECONDS_PER_DAY;
    let mut cards = Vec::new();
    for (id, stored) in ids.into_iter().zip(stored) {
        let Some(card) = id.as_string().map(|id| Card::read(id, stored)) else { continue };
        if card.is_deleted() && card.deleted_at < expiry {
            erase(&card.id).await?;
        } else if !card.unlisted {
            cards.push(card);
        }
    }
    cards.sort_by(|a, b| b.saved_at.total_cmp(&a.saved_at));
    Ok(cards)
}

/// `None` if it is not there, or is deleted.
pub async fn load(id: &str) -> Result<Option<(Card, Filed)>, Failure> {
    let transaction = begin(TransactionMode::ReadOnly).await?;
    let Some(card) = card_in(&transaction, id).await?.filter(|card| !card.is_deleted()) else {
        return Ok(None);
    };
    let projects = transaction.object_store(PROJECTS)?;
    let project =
        projects.get(JsValue::from(id))?.await?.and_then(|project| project.dyn_into::<Uint8Array>().ok());
    let project = project.ok_or_else(|| Failure("the browser's storage has lost its content".to_owned()))?;
    let notes = projects.get(notes_key(id))?.await?.and_then(|notes| notes.as_string()).unwrap_or_default();
    Ok(Some((card, Filed { project: project.to_vec().into(), notes })))
}

/// Stores all parts or none. `card.revision` is the one that the changes were made to. Returns the new one, or
/// `None` if another tab has been first, whose work then stays.
pub async fn save(mut card: Card, filed: &Filed) -> Result<Option<u32>, Failure> {
    let transaction = begin(TransactionMode::ReadWrite).await?;
    if card_in(&transaction, &card.id).await?.map_or(0, |stored| stored.revision) != card.revision {
        return Ok(None);
    }
    card.revision += 1;
    let projects = transaction.object_store(PROJECTS)?;
    projects.put(&Uint8Array::from(filed.project.as_slice()), Some(&JsValue::from(&card.id)))?;
    projects.put(&JsValue::from(&filed.notes), Some(&notes_key(&card.id)))?;
    put_card(&transaction, &card)?;
    finish(transaction).await.map(|()| Some(card.revision))
}

/// With a time of 0, it restores the job.
pub async fn mark_deleted(id: &str, deleted_at: f64) -> Result<(), Failure> {
    let transaction = begin(TransactionMode::ReadWrite).await?;
    let card =
        card_in(&transaction, id).await?.ok_or_else(|| Failure("the job is gone for good".to_owned()))?;
    put_card(&transaction, &Card { deleted_at, revision: card.revision + 1, ..card })?;
    finish(transaction).await
}

pub async fn erase(id: &str) -> Result<(), Failure> {
    let transaction = begin(TransactionMode::ReadWrite).await?;
    for store in [CARDS, PROJECTS] {
        transaction.object_store(store)?.delete(JsValue::from(id))?;
    }
    transaction.object_store(PROJECTS)?.delete(notes_key(id))?;
    finish(transaction).await
}
