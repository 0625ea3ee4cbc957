//! Two to four slots on one job: their layouts at one scale, one chart and one table.

use std::sync::Arc;

use leptos::prelude::*;
use strippack_document::run::Control;
use strippack_learn::View;
use strippack_notebook::race::{Budget, Curves, Heat, LETTERS, Lane};
use strippack_notebook::storage::Failure;
use strippack_view::figures::{capitalised, count, duration, percent, sentence};
use strippack_view::pace::SPEEDS;
use strippack_view::viewport::next_frame;

use super::budget::BudgetFields;
use super::slots::{AddSlot, SlotHeader, describe, title};
use super::{Refused, moment};
use crate::browser::once;
use crate::draw::{LayoutView, Scene};
use crate::pages::job_field::JobField;
use crate::state::race::Racetrack;
use crate::state::route::Page;
use crate::state::{App, Event};

use crate::widgets::chart::{Chart, Plot, Series, Span};
use crate::widgets::fields::{Entry, SelectField, points_at_fault};
use crate::widgets::icon::{self, Icon};

#[component]
pub fn RacePanels() -> impl IntoView {
    let (app @ App { race, .. }, track) = (App::get(), Racetrack::get());
    track.follow_job();
    Effect::watch(move || app.job.track(), move |_, _, _| track.follow_job(), false);
    let slots = Memo::new(move |_| race.slots.read().len());
    // One frame for all, so that a shorter layout looks shorter.
    let frame = Memo::new(move |last: Option<&f64>| {
        let tops = track.lanes.get().into_iter().filter_map(|lane| Some(lane.best?.layout.height.to_f64()));
        tops.reduce(f64::max)
            .map_or(0.0, |top| next_frame(*last.unwrap_or(&0.0), top, app.has_outlines.get()))
    });
    let face = move || match track.is_running.get() {
        true => view! {
            <Icon path=icon::PAUSE />
            "Stop"
        },
        false => view! {
            <Icon path=icon::PLAY />
            "Run"
        },
    };
    let press = once(move || {
        if track.is_running.get() {
            track.stop();
        } else if !points_at_fault() {
            track.start();
        }
    });
    let keys = move || (0..slots.get()).map(move |index| (track.edition.get(), index)).collect::<Vec<_>>();
    view! {
        <section class="panel toolbar" aria-label="The race" data-running=move || track.is_running.get().to_string()>
            <button class="primary run" on:click=press>
                {face}
            </button>
            <JobField />
            <BudgetFields
                budget=race.budget
                set=Callback::new(move |budget| track.change(|lineup| lineup.budget = budget))
            />
            <EarlierRaces />
            <AddSlot />
        </section>
        <Refused title="This race cannot run" refusal=track.refusal />
        <Notices />
        <div class="slots racing">
            <For each=keys key=|&key| key children=move |(_, index)| view! { <Slot index frame /> } />
        </div>
        <div class="race-results">
            <section class="panel">
                <Chart plot=Memo::new(move |_| plot(&track.lanes.read(), race.budget.get())) test_id="race-curves" />
            </section>
            <Standings />
        </div>
    }
}

/// The job's finished races, once one of them is of other slots than those that are lined up.
#[component]
fn EarlierRaces() -> impl IntoView {
    let (race, track) = (App::get().race, Racetrack::get());
    let shown = Memo::new(move |_| {
        let (slots, budget) = (race.slots.read(), race.budget.get());
        track.heats.read().iter().position(|heat| heat.lineup.slots == *slots && heat.lineup.budget == budget)
    });
    let entry = |(index, heat): (usize, &Heat)| {
        let slots: Vec<String> = heat.lineup.slots.iter().map(|slot| title(slot).to_owned()).collect();
        Entry::new(index.to_string(), format!("{}: {}", moment(heat.ended_at), slots.join(" · ")))
    };
    let entries = Signal::derive(move || {
        let prompt = shown.read().is_none().then(|| Entry::new("", "Choose…"));
        prompt.into_iter().chain(track.heats.read().iter().enumerate().map(entry)).collect()
    });
    let value = Signal::derive(move || shown.get().map(|index| index.to_string()).unwrap_or_default());
    let choose = Callback::new(move |index: String| {
        let lineup =
            index.parse().ok().and_then(|index: usize| Some(track.heats.read().get(index)?.lineup.clone()));
        if let Some(lineup) = lineup {
            track.borrow_slots(lineup);
        }
    });
    let has_others = move || track.heats.read().len() > usize::from(shown.read().is_some());
    view! {
        <Show when=has_others>
            <SelectField label="Earlier races of this job" entries value choose wide=true />
        </Show>
    }
}

