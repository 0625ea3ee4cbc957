//! Leaving one document for another. The next waits until this one is saved, or the person has been asked.

use std::sync::Arc;

use protocol::Origin;
use strippack::model::Instance;

use super::Workspace;
use crate::history::History;
use crate::run::Control;
use crate::saving::{Fetched, Standing};
use crate::settings::Given;
use crate::{Document, Effect, Notice, Opening, Solved};

impl Workspace {
    /// Whether leaving the page now would lose something.
    pub fn has_unsaved_work(&self) -> bool {
        self.would_lose_work() || self.waiting.iter().any(|opening| opening.contents.origin.is_listed())
    }

    /// Another job is to be opened, and this one cannot be saved. [`Event::Discard`](crate::Event::Discard) answers.
    pub fn is_asking_to_discard(&self) -> bool {
        !self.waiting.is_empty() && !self.saving.is_busy()
    }

    /// Whether a document waits for this one to be saved.
    pub fn is_switching(&self) -> bool {
        !self.waiting.is_empty()
    }

    /// A search of an example can be run again, and is not worth a question at every step of a lesson.
    fn would_lose_work(&self) -> bool {
        let is_persons_work = self.origin.is_listed() || self.document.handwork.has_begun();
        is_persons_work && self.saving.is_behind(&self.document)
    }

    pub(super) fn request_opening(&mut self, opening: Opening, out: &mut Vec<Effect>) {
        // What was read from storage may be older than what is on screen.
        let is_open = opening.slot.as_ref().is_some_and(|slot| slot.id == self.saving.id());
        if is_open && self.waiting.is_empty() && self.openings > 0 && self.standing() != Standing::Outdated {
            return;
        }
        // A search would go on giving it something new to save.
        self.run.control(Control::Pause, out);
        self.saving.retry();
        self.waiting.push_back(opening);
    }

    pub(super) fn save_and_move_on(&mut self, out: &mut Vec<Effect>) {
        loop {
            self.saving.advance(&self.document, &self.origin, out);
            if self.saving.is_busy() || (self.would_lose_work() && !self.may_discard) {
                return;
            }
            let Some(opening) = self.waiting.pop_front() else { return };
            self.open(opening, out);
        }
    }

    fn open(&mut self, opening: Opening, out: &mut Vec<Effect>) {
        let Opening { mut contents, slot, start, keeps_algorithm } = opening;
        let Given { settings, replay } = match contents.config.take() {
            Some(config) => Given::new(config),
            None => {
                let watched = keeps_algorithm.then_some(&self.document.settings);
                Given { settings: self.preferences.for_job(&contents.job, watched), replay: None }
            }
        };
        self.origin = contents.origin.clone();
        self.document = Document::new(contents, settings);
        let has_other_algorithm = self.fit_algorithm(out);
        self.openings += 1;
        self.named_unit = None;
        self.may_discard = false;
        self.history = History::default();
        self.after_last_change = self.document.clone();
        self.saving.open(&self.document, &self.origin, slot, out);
        self.start_run(replay.filter(|_| !has_other_algorithm), start, out);
    }

    pub(super) fn take_fetched(&mut self, fetched: Fetched, out: &mut Vec<Effect>) {
        let Some(their_job) = self.saving.take_fetched(fetched, &mut self.document) else { return };
        self.origin = Origin::Own;
        if their_job.name == self.document.job.name {
            self.rename_as_copy();
        }
        out.push(Effect::Notify(Notice::SavedAsSecondJob(self.document.job.name.clone())));
    }

    /// So that the two can be told apart in My jobs.
    fn rename_as_copy(&mut self) {
        let mut job = Instance::clone(&self.document.job);
        job.name += " (copy)";
        let job = Arc::new(job);
        self.document.result = self.document.result.as_ref().map(|result| Solved::for_job(result, &job));
        self.run.rename(&job);
        self.document.job = job;
    }
}
