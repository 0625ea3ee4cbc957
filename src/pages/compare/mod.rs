//! The Compare page: a race on one job, or a study over many.

mod budget;
mod race;
mod slots;
mod study;

use leptos::prelude::*;
use strippack::model::Refusal;

use crate::state::App;
use crate::state::messages::fault_lines;
use crate::widgets::alert::Alert;

#[component]
pub fn ComparePage() -> impl IntoView {
    let app = App::get();
    let is_study = Memo::new(move |_| *app.topic.read() == "study");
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
