//! The Compare page: a race on one job, or a study over many.

mod race;
mod slots;

use leptos::prelude::*;

use crate::state::App;

#[component]
pub fn ComparePage() -> impl IntoView {
    let app = App::get();
    let is_study = Memo::new(move |_| *app.topic.read() == "study");
    let tab = move |label: &'static str, address: &'static str, own: bool| {
        view! { <a href=address aria-current=move || (is_study.get() == own).then_some("page")>{label}</a> }
    };
    view! {
        <div class="compare">
            <nav class="views" aria-label="Ways to compare">{tab("Race", "#compare", false)}{tab("Study", "#compare/study", true)}</nav>
            <race::RacePanels />
        </div>
    }
}
