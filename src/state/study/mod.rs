//! The study that is being designed, and the one whose results are shown.

mod exchange;
mod keeping;
mod kinds;
mod pool;
mod sources;

use std::cell::OnceCell;
use std::sync::Arc;

pub use exchange::{TOPIC, link};
use keeping::Keeper;
use leptos::prelude::*;
use leptos::task::spawn_local;
use protocol::{Analyse, PlanStudy, Planned, StudyFile};
pub use sources::add_job;
use strippack::model::Refusal;
use strippack::study::{Record, Report, Study, View};
use strippack_notebook::study::{self as notebook, Design, first_starter, has_same_runs};

use super::App;
use super::lasting::lasting;
use crate::deferred::deferred;
use crate::storage::notes;
use crate::wire::desk::Desk;

/// What the first view knows of studies. The [`Lab`] sets it.
#[derive(Clone, Copy)]
pub struct Bench {
    pub design: RwSignal<Study>,
}

impl Bench {
    /// Goes on with a study that a reload has cut short, whichever page is open.
    pub fn new() -> Self {
        let bench = Self { design: RwSignal::default() };
        if notes::study_was_running() {
            let waking = deferred!(wake_lab(bench: Bench) -> () { Lab::of(bench); });
            // If the code does not come, the Compare page says so.
            spawn_local(async move { drop(waking.await) });
        }
        bench
    }
}

/// A study that has been laid out.
#[derive(Clone)]
struct Session {
    id: String,
    study: Study,
    files: Arc<Vec<StudyFile>>,
    /// Holds the plan, for the reports.
    analyst: Desk,
}

impl Session {
    /// It gets its id when it is shown.
    async fn lay_out(study: Study, files: Vec<StudyFile>, rows: String) -> Result<(Self, Planned), Refusal> {
        let session = Self { id: String::new(), study, files: Arc::new(files), analyst: Desk::default() };
        let planned = session.analyst.ask(session.plan(rows)).await?;
        Ok((session, planned))
    }

    fn plan(&self, rows: String) -> PlanStudy {
        PlanStudy { study: self.study.clone(), files: Arc::clone(&self.files), rows }
    }
}

#[derive(Clone, Copy, Default, PartialEq)]
pub struct Progress {
    pub done: u32,
    pub runs: u32,
    pub seconds_left: Option<f64>,
}

#[derive(Clone, Copy)]
pub struct Lab {
    /// The form changes it through [`Lab::edit`].
    pub design: RwSignal<Study>,
    /// Goes up when another design takes the form, so that its fields are made anew.
    pub edition: RwSignal<u32>,
    /// The jobs that the person has added, which the design names as files.
    own_files: StoredValue<Vec<StudyFile>>,
    /// For each of the design's sources, whether its jobs have outlines, if that is known.
    pub outlined: RwSignal<Vec<Option<bool>>>,
    session: RwSignal<Option<Session>, LocalStorage>,
    records: StoredValue<Vec<Record>>,
    /// The workers of the stint that is under way.
    pool: StoredValue<Vec<Desk>, LocalStorage>,
    /// Counts the stints, so that one that has been cancelled ends itself.
    stint: StoredValue<u32>,
    pub is_running: RwSignal<bool>,
    pub progress: RwSignal<Progress>,
    pub views: RwSignal<Vec<View>>,
    pub view: RwSignal<usize>,
    pub report: RwSignal<Option<Arc<Report>>>,
    pub refusal: RwSignal<Option<Refusal>>,
    pub keeper: Keeper,
}

impl Lab {
    pub fn get() -> Self {
        Self::of(App::get().study)
    }

    fn of(Bench { design }: Bench) -> Self {
        thread_local!(static LAB: OnceCell<Lab> = const { OnceCell::new() });
        lasting(&LAB, || {
            design.set(first_starter());
            let lab = Self {
                design,
                edition: RwSignal::default(),
                own_files: StoredValue::default(),
                outlined: RwSignal::default(),
                session: RwSignal::new_local(None),
                records: StoredValue::default(),
                pool: StoredValue::new_local(Vec::new()),
                stint: StoredValue::default(),
                is_running: RwSignal::default(),
                progress: RwSignal::default(),
                views: RwSignal::default(),
                view: RwSignal::default(),
                report: RwSignal::default(),
                refusal: RwSignal::default(),
                keeper: Keeper::new(),
            };
            lab.restore();
            lab
        })
    }

