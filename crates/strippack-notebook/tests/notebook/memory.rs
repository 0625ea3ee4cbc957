//! The browser's store, as a map that can be made to fill up.

use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;
use std::rc::Rc;

use strippack_notebook::storage::{Change, Failure, Key, Keys, Storage, Transaction, Value};

#[derive(Clone, Default)]
pub struct Memory {
    pub records: Rc<RefCell<BTreeMap<Key, Value>>>,
    pub is_full: Rc<Cell<bool>>,
    ticks: Rc<Cell<u32>>,
}

impl Memory {
    /// With the store of studies as release 0.1 left it.
    pub fn of_first_release() -> Self {
        let frozen = include_str!("../../../../tests/frozen/storage-1.json");
        let frozen: serde_json::Value = serde_json::from_str(frozen).unwrap();
        let memory = Self::default();
        for record in frozen["stores"]["study"].as_array().unwrap() {
            let key = match record[0].as_str() {
                Some(name) => Key::Name(name.to_owned()),
                None => Key::Number(record[0].as_u64().unwrap() as u32),
            };
            let value = match record[1].clone() {
                serde_json::Value::String(text) => Value::Text(text),
                serde_json::Value::Bool(flag) => Value::Flag(flag),
                head => Value::Files(serde_json::from_value(head).unwrap()),
            };
            memory.records.borrow_mut().insert(key, value);
        }
        memory
    }

    pub fn put(&self, name: &str, value: Value) {
        self.records.borrow_mut().insert(Key::Name(name.to_owned()), value);
    }
}

impl Storage for Memory {
    type Transaction = Self;

    async fn begin(&self) -> Result<Self, Failure> {
        Ok(self.clone())
    }

    fn now(&self) -> f64 {
        self.ticks.update(|ticks| ticks + 1);
        self.ticks.get().into()
    }

    fn fresh_id(&self) -> String {
        format!("id{}", self.now())
    }
}

impl Transaction for Memory {
    async fn all(&self, keys: Keys) -> Result<Vec<(Key, Value)>, Failure> {
        let is_wanted = |(key, _): &(Key, Value)| match (&keys, key) {
            (Keys::Named(wanted), Key::Name(name)) => name == wanted,
            (Keys::StartingWith(start), Key::Name(name)) => name.starts_with(start),
            (Keys::Numbers, Key::Number(_)) => true,
            _ => false,
        };
        Ok(self.records.borrow().clone().into_iter().filter(is_wanted).collect())
    }

    async fn commit(self, changes: Vec<Change>) -> Result<(), Failure> {
        if self.is_full.get() && changes.iter().any(|change| matches!(change, Change::Put(..))) {
            return Err(Failure("the browser's storage is full".to_owned()));
        }
        for change in changes {
            match change {
                Change::Put(key, value) => self.records.borrow_mut().insert(key, value),
                Change::Delete(key) => self.records.borrow_mut().remove(&key),
            };
        }
        Ok(())
    }
}
