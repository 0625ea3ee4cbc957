//! The driver: it loops over a solver's steps, applies the stopping rules and verifies the best layout.

mod improvement;
mod outcome;
mod overlay;
mod sample;
mod team;
#[cfg(test)]
mod tests;
mod thinned;
mod watching;

use std::sync::Arc;

pub use improvement::Improvement;
pub use outcome::{NoLayout, Outcome, Status};
pub use overlay::{Overlay, Shading};
pub use sample::Sample;
use thinned::Thinned;
use watching::Album;
pub use watching::Moment;

use crate::catalog::{self, Algorithm};
use crate::model::{Layout, Length, Packing, Problem, Refusal, verify};
pub use crate::solver::{Change, Config, Layer, Limits, Stop};
use crate::solver::{Context, Progress, Resolved, Seat, Setup, Solver};

/// About a tenth of a millisecond. Reading the clock more often would show in Wasm.
const WORK_PER_CLOCK_READING: usize = 2_000;
const MOST_SAMPLES: usize = 512;

/// Returns seconds since any fixed moment.
pub type Clock<'a> = &'a dyn Fn() -> f64;

/// One algorithm at work on one job.
pub struct Run {
    problem: Arc<Problem>,
    algorithm: &'static Algorithm,
    config: Config,
    solver: Box<dyn Solver>,
    context: Context,
    status: Status,
    history: Thinned<Sample>,
    improvements: Vec<Improvement>,
    album: Option<Album>,
    between_steps: bool,
    /// Whether the solver has reported its starting state or a step.
    has_readings: bool,
    /// Whether the best layout was found in the step that is under way.
    improved_in_step: bool,
}

impl Run {
    /// Checks the configuration and sets the algorithm up.
    pub fn new(problem: impl Into<Arc<Problem>>, config: &Config) -> Result<Self, Refusal> {
        Self::seated(problem.into(), config, Seat::ALONE)
    }

    fn seated(problem: Arc<Problem>, config: &Config, seat: Seat) -> Result<Self, Refusal> {
        let Resolved { algorithm, mut settings, limits } = catalog::resolve(config, problem.instance())?;
        let solver = catalog::build(
            algorithm,
            &mut Setup { problem: &problem, settings: &mut settings, limits: &limits, seat },
        )?;
        let problem = solver.refined_problem().unwrap_or(problem);
        let mut context = Context::new(config.seed);
        context.random.switch_stream(seat.index);
        (context.method, context.proved) = (algorithm.name, problem.bound);
        Ok(Self {
            problem,
            algorithm,
            config: Config { settings: settings.into_map(), limits, ..config.clone() },
            solver,
            context,
            status: Status::default(),
            history: Thinned::new(MOST_SAMPLES),
            improvements: Vec::new(),
            album: None,
            between_steps: false,
            has_readings: false,
            improved_in_step: false,
        })
    }

    /// Works until `steps` more steps are complete, about `seconds` have passed or the run ends.
    /// How a run is cut into such slices has no effect on its course.
    pub fn advance(&mut self, steps: u64, seconds: f64, clock: Clock<'_>) {
        let last_step = self.status.steps.saturating_add(steps);
        let (started, spent) = (clock(), self.status.seconds);
        while self.status.stop.is_none() && self.status.steps < last_step {
            self.advance_solver(&|| spent + (clock() - started));
            if self.context.work >= WORK_PER_CLOCK_READING {
                self.context.work = 0;
                let elapsed = clock() - started;
                if self.config.limits.seconds.is_some_and(|limit| spent + elapsed >= limit) {
                    self.end(Stop::Time);
                }
                if elapsed >= seconds {
                    break;
                }
            }
        }
        self.status.seconds = spent + (clock() - started);
    }

    /// Works until the run ends.
    pub fn finish(&mut self, clock: Clock<'_>) {
        self.advance(u64::MAX, f64::INFINITY, clock);
    }

    /// Works until there is a layout, and no further.
    pub fn reach_first_layout(&mut self, clock: Clock<'_>) {
        let (started, spent) = (clock(), self.status.seconds);
        while self.context.best.is_none() && self.status.stop.is_none() {
            self.advance_solver(&|| spent + (clock() - started));
        }
        self.status.seconds += clock() - started;
    }

    /// Ends the run at the person's wish. A first layout that is under way is completed.
    pub fn stop(&mut self, clock: Clock<'_>) {
        self.reach_first_layout(clock);
        self.end(Stop::User);
    }

