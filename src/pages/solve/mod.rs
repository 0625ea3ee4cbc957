//! The Solve page: what to run on the left, the layout in the middle, how it goes on the right.

mod algorithm_form;
mod curves;
mod dials;
mod inside;
mod methods;
mod obstacle;
mod online;
mod placements;
mod results;
mod stage;
mod transport;
mod trial;
mod yourself;

use leptos::prelude::*;
use strippack_learn::View;

use super::job_field::JobField;
use super::learn::coach::Coach;
use super::rules_form::RulesFields;
use crate::state::App;
use crate::widgets::fields::Help;

#[component]
pub fn SolvePage() -> impl IntoView {
    let app @ App { run, .. } = App::get();
    let activity = move || match () {
        () if run.preparing.get() => "preparing",
        () if run.has_ended() => "ended",
        () if run.playing.get() || run.course.read().moving => "running",
        () => "still",
    };
    let (view, topic) = (Memo::new(move |_| app.view.get()), Memo::new(move |_| app.topic.get()));
    let lesson = move || strippack_learn::lesson(&topic.read());
    let stage = move || match view.get() {
        View::Layout => view! { <stage::Stage /> }.into_any(),
        View::Inside => view! { <inside::Inside /> }.into_any(),
        View::Yourself => view! { <yourself::Yourself /> }.into_any(),
    };
    let side = move || match lesson() {
        Some(lesson) => view! { <Coach lesson /> }.into_any(),
        None => view! { <Settings /> }.into_any(),
    };
    view! {
        <div
            class="solve"
            class:without-results=move || app.is_walking() || view.get() == View::Yourself
            class:without-settings=move || !app.shows_settings.get() && lesson().is_none()
            class:looks-inside=move || view.get() == View::Inside
            class:with-lesson=move || lesson().is_some()
            data-activity=activity
        >
            <section class="panel stage" aria-label="Layout">
                <transport::Transport />
                {stage}
                <obstacle::Obstacle />
            </section>
            <section class="panel results" aria-label="Results">
                <results::Figures />
                <curves::Curves />
                <results::Commentary />
            </section>
            {side}
            <placements::Placements />
        </div>
    }
}

#[component]
fn Settings() -> impl IntoView {
    let (run, help) = (App::get().run, Help::default());
    provide_context(help);
    let summary = move || view! { {run.algorithm.get().summary}" "<a href=format!("#learn/{}", run.algorithm.get().name)>"More"</a> };
    view! {
        <section class="panel setup" aria-label="Settings">
            <div class="forms">
                <div class="form rules"><JobField /><RulesFields /></div>
                <algorithm_form::AlgorithmForm />
            </div>
            <p class="help">{move || help.0.get().map_or_else(|| summary().into_any(), IntoAny::into_any)}</p>
        </section>
    }
}
