//! Turns a file's bytes into text.

use std::borrow::Cow;

/// Honours a byte-order mark, and otherwise takes UTF-8.
pub(super) fn decode(bytes: &[u8]) -> Cow<'_, str> {
    encoding_rs::UTF_8.decode(bytes).0
}
