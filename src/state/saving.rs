//! Carries the workspace's writes and reads to the browser's storage, and opens and deletes saved jobs.
//!
//! When to save, and what to do about another tab, is decided in [`strippack_document::saving`].

use futures_channel::oneshot;
use futures_util::future::LocalBoxFuture;
use leptos::ev;
use leptos::prelude::*;
use leptos::task::spawn_local;
use protocol::{Contents, FileDocument, UnfileDocument};
use strippack::model::{Fault, Refusal};
use strippack_document::Workspace;
use strippack_document::saving::{Fetched, Standing, Stored, Written};
use strippack_view::figures::Lengths;
use wasm_bindgen::prelude::*;
use web_sys::BroadcastChannel;

use super::messages::{Action, Message};
use super::mirror::Mirror;
use super::{App, Event, Opening};
use crate::browser::{finish_typing, now, sleep};
use crate::deferred::deferred;
use crate::storage::ask_to_persist;
use crate::storage::database::Failure;
use crate::storage::jobs::{self, Card};
use crate::wire::desk::ask;

const CHANNEL: &str = "strippack-jobs";
/// During a search, a save is followed by a rest this many times as long, so that a large job is not saved without pause.
const REST_PER_SAVE: f64 = 3.0;

#[derive(Clone, Copy)]
pub struct Saver {
    channel: StoredValue<Option<BroadcastChannel>, LocalStorage>,
    /// Dropped once no document waits to be opened.
    waiting: StoredValue<Vec<oneshot::Sender<()>>>,
    pub standing: ReadSignal<Standing>,
    /// The id of the job on screen.
    pub open_id: ReadSignal<String>,
    pub is_asking_to_discard: ReadSignal<bool>,
    /// Fires when this tab or another has changed what is stored.
    pub stored: Trigger,
}

impl Saver {
    pub(super) fn new(mirror: Mirror) -> Self {
        Self {
            channel: StoredValue::new_local(BroadcastChannel::new(CHANNEL).ok()),
            waiting: StoredValue::default(),
            standing: mirror.value(Workspace::standing),
            open_id: mirror.value(|open| open.id().to_owned()),
            is_asking_to_discard: mirror.value(Workspace::is_asking_to_discard),
            stored: Trigger::new(),
        }
    }

    /// Waits until no document waits to be opened.
    pub(super) async fn settled(self, app: App) {
        let (sender, settled) = oneshot::channel();
        self.waiting.write_value().push(sender);
        self.wake_waiting(app);
        let _: Result<(), _> = settled.await;
    }

    pub(super) fn wake_waiting(self, app: App) {
        if !app.look(Workspace::is_switching) {
            self.waiting.write_value().clear();
        }
    }

    /// Tells the list of jobs, and the other tabs.
    fn announce(self) {
        self.stored.notify();
        if let Some(channel) = &*self.channel.read_value() {
            let _ = channel.post_message(&JsValue::NULL);
        }
    }
}

pub(super) fn watch_storage(app: App) {
    window_event_listener(ev::beforeunload, move |event| {
        finish_typing();
        if app.look(Workspace::has_unsaved_work) {
            event.prevent_default();
        }
    });
    let look_again = move || {
        app.saver.stored.notify();
        app.apply(Event::StorageChanged);
    };
    // A tab that the browser had frozen has missed what the others announced.
    window_event_listener(ev::focus, move |_| look_again());
    if let Some(channel) = &*app.saver.channel.read_value() {
        channel.set_onmessage(Some(Closure::<dyn Fn()>::new(look_again).into_js_value().unchecked_ref()));
    }
}

pub(super) fn write(app: App, id: String, revision: u32, contents: Box<Contents>) {
    let loading = deferred!(write(app: App, id: String, revision: u32, contents: Box<Contents>) -> LocalBoxFuture<'static, Written> {
        Box::pin(write_and_rest(app, id, revision, *contents))
    });
    spawn_local(async move {
        let written = match loading.await {
            Ok(writing) => writing.await,
            Err(_) => Written::Failed("a part of the page could not be loaded".to_owned()),
        };
        app.apply(Event::Written(written));
    });
}

pub(super) fn fetch(app: App, id: String, revision: u32) {
    let loading = deferred!(fetch(id: String, revision: u32) -> LocalBoxFuture<'static, Fetched> {
        Box::pin(async move { fetch_if_changed(&id, revision).await.unwrap_or(Fetched::Unreadable) })
    });
    spawn_local(async move {
        let fetched = match loading.await {
            Ok(fetching) => fetching.await,
            Err(_) => Fetched::Unreadable,
        };
        app.apply(Event::Fetched(fetched));
    });
}

