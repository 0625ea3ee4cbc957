//! What goes into a link and into a file, and what a link opens as.

use std::sync::Arc;

use protocol::{Claim, LinkedLayout, SharedRun, WriteLink};
use strippack::formats::Export;
use strippack::run::{Config, Limits, Outcome, Stop};

use crate::run::Start;
use crate::{Opening, Solution, Verdict, Workspace};

/// What the recipient of a link will see, which the sender is told.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Promise {
    /// The same run, to the same layout.
    Replay,
    /// The layout on screen.
    Layout,
    /// A new run of `auto`, which differs from one machine and release to the next. There is no layout yet.
    NewRun,
    /// A new run, since the layout on screen has no room in a link.
    NoRoomForLayout,
}

impl Promise {
    /// What is left of it if the link could not take the layout.
    pub fn without_layout(self) -> Self {
        if self == Self::Layout { Self::NoRoomForLayout } else { self }
    }
}

impl Workspace {
    /// The link for what is on screen.
    pub fn link(&self) -> (WriteLink, Promise) {
        let run = self.run();
        let has_found_layout = self.shows_result() || run.course.status.improvements > 0;
        let shown = self.best().filter(|_| has_found_layout);
        // Only a published algorithm is promised to replay, and only this run is known to be of this very job.
        let replays = !run.is_automatic() && !self.shows_result();
        let promise = match shown {
            _ if replays => Promise::Replay,
            Some(_) => Promise::Layout,
            None => Promise::NewRun,
        };
        let layout = shown.map(|shown| LinkedLayout {
            layout: shown.result.layout.clone(),
            claim: claim_of(shown),
            is_replayed: replays,
        });
        let config = if replays { self.replaying_config() } else { self.document().settings.clone() };
        (WriteLink { job: Arc::clone(&self.document().job), config, rivals: Vec::new(), layout }, promise)
    }

    /// What the run was started with, unless only a count of layouts ends it where it ended here.
    fn replaying_config(&self) -> Config {
        let (run, course) = (self.run(), &self.run().course);
        let mut config = run.config.clone();
        if let Some(fitted) = run.fitted.as_ref().filter(|_| course.status.stop == Some(Stop::Time)) {
            config = fitted.clone();
            config.limits = Limits::default();
            config.limits.evaluations = Some(course.status.evaluations);
        }
        if !course.changes.is_empty() {
            config.changes.clone_from(&course.changes);
        }
        config
    }

    /// The layout for a file: the document's result for a project, and else the best on screen.
    pub fn outcome_for(&self, kind: Export) -> Option<Arc<Outcome>> {
        if kind == Export::Project {
            return self.document().result.as_deref().map(with_claim);
        }
        let (mut outcome, course) = (Arc::clone(&self.best()?.result), &self.run().course);
        if course.status.improvements > 0 {
            // The run has gone on since it found the layout.
            let outcome = Arc::make_mut(&mut outcome);
            outcome.status = course.status;
            outcome.config.changes.clone_from(&course.changes);
        }
        Some(outcome)
    }
}

/// Elsewhere, a proof made here is only a claim.
fn claim_of(solution: &Solution) -> Option<Claim> {
    match solution.verdict() {
        Verdict::Optimal => Some(Claim::Optimal),
        Verdict::OptimalOnGrid => Some(Claim::OptimalOnGrid),
        Verdict::Claimed(claim) => Some(claim),
        Verdict::AboveBound(_) => None,
    }
}

/// A project file makes its claim by the reason why its run stopped.
fn with_claim(solution: &Solution) -> Arc<Outcome> {
    let stop = match claim_of(solution) {
        Some(Claim::Optimal) => Some(Stop::Bound),
        Some(Claim::OptimalOnGrid) => Some(Stop::GridOptimal),
        None => solution.result.status.stop,
    };
    let mut outcome = Arc::clone(&solution.result);
    if outcome.status.stop != stop {
        Arc::make_mut(&mut outcome).status.stop = stop;
    }
    outcome
}

impl Opening {
    /// A link plays its run, unless it brings a layout that no run would give again.
    pub fn linked(shared: SharedRun) -> Self {
        let mut opening = Self::new(shared.contents);
        if !shared.rivals.is_empty() {
            // The settings are those of a race's first slot.
            opening.contents.config = None;
        } else if shared.plays {
            opening.start = Start::Play;
        }
        opening
    }
}
