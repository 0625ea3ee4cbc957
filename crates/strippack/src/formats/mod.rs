//! Bytes in, bytes out. Nothing here touches a file system.
//!
//! [`read`], [`read_with`] and [`Export::write`] link in large libraries and a font. A front end that
//! must stay small calls them in a worker; all else here is light.

mod colour;
mod json;
pub mod layout_json;
pub mod link;
mod measure;
mod outline_records;
pub mod project;
mod read;
mod records;
mod text;
mod write;

#[doc(hidden)]
pub use colour::piece_colour;
pub(crate) use json::Stamp;
pub use measure::{DecimalMark, MeasureError, TypedLength, parse_length, parse_unit};
pub use read::{
    Attempt, Format, Notice, ReadOption, ReadOptions, Reading, Role, SampleRow, Stray, Survey, read,
    read_together, read_with,
};
pub(crate) use text::inert;
pub use write::{Export, Subject};

use crate::model::{Fault, Refusal};

/// The largest file that is read, and the most that a workbook may hold once it is unzipped.
pub const MAX_FILE_BYTES: usize = 50_000_000;

/// Refuses a file past [`MAX_FILE_BYTES`], so that a front end need not load it first.
pub fn check_size(bytes: u64) -> Result<(), Refusal> {
    if bytes <= MAX_FILE_BYTES as u64 {
        return Ok(());
    }
    Err(Fault::new(format!("the file is past the limit of {} MB", MAX_FILE_BYTES / 1_000_000)).into())
}
