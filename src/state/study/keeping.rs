//! Keeps the lab and the shelf of studies in step. `strippack_notebook::study::Tab` decides what is stored where.

use std::sync::Arc;

use futures_util::lock::{Mutex, OwnedMutexGuard};
use leptos::ev;
use leptos::prelude::*;
use leptos::task::spawn_local;
use protocol::{Planned, WriteResults};
use strippack::model::{Fault, Refusal};
use strippack::study::Study;
use strippack_notebook::storage::Failure;
use strippack_notebook::study::shelf::{self, Deleted, Listed, Runs};
use strippack_notebook::study::{Bookmark, Design, Tab, starters};
use wasm_bindgen::prelude::*;
use web_sys::BroadcastChannel;

use super::{Lab, Progress, Session};
use crate::storage::study::Browser;
use crate::storage::{ask_to_persist, notes};

const BOOKMARK: &str = "strippack-open-study";
const CHANNEL: &str = "strippack-studies";

/// A study that has been deleted since the page was loaded, and can be put back.
#[derive(Clone)]
pub struct Removed {
    pub listed: Listed,
    records: Deleted,
}

#[derive(Clone, Copy)]
pub struct Keeper {
    /// Whoever holds it has the turn at the shelf.
    tab: StoredValue<Arc<Mutex<Tab>>>,
    channel: StoredValue<Option<BroadcastChannel>, LocalStorage>,
    /// Changes to the form that are yet to be stored.
    waiting: StoredValue<u32>,
    openings: RwSignal<u32>,
    pub open: RwSignal<Bookmark>,
    pub listed: RwSignal<Result<Vec<Listed>, Failure>>,
    pub removed: RwSignal<Vec<Removed>>,
    /// Why the form would not outlast a reload.
    unsaved_design: RwSignal<Option<Failure>>,
    /// The same of the results.
    unsaved_results: RwSignal<Option<Failure>>,
}

impl Keeper {
    pub(super) fn new() -> Self {
        Self {
            tab: StoredValue::default(),
            channel: StoredValue::new_local(BroadcastChannel::new(CHANNEL).ok()),
            waiting: StoredValue::default(),
            openings: RwSignal::default(),
            open: RwSignal::default(),
            listed: RwSignal::new(Ok(Vec::new())),
            removed: RwSignal::default(),
            unsaved_design: RwSignal::default(),
            unsaved_results: RwSignal::default(),
        }
    }

    pub fn is_opening(self) -> bool {
        self.openings.get() > 0
    }

    pub fn unsaved(self) -> Option<Failure> {
        self.unsaved_results.get().or(self.unsaved_design.get())
    }

    async fn turn(self) -> OwnedMutexGuard<Tab> {
        self.tab.get_value().lock_owned().await
    }

    /// The first cause stays, since later failures follow from it.
    pub(super) fn note_results(self, stored: Result<(), Failure>) {
        if self.unsaved_results.read_untracked().is_none() && stored.is_err() {
            self.unsaved_results.set(stored.err());
        }
    }

    fn mark(self, tab: &Tab) {
        self.open.set(tab.bookmark());
        // Without its bookmark a study is still in the list.
        let _ = notes::write(BOOKMARK, &tab.bookmark());
    }
}

fn confirm(question: &str) -> bool {
    window().confirm_with_message(question).unwrap_or(false)
}

fn refusal(what: &str, Failure(cause): Failure) -> Refusal {
    Fault::new(format!("{what}: {cause}")).into()
}

impl Lab {
    /// Opens what this tab had open, and goes on with it if a reload has cut it short.
    pub(super) fn restore(self) {
        let keeper = self.keeper;
        if let Some(channel) = &*keeper.channel.read_value() {
            let listener = Closure::<dyn Fn()>::new(move || spawn_local(self.list()));
            channel.set_onmessage(Some(listener.into_js_value().unchecked_ref()));
        }
        window_event_listener(ev::beforeunload, move |event| {
            if keeper.waiting.get_value() > 0 || untrack(|| keeper.unsaved().is_some()) {
                event.prevent_default();
            }
        });
        self.opening(async move |tab| {
            let listed = shelf::list(&Browser).await;
            let ids =
                Bookmark::ids_among(notes::read(BOOKMARK).ok().flatten(), listed.as_deref().unwrap_or(&[]));
            let mut goes_on = notes::study_was_running();
            for id in ids {
                self.open_stored(tab, &id, false).await?;
                goes_on |= shelf::was_left_running(&Browser, &id).await == Ok(true);
            }
            if goes_on && untrack(|| self.can_resume()) {
                self.run();
            }
            Ok(())
        });
    }

