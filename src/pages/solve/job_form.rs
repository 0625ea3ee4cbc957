//! Which job, and under which rules.

use leptos::prelude::*;
use strippack::examples::{self, EXAMPLES};
use strippack::model::{Length, Rules};

use crate::state::App;
use crate::widgets::fields::{CheckField, Entry, SelectField, TextField};

#[component]
pub fn JobForm() -> impl IntoView {
    let app = App::get();
    let value = Signal::derive(move || app.example.get().map_or("", |example| example.key).to_owned());
    let entries = Signal::derive(move || {
        let own = app.example.get().is_none().then(|| Entry::new("", app.job.read().name.clone()));
        own.into_iter()
            .chain(EXAMPLES.iter().map(|each| Entry::new(each.key, each.title).under("Examples")))
            .collect()
    });
    let choose = Callback::new(move |key: String| {
        examples::find(&key).into_iter().for_each(|each| app.open_example(each))
    });
    view! {
        <div class="form thirds">
            <SelectField label="Job" entries value choose wide=true />
            <LengthRule label="Strip width" help="Across the strip. Its height is what is made short." rule=|rules| &mut rules.width />
            <LengthRule label="Kerf" help="The least distance between two pieces: what the blade takes." rule=|rules| &mut rules.kerf />
            <LengthRule label="Margin" help="Kept free at both sides, the start and the end." rule=|rules| &mut rules.margin />
            <div class="checks">
                <CheckField
                    label="Quarter turns"
                    help="Pieces may be turned by 90°, unless their grain forbids it."
                    checked=Signal::derive(move || app.job.read().rules.rotate)
                    toggle=Callback::new(move |rotate| app.change_rules(|rules| rules.rotate = rotate))
                />
            </div>
        </div>
    }
}

#[component]
fn LengthRule(label: &'static str, help: &'static str, rule: fn(&mut Rules) -> &mut Length) -> impl IntoView {
    let app = App::get();
    let value = Signal::derive(move || rule(&mut app.job.read().rules.clone()).to_string());
    let commit = Callback::new(move |text: String| {
        let length = text.parse().map_err(|cause| format!("“{text}” {cause}."))?;
        app.change_rules(|rules| *rule(rules) = length);
        Ok(())
    });
    view! { <TextField label help value commit /> }
}
