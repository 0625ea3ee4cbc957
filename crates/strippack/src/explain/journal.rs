//! Collects a solver's remarks step by step, and takes them from the grid to the job's unit.

use std::sync::Arc;

use super::{Area, Event, Remark};
use crate::model::{Length, Placement, Problem, Spot};

pub(crate) struct Journal {
    pub problem: Arc<Problem>,
    /// Of the step that is under way.
    pub pending: Vec<Remark>,
    /// False while that step began before the journal did.
    is_whole: bool,
    last_step: Vec<Remark>,
}

impl Journal {
    pub fn new(problem: Arc<Problem>, between_steps: bool) -> Self {
        Self { problem, pending: Vec::new(), is_whole: between_steps, last_step: Vec::new() }
    }

    pub fn tell(&mut self, line: &str, reason: impl Into<String>, event: Event) {
        self.pending.push(Remark { line: line.to_owned(), reason: reason.into(), event });
    }

    pub fn close_step(&mut self) {
        self.last_step = std::mem::take(&mut self.pending);
        if !std::mem::replace(&mut self.is_whole, true) {
            self.last_step.clear();
        }
    }

    pub fn last_step(&self) -> &[Remark] {
        &self.last_step
    }

    /// The side of a piece that takes up this much of the grid.
    pub fn size(&self, extent: i64) -> Length {
        (self.problem.real_height(extent) - self.problem.instance().rules.margin * 2).max(Length::ZERO)
    }

    pub fn position(&self, at: i64) -> Length {
        let rules = &self.problem.instance().rules;
        self.problem.real_height(at) + rules.kerf - rules.margin
    }

    pub fn area(&self, (x, y): (i64, i64), (width, height): (i64, i64)) -> Area {
        Area { x: self.position(x), y: self.position(y), width: self.size(width), height: self.size(height) }
    }

    pub fn placement(&self, spot: Spot) -> Placement {
        self.problem.layout(&[spot]).placements[0]
    }

    /// A piece that has no position yet.
    pub fn loose(&self, piece: u32, turned: bool) -> Placement {
        self.placement(Spot { piece, x: 0, y: 0, turned })
    }
}
