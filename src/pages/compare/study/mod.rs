//! The study: its design on the left, and what the runs show on the right.

mod charts;
mod configurations;
mod design;
mod jobs;
mod shelf;
mod significance;
mod standings;

use leptos::prelude::*;
use leptos::task::spawn_local;
use strippack::study::View;
use strippack_view::figures::{count, counted, duration, sentence};
use wasm_bindgen::JsValue;

use super::Refused;
use crate::browser::once;
use crate::state::App;
use crate::state::messages::Message;
use crate::state::study::{Lab, Progress, TOPIC};
use crate::widgets::fields::{Entry, SelectField, points_at_fault};
use crate::widgets::icon::{self, Icon};

#[component]
pub fn StudyPanels() -> impl IntoView {
    let lab = Lab::get();
    lab.follow_kinds();
    follow_links(App::get(), lab);
    let has_results =
        Memo::new(move |_| lab.report.read().as_ref().is_some_and(|report| !report.standings.is_empty()));
    let is_complete = Memo::new(move |_| {
        lab.report.read().as_ref().is_some_and(|report| report.runs == report.planned_runs)
    });
    let conclusion = move || {
        Some(lab.report.get()?.conclusion.iter().map(|line| view! { <p>{line.clone()}</p> }).collect_view())
    };
    let unsaved = move || {
        let cause = sentence(&lab.keeper.unsaved()?.0);
        Some(view! {
            <div class="message inline unsaved" role="status">
                <span>
                    {cause}" A reload would lose what is on screen. Save design and Runs as CSV keep it in files."
                </span>
                <button on:click=once(move || spawn_local(lab.save_again()))>"Save it again"</button>
            </div>
        })
    };
    view! {
        <div class="study" data-running=move || lab.is_busy().to_string()>
            <Controls />
            <div class="side">
                <design::Design />
                <shelf::Shelf />
            </div>
            <div class="findings">
                <Refused title="The study has a fault" refusal=lab.refusal />
                {unsaved}
                <Show when=move || has_results.get() fallback=Introduction>
                    <section class="panel conclusion" aria-label="Conclusion">
                        <header>
                            <h2>"What the runs show"</h2>
                            <ViewField />
                        </header>
                        {conclusion}
                    </section>
                    <standings::Standings />
                    <charts::Charts />
                    <Show when=move || is_complete.get()>
                        <significance::Significance />
                    </Show>
                </Show>
            </div>
        </div>
    }
}

/// Opens the design that the address holds, now and whenever it holds one.
fn follow_links(app: App, lab: Lab) {
    Effect::new(move || {
        let Some(text) = app.topic.read().strip_prefix(&format!("{TOPIC}/")).map(str::to_owned) else {
            return;
        };
        spawn_local(async move {
            if let Err(refusal) = lab.open_link(text).await {
                app.messages.show(Message::refusal("The link could not be opened", &refusal));
            }
            // A reload should show what the person has made of it since, not the link again.
            let address = format!("#compare/{TOPIC}");
            if window().location().hash().is_ok_and(|hash| hash.starts_with(&address)) {
                let _ = window()
                    .history()
                    .and_then(|history| history.replace_state_with_url(&JsValue::NULL, "", Some(&address)));
                app.topic.set(TOPIC.to_owned());
            }
        });
    });
}

#[component]
fn Introduction() -> impl IntoView {
    view! {
        <section class="panel introduction">
            <h2>"Is the difference real?"</h2>
            <p>
                "One run can be luck. A study runs every configuration on many jobs with many seeds, and tests whether the differences could be chance."
            </p>
            <p>"It uses up to eight cores, and goes on after a reload."</p>
        </section>
    }
}

#[component]
fn Controls() -> impl IntoView {
    let lab = Lab::get();
    let face = Memo::new(move |_| match (lab.is_running.get(), lab.can_resume()) {
        (true, _) => (icon::PAUSE, "Cancel"),
        (false, true) => (icon::PLAY, "Resume"),
        (false, false) if lab.has_been_run() => (icon::PLAY, "Run again"),
        (false, false) => (icon::PLAY, "Run"),
    });
    let press = once(move || {
        if lab.is_running.get() {
            lab.cancel();
        } else if !points_at_fault() {
            lab.run();
        }
    });
    let standing = move || {
        let Progress { done, runs, seconds_left } = lab.progress.get();
        let note = match seconds_left {
            Some(seconds) => {
                format!(", about {} left", duration(seconds.ceil().max(1.0)).replace(".0 s", " s"))
            }
            None if lab.is_outdated() => ", of the design as it was".to_owned(),
            None => String::new(),
        };
        (runs > 0).then(|| format!("{} of {}{note}", count(done.into()), counted(runs.into(), "run", "runs")))
    };
    let share =
        move || lab.progress.with(|progress| f64::from(progress.done) / f64::from(progress.runs.max(1)));
    view! {
        <section class="panel toolbar" aria-label="The study">
            <button class="primary run" disabled=move || lab.keeper.is_opening() on:click=press>
                {move || {
                    view! {
                        <Icon path=face.get().0 />
                        {face.get().1}
                    }
                }}
            </button>
            <div class="headway">
                <span data-testid="runs">{standing}</span>
                <progress class="thin" aria-label="Progress" value=share />
            </div>
            <button on:click=move |_| shelf::reveal()>"My studies"</button>
            <button disabled=move || lab.progress.get().done == 0 on:click=move |_| spawn_local(lab.download_results())>
                <Icon path=icon::DOWNLOAD />
                "Runs as CSV"
            </button>
        </section>
    }
}

#[component]
fn ViewField() -> impl IntoView {
    let lab = Lab::get();
    let entry = |(index, view): (usize, &View)| {
        let group = view.group.as_ref().map_or("All".to_owned(), |group| format!("Class “{group}”"));
        let arrival = view.arrival.as_ref().map(|order| format!(", {order} order")).unwrap_or_default();
        Entry::new(index.to_string(), group + &arrival)
    };
    let entries = Signal::derive(move || lab.views.read().iter().enumerate().map(entry).collect());
    let choose = Callback::new(move |index: String| {
        lab.view.set(index.parse().unwrap_or_default());
        spawn_local(lab.analyse());
    });
    view! {
        <Show when=move || lab.views.read().len().gt(&1)>
            <SelectField
                label="Part of the study"
                entries
                value=Signal::derive(move || lab.view.get().to_string())
                choose
            />
        </Show>
    }
}
