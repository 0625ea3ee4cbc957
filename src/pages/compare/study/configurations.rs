//! What a study compares: algorithms with their settings, and perhaps a sweep of one parameter.

use leptos::prelude::*;
use leptos::task::spawn_local;
use strippack::catalog::{self, ALGORITHMS, Algorithm};
use strippack::run::{Config, Limits};
use strippack::study::{Configuration, Sweep};
use strippack_notebook::study::{replace_unfit, suits, sweepable, unfit};

use crate::browser::once;
use crate::pages::algorithm_fields::{AlgorithmField, SettingsFields};
use crate::pages::compare::RemoveButton;
use crate::pages::compare::slots::describe;
use crate::state::study::Lab;
use crate::widgets::fields::{Entry, SelectField, TextField};
use crate::widgets::icon::{self, Icon};

fn config_of(configuration: &Configuration) -> Config {
    let mut config = Config::new(&configuration.algorithm);
    config.settings.clone_from(&configuration.settings);
    config
}

pub fn describe_configuration(configuration: &Configuration) -> String {
    let Configuration { label, sweep, limits, .. } = configuration;
    let mut config = config_of(configuration);
    // A sweep takes the place of a value that was typed.
    config.settings.retain(|key, _| sweep.as_ref().is_none_or(|sweep| sweep.key != *key));
    let mut text = if label.is_empty() { describe(&config) } else { label.clone() };
    if let Some(sweep) = sweep {
        text += &format!(", sweep of {}", sweep.key);
    }
    if *limits != Limits::default() {
        text += ", with limits of its own";
    }
    text
}

#[component]
pub fn Configurations() -> impl IntoView {
    let (lab, added) = (Lab::get(), StoredValue::new(None));
    let add = once(move || {
        let outlined = lab.outlined.get();
        lab.edit(|design| {
            let all = &mut design.configurations;
            let unused = ALGORITHMS
                .iter()
                .find(|each| suits(each, &outlined) && all.iter().all(|used| used.algorithm != each.name));
            let mut configuration = Configuration::new(unused.unwrap_or(&ALGORITHMS[0]).name);
            configuration.groups = all.last().map(|last| last.groups.clone()).unwrap_or_default();
            added.set_value(Some(all.len()));
            all.push(configuration);
        })
    });
    // Rows go by their place. When some move up they are all made anew, or each would keep the last one's fields.
    let removals = RwSignal::new(0);
    let keys = move || {
        let count = lab.design.read().configurations.len();
        (0..count).map(|index| (removals.get(), index)).collect::<Vec<_>>()
    };
    let row = move |(_, index): (u32, usize)| {
        let remove = Callback::new(move |()| {
            lab.edit(|design| drop(design.configurations.remove(index)));
            removals.update(|count| *count += 1);
        });
        view! { <Row index open=added.write_value().take() == Some(index) remove /> }
    };
    view! {
        <div class="form">
            <h2 class="wide">"What is compared"</h2>
            <ul class="rows wide">
                <For each=keys key=|&key| key children=row />
            </ul>
            <Unfit />
            <button class="wide" on:click=add>
                <Icon path=icon::PLUS />
                "Add an algorithm"
            </button>
        </div>
    }
}

/// Among jobs of both kinds it is the jobs that have to be chosen, which their own list says.
#[component]
fn Unfit() -> impl IntoView {
    let lab = Lab::get();
    let replace = move |_| {
        lab.edit(|design| replace_unfit(design, &lab.outlined.get()));
        lab.edition.update(|edition| *edition += 1);
    };
    move || {
        let titles: Vec<&str> =
            unfit(&lab.design.read(), &lab.outlined.read()).iter().map(|each| each.title).collect();
        let has_outlines = lab.outlined.read().contains(&Some(true));
        let kind = if has_outlines { "outlines" } else { "rectangles" };
        (!titles.is_empty() && !lab.is_mixed()).then(|| {
            view! {
                <p class="caveat wide" role="status">
                    {format!("These jobs are of {kind}, which these cannot pack: {}. ", titles.join("; "))}
                    <button class="link" on:click=replace>
                        "Replace them"
                    </button>
                </p>
            }
        })
    }
}

#[component]
fn Row(index: usize, open: bool, remove: Callback<()>) -> impl IntoView {
    // Its fields stay once they are made, so that folding it away hides no error from Run.
    let (lab, has_fields) = (Lab::get(), RwSignal::new(open));
    let own = Memo::new(move |_| lab.design.read().configurations.get(index).cloned().unwrap_or_default());
    let config = Memo::new(move |_| config_of(&own.read()));
    let set_own = move |changed: Configuration| {
        lab.edit(|design| {
            if let Some(own) = design.configurations.get_mut(index) {
                *own = changed;
            }
        })
    };
    let set = Callback::new(move |config: Config| {
        let mut own = own.get();
        if own.algorithm != config.algorithm {
            (own.sweep, own.label) = (None, String::new());
        }
        (own.algorithm, own.settings) = (config.algorithm, config.settings);
        set_own(own);
    });
    let set_sweep = Callback::new(move |sweep| {
        let mut own = own.get_untracked();
        own.sweep = sweep;
        set_own(own);
    });
    let offers = Callback::new(move |algorithm: &'static Algorithm| suits(algorithm, &lab.outlined.read()));
    let title = move || describe_configuration(&own.read());
    view! {
        <li>
            <details open=open on:toggle=move |_| has_fields.set(true)>
                <summary>{title}</summary>
                <Show when=move || has_fields.get()>
                    <div class="form">
                        <AlgorithmField label="Algorithm" config set offers />
                        <SettingsFields
                            config
                            set
                            swept=Signal::derive(move || own.get().sweep.map(|sweep| sweep.key))
                        />
                        <SweepFields own set=set_sweep />
                    </div>
                </Show>
            </details>
            <RemoveButton label="Remove this algorithm" press=remove />
        </li>
    }
}

#[component]
fn SweepFields(own: Memo<Configuration>, set: Callback<Option<Sweep>>) -> impl IntoView {
    let lab = Lab::get();
    let find = move |key: &str| catalog::find(&own.read().algorithm).ok()?.parameter(key);
    let key = Memo::new(move |_| own.get().sweep.map(|sweep| sweep.key).unwrap_or_default());
    let parameters = move || {
        let mut offered = sweepable(&lab.design.read(), &own.read());
        let swept = find(&key.read()).filter(|swept| !offered.contains(swept));
        offered.extend(swept);
        offered
    };
    let entries = Signal::derive(move || {
        [Entry::new("", "Nothing")]
            .into_iter()
            .chain(parameters().iter().map(|each| Entry::new(each.key, each.label)))
            .collect()
    });
    let choose = Callback::new(move |chosen: String| {
        // It has no values, and so cannot run, until the worker has suggested some.
        let waiting = find(&chosen).map(|swept| Sweep::new(swept.key, Vec::<String>::new()));
        set.run(waiting.clone());
        let Some(waiting) = waiting else { return };
        let configuration = own.get_untracked();
        spawn_local(async move {
            let suggested = lab.suggest_sweep(configuration, chosen).await;
            if own.try_get_untracked().is_some_and(|own| own.sweep == Some(waiting)) {
                match suggested {
                    Ok(sweep) => set.run(Some(sweep)),
                    Err(refusal) => lab.refusal.set(Some(refusal)),
                }
            }
        });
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
