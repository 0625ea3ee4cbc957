//! What goes into a [`Workspace`](crate::Workspace), and what comes out.

use std::sync::Arc;

use protocol::{Command, Contents, Handwork, Report};
use strippack::explain::Remark;
use strippack::model::{Fault, Instance, Refusal};
use strippack::run::Config;

use crate::run::{Control, Trouble};
use crate::saving::{Fetched, Written};
use crate::{Document, Opening, Solution};

pub enum Event {
    /// Takes effect once the open document is saved, or the person has agreed to lose it.
    Open(Box<Opening>),
    /// The answer to [`Workspace::is_asking_to_discard`](crate::Workspace::is_asking_to_discard).
    Discard(bool),
    /// The job as the person has changed it.
    Edit(Box<Instance>),
    /// The document in another unit, from [`units::restate`](crate::units::restate).
    Restate(Box<Document>),
    Undo,
    Redo,
    /// The settings as the person has changed them.
    Configure(Config),
    Hand(Handwork),
    /// A verified layout from outside the run. It is ignored if the job has become another problem.
    Offer(Arc<Solution>),
    /// Plays a run that was made elsewhere, such as in a race, by its own settings and limits.
    Replay(Config),
    /// Goes back from a replay to the document's settings.
    EndReplay,
    /// Pack it.
    Pack,
    Control(Control),
    /// From the solver's worker, about the run with this number.
    Report(u32, Report),
    Trouble(Trouble),
    /// This tab or another has changed what is stored.
    StorageChanged,
    /// The answer to [`Effect::Write`].
    Written(Written),
    /// The answer to [`Effect::Fetch`].
    Fetched(Fetched),
    /// Tries a save again that has failed, or saves a deleted job anew.
    SaveAgain,
}

pub enum Effect {
    Solver(Command),
    /// What the algorithm has told of a step.
    Told {
        step: u64,
        remarks: Vec<Remark>,
    },
    /// Why it will tell nothing.
    Untold(Refusal),
    /// Store this, unless what is stored under `id` is no longer at `revision`. Revision 0 stands for nothing.
    Write {
        id: String,
        revision: u32,
        contents: Box<Contents>,
    },
    /// Read what is stored under `id`, unless it is still at `revision`.
    Fetch {
        id: String,
        revision: u32,
    },
    /// A reload should open this. A new tab should too, if it is listed in My jobs.
    Remember {
        id: Option<String>,
        is_listed: bool,
    },
    Notify(Notice),
}

/// What the person must be told.
#[derive(Clone, Debug, PartialEq)]
pub enum Notice {
    EditRefused(Fault),
    /// The job has become another problem than the one that its layouts are for.
    LayoutSetAside(WayBack),
    /// The algorithm of this name cannot pack the job, so the recommended one is chosen.
    AlgorithmReplaced(String),
    /// With the cause. It is said once, not again at every change.
    NotSaved(String),
    /// Another tab has changed the job too, and this tab's version goes on under this name.
    SavedAsSecondJob(String),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum WayBack {
    Undo,
    Redo,
}
