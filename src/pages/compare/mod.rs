//! The Compare page: a race on one job, or a study over many.

mod budget;
mod race;
mod slots;
mod study;

use leptos::prelude::*;
use strippack::model::Refusal;
use wasm_bindgen::JsValue;

use crate::browser::once;

use crate::state::App;
use crate::state::messages::fault_lines;
use crate::state::study::TOPIC;
use crate::widgets::alert::Alert;
use crate::widgets::icon::{self, Icon};

#[component]
pub fn ComparePage() -> impl IntoView {
    let app = App::get();
    let is_study = Memo::new(move |_| app.topic.read().split('/').next() == Some(TOPIC));
    let tab = move |label: &'static str, address: &'static str, own: bool| {
        view! {
            <a href=address aria-current=move || (is_study.get() == own).then_some("page")>
                {label}
            </a>
        }
    };
    view! {
        <div class="compare">
            <nav class="views" aria-label="Ways to compare">
                {tab("Race", "#compare", false)}
                {tab("Study", "#compare/study", true)}
            </nav>
            <Show when=move || is_study.get() fallback=race::RacePanels>
                <study::StudyPanels />
            </Show>
        </div>
    }
}

#[component]
fn Refused(title: &'static str, refusal: RwSignal<Option<Refusal>>) -> impl IntoView {
    move || refusal.read().as_ref().map(fault_lines).map(|lines| view! { <Alert title lines /> })
}

#[component]
fn RemoveButton(
    #[prop(default = icon::CLOSE)] path: &'static str,
    #[prop(into)] label: Signal<String>,
    #[prop(into)] press: Callback<()>,
) -> impl IntoView {
    view! {
        <button type="button" class="quiet" aria-label=label title=label on:click=once(move || press.run(()))>
            <Icon path />
        </button>
    }
}

/// A day and its time, as the person's browser writes them.
fn moment(milliseconds: f64) -> String {
    let style = js_sys::JSON::parse(r#"{"dateStyle": "medium", "timeStyle": "short"}"#);
    js_sys::Date::new(&milliseconds.into())
        .to_locale_string("default", &style.unwrap_or(JsValue::UNDEFINED))
        .into()
}
