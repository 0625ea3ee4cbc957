//! Joins this tab's document with the one that another tab has stored, where neither loses by it.

use std::sync::Arc;

use crate::{Document, same_problem};

pub(super) enum Reconciled {
    /// They are one job. Whatever in this tab's now differs from `base` has yet to be written.
    Joined { base: Box<Document> },
    /// The other tab has changed the job.
    Outdated,
    /// Each has work that has no place in the other.
    Parted,
}

/// `base` is the version that both started from. `own` takes in their better layout and their work by hand.
pub(super) fn reconcile(base: &Document, own: &mut Document, theirs: &Document) -> Reconciled {
    let is_same_job = theirs.job == own.job;
    if !is_same_job && theirs.job != base.job {
        return Reconciled::Outdated;
    }
    let they_packed_by_hand = theirs.handwork != base.handwork;
    let mut next_base = base.clone();

    if !same_problem(&theirs.job, &own.job) {
        // This tab's edit may replace their version only if they have added nothing that it would drop unsaid.
        if they_packed_by_hand || has_better_result(theirs, base) {
            return Reconciled::Parted;
        }
        return Reconciled::Joined { base: Box::new(next_base) };
    }

    if they_packed_by_hand && theirs.handwork != own.handwork {
        if own.handwork != base.handwork && own.handwork.has_begun() {
            return Reconciled::Parted;
        }
        own.handwork = Arc::clone(&theirs.handwork);
    }
    if let Some(result) = &theirs.result {
        own.improve_with(result);
    }
    // What is stored already must not count as a change, or the two tabs would answer each other for ever.
    if is_same_job {
        next_base.job = Arc::clone(&own.job);
    }
    next_base.result =
        if has_better_result(own, theirs) { theirs.result.clone() } else { own.result.clone() };
    next_base.disputed = own.disputed.clone();
    next_base.handwork = Arc::clone(&theirs.handwork);
    Reconciled::Joined { base: Box::new(next_base) }
}

fn has_better_result(one: &Document, other: &Document) -> bool {
    match (&one.result, &other.result) {
        (Some(result), Some(others)) => result.adds_to(others),
        (result, _) => result.is_some(),
    }
}
