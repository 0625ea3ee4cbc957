//! What Run, Step, Back and Reset do in the view that is on screen: steer the run, or walk through what it told.

use leptos::prelude::*;
use strippack::explain::Insight;
use strippack_document::run::{Control, Phase};
use strippack_learn::View;

use super::{App, Event};
use crate::widgets::fields::points_at_fault;

impl App {
    pub fn control(self, control: Control) {
        self.apply(Event::Control(control));
    }

    pub fn is_playing(self) -> bool {
        if self.is_walking() {
            self.run.walk.playing.get()
        } else {
            self.run.playing.get() || self.run.is_in_long_step()
        }
    }

    /// An index into [`SPEEDS`](strippack_view::pace::SPEEDS).
    pub fn speed(self) -> usize {
        if self.is_walking() { self.run.walk.speed.get() } else { self.run.speed.get() }
    }

    pub fn set_speed(self, notch: usize) {
        if self.is_walking() { self.run.walk.speed.set(notch) } else { self.control(Control::Speed(notch)) }
    }

    pub fn play_or_pause(self) {
        let (run, walk) = (self.run, self.run.walk);
        match (self.is_walking(), self.is_playing()) {
            (_, false) if points_at_fault() => {}
            (false, false) => self.control(Control::Play),
            (false, true) => self.control(Control::Pause),
            (true, playing) => {
                if !playing && walk.is_at_end() && !run.is_search() {
                    walk.at.set(0);
                }
                walk.playing.set(!playing);
            }
        }
    }

    pub fn can_step(self) -> bool {
        let is_over =
            matches!(*self.run.phase.read(), Phase::Finished | Phase::Refused(_) | Phase::Failed(_));
        !is_over || self.is_walking() || self.has_decisions_ahead()
    }

    pub fn step(self) {
        self.run.walk.playing.set(false);
        if self.is_walking() || self.has_decisions_ahead() {
            self.walk_on(1);
        } else if self.view.get() == View::Inside {
            // This view shows the present, whichever step the picture was left at.
            self.control(Control::LookAt(None));
            self.control(Control::Step);
        } else {
            self.control(Control::Step);
        }
    }

    /// Inside a search, a step is a whole generation or level. But it first retraces what Back has gone over, and
    /// on the dotted board it is one decision until the last.
    fn has_decisions_ahead(self) -> bool {
        let walk = self.run.walk;
        let is_retracing = walk.at.get() < walk.turned_back_at.get();
        let goes_by_decisions = is_retracing || self.shows_dots() || self.run.has_ended();
        self.view.get() == View::Inside && goes_by_decisions && !self.is_playing() && !walk.is_at_end()
    }

    pub fn shows_dots(self) -> bool {
        self.view.get() == View::Inside && self.run.algorithm.get().insight == Some(Insight::Dots)
    }

    /// The smallest move forwards, for a clicker.
    pub fn forward(self) {
        let walk = self.run.walk;
        if self.view.get() == View::Inside && !walk.is_at_end() && !self.is_playing() {
            walk.at.update(|at| *at += 1);
        } else {
            self.step();
        }
    }

    pub fn can_go_back(self) -> bool {
        let (run, walk) = (self.run, self.run.walk);
        match self.view.get() {
            View::Inside => {
                walk.at.get() > 0 || (self.is_walking() && walk.get().is_some_and(|told| told.step > 1))
            }
            _ => run.recalled().unwrap_or(run.course.read().status.steps) > 0,
        }
    }

    pub fn back(self) {
        let walk = self.run.walk;
        walk.playing.set(false);
        if self.view.get() != View::Inside {
            return self.control(Control::Back);
        }
        if !self.can_go_back() {
            return;
        }
        self.control(Control::Pause);
        match walk.at.get() {
            0 => self.trace(walk.get().map_or(1, |told| told.step - 1), true),
            at => {
                walk.turned_back_at.update(|furthest| *furthest = at.max(*furthest));
                walk.at.set(at - 1);
            }
        }
    }

    pub fn reset(self) {
        self.run.walk.playing.set(false);
        if self.is_walking() { self.trace(1, false) } else { self.control(Control::Reset) }
    }
}
