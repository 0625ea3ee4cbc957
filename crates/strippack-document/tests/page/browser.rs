//! A browser for tests: tabs that share one storage. Each has the real workspace, solver session and desk.
//!
//! Nothing happens until a test lets it, so messages can arrive in any order that a real browser allows.

use std::cell::{Ref, RefCell};
use std::collections::{BTreeMap, VecDeque};
use std::pin::pin;
use std::rc::Rc;
use std::task::{Context, Poll, Waker};

use protocol::{
    Ask, Command, FileDocument, Filed, Origin, Packed, ReadLink, Reply, UnfileDocument, WriteFile,
};
use strippack::formats::Export;
use strippack::model::{Instance, Length, Refusal, Unit};
use strippack::run::Config;
use strippack_document::import::{Host, Import, Purpose};
use strippack_document::run::Control;
use strippack_document::saving::{Fetched, Stored, Written};
use strippack_document::sharing::Promise;
use strippack_document::units::restate;
use strippack_document::{Document, Effect, Event, Notice, Opening, Workspace};
use strippack_worker::{Session, answer};

pub fn ask<Q: Ask>(question: Q) -> Result<Q::Answer, Refusal> {
    postcard::from_bytes(&answer(question.into())).unwrap()
}

#[derive(Clone)]
pub struct Record {
    pub revision: u32,
    pub filed: Filed,
    pub is_listed: bool,
    pub is_deleted: bool,
}

#[derive(Default)]
pub struct Storage {
    pub records: BTreeMap<String, Record>,
    pub is_full: bool,
    /// Counts the changes, which tabs hear of when they next look.
    changes: u32,
    tabs_opened: u64,
}

impl Storage {
    pub fn load(&self, id: &str) -> Option<Stored> {
        let record = self.records.get(id).filter(|record| !record.is_deleted)?;
        let unfiled = ask(UnfileDocument { filed: record.filed.clone() }).unwrap();
        assert_eq!(unfiled.notice, None);
        Some(Stored { revision: record.revision, contents: unfiled.contents })
    }

    /// The ids in My jobs.
    pub fn listed(&self) -> Vec<String> {
        let listed = self.records.iter().filter(|(_, record)| record.is_listed && !record.is_deleted);
        listed.map(|(id, _)| id.clone()).collect()
    }

    pub fn names(&self) -> Vec<String> {
        let mut names: Vec<String> =
            self.listed().iter().map(|id| self.load(id).unwrap().contents.job.name.clone()).collect();
        names.sort();
        names
    }

    pub fn mark_deleted(&mut self, id: &str, is_deleted: bool) {
        let record = self.records.get_mut(id).unwrap();
        record.is_deleted = is_deleted;
        record.revision += 1;
        self.changes += 1;
    }
}

pub type SharedStorage = Rc<RefCell<Storage>>;

struct Inner {
    workspace: Workspace,
    session: Session,
    is_solver_due: bool,
    replies: VecDeque<Reply>,
    /// A write or a read that has been asked for, and then its answer, which is on its way back.
    request: Option<Effect>,
    response: Option<Event>,
    changes_heard: u32,
    remembered: Option<String>,
    notices: Vec<Notice>,
}

pub struct Tab {
    inner: RefCell<Inner>,
    pub storage: SharedStorage,
}

/// It goes on by itself, so that a slice of work ends after the same steps on every machine.
fn clock() -> f64 {
    thread_local!(static TICKS: std::cell::Cell<u32> = const { std::cell::Cell::new(0) });
    TICKS.set(TICKS.get() + 1);
    f64::from(TICKS.get()) / 128.0
}

impl Tab {
    pub fn new(storage: &SharedStorage) -> Self {
        storage.borrow_mut().tabs_opened += 1;
        let (workspace, effects) = Workspace::new(storage.borrow().tabs_opened << 32);
        let inner = Inner {
            workspace,
            session: Session::new(clock),
            is_solver_due: false,
            replies: VecDeque::new(),
            request: None,
            response: None,
            changes_heard: storage.borrow().changes,
            remembered: None,
            notices: Vec::new(),
        };
        let tab = Self { inner: RefCell::new(inner), storage: Rc::clone(storage) };
        tab.carry_out(effects);
        tab
    }

    pub fn alone() -> Self {
        Self::new(&SharedStorage::default())
    }

