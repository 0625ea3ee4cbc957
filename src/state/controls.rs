//! What Run, Step, Back and Reset do in the view that is on screen.

use leptos::prelude::*;
use strippack::explain::Insight;
use strippack_learn::View;

use super::App;

/// Going back through a whole search takes about this many presses.
const PRESSES_PER_RUN: u64 = 50;

impl App {
    pub fn is_playing(self) -> bool {
        if self.is_walking() {
            self.run.walk.playing.get()
        } else {
            self.run.playing.get() || self.run.is_in_long_step()
        }
    }

    pub fn speed(self) -> RwSignal<usize> {
        if self.is_walking() { self.run.walk.speed } else { self.run.speed }
    }

    pub fn play_or_pause(self) {
        let (run, walk) = (self.run, self.run.walk);
        match (self.is_walking(), self.is_playing()) {
            (false, false) => run.play(),
            (false, true) => run.pause(),
            (true, playing) => {
                if !playing && walk.is_at_end() && !run.is_search() {
                    walk.at.set(0);
                }
                walk.playing.set(!playing);
            }
        }
    }

    pub fn step(self) {
        self.run.walk.playing.set(false);
        if self.is_walking() || self.has_dots_ahead() { self.walk_on(1) } else { self.run.step() }
    }

    /// On the dotted board a step is one decision, and only after the last comes a new generation.
    fn has_dots_ahead(self) -> bool {
        self.shows_dots() && !self.is_playing() && !self.run.walk.is_at_end()
    }

    pub fn shows_dots(self) -> bool {
        self.view.get() == View::Inside && self.run.algorithm.get().insight == Some(Insight::Dots)
    }

    /// The smallest move that undoes [`Self::back`]; else a step.
    pub fn forward(self) {
        let (run, walk) = (self.run, self.run.walk);
        if self.view.get() == View::Inside && !walk.is_at_end() && !self.is_playing() {
            walk.at.update(|at| *at += 1);
        } else if let Some(step) = run.recalled.get() {
            run.recall(Some(step + self.stride()));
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
            _ => run.recalled.get().unwrap_or(run.course.read().status.steps) > 0,
        }
    }

    pub fn back(self) {
        let (run, walk, steps) = (self.run, self.run.walk, self.run.course.read().status.steps);
        if !self.can_go_back() {
            return;
        }
        walk.playing.set(false);
        run.pause();
        match self.view.get() {
            View::Inside if walk.at.get() > 0 => walk.at.update(|at| *at -= 1),
            View::Inside => self.trace(walk.get().map_or(1, |told| told.step - 1), true),
            _ if run.is_search() => {
                run.recall(Some(run.recalled.get().unwrap_or(steps).saturating_sub(self.stride())))
            }
            _ => run.rebuild(steps - 1),
        }
    }

    pub fn reset(self) {
        self.run.walk.playing.set(false);
        if self.is_walking() { self.trace(1, false) } else { self.run.reset() }
    }

    fn stride(self) -> u64 {
        (self.run.course.read().status.steps / PRESSES_PER_RUN).max(1)
    }
}
