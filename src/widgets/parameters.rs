//! A form derived from a catalog's parameters.

use std::collections::BTreeMap;

use leptos::prelude::*;
use strippack::catalog::{Parameter, Range};

use super::fields::{Entry, SelectField, TextField};
use super::icon::{self, IconButton};
use crate::browser::fresh_seed;

pub type Settings = BTreeMap<String, String>;

#[component]
pub fn ParameterFields(
    parameters: &'static [Parameter],
    #[prop(into)] settings: Signal<Settings>,
    /// What `auto` came to, by key.
    #[prop(into, optional)]
    fitted: Signal<Settings>,
    /// The key of a parameter that gets its values elsewhere, and so has no field.
    #[prop(into, optional)]
    swept: Signal<Option<String>>,
    /// Takes all settings, once one has changed to a valid value.
    set: Callback<Settings>,
) -> impl IntoView {
    // An empty value goes back to the default.
    let change = move |key: &str, value: String| {
        let mut changed = settings.get_untracked();
        changed.insert(key.to_owned(), value);
        changed.retain(|_, value| !value.is_empty());
        set.run(changed);
    };
    let value_of = move |key: &str| {
        let default = parameters.iter().find(|each| each.key == key).map_or("", |each| each.default);
        settings.with(|settings| settings.get(key).map_or(default, String::as_str).to_owned())
    };
    let field = move |parameter: &'static Parameter| {
        let Parameter { key, label, help, .. } = *parameter;
        if let Range::Choice(choices) = parameter.range {
            let entries: Vec<Entry> =
                choices.iter().map(|choice| Entry::new(choice.value, choice.label)).collect();
            let choose = Callback::new(move |value| change(key, value));
            return view! { <SelectField label help entries value=Signal::derive(move || value_of(key)) choose /> }.into_any();
        }
        let value = Signal::derive(move || {
            Some(value_of(key))
                .filter(|value| !parameter.is_fitted() || value != parameter.default)
                .unwrap_or_default()
        });
        let placeholder =
            Signal::derive(move || match fitted.read().get(key).and_then(|value| value.parse().ok()) {
                Some(value) if parameter.is_fitted() => {
                    format!("auto: {}", strippack_view::figures::rounded(value))
                }
                _ => parameter.default.to_owned(),
            });
        let commit = Callback::new(move |text: String| {
            // A decimal comma is what many keyboards have. In a whole number it could be a thousands mark.
            let text =
                if matches!(parameter.range, Range::Number(..)) { text.replace(',', ".") } else { text };
            if !text.is_empty() && !parameter.allows(&text) {
                return Err(format!("Use {}.", parameter.accepts()));
            }
            change(key, text);
            Ok(())
        });
        view! { <TextField label help value placeholder commit live=true /> }.into_any()
    };
    let when_relevant = move |parameter: &'static Parameter| {
        let relevant = Memo::new(move |_| {
            swept.read().as_deref() != Some(parameter.key)
                && parameter.only_when.is_none_or(|(key, value)| value_of(key) == value)
        });
        move || relevant.get().then(|| untrack(|| field(parameter)))
    };
    parameters.iter().map(when_relevant).collect_view()
}

pub fn whole_number(text: &str) -> Result<u64, String> {
    text.parse().map_err(|_| "Use a whole number.".to_owned())
}

pub fn count_between(text: &str, least: u32, most: u32) -> Result<u32, String> {
    let count = text.parse().ok().filter(|count| (least..=most).contains(count));
    count.ok_or_else(|| format!("Use a whole number from {least} to {most}."))
}

pub fn seconds(text: &str) -> Result<f64, String> {
    let number = text.replace(',', ".").parse().ok();
    number
        .filter(|seconds: &f64| seconds.is_finite() && *seconds >= 0.0)
        .ok_or_else(|| "Use a number of seconds.".to_owned())
}

#[component]
pub fn SeedField(help: &'static str, #[prop(into)] seed: Signal<u64>, set: Callback<u64>) -> impl IntoView {
    let commit = Callback::new(move |text: String| whole_number(&text).map(|seed| set.run(seed)));
    view! {
        <div class="seed">
            <TextField label="Seed" help value=Signal::derive(move || seed.get().to_string()) commit live=true />
            <IconButton path=icon::DICE label="Pick at random" press=move || set.run(fresh_seed()) />
        </div>
    }
}
