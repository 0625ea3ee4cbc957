//! Races, studies and lessons against a storage in memory and the page's real worker.

mod designs;
mod lessons;
mod memory;
mod races;
mod studies;
mod sweeps;

use protocol::Ask;
use strippack::model::Refusal;

fn ask<Q: Ask>(question: Q) -> Result<Q::Answer, Refusal> {
    postcard::from_bytes(&strippack_worker::answer(question.into())).unwrap()
}

/// The storage in memory never has to wait.
fn done<T>(work: impl Future<Output = T>) -> T {
    futures_util::FutureExt::now_or_never(work).unwrap()
}
