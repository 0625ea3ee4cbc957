//! The events that views send most, by name.

use leptos::prelude::*;
use strippack::model::Instance;
use strippack::run::Config;
use strippack_learn::View;

use super::{App, Event, Opening, with_algorithm};

impl App {
    /// It takes effect once the open job is saved; [`Self::open_and_wait`] says when.
    pub fn open(self, mut opening: Opening) {
        opening.keeps_algorithm |= self.view.get_untracked() == View::Inside;
        self.apply(Event::Open(Box::new(opening)));
    }

    /// Returns whether it was opened. The person may choose to stay with a job that cannot be saved.
    pub async fn open_and_wait(self, opening: Opening) -> bool {
        let before = self.look(|workspace| workspace.openings());
        self.open(opening);
        self.saver.settled(self).await;
        self.look(|workspace| workspace.openings()) != before
    }

    /// A change that can be undone.
    pub fn edit(self, change: impl FnOnce(&mut Instance)) {
        let mut job = Instance::clone(&self.job.read_untracked());
        change(&mut job);
        self.apply(Event::Edit(Box::new(job)));
    }

    pub fn configure(self, change: impl FnOnce(&mut Config)) {
        let mut settings = self.config.get_untracked();
        change(&mut settings);
        self.apply(Event::Configure(settings));
    }

    pub fn choose_algorithm(self, name: &str) {
        self.configure(|settings| *settings = with_algorithm(settings, name));
    }
}
