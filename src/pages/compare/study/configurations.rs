//! What a study compares: algorithms with their settings, and perhaps a sweep of one parameter.

use leptos::prelude::*;
use strippack::catalog::{self, ALGORITHMS, Parameter, Range};
use strippack::run::Config;
use strippack::study::{Configuration, Sweep};

use crate::pages::algorithm_fields::{AlgorithmField, SettingsFields};
use crate::pages::compare::slots::describe;
use crate::state::App;
use crate::widgets::fields::{Entry, SelectField, TextField};
use crate::widgets::icon::{self, Icon, IconButton};

#[component]
pub fn Configurations() -> impl IntoView {
    let (bench, added) = (App::get().study, StoredValue::new(None));
    let design = bench.design;
    let add = move |_| {
        let all = &mut design.write().configurations;
        let unused = ALGORITHMS
            .iter()
            .find(|each| bench.suits(each) && all.iter().all(|used| used.algorithm != each.name));
        let mut configuration = Configuration::new(unused.unwrap_or(&ALGORITHMS[0]).name);
        configuration.groups = all.last().map(|last| last.groups.clone()).unwrap_or_default();
        added.set_value(Some(all.len()));
        all.push(configuration);
    };
    view! {
        <div class="form">
            <h2 class="wide">"What is compared"</h2>
            <ul class="rows wide">
                <For each=move || 0..design.read().configurations.len() key=|&index| index let:index>
                    <Row index open=added.write_value().take() == Some(index) />
                </For>
            </ul>
            <button class="wide" on:click=add>
                <Icon path=icon::PLUS />
                "Add an algorithm"
            </button>
        </div>
    }
}

#[component]
fn Row(index: usize, open: bool) -> impl IntoView {
    let (design, is_open) = (App::get().study.design, RwSignal::new(open));
    let own = Memo::new(move |_| design.read().configurations.get(index).cloned().unwrap_or_default());
    let config = Memo::new(move |_| {
        let mut config = Config::new(&own.read().algorithm);
        config.settings.clone_from(&own.read().settings);
        config
    });
    let set = Callback::new(move |config: Config| {
        let own = &mut design.write().configurations[index];
        if own.algorithm != config.algorithm {
            (own.sweep, own.label) = (None, String::new());
        }
        (own.algorithm, own.settings) = (config.algorithm, config.settings);
    });
    let title = move || {
        let swept =
            own.read().sweep.as_ref().map(|sweep| format!(", sweep of {}", sweep.key)).unwrap_or_default();
        Some(own.get().label).filter(|label| !label.is_empty()).unwrap_or_else(|| describe(&config.read()))
            + &swept
    };
    let set_sweep = Callback::new(move |sweep| design.write().configurations[index].sweep = sweep);
    view! {
        <li>
            <details open=open on:toggle:target=move |event| is_open.set(event.target().open())>
                <summary>{title}</summary>
                <Show when=move || is_open.get()>
                    <div class="form">
                        <AlgorithmField label="Algorithm" config set for_study=true />
                        <SettingsFields config set />
                        <SweepFields own set=set_sweep />
                    </div>
                </Show>
            </details>
            <IconButton
                path=icon::CLOSE
                label="Remove this algorithm"
                press=move || drop(design.write().configurations.remove(index))
            />
        </li>
    }
}

/// Every choice, or the numbers around the default that the parameter allows.
fn usual_values(parameter: &Parameter) -> Vec<String> {
    let Range::Choice(choices) = parameter.range else {
        let middle = parameter.default.parse().unwrap_or(4.0);
        let around = [0.25, 0.5, 1.0, 2.0, 4.0].map(|factor: f64| (factor * middle).to_string());
        let mut allowed: Vec<String> = around.into_iter().filter(|value| parameter.allows(value)).collect();
        allowed.dedup();
        return allowed;
    };
    choices.iter().map(|choice| choice.value.to_owned()).collect()
}

#[component]
fn SweepFields(own: Memo<Configuration>, set: Callback<Option<Sweep>>) -> impl IntoView {
    let parameters =
        move || catalog::find(&own.read().algorithm).map_or(&[][..], |algorithm| algorithm.parameters);
    let find = move |key: &str| parameters().iter().find(|parameter| parameter.key == key);
    let key = Memo::new(move |_| own.get().sweep.map(|sweep| sweep.key).unwrap_or_default());
    let entries = Signal::derive(move || {
        [Entry::new("", "Nothing")]
            .into_iter()
            .chain(parameters().iter().map(|each| Entry::new(each.key, each.label)))
            .collect()
    });
    let choose = Callback::new(move |key: String| {
        set.run(find(&key).map(|swept| Sweep::new(swept.key, usual_values(swept))))
    });
    let value =
        Signal::derive(move || own.get().sweep.map(|sweep| sweep.values.join(" ")).unwrap_or_default());
    let commit = Callback::new(move |text: String| {
        let values =
            text.split([' ', ';']).map(|value| value.trim_matches(',')).filter(|value| !value.is_empty());
        let swept = find(&key.read()).ok_or("Choose a parameter.")?;
        if let Some(wrong) = values.clone().find(|value| !swept.allows(value)) {
            return Err(format!("“{wrong}” is not {}. Put a space between values.", swept.accepts()));
        }
        set.run(Some(Sweep::new(swept.key, values)));
        Ok(())
    });
    view! {
        <Show when=move || !parameters().is_empty()>
            <SelectField label="Sweep" entries value=key choose />
        </Show>
        <Show when=move || !key.read().is_empty()>
            <TextField label="Through the values" value commit words=true />
        </Show>
    }
}
