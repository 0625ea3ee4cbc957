//! One slot's algorithm and settings.

use leptos::prelude::*;
use strippack::catalog;
use strippack::run::Config;

use crate::pages::algorithm_fields::{AlgorithmField, SettingsFields};
use crate::state::App;
use crate::state::race::{FEWEST_SLOTS, LETTERS};
use crate::widgets::icon::{self, Icon, IconButton};
use crate::widgets::parameters::SeedField;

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
    view! {
        <button disabled=move || slots.read().len() == LETTERS.len() on:click=add>
            <Icon path=icon::PLUS />
            "Add a slot"
        </button>
    }
}
