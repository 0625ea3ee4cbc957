//! What the page has to tell the person.

use std::sync::Arc;

use leptos::prelude::*;
use leptos::task::spawn_local;
use strippack::model::Refusal;
use strippack_view::figures::{count, sentence};

use crate::deferred::{Loading, Missing};

const MOST_LINES: usize = 500;
const MOST_MESSAGES: usize = 3;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Tone {
    Notice,
    Error,
}

/// A button in a message or a question.
#[derive(Clone)]
pub struct Action {
    pub label: String,
    press: Arc<dyn Fn() + Send + Sync>,
}

impl Action {
    pub fn new(label: impl Into<String>, press: impl Fn() + Send + Sync + 'static) -> Self {
        Self { label: label.into(), press: Arc::new(press) }
    }

    pub fn press(&self) {
        (self.press)();
    }
}

#[derive(Clone)]
pub struct Question {
    pub title: String,
    pub text: String,
    /// The last is the one that changes nothing.
    pub answers: Vec<Action>,
}

/// No two on screen have one title.
#[derive(Clone)]
pub struct Message {
    pub tone: Tone,
    pub title: String,
    pub lines: Vec<String>,
    /// Shown in a field, to be copied.
    pub link: Option<String>,
    pub action: Option<Action>,
    /// It stays when a file is read.
    pub lasts: bool,
    /// It goes at the next change of the job, after which it would be untrue.
    pub is_about_last_edit: bool,
}

impl Message {
    pub fn notice(title: impl Into<String>) -> Self {
        Self {
            tone: Tone::Notice,
            title: title.into(),
            lines: Vec::new(),
            link: None,
            action: None,
            lasts: false,
            is_about_last_edit: false,
        }
    }

    pub fn error(title: impl Into<String>) -> Self {
        Self { tone: Tone::Error, ..Self::notice(title) }
    }

    pub fn refusal(title: impl Into<String>, refusal: &Refusal) -> Self {
        Self { lines: fault_lines(refusal), ..Self::error(title) }
    }

    pub fn about_last_edit(self) -> Self {
        Self { is_about_last_edit: true, ..self }
    }

    pub fn with_action(self, action: Action) -> Self {
        Self { action: Some(action), ..self }
    }

    pub fn with_lines(self, lines: impl IntoIterator<Item = String>) -> Self {
        Self { lines: lines.into_iter().map(|line| sentence(&line)).collect(), ..self }
    }
}

/// One sentence for each fault, up to as many as anyone would read.
pub fn fault_lines(refusal: &Refusal) -> Vec<String> {
    let lines = refusal.faults.iter().take(MOST_LINES).map(|fault| sentence(&fault.to_string()));
    let rest = refusal.faults.len().saturating_sub(MOST_LINES);
    lines.chain((rest > 0).then(|| format!("And {} more.", count(rest as u64)))).collect()
}

#[derive(Clone, Copy, Default)]
pub struct Messages {
    shown: RwSignal<Vec<Message>>,
    pub question: RwSignal<Option<Question>>,
}

impl Messages {
    pub fn all(self) -> Vec<Message> {
        self.shown.get()
    }

    pub fn show(self, message: Message) {
        self.shown.update(|shown| {
            shown.retain(|other| other.title != message.title);
            shown.insert(0, message);
            shown.truncate(MOST_MESSAGES);
        });
    }

    /// Waits for deferred code to have run, and says if it could not be loaded.
    pub async fn await_loaded<T>(self, loading: Loading<T>) -> Option<T> {
        let report =
            |Missing| self.show(Message::error(Missing::TITLE).with_lines([Missing::ADVICE.to_owned()]));
        loading.await.map_err(report).ok()
    }

    pub fn watch_loading(self, loading: Loading<()>) {
        spawn_local(async move {
            self.await_loaded(loading).await;
        });
    }

    pub fn withdraw(self, is_outdated: impl Fn(&Message) -> bool) {
        self.shown.maybe_update(|shown| {
            let count = shown.len();
            shown.retain(|message| !is_outdated(message));
            shown.len() != count
        });
    }
}
