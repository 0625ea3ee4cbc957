//! The open document, its run and its saving, kept in step.

mod editing;
mod switching;

use std::collections::VecDeque;
use std::sync::Arc;

use protocol::{Contents, Marked, Origin, opening};
use strippack::model::Unit;
use strippack::run::{Config, Outcome};

use crate::history::History;
use crate::run::{Control, Phase, Run, Start};
use crate::saving::{Saving, Standing};
use crate::settings::{Given, Preferences};
use crate::{Document, Effect, Event, Opening, Solution, Staged, same_problem};

pub struct Workspace {
    document: Document,
    origin: Origin,
    /// Counts the documents that have been opened.
    openings: u32,
    /// The unit that the person has said the job's bare numbers are in. It may have been converted since.
    named_unit: Option<Unit>,
    history: History,
    /// The document as the last edit, undo or redo left it.
    after_last_change: Document,
    preferences: Preferences,
    run: Run,
    saving: Saving,
    /// The documents to open once this one is saved.
    waiting: VecDeque<Opening>,
    /// The person has agreed to leave this one unsaved.
    may_discard: bool,
}

impl Workspace {
    /// With the example that a first visit shows. `seed` must differ from tab to tab.
    pub fn new(seed: u64) -> (Self, Vec<Effect>) {
        let contents = Contents { job: Arc::new(opening::job()), ..Contents::default() };
        let document = Document::new(contents, opening::config());
        let mut workspace = Self {
            origin: Origin::Example(opening::EXAMPLE.key.to_owned()),
            openings: 0,
            named_unit: None,
            history: History::default(),
            after_last_change: document.clone(),
            preferences: Preferences::default(),
            run: Run::new(Arc::clone(&document.job), document.settings.clone()),
            saving: Saving::new(&document, seed),
            waiting: VecDeque::new(),
            may_discard: false,
            document,
        };
        let effects = workspace.apply(Event::Control(Control::Reset));
        (workspace, effects)
    }

    pub fn apply(&mut self, event: Event) -> Vec<Effect> {
        let mut effects = Vec::new();
        let out = &mut effects;
        match event {
            Event::Open(opening) => self.request_opening(*opening, out),
            Event::Discard(true) => self.may_discard = !self.waiting.is_empty(),
            Event::Discard(false) => self.waiting.clear(),
            Event::Edit(job) => self.edit(*job, out),
            Event::Restate(document) => self.restate(*document, out),
            Event::Undo => self.undo(out),
            Event::Redo => self.redo(out),
            Event::Configure(settings) => self.configure(settings, out),
            Event::Hand(handwork) => self.document.handwork = Arc::new(handwork),
            Event::Offer(solution) if same_problem(&solution.job, &self.document.job) => {
                self.document.improve_with(&solution);
            }
            Event::Offer(_) => {}
            Event::Replay(config) => {
                let Given { settings, replay } = Given::new(config);
                self.document.settings = settings;
                self.start_run(replay, Start::Play, out);
            }
            Event::EndReplay => self.start_run(None, Start::Result, out),
            Event::Pack => self.pack(out),
            Event::Control(control) => self.run.control(control, out),
            Event::Report(number, report) if number == self.run.number => {
                self.run.hear(report, &mut self.document, out);
            }
            Event::Report(..) => {}
            Event::Trouble(trouble) => self.run.fail(trouble),
            Event::StorageChanged => self.saving.storage_changed(),
            Event::Written(written) => self.saving.take_written(written, &self.origin, out),
            Event::Fetched(fetched) => self.take_fetched(fetched, out),
            Event::SaveAgain => {
                self.saving.revive();
                self.saving.retry();
            }
        }
        self.save_and_move_on(out);
        effects
    }

    /// Shows the opening example's first layout, which the build has made, until the worker has loaded.
    pub fn show_opening_layout(&mut self, first: Marked<Outcome>) {
        let is_untouched = self.run.number == 1 && matches!(self.run.phase, Phase::Preparing(_));
        if is_untouched {
            self.run.show_best(first, &self.document);
        }
    }

    fn configure(&mut self, settings: Config, out: &mut Vec<Effect>) {
        if settings == self.document.settings && !self.run.is_replay {
            return;
        }
        self.preferences.note(&self.document.settings, &settings);
        self.document.settings = settings;
        self.start_run(None, Start::First, out);
    }

    /// Another algorithm than `auto` is there to be watched, and a layout from before to be looked at.
    fn pack(&mut self, out: &mut Vec<Effect>) {
        if self.run.is_replay {
            self.start_run(None, Start::Result, out);
        }
        let has_layout = self.document.result.is_some() || self.document.disputed.is_some();
        let is_refused = matches!(self.run.phase, Phase::Refused(_));
        if self.run.is_automatic() && !has_layout && !is_refused {
            self.run.control(Control::Play, out);
        }
    }

    /// A new run of the document's job: by `replay`, which lasts as long as the job and the settings do, or by those.
    fn start_run(&mut self, replay: Option<Config>, start: Start, out: &mut Vec<Effect>) {
        self.run.is_replay = replay.is_some();
        let config = replay.unwrap_or_else(|| self.document.settings.clone());
        self.run.load(&self.document.job, config, start, out);
    }

    pub fn document(&self) -> &Document {
        &self.document
    }

    pub fn origin(&self) -> &Origin {
        &self.origin
    }

    /// Counts the documents that have been opened.
    pub fn openings(&self) -> u32 {
        self.openings
    }

    pub(crate) fn named_unit(&self) -> Option<Unit> {
        self.named_unit
    }

    pub fn run(&self) -> &Run {
        &self.run
    }

    /// The id under which the document is stored, or will be.
    pub fn id(&self) -> &str {
        self.saving.id()
    }

    pub fn standing(&self) -> Standing {
        self.saving.standing(&self.document)
    }

    pub fn can_undo(&self) -> bool {
        self.history.can_undo()
    }

    pub fn can_redo(&self) -> bool {
        self.history.can_redo()
    }

    /// Whether the best layout on screen is the document's from earlier, and not this run's.
    pub fn shows_result(&self) -> bool {
        self.run.yields_to_result && self.document.result.is_some()
    }

    /// The best layout on screen, which is the one that is exported.
    pub fn best(&self) -> Option<&Arc<Solution>> {
        if self.shows_result() {
            self.document.result.as_ref()
        } else if self.run.yields_to_result && self.document.disputed.is_some() {
            None
        } else {
            self.run.best.as_ref()
        }
    }

    pub fn staged(&self) -> Staged {
        let run = &self.run;
        if let Some(moment) = &run.moment {
            let is_current = run.follows_search && !moment.current.0.placements.is_empty();
            return Staged::Past { moment: Arc::clone(moment), is_current };
        }
        let is_under_way = run.course.status.steps > 0 && !run.has_ended();
        if let Some(current) = run.current.as_ref().filter(|_| is_under_way && run.wants_current()) {
            return Staged::Current(Arc::clone(current));
        }
        match (self.best(), &self.document.disputed) {
            (Some(best), _) => Staged::Best(Arc::clone(best)),
            (None, Some(disputed)) => Staged::Disputed(Arc::clone(disputed)),
            (None, None) => Staged::Nothing,
        }
    }
}