    /// Runs a task that changes what is open, while the form waits.
    fn opening(self, task: impl AsyncFnOnce(&mut Tab) -> Result<(), Refusal> + 'static) {
        self.keeper.openings.update(|count| *count += 1);
        spawn_local(async move {
            let mut tab = self.keeper.turn().await;
            self.keep(&mut tab).await;
            if let Err(refusal) = task(&mut tab).await {
                self.refusal.set(Some(refusal));
            }
            drop(tab);
            self.list().await;
            self.analyse().await;
            self.keeper.openings.update(|count| *count -= 1);
        });
    }

    /// Opens a study of the list.
    pub fn open(self, id: String) {
        self.opening(async move |tab| {
            let Bookmark { results, draft } = tab.bookmark();
            if draft.or(results).as_ref() == Some(&id) || !self.may_leave() {
                return Ok(());
            }
            self.open_stored(tab, &id, true).await
        });
    }

    /// What is open stays if this one cannot be opened.
    async fn open_stored(self, tab: &mut Tab, id: &str, alone: bool) -> Result<(), Refusal> {
        let unopened = "the stored study could not be opened, and stays in the list";
        let kept = shelf::load(&Browser, id).await.and_then(|kept| kept.ok_or_else(shelf::deleted_elsewhere));
        let kept = kept.map_err(|failure| refusal(unopened, failure))?;
        let mut results = None;
        if kept.card.runs.is_some() {
            let laid_out =
                Session::lay_out(kept.card.study.clone(), kept.files.clone(), kept.rows.clone()).await;
            let (session, planned) =
                laid_out.map_err(|cause| refusal(unopened, Failure(cause.to_string())))?;
            results = Some((Session { id: id.to_owned(), ..session }, planned));
        }
        if alone {
            self.leave(tab).await;
        }
        tab.open(&kept);
        if results.is_some() {
            self.show_results(results);
        }
        self.show_design(tab);
        Ok(())
    }

    /// Gives the form another design. What it held stays in the list.
    pub fn begin(self, study: Study) {
        self.opening(async move |tab| {
            if !self.may_leave() {
                return Ok(());
            }
            self.leave(tab).await;
            self.design.set(study);
            self.edition.update(|edition| *edition += 1);
            tab.adopt(&Browser, &self.form()).await;
            self.keep(tab).await;
            self.keeper.mark(tab);
            Ok(())
        });
    }

    async fn leave(self, tab: &mut Tab) {
        self.end_stint();
        self.show_results(None);
        self.refusal.set(None);
        self.keeper.unsaved_design.set(None);
        self.keeper.unsaved_results.set(None);
        tab.leave(&Browser).await;
        self.announce();
    }

    fn show_design(self, tab: &Tab) {
        let Design { study, files } = tab.design();
        self.own_files.set_value(files);
        self.design.set(study);
        self.edition.update(|edition| *edition += 1);
        self.keeper.mark(tab);
    }

    pub(super) fn may_leave_results(self) -> bool {
        self.keeper.unsaved_results.read_untracked().is_none()
            || confirm("The results on screen are not saved, and would be lost. Go on?")
    }

    fn may_leave(self) -> bool {
        if self.keeper.unsaved_results.read_untracked().is_some() {
            return self.may_leave_results();
        }
        self.keeper.unsaved_design.read_untracked().is_none()
            || starters(&[]).contains(&self.design.read_untracked())
            || confirm("The design on screen is not saved, and would be lost. Go on?")
    }

