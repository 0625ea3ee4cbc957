//! The store of studies and races in IndexedDB. `strippack_notebook::storage` says what it holds.

use idb::{KeyRange, ObjectStore, Query, TransactionMode};
use strippack_notebook::storage::{Change, Failure, Key, Keys, Storage, Transaction, Value};
use wasm_bindgen::JsValue;

use super::database::{self, STUDY};
use crate::browser::fresh_id;

pub struct Browser;

pub struct Pending {
    transaction: idb::Transaction,
    store: ObjectStore,
}

fn failure(cause: impl Into<database::Failure>) -> Failure {
    Failure(cause.into().0)
}

impl Storage for Browser {
    type Transaction = Pending;

    async fn begin(&self) -> Result<Pending, Failure> {
        let transaction = database::begin(TransactionMode::ReadWrite).await.map_err(failure)?;
        let store = transaction.object_store(STUDY).map_err(failure)?;
        Ok(Pending { transaction, store })
    }

    fn now(&self) -> f64 {
        js_sys::Date::now()
    }

    fn fresh_id(&self) -> String {
        fresh_id()
    }
}

impl Transaction for Pending {
    async fn all(&self, keys: Keys) -> Result<Vec<(Key, Value)>, Failure> {
        self.read(keys).await.map_err(failure)
    }

    async fn commit(self, changes: Vec<Change>) -> Result<(), Failure> {
        if let Err(error) = changes.into_iter().try_for_each(|change| self.request(change)) {
            // The changes before it would otherwise be made. If this fails, the transaction is over anyway.
            let _ = self.transaction.abort();
            return Err(failure(error));
        }
        database::finish(self.transaction).await.map_err(failure)
    }
}

impl Pending {
    async fn read(&self, keys: Keys) -> Result<Vec<(Key, Value)>, idb::Error> {
        let query = Query::from(match keys {
            Keys::Named(name) => KeyRange::only(&name.into())?,
            Keys::StartingWith(start) => {
                KeyRange::bound(&start.as_str().into(), &format!("{start}\u{FFFF}").into(), None, None)?
            }
            // Every number sorts before every text.
            Keys::Numbers => KeyRange::upper_bound(&f64::MAX.into(), None)?,
        });
        let keys = self.store.get_all_keys(Some(query.clone()), None)?.await?;
        let values = self.store.get_all(Some(query), None)?.await?;
        Ok(keys.iter().map(key_of).zip(values.into_iter().map(value_of)).collect())
    }

    fn request(&self, change: Change) -> Result<(), idb::Error> {
        match change {
            Change::Put(key, value) => self.store.put(&stored_value(value), Some(&stored_key(key))).map(drop),
            Change::Delete(key) => self.store.delete(stored_key(key)).map(drop),
        }
    }
}

fn key_of(stored: &JsValue) -> Key {
    stored.as_string().map_or_else(|| Key::Number(stored.as_f64().unwrap_or_default() as u32), Key::Name)
}

fn stored_key(key: Key) -> JsValue {
    match key {
        Key::Number(number) => number.into(),
        Key::Name(name) => name.into(),
    }
}

fn value_of(stored: JsValue) -> Value {
    if let Some(text) = stored.as_string() {
        Value::Text(text)
    } else if let Some(flag) = stored.as_bool() {
        Value::Flag(flag)
    } else {
        serde_wasm_bindgen::from_value(stored).map_or(Value::Unreadable, Value::Files)
    }
}

fn stored_value(value: Value) -> JsValue {
    match value {
        Value::Text(text) => text.into(),
        Value::Flag(flag) => flag.into(),
        Value::Files(files) => serde_wasm_bindgen::to_value(&files).expect("files are plain data"),
        Value::Unreadable => JsValue::NULL,
    }
}
