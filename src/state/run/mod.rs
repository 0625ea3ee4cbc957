//! The run on screen: steers the solver's worker, and holds what it reports.

mod line;

use std::sync::Arc;
use std::time::Duration;

use leptos::prelude::*;
use line::Line;
use protocol::{Assistance, Command, Course};
use strippack::catalog::{self, Algorithm};
use strippack::model::{Instance, Layout, Length, Refusal};
use strippack::run::{Config, Moment, Outcome};
use strippack_view::pace::SPEEDS;

pub use super::solved::Solved;
use super::team::Team;
use super::walk::Walk;
use crate::wire::{Link, Trouble};

const OPENING_SPEED: usize = 4;

/// What the next reset leads to.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum AfterReset {
    #[default]
    ShowFirst,
    ShowKept,
    Play,
    /// Makes this many steps.
    Step(u64),
}

#[derive(Clone, Copy)]
pub struct Runner {
    job: Signal<Arc<Instance>>,
    has_outlines: Memo<bool>,
    config: Signal<Config>,
    line: StoredValue<Line, LocalStorage>,
    pub algorithm: Signal<&'static Algorithm>,
    /// Verified. Before the run has a layout of its own, it is the algorithm's first.
    pub best: RwSignal<Option<Arc<Solved<Outcome>>>>,
    /// The lowest that any run has found for the job on screen.
    pub kept: RwSignal<Option<Arc<Solved<Outcome>>>>,
    /// The run's settings and limits, with everything that was fitted.
    pub fitted: RwSignal<Option<Config>>,
    pub current: RwSignal<Option<Arc<Solved<Layout>>>>,
    pub course: RwSignal<Course>,
    /// The earlier step that the person looks back at, and the nearest that the run has kept.
    pub recalled: RwSignal<Option<u64>>,
    pub moment: RwSignal<Option<Arc<Moment>>>,
    pub walk: Walk,
    pub team: Team,
    /// Steps and temperatures, for an algorithm that cools.
    pub cooling: RwSignal<Vec<(u64, f64)>>,
    /// Counts the runs that have been set up.
    pub prepared: RwSignal<u32>,
    pub preparing: RwSignal<bool>,
    pub playing: RwSignal<bool>,
    /// An index into [`SPEEDS`].
    pub speed: RwSignal<usize>,
    /// While a search is under way, the person wants to see where it is, not its best.
    pub follow_search: RwSignal<bool>,
    pub refusal: RwSignal<Option<Refusal>>,
    pub trouble: RwSignal<Option<Trouble>>,
}

impl Runner {
    pub fn new(job: Signal<Arc<Instance>>, has_outlines: Memo<bool>, config: Signal<Config>) -> Self {
        let name = Memo::new(move |_| config.with(|config| config.algorithm.clone()));
        let runner = Self {
            job,
            has_outlines,
            config,
            line: StoredValue::new_local(Line::default()),
            algorithm: Signal::derive(move || {
                catalog::find(&name.read()).unwrap_or_else(|_| catalog::recommended(&job.read_untracked()))
            }),
            best: RwSignal::default(),
            kept: RwSignal::default(),
            fitted: RwSignal::default(),
            current: RwSignal::default(),
            course: RwSignal::default(),
            recalled: RwSignal::default(),
            moment: RwSignal::default(),
            walk: Walk::default(),
            team: Team::new(),
            cooling: RwSignal::default(),
            prepared: RwSignal::default(),
            preparing: RwSignal::default(),
            playing: RwSignal::default(),
            speed: RwSignal::new(OPENING_SPEED),
            follow_search: RwSignal::new(true),
            refusal: RwSignal::default(),
            trouble: RwSignal::default(),
        };
        Effect::watch(move || (job.track(), config.track()), move |_, _, _| runner.reset(), true);
        Effect::watch(
            move || runner.wants_current(),
            move |&watch, _, _| runner.send(Command::Watch(watch)),
            false,
        );
        let keep_pace =
            move |_: &(), _: Option<&()>, _| runner.playing.get_untracked().then(|| runner.play());
        Effect::watch(move || runner.speed.track(), keep_pace, false);
        set_interval(move || runner.check_pulse(), Duration::from_secs(1));
        runner
    }

    /// A search improves on whole layouts. Any other algorithm builds one, and is watched doing so.
    pub fn is_search(self) -> bool {
        self.algorithm.get().is_search()
    }

    /// It is there for its result: it runs flat out, on every core.
    pub fn is_automatic(self) -> bool {
        self.algorithm.get().works_in_teams()
    }

    /// It squeezes outlines into too short a strip, and pushes them apart.
    pub fn works_with_overlaps(self) -> bool {
        self.is_automatic() && self.has_outlines.get()
    }

    /// Whether there is a layout to watch besides the best.
    pub fn has_current(self) -> bool {
        self.is_search() && (!self.is_automatic() || self.works_with_overlaps())
    }

    fn wants_current(self) -> bool {
        (self.follow_search.get() && self.has_current()) || !self.is_search()
    }

    pub fn shows_current(self) -> bool {
        let under_way = self.course.with(|course| course.status.steps > 0 && course.status.stop.is_none());
        under_way && self.wants_current()
    }