async fn write_and_rest(app: App, id: String, revision: u32, contents: Contents) -> Written {
    let (started, card) = (now(), card_for(id, revision, &contents));
    let is_listed = !card.unlisted;
    let saved = match ask(FileDocument { contents }).await {
        Ok(filed) => jobs::save(card, &filed).await,
        Err(refusal) => Err(Failure(refusal.to_string())),
    };
    let written = match saved {
        Ok(Some(revision)) => Written::Done(revision),
        Ok(None) => return Written::Conflict,
        Err(Failure(cause)) => return Written::Failed(cause),
    };
    app.saver.announce();
    if is_listed {
        ask_to_persist();
    }
    if app.run.playing.get_untracked() {
        sleep(REST_PER_SAVE * (now() - started).min(1.0)).await;
    }
    written
}

fn card_for(id: String, revision: u32, contents: &Contents) -> Card {
    let lengths = Lengths::of(&contents.job).shown_in(contents.shown_unit);
    let height =
        contents.best.as_ref().map(|best| lengths.show(best.result.layout.height) + &lengths.suffix());
    Card {
        id,
        revision,
        name: contents.job.name.clone(),
        pieces: contents.job.piece_count() as f64,
        height: height.unwrap_or_default(),
        saved_at: js_sys::Date::now(),
        unlisted: !contents.origin.is_listed(),
        deleted_at: 0.0,
    }
}

async fn fetch_if_changed(id: &str, revision: u32) -> Result<Fetched, Refusal> {
    let card = jobs::card(id).await.map_err(|Failure(cause)| Fault::new(cause))?;
    if card.is_some_and(|card| card.revision == revision) {
        return Ok(Fetched::Unchanged);
    }
    Ok(load(id).await?.map_or(Fetched::Missing, |loaded| Fetched::Changed(Box::new(loaded.stored))))
}

pub struct Loaded {
    pub stored: Stored,
    /// Why its layout was left out, if it was.
    notice: Option<String>,
}

/// `None` for a job that has been deleted.
pub async fn load(id: &str) -> Result<Option<Loaded>, Refusal> {
    let Some((card, filed)) = jobs::load(id).await.map_err(|Failure(cause)| Fault::new(cause))? else {
        return Ok(None);
    };
    let unfiled = ask(UnfileDocument { filed }).await?;
    Ok(Some(Loaded {
        stored: Stored { revision: card.revision, contents: unfiled.contents },
        notice: unfiled.notice,
    }))
}

pub async fn open_saved(app: App, id: &str) {
    match load(id).await {
        Ok(Some(Loaded { stored, notice })) => {
            let title = format!("About “{}”", stored.contents.job.name);
            if app.open_and_wait(Opening::stored(id.to_owned(), stored)).await && notice.is_some() {
                app.messages.show(Message::notice(title).with_lines(notice));
            }
        }
        Ok(None) => app.saver.stored.notify(),
        Err(refusal) => {
            app.messages
                .show(Message::refusal("The saved job could not be opened, and is left as it is", &refusal));
        }
    }
}

/// Moves a job to Recently deleted, and offers to take that back.
pub async fn delete_saved(app: App, id: String, name: String) {
    let message = match jobs::mark_deleted(&id, js_sys::Date::now()).await {
        Ok(()) => Message::notice(format!("“{name}” is deleted"))
            .with_action(Action::new("Bring it back", move || spawn_local(restore_saved(app, id.clone())))),
        // Even the mark needs room, and storage that is full is the likeliest reason to delete.
        Err(Failure(cause)) => Message::error(format!("“{name}” could not be moved to Recently deleted"))
            .with_lines([cause])
            .with_action(Action::new("Delete for good", move || spawn_local(erase_saved(app, id.clone())))),
    };
    app.messages.show(message);
    tell_of_change(app, Ok(()));
}

pub async fn restore_saved(app: App, id: String) {
    app.messages.withdraw(|message| message.title.ends_with("” is deleted"));
    tell_of_change(app, jobs::mark_deleted(&id, 0.0).await);
}

pub async fn erase_saved(app: App, id: String) {
    app.messages.withdraw(|message| message.title.ends_with("” is deleted"));
    tell_of_change(app, jobs::erase(&id).await);
    // There may be room now.
    if app.saver.standing.get_untracked() == Standing::Failed {
        app.apply(Event::SaveAgain);
    }
}

fn tell_of_change(app: App, result: Result<(), Failure>) {
    if let Err(Failure(cause)) = result {
        app.messages.show(Message::error("My jobs could not be changed").with_lines([cause]));
    }
    app.saver.announce();
    app.apply(Event::StorageChanged);
}
