//! What each report of the solver's worker does to the run.

use std::sync::Arc;

use protocol::{Marked, Provenance, Report, Snapshot};
use strippack::run::Outcome;

use super::{Phase, Run, Start, Trouble};
use crate::{Document, Effect, Solution, Solved};

impl Run {
    pub(crate) fn hear(&mut self, report: Report, document: &mut Document, out: &mut Vec<Effect>) {
        match report {
            Report::Refused(refusal) => {
                self.phase = Phase::Refused(refusal);
                self.prepared = self.number;
                self.best = None;
                self.cooling = Arc::default();
            }
            Report::Prepared(first, cooling) => {
                self.fitted = Some(first.result.config.clone());
                self.cooling = Arc::new(cooling);
                self.prepared = self.number;
                self.show_best(*first, document);
                self.phase = match self.phase {
                    Phase::Preparing(Start::Play) => Phase::Playing,
                    Phase::Preparing(Start::Steps(count)) if count > 0 => Phase::Stepping(count),
                    _ => Phase::Idle,
                };
            }
            Report::Unexplained(refusal) => out.push(Effect::Untold(refusal)),
            Report::Moment(moment) => {
                if matches!(self.phase, Phase::LookingBack(_)) {
                    self.moment = Some(Arc::from(moment));
                }
            }
            Report::Snapshot(snapshot) => self.take_snapshot(*snapshot, document, out),
        }
    }

    /// The worker is gone, and the job with it.
    pub(crate) fn fail(&mut self, trouble: Trouble) {
        self.phase = Phase::Failed(trouble);
        self.worker_job = None;
        self.moment = None;
    }

    /// What has been proved of the job holds for this run too.
    pub(crate) fn show_best(&mut self, best: Marked<Outcome>, document: &Document) {
        let best = Arc::new(Solved::new(&self.job, best, Provenance::default()));
        self.best = Some(match &document.result {
            Some(known) => Solution::with_bound_of(&best, known),
            None => best,
        });
    }

    fn take_snapshot(&mut self, snapshot: Snapshot, document: &mut Document, out: &mut Vec<Effect>) {
        let Snapshot { course, best, current, remarks } = snapshot;
        if !remarks.is_empty() && self.is_explaining {
            out.push(Effect::Told { step: course.status.steps, remarks });
        }
        if let Some(best) = best {
            self.show_best(best, document);
            self.best.iter().for_each(|best| document.improve_with(best));
        }
        if course.status.steps > 0 || course.status.improvements > 0 {
            self.yields_to_result = false;
        }
        if let Some(current) = current.filter(|current| !current.result.placements.is_empty()) {
            self.current = Some(Arc::new(Solved::new(&self.job, current, Provenance::default())));
        }
        self.course = Arc::new(course);
        // Snapshots from before the last command may still come, so only the run's end or its goal stops it.
        let has_arrived = matches!(self.phase, Phase::Stepping(target) if self.course.status.steps >= target);
        let is_looking_back = matches!(self.phase, Phase::LookingBack(_));
        if has_arrived || (self.has_ended() && !is_looking_back) {
            self.phase = self.at_rest();
        }
    }
}