    /// Whether the form has to wait.
    pub fn is_busy(self) -> bool {
        self.is_running.get() || self.keeper.is_opening()
    }

    /// Whether the results are of another design than the one in the form.
    pub fn is_outdated(self) -> bool {
        self.session
            .read()
            .as_ref()
            .is_some_and(|session| !has_same_runs(&session.study, &self.design.read()))
    }

    /// Whether there are results of the design in the form.
    pub fn has_been_run(self) -> bool {
        self.session.read().is_some() && !self.is_outdated()
    }

    pub fn can_resume(self) -> bool {
        let Progress { done, runs, .. } = self.progress.get();
        done < runs && self.has_been_run()
    }

    fn form(self) -> Design {
        Design::new(self.design.get_untracked(), &self.own_files.read_value())
    }

    pub fn edit(self, change: impl FnOnce(&mut Study)) {
        self.design.update(|study| notebook::edit(study, change));
        self.keep_soon();
        let is_remeasured = |session: &Session| session.study.measure != self.design.read().measure;
        if untrack(|| self.has_been_run() && self.session.read().as_ref().is_some_and(is_remeasured)) {
            self.remeasure();
        }
    }

    /// Reports on the same results by the form's measure.
    fn remeasure(self) {
        let Some(mut session) = self.session.get_untracked() else { return };
        session.study = self.design.get_untracked();
        self.session.set(Some(session.clone()));
        spawn_local(async move {
            match session.analyst.ask(session.plan(String::new())).await {
                Ok(_) => self.analyse().await,
                Err(refusal) => self.refusal.set(Some(refusal)),
            }
        });
    }

    /// Goes on with the study if it is unfinished and unchanged. Else it starts another, and the last one is kept.
    pub fn run(self) {
        let resumes = untrack(|| self.can_resume());
        if !resumes && !self.may_leave_results() {
            return;
        }
        self.end_stint();
        self.refusal.set(None);
        self.is_running.set(true);
        let stint = self.stint.get_value();
        spawn_local(async move {
            let work = async {
                if !resumes {
                    self.start(stint).await?;
                }
                self.complete(stint).await
            };
            let result = work.await;
            if self.is_in(stint) {
                self.refusal.set(result.err());
                self.end_stint();
                self.announce();
            }
        });
    }

    /// The last results stay on screen if the design is refused, or the start is cancelled.
    async fn start(self, stint: u32) -> Result<(), Refusal> {
        let design = self.form();
        let files = sources::gather(&design.study, &design.files).await?;
        let (session, planned) = Session::lay_out(design.study.clone(), files, String::new()).await?;
        self.keep_start(stint, &design, session, planned).await;
        Ok(())
    }

    /// The results so far stay.
    pub fn cancel(self) {
        self.end_stint();
        self.announce();
        spawn_local(self.analyse());
    }

    fn end_stint(self) {
        notes::mark_study_running(false);
        self.stint.update_value(|stint| *stint += 1);
        std::mem::take(&mut *self.pool.write_value()).iter().for_each(Desk::dismiss);
        self.is_running.set(false);
        self.progress.update(|progress| progress.seconds_left = None);
    }

    fn is_in(self, stint: u32) -> bool {
        self.stint.get_value() == stint
    }

    fn show_results(self, results: Option<(Session, Planned)>) {
        let (session, planned) = results.unzip();
        let Planned { runs, views, records } = planned.unwrap_or_default();
        self.progress.set(Progress { done: records.len() as u32, runs, seconds_left: None });
        self.records.set_value(records);
        self.report.set(None);
        self.view.set(0);
        self.views.set(views);
        self.session.set(session);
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
}
