//! The run on screen: its phase, what it was started with, and what its worker has reported.

mod controls;
mod reports;

use std::sync::Arc;

pub use controls::Control;
use protocol::{Command, Course};
use strippack::catalog::{self, Algorithm};
use strippack::model::{Instance, Layout, Refusal};
use strippack::run::{Config, Moment};
use strippack_view::pace::SPEEDS;

use crate::{Effect, Solution, Solved, same_problem};

const OPENING_SPEED: usize = 4;

#[derive(Clone, Debug, PartialEq)]
pub enum Phase {
    /// The worker is setting the run up, and will then go on as it says.
    Preparing(Start),
    /// At step 0.
    Idle,
    Playing,
    /// Until this many steps are complete.
    Stepping(u64),
    /// If it was stopped in the middle of a step, that step does not go on unasked.
    Paused {
        mid_step: bool,
    },
    /// At this earlier step. The run itself is paused or finished.
    LookingBack(u64),
    Finished,
    Refused(Refusal),
    Failed(Trouble),
}

/// What a new run does first.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Start {
    /// Shows the algorithm's first layout.
    First,
    /// Shows the document's result, if there is one.
    Result,
    Play,
    /// Makes this many steps.
    Steps(u64),
}

/// What has gone wrong with a worker.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Trouble {
    /// The worker is of another release than the page, so only a reload helps.
    OtherRelease,
    Failed(String),
}

impl std::fmt::Display for Trouble {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter.write_str(match self {
            Self::OtherRelease => "a newer release has arrived since this page was opened; reload the page",
            Self::Failed(cause) => cause,
        })
    }
}

/// The workspace lends it out to be read. It changes only by events.
pub struct Run {
    /// Counts the runs. Reports about earlier ones may still be on their way.
    pub number: u32,
    pub phase: Phase,
    pub job: Arc<Instance>,
    /// What it was started with: the document's settings, or the record that it replays.
    pub config: Config,
    pub is_replay: bool,
    /// `config` with everything that the worker has fitted.
    pub fitted: Option<Config>,
    /// Verified. Before the run has a layout of its own, it is the algorithm's first.
    pub best: Option<Arc<Solution>>,
    pub current: Option<Arc<Solved<Layout>>>,
    /// The kept step that is nearest to the one looked back at.
    pub moment: Option<Arc<Moment>>,
    pub course: Arc<Course>,
    /// Steps and best heights of the last run of this algorithm on this job, to compare with.
    pub last_curve: Arc<Vec<(f64, f64)>>,
    /// Steps and temperatures, for an algorithm that cools.
    pub cooling: Arc<Vec<(u64, f64)>>,
    /// The number of the last run that the worker has set up or refused. 0 while it is loading.
    pub prepared: u32,
    /// An index into [`SPEEDS`].
    pub speed: usize,
    /// While a search is under way, the person wants to see where it is, not its best.
    pub follows_search: bool,
    pub is_explaining: bool,
    /// The document's result stands in for `best`, until the run has found a layout.
    pub(crate) yields_to_result: bool,
    /// The job that the worker holds, which need not be sent again.
    worker_job: Option<Arc<Instance>>,
}

impl Run {
    pub(crate) fn new(job: Arc<Instance>, config: Config) -> Self {
        Self {
            number: 0,
            phase: Phase::Preparing(Start::First),
            job,
            config,
            is_replay: false,
            fitted: None,
            best: None,
            current: None,
            moment: None,
            course: Arc::default(),
            last_curve: Arc::default(),
            cooling: Arc::default(),
            prepared: 0,
            speed: OPENING_SPEED,
            follows_search: true,
            is_explaining: false,
            yields_to_result: false,
            worker_job: None,
        }
    }

    pub fn algorithm(&self) -> &'static Algorithm {
        catalog::find(&self.config.algorithm).unwrap_or_else(|_| catalog::recommended(&self.job))
    }

    /// It is there for its result: it runs flat out, on several cores.
    pub fn is_automatic(&self) -> bool {
        self.algorithm().works_in_teams()
    }

    pub fn is_playing(&self) -> bool {
        matches!(self.phase, Phase::Playing | Phase::Preparing(Start::Play))
    }

    pub fn has_ended(&self) -> bool {
        self.course.status.stop.is_some()
    }

    /// Whether there is a layout to watch besides the best. `auto` has one only where it pushes outlines apart.
    pub fn has_current(&self) -> bool {
        self.algorithm().is_search() && (!self.is_automatic() || self.job.has_outlines())
    }

    /// An algorithm that is no search builds one layout, and is always watched doing so.
    pub(crate) fn wants_current(&self) -> bool {
        !self.algorithm().is_search() || (self.follows_search && self.has_current())
    }

    /// Another run, of this job and by these settings.
    pub(crate) fn load(&mut self, job: &Arc<Instance>, config: Config, start: Start, out: &mut Vec<Effect>) {
        let is_same_problem = Arc::ptr_eq(job, &self.job) || same_problem(job, &self.job);
        self.keep_curve();
        // The steps of another algorithm are of another kind.
        if !is_same_problem || config.algorithm != self.config.algorithm {
            self.last_curve = Arc::default();
            self.cooling = Arc::default();
            self.fitted = None;
        }
        // A layout of the same problem stays until the next has come, so that typing a setting does not flicker.
        if !is_same_problem {
            self.best = None;
        }
        self.config = config;
        self.rename(job);
        self.restart(start, out);
    }

    /// Goes on with a job that differs only in its names.
    pub(crate) fn rename(&mut self, job: &Arc<Instance>) {
        self.job = Arc::clone(job);
        self.best = self.best.as_ref().map(|best| Solved::for_job(best, job));
        self.current = self.current.as_ref().map(|current| Solved::for_job(current, job));
    }

    /// Back to step 0.
    fn restart(&mut self, start: Start, out: &mut Vec<Effect>) {
        self.keep_curve();
        self.number += 1;
        self.phase = Phase::Preparing(start);
        self.course = Arc::default();
        self.current = None;
        self.moment = None;
        self.yields_to_result = start == Start::Result;

        let held = self.worker_job.replace(Arc::clone(&self.job));
        let is_held = held.is_some_and(|held| Arc::ptr_eq(&held, &self.job));
        let instance = (!is_held).then(|| Arc::clone(&self.job));
        out.push(Effect::Solver(Command::Load { run: self.number, instance, config: self.config.clone() }));
        out.push(Effect::Solver(Command::Watch(self.wants_current())));
        out.push(Effect::Solver(Command::Explain(self.is_explaining)));
        match start {
            Start::Play => out.push(self.play_command()),
            Start::Steps(count) => out.push(Effect::Solver(Command::Step(count))),
            Start::First | Start::Result => {}
        }
    }

    /// A run that has made no step leaves the curve of the one before it.
    fn keep_curve(&mut self) {
        let course = std::mem::take(&mut self.course);
        if self.algorithm().is_search() && course.status.steps > 0 {
            let points = course.curves.iter().filter_map(|sample| Some((sample.step as f64, sample.best?)));
            self.last_curve = Arc::new(points.collect());
        }
    }

    fn play_command(&self) -> Effect {
        Effect::Solver(Command::Play(if self.is_automatic() { f64::INFINITY } else { SPEEDS[self.speed] }))
    }

    /// The phase of a run that nothing moves.
    fn at_rest(&self) -> Phase {
        match self.course.status {
            status if status.stop.is_some() => Phase::Finished,
            status if status.steps == 0 => Phase::Idle,
            _ => Phase::Paused { mid_step: false },
        }
    }
}
