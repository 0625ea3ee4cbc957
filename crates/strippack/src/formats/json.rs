//! What our JSON files share: how they are written and read, and the format and version that they state.

use std::borrow::Cow;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Deserializer, Serialize, de};

use super::{check_size, text};
use crate::model::{Fault, Refusal};

/// JSON on one line. It may go to a terminal, which obeys some control characters that JSON lets pass.
pub(super) fn to_text(record: &impl Serialize) -> String {
    let json = serde_json::to_string(record).expect("every field is plain data");
    let mut text = String::with_capacity(json.len() + 1);
    for letter in json.chars() {
        match letter.is_control() {
            true => text += &format!("\\u{:04x}", u32::from(letter)),
            false => text.push(letter),
        }
    }
    text + "\n"
}

/// A count or an index, also as `3.0`, which is how many programs write every number.
pub(super) fn whole<'de, D: Deserializer<'de>>(deserializer: D) -> Result<usize, D::Error> {
    let number = serde_json::Number::deserialize(deserializer)?;
    let whole = number.as_f64().filter(|&value| value == f64::from(value as u32));
    let unfit = || de::Error::custom(format_args!("{number} is no whole number from 0 to {}", u32::MAX));
    whole.map(|value| value as usize).ok_or_else(unfit)
}

/// Reads JSON. An error names its field, since a column says little in a file of one line.
pub(super) fn from_text<T: DeserializeOwned>(text: &str) -> Result<T, String> {
    serde_json::from_str(text).map_err(|plain| {
        // Keeping track of the field slows reading down, so it is done only now.
        let tracked = serde_path_to_error::deserialize::<_, T>(&mut serde_json::Deserializer::from_str(text));
        tracked.err().filter(|_| plain.is_data()).map_or_else(|| plain.to_string(), |error| error.to_string())
    })
}

/// One of our JSON formats.
pub(crate) struct Stamp {
    pub format: &'static str,
    pub version: u32,
    /// What messages call it.
    pub noun: &'static str,
}

/// What each of our JSON files says of itself.
#[derive(Deserialize)]
pub(super) struct Header {
    #[serde(default)]
    pub format: String,
    #[serde(default, deserialize_with = "whole")]
    version: usize,
}

impl Stamp {
    pub fn decode<'a>(&self, bytes: &'a [u8]) -> Result<Cow<'a, str>, Refusal> {
        check_size(bytes.len() as u64)?;
        let foreign =
            || Fault::new(format!("this is not a readable {} file: it is not UTF-8 text", self.noun));
        Ok(text::unicode(bytes).ok_or_else(foreign)?)
    }

    /// Checks the format and the version before the rest, whose shape they decide.
    pub fn parse<T: DeserializeOwned>(&self, text: &str) -> Result<T, Fault> {
        let (Self { format, version, noun }, text) = (self, text::unfenced(text));
        let broken = |error| Fault::new(format!("this is not a readable {noun} file: {error}"));
        let header: Header = from_text(text).map_err(broken)?;
        if header.format.trim() != *format {
            return Err(Fault::new(format!("this is not a {noun} file: its \"format\" is not \"{format}\"")));
        }
        if header.version > *version as usize {
            let found = header.version;
            return Err(Fault::new(format!(
                "this {noun} has version {found}; this release reads up to version {version}, so open it with a later one"
            )));
        }
        from_text(text).map_err(broken)
    }
}
