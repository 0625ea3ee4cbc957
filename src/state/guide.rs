//! Lessons and the tour.

use leptos::prelude::*;
use strippack_document::run::{Control, Start};
use strippack_learn::{Prepared, View};
use strippack_view::pace::SPEEDS;

use super::route::Page;
use super::{App, Opening, Origin};

impl App {
    pub fn open_prepared(self, prepared: &Prepared, play: bool) {
        let mut opening = Opening::of_job(prepared.job(), Origin::Example(prepared.example().key.to_owned()));
        opening.contents.config = Some(prepared.config());
        // The inside of a step is for reading at one's own pace.
        if play && prepared.view == View::Layout {
            opening.start = Start::Play;
        }
        if let Some(notch) = prepared.speed.and_then(|speed| SPEEDS.iter().position(|&notch| notch >= speed))
        {
            self.control(Control::Speed(notch));
        }
        self.open(opening);
        self.view.set(prepared.view);
    }

    /// Whether the run on screen is this one, as it was prepared.
    pub fn shows_prepared(self, prepared: &Prepared) -> bool {
        let is_its_example =
            matches!(&*self.origin.read(), Origin::Example(key) if key == prepared.example().key);
        is_its_example
            && self.job.read().rules.guillotine == prepared.guillotine
            && *self.run.config.read() == prepared.config()
    }

    pub fn start_tour(self) {
        self.view.set(View::Layout);
        self.tour.set(Some(0));
        Page::Solve.visit();
    }
}
