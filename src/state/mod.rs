//! What the page knows. Views derive from it, and change it through its methods.

mod controls;
pub mod export;
mod guide;
pub mod import;
mod job;
mod lasting;
pub mod messages;
pub mod race;
pub mod route;
pub mod run;
pub mod saving;
mod solved;
pub mod study;
mod team;
pub mod walk;

use std::sync::Arc;

use import::Import;
pub use job::{Opening, Origin, with_algorithm};
use leptos::prelude::*;
use leptos::task::spawn_local;
use messages::Messages;
use protocol::opening;
use route::Page;
use run::Runner;
use saving::Saver;
use strippack::model::Instance;
use strippack::run::Config;
use strippack_learn::View;
use strippack_view::figures::Lengths;

#[derive(Clone, Copy)]
pub struct App {
    /// `None` while a saved job or a link is being opened at the start.
    pub page: RwSignal<Option<Page>>,
    /// What follows the page in the address: a lesson, or an article.
    pub topic: RwSignal<String>,
    pub view: RwSignal<View>,
    /// The stop that the tour is at.
    pub tour: RwSignal<Option<usize>>,
    pub presenting: RwSignal<bool>,
    pub shows_settings: RwSignal<bool>,
    /// Changed only by [`App::open`], [`App::edit`] and their kin, which keep the rest in step.
    pub job: RwSignal<Arc<Instance>>,
    pub has_outlines: Memo<bool>,
    pub lengths: Memo<Lengths>,
    pub origin: RwSignal<Origin>,
    edits: RwSignal<job::Edits>,
    pub config: RwSignal<Config>,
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
        let (job, config) = (RwSignal::new(Arc::new(opening::job())), RwSignal::new(opening::config()));
        let has_outlines = Memo::new(move |_| job.read().has_outlines());
        let app = Self {
            page: RwSignal::default(),
            topic: RwSignal::default(),
            view: RwSignal::default(),
            tour: RwSignal::default(),
            presenting: RwSignal::default(),
            shows_settings: RwSignal::new(true),
            job,
            has_outlines,
            lengths: Memo::new(move |_| Lengths::of(&job.read())),
            origin: RwSignal::new(Origin::Example(opening::EXAMPLE.key)),
            edits: RwSignal::default(),
            config,
            run: Runner::new(job.into(), has_outlines, config.into()),
            race: race::Race::new(job.into()),
            study: study::Bench::new(),
            import: RwSignal::default(),
            busy: RwSignal::default(),
            saver: Saver::new(),
            messages: Messages::default(),
        };
        provide_context(app);
        saving::save_changes(app);
        walk::follow(app);
        spawn_local(app.run.show_opening_layout());
        route::follow(app);
        app
    }

    pub fn get() -> Self {
        expect_context()
    }
}
