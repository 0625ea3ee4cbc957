//! The study: its design on the left, and what the runs show on the right.

mod charts;
mod configurations;
mod design;
mod jobs;
mod significance;
mod standings;

use leptos::prelude::*;
use leptos::task::spawn_local;
use strippack::study::View;
use strippack_view::figures::{count, counted, duration, sentence};

use super::Refused;
use crate::state::App;
use crate::state::study::Progress;
use crate::widgets::fields::{Entry, SelectField};
use crate::widgets::icon::{self, Icon};

#[component]
pub fn StudyPanels() -> impl IntoView {
    let bench = App::get().study;
    bench.follow_kinds();
    bench.restore();
    let has_results =
        Memo::new(move |_| bench.report.read().as_ref().is_some_and(|report| !report.standings.is_empty()));
    let conclusion = move || {
        Some(bench.report.get()?.conclusion.iter().map(|line| view! { <p>{line.clone()}</p> }).collect_view())
    };
    let unsaved = move || {
        let cause = sentence(&bench.unsaved.get()?);
        Some(view! {
            <div class="message inline" role="status">
                <p>{cause}" The study goes on, but a reload would lose it: export its runs."</p>
            </div>
        })
    };
    view! {
        <div class="study" data-running=move || bench.is_running.get().to_string()>
            <Controls />
            <design::Design />
            <div class="findings">
                <Refused title="The study has a fault" refusal=bench.refusal />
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
                    <significance::Significance />
                </Show>
            </div>
        </div>
    }
}

#[component]
fn Introduction() -> impl IntoView {
    view! {
        <section class="panel introduction">
            <h2>"Is the difference real?"</h2>
            <p>
                "One run can be luck. A study runs every configuration on many jobs with many seeds, and tests whether the differences could be chance."
            </p>
            <p>"It uses every core, and goes on after a reload."</p>
        </section>
    }
}

#[component]
fn Controls() -> impl IntoView {
    let bench = App::get().study;
    let face = Memo::new(move |_| match (bench.is_running.get(), bench.can_resume()) {
        (true, _) => (icon::PAUSE, "Cancel"),
        (false, true) => (icon::PLAY, "Resume"),
        (false, false) => (icon::PLAY, "Run"),
    });
    let standing = move || {
        let Progress { done, runs, seconds_left } = bench.progress.get();
        let note = match seconds_left {
            Some(seconds) => {
                format!(", about {} left", duration(seconds.ceil().max(1.0)).replace(".0 s", " s"))
            }
            None if bench.is_outdated() => ", of the design as it was".to_owned(),
            None => String::new(),
        };
        (runs > 0).then(|| format!("{} of {}{note}", count(done.into()), counted(runs.into(), "run", "runs")))
    };
    let share =
        move || bench.progress.with(|progress| f64::from(progress.done) / f64::from(progress.runs.max(1)));
    view! {
        <section class="panel toolbar" aria-label="The study">
            <button
                class="primary run"
                on:click=move |_| if bench.is_running.get() { bench.cancel() } else { bench.run() }
            >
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
            <button
                disabled=move || bench.progress.get().done == 0
                on:click=move |_| spawn_local(bench.download_results())
            >
                <Icon path=icon::DOWNLOAD />
                "Runs as CSV"
            </button>
        </section>
    }
}

#[component]
fn ViewField() -> impl IntoView {
    let bench = App::get().study;
    let entry = |(index, view): (usize, &View)| {
        let group = view.group.as_ref().map_or("All".to_owned(), |group| format!("Class “{group}”"));
        let arrival = view.arrival.as_ref().map(|order| format!(", {order} order")).unwrap_or_default();
        Entry::new(index.to_string(), group + &arrival)
    };
    let entries = Signal::derive(move || bench.views.read().iter().enumerate().map(entry).collect());
    let choose = Callback::new(move |index: String| {
        bench.view.set(index.parse().unwrap_or_default());
        spawn_local(bench.analyse());
    });
    view! {
        <Show when=move || bench.views.read().len().gt(&1)>
            <SelectField
                label="Part of the study"
                entries
                value=Signal::derive(move || bench.view.get().to_string())
                choose
            />
        </Show>
    }
}
