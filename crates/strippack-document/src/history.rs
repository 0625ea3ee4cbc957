//! Undo and redo, and the layouts that edits have set aside.

use strippack::run::Config;

use crate::{Document, same_problem};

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
    /// For its layouts, the last version of each problem that the job has lately been, the latest last.
    set_aside: Vec<Document>,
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

    pub fn set_aside(&mut self, left: Document) {
        self.set_aside.retain(|other| !same_problem(&other.job, &left.job));
        if left.has_layouts() {
            let pieces = left.job.piece_count() as usize;
            self.set_aside.push(left);
            keep_last(&mut self.set_aside, MOST_SET_ASIDE, pieces);
        }
    }

    /// Gives a document the layouts that its problem has had, by whichever way the person came back to it.
    pub fn restore_layouts(&self, document: &mut Document) {
        let Some(left) = self.set_aside.iter().find(|left| same_problem(&left.job, &document.job)) else {
            return;
        };
        if !document.handwork.has_begun() {
            document.handwork = left.handwork.clone();
        }
        match &left.result {
            Some(result) => document.improve_with(result),
            None if document.result.is_none() => document.disputed = left.disputed.clone(),
            None => {}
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
