//! Work that is asked for once and answered once.

use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;
use strippack::model::{Instance, Refusal};

#[derive(Serialize, Deserialize)]
pub enum Question {
    Read { bytes: ByteBuf, name: String },
}

#[derive(Serialize, Deserialize)]
pub enum Answer {
    Read(Result<(Instance, Vec<String>), Refusal>),
}
