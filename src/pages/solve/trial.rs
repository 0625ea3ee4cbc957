//! Keeps a search's overlapping pieces apart from the best valid layout.

use std::sync::Arc;

use leptos::prelude::*;
use strippack_view::figures::counted;

use crate::draw::{LayoutView, Scene};
use crate::state::App;

/// `None` for a layout that is valid.
pub fn describe_trial(scene: &Scene) -> Option<String> {
    let state = match scene.pieces.iter().filter(|piece| piece.overlaps).count() as u64 {
        0 => "no piece overlaps".to_owned(),
        count => counted(count, "piece overlaps", "pieces overlap"),
    };
    scene.is_trial.then(|| format!("Trying {}: {state}.", scene.used_height()))
}

/// Says which of the two a picture shows.
#[component]
pub fn TrialCaption(trial: Signal<Option<String>>, test_id: &'static str) -> impl IntoView {
    let (run, is_trial) = (App::get().run, move || trial.read().is_some());
    let of_best =
        move || if run.recalled().is_some() { "As it stood then." } else { "This is what is exported." };
    view! {
        <p class="trial" class:overlapping=is_trial data-testid=test_id>
            <b>{move || if is_trial() { "Work in progress, not for cutting" } else { "Best valid layout" }}</b>
            " "
            {move || trial.get().unwrap_or_else(|| of_best().to_owned())}
        </p>
    }
}

#[component]
pub fn BestBeside(scene: Memo<Option<Arc<Scene>>>, height: Signal<f64>) -> impl IntoView {
    view! {
        <div class="pane best-beside">
            <TrialCaption trial=Signal::stored(None) test_id="best-caption" />
            <div class="picture">
                <LayoutView scene height description="The best valid layout.".to_owned() test_id="best-layout" />
            </div>
        </div>
    }
}
