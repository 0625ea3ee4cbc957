//! Keeps the stored document in step with the one on screen, one write or read at a time.
//!
//! A write names the revision that it builds on, and storage turns it down if another tab has been first.
//! The two versions are then [reconciled](reconcile).

mod ids;
mod reconcile;

use std::sync::Arc;

use protocol::{Contents, Origin};
use strippack::model::Instance;

use self::ids::Ids;
use self::reconcile::{Reconciled, reconcile};
use crate::opening::Slot;
use crate::{Document, Effect, Notice};

/// What the page says of the open document.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Standing {
    /// Nothing has been made of it yet.
    Untouched,
    Saving,
    Saved,
    /// Storage is full or denied.
    Failed,
    /// In this tab or another.
    Deleted,
    /// Another tab has changed the job. A change here makes this version a second job.
    Outdated,
}

pub struct Stored {
    pub revision: u32,
    pub contents: Contents,
}

pub enum Written {
    /// At this revision.
    Done(u32),
    /// Another tab has written or deleted it since.
    Conflict,
    Failed(String),
}

pub enum Fetched {
    Unchanged,
    Changed(Box<Stored>),
    /// Never stored, or deleted.
    Missing,
    Unreadable,
}

enum Task {
    Writing(Document),
    Fetching {
        after_conflict: bool,
    },
    /// The document has moved to another id, so the answer is of no use.
    Obsolete,
}

/// Why the document on screen is not the stored one.
enum Obstacle {
    /// Writing this version has failed. Another is tried.
    Failed(Document),
    Deleted,
    Outdated,
}

pub struct Saving {
    ids: Ids,
    id: String,
    /// The last that this tab has written or taken in. 0 if none.
    revision: u32,
    /// The document at that revision; before the first, as it was opened.
    base: Document,
    /// It must be written even if it has not changed.
    is_due: bool,
    /// What to read next, since storage may have changed.
    next_fetch: Option<Task>,
    task: Option<Task>,
    obstacle: Option<Obstacle>,
    has_told_of_failure: bool,
}

impl Saving {
    /// For the document that a first visit shows. `seed` must differ from tab to tab.
    pub(crate) fn new(document: &Document, seed: u64) -> Self {
        Self {
            ids: Ids::new(seed),
            id: ids::of_job(&document.job),
            revision: 0,
            base: document.clone(),
            is_due: false,
            next_fetch: Some(Task::Fetching { after_conflict: false }),
            task: None,
            obstacle: None,
            has_told_of_failure: false,
        }
    }

    pub fn id(&self) -> &str {
        &self.id
    }

    /// Goes on with another document. No task may be under way.
    pub(crate) fn open(
        &mut self,
        document: &Document,
        origin: &Origin,
        slot: Option<Slot>,
        out: &mut Vec<Effect>,
    ) {
        let is_stored = slot.is_some();
        // A job that can be had again goes by its content, so that it finds its layout the next time.
        let can_recur = *origin != Origin::Own;
        let Slot { id, revision } = slot.unwrap_or_else(|| Slot {
            id: if can_recur { ids::of_job(&document.job) } else { self.ids.next() },
            revision: 0,
        });
        self.id = id;
        self.revision = revision;
        self.base = document.clone();
        self.is_due = !is_stored && !document.job.items.is_empty();
        self.obstacle = None;
        self.has_told_of_failure = false;
        self.next_fetch = None;
        // A stored one may have changed while it waited to be opened.
        if is_stored || can_recur {
            self.storage_changed();
        }
        self.remember(origin, out);
    }

    /// Goes on under a new id, and leaves what is stored under the old one as it is.
    pub(crate) fn fork(&mut self) {
        self.id = self.ids.next();
        self.revision = 0;
        self.is_due = true;
        self.obstacle = None;
        self.next_fetch = None;
        self.task = self.task.take().map(|_| Task::Obsolete);
    }

    pub(crate) fn storage_changed(&mut self) {
        self.next_fetch.get_or_insert(Task::Fetching { after_conflict: false });
    }

    /// A deleted job comes back only at the person's wish, never by a save that was already on its way.
    pub(crate) fn revive(&mut self) {
        if matches!(self.obstacle, Some(Obstacle::Deleted)) {
            self.fork();
        }
    }

