//! Two to four slots on one job: their layouts at one scale, one chart and one table.

use std::sync::Arc;

use leptos::prelude::*;
use strippack::run::Status;
use strippack_learn::View;
use strippack_view::figures::{capitalised, count, duration, percent};
use strippack_view::viewport::next_frame;

use super::Refused;
use super::budget::BudgetFields;
use super::slots::{AddSlot, SlotHeader, describe};
use crate::draw::{LayoutView, Scene};
use crate::pages::job_field::JobField;
use crate::state::App;
use crate::state::race::{Budget, LETTERS, Lane, Race};
use crate::state::route::Page;
use crate::state::run::AfterReset;
use crate::widgets::chart::{Chart, Plot, Series, Span};
use crate::widgets::icon::{self, Icon};

#[component]
pub fn RacePanels() -> impl IntoView {
    let app @ App { race, .. } = App::get();
    let slots = Memo::new(move |_| race.slots.read().len());
    // One frame for all, so that a shorter layout looks shorter.
    let frame = Memo::new(move |last: Option<&f64>| {
        let tops = race.lanes.get().into_iter().filter_map(|lane| Some(lane.best?.layout.height.to_f64()));
        tops.reduce(f64::max)
            .map_or(0.0, |top| next_frame(*last.unwrap_or(&0.0), top, app.has_outlines.get()))
    });
    let face = move || match race.is_running.get() {
        true => view! {
            <Icon path=icon::PAUSE />
            "Stop"
        },
        false => view! {
            <Icon path=icon::PLAY />
            "Run"
        },
    };
    view! {
        <section class="panel toolbar" aria-label="The race" data-running=move || race.is_running.get().to_string()>
            <button
                class="primary run"
                on:click=move |_| if race.is_running.get() { race.stop() } else { race.start(app.job.get()) }
            >
                {face}
            </button>
            <JobField />
            <BudgetFields budget=race.budget set=Callback::new(move |budget| race.budget.set(budget)) />
            <AddSlot />
        </section>
        <Refused title="This race cannot run" refusal=race.refusal />
        <div class="slots racing">
            <For each=move || 0..slots.get() key=|&index| index let:index>
                <Slot index frame />
            </For>
        </div>
        <div class="race-results">
            <section class="panel">
                <Chart plot=Memo::new(move |_| plot(race)) test_id="race-curves" />
            </section>
            <Standings />
        </div>
    }
}

#[component]
fn Slot(index: usize, frame: Memo<f64>) -> impl IntoView {
    let App { race, job, .. } = App::get();
    let best = Memo::new_with_compare(
        move |_| race.lanes.read().get(index)?.best.clone(),
        |old, new| {
            old.map(|old| old.as_ref().map(Arc::as_ptr)) != new.map(|new| new.as_ref().map(Arc::as_ptr))
        },
    );
    let make = move |_: Option<&_>| {
        let best = best.get()?;
        Some(Arc::new(
            Scene::new(&job.get_untracked(), &best.layout)
                .with_lines(("Bound", best.bound.height), ("Best", best.layout.height)),
        ))
    };
    let scene = Memo::new_with_compare(make, |_, _| true);
    let progress = move || {
        race.lanes
            .read()
            .get(index)
            .map_or(0.0, |lane| if lane.status.stop.is_some() { 1.0 } else { lane.progress })
    };
    view! {
        <section class="panel slot" aria-label=format!("Slot {}", LETTERS[index])>
            <SlotHeader index />
            <progress class="thin" aria-label="Progress" value=progress />
            <div class="picture">
                <LayoutView
                    scene
                    height=frame
                    description=format!("The best layout of slot {}.", LETTERS[index])
                    test_id="lane"
                />
                <Show when=move || race.lanes.read().is_empty() && !race.is_running.get()>
                    <p class="awaiting">"Press Run to start the race."</p>
                </Show>
            </div>
        </section>
    }
}

