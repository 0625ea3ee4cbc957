//! What the page has to tell the person.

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

#[derive(Clone, PartialEq)]
pub struct Message {
    pub tone: Tone,
    pub title: String,
    pub lines: Vec<String>,
    /// Shown in a field, to be copied.
    pub link: Option<String>,
}

impl Message {
    pub fn notice(title: impl Into<String>) -> Self {
        Self { tone: Tone::Notice, title: title.into(), lines: Vec::new(), link: None }
    }

    pub fn error(title: impl Into<String>) -> Self {
        Self { tone: Tone::Error, ..Self::notice(title) }
    }

    pub fn refusal(title: impl Into<String>, refusal: &Refusal) -> Self {
        Self { lines: fault_lines(refusal), ..Self::error(title) }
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
pub struct Messages(RwSignal<Vec<Message>>);

impl Messages {
    pub fn all(self) -> Vec<Message> {
        self.0.get()
    }

    pub fn show(self, message: Message) {
        self.0.update(|shown| {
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

    pub fn dismiss(self, message: &Message) {
        self.0.update(|shown| shown.retain(|other| other != message));
    }

    pub fn clear(self) {
        self.0.set(Vec::new());
    }
}
