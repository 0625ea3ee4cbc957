//! The form of a study's design.

use leptos::prelude::*;
use leptos::task::spawn_local;
use strippack::catalog::{self, ALGORITHMS, Algorithm, Range};
use strippack::study::{Measure, PRESETS, Study};
use strippack_notebook::race::Budget;
use strippack_notebook::study::starters;
use web_sys::{Event, HtmlInputElement};

use super::configurations::Configurations;
use super::jobs::Jobs;
use crate::pages::compare::budget::BudgetFields;
use crate::state::race::Racetrack;
use crate::state::study::Lab;
use crate::widgets::fields::{CheckField, Entry, SelectField, TextField};
use crate::widgets::parameters::count_between;

const MEASURES: [Measure; 3] = [Measure::Gap, Measure::Height, Measure::ShelfHeight];

#[component]
pub fn Design() -> impl IntoView {
    let edition = Lab::get().edition;
    // A field that shows an error must not stay on under another design.
    let fields = move || {
        edition.track();
        view! { <Fields /> }
    };
    view! {
        <div class="panel design">
            <StarterField />
            {fields}
        </div>
    }
}

#[component]
fn Fields() -> impl IntoView {
    let lab @ Lab { design, .. } = Lab::get();
    let set_seeds = Callback::new(move |text: String| {
        count_between(&text, 1, 10_000).map(|seeds| lab.edit(|design| design.seeds = Some(seeds)))
    });
    let rename = Callback::new(move |name: String| {
        lab.edit(|design| design.name = name);
        Ok(())
    });
    let set_budget = Callback::new(move |budget: Budget| {
        lab.edit(|design| design.limits = budget.limits().unwrap_or(design.limits));
    });
    let measures: Vec<Entry> = MEASURES.map(|measure| Entry::new(measure.label(), measure.label())).into();
    let set_measure = Callback::new(move |label: String| {
        let measure = MEASURES.into_iter().find(|measure| measure.label() == label);
        lab.edit(|design| design.measure = measure.unwrap_or_default());
    });
    let open = move |event: Event| {
        let input: HtmlInputElement = event_target(&event);
        if let Some(file) = input.files().and_then(|files| files.get(0)) {
            spawn_local(lab.open_file(file));
        }
        input.set_value("");
    };
    view! {
        <fieldset aria-label="Design" disabled=move || lab.is_busy()>
            <div class="form name">
                <TextField
                    label="Name"
                    value=Signal::derive(move || design.read().name.clone())
                    commit=rename
                    live=true
                    words=true
                />
            </div>
            <Jobs />
            <Configurations />
            <div class="form">
                <BudgetFields
                    budget=Signal::derive(move || Budget::of(design.read().limits))
                    set=set_budget
                    usual_seconds=0.2
                    usual_layouts=5000
                />
                <TextField
                    label="Seeds"
                    value=Signal::derive(move || design.read().seeds.unwrap_or(1).to_string())
                    commit=set_seeds
                    live=true
                />
                <SelectField
                    label="Compare by"
                    entries=measures
                    value=Signal::derive(move || design.read().measure.label().to_owned())
                    choose=set_measure
                />
                <Arrivals />
            </div>
            <footer class="actions">
                <button on:click=move |_| spawn_local(lab.download_design())>"Save design"</button>
                <label class="button open">
                    "Open design"<input type="file" class="unseen" accept=".json" on:change=open />
                </label>
                <p class="aside">"The command "<code>"strippack study"</code>" runs the same file."</p>
            </footer>
        </fieldset>
    }
}

#[component]
fn StarterField() -> impl IntoView {
    let (lab, track) = (Lab::get(), Racetrack::get());
    track.follow_job();
    let all = Memo::new(move |_| starters(&track.own_slots()));
    // It is worked out anew when the lab is free, in case the person has declined to leave what is open.
    let value = Signal::derive(move || {
        lab.is_busy();
        if all.read().contains(&lab.design.read()) { lab.design.read().name.clone() } else { String::new() }
    });
    let source =
        |name: &str| PRESETS.iter().find(|preset| preset.title == name).map(|preset| preset.citation);
    let entries = Signal::derive(move || {
        let entry = |study: &Study| {
            Entry::new(&study.name, &study.name)
                .under(source(&study.name).map_or("Ours", |_| "From the papers"))
        };
        value
            .read()
            .is_empty()
            .then(|| Entry::new("", "Your own"))
            .into_iter()
            .chain(all.read().iter().map(entry))
            .collect()
    });
    let choose = Callback::new(move |name: String| {
        all.get().into_iter().filter(|study| study.name == name).for_each(|study| lab.begin(study));
    });
    view! {
        <div class="form">
            <SelectField label="Start from" entries value choose wide=true />
            {move || {
                source(&value.read())
                    .map(|source| view! { <p class="aside wide">"The design of "{source}", on generated jobs."</p> })
            }}
        </div>
    }
}

/// Only where some algorithm has an order of arrival, or a file has set some.
#[component]
fn Arrivals() -> impl IntoView {
    let lab @ Lab { design, .. } = Lab::get();
    let is_relevant = Memo::new(move |_| {
        let design = design.read();
        let mut algorithms = design.configurations.iter().flat_map(|each| catalog::find(&each.algorithm));
        !design.arrivals.is_empty() || algorithms.any(Algorithm::is_online)
    });
    move || {
        let arrival = ALGORITHMS.iter().find_map(|algorithm| algorithm.parameter("arrival"));
        let Range::Choice(orders) = arrival.filter(|_| is_relevant.get())?.range else { return None };
        let check = |order: &'static catalog::Choice| {
            let is_chosen = move |value: &str| design.read().arrivals.iter().any(|chosen| chosen == value);
            let toggle = Callback::new(move |on| {
                let chosen = orders
                    .iter()
                    .map(|each| each.value)
                    .filter(|&value| if value == order.value { on } else { is_chosen(value) });
                let chosen = chosen.map(str::to_owned).collect();
                lab.edit(|design| design.arrivals = chosen);
            });
            view! { <CheckField label=order.label checked=Signal::derive(move || is_chosen(order.value)) toggle /> }
        };
        Some(view! {
            <div class="checks" role="group" aria-label="Orders of arrival">
                <span class="aside">"Orders of arrival"</span>
                {orders.iter().map(check).collect_view()}
            </div>
        })
    }
}
