//! The Solve page: what to run on the left, the layout in the middle, how it goes on the right.

mod algorithm_form;
mod curves;
mod job_form;
mod obstacle;
mod placements;
mod results;
mod stage;
mod transport;

use leptos::prelude::*;

use crate::state::App;
use crate::widgets::fields::Help;

#[component]
pub fn SolvePage() -> impl IntoView {
    let (run, help) = (App::get().run, Help::default());
    provide_context(help);
    let activity = move || match () {
        () if run.preparing.get() => "preparing",
        () if run.has_ended() => "ended",
        () if run.playing.get() || run.course.read().moving => "running",
        () => "still",
    };
    view! {
        <div class="solve" data-activity=activity>
            <section class="panel stage" aria-label="Layout">
                <transport::Transport />
                <stage::Stage />
            </section>
            <section class="panel results" aria-label="Results">
                <results::Figures />
                <curves::Curves />
                <results::Commentary />
            </section>
            <section class="panel setup" aria-label="Settings">
                <div class="forms">
                    <job_form::JobForm />
                    <algorithm_form::AlgorithmForm />
                </div>
                <p class="help">{move || help.0.get().unwrap_or_else(|| run.algorithm.get().summary)}</p>
            </section>
            <placements::Placements />
        </div>
    }
}
