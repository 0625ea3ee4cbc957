//! Looking into a run: its decisions and its past, and changing a parameter while it goes on.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::thinned::Thinned;
use super::{Change, Overlay, Run};
use crate::explain::{self, Journal, Remark};
use crate::model::{Contents, Fault, Layout, Packing, Placement, Refusal, Spot};
use crate::solver::Marks;

const MOST_MOMENTS: usize = 512;
const FEWEST_MOMENTS: usize = 4;
const MOST_ALBUM_BYTES: usize = 24_000_000;

pub(super) type Album = Thinned<[(Packing, Marks); 2]>;

/// A run as it stood after one of its steps. For watching only: nothing here is verified.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Moment {
    /// Steps completed.
    pub step: u64,
    /// As [`Run::current`] and [`Run::overlay`] gave them.
    pub current: (Layout, Overlay),
    /// The best up to then.
    pub best: (Layout, Overlay),
}

impl Run {
    /// Has the algorithm tell of its decisions from the next whole step on, or stop telling.
    pub fn explain(&mut self, wanted: bool) -> Result<(), Refusal> {
        if !wanted {
            self.context.journal = None;
            return Ok(());
        }
        let (name, pieces) = (self.algorithm.name, self.problem.instance().piece_count());
        if self.algorithm.insight.is_none() {
            return Err(Fault::new(format!("{name} does not tell of its decisions")).into());
        }
        if pieces > explain::MAX_PIECES {
            let cause = format!(
                "decisions are shown for up to {} pieces, and this job has {pieces}",
                explain::MAX_PIECES
            );
            return Err(Fault::new(cause).into());
        }
        self.solver.check_explainable()?;
        let between_steps = self.between_steps || self.status.steps + self.status.evaluations == 0;
        self.context.journal.get_or_insert_with(|| Journal::new(Arc::clone(&self.problem), between_steps));
        Ok(())
    }

    /// What the algorithm told during its last complete step.
    pub fn remarks(&self) -> &[Remark] {
        self.context.journal.as_ref().map_or(&[], Journal::last_step)
    }

    /// Keeps the layouts of evenly spaced steps from now on, in a fixed amount of memory.
    pub fn keep_moments(&mut self) {
        let each = match self.problem.contents {
            Contents::Rectangles(_) => size_of::<Spot>(),
            Contents::Outlines(_) => size_of::<Placement>(),
        };
        let bytes = 2 * each * self.problem.instance().piece_count() as usize;
        let capacity = (MOST_ALBUM_BYTES / bytes).clamp(FEWEST_MOMENTS, MOST_MOMENTS);
        self.album.get_or_insert_with(|| Thinned::new(capacity));
    }

    /// The kept moment that is nearest to this step.
    pub fn moment(&self, step: u64) -> Option<Moment> {
        let (step, layouts) = self.album.as_ref()?.nearest(step)?;
        let [current, best] = layouts
            .clone()
            .map(|(packing, marks)| (self.problem.unpack(&packing), Overlay::new(marks, &self.problem)));
        Some(Moment { step: *step, current, best })
    }

    pub(super) fn record_moment(&mut self) {
        if let Some(album) = self.album.as_mut().filter(|album| album.wants(self.status.steps)) {
            let best = self.context.best.clone().unwrap_or_default();
            let layouts = [
                (Self::in_hand(&mut *self.solver, &self.context), self.solver.marks()),
                (best, self.context.best_marks.clone()),
            ];
            album.push(self.status.steps, layouts);
        }
    }

    /// Changes a [live](crate::catalog::Parameter::is_live) parameter from the next step on.
    /// The change joins [`Self::config`], which so still replays the run.
    pub fn change(&mut self, key: &str, value: f64) -> Result<(), Refusal> {
        let step = self.status.steps + u64::from(self.has_readings && !self.between_steps);
        let change = Change { step, key: key.to_owned(), value };
        change.check(self.algorithm)?;
        let changes = &mut self.config.changes;
        changes.retain(|other| other.step < step || (other.step == step && other.key != key));
        changes.push(change);
        Ok(())
    }

    pub(super) fn apply_changes(&mut self) {
        for change in self.config.changes.iter().filter(|change| change.step == self.status.steps) {
            self.solver.change(&change.key, change.value);
        }
    }
}
