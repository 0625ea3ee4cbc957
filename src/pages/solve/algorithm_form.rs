//! The run's algorithm, seed and limits.

use std::fmt::Write;

use leptos::prelude::*;
use strippack::run::Config;
use strippack_view::figures::{capitalised, counted, rounded};

use crate::pages::algorithm_fields::{AlgorithmField, SettingsFields};
use crate::state::{App, Event};
use crate::widgets::fields::TextField;
use crate::widgets::parameters::{SeedField, seconds, whole_number};

#[component]
pub fn AlgorithmForm() -> impl IntoView {
    let app @ App { config, run, .. } = App::get();
    let fitted = Memo::new(move |_| run.fitted.get().map(|config| config.settings).unwrap_or_default());
    let set = Callback::new(move |changed| app.apply(Event::Configure(changed)));
    view! {
        <div class="form">
            <AlgorithmField label="Algorithm" config set />
            <SettingsFields config set fitted />
            <CoolingPreview />
        </div>
        <ReplayNote />
        <Show when=move || run.is_search()>
            <LimitFields />
        </Show>
    }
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
                    {format!(
                        "Cools from {} to {} in {}",
                        rounded(hottest),
                        rounded(last),
                        counted(levels, "level", "levels"),
                    )}
                </figcaption>
            </figure>
        })
    }
}

#[component]
fn LimitFields() -> impl IntoView {
    let app @ App { config, run, .. } = App::get();
    let text = move |read: fn(&Config) -> Option<String>| {
        Signal::derive(move || read(&config.read()).unwrap_or_default())
    };
    let set_steps = Callback::new(move |text: String| {
        let steps = (!text.is_empty()).then(|| whole_number(&text)).transpose()?;
        app.configure(|config| config.limits.steps = steps);
        Ok(())
    });
    let set_seconds = Callback::new(move |text: String| {
        let seconds = (!text.is_empty()).then(|| seconds(&text)).transpose()?;
        app.configure(|config| config.limits.seconds = seconds);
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
                set=Callback::new(move |seed| app.configure(|config| config.seed = seed))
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
        </div>
    }
}

/// A replay goes by limits and values of its own, which the fields do not show.
#[component]
fn ReplayNote() -> impl IntoView {
    let app @ App { run, .. } = App::get();
    move || {
        let config = run.is_replay.get().then(|| run.config.get())?;
        let mut replayed = Vec::new();
        if let Some(limit) = config.limits.evaluations {
            replayed.push(format!("a run of {}", counted(limit, "layout", "layouts")));
        }
        if !config.changes.is_empty() {
            replayed.push(format!(
                "{} made during the run",
                counted(config.changes.len() as u64, "change", "changes")
            ));
        }
        let words = format!("Replays {}. ", replayed.join(", and "));
        Some(view! {
            <p class="aside" data-testid="replay">
                {words}
                <button class="link" on:click=move |_| app.apply(Event::EndReplay)>
                    "End the replay"
                </button>
            </p>
        })
    }
}
