//! The study that is being designed, and the one that has been run.

mod kinds;
mod pool;
mod sources;

use std::sync::Arc;

use leptos::prelude::*;
use leptos::task::spawn_local;
use protocol::{Analyse, PlanStudy, ReadStudy, StudyFile, WriteResults, WriteStudy};
use serde_bytes::ByteBuf;
pub use sources::{add_job, starters};
use strippack::model::{Fault, Refusal};
use strippack::study::{Record, Report, Study, View};

use crate::browser::{files, fresh_id, now};
use crate::storage::database::Failure;
use crate::storage::study::{self as storage, Head, Stored};
use crate::wire::desk::{Desk, ask};

/// A study that has been laid out, and its results so far.
#[derive(Clone)]
struct Session {
    id: String,
    study: Study,
    files: Arc<Vec<StudyFile>>,
    /// Holds the plan, for the reports.
    analyst: Desk,
}

#[derive(Clone, Copy, Default, PartialEq)]
pub struct Progress {
    pub done: u32,
    pub runs: u32,
    pub seconds_left: Option<f64>,
}

#[derive(Clone, Copy)]
pub struct Bench {
    pub design: RwSignal<Study>,
    /// The jobs that the person has added, which the design names as files.
    own_files: StoredValue<Vec<StudyFile>>,
    /// For each of the design's sources, whether its jobs have outlines, if that is known.
    outlined: RwSignal<Vec<Option<bool>>>,
    session: RwSignal<Option<Session>, LocalStorage>,
    records: StoredValue<Vec<Record>>,
    /// The workers of the stint that is under way.
    pool: StoredValue<Vec<Desk>, LocalStorage>,
    /// Counts the stints, so that one that has been cancelled ends itself.
    stint: StoredValue<u32>,
    was_restored: StoredValue<bool>,
    pub is_running: RwSignal<bool>,
    pub progress: RwSignal<Progress>,
    pub views: RwSignal<Vec<View>>,
    pub view: RwSignal<usize>,
    pub report: RwSignal<Option<Arc<Report>>>,
    pub refusal: RwSignal<Option<Refusal>>,
    /// Why the results would not outlast a reload.
    pub unsaved: RwSignal<Option<String>>,
}

impl Bench {
    pub fn new() -> Self {
        Self {
            outlined: RwSignal::new(vec![Some(false)]),
            design: RwSignal::new(starters(&[]).remove(0)),
            own_files: StoredValue::default(),
            session: RwSignal::new_local(None),
            records: StoredValue::default(),
            pool: StoredValue::new_local(Vec::new()),
            stint: StoredValue::default(),
            was_restored: StoredValue::default(),
            is_running: RwSignal::default(),
            progress: RwSignal::default(),
            views: RwSignal::default(),
            view: RwSignal::default(),
            report: RwSignal::default(),
            refusal: RwSignal::default(),
            unsaved: RwSignal::default(),
        }
    }

    /// Whether the results are of another design than the one in the form.
    pub fn is_outdated(self) -> bool {
        self.session.read().as_ref().is_some_and(|session| session.study != *self.design.read())
    }

    pub fn can_resume(self) -> bool {
        let Progress { done, runs, .. } = self.progress.get();
        done < runs && !self.is_outdated()
    }

    /// Opens the stored study, once, and goes on with it if a reload has cut it short.
    pub fn restore(self) {
        if std::mem::replace(&mut self.was_restored.write_value(), true) {
            return;
        }
        self.work(async move |stint| {
            let Some(Stored { id, head, rows, is_running }) = self.stored(storage::load().await).flatten()
            else {
                return Ok(());
            };
            let open = async {
                let study = ask(ReadStudy { bytes: ByteBuf::from(head.study) }).await?;
                self.design.set(study.clone());
                self.own_files.set_value(head.files.clone());
                self.lay_out(stint, id, study, head.files, rows).await
            };
            open.await.map_err(|mut refusal| {
                let title = "the stored study could not be opened, and stays until another is run";
                refusal.faults.insert(0, Fault::new(title));
                refusal
            })?;
            if is_running { self.complete(stint).await } else { Ok(()) }
        });
    }

    /// Goes on with the study if it is unfinished and unchanged. Else it starts anew.
    pub fn run(self) {
        let resumes = untrack(|| self.can_resume());
        self.work(async move |stint| {
            if !resumes {
                let (id, study) = (fresh_id(), self.design.get_untracked());
                let files = sources::gather(&study, &self.own_files.get_value()).await?;
                let head = Head { study: ask(WriteStudy { study: study.clone() }).await?, files };
                if self.lay_out(stint, id.clone(), study, head.files.clone(), String::new()).await? {
                    self.unsaved.set(None);
                    self.stored(storage::start(&id, &head).await);
                }
            }
            self.complete(stint).await
        });
    }

