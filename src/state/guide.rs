//! Lessons and the tour.

use leptos::prelude::*;
use strippack_learn::{Prepared, View};
use strippack_view::pace::SPEEDS;

use super::route::Page;
use super::run::AfterReset;
use super::{App, Opening, Origin};

impl App {
    pub fn open_prepared(self, prepared: &Prepared, play: bool) {
        let opening = Opening::new(prepared.job(), Origin::Example(prepared.example().key));
        self.open(Opening { config: Some(prepared.config()), ..opening });
        self.view.set(prepared.view);
        if let Some(notch) = prepared.speed.and_then(|speed| SPEEDS.iter().position(|&notch| notch >= speed))
        {
            self.run.speed.set(notch);
        }
        // The inside of a step is for reading at one's own pace.
        if play && prepared.view == View::Layout {
            self.run.after_reset(AfterReset::Play);
        }
    }

    pub fn start_tour(self) {
        self.view.set(View::Layout);
        self.tour.set(Some(0));
        Page::Solve.visit();
    }
}