    pub fn has_ended(self) -> bool {
        self.course.with(|course| course.status.stop.is_some())
    }

    /// A step outlasts a slice, as one does that has no-fit sets to prepare.
    pub fn is_in_long_step(self) -> bool {
        let (moving, playing) = (self.course.read().moving, self.playing.get());
        moving && !playing && self.line.read_value().awaited_step.is_some()
    }

    /// No layout on the run's grid is lower, as far as it has proved by now.
    pub fn grid_bound(self) -> Option<Length> {
        let curve = self.algorithm.get().grid_bound_curve()?;
        Some(Length::nearest(*self.course.read().curves.last()?.readings.get(curve)?))
    }

    /// Back to step 0, with a new worker if the last has failed.
    pub fn reset(self) {
        let (job, config) = (self.job.get_untracked(), self.config.get_untracked());
        self.playing.set(false);
        self.preparing.set(true);
        self.course.set(Course::default());
        self.current.set(None);
        self.trouble.set(None);
        self.recall(None);
        if self.line.read_value().explaining {
            self.walk.show(None);
        }
        let (run, is_new) = {
            let mut line = self.line.write_value();
            (line.run, line.awaited_step, line.is_held) = (line.run + 1, None, false);
            line.after_this_reset = std::mem::take(&mut line.after_next_reset);
            let known = line.job.replace(Arc::clone(&job));
            (line.run, line.link.is_none() || !known.is_some_and(|known| Arc::ptr_eq(&known, &job)))
        };
        if self.line.read_value().link.is_none() {
            match Link::start(move |reply| self.hear(reply)) {
                Ok(link) => self.line.write_value().link = Some(link),
                Err(trouble) => return self.hear(Err(trouble)),
            }
        }
        self.team.form(&job, &config, untrack(|| self.is_automatic()));
        self.send(Command::Load { run, instance: is_new.then_some(job), config });
        self.send(Command::Watch(untrack(|| self.wants_current())));
        self.send(Command::Explain(self.line.read_value().explaining));
        let next = self.line.read_value().after_this_reset;
        match next {
            AfterReset::Play => self.go_on(),
            AfterReset::Step(count) => self.send(Command::Step(count)),
            AfterReset::ShowFirst | AfterReset::ShowKept => {}
        }
    }

    pub fn after_reset(self, next: AfterReset) {
        self.line.write_value().after_next_reset = next;
    }

    /// Whether the best layout on screen is an earlier run's.
    pub fn shows_kept(self) -> bool {
        let is_kept = self
            .best
            .read()
            .as_ref()
            .zip(self.kept.read().as_ref())
            .is_some_and(|(best, kept)| Arc::ptr_eq(best, kept));
        is_kept && self.course.read().status.improvements == 0
    }

    /// A run that is over starts again.
    pub fn play(self) {
        self.restart_if_over();
        self.go_on();
    }

    fn go_on(self) {
        self.recall(None);
        self.line.write_value().is_held = false;
        self.playing.set(self.trouble.read_untracked().is_none());
        let is_paced = !untrack(|| self.is_automatic());
        self.send(Command::Play(if is_paced { SPEEDS[self.speed.get_untracked()] } else { f64::INFINITY }));
        self.team.follow(self, &self.job.get_untracked(), &self.config.get_untracked());
    }

    pub(super) fn take_assistance(self, assistance: Assistance) {
        self.send(Command::Take(Box::new(assistance)));
    }

    pub fn pause(self) {
        self.line.update_value(|line| line.is_held |= line.awaited_step.take().is_some());
        self.playing.set(false);
        self.send(Command::Pause);
    }

    pub fn step(self) {
        self.restart_if_over();
        self.playing.set(false);
        self.recall(None);
        let next = self.course.read_untracked().status.steps + 1;
        self.line.update_value(|line| (line.awaited_step, line.is_held) = (Some(next), false));
        self.send(Command::Step(1));
    }

    /// A step that the algorithm tells of, unless one is on its way or has been paused.
    pub fn step_aloud(self) {
        if self.line.with_value(|line| line.awaited_step.is_none() && !line.is_held) {
            self.explain(true);
            self.step();
        }
    }

    /// Starts again, and makes this many steps.
    pub fn rebuild(self, steps: u64) {
        self.after_reset(AfterReset::Step(steps));
        self.reset();
    }

    pub fn explain(self, wanted: bool) {
        self.line.write_value().explaining = wanted;
        self.send(Command::Explain(wanted));
    }

    pub fn change(self, key: &str, value: f64) {
        self.send(Command::Change(key.to_owned(), value));
    }

    /// Looks back at a step. `None`, or one that is not yet past, comes back to the present.
    pub fn recall(self, step: Option<u64>) {
        let step = step.filter(|&step| step < self.course.read_untracked().status.steps);
        if self.recalled.get_untracked() == step {
            return;
        }
        self.recalled.set(step);
        match step {
            Some(step) => self.send(Command::Recall(step)),
            None => self.moment.set(None),
        }
    }

    fn restart_if_over(self) {
        if untrack(|| self.has_ended() || self.trouble.read().is_some() || self.refusal.read().is_some()) {
            self.reset();
        }
    }
}
