//! Pieces from pasted cells or typed lines.

use leptos::prelude::*;
use leptos::task::spawn_local;
use strippack::model::Instance;

use crate::state::import::{Import, Purpose};
use crate::state::{App, Opening, Origin};

const SAMPLE: &str = "4 @ 300 x 762.5 Shelf\n2 @ 580 x 720 Side";

/// `text` outlasts this tab, so that a look at another loses nothing.
#[component]
pub fn Typing(text: RwSignal<String>) -> impl IntoView {
    let app = App::get();
    let read = move |purpose| {
        spawn_local(async move {
            if Import::pasted(text.get_untracked(), purpose).read(app).await {
                text.try_set(String::new());
            }
        });
    };
    let start_empty = move |_| {
        let mut job = Instance::default();
        job.name = "New job".to_owned();
        app.open(Opening::new(job, Origin::Own));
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
            "They stay on this device. " <button class="link" on:click=start_empty>
                "Start an empty job"
            </button>
        </p>
    }
}
