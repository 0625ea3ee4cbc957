//! What the page knows. The document, its run and its saving are a [`Workspace`]; this module shows it as signals,
//! and carries out its effects.

mod controls;
mod effects;
pub mod export;
mod guide;
pub mod import;
mod job;
mod lasting;
pub mod messages;
mod mirror;
pub mod race;
pub mod route;
pub mod run;
pub mod saving;
pub mod study;
mod team;
pub mod walk;

use std::sync::Arc;

use leptos::prelude::*;
use leptos::task::spawn_local;
use messages::Messages;
use mirror::Mirror;
use protocol::Handwork;
pub use protocol::Origin;
use route::Page;
use run::Runner;
use saving::Saver;
use strippack::model::Instance;
use strippack::run::Config;
use strippack_document::Workspace;
use strippack_document::import::Import;
pub use strippack_document::{Event, Opening, with_algorithm};
use strippack_learn::View;
use strippack_view::figures::Lengths;

use crate::browser::random;
use crate::widgets::fields::Renewal;

#[derive(Clone, Copy)]
pub struct App {
    mirror: Mirror,
    /// `None` while a saved job or a link is being opened at the start.
    pub page: RwSignal<Option<Page>>,
    /// What follows the page in the address: a lesson, or an article.
    pub topic: RwSignal<String>,
    pub view: RwSignal<View>,
    /// The stop that the tour is at.
    pub tour: RwSignal<Option<usize>>,
    pub presenting: RwSignal<bool>,
    pub shows_settings: RwSignal<bool>,
    pub job: ReadSignal<Arc<Instance>>,
    pub has_outlines: ReadSignal<bool>,
    pub lengths: ReadSignal<Lengths>,
    pub origin: ReadSignal<Origin>,
    /// The document's settings.
    pub config: ReadSignal<Config>,
    pub handwork: ReadSignal<Arc<Handwork>>,
    pub can_undo: ReadSignal<bool>,
    pub can_redo: ReadSignal<bool>,
    pub run: Runner,
    pub race: race::Race,
    pub study: study::Bench,
    /// The last file or pasted text, and how it was read.
    pub import: RwSignal<Option<Import>>,
    /// What is being read or written, in words.
    pub busy: RwSignal<Option<String>>,
    pub saver: Saver,
    pub messages: Messages,
}

impl App {
    pub fn provide() -> Self {
        let (workspace, first_effects) = Workspace::new(random());
        let mirror = Mirror::new(workspace);
        let job = mirror.shared(|open| Arc::clone(&open.document().job));
        let has_outlines = mirror.value(|open| open.document().job.has_outlines());
        let app = Self {
            mirror,
            page: RwSignal::default(),
            topic: RwSignal::default(),
            view: RwSignal::default(),
            tour: RwSignal::default(),
            presenting: RwSignal::default(),
            shows_settings: RwSignal::new(true),
            job,
            has_outlines,
            lengths: mirror.value(|open| open.document().lengths()),
            origin: mirror.value(|open| open.origin().clone()),
            config: mirror.value(|open| open.document().settings.clone()),
            handwork: mirror.shared(|open| Arc::clone(&open.document().handwork)),
            can_undo: mirror.value(Workspace::can_undo),
            can_redo: mirror.value(Workspace::can_redo),
            run: Runner::new(mirror, has_outlines),
            race: race::Race::new(job.into()),
            study: study::Bench::new(),
            import: RwSignal::default(),
            busy: RwSignal::default(),
            saver: Saver::new(mirror),
            messages: Messages::default(),
        };
        provide_context(app);
        provide_context(Renewal(mirror.value(|open| (open.openings(), open.document().job.items.len()))));
        app.carry_out(first_effects);
        app.watch_solver();
        saving::watch_storage(app);
        walk::follow(app);
        spawn_local(app.show_opening_layout());
        route::follow(app);
        app
    }

    pub fn get() -> Self {
        expect_context()
    }

    /// The only way in which the document and its run change.
    pub fn apply(self, event: Event) {
        let job = self.job.get_untracked();
        let effects = self.mirror.change(|workspace| workspace.apply(event));
        if !Arc::ptr_eq(&job, &self.job.read_untracked()) {
            self.follow_job();
        }
        self.carry_out(effects);
        self.saver.wake_waiting(self);
    }

    /// Reads the workspace without following it.
    pub fn look<T>(self, look: impl FnOnce(&Workspace) -> T) -> T {
        self.mirror.look(look)
    }
}
