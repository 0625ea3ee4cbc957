//! The Instances page: where to get a job on the left, and the job itself on the right.

mod drawing;
mod examples;
mod gallery;
mod generator;
mod header;
mod my_jobs;
mod part_list;
mod piece_table;
mod published;
mod reading;
mod scaling;
mod sketchpad;
mod summary;
mod typing;

use leptos::prelude::*;

use super::dispute::Dispute;
use super::rules_form::RulesFields;
use super::width_prompt::{WidthPrompt, lacks_width};
use crate::state::App;
use crate::state::messages::fault_lines;
use crate::widgets::alert::Alert;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Source {
    Typing,
    MyJobs,
    Examples,
    Published,
    Generator,
}

const SOURCES: [(Source, &str); 5] = [
    (Source::Typing, "Paste or type"),
    (Source::MyJobs, "My jobs"),
    (Source::Examples, "Examples"),
    (Source::Published, "Published"),
    (Source::Generator, "Generate"),
];

#[component]
pub fn InstancesPage() -> impl IntoView {
    let (app, source) = (App::get(), RwSignal::new(Source::Typing));
    let tab = move |(own, label): (Source, &'static str)| {
        view! {
            <button aria-pressed=move || (source.get() == own).to_string() on:click=move |_| source.set(own)>
                {label}
            </button>
        }
    };
    let content = move || match source.get() {
        Source::Typing => view! { <typing::Typing /> }.into_any(),
        Source::MyJobs => view! { <my_jobs::MyJobs /> }.into_any(),
        Source::Examples => view! { <examples::Examples /> }.into_any(),
        Source::Published => view! { <published::Published /> }.into_any(),
        Source::Generator => view! { <generator::GeneratorForm /> }.into_any(),
    };
    let lacks_width = lacks_width(app);
    let faults = move || {
        let lines = fault_lines(&app.run.refusal()?);
        Some(view! { <Alert title="Before this can be packed" lines /> })
    };
    view! {
        <div class="instances">
            <section class="panel sources" aria-label="Get a job">
                <div class="segmented tabs" role="group" aria-label="Source">
                    {SOURCES.map(tab)}
                </div>
                <div class="source">{content}</div>
            </section>
            <div class="job">
                <reading::ReadingPanel />
                <Dispute />
                <section class="panel" aria-label="The job">
                    <header::JobHeader />
                    <div class="form rules">
                        <RulesFields />
                    </div>
                    <Show when=move || lacks_width.get() fallback=faults>
                        <WidthPrompt class="inline" />
                    </Show>
                </section>
                <div class="job-parts">
                    <Show when=move || app.has_outlines.get() fallback=piece_table::PieceTable>
                        <part_list::PartList />
                    </Show>
                    <section class="panel overview" aria-label="Overview">
                        <gallery::PieceGallery />
                        <summary::JobSummary />
                    </section>
                </div>
            </div>
        </div>
    }
}
