//! One run, advanced in slices at the pace that the page asks for.

use std::sync::Arc;

use protocol::{Assistance, Command, Course, Marked, Packed, Reply, Report, Snapshot};
use strippack::catalog::cooling_preview;
use strippack::model::{Fault, Length, Problem, Refusal};
use strippack::run::{Clock, Config, NoLayout, Outcome, Run, Stop};
use strippack_view::pace::Pace;

const SLICE_SECONDS: f64 = 0.015;
/// Solving gets this many times as long as a snapshot took to make, which matters on large jobs.
const WORK_PER_SNAPSHOT: f64 = 8.0;
/// A hidden tab draws nothing. It is still told this often, so that it can save the best layout.
const LONGEST_SILENCE: f64 = 2.0;
/// A search's layouts differ wholly from step to step. Shown any faster, they would only flicker.
const SECONDS_PER_SEARCH_LAYOUT: f64 = 0.8;
/// Pieces that are being pushed apart move little, so the eye can follow more.
const SECONDS_PER_NUDGE: f64 = 0.25;
const PREVIEW_POINTS: u64 = 120;
const MOST_IMPROVEMENTS: usize = 40;

enum Motion {
    Still,
    /// Until this many steps are complete.
    Stepping(u64),
    Playing(Pace),
}

/// Its owner passes on commands, calls [`Self::wake`] when asked to, and sends [`Self::take_replies`] to the page.
pub struct Session {
    clock: fn() -> f64,
    replies: Vec<Reply>,
    number: u32,
    problem: Option<Result<Arc<Problem>, Refusal>>,
    /// Set up at the next wake, so that a burst of edits costs only the last of them.
    wanted: Option<Config>,
    run: Option<Run>,
    motion: Motion,

    watching: bool,
    explaining: bool,
    step_told: u64,
    page_is_drawing: bool,
    /// As of the last best layout that was sent: the count of improvements, the bound, and whether it was
    /// optimal on its grid.
    best_sent: Option<(u64, Length, bool)>,
    assisted: u64,
    next_snapshot_at: f64,
    next_layout_at: f64,
}

fn best_of(run: &Run) -> Result<Marked<Outcome>, NoLayout> {
    Ok(Marked::with_cuts(run.problem().instance(), run.outcome()?, run.best_overlay()))
}

pub fn first_layout(
    problem: Arc<Problem>,
    config: &Config,
    clock: Clock<'_>,
) -> Result<Marked<Outcome>, Refusal> {
    let mut rehearsal = Run::new(problem, config)?;
    rehearsal.reach_first_layout(clock);
    Ok(best_of(&rehearsal).map_err(|fault| Fault::new(fault.to_string()))?)
}

impl Session {
    pub fn new(clock: fn() -> f64) -> Self {
        Self {
            clock,
            replies: Vec::new(),
            number: 0,
            problem: None,
            wanted: None,
            run: None,
            motion: Motion::Still,
            watching: false,
            explaining: false,
            step_told: 0,
            page_is_drawing: false,
            best_sent: None,
            assisted: 0,
            next_snapshot_at: 0.0,
            next_layout_at: 0.0,
        }
    }

    pub fn take_replies(&mut self) -> Vec<Reply> {
        std::mem::take(&mut self.replies)
    }

    /// Returns whether it wants to be woken at once.
    pub fn obey(&mut self, command: Command) -> bool {
        match command {
            Command::Load { run, instance, config } => {
                if let Some(instance) = instance {
                    self.problem = Some(Problem::new(Arc::unwrap_or_clone(instance)).map(Arc::new));
                }
                (self.number, self.wanted, self.run, self.motion) = (run, Some(config), None, Motion::Still);
            }
            Command::Play(speed) => self.motion = Motion::Playing(Pace::new(speed, (self.clock)())),
            Command::Step(count) => {
                let done = self.run.as_ref().map_or(0, |run| run.status().steps);
                let from = if let Motion::Stepping(target) = self.motion { target } else { done };
                self.motion = Motion::Stepping(from + count);
            }
            Command::Pause => {
                self.motion = Motion::Still;
                self.send_snapshot();
            }
            Command::Watch(watching) => {
                self.watching = watching;
                self.send_snapshot();
            }
            Command::Explain(explaining) => {
                (self.explaining, self.step_told) = (explaining, 0);
                self.tell_run_to_explain();
            }
            Command::Recall(step) => {
                if let Some(moment) = self.run.as_ref().and_then(|run| run.moment(step)) {
                    self.send(Report::Moment(Box::new(moment)));
                }
            }
            Command::Change(key, value) => {
                if self.run.as_mut().is_some_and(|run| run.change(&key, value).is_ok()) {
                    self.send_snapshot();
                }
            }
            Command::Take(assistance) => {
                self.take(*assistance);
                return false;
            }
            Command::Drawn => {
                self.page_is_drawing = false;
                return false;
            }
        }
        true
    }

