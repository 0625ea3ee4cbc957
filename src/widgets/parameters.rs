//! A form derived from a catalog's parameters.

use std::collections::BTreeMap;

use leptos::prelude::*;
use strippack::catalog::{Parameter, Range};

use super::fields::{Entry, SelectField, TextField};

pub type Settings = BTreeMap<String, String>;

#[component]
pub fn ParameterFields(
    parameters: &'static [Parameter],
    #[prop(into)] settings: Signal<Settings>,
    /// What `auto` came to, by key.
    #[prop(into, optional)]
    fitted: Signal<Settings>,
    /// Takes a key and a valid value; `None` goes back to the default.
    set: Callback<(&'static str, Option<String>)>,
) -> impl IntoView {
    let value_of = move |key: &str| {
        let default = parameters.iter().find(|each| each.key == key).map_or("", |each| each.default);
        settings.with(|settings| settings.get(key).map_or(default, String::as_str).to_owned())
    };
    let field = move |parameter: &'static Parameter| {
        let Parameter { key, label, help, .. } = *parameter;
        if let Range::Choice(choices) = parameter.range {
            let entries: Vec<Entry> =
                choices.iter().map(|choice| Entry::new(choice.value, choice.label)).collect();
            let choose = Callback::new(move |value| set.run((key, Some(value))));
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
            set.run((key, Some(text).filter(|text| !text.is_empty())));
            Ok(())
        });
        view! { <TextField label help value placeholder commit live=true /> }.into_any()
    };
    let when_relevant = move |parameter: &'static Parameter| {
        let relevant =
            Memo::new(move |_| parameter.only_when.is_none_or(|(key, value)| value_of(key) == value));
        move || relevant.get().then(|| untrack(|| field(parameter)))
    };
    parameters.iter().map(when_relevant).collect_view()
}
