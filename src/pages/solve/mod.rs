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
use strippack_document::Staged;
use strippack_learn::View;

use super::dispute::Dispute;
use super::job_field::JobField;
use super::learn::coach::Coach;
use super::rules_form::RulesFields;
use crate::deferred::deferred_view;
use crate::state::App;
use crate::state::route::Page;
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
    let has_lesson = move || !topic.read().is_empty();
    let stage = move || match view.get() {
        View::Layout => view! { <stage::Stage /> }.into_any(),
        View::Inside => deferred_view!(inside() view! { <inside::Inside /> }),
        View::Yourself => deferred_view!(yourself() view! { <yourself::Yourself /> }),
    };
    let is_disputed = Memo::new(move |_| matches!(*run.staged.read(), Staged::Disputed(_)));
    let dispute = move || is_disputed.get().then(|| deferred_view!(dispute() view! { <Dispute /> }));
    let side = move || match topic.get() {
        key if key.is_empty() => view! { <Settings /> }.into_any(),
        key => deferred_view!(lesson(key: String) coach(&key)),
    };
    view! {
        <div
            class="solve"
            class:without-results=move || app.is_walking() || view.get() == View::Yourself
            class:without-settings=move || !app.shows_settings.get() && !has_lesson()
            class:looks-inside=move || view.get() == View::Inside
            class:with-lesson=has_lesson
            data-activity=activity
        >
            <section class="panel stage" aria-label="Layout">
                <transport::Transport />
                {stage}
                <obstacle::Obstacle />
            </section>
            <section class="panel results" aria-label="Results">
                <results::Figures />
                {dispute}
                <curves::Curves />
                <results::Commentary />
            </section>
            {side}
            <placements::Placements />
        </div>
    }
}

/// An address that names no lesson leads to the plain page.
fn coach(key: &str) -> Option<impl IntoView + use<>> {
    let (app, lesson) = (App::get(), strippack_learn::lesson(key));
    if lesson.is_none() && app.page.get_untracked() == Some(Page::Solve) {
        app.topic.set(String::new());
    }
    lesson.map(|lesson| view! { <Coach lesson /> })
}

#[component]
fn Settings() -> impl IntoView {
    let (run, help) = (App::get().run, Help::default());
    provide_context(help);
    let summary = move || {
        view! {
            {run.algorithm.get().summary}
            " "
            <a href=format!("#learn/{}", run.algorithm.get().name)>"More"</a>
        }
    };
    view! {
        <section class="panel setup" aria-label="Settings">
            <div class="forms">
                <div class="form rules">
                    <JobField />
                    <RulesFields />
                </div>
                <algorithm_form::AlgorithmForm />
            </div>
            <p class="help">{move || help.0.get().map_or_else(|| summary().into_any(), IntoAny::into_any)}</p>
        </section>
    }
}
