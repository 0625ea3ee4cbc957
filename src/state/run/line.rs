//! The line to the solver's worker: what is sent, and what each report does to the run on screen.

use std::sync::Arc;

use leptos::prelude::*;
use protocol::{Command, Packed, Reply, Report, Request, Snapshot, opening};
use strippack::model::Instance;
use strippack::run::{Outcome, Stop};

use super::{AfterReset, Runner, Solved};
use crate::browser::files::fetch;
use crate::state::walk::Told;
use crate::wire::{BUILD, Link, Trouble};

/// A browser that kills a worker for want of memory sends no event. One at work reports every few seconds.
const MOST_SILENT_SECONDS: u32 = 15;

#[derive(Default)]
pub(super) struct Line {
    pub link: Option<Link>,
    /// The job that the worker holds.
    pub job: Option<Arc<Instance>>,
    /// Reports about earlier runs may still be on their way.
    pub run: u32,
    pub silent_seconds: u32,
    pub explaining: bool,
    /// The step that has been asked for, until it is reported. Reports from before it may still come.
    pub awaited_step: Option<u64>,
    /// The person has paused in the middle of a step, so it does not go on unasked.
    pub is_held: bool,
    pub after_next_reset: AfterReset,
    pub after_this_reset: AfterReset,
}

impl Runner {
    /// Stands in for the first report, until the worker has loaded. Without the file, the page waits for that.
    pub async fn show_opening_layout(self) {
        let (job, config) = (self.job.get_untracked(), self.config.get_untracked());
        let bytes = fetch(&[opening::FILE]).await.unwrap_or_default();
        let is_wanted = self.best.read_untracked().is_none()
            && self.trouble.read_untracked().is_none()
            && Arc::ptr_eq(&job, &self.job.read_untracked())
            && config == *self.config.read_untracked();
        match postcard::from_bytes::<opening::Stored>(&bytes) {
            Ok((build, first)) if is_wanted && build == BUILD => {
                self.best.set(Some(Solved::new(&job, first)))
            }
            _ => {}
        }
    }

    /// The worker has not said a word yet.
    pub fn is_loading(self) -> bool {
        self.preparing.get() && self.prepared.get() == 0 && self.refusal.read().is_none()
    }

    pub(super) fn send(self, command: Command) {
        if let Some(link) = &self.line.read_value().link {
            link.send(&Request::Solver(Packed(command)));
        }
    }

    pub(super) fn check_pulse(self) {
        let expects_word = self.playing.get_untracked() && !self.preparing.get_untracked();
        let silent = if expects_word { self.line.read_value().silent_seconds + 1 } else { 0 };
        self.line.write_value().silent_seconds = silent;
        if silent > MOST_SILENT_SECONDS {
            self.hear(Err(Trouble::Failed(
                "it no longer answers; the browser may have run out of memory".to_owned(),
            )));
        }
    }

    pub(super) fn hear(self, reply: Result<Reply, Trouble>) {
        self.line.write_value().silent_seconds = 0;
        let (run, job) = self.line.with_value(|line| (line.run, line.job.clone().unwrap_or_default()));
        match reply {
            Ok(Reply::Solver(about, Packed(report))) if about == run => self.take(report, job),
            Ok(_) => {}
            Err(trouble) => {
                self.line.write_value().link = None;
                self.playing.set(false);
                self.preparing.set(false);
                self.trouble.set(Some(trouble));
            }
        }
    }

    fn take_best(self, best: Arc<Solved<Outcome>>) {
        // Of two that are as low, the one that comes with a proof is worth more.
        let rank = |of: &Solved<Outcome>| {
            (of.result.layout.height, of.result.status.stop != Some(Stop::GridOptimal))
        };
        let is_record = self.kept.read_untracked().as_ref().is_none_or(|kept| rank(&best) < rank(kept));
        if is_record && Arc::ptr_eq(&best.job, &self.job.read_untracked()) {
            self.kept.set(Some(Arc::clone(&best)));
        }
        self.best.set(Some(best));
    }

    fn take(self, report: Report, job: Arc<Instance>) {
        match report {
            Report::Refused(refusal) => {
                self.playing.set(false);
                self.preparing.set(false);
                self.best.set(None);
                self.cooling.set(Vec::new());
                self.refusal.set(Some(refusal));
            }
            Report::Prepared(first, cooling) => {
                self.preparing.set(false);
                self.refusal.set(None);
                self.fitted.set(Some(first.result.config.clone()));
                let kept = self
                    .kept
                    .get_untracked()
                    .filter(|_| self.line.read_value().after_this_reset == AfterReset::ShowKept);
                self.best.set(kept.or_else(|| Some(Solved::new(&job, *first))));
                self.cooling.set(cooling);
                self.prepared.update(|count| *count += 1);
            }
            Report::Unexplained(refusal) => self.walk.show(Some(Err(refusal))),
            Report::Moment(moment) => {
                self.moment.set(self.recalled.get_untracked().map(|_| Arc::from(moment)))
            }
            Report::Snapshot(snapshot) => {
                let Snapshot { course, best, current, remarks } = *snapshot;
                self.line.write_value().awaited_step.take_if(|step| *step <= course.status.steps);
                if !remarks.is_empty() && self.line.read_value().explaining {
                    self.walk.show(Some(Ok(Told {
                        job: Arc::clone(&job),
                        step: course.status.steps,
                        remarks,
                    })));
                }
                if let Some(result) = best {
                    self.take_best(Solved::new(&job, result));
                }
                if let Some(result) = current.filter(|current| !current.result.placements.is_empty()) {
                    self.current.set(Some(Solved::new(&job, result)));
                }
                if course.status.stop.is_some() {
                    self.playing.set(false);
                }
                self.course.set(course);
                request_animation_frame(move || self.send(Command::Drawn));
            }
        }
    }
}
