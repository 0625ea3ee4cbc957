//! What each run may spend.

use leptos::prelude::*;
use strippack_notebook::race::Budget;

use crate::widgets::fields::{Entry, SelectField, TextField};
use crate::widgets::parameters::{seconds, whole_number};

#[component]
pub fn BudgetFields(
    #[prop(into)] budget: Signal<Budget>,
    set: Callback<Budget>,
    #[prop(default = 2.0)] usual_seconds: f64,
    #[prop(default = 50_000)] usual_layouts: u64,
) -> impl IntoView {
    let kind = Memo::new(move |_| match budget.get() {
        Budget::Seconds(_) => "Seconds",
        Budget::Evaluations(_) => "Layouts",
        Budget::Recorded => "",
    });
    let entries = Signal::derive(move || {
        let recorded = kind.get().is_empty().then(|| Entry::new("", "Its own limits"));
        [Entry::new("Seconds", "Equal time"), Entry::new("Layouts", "Equal layouts")]
            .into_iter()
            .chain(recorded)
            .collect()
    });
    let choose = Callback::new(move |kind: String| {
        set.run(if kind == "Seconds" {
            Budget::Seconds(usual_seconds)
        } else {
            Budget::Evaluations(usual_layouts)
        })
    });
    let value = Signal::derive(move || match budget.get() {
        Budget::Seconds(seconds) => seconds.to_string(),
        Budget::Evaluations(count) => count.to_string(),
        Budget::Recorded => String::new(),
    });
    let commit = Callback::new(move |text: String| {
        set.run(if kind.get() == "Seconds" {
            Budget::Seconds(seconds(&text)?)
        } else {
            Budget::Evaluations(whole_number(&text)?)
        });
        Ok(())
    });
    view! {
        <SelectField label="Each gets" entries value=Signal::derive(move || kind.get().to_owned()) choose />
        <Show when=move || !kind.get().is_empty()>
            <TextField label=Signal::derive(move || kind.get().to_owned()) value commit live=true />
        </Show>
    }
}
