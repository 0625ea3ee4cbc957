//! The job's name, whether it is saved, and what can be done with it.

use leptos::ev;
use leptos::prelude::*;
use strippack_document::saving::Standing;
use strippack_learn::View;
use strippack_view::figures::unit_name;

use leptos::task::spawn_local;

use crate::browser::{is_typing, listen};
use crate::pages::export_menu::ExportMenu;
use crate::state::route::Page;

use crate::state::saving::open_saved;
use crate::state::{App, Event, Origin};
use crate::widgets::fields::{TextField, points_at_fault};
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
            app.apply(if event.shift_key() { Event::Redo } else { Event::Undo });
        }
    });
    let rename = Callback::new(move |name: String| {
        app.edit(|job| job.name = name);
        Ok(())
    });
    let standing = move || describe(&app.origin.read(), app.saver.standing.get());
    let open_theirs =
        move |_| spawn_local(async move { open_saved(app, &app.saver.open_id.get_untracked()).await });
    let way_on = move || match app.saver.standing.get() {
        Standing::Failed | Standing::Deleted if app.origin.read().is_listed() => view! {
            <button class="link" on:click=move |_| app.apply(Event::SaveAgain)>
                "Save it again"
            </button>
        }
        .into_any(),
        Standing::Outdated => view! {
            <button class="link" on:click=open_theirs>
                "Open that version"
            </button>
        }
        .into_any(),
        _ => ().into_any(),
    };
    let kept_in = move || {
        let lengths = app.lengths.get();
        let (own, shown) = lengths.kept_in().zip(lengths.unit())?;
        let (own, shown) = (unit_name(own), unit_name(shown));
        Some(format!(" Shown in {shown}, and kept in {own} so that no size is rounded."))
    };
    let pack = move |click: ev::MouseEvent| {
        if points_at_fault() {
            return click.prevent_default();
        }
        app.apply(Event::Pack);
        if app.run.playing.get_untracked() {
            app.view.set(View::Layout);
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
                <button disabled=move || !app.can_undo.get() on:click=move |_| app.apply(Event::Undo)>
                    <Icon path=icon::UNDO />
                    "Undo"
                </button>
                <button
                    class="quiet"
                    aria-label="Redo"
                    title="Redo"
                    disabled=move || !app.can_redo.get()
                    on:click=move |_| app.apply(Event::Redo)
                >
                    <Icon path=icon::REDO />
                </button>
                <ExportMenu />
                <a class="button primary" href=Page::Solve.address() on:click=pack>
                    "Pack it"
                    <Icon path=icon::FORWARD />
                </a>
            </div>
            <p>
                <span data-testid="standing">{standing}</span>
                " "
                {way_on}
                {kept_in}
            </p>
        </header>
    }
}

fn describe(origin: &Origin, standing: Standing) -> String {
    let saving = match standing {
        Standing::Untouched => "Not saved yet.",
        Standing::Saving => "Saving…",
        Standing::Saved => "Saved in this browser.",
        Standing::Failed => "Not saved.",
        Standing::Deleted => "Deleted from My jobs.",
        Standing::Outdated => "Another tab has changed this job. A change here is saved as a second one.",
    };
    match origin {
        Origin::Example(_) => "An example. Change it to keep it as your own.".to_owned(),
        Origin::Published(about) => about.clone(),
        Origin::Generated => format!("Generated, and not a published instance. {saving}"),
        Origin::Link => format!("From a link. {saving}"),
        Origin::Own => saving.to_owned(),
    }
}
