//! The form of a study's design.

use leptos::prelude::*;
use leptos::task::spawn_local;
use strippack::catalog::{self, Range};
use strippack::study::{Measure, PRESETS, Study};
use web_sys::{Event, HtmlInputElement};

use super::configurations::Configurations;
use super::jobs::Jobs;
use crate::pages::compare::budget::BudgetFields;
use crate::state::App;
use crate::state::race::Budget;
use crate::state::study::starters;
use crate::widgets::fields::{CheckField, Entry, SelectField, TextField};
use crate::widgets::parameters::count_between;

const MEASURES: [Measure; 3] = [Measure::Gap, Measure::Height, Measure::ShelfHeight];

#[component]
pub fn Design() -> impl IntoView {
    let bench = App::get().study;
    let design = bench.design;
    let set_seeds = Callback::new(move |text: String| {
        count_between(&text, 1, 10_000).map(|seeds| design.update(|design| design.seeds = Some(seeds)))
    });
    let set_budget = Callback::new(move |budget: Budget| {
        design.update(|design| design.limits = budget.limits().unwrap_or(design.limits));
    });
    let measures: Vec<Entry> = MEASURES.map(|measure| Entry::new(measure.label(), measure.label())).into();
    let set_measure = Callback::new(move |label: String| {
        design.write().measure =
            MEASURES.into_iter().find(|measure| measure.label() == label).unwrap_or_default();
    });
    let open = move |event: Event| {
        let input: HtmlInputElement = event_target(&event);
        if let Some(file) = input.files().and_then(|files| files.get(0)) {
            spawn_local(bench.open_file(file));
        }
        input.set_value("");
    };
    view! {
        <fieldset class="panel design" aria-label="Design" disabled=bench.is_running>
            <StarterField />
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
                <button on:click=move |_| spawn_local(bench.download_design())>"Save design"</button>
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
    let App { study: bench, race, .. } = App::get();
    let all = Memo::new(move |_| starters(&race.slots.read()));
    let value = Memo::new(move |_| {
        if all.read().contains(&bench.design.read()) {
            bench.design.read().name.clone()
        } else {
            String::new()
        }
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
        all.get().into_iter().filter(|study| study.name == name).for_each(|study| bench.design.set(study));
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

/// Only where some algorithm has an order of arrival.
#[component]
fn Arrivals() -> impl IntoView {
    let design = App::get().study.design;
    let range = Memo::new(move |_| {
        let design = design.read();
        let mut algorithms = design.configurations.iter().flat_map(|each| catalog::find(&each.algorithm));
        algorithms.find(|algorithm| algorithm.parameter("arrival").is_some()).map(|algorithm| algorithm.name)
    });
    move || {
        let Range::Choice(orders) = catalog::find(range.get()?).ok()?.parameter("arrival")?.range else {
            return None;
        };
        let check = |order: &'static catalog::Choice| {
            let is_chosen = move |value: &str| design.read().arrivals.iter().any(|chosen| chosen == value);
            let toggle = Callback::new(move |on| {
                let chosen = orders
                    .iter()
                    .map(|each| each.value)
                    .filter(|&value| if value == order.value { on } else { is_chosen(value) });
                let chosen = chosen.map(str::to_owned).collect();
                design.update(|design| design.arrivals = chosen);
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
