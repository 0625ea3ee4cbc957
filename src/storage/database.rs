//! The page's IndexedDB: its stores, its transactions, and their failures in words.

use futures_channel::oneshot;
use futures_util::future::{Either, select};
use idb::{Database, DatabaseEvent, Factory, ObjectStoreParams, Transaction, TransactionMode};
use wasm_bindgen::JsValue;

use crate::browser::describe;

const NAME: &str = "strippack";
const VERSION: u32 = 1;
pub(super) const CARDS: &str = "cards";
pub(super) const PROJECTS: &str = "projects";
pub(super) const STUDY: &str = "study";
const STORES: [&str; 3] = [CARDS, PROJECTS, STUDY];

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
