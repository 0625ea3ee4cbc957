//! What each control does in each phase. Only Run and Reset ever start anew.

use protocol::Command;
use strippack_view::pace::SPEEDS;

use super::{Phase, Run, Start};
use crate::Effect;

/// Going back through a whole search takes about this many presses.
const PRESSES_PER_RUN: u64 = 50;

#[derive(Clone, Debug, PartialEq)]
pub enum Control {
    Play,
    Pause,
    /// The opposite of [`Self::Back`]. In the present, one more step.
    Step,
    Back,
    Reset,
    /// Resets, and shows the document's result.
    ShowResult,
    /// Starts again, and makes this many steps.
    Rebuild(u64),
    /// A step that the algorithm tells of, unless one is on its way or has been paused.
    StepAloud,
    /// Looks back at a step. `None`, or one that is not yet past, comes back to the present.
    LookAt(Option<u64>),
    /// An index into [`SPEEDS`].
    Speed(usize),
    FollowSearch(bool),
    Explain(bool),
    /// A new value for the live parameter with this key.
    Change(String, f64),
}

impl Run {
    pub(crate) fn control(&mut self, control: Control, out: &mut Vec<Effect>) {
        match control {
            Control::Play => self.play(out),
            Control::Pause => self.pause(out),
            Control::Step => match self.phase {
                Phase::LookingBack(step) => {
                    self.look_at(Some((step / self.stride() + 1) * self.stride()), out)
                }
                _ => self.step(out),
            },
            Control::Back => self.back(out),
            Control::Reset => self.restart(Start::First, out),
            Control::ShowResult => self.restart(Start::Result, out),
            Control::Rebuild(steps) => self.restart(Start::Steps(steps), out),
            Control::StepAloud => {
                self.look_at(None, out);
                if matches!(self.phase, Phase::Idle | Phase::Paused { mid_step: false }) {
                    self.control(Control::Explain(true), out);
                    self.step(out);
                }
            }
            Control::LookAt(step) => self.look_at(step, out),
            Control::Speed(notch) => {
                self.speed = notch.min(SPEEDS.len() - 1);
                if self.is_playing() {
                    out.push(self.play_command());
                }
            }
            Control::FollowSearch(wanted) => {
                self.follows_search = wanted;
                out.push(Effect::Solver(Command::Watch(self.wants_current())));
            }
            Control::Explain(wanted) => {
                self.is_explaining = wanted;
                out.push(Effect::Solver(Command::Explain(wanted)));
            }
            Control::Change(key, value) => out.push(Effect::Solver(Command::Change(key, value))),
        }
    }

    /// The step that is on the stage.
    pub fn shown_step(&self) -> u64 {
        match self.phase {
            Phase::LookingBack(step) => step,
            _ => self.course.status.steps,
        }
    }

    fn play(&mut self, out: &mut Vec<Effect>) {
        self.phase = match self.phase {
            Phase::Refused(_) | Phase::Failed(_) => return self.restart(Start::Play, out),
            _ if self.has_ended() => return self.restart(Start::Play, out),
            Phase::Preparing(_) => Phase::Preparing(Start::Play),
            _ => Phase::Playing,
        };
        self.moment = None;
        out.push(self.play_command());
    }

    fn pause(&mut self, out: &mut Vec<Effect>) {
        self.phase = match self.phase {
            Phase::Preparing(Start::Play | Start::Steps(_)) => Phase::Preparing(Start::First),
            Phase::Playing => Phase::Paused { mid_step: false },
            Phase::Stepping(_) => Phase::Paused { mid_step: true },
            _ => return,
        };
        out.push(Effect::Solver(Command::Pause));
    }

    fn step(&mut self, out: &mut Vec<Effect>) {
        self.phase = match self.phase {
            Phase::Finished | Phase::Refused(_) | Phase::Failed(_) | Phase::LookingBack(_) => return,
            Phase::Preparing(Start::Steps(count)) => Phase::Preparing(Start::Steps(count + 1)),
            Phase::Preparing(_) => Phase::Preparing(Start::Steps(1)),
            Phase::Stepping(target) => Phase::Stepping(target + 1),
            Phase::Idle | Phase::Playing | Phase::Paused { .. } => {
                Phase::Stepping(self.course.status.steps + 1)
            }
        };
        out.push(Effect::Solver(Command::Step(1)));
    }

    fn back(&mut self, out: &mut Vec<Effect>) {
        let from = match self.phase {
            // A second press may come before the first has been carried out.
            Phase::Preparing(Start::Steps(target)) | Phase::Stepping(target)
                if !self.algorithm().is_search() =>
            {
                target
            }
            _ => self.shown_step(),
        };
        let Some(before) = from.checked_sub(1) else { return };
        if self.algorithm().is_search() {
            // Both ways stop at multiples of the stride, so that Step retraces Back exactly.
            self.look_at(Some(before / self.stride() * self.stride()), out);
        } else {
            // It keeps no earlier steps, and gives the same ones again at once.
            self.restart(Start::Steps(before), out);
        }
    }

    fn look_at(&mut self, step: Option<u64>, out: &mut Vec<Effect>) {
        if matches!(self.phase, Phase::Preparing(_) | Phase::Refused(_) | Phase::Failed(_)) {
            return;
        }
        match step.filter(|&step| step < self.course.status.steps) {
            Some(step) => {
                self.pause(out);
                self.phase = Phase::LookingBack(step);
                out.push(Effect::Solver(Command::Recall(step)));
            }
            None if matches!(self.phase, Phase::LookingBack(_)) => {
                self.phase = self.at_rest();
                self.moment = None;
            }
            None => {}
        }
    }

    fn stride(&self) -> u64 {
        (self.course.status.steps / PRESSES_PER_RUN).max(1)
    }
}