    pub(crate) fn retry(&mut self) {
        self.obstacle.take_if(|obstacle| matches!(obstacle, Obstacle::Failed(_)));
    }

    pub(crate) fn is_behind(&self, document: &Document) -> bool {
        self.is_due || !document.is_unchanged_since(&self.base)
    }

    pub(crate) fn is_busy(&self) -> bool {
        self.task.is_some()
    }

    pub(crate) fn standing(&self, document: &Document) -> Standing {
        match self.obstacle {
            Some(Obstacle::Deleted) => Standing::Deleted,
            Some(Obstacle::Failed(_)) if self.is_behind(document) => Standing::Failed,
            _ if self.is_behind(document) => Standing::Saving,
            Some(Obstacle::Outdated) => Standing::Outdated,
            _ if self.revision == 0 => Standing::Untouched,
            _ => Standing::Saved,
        }
    }

    /// Starts the next task, if there is one and none is under way.
    pub(crate) fn advance(&mut self, document: &Document, origin: &Origin, out: &mut Vec<Effect>) {
        if self.is_busy() {
            return;
        }
        let (id, revision) = (self.id.clone(), self.revision);
        if let Some(fetch) = self.next_fetch.take() {
            self.task = Some(fetch);
            return out.push(Effect::Fetch { id, revision });
        }
        let may_write = match &self.obstacle {
            Some(Obstacle::Deleted) => false,
            Some(Obstacle::Failed(tried)) => !document.is_unchanged_since(tried),
            Some(Obstacle::Outdated) | None => true,
        };
        if may_write && self.is_behind(document) {
            self.task = Some(Task::Writing(document.clone()));
            out.push(Effect::Write { id, revision, contents: Box::new(document.contents(origin)) });
        }
    }

    pub(crate) fn take_written(&mut self, written: Written, origin: &Origin, out: &mut Vec<Effect>) {
        let Some(Task::Writing(version)) = self.task.take() else { return };
        match written {
            Written::Done(revision) => {
                self.revision = revision;
                self.base = version;
                self.is_due = false;
                self.obstacle = None;
                self.has_told_of_failure = false;
                self.remember(origin, out);
            }
            Written::Conflict => self.next_fetch = Some(Task::Fetching { after_conflict: true }),
            Written::Failed(cause) => {
                let matters = origin.is_listed() || version.handwork.has_begun();
                if matters && !std::mem::replace(&mut self.has_told_of_failure, true) {
                    out.push(Effect::Notify(Notice::NotSaved(cause)));
                }
                self.obstacle = Some(Obstacle::Failed(version));
            }
        }
    }

    /// Returns the other tab's job if this tab's has had to become a second one beside it.
    pub(crate) fn take_fetched(
        &mut self,
        fetched: Fetched,
        document: &mut Document,
    ) -> Option<Arc<Instance>> {
        let Some(Task::Fetching { after_conflict }) = self.task.take() else { return None };
        match fetched {
            Fetched::Missing if self.revision > 0 => self.obstacle = Some(Obstacle::Deleted),
            // Something is in the way that can be neither built on nor overwritten.
            Fetched::Missing | Fetched::Unreadable | Fetched::Unchanged if after_conflict => self.fork(),
            Fetched::Missing | Fetched::Unreadable | Fetched::Unchanged => {}
            Fetched::Changed(stored) => return self.take_theirs(*stored, document),
        }
        None
    }

    fn take_theirs(&mut self, stored: Stored, document: &mut Document) -> Option<Arc<Instance>> {
        let theirs = Document::new(stored.contents, document.settings.clone());
        let is_new_here = self.revision == 0;
        match reconcile(&self.base, document, &theirs) {
            Reconciled::Joined { base } => {
                self.base = *base;
                self.revision = stored.revision;
                self.obstacle = None;
            }
            // The same link or generator has given a job before, which has been changed since.
            _ if is_new_here => self.fork(),
            Reconciled::Outdated if !self.is_behind(document) => self.obstacle = Some(Obstacle::Outdated),
            Reconciled::Outdated | Reconciled::Parted => {
                self.fork();
                return Some(theirs.job);
            }
        }
        None
    }

    fn remember(&self, origin: &Origin, out: &mut Vec<Effect>) {
        let id = (self.revision > 0).then(|| self.id.clone());
        out.push(Effect::Remember { id, is_listed: origin.is_listed() });
    }
}