    /// What a reload gives, and also a second tab on the same job.
    pub fn reloaded(&self) -> Self {
        let tab = Self::new(&self.storage);
        if let Some(id) = &self.inner.borrow().remembered {
            tab.open_saved(id);
        }
        tab.settle();
        tab
    }

    pub fn workspace(&self) -> Ref<'_, Workspace> {
        Ref::map(self.inner.borrow(), |inner| &inner.workspace)
    }

    pub fn document(&self) -> Document {
        self.workspace().document().clone()
    }

    /// Of the best layout on screen.
    pub fn height(&self) -> Option<Length> {
        self.workspace().best().map(|best| best.result.layout.height)
    }

    pub fn take_notices(&self) -> Vec<Notice> {
        std::mem::take(&mut self.inner.borrow_mut().notices)
    }

    pub fn send(&self, event: Event) {
        let effects = self.inner.borrow_mut().workspace.apply(event);
        self.carry_out(effects);
    }

    fn carry_out(&self, effects: Vec<Effect>) {
        let inner = &mut *self.inner.borrow_mut();
        for effect in effects {
            match effect {
                Effect::Solver(command) => {
                    inner.is_solver_due |= inner.session.obey(command);
                    inner.replies.extend(inner.session.take_replies());
                }
                Effect::Write { .. } | Effect::Fetch { .. } => {
                    assert!(inner.request.is_none() && inner.response.is_none(), "one task at a time");
                    inner.request = Some(effect);
                }
                Effect::Remember { id, .. } => inner.remembered = id,
                Effect::Notify(notice) => inner.notices.push(notice),
                Effect::Told { .. } | Effect::Untold(_) => {}
            }
        }
    }

    /// Passes one report on, or else lets the solver work for a slice. Returns whether there was anything to do.
    pub fn turn_solver(&self) -> bool {
        let reply = self.inner.borrow_mut().replies.pop_front();
        match reply {
            Some(Reply::Solver(number, Packed(report))) => {
                self.send(Event::Report(number, report));
                self.inner.borrow_mut().session.obey(Command::Drawn);
                true
            }
            Some(Reply::Crashed(cause)) => panic!("the solver crashed: {cause}"),
            Some(_) => unreachable!("only desks say anything else"),
            None => {
                let inner = &mut *self.inner.borrow_mut();
                let was_due = inner.is_solver_due;
                inner.is_solver_due = was_due && inner.session.wake().is_some();
                inner.replies.extend(inner.session.take_replies());
                was_due
            }
        }
    }

    /// Takes one message to or from storage. Returns whether there was any.
    pub fn turn_storage(&self) -> bool {
        let changes = self.storage.borrow().changes;
        let response = self.inner.borrow_mut().response.take();
        let request = self.inner.borrow_mut().request.take();
        if let Some(response) = response {
            self.send(response);
        } else if let Some(request) = request {
            let response = self.serve(request);
            self.inner.borrow_mut().response = Some(response);
        } else if std::mem::replace(&mut self.inner.borrow_mut().changes_heard, changes) == changes {
            return false;
        } else {
            self.send(Event::StorageChanged);
        }
        true
    }

    fn serve(&self, request: Effect) -> Event {
        let storage = &mut *self.storage.borrow_mut();
        let revision_of = |storage: &Storage, id: &str| storage.records.get(id).map(|record| record.revision);
        match request {
            Effect::Write { id, revision, .. } if revision_of(storage, &id).unwrap_or(0) != revision => {
                Event::Written(Written::Conflict)
            }
            Effect::Write { .. } if storage.is_full => {
                Event::Written(Written::Failed("it is full".to_owned()))
            }
            Effect::Write { id, revision, contents } => {
                let is_listed = contents.origin.is_listed();
                let filed = ask(FileDocument { contents: *contents }).unwrap();
                storage
                    .records
                    .insert(id, Record { revision: revision + 1, filed, is_listed, is_deleted: false });
                storage.changes += 1;
                Event::Written(Written::Done(revision + 1))
            }
            Effect::Fetch { id, revision } if revision_of(storage, &id) == Some(revision) => {
                Event::Fetched(Fetched::Unchanged)
            }
            Effect::Fetch { id, .. } => Event::Fetched(
                storage.load(&id).map_or(Fetched::Missing, |stored| Fetched::Changed(Box::new(stored))),
            ),
            _ => unreachable!("nothing else is for storage"),
        }
    }

    pub fn settle_storage(&self) {
        assert!((0..1000).any(|_| !self.turn_storage()), "saving never ends");
    }

    /// Lets everything come to rest. A run that is playing ends.
    pub fn settle(&self) {
        self.settle_storage();
        assert!((0..1_000_000).any(|_| !self.turn_solver()), "the run never ends");
        self.settle_storage();
    }

    /// Sends the event, and lets everything come to rest.
    pub fn finish(&self, event: Event) {
        self.send(event);
        self.settle();
    }

    pub fn press(&self, control: Control) {
        self.finish(Event::Control(control));
    }

    pub fn run_to_end(&self) {
        self.send(Event::Control(Control::Speed(usize::MAX)));
        self.press(Control::Play);
    }

    pub fn editing(&self, change: impl FnOnce(&mut Instance)) -> Event {
        let mut job = Instance::clone(&self.document().job);
        change(&mut job);
        Event::Edit(Box::new(job))
    }

    pub fn edit(&self, change: impl FnOnce(&mut Instance)) {
        self.finish(self.editing(change));
    }

    pub fn configure(&self, settings: Config) {
        self.finish(Event::Configure(settings));
    }

    pub fn choose_unit(&self, unit: Option<Unit>) {
        self.finish(Event::Restate(Box::new(restate(&self.document(), unit))));
    }

    pub fn open_saved(&self, id: &str) {
        let stored = self.storage.borrow().load(id);
        if let Some(stored) = stored {
            self.send(Event::Open(Box::new(Opening::stored(id.to_owned(), stored))));
        }
    }

    pub fn open_example(&self, key: &str) {
        self.finish(Event::Open(Box::new(Opening::example(strippack::examples::find(key).unwrap()))));
    }

    pub fn read(&self, import: &mut Import) {
        // This host never has to wait.
        let Poll::Ready(()) = pin!(import.read(self)).poll(&mut Context::from_waker(Waker::noop())) else {
            unreachable!("nothing here is pending");
        };
    }

    pub fn bring(&self, name: &str, text: impl AsRef<[u8]>) -> Import {
        let mut import = Import::of_file(name, text.as_ref().to_vec(), Purpose::NewJob(Origin::Own));
        self.read(&mut import);
        self.settle();
        import
    }

    /// Typed lines, on a strip of this width.
    pub fn type_job(&self, lines: &str, width: u32) {
        assert_eq!(self.bring("Typed.txt", lines).refusal, None);
        self.edit(|job| job.rules.width = width.into());
    }

    pub fn share(&self) -> (String, Promise) {
        let (question, promise) = self.workspace().link();
        let link = ask(question).unwrap();
        (link.text, if link.has_layout { promise } else { promise.without_layout() })
    }

    pub fn follow_link(&self, text: &str) {
        self.send(Event::Control(Control::Speed(usize::MAX)));
        self.send(Event::Open(Box::new(Opening::linked(ask(ReadLink { text: text.to_owned() }).unwrap()))));
    }

    pub fn export(&self, kind: Export) -> Result<String, Refusal> {
        let Document { job, settings, shown_unit, .. } = self.document();
        let best = self.workspace().outcome_for(kind);
        let bytes = ask(WriteFile { kind, job, config: settings, best, curves: Vec::new(), shown_unit })?;
        Ok(String::from_utf8(bytes.into_vec()).unwrap())
    }
}

impl Host for Tab {
    async fn ask<Q: Ask>(&self, question: Q) -> Result<Q::Answer, Refusal> {
        ask(question)
    }

    async fn load(&self, id: &str) -> Option<Stored> {
        self.storage.borrow().load(id)
    }

    /// Asked whether to lose the open job, this person says no.
    async fn open(&self, opening: Opening) -> bool {
        let before = self.workspace().openings();
        self.send(Event::Open(Box::new(opening)));
        while self.workspace().is_switching() && self.turn_storage() {}
        self.send(Event::Discard(false));
        self.workspace().openings() != before
    }

    fn apply(&self, event: Event) {
        self.send(event);
    }

    fn look<T>(&self, look: impl FnOnce(&Workspace) -> T) -> T {
        look(&self.workspace())
    }
}