    pub(super) fn keep_soon(self) {
        let keeper = self.keeper;
        keeper.waiting.update_value(|count| *count += 1);
        spawn_local(async move {
            self.keep(&mut *keeper.turn().await).await;
            keeper.waiting.update_value(|count| *count -= 1);
        });
    }

    async fn keep(self, tab: &mut Tab) {
        let kept = tab.keep(&Browser, &self.form()).await;
        if kept == Ok(true) {
            self.keeper.mark(tab);
            self.announce();
        }
        self.keeper.unsaved_design.set(kept.err());
    }

    pub(super) async fn keep_start(self, stint: u32, design: &Design, session: Session, planned: Planned) {
        let mut tab = self.keeper.turn().await;
        if !self.is_in(stint) {
            return;
        }
        ask_to_persist();
        let stored = tab.start(&Browser, design, &session.files, planned.runs).await;
        self.keeper.unsaved_design.set(None);
        self.keeper.unsaved_results.set(stored.err());
        let id = tab.bookmark().results.unwrap_or_default();
        self.show_results(Some((Session { id, ..session }, planned)));
        self.keeper.mark(&tab);
        self.announce();
    }

    /// Stores whole what storage has failed to keep, or another tab has deleted.
    pub async fn save_again(self) {
        let mut tab = self.keeper.turn().await;
        let was_unsaved = self.keeper.unsaved_results.write().take().is_some();
        if let Some(session) = self.session.get_untracked().filter(|_| was_unsaved) {
            let Progress { done, runs, .. } = self.progress.get_untracked();
            let stored = match session.analyst.ask(WriteResults { records: self.records.get_value() }).await {
                Ok(rows) => {
                    tab.keep_results(&Browser, &session.files, &rows, Runs { done, planned: runs }).await
                }
                Err(refusal) => Err(Failure(refusal.to_string())),
            };
            self.keeper.note_results(stored);
        }
        self.keep(&mut tab).await;
        self.announce();
    }

    /// Has this tab and all others list the shelf anew.
    pub(super) fn announce(self) {
        if let Some(channel) = &*self.keeper.channel.read_value() {
            // The others would only show an older list.
            let _ = channel.post_message(&JsValue::NULL);
        }
        spawn_local(self.list());
    }

    async fn list(self) {
        let mut tab = self.keeper.turn().await;
        let listed = shelf::list(&Browser).await;
        if let Ok(listed) = &listed {
            let is_gone = |id: &String| listed.iter().all(|each| each.id != *id);
            let Bookmark { results, draft } = tab.bookmark();
            if results.is_some_and(|id| is_gone(&id)) {
                self.keeper.note_results(Err(shelf::deleted_elsewhere()));
            }
            if let Some(id) = draft.filter(is_gone) {
                tab.close(&id);
                self.keeper.unsaved_design.set(Some(shelf::deleted_elsewhere()));
            }
        }
        self.keeper.listed.set(listed);
    }

    pub fn delete(self, listed: Listed) {
        self.opening(async move |tab| {
            let Bookmark { results, draft } = tab.bookmark();
            let [is_shown, is_draft] = [results, draft].map(|open| open.as_ref() == Some(&listed.id));
            if is_shown {
                if !self.may_leave_results() {
                    return Ok(());
                }
                self.end_stint();
            }
            let records = shelf::delete(&Browser, &listed.id).await;
            let records = records.map_err(|failure| refusal("the study was not deleted", failure))?;
            let was_in_form = is_draft || tab.design() == self.form();
            tab.close(&listed.id);
            if is_shown {
                self.show_results(None);
                self.keeper.unsaved_results.set(None);
            }
            if (is_shown || is_draft) && was_in_form {
                self.show_design(tab);
            }
            self.keeper.removed.write().push(Removed { listed, records });
            self.announce();
            Ok(())
        });
    }

    pub async fn put_back(self, Removed { listed, records }: Removed) {
        match shelf::put_back(&Browser, records).await {
            Ok(()) => {
                self.list().await;
                self.keeper.removed.write().retain(|each| each.listed.id != listed.id);
                self.announce();
            }
            Err(failure) => self.refusal.set(Some(refusal("the study was not put back", failure))),
        }
    }
}