#[component]
fn Notices() -> impl IntoView {
    let track = Racetrack::get();
    let notice = |failure: Option<Failure>, consequence: &str| {
        let text = format!("{} {consequence}", sentence(&failure?.0));
        Some(view! {
            <div class="message inline" role="status">
                <p>{text}</p>
            </div>
        })
    };
    view! {
        {move || notice(
            track.unsaved_results.get().or(track.unsaved_slots.get()),
            "A reload would lose this race. Share gives a link that replays it.",
        )}
        {move || notice(track.unread.get(), "So a stored race is not shown.")}
        <Show when=move || track.is_borrowed()>
            <p class="aside borrowed">
                "These slots come from a link or an earlier race, and stay with this job. "
                <button class="link" on:click=move |_| track.give_slots_back()>
                    "Back to my slots"
                </button>
            </p>
        </Show>
    }
}

#[component]
fn Slot(index: usize, frame: Memo<f64>) -> impl IntoView {
    let (track, lengths) = (Racetrack::get(), App::get().lengths);
    let best = Memo::new_with_compare(
        move |_| track.lanes.read().get(index)?.best.clone(),
        |old, new| {
            old.map(|old| old.as_ref().map(Arc::as_ptr)) != new.map(|new| new.as_ref().map(Arc::as_ptr))
        },
    );
    let make = move |_: Option<&_>| {
        let best = best.get()?;
        Some(Arc::new(
            Scene::new(&track.job.read(), &best.layout)
                .measured_in(lengths.get())
                .with_lines(("Bound", best.bound.height), ("Best", best.layout.height)),
        ))
    };
    let scene = Memo::new_with_compare(make, |_, _| true);
    let progress = move || {
        track
            .lanes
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
                <Show when=move || track.lanes.read().is_empty() && !track.is_running.get()>
                    <p class="awaiting">"Press Run to start the race."</p>
                </Show>
            </div>
        </section>
    }
}

fn plot(lanes: &[Lane], budget: Budget) -> Plot {
    let Curves { by_time, end, lines } = Curves::of(lanes, budget);
    let line = |(letter, stairs): (&'static str, Vec<(f64, f64)>)| Series::new(letter, letter, stairs);
    let bound = lanes.iter().filter_map(|lane| Some(lane.best.as_ref()?.bound.height)).max();
    let bound = bound.map(|bound| Series::new("Bound", "bound", [0.0, end].map(|x| (x, bound.to_f64()))));
    Plot {
        title: "Best height".to_owned(),
        step_name: if by_time { "milliseconds of work" } else { "layouts tried" }.to_owned(),
        span: Span::Steps(end.ceil() as u64),
        series: LETTERS.into_iter().zip(lines).map(line).chain(bound).collect(),
        ..Plot::default()
    }
}

#[component]
fn Standings() -> impl IntoView {
    let (app @ App { race, .. }, track) = (App::get(), Racetrack::get());
    let row = move |index: usize| {
        let lane = move || track.lanes.read().get(index).cloned().unwrap_or_default();
        let heights = move || {
            track
                .lanes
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
                app.control(Control::Speed(SPEEDS.len() - 1));
                app.view.set(View::Layout);
                app.apply(Event::Replay(config));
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
