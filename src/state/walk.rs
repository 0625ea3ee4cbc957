//! Going through what a solver has told, forwards and backwards.

use std::sync::Arc;
use std::time::Duration;

use leptos::prelude::*;
use leptos::task::spawn_local;
use protocol::Trace;
use strippack::explain::{Event, Insight, Remark};
use strippack::model::{Instance, Refusal};
use strippack_document::run::Control;
use strippack_learn::View;
use strippack_view::pace::SPEEDS;

use super::App;
use crate::wire::desk::ask;

const MOST_TICKS_A_SECOND: f64 = 20.0;

/// The remarks of one step of a search, or of the whole of any other run.
pub struct Told {
    pub job: Arc<Instance>,
    pub step: u64,
    pub remarks: Vec<Remark>,
}

impl Told {
    /// What can be looked at one by one: each child of a generation, or else each remark.
    pub fn cases(&self) -> impl Iterator<Item = &Remark> {
        self.remarks
            .iter()
            .filter(|remark| !matches!(remark.event, Event::Population(_) | Event::Replacement(_)))
    }
}

#[derive(Clone, Copy, Default)]
pub struct Walk {
    pub told: RwSignal<Option<Result<Arc<Told>, Refusal>>>,
    /// An index into [`Told::cases`].
    pub at: RwSignal<usize>,
    /// The furthest case that Back was pressed at, to which Step leads again.
    pub turned_back_at: RwSignal<usize>,
    pub playing: RwSignal<bool>,
    /// An index into [`SPEEDS`].
    pub speed: RwSignal<usize>,
    /// Counts the requests, so that a late answer is dropped.
    asked: StoredValue<u32>,
}

impl Walk {
    pub fn get(self) -> Option<Arc<Told>> {
        self.told.get()?.ok()
    }

    pub fn count(self) -> usize {
        self.get().map_or(0, |told| told.cases().count())
    }

    pub fn is_at_end(self) -> bool {
        self.at.get() + 1 >= self.count()
    }

    pub fn show(self, told: Option<Result<Told, Refusal>>) {
        self.told.set(told.map(|told| told.map(Arc::new)));
        self.at.set(0);
        self.turned_back_at.set(0);
    }
}

impl App {
    /// Placements are walked through apart from the run, which can only go forwards.
    pub fn is_walking(self) -> bool {
        self.view.get() == View::Inside && self.run.algorithm.get().insight == Some(Insight::Placements)
    }

    /// Has the solver tell of this step of a search, or of the whole of any other run.
    pub fn trace(self, step: u64, from_the_end: bool) {
        let (walk, job) = (self.run.walk, self.job.get_untracked());
        walk.asked.update_value(|asked| *asked += 1);
        let (number, config) = (walk.asked.get_value(), self.run.config.get_untracked());
        spawn_local(async move {
            let answer = ask(Trace { job: Arc::clone(&job), config, step }).await;
            if walk.asked.get_value() != number {
                return;
            }
            // The search has ended before this step.
            if step > 1 && answer.as_ref().is_ok_and(Vec::is_empty) {
                return walk.playing.set(false);
            }
            walk.show(Some(answer.map(|remarks| Told { job, step, remarks })));
            if from_the_end {
                walk.at.set(untrack(|| walk.count()).saturating_sub(1));
            }
        });
    }

    pub(super) fn walk_on(self, cases: usize) {
        let walk = self.run.walk;
        match walk.get() {
            Some(_) if !walk.is_at_end() => {
                walk.at.set(walk.at.get().saturating_add(cases).min(walk.count() - 1))
            }
            Some(told) if self.run.is_search() => self.trace(told.step + 1, false),
            _ => walk.playing.set(false),
        }
    }
}

/// Keeps what is told in step with the job, the settings and the view.
pub fn follow(app: App) {
    let (run, walk) = (app.run, app.run.walk);
    let start_afresh = move |_: &_, _: Option<&_>, _| {
        walk.playing.set(false);
        walk.asked.update_value(|asked| *asked += 1);
        let is_inside = app.view.get_untracked() == View::Inside;
        let is_walking = untrack(|| app.is_walking());
        walk.show(None);
        app.control(Control::Explain(is_inside && !is_walking));
        if is_walking {
            app.control(Control::Pause);
            app.trace(1, false);
        }
    };
    let view = Memo::new(move |_| app.view.get());
    Effect::watch(move || (app.job.track(), run.config.track(), view.get()), start_afresh, true);
    Effect::new(move || {
        let speed = SPEEDS[walk.speed.get()];
        let ticks = speed.min(MOST_TICKS_A_SECOND);
        let tick = move || app.walk_on((speed / ticks) as usize);
        if let Some(Ok(timer)) =
            walk.playing.get().then(|| set_interval_with_handle(tick, Duration::from_secs_f64(ticks.recip())))
        {
            on_cleanup(move || timer.clear());
        }
    });
}