    /// The results so far stay.
    pub fn cancel(self) {
        self.end_stint();
        spawn_local(async move {
            self.mark_running(false).await;
            self.analyse().await;
        });
    }

    fn end_stint(self) {
        self.stint.update_value(|stint| *stint += 1);
        std::mem::take(&mut *self.pool.write_value()).iter().for_each(Desk::dismiss);
        self.is_running.set(false);
        self.progress.update(|progress| progress.seconds_left = None);
    }

    fn work(self, task: impl AsyncFnOnce(u32) -> Result<(), Refusal> + 'static) {
        self.end_stint();
        self.refusal.set(None);
        self.is_running.set(true);
        let stint = self.stint.get_value();
        spawn_local(async move {
            let result = task(stint).await;
            if self.is_in(stint) {
                self.refusal.set(result.err());
                self.end_stint();
            }
        });
    }

    fn is_in(self, stint: u32) -> bool {
        self.stint.get_value() == stint
    }

    fn stored<T>(self, result: Result<T, Failure>) -> Option<T> {
        result
            .map_err(|Failure(cause)| self.unsaved.update(|first| *first = first.take().or(Some(cause))))
            .ok()
    }

    async fn mark_running(self, is_running: bool) {
        if let Some(session) = self.session.get_untracked() {
            self.stored(storage::mark_running(&session.id, is_running).await);
        }
    }

    /// Says whether it has replaced the last study, which stays if this one is refused or cancelled.
    async fn lay_out(
        self,
        stint: u32,
        id: String,
        study: Study,
        files: Vec<StudyFile>,
        rows: String,
    ) -> Result<bool, Refusal> {
        let (analyst, files) = (Desk::default(), Arc::new(files));
        let planned =
            analyst.ask(PlanStudy { study: study.clone(), files: Arc::clone(&files), rows }).await?;
        if !self.is_in(stint) {
            return Ok(false);
        }
        self.progress.set(Progress {
            done: planned.records.len() as u32,
            runs: planned.runs,
            seconds_left: None,
        });
        self.records.set_value(planned.records);
        self.report.set(None);
        self.view.set(0);
        self.views.set(planned.views);
        self.session.set(Some(Session { id, study, files, analyst }));
        self.analyse().await;
        Ok(true)
    }

    pub async fn analyse(self) {
        let (Some(session), index) = (self.session.get_untracked(), self.view.get_untracked()) else {
            return;
        };
        let view = self.views.read_untracked().get(index).cloned().unwrap_or_default();
        let answer = session.analyst.ask(Analyse { records: self.records.get_value(), view }).await;
        if self.session.read_untracked().as_ref().is_some_and(|latest| latest.id == session.id) {
            match answer {
                Ok(report) => self.report.set(Some(Arc::new(report))),
                Err(refusal) => self.refusal.set(Some(refusal)),
            }
        }
    }

    fn count(self, records: Vec<Record>, (started, done_before): (f64, u32)) {
        self.records.write_value().extend(records);
        let done = self.records.read_value().len() as u32;
        self.progress.update(|progress| {
            let seconds_a_run = (now() - started) / f64::from(done - done_before);
            (progress.done, progress.seconds_left) =
                (done, Some(seconds_a_run * f64::from(progress.runs - done)));
        });
    }

    pub async fn open_file(self, file: web_sys::File) {
        let read = async {
            strippack::formats::check_size(file.size() as u64)?;
            ask(ReadStudy { bytes: files::bytes_of(file.array_buffer()).await?.into() }).await
        };
        self.refusal.set(read.await.map(|study| self.design.set(study)).err());
    }

    pub async fn download_design(self) {
        let text = ask(WriteStudy { study: self.design.get_untracked() }).await;
        self.download(text, "application/json", "study.json");
    }

    pub async fn download_results(self) {
        if let Some(session) = self.session.get_untracked() {
            let text = session.analyst.ask(WriteResults { records: self.records.get_value() }).await;
            self.download(text, "text/csv", "study.results.csv");
        }
    }

    fn download(self, text: Result<String, Refusal>, mime: &str, name: &str) {
        let failed = |error| Fault::new(crate::browser::describe(&error)).into();
        let saved = text.and_then(|text| files::download(text.as_bytes(), mime, name).map_err(failed));
        self.refusal.set(saved.err());
    }
}
