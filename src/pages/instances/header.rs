//! The job's name, whether it is saved, and what can be done with it.

use leptos::ev;
use leptos::prelude::*;
use strippack_learn::View;

use crate::browser::{is_typing, listen};
use crate::pages::export_menu::ExportMenu;
use crate::state::route::Page;
use crate::state::saving::Standing;
use crate::state::{App, Origin};
use crate::widgets::fields::TextField;
use crate::widgets::icon::{self, Icon};

#[component]
pub fn JobHeader() -> impl IntoView {
    let app = App::get();
    listen(ev::keydown, move |event| {
        if (event.ctrl_key() || event.meta_key())
            && event.key().eq_ignore_ascii_case("z")
            && !is_typing(&event)
        {
            event.prevent_default();
            if event.shift_key() { app.redo() } else { app.undo() }
        }
    });
    let rename = Callback::new(move |name: String| {
        app.edit(|job| job.name = name);
        Ok(())
    });
    let standing = move || match (app.origin.get(), app.saver.standing.get()) {
        (Origin::Example(_), _) => {
            "An example. Change a piece or its name to keep it as your own.".to_owned()
        }
        (Origin::Borrowed(about), _) => about,
        (Origin::Own, Standing::Saving) => "Saving…".to_owned(),
        (Origin::Own, Standing::Saved) => "Saved in this browser.".to_owned(),
        (Origin::Own, Standing::Unsaved) => "Not saved.".to_owned(),
    };
    // Another algorithm is there to be watched, and a layout from before to be used.
    let pack = move |_| {
        if app.run.is_automatic() && app.run.kept.read().is_none() && app.run.refusal.read().is_none() {
            app.view.set(View::Layout);
            app.run.play();
        }
    };
    view! {
        <header class="job-header">
            <TextField
                label="Name"
                value=Signal::derive(move || app.job.read().name.clone())
                commit=rename
                words=true
            />
            <div class="actions">
                <button disabled=move || !app.can_undo() on:click=move |_| app.undo()>
                    <Icon path=icon::UNDO />
                    "Undo"
                </button>
                <button
                    class="quiet"
                    aria-label="Redo"
                    title="Redo"
                    disabled=move || !app.can_redo()
                    on:click=move |_| app.redo()
                >
                    <Icon path=icon::REDO />
                </button>
                <ExportMenu />
                <a class="button primary" href=Page::Solve.address() on:click=pack>
                    "Pack it"
                    <Icon path=icon::FORWARD />
                </a>
            </div>
            <p data-testid="standing">{standing}</p>
        </header>
    }
}
