//! The form of a stored record: JSON that carries its version.

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use crate::storage::Failure;

pub const VERSION: u32 = 1;

#[derive(Serialize, Deserialize)]
struct Record<T> {
    version: u32,
    content: T,
}

#[derive(Deserialize)]
struct Stamp {
    version: u32,
}

pub fn write(content: &impl Serialize) -> String {
    serde_json::to_string(&Record { version: VERSION, content }).expect("a record is plain data")
}

pub fn read<T: DeserializeOwned>(text: &str) -> Result<T, Failure> {
    refuse_later(text)?;
    let record: Record<T> = serde_json::from_str(text).map_err(Failure::damaged)?;
    Ok(record.content)
}

/// A record of a later release is neither read nor written over.
pub fn refuse_later(text: &str) -> Result<(), Failure> {
    serde_json::from_str(text).map_or(Ok(()), |Stamp { version }| check_version(version))
}

pub(crate) fn check_version(version: u32) -> Result<(), Failure> {
    if version > VERSION {
        return Err(Failure("a newer release has stored this; reload the page".to_owned()));
    }
    Ok(())
}
