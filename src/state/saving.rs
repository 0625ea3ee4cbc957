//! Saves the person's own jobs as they change, one save at a time.

use std::collections::VecDeque;
use std::sync::{Arc, Mutex};

use leptos::ev;
use leptos::prelude::*;
use leptos::task::spawn_local;
use protocol::{Attempted, NamedFile, Opened, ReadJob, WriteFile};
use strippack::formats::{Export, ReadOptions};
use strippack::model::{Fault, Instance, Refusal};
use strippack::run::{Config, Outcome};
use wasm_bindgen::prelude::*;
use web_sys::BroadcastChannel;

use super::messages::Message;
use super::run::Solved;
use super::{App, Opening, Origin};
use crate::browser::{fresh_id, now, sleep};
use crate::storage::database::{self, Card, Failure};
use crate::storage::{ask_to_persist, remember_open_job};
use crate::wire::desk::ask;

const CHANNEL: &str = "strippack-jobs";
/// After a save, wait this many times as long as it took, so that a large job is not saved without pause.
const REST_PER_SAVE: f64 = 3.0;

/// Where a job is saved: its id and the revision that this tab last saw.
pub type Slot = (String, u32);

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Standing {
    Saving,
    Saved,
    Unsaved,
}

#[derive(Clone)]
struct Draft {
    job: Arc<Instance>,
    config: Config,
    best: Option<Arc<Solved<Outcome>>>,
}

impl Draft {
    fn of(app: App) -> Self {
        Self { job: app.job.get(), config: app.config.get(), best: app.run.kept.get() }
    }

    fn is(&self, other: &Self) -> bool {
        let best = |draft: &Self| draft.best.as_ref().map(Arc::as_ptr);
        Arc::ptr_eq(&self.job, &other.job) && self.config == other.config && best(self) == best(other)
    }
}

#[derive(Default)]
struct Queue {
    /// Shared with its drafts, which may still wait when another job is opened.
    slot: Arc<Mutex<Slot>>,
    last: Option<Draft>,
    waiting: VecDeque<(Arc<Mutex<Slot>>, Draft)>,
    is_working: bool,
    has_saved: bool,
    /// Since the last save began, which must not bring its job back.
    deleted: Vec<String>,
}

#[derive(Clone, Copy)]
pub struct Saver {
    queue: StoredValue<Queue>,
    channel: StoredValue<Option<BroadcastChannel>, LocalStorage>,
    pub standing: RwSignal<Standing>,
    /// The id of the job on screen, once it is saved.
    pub open_id: RwSignal<Option<String>>,
    /// Fires when this tab or another has changed what is stored.
    pub stored: Trigger,
}

impl Saver {
    pub fn new() -> Self {
        let (stored, channel) = (Trigger::new(), BroadcastChannel::new(CHANNEL).ok());
        if let Some(channel) = &channel {
            channel.set_onmessage(Some(
                Closure::<dyn Fn()>::new(move || stored.notify()).into_js_value().unchecked_ref(),
            ));
        }
        let (queue, channel) = (StoredValue::default(), StoredValue::new_local(channel));
        let saver = Self {
            queue,
            channel,
            standing: RwSignal::new(Standing::Unsaved),
            open_id: RwSignal::default(),
            stored,
        };
        saver.queue.write_value().slot = Arc::new(Mutex::new((fresh_id(), 0)));
        saver
    }

    /// Later changes belong to the job that has just been opened. A `slot` holds it already.
    pub fn move_to(self, slot: Option<Slot>, app: App) {
        self.standing.set(if slot.is_some() { Standing::Saved } else { Standing::Unsaved });
        self.mark_open(slot.as_ref().map(|slot| slot.0.clone()));
        let mut queue = self.queue.write_value();
        queue.last = slot.is_some().then(|| untrack(|| Draft::of(app)));
        queue.slot = Arc::new(Mutex::new(slot.unwrap_or_else(|| (fresh_id(), 0))));
    }

    fn mark_open(self, id: Option<String>) {
        remember_open_job(id.as_deref());
        self.open_id.set(id);
    }

    fn announce(self) {
        self.stored.notify();
        self.channel
            .with_value(|channel| drop(channel.as_ref().map(|channel| channel.post_message(&JsValue::NULL))));
    }
}

pub fn save_changes(app: App) {
    window_event_listener(ev::beforeunload, move |event| {
        let has_work = app.saver.queue.with_value(|queue| queue.last.is_some() || !queue.waiting.is_empty());
        if has_work && app.saver.standing.get_untracked() != Standing::Saved {
            event.prevent_default();
        }
    });
    Effect::new(move || {
        let draft = Draft::of(app);
        let mut queue = app.saver.queue.write_value();
        let is_worth_saving =
            *app.origin.read() == Origin::Own && (!draft.job.items.is_empty() || queue.last.is_some());
        if !is_worth_saving || queue.last.as_ref().is_some_and(|last| last.is(&draft)) {
            return;
        }
        let slot = Arc::clone(&queue.slot);
        queue.waiting.retain(|(other, _)| !Arc::ptr_eq(other, &slot));
        queue.waiting.push_back((slot, draft.clone()));
        queue.last = Some(draft);
        app.saver.standing.set(Standing::Saving);
        if !std::mem::replace(&mut queue.is_working, true) {
            spawn_local(work_off(app));
        }
    });
}