    /// A run that is paused or over stays as it is. The member offers its layout again after its next shift.
    fn take(&mut self, Assistance { found, bound, evaluations, .. }: Assistance) {
        let (Some(run), Motion::Playing(_)) = (&mut self.run, &self.motion) else { return };
        self.assisted += evaluations;
        match found.map(|(layout, method)| run.take_layout(&layout, &method)) {
            Some(Err(fault)) => self.replies.push(Reply::Crashed(fault.to_string())),
            _ => run.take_bound(bound),
        }
    }

    /// Works for one slice. Returns in how many seconds it wants to be woken again, if at all.
    pub fn wake(&mut self) -> Option<f64> {
        let now = self.clock;
        if let Some(config) = self.wanted.take() {
            let report = self.prepare(&config).unwrap_or_else(Report::Refused);
            self.send(report);
            self.tell_run_to_explain();
        }
        let run = self.run.as_mut()?;
        let before = run.status().steps;
        let steps = match &mut self.motion {
            Motion::Still => return None,
            Motion::Stepping(target) => target.saturating_sub(before),
            Motion::Playing(pace) => pace.steps_due(now()),
        };
        run.advance(steps, SLICE_SECONDS, &now);

        let status = run.status();
        let wait = match &mut self.motion {
            Motion::Stepping(target) if status.steps < *target => Some(0.0),
            Motion::Playing(pace) => {
                pace.record(status.steps - before);
                Some(pace.seconds_to_wait(now()))
            }
            _ => None,
        };
        let Some(wait) = wait.filter(|_| status.stop.is_none()) else {
            self.motion = Motion::Still;
            self.send_snapshot();
            return None;
        };
        if now() >= self.next_snapshot_at + if self.page_is_drawing { LONGEST_SILENCE } else { 0.0 } {
            self.send_snapshot();
        }
        Some(wait)
    }

    fn prepare(&mut self, config: &Config) -> Result<Report, Refusal> {
        let problem = self.problem.clone().unwrap_or_else(|| Err(Fault::new("there is no job").into()))?;
        let first = first_layout(Arc::clone(&problem), config, &self.clock)?;
        let run = self.run.insert(Run::new(problem, config)?);
        if run.algorithm().is_search() {
            run.keep_moments();
        }
        (self.best_sent, self.assisted, self.step_told, self.page_is_drawing) = (None, 0, 0, false);
        let cooling = cooling_preview(&first.result.config, PREVIEW_POINTS);
        Ok(Report::Prepared(Box::new(first), cooling))
    }

    fn tell_run_to_explain(&mut self) {
        if let Some(Err(refusal)) = self.run.as_mut().map(|run| run.explain(self.explaining)) {
            self.send(Report::Unexplained(refusal));
        }
    }

    fn send_snapshot(&mut self) {
        let Some(run) = &mut self.run else { return };
        let now = self.clock;
        let (started, status) = (now(), run.status());
        let standing =
            Some((status.improvements, run.bound().height, status.stop == Some(Stop::GridOptimal)));
        let best = match (standing != self.best_sent).then(|| best_of(run)) {
            None | Some(Err(NoLayout::NotYet)) => None,
            Some(Ok(outcome)) => Some(outcome),
            Some(Err(fault)) => return self.replies.push(Reply::Crashed(fault.to_string())),
        };
        let moving = !matches!(self.motion, Motion::Still);
        let improvements = if run.algorithm().works_in_teams() { run.improvements() } else { &[] };
        let course = Course {
            status,
            moving,
            progress: run.progress(),
            narration: run.narration(),
            curves: run.curves(),
            changes: run.config().changes.clone(),
            improvements: improvements.iter().rev().take(MOST_IMPROVEMENTS).cloned().collect(),
            assisted: self.assisted,
        };
        let is_due = !moving || !run.algorithm().is_search() || started >= self.next_layout_at;
        let current = (self.watching && is_due).then(|| Marked {
            result: Arc::new(run.current()),
            overlay: run.overlay(),
            cuts: Vec::new(),
        });
        let remarks =
            if is_due && self.step_told != status.steps { run.remarks().to_vec() } else { Vec::new() };
        if !remarks.is_empty() {
            self.step_told = status.steps;
        }
        if current.is_some() || !remarks.is_empty() {
            let nudges = run.algorithm().works_in_teams();
            self.next_layout_at =
                started + if nudges { SECONDS_PER_NUDGE } else { SECONDS_PER_SEARCH_LAYOUT };
        }
        self.send(Report::Snapshot(Box::new(Snapshot { course, best, current, remarks })));
        (self.best_sent, self.page_is_drawing) = (standing, true);
        self.next_snapshot_at = now() + WORK_PER_SNAPSHOT * (now() - started);
    }

    fn send(&mut self, report: Report) {
        self.replies.push(Reply::Solver(self.number, Packed(report)));
    }
}