fn plot(race: Race) -> Plot {
    let (lanes, budget) = (race.lanes.get(), race.budget.get());
    let by_time = matches!(budget, Budget::Seconds(_));
    let spent = |status: &Status| if by_time { 1000.0 * status.seconds } else { status.evaluations as f64 };
    let end = match budget {
        Budget::Seconds(seconds) => 1000.0 * seconds,
        Budget::Evaluations(count) => count as f64,
        Budget::Recorded => lanes.iter().map(|lane| spent(&lane.status)).fold(1.0, f64::max),
    };
    // A search's first tries are far worse than anything later, and would flatten the rest of the chart.
    let early = end / 200.0;
    let line = |(index, lane): (usize, &Lane)| {
        let first = lane.gains.iter().rposition(|gain| spent(&gain.0) <= early).unwrap_or(0);
        let gains = &lane.gains[first..];
        let untils = gains.iter().skip(1).map(|gain| spent(&gain.0));
        let last = if lane.status.stop.is_some() { end } else { spent(&lane.status) };
        let stairs = gains.iter().zip(untils.chain([last])).flat_map(|((status, height), until)| {
            [spent(status), until].map(|x| (x.min(end), height.to_f64()))
        });
        Series::new(LETTERS[index], LETTERS[index], stairs)
    };
    let bound = lanes.iter().filter_map(|lane| Some(lane.best.as_ref()?.bound.height)).max();
    let bound = bound.map(|bound| Series::new("Bound", "bound", [0.0, end].map(|x| (x, bound.to_f64()))));
    Plot {
        title: "Best height".to_owned(),
        step_name: if by_time { "milliseconds of work" } else { "layouts tried" }.to_owned(),
        span: Span::Steps(end as u64),
        series: lanes.iter().enumerate().map(line).chain(bound).collect(),
        ..Plot::default()
    }
}

#[component]
fn Standings() -> impl IntoView {
    let app @ App { race, .. } = App::get();
    let row = move |index: usize| {
        let lane = move || race.lanes.read().get(index).cloned().unwrap_or_default();
        let heights = move || {
            race.lanes
                .get()
                .into_iter()
                .filter_map(|lane| lane.best)
                .map(|best| (best.layout.height, best.bound.height))
        };
        let height = move || lane().best.map(|best| best.layout.height);
        let gap = move || {
            let bound = heights().map(|each| each.1).max()?;
            Some(percent((height()? - bound).to_f64() / bound.to_f64()))
        };
        let open = move |_| {
            if let Some(config) = lane().replay() {
                app.run.after_reset(AfterReset::Play);
                app.run.speed.set(strippack_view::pace::SPEEDS.len() - 1);
                app.view.set(View::Layout);
                app.config.set(config);
                Page::Solve.visit();
            }
        };
        view! {
            <tr class:leads=move || height().is_some() && height() == heights().map(|each| each.0).min()>
                <th scope="row">
                    <b class=format!("letter {}", LETTERS[index])>{LETTERS[index]}</b>
                    {move || race.slots.read().get(index).map(describe)}
                </th>
                <td>{move || height().map(|height| app.lengths.get().show(height))}</td>
                <td>{gap}</td>
                <td>{move || height().map(|_| duration(lane().status.seconds))}</td>
                <td>{move || height().map(|_| count(lane().status.evaluations))}</td>
                <td class="words">{move || lane().status.stop.map(|stop| capitalised(stop.reason()))}</td>
                <td>
                    <button class="link" hidden=move || height().is_none() on:click=open>
                        "Open in Solve"
                    </button>
                </td>
            </tr>
        }
    };
    let heading = |name: &'static str| view! { <th scope="col">{name}</th> };
    view! {
        <section class="panel scrolls" tabindex="0" aria-label="Standings">
            <table class="data">
                <thead>
                    <tr>
                        {["Slot", "Height", "Gap", "Time", "Layouts"].map(heading)}<th scope="col" class="words">
                            "Why it stopped"
                        </th><td />
                    </tr>
                </thead>
                <tbody>
                    <For each=move || 0..race.slots.read().len() key=|&index| index children=row />
                </tbody>
            </table>
            <p class="aside">
                "The gap is to the lower bound. One race proves little: "<a href="#compare/study">"a study"</a>
                " repeats it over jobs and seeds."
            </p>
        </section>
    }
}
