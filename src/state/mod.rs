//! What the page knows. Views derive from it, and change it through its methods.

pub mod messages;
pub mod opening;
pub mod run;

use std::sync::Arc;

use leptos::prelude::*;
use messages::Messages;
use run::Runner;
use strippack::examples::{self, Example};
use strippack::model::{Instance, Rules};
use strippack::run::Config;

use crate::browser::media_query;

const OPENING_EXAMPLE: &str = "mosaic-50";

/// Hotter and shorter than the defaults, so that one can watch the pieces settle as it cools.
fn opening_config() -> Config {
    let mut config = Config::new("sa").with("start", "random").with("epoch", "40");
    config = config.with("temperature", "3").with("rate", "0.985");
    config.limits.steps = Some(300);
    config
}

#[derive(Clone, Copy)]
pub struct App {
    pub job: RwSignal<Arc<Instance>>,
    /// The example that the job is, or came from.
    pub example: RwSignal<Option<&'static Example>>,
    pub config: RwSignal<Config>,
    pub run: Runner,
    pub messages: Messages,
    pub dark: Signal<bool>,
    pub reduced_motion: Signal<bool>,
}

impl App {
    pub fn provide() -> Self {
        let example = examples::find(OPENING_EXAMPLE).expect("the opening example exists");
        let (job, config) = (RwSignal::new(Arc::new(example.instance())), RwSignal::new(opening_config()));
        let app = Self {
            job,
            example: RwSignal::new(Some(example)),
            config,
            run: Runner::new(job.into(), config.into()),
            messages: Messages::default(),
            dark: media_query("(prefers-color-scheme: dark)"),
            reduced_motion: media_query("(prefers-reduced-motion: reduce)"),
        };
        provide_context(app);
        app
    }

    pub fn get() -> Self {
        expect_context()
    }

    pub fn open_example(self, example: &'static Example) {
        self.example.set(Some(example));
        self.job.set(Arc::new(example.instance()));
    }

    pub fn change_rules(self, change: impl FnOnce(&mut Rules)) {
        let mut job = Instance::clone(&self.job.get_untracked());
        let width = job.rules.width;
        change(&mut job.rules);
        if job.rules.width != width {
            job.stated_optimum = None;
        }
        self.job.set(Arc::new(job));
    }
}
