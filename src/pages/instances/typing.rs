//! Pieces from pasted cells or typed lines.

use leptos::prelude::*;
use leptos::task::spawn_local;
use strippack::model::Instance;

use crate::browser::once;
use crate::state::import::{self, Purpose};
use crate::state::{App, Opening, Origin};
use crate::storage::{note_for_tab, tab_note};

/// Where the text waits until it is read, so that a look at another page or a reload loses nothing.
const DRAFT: &str = "strippack-typed-list";
const SAMPLE: &str = "4 @ 300 x 762.5 Shelf\n2 @ 580 x 720 Side";

#[component]
pub fn Typing() -> impl IntoView {
    let (app, text) = (App::get(), RwSignal::new(tab_note(DRAFT)));
    Effect::new(move || note_for_tab(DRAFT, &text.read()));
    let is_reading = RwSignal::new(false);
    let read = move |purpose| {
        // The text stays until it is read, and a second press must not read it twice.
        if std::mem::replace(&mut is_reading.write(), true) {
            return;
        }
        spawn_local(async move {
            if import::read(app, import::pasted(text.get_untracked(), purpose)).await {
                // The page may have gone meanwhile, and its effect with it.
                note_for_tab(DRAFT, "");
                text.try_set(String::new());
            }
            is_reading.try_set(false);
        });
    };
    let start_empty = move || {
        let mut job = Instance::default();
        job.name = "New job".to_owned();
        app.open(Opening::of_job(job, Origin::Own));
    };
    let is_empty = move || text.read().trim().is_empty();
    view! {
        <label for="typed">
            "Paste cells from a spreadsheet, or type one size a line: quantity @ width x length, and a name."
        </label>
        <textarea
            id="typed"
            aria-label="List of pieces"
            spellcheck="false"
            placeholder=SAMPLE
            prop:value=text
            on:input:target=move |event| text.set(event.target().value())
        />
        <div class="actions">
            <button class="primary" disabled=is_empty on:click=move |_| read(Purpose::NewJob(Origin::Own))>
                "Make a new job"
            </button>
            <button disabled=is_empty on:click=move |_| read(Purpose::Addition(app.job.get_untracked()))>
                "Add to this job"
            </button>
        </div>
        <p class="aside">
            "Or drop files anywhere on the page: CSV, TSV, xlsx, SVG or DXF drawings, a published instance or a project file. "
            "They stay on this device. " <button class="link" on:click=once(start_empty)>
                "Start an empty job"
            </button>
        </p>
    }
}
