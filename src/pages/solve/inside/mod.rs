//! The solver's own account of its decisions.

mod breeding;
mod nesting;
mod parts;
mod placing;
mod swapping;

use leptos::prelude::*;
use strippack::catalog::ALGORITHMS;
use strippack::explain::Insight;
use strippack::model::Instance;
use strippack_document::run::{Control, Phase};
use strippack_view::figures::{capitalised, sentence};

use crate::pages::lengths::OwnUnitNote;
use crate::state::App;

#[component]
pub fn Inside() -> impl IntoView {
    let app @ App { run, job, .. } = App::get();
    let walk = run.walk;
    // There is something to see only after a step, so the first is made unasked.
    Effect::new(move || {
        let is_live = matches!(
            run.algorithm.get().insight,
            Some(Insight::Generations | Insight::Swaps | Insight::Dots)
        );
        let is_at_rest = matches!(
            *run.phase.read(),
            Phase::Idle | Phase::Paused { mid_step: false } | Phase::LookingBack(_)
        );
        if is_live
            && is_at_rest
            && !run.course.read().moving
            && !run.has_ended()
            && walk.told.read().is_none()
        {
            app.control(Control::StepAloud);
        }
    });
    let state = Memo::new(move |_| match (run.algorithm.get().insight, walk.told.get()) {
        (None, _) => Err(others(run.algorithm.get().title, &job.read())),
        (_, Some(Err(refusal))) => Err(sentence(&refusal.to_string())),
        (_, None) if run.has_ended() => {
            Err("The run is over. Press Reset to see a new one from the inside.".to_owned())
        }
        (Some(Insight::Dots), None) => Err(run.course.read().narration.clone()),
        (_, None) => Err(String::new()),
        (Some(insight), Some(Ok(_))) => Ok(insight),
    });
    let content = move || match state.get() {
        Ok(Insight::Generations) => view! { <breeding::Breeding /> }.into_any(),
        Ok(Insight::Swaps) => view! { <swapping::Swapping /> }.into_any(),
        Ok(Insight::Dots) => view! { <nesting::Nesting /> }.into_any(),
        Ok(_) => view! { <placing::Placing /> }.into_any(),
        Err(words) => view! { <p class="splash">{words}</p> }.into_any(),
    };
    let reason = move || Some(walk.get()?.cases().nth(walk.at.get())?.reason.clone());
    let position = move || {
        let (told, noun) = (
            walk.get()?,
            match state.get().ok()? {
                Insight::Generations => "child",
                Insight::Swaps => "swap",
                _ => "decision",
            },
        );
        let case = format!("{noun} {} of {}", walk.at.get() + 1, walk.count());
        Some(capitalised(&if run.is_search() {
            format!("{} {}, {case}", run.algorithm.get().step.one, told.step)
        } else {
            case
        }))
    };
    view! {
        <p
            class="reason"
            data-testid="reason"
            aria-live=move || if run.playing.get() || walk.playing.get() { "off" } else { "polite" }
        >
            {reason}
        </p>
        <OwnUnitNote what="Lengths here are" />
        <div class="inside">{content}</div>
        <div class="under-picture" hidden=move || state.read().is_err()>
            <div class="scrubber">
                <input
                    type="range"
                    min="0"
                    aria-label="Decision shown"
                    aria-valuetext=position
                    prop:max=move || walk.count().saturating_sub(1)
                    prop:value=move || walk.at.get()
                    on:input:target=move |event| walk.at.set(event.target().value_as_number() as usize)
                />
                <span data-testid="position" aria-hidden="true">
                    {position}
                </span>
            </div>
        </div>
    }
}

fn others(title: &str, job: &Instance) -> String {
    let mut families: Vec<String> = Vec::new();
    for family in ALGORITHMS.chunk_by(|a, b| a.family == b.family) {
        let able: Vec<&str> = family
            .iter()
            .filter(|each| each.insight.is_some() && each.honours(job))
            .map(|each| each.title)
            .collect();
        if able.len() == family.len() && able.len() > 1 {
            families.push(format!("every {} algorithm", family[0].family.name().to_lowercase()));
        } else {
            families.extend(able.into_iter().map(str::to_owned));
        }
    }
    format!("{title} has no inside view. These have: {}.", families.join("; "))
}
