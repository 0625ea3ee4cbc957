//! What the page keeps of races, studies and lessons, and when it shows them again.
//!
//! The browser's database is behind [`storage::Storage`], so that the tests run all this with several tabs,
//! reloads and a storage that is full.

pub mod lesson;
pub mod race;
pub mod record;
pub mod storage;
pub mod study;
