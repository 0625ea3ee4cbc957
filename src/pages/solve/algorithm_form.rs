//! Which algorithm, with which settings, seed and limits. All of it derives from the catalog.

use std::fmt::Write;

use leptos::prelude::*;
use strippack::catalog::{ALGORITHMS, Algorithm};
use strippack::run::Config;
use strippack_view::figures::{capitalised, counted, rounded};

use crate::state::App;
use crate::widgets::fields::{Entry, SelectField, TextField};
use crate::widgets::parameters::{ParameterFields, SeedField, whole_number};

const DEFAULTS: &str = "defaults";
const CUSTOM: &str = "custom";

#[component]
pub fn AlgorithmForm() -> impl IntoView {
    let app @ App { job, config, run, .. } = App::get();
    let entries = Signal::derive(move || {
        let offered = ALGORITHMS.iter().filter(|algorithm| algorithm.honours(&job.read().rules));
        offered.map(|each| Entry::new(each.name, each.title).under(each.family.name())).collect()
    });
    let choose = Callback::new(move |name: String| app.choose_algorithm(&name));
    let settings = Signal::derive(move || config.read().settings.clone());
    let fitted = Memo::new(move |_| run.fitted.get().map(|config| config.settings).unwrap_or_default());
    let set = Callback::new(move |settings| config.update(|config| config.settings = settings));
    let details = move || {
        let algorithm = run.algorithm.get();
        view! {
            {(!algorithm.presets.is_empty()).then(|| view! { <PresetField algorithm /> })}
            <ParameterFields parameters=algorithm.parameters settings fitted set />
        }
    };
    view! {
        <div class="form">
            <SelectField label="Algorithm" entries value=Signal::derive(move || run.algorithm.get().name.to_owned()) choose wide=true />
            {details}
            <CoolingPreview />
        </div>
        <Show when=move || run.is_search()><LimitFields /></Show>
    }
}

#[component]
fn PresetField(algorithm: &'static Algorithm) -> impl IntoView {
    let app @ App { config, .. } = App::get();
    let find = move |name: &str| algorithm.presets.iter().find(|preset| preset.name == name);
    let value = Memo::new(move |_| {
        let config = config.read();
        let matching = algorithm.presets.iter().find(|preset| config.clone().with_preset(preset) == *config);
        matching
            .map_or(if config.settings.is_empty() { DEFAULTS } else { CUSTOM }, |preset| preset.name)
            .to_owned()
    });
    let entries = Signal::derive(move || {
        let presets = algorithm.presets.iter().map(|preset| Entry::new(preset.name, preset.label));
        let custom = (*value.read() == CUSTOM).then(|| Entry::new(CUSTOM, "Custom"));
        [Entry::new(DEFAULTS, "Our defaults")].into_iter().chain(presets).chain(custom).collect()
    });
    let choose = Callback::new(move |name: String| {
        app.choose_algorithm(algorithm.name);
        if let Some(preset) = find(&name) {
            config.update(|config| *config = config.clone().with_preset(preset));
        }
    });
    view! { <SelectField label="Preset" help="Our measured defaults, or settings from the literature." entries value choose /> }
}

#[component]
fn CoolingPreview() -> impl IntoView {
    let cooling = App::get().run.cooling;
    move || {
        let cooling = cooling.read();
        let (&(_, hottest), &(levels, last)) = cooling.first().zip(cooling.last())?;
        let mut line = String::new();
        for &(level, temperature) in cooling.iter() {
            let x = 100.0 * (level - 1) as f64 / (levels - 1).max(1) as f64;
            let _ = write!(line, "{x:.1},{:.1} ", 29.0 - 28.0 * temperature / hottest);
        }
        Some(view! {
            <figure class="cooling" data-testid="cooling-preview">
                <svg viewBox="0 0 100 30" preserveAspectRatio="none" aria-hidden="true">
                    <polygon points=format!("0,30 {line}100,30") />
                    <polyline points=line />
                </svg>
                <figcaption>
                    {format!("Cools from {} to {} in {}", rounded(hottest), rounded(last), counted(levels, "level", "levels"))}
                </figcaption>
            </figure>
        })
    }
}

#[component]
fn LimitFields() -> impl IntoView {
    let App { config, run, .. } = App::get();
    let text = move |read: fn(&Config) -> Option<String>| {
        Signal::derive(move || read(&config.read()).unwrap_or_default())
    };
    let set_steps = Callback::new(move |text: String| {
        let steps = (!text.is_empty()).then(|| whole_number(&text)).transpose()?;
        config.update(|config| (config.limits.steps, config.limits.evaluations) = (steps, None));
        Ok(())
    });
    let set_seconds = Callback::new(move |text: String| {
        let parse = || {
            text.replace(',', ".").parse().ok().filter(|seconds: &f64| seconds.is_finite() && *seconds >= 0.0)
        };
        let seconds = (!text.is_empty()).then(|| parse().ok_or("Use a number of seconds.")).transpose()?;
        config.update(|config| (config.limits.seconds, config.limits.evaluations) = (seconds, None));
        Ok(())
    });
    let usual_steps = Signal::derive(move || {
        let unlimited = config.read().limits == Default::default();
        run.algorithm
            .get()
            .usual_steps
            .filter(|_| unlimited)
            .map_or("no limit".to_owned(), |steps| steps.to_string())
    });
    view! {
        <div class="form thirds limits">
            <SeedField
                help="The same seed, job and settings give the same run, here and on the command line."
                seed=Signal::derive(move || config.read().seed)
                set=Callback::new(move |seed| config.update(|config| config.seed = seed))
            />
            <TextField
                label=Signal::derive(move || capitalised(run.algorithm.get().step.many))
                help="The run stops after this many steps, or sooner if it reaches the lower bound."
                value=text(|config| config.limits.steps.map(|steps| steps.to_string()))
                placeholder=usual_steps
                commit=set_steps
                live=true
            />
            <TextField
                label="Seconds"
                help="The run stops after working this long. Pauses and a slow speed do not count."
                value=text(|config| config.limits.seconds.map(|seconds| seconds.to_string()))
                placeholder="no limit"
                commit=set_seconds
                live=true
            />
            {move || config.read().limits.evaluations.map(|limit| view! {
                <p class="aside wide">"Replays a run of "{counted(limit, "layout", "layouts")}"."</p>
            })}
        </div>
    }
}
