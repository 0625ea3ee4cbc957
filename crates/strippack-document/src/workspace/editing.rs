//! Changes of the job, and what becomes of its layouts: they are kept, converted, or set aside with a word.

use std::sync::Arc;

use protocol::Origin;
use strippack::catalog;
use strippack::model::Instance;

use super::Workspace;
use crate::document::same_arc;
use crate::run::Start;
use crate::settings::{can_pack, with_algorithm};
use crate::{Document, Effect, Notice, Solved, WayBack, same_problem};

impl Workspace {
    pub(super) fn edit(&mut self, mut job: Instance, out: &mut Vec<Effect>) {
        let old = &self.document;
        // It could be neither solved nor saved.
        if let Err(fault) = job.check_limits() {
            return out.push(Effect::Notify(Notice::EditRefused(fault)));
        }
        if job == *old.job {
            return;
        }
        // The form shows only the rules for the job's kind, so no other may stay in force.
        if job.has_outlines() {
            job.rules.guillotine = false;
        } else {
            job.rules.angles = None;
        }
        if job.stated_optimum == old.job.stated_optimum && !keeps_stated_optimum(&old.job, &job) {
            job.stated_optimum = None;
        }
        let loses_layouts = old.has_layouts() && !same_problem(&job, &old.job);
        let next = Document {
            shown_unit: old.shown_unit.filter(|_| job.unit == old.job.unit),
            job: Arc::new(job),
            settings: old.settings.clone(),
            result: None,
            disputed: None,
            handwork: Arc::default(),
        };
        self.make_change(next, out);
        if loses_layouts {
            out.push(Effect::Notify(Notice::LayoutSetAside(WayBack::Undo)));
        }
    }

    pub(super) fn restate(&mut self, next: Document, out: &mut Vec<Effect>) {
        if !next.is_unchanged_since(&self.document) {
            self.make_change(next, out);
        }
    }

    pub(super) fn undo(&mut self, out: &mut Vec<Effect>) {
        if let Some(earlier) = self.history.undo(&self.document) {
            self.travel_to(earlier, WayBack::Redo, out);
        }
    }

    pub(super) fn redo(&mut self, out: &mut Vec<Effect>) {
        if let Some(later) = self.history.redo(&self.document) {
            self.travel_to(later, WayBack::Undo, out);
        }
    }

    fn make_change(&mut self, next: Document, out: &mut Vec<Effect>) {
        let before = self.document.clone();
        self.show(next, out);
        self.history.record(before, &self.document);
    }

    /// Stepping through versions is silent, unless it leaves a layout behind that was made since the last change.
    fn travel_to(&mut self, next: Document, way_back: WayBack, out: &mut Vec<Effect>) {
        let (present, earlier) = (&self.document, &self.after_last_change);
        let has_new_work =
            !same_arc(&present.result, &earlier.result) || present.handwork != earlier.handwork;
        let loses_work = has_new_work && present.has_layouts() && !same_problem(&next.job, &present.job);
        self.show(next, out);
        if loses_work {
            out.push(Effect::Notify(Notice::LayoutSetAside(way_back)));
        }
    }

    fn show(&mut self, next: Document, out: &mut Vec<Effect>) {
        let old = std::mem::replace(&mut self.document, next);
        let is_same_problem = same_problem(&old.job, &self.document.job);
        if is_same_problem {
            self.document.result =
                old.result.as_ref().map(|result| Solved::for_job(result, &self.document.job));
            self.document.disputed = old.disputed;
            self.document.handwork = old.handwork;
        } else {
            self.history.set_aside(old.clone());
            self.history.restore_layouts(&mut self.document);
        }
        if old.job.unit.is_none() {
            self.named_unit = self.document.job.unit;
        }
        self.fit_algorithm(out);

        if is_same_problem && self.document.settings == old.settings {
            self.run.rename(&self.document.job);
        } else {
            self.start_run(None, Start::Result, out);
        }
        if !Arc::ptr_eq(&old.job, &self.document.job) {
            self.make_own();
        }
        self.after_last_change = self.document.clone();
    }

    /// A changed job is the person's own, and is in My jobs. An example or a published job stays as it was.
    pub(super) fn make_own(&mut self) {
        if self.origin.is_listed() {
            self.saving.revive();
        } else {
            self.saving.fork();
        }
        self.origin = Origin::Own;
    }

    /// Leaves the algorithm alone if it can pack the job's pieces and keep its rules.
    pub(super) fn fit_algorithm(&mut self, out: &mut Vec<Effect>) -> bool {
        let Document { job, settings, .. } = &mut self.document;
        if can_pack(settings, job) {
            return false;
        }
        out.push(Effect::Notify(Notice::AlgorithmReplaced(settings.algorithm.clone())));
        *settings = with_algorithm(settings, catalog::recommended(job).name);
        true
    }
}

/// It is stated for these pieces on this width. The job itself knows which other rules put it out of force.
fn keeps_stated_optimum(old: &Instance, new: &Instance) -> bool {
    if old.stated_optimum.is_none() {
        return false;
    }
    let mut under_old_rules = new.clone();
    under_old_rules.rules = old.rules.clone();
    new.rules.width == old.rules.width && same_problem(old, &under_old_rules)
}
