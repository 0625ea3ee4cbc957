//! A job on its way to the screen.

use std::sync::Arc;

use protocol::{Contents, Origin};
use strippack::examples::Example;
use strippack::model::Instance;

use crate::run::Start;
use crate::saving::Stored;

pub struct Opening {
    pub contents: Contents,
    /// Where it is stored already.
    pub(crate) slot: Option<Slot>,
    pub start: Start,
    /// The person is watching an algorithm, which stays unless the job brings settings.
    pub keeps_algorithm: bool,
}

pub(crate) struct Slot {
    pub id: String,
    pub revision: u32,
}

impl Opening {
    pub fn new(contents: Contents) -> Self {
        // An example is there to be solved afresh. A layout that it has from earlier is offered, not shown.
        let shows_result = contents.origin.is_listed() || contents.best.is_some();
        let start = if shows_result { Start::Result } else { Start::First };
        Self { contents, slot: None, start, keeps_algorithm: false }
    }

    pub fn of_job(job: Instance, origin: Origin) -> Self {
        Self::new(Contents { job: Arc::new(job), origin, ..Contents::default() })
    }

    pub fn example(example: &Example) -> Self {
        Self::of_job(example.instance(), Origin::Example(example.key.to_owned()))
    }

    pub fn stored(id: String, stored: Stored) -> Self {
        Self { slot: Some(Slot { id, revision: stored.revision }), ..Self::new(stored.contents) }
    }
}