    fn advance_solver(&mut self, working_time: Clock<'_>) {
        if std::mem::take(&mut self.between_steps) {
            self.apply_changes();
        }
        let progress = self.solver.advance(&mut self.context);
        self.context.spend(1);
        self.status.evaluations = self.context.evaluations;
        if self.status.improvements != self.context.improvements {
            self.note_improvement(self.context.method, working_time());
            self.improved_in_step = true;
        }
        if progress != Progress::Working {
            self.close_step(progress != Progress::Ready);
        }
        let limits = self.config.limits;
        if let Progress::Done(stop) = progress {
            self.status.stop = Some(stop);
        } else if self.is_at_bound() {
            self.end(Stop::Bound);
        } else if self.has_readings && limits.steps.is_some_and(|limit| self.status.steps >= limit) {
            self.end(Stop::Steps);
        } else if limits.evaluations.is_some_and(|limit| self.status.evaluations >= limit) {
            self.end(Stop::Evaluations);
        }
    }

    fn is_at_bound(&self) -> bool {
        self.context
            .best
            .as_ref()
            .is_some_and(|best| best.height <= self.context.proved + self.problem.leeway())
    }

    fn end_at_bound(&mut self) {
        if self.is_at_bound() {
            self.end(Stop::Bound);
        }
    }

    fn close_step(&mut self, counts: bool) {
        self.status.steps += u64::from(counts);
        (self.has_readings, self.between_steps) = (true, true);
        if let Some(journal) = &mut self.context.journal {
            journal.close_step();
        }
        self.record_moment();
        if std::mem::take(&mut self.improved_in_step) {
            self.status.best_step = self.status.steps;
        }
        if self.history.wants(self.status.steps) {
            self.history.push(self.status.steps, self.sample());
        }
    }

    fn end(&mut self, stop: Stop) {
        if self.status.stop.is_some() || self.context.best.is_none() {
            return;
        }
        // A step that is cut short counts if it found the best layout, or its count would not replay it.
        if self.improved_in_step && self.has_readings {
            self.close_step(true);
        }
        self.status.stop = Some(stop);
    }

    fn sample(&self) -> Sample {
        Sample {
            step: self.status.steps,
            evaluations: self.status.evaluations,
            best: self.best_height().map(Length::to_f64),
            readings: self.solver.readings(&self.problem),
        }
    }

    /// The job.
    pub fn problem(&self) -> &Arc<Problem> {
        &self.problem
    }

    /// The algorithm's catalog entry.
    pub fn algorithm(&self) -> &'static Algorithm {
        self.algorithm
    }

    /// The configuration with every default and fitted value spelled out.
    pub fn config(&self) -> &Config {
        &self.config
    }

    /// How far the run has come.
    pub fn status(&self) -> Status {
        self.status
    }

    /// The share of the nearest limit that is used up, from 0 to 1. `None` without limits.
    pub fn progress(&self) -> Option<f64> {
        let (limits, status) = (self.config.limits, self.status);
        let shares = [
            limits.steps.map(|limit| status.steps as f64 / limit as f64),
            limits.seconds.map(|limit| status.seconds / limit),
            limits.evaluations.map(|limit| status.evaluations as f64 / limit as f64),
        ];
        shares.into_iter().flatten().map(|share| share.min(1.0)).reduce(f64::max)
    }

    /// The best height so far, for progress displays. It is not verified.
    pub fn best_height(&self) -> Option<Length> {
        self.context.best.as_ref().map(|best| self.problem.real_height(best.height))
    }

    /// The best layout so far, checked against the job as it was stated.
    pub fn outcome(&self) -> Result<Outcome, NoLayout> {
        let best = self.context.best.as_ref().ok_or(NoLayout::NotYet)?;
        let layout = Layout::new(self.problem.real_height(best.height), self.problem.unpack(best).placements);
        verify(self.problem.instance(), &layout)?;
        Ok(Outcome {
            layout,
            shelf_height: self.context.best_marks.shelf_height.map(|height| self.problem.real_height(height)),
            bound: self.bound(),
            config: self.config.clone(),
            status: self.status,
        })
    }

    /// The pieces as the algorithm has them now. For watching only: it may be partial, and is not verified.
    pub fn current(&mut self) -> Layout {
        self.problem.unpack(&Self::in_hand(&mut *self.solver, &self.context))
    }

    fn in_hand(solver: &mut dyn Solver, context: &Context) -> Packing {
        match &context.best {
            Some(best) if solver.shows_best() => best.clone(),
            _ => solver.in_hand(),
        }
    }

    /// What the algorithm shows on top of [`Self::current`].
    pub fn overlay(&self) -> Overlay {
        Overlay::new(self.solver.marks(), &self.problem)
    }

    /// What the algorithm shows on top of the layout of [`Self::outcome`], as of when it was found.
    pub fn best_overlay(&self) -> Overlay {
        Overlay::new(self.context.best_marks.clone(), &self.problem)
    }

    /// What the last step did, in a sentence. Empty before the first.
    pub fn narration(&self) -> String {
        if self.has_readings { self.solver.narrate(&self.problem) } else { String::new() }
    }

    /// The curves so far: evenly spaced steps, about 500 at most, and the latest.
    pub fn curves(&self) -> Vec<Sample> {
        let latest = self.has_readings.then(|| self.sample());
        self.history.before(self.status.steps).cloned().chain(latest).collect()
    }
}