async fn work_off(app: App) {
    let saver = app.saver;
    // A failure is said once, not again at every change.
    thread_local!(static IS_FAILING: std::cell::Cell<bool> = const { std::cell::Cell::new(false) });
    while let Some((slot, draft)) = saver.queue.try_update_value(|queue| queue.waiting.pop_front()).flatten()
    {
        let (before, started) = (slot.lock().unwrap_throw().clone(), now());
        saver.queue.write_value().deleted.clear();
        let saved = save(before.clone(), draft).await;
        if saver.queue.read_value().deleted.contains(&before.0) {
            erase(app, &before.0).await;
            continue;
        }
        let (is_open, is_last) =
            saver.queue.with_value(|queue| (Arc::ptr_eq(&queue.slot, &slot), queue.waiting.is_empty()));
        if is_open && is_last {
            saver.standing.set(if saved.is_ok() { Standing::Saved } else { Standing::Unsaved });
        }
        let was_failing = IS_FAILING.replace(saved.is_err());
        match saved {
            Ok(card) => {
                if card.id != before.0 {
                    let line = "Nothing is lost: this tab's version is now saved as a second job, beside the other one";
                    app.messages.show(
                        Message::notice("Another tab has changed this job").with_lines([line.to_owned()]),
                    );
                }
                if is_open {
                    saver.mark_open(Some(card.id.clone()));
                }
                *slot.lock().unwrap_throw() = (card.id, card.revision);
                saver.announce();
                if !std::mem::replace(&mut saver.queue.write_value().has_saved, true) {
                    ask_to_persist();
                }
            }
            Err(_) if was_failing => {}
            Err(Failure(cause)) => {
                let advice = "You can go on working. To keep the job, export its project file".to_owned();
                app.messages.show(Message::error("This job is not saved").with_lines([cause, advice]));
            }
        }
        sleep(REST_PER_SAVE * (now() - started).min(1.0)).await;
    }
    saver.queue.write_value().is_working = false;
}

async fn save((id, revision): Slot, Draft { job, config, best }: Draft) -> Result<Card, Failure> {
    let unit = job.unit_suffix();
    let height = best
        .as_ref()
        .map(|best| format!("{}{unit}", best.lengths.show(best.result.layout.height)))
        .unwrap_or_default();
    let card = Card {
        id,
        revision,
        name: job.name.clone(),
        pieces: job.piece_count() as f64,
        height,
        saved_at: js_sys::Date::now(),
    };
    let question = WriteFile {
        kind: Export::Project,
        job,
        config,
        best: best.map(|best| Arc::clone(&best.result)),
        curves: Vec::new(),
    };
    let project = ask(question).await.map_err(|refusal| Failure(refusal.to_string()))?;
    database::save(card, &project, fresh_id()).await
}

/// A job that is no longer there is no error: it was deleted.
pub async fn open_saved(app: App, id: &str) {
    let load = async {
        let Some((card, project)) = database::load(id).await.map_err(|Failure(cause)| Fault::new(cause))?
        else {
            return Ok(None);
        };
        let question = ReadJob {
            files: [NamedFile { name: card.name.clone(), bytes: project.into() }].into(),
            options: ReadOptions::default(),
        };
        let Attempted { opened, survey } = ask(question).await?;
        Ok::<_, Refusal>(Some((card, opened?, survey.notices)))
    };
    match load.await {
        Ok(Some((card, Opened { job, config, best }, notices))) => {
            app.open(Opening {
                job,
                origin: Origin::Own,
                config,
                best,
                slot: Some((card.id, card.revision)),
            });
            if !notices.is_empty() {
                app.messages.show(
                    Message::notice(format!("About “{}”", card.name))
                        .with_lines(notices.into_iter().map(|notice| notice.text)),
                );
            }
        }
        Ok(None) => app.saver.stored.notify(),
        Err(refusal) => app
            .messages
            .show(Message::refusal("The saved job could not be opened, and is left as it is", &refusal)),
    }
}

pub async fn delete_saved(app: App, id: String) {
    if app.saver.open_id.get_untracked().as_ref() == Some(&id) {
        app.origin.set(Origin::Borrowed(
            "Deleted from your jobs. Change a piece or its name to save it again.".to_owned(),
        ));
        app.saver.move_to(None, app);
    }
    app.saver.queue.update_value(|queue| {
        queue.waiting.retain(|(slot, _)| slot.lock().unwrap_throw().0 != id);
        queue.deleted.push(id.clone());
    });
    erase(app, &id).await;
}

async fn erase(app: App, id: &str) {
    if let Err(Failure(cause)) = database::delete(id).await {
        app.messages.show(Message::error("The job could not be deleted").with_lines([cause]));
    }
    app.saver.announce();
}
