//! One slot's algorithm and settings.

use leptos::prelude::*;
use strippack::catalog;
use strippack::run::Config;
use strippack_notebook::race::{FEWEST_SLOTS, LETTERS, Lineup};

use super::RemoveButton;
use crate::browser::once;
use crate::pages::algorithm_fields::{AlgorithmField, SettingsFields};
use crate::state::App;
use crate::state::race::Racetrack;
use crate::widgets::icon::{self, Icon};
use crate::widgets::parameters::SeedField;

pub fn title(config: &Config) -> &str {
    catalog::find(&config.algorithm).map_or(config.algorithm.as_str(), |algorithm| algorithm.title)
}

/// The algorithm's title, and the settings that are not its defaults.
pub fn describe(config: &Config) -> String {
    config
        .settings
        .iter()
        .fold(title(config).to_owned(), |text, (key, value)| format!("{text}, {key} {value}"))
}

#[component]
pub fn SlotHeader(index: usize) -> impl IntoView {
    let (slots, track) = (App::get().race.slots, Racetrack::get());
    // A slot that has just been removed is still asked once.
    let config = Memo::new(move |last: Option<&Config>| {
        slots.read().get(index).or(last).cloned().unwrap_or_else(|| Config::new("sa"))
    });
    let set = Callback::new(move |config| {
        track.change(|lineup| {
            if let Some(slot) = lineup.slots.get_mut(index) {
                *slot = config;
            }
        })
    });
    let set_seed = Callback::new(move |seed| {
        let mut config = config.get();
        config.seed = seed;
        set.run(config);
    });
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
                <RemoveButton label="Remove this slot" press=move || track.remove_slot(index) />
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
    let (slots, track) = (App::get().race.slots, Racetrack::get());
    let add = once(move || track.change(Lineup::add_slot));
    view! {
        <button disabled=move || slots.read().len() == LETTERS.len() on:click=add>
            <Icon path=icon::PLUS />
            "Add a slot"
        </button>
    }
}
