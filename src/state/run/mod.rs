//! The run on screen, as signals.

mod line;

use std::sync::Arc;

use leptos::prelude::*;
use line::Line;
use protocol::Course;
use strippack::catalog::Algorithm;
use strippack::model::{Length, Refusal};
use strippack::run::Config;
use strippack_document::run::{Phase, Trouble};
use strippack_document::{Solution, Staged, Workspace};

use super::mirror::Mirror;
use super::team::Team;
use super::walk::Walk;

/// Each signal is the field of that name in [`strippack_document::run::Run`], unless it says otherwise.
#[derive(Clone, Copy)]
pub struct Runner {
    has_outlines: ReadSignal<bool>,
    line: StoredValue<Line, LocalStorage>,
    pub phase: ReadSignal<Phase>,
    /// Whether the phase is one of playing, or leads to it.
    pub playing: ReadSignal<bool>,
    pub preparing: ReadSignal<bool>,
    pub algorithm: Signal<&'static Algorithm>,
    pub config: ReadSignal<Config>,
    pub is_replay: ReadSignal<bool>,
    pub fitted: ReadSignal<Option<Config>>,
    /// The best layout on screen: the run's, or the document's result in its place.
    pub best: ReadSignal<Option<Arc<Solution>>>,
    pub shows_result: ReadSignal<bool>,
    /// The document's result.
    pub result: ReadSignal<Option<Arc<Solution>>>,
    /// The layout in the picture.
    pub staged: ReadSignal<Staged>,
    pub course: ReadSignal<Arc<Course>>,
    pub last_curve: ReadSignal<Arc<Vec<(f64, f64)>>>,
    pub cooling: ReadSignal<Arc<Vec<(u64, f64)>>>,
    pub prepared: ReadSignal<u32>,
    pub speed: ReadSignal<usize>,
    pub follows_search: ReadSignal<bool>,
    pub has_current: ReadSignal<bool>,
    pub walk: Walk,
    pub team: Team,
}

impl Runner {
    pub(super) fn new(mirror: Mirror, has_outlines: ReadSignal<bool>) -> Self {
        let name = mirror.value(|open| open.run().algorithm().name);
        Self {
            has_outlines,
            line: StoredValue::new_local(Line::default()),
            phase: mirror.value(|open| open.run().phase.clone()),
            playing: mirror.value(|open| open.run().is_playing()),
            preparing: mirror.value(|open| matches!(open.run().phase, Phase::Preparing(_))),
            algorithm: Signal::derive(move || {
                name.track();
                mirror.look(|open| open.run().algorithm())
            }),
            config: mirror.value(|open| open.run().config.clone()),
            is_replay: mirror.value(|open| open.run().is_replay),
            fitted: mirror.value(|open| open.run().fitted.clone()),
            best: mirror.optional(|open| open.best().cloned()),
            shows_result: mirror.value(Workspace::shows_result),
            result: mirror.optional(|open| open.document().result.clone()),
            staged: mirror.value(Workspace::staged),
            course: mirror.shared(|open| Arc::clone(&open.run().course)),
            last_curve: mirror.shared(|open| Arc::clone(&open.run().last_curve)),
            cooling: mirror.shared(|open| Arc::clone(&open.run().cooling)),
            prepared: mirror.value(|open| open.run().prepared),
            speed: mirror.value(|open| open.run().speed),
            follows_search: mirror.value(|open| open.run().follows_search),
            has_current: mirror.value(|open| open.run().has_current()),
            walk: Walk::default(),
            team: Team::new(),
        }
    }

    /// A search improves on whole layouts. Any other algorithm builds one, and is watched doing so.
    pub fn is_search(self) -> bool {
        self.algorithm.get().is_search()
    }

    /// It is there for its result: it runs flat out, on several cores.
    pub fn is_automatic(self) -> bool {
        self.algorithm.get().works_in_teams()
    }

    /// It squeezes outlines into too short a strip, and pushes them apart.
    pub fn works_with_overlaps(self) -> bool {
        self.is_automatic() && self.has_outlines.get()
    }

    pub fn has_ended(self) -> bool {
        self.course.read().status.stop.is_some()
    }

    /// The worker has not said a word yet.
    pub fn is_loading(self) -> bool {
        self.preparing.get() && self.prepared.get() == 0
    }

    /// A step outlasts a slice, as one does that has no-fit sets to prepare.
    pub fn is_in_long_step(self) -> bool {
        matches!(*self.phase.read(), Phase::Stepping(_)) && self.course.read().moving
    }

    /// The earlier step that the person looks back at.
    pub fn recalled(self) -> Option<u64> {
        if let Phase::LookingBack(step) = *self.phase.read() { Some(step) } else { None }
    }

    pub fn refusal(self) -> Option<Refusal> {
        if let Phase::Refused(refusal) = self.phase.get() { Some(refusal) } else { None }
    }

    pub fn trouble(self) -> Option<Trouble> {
        if let Phase::Failed(trouble) = self.phase.get() { Some(trouble) } else { None }
    }

    /// No layout on the run's grid is lower, as far as it has proved by now.
    pub fn grid_bound(self) -> Option<Length> {
        let curve = self.algorithm.get().grid_bound_curve()?;
        Some(Length::nearest(*self.course.read().curves.last()?.readings.get(curve)?))
    }
}
