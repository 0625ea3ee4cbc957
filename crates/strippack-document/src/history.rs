//! Undo and redo, and the layouts that edits have set aside.

use std::sync::Arc;

use strippack::run::Config;

use crate::{Document, Solution, same_problem};

const MOST_STEPS: usize = 100;
const MOST_SET_ASIDE: usize = 20;
/// Large jobs get fewer steps, so that they take about 100 MB at most.
const MOST_ITEMS: usize = 1_000_000;

struct Step {
    document: Document,
    /// The settings right after the step was left, which an edit may have had to change.
    settings_after: Config,
}

#[derive(Default)]
pub(crate) struct History {
    done: Vec<Step>,
    undone: Vec<Step>,
    /// The best layout of each problem that the job has lately been, the latest last.
    set_aside: Vec<Arc<Solution>>,
}

fn keep_last<T>(list: &mut Vec<T>, most: usize, items_each: usize) {
    let most = (MOST_ITEMS / items_each.max(1)).clamp(1, most);
    list.drain(..list.len().saturating_sub(most));
}

impl History {
    pub fn can_undo(&self) -> bool {
        !self.done.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.undone.is_empty()
    }

    pub fn record(&mut self, before: Document, after: &Document) {
        self.undone.clear();
        self.done.push(Step { document: before, settings_after: after.settings.clone() });
        keep_last(&mut self.done, MOST_STEPS, after.job.items.len());
    }

    pub fn undo(&mut self, present: &Document) -> Option<Document> {
        travel(&mut self.done, &mut self.undone, present)
    }

    pub fn redo(&mut self, present: &Document) -> Option<Document> {
        travel(&mut self.undone, &mut self.done, present)
    }

    pub fn set_aside(&mut self, result: &Arc<Solution>) {
        self.set_aside.retain(|other| !same_problem(&other.job, &result.job));
        self.set_aside.push(Arc::clone(result));
        keep_last(&mut self.set_aside, MOST_SET_ASIDE, result.job.piece_count() as usize);
    }

    /// Gives a document the best layout that its problem has had, by whichever way the person came back to it.
    pub fn restore_layout(&self, document: &mut Document) {
        if let Some(result) = self.set_aside.iter().find(|result| same_problem(&result.job, &document.job)) {
            document.improve_with(result);
        }
    }
}

fn travel(from: &mut Vec<Step>, to: &mut Vec<Step>, present: &Document) -> Option<Document> {
    let Step { mut document, settings_after } = from.pop()?;
    // Choosing settings is no step of its own, so those that the person has chosen since stay.
    if present.settings != settings_after {
        document.settings = present.settings.clone();
    }
    to.push(Step { document: present.clone(), settings_after: document.settings.clone() });
    Some(document)
}
