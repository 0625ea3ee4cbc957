//! Makes a job after one of the literature's recipes.

use leptos::prelude::*;
use leptos::task::spawn_local;
use protocol::Generate;
use strippack::generate::{self, GENERATORS};

use crate::state::messages::Message;
use crate::state::{App, Opening, Origin};
use crate::widgets::fields::{Entry, Help, SelectField, points_at_fault};
use crate::widgets::parameters::{ParameterFields, SeedField, Settings};
use crate::wire::desk::ask;

#[component]
pub fn GeneratorForm() -> impl IntoView {
    let (app, help) = (App::get(), Help::default());
    provide_context(help);
    let (generator, settings, seed) =
        (RwSignal::new(GENERATORS[0]), RwSignal::new(Settings::new()), RwSignal::new(1));
    let group = |known| if known { "Optimum known" } else { "Optimum unknown" };
    let entries: Vec<Entry> = GENERATORS
        .iter()
        .map(|each| Entry::new(each.name, each.title).under(group(each.knows_optimum)))
        .collect();
    let choose = Callback::new(move |name: String| {
        settings.set(Settings::new());
        generate::find(&name).into_iter().for_each(|found| generator.set(found));
    });
    let make = move |_| {
        if points_at_fault() {
            return;
        }
        let (family, settings, seed) = (generator.get(), settings.get(), seed.get());
        spawn_local(async move {
            match ask(Generate { generator: family.name.to_owned(), settings, seed }).await {
                Ok(job) => app.open(Opening::of_job(job, Origin::Generated)),
                Err(refusal) => app.messages.show(Message::refusal("Nothing was generated", &refusal)),
            }
        });
    };
    view! {
        <div class="form">
            <SelectField
                label="Family"
                entries
                value=Signal::derive(move || generator.get().name.to_owned())
                choose
                wide=true
            />
            <p class="aside wide">
                {move || format!("{} Source: {}.", generator.get().summary, generator.get().citation)}
            </p>
            {move || {
                view! {
                    <ParameterFields
                        parameters=generator.get().parameters
                        settings
                        set=Callback::new(move |all| settings.set(all))
                    />
                }
            }}
            <SeedField
                help="The same seed and settings give the same job."
                seed
                set=Callback::new(move |value| seed.set(value))
            />
        </div>
        <div class="actions">
            <button class="primary" on:click=make>
                "Generate the job"
            </button>
        </div>
        <p class="aside">{help.0}</p>
    }
}
