//! Corrects the scale of parts: by one part's true size, by a factor, or by the unit that they were drawn in.

use std::sync::Arc;

use leptos::ev::SubmitEvent;
use leptos::prelude::*;
use leptos::task::spawn_local;
use protocol::Scale;
use strippack::formats::{parse_length, parse_unit};
use strippack::model::{Length, Rounding, Unit};
use strippack_document::Document;
use strippack_document::units::with_shown_unit;
use strippack_view::figures::{rounded, sentence};
use strippack_view::parts::parse_factor;

use crate::state::App;
use crate::widgets::fields::{CheckField, Entry, SelectField, TextField};
use crate::wire::desk::ask;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Way {
    Width,
    Length,
    Factor,
    Unit,
}

const WAYS: [(Way, &str); 4] = [
    (Way::Width, "A part's true width"),
    (Way::Length, "A part's true length"),
    (Way::Factor, "A factor"),
    (Way::Unit, "The drawing's unit"),
];

/// The factor, and the unit that the job has afterwards.
fn correction(document: &Document, way: Way, part: usize, text: &str) -> Result<(f64, Option<Unit>), String> {
    let job = &document.job;
    let length = |text: &str| match parse_length(&with_shown_unit(document, text), job.unit, Rounding::Up) {
        _ if text.is_empty() => Err("Give the size.".to_owned()),
        Ok(typed) if typed.length > Length::ZERO => Ok((typed.length.to_f64(), typed.unit)),
        Ok(_) => Err("Use more than 0.".to_owned()),
        Err(cause) => Err(format!("“{text}” {cause}.")),
    };
    let item = job.items.get(part).ok_or("Choose a part.")?;
    match way {
        Way::Width => length(text).map(|(width, unit)| (width / item.width.to_f64(), unit)),
        Way::Length => length(text).map(|(height, unit)| (height / item.height.to_f64(), unit)),
        Way::Factor => {
            Ok((parse_factor(text).ok_or("Use a number above 0, or a ratio such as 96/72.")?, job.unit))
        }
        Way::Unit => length(&format!("1 {}", parse_unit(text).ok_or("Choose a unit.")?)),
    }
}

#[component]
pub fn ScaleForm() -> impl IntoView {
    let app = App::get();
    let (way, part, alone) = (RwSignal::new(WAYS[0]), RwSignal::new(0), RwSignal::new(false));
    let (text, outcome) = (RwSignal::new(String::new()), RwSignal::new(Ok(String::new())));
    let chosen = Memo::new(move |_| part.get().min(app.job.read().items.len().saturating_sub(1)));
    let scale = move || async move {
        let job = app.job.get_untracked();
        let (part, only) = (chosen.get_untracked(), alone.get_untracked().then(|| chosen.get_untracked()));
        let (factor, unit) =
            app.look(|open| correction(open.document(), way.get_untracked().0, part, &text.get_untracked()))?;
        let items = ask(Scale { job: Arc::clone(&job), factor, only })
            .await
            .map_err(|refusal| sentence(&refusal.to_string()))?;
        if !Arc::ptr_eq(&job, &app.job.read_untracked()) {
            return Err("The job has changed meanwhile, so nothing was scaled.".to_owned());
        }
        app.edit(|job| (job.items, job.unit) = (items, unit));
        text.try_set(String::new());
        Ok(format!("Scaled by {}. Undo takes it back.", rounded(factor)))
    };
    let submit = move |event: SubmitEvent| {
        event.prevent_default();
        spawn_local(async move {
            outcome.try_set(scale().await);
        });
    };
    let choose_way = Callback::new(move |name: String| {
        way.set(WAYS.into_iter().find(|way| way.1 == name).unwrap_or(WAYS[0]));
        text.set(String::new());
    });
    let parts = Signal::derive(move || {
        let job = app.job.read();
        (0..job.items.len()).map(|index| Entry::new(index.to_string(), job.item_name(index))).collect()
    });
    let amount = move || {
        let label = match way.get().0 {
            Way::Width => "True width",
            Way::Length => "True length",
            Way::Factor => "Factor",
            Way::Unit => {
                let units = Unit::ALL.iter().map(|unit| Entry::new(unit.symbol(), unit.symbol()));
                let entries: Vec<Entry> = [Entry::new("", "Choose…")].into_iter().chain(units).collect();
                return view! {
                    <SelectField
                        label="The sizes are really in"
                        entries
                        value=text
                        choose=Callback::new(move |unit| text.set(unit))
                    />
                }
                .into_any();
            }
        };
        let commit = Callback::new(move |typed| {
            text.set(typed);
            Ok(())
        });
        view! { <TextField label value=text commit live=true words=true /> }.into_any()
    };
    let is_open = RwSignal::new(false);
    view! {
        <details class="scaling" on:toggle:target=move |event| is_open.set(event.target().open())>
            <summary>"Correct the scale"</summary>
            <Show when=move || is_open.get()>
                <form class="form" on:submit=submit>
                    <SelectField
                        label="Scale by"
                        entries={WAYS.map(|way| Entry::new(way.1, way.1)).to_vec()}
                        value=Signal::derive(move || way.get().1.to_owned())
                        choose=choose_way
                    />
                    <Show when=move || alone.get() || matches!(way.get().0, Way::Width | Way::Length)>
                        <SelectField
                            label="Part"
                            entries=parts
                            value=Signal::derive(move || chosen.get().to_string())
                            choose=Callback::new(move |index: String| part.set(index.parse().unwrap_or(0)))
                        />
                    </Show>
                    {amount}
                    <div class="actions wide">
                        <button>{move || if alone.get() { "Scale this part" } else { "Scale all parts" }}</button>
                        <CheckField label="Only one part" checked=alone toggle=Callback::new(move |on| alone.set(on)) />
                        <p class=move || if outcome.read().is_ok() { "aside" } else { "fault" } role="status">
                            {move || outcome.get().unwrap_or_else(|cause| cause)}
                        </p>
                    </div>
                </form>
            </Show>
        </details>
    }
}
