//! One slot's algorithm and settings, and what all slots may spend.

use leptos::prelude::*;
use strippack::catalog;
use strippack::run::Config;

use crate::pages::algorithm_fields::{AlgorithmField, SettingsFields};
use crate::state::App;
use crate::state::race::{Budget, FEWEST_SLOTS, LETTERS};
use crate::widgets::fields::{Entry, SelectField, TextField};
use crate::widgets::icon::{self, Icon, IconButton};
use crate::widgets::parameters::{SeedField, seconds, whole_number};

/// The algorithm's title, and the settings that are not its defaults.
pub fn describe(config: &Config) -> String {
    let title =
        catalog::find(&config.algorithm).map_or(config.algorithm.as_str(), |algorithm| algorithm.title);
    config.settings.iter().fold(title.to_owned(), |text, (key, value)| format!("{text}, {key} {value}"))
}

#[component]
pub fn SlotHeader(index: usize) -> impl IntoView {
    let slots = App::get().race.slots;
    // A slot that has just been removed is still asked once.
    let config = Memo::new(move |last: Option<&Config>| {
        slots.read().get(index).or(last).cloned().unwrap_or_else(|| Config::new("sa"))
    });
    let set = Callback::new(move |config| slots.update(|slots| slots[index] = config));
    let set_seed = Callback::new(move |seed| slots.update(|slots| slots[index].seed = seed));
    let changed = move || {
        config
            .read()
            .settings
            .iter()
            .map(|(key, value)| format!("{key} {value}"))
            .collect::<Vec<_>>()
            .join(", ")
    };
    view! {
        <header class="slot-header">
            <b class=format!("letter {}", LETTERS[index])>{LETTERS[index]}</b>
            <AlgorithmField label=format!("Algorithm {}", LETTERS[index]) config set />
            <Show when=move || slots.read().len().gt(&FEWEST_SLOTS)>
                <IconButton path=icon::CLOSE label="Remove this slot" press=move || drop(slots.write().remove(index)) />
            </Show>
            <details>
                <summary>"Settings "<span>{changed}</span></summary>
                <div class="form">
                    <SettingsFields config set />
                    <SeedField help="" seed=Signal::derive(move || config.read().seed) set=set_seed />
                </div>
            </details>
        </header>
    }
}

#[component]
pub fn AddSlot() -> impl IntoView {
    let slots = App::get().race.slots;
    let add = move |_| {
        let mut slots = slots.write();
        let mut twin = slots[slots.len() - 1].clone();
        twin.seed = twin.seed.wrapping_add(1);
        slots.push(twin);
    };
    view! { <button disabled=move || slots.read().len() == LETTERS.len() on:click=add><Icon path=icon::PLUS />"Add a slot"</button> }
}

#[component]
pub fn BudgetFields(
    budget: RwSignal<Budget>,
    #[prop(default = 2.0)] usual_seconds: f64,
    #[prop(default = 50_000)] usual_layouts: u64,
) -> impl IntoView {
    let kind = Memo::new(move |_| match budget.get() {
        Budget::Seconds(_) => "Seconds",
        Budget::Evaluations(_) => "Layouts",
        Budget::Recorded => "",
    });
    let entries = Signal::derive(move || {
        let recorded = kind.get().is_empty().then(|| Entry::new("", "What it had in the link"));
        [Entry::new("Seconds", "Equal time"), Entry::new("Layouts", "Equal layouts tried")]
            .into_iter()
            .chain(recorded)
            .collect()
    });
    let choose = Callback::new(move |kind: String| {
        budget.set(if kind == "Seconds" {
            Budget::Seconds(usual_seconds)
        } else {
            Budget::Evaluations(usual_layouts)
        })
    });
    let value = Signal::derive(move || match budget.get() {
        Budget::Seconds(seconds) => seconds.to_string(),
        Budget::Evaluations(count) => count.to_string(),
        Budget::Recorded => String::new(),
    });
    let commit = Callback::new(move |text: String| {
        budget.set(if kind.get() == "Seconds" {
            Budget::Seconds(seconds(&text)?)
        } else {
            Budget::Evaluations(whole_number(&text)?)
        });
        Ok(())
    });
    view! {
        <SelectField label="Each gets" entries value=Signal::derive(move || kind.get().to_owned()) choose />
        <Show when=move || !kind.get().is_empty()><TextField label=Signal::derive(move || kind.get().to_owned()) value commit live=true /></Show>
    }
}
