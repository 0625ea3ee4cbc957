//! The jobs that are saved in this browser, and those that were deleted lately.

use leptos::prelude::*;
use leptos::task::spawn_local;
use strippack_view::figures::{counted, sentence};
use wasm_bindgen::JsValue;

use crate::browser::once;
use crate::state::App;
use crate::state::saving::{delete_saved, erase_saved, open_saved, restore_saved};
use crate::storage::database::Failure;
use crate::storage::jobs::{self, Card, DAYS_KEPT_DELETED};
use crate::widgets::icon::{self, Icon};

#[component]
pub fn MyJobs() -> impl IntoView {
    let (app, cards) = (App::get(), RwSignal::new(None));
    Effect::new(move || {
        app.saver.stored.track();
        spawn_local(async move {
            cards.try_set(Some(jobs::list().await.map_err(|Failure(cause)| cause)));
        });
    });
    let listed = move |is_deleted: bool| -> Vec<Card> {
        let all: Vec<Card> = cards.get().and_then(Result::ok).unwrap_or_default();
        all.into_iter().filter(|card| card.is_deleted() == is_deleted).collect()
    };
    let note = move || match cards.get() {
        None => String::new(),
        Some(Err(cause)) => sentence(&cause),
        Some(Ok(_)) if listed(false).is_empty() => {
            "None yet. Whatever you open, paste or change is saved here by itself.".to_owned()
        }
        Some(Ok(_)) => {
            "These are kept in this browser only. A project file, under Export, carries one elsewhere."
                .to_owned()
        }
    };
    view! {
        <ul class="choices" aria-label="My jobs">
            <For each=move || listed(false) key=|card| (card.id.clone(), card.revision) let:card>
                <JobCard card />
            </For>
        </ul>
        <p class="aside">{note}</p>
        <Show when=move || !listed(true).is_empty()>
            <details class="deleted">
                <summary>"Recently deleted"</summary>
                <p class="aside">"These are kept for "{DAYS_KEPT_DELETED}" days."</p>
                <ul aria-label="Recently deleted">
                    <For each=move || listed(true) key=|card| card.id.clone() let:card>
                        <DeletedCard card />
                    </For>
                </ul>
            </details>
        </Show>
    }
}

fn name_of(card: &Card) -> String {
    if card.name.is_empty() { "Unnamed job".to_owned() } else { card.name.clone() }
}

/// With the time of day, which tells jobs of one name apart. A recovered job has none of this.
fn details_of(card: &Card) -> Option<String> {
    let style =
        js_sys::JSON::parse(r#"{"dateStyle": "medium", "timeStyle": "short"}"#).unwrap_or(JsValue::UNDEFINED);
    let saved = String::from(js_sys::Date::new(&card.saved_at.into()).to_locale_string("default", &style));
    let height = if card.height.is_empty() { String::new() } else { format!(", height {}", card.height) };
    (card.saved_at > 0.0)
        .then(|| format!("{}{height}, {saved}", counted(card.pieces as u64, "piece", "pieces")))
}

#[component]
fn JobCard(card: Card) -> impl IntoView {
    let (app, name, details) = (App::get(), name_of(&card), details_of(&card));
    let label = format!("Delete {name}");
    let card = StoredValue::new(card);
    let id = move || card.try_with_value(|card| card.id.clone()).unwrap_or_default();
    let is_open = move || (*app.saver.open_id.read() == id()).to_string();
    let open = move || {
        let id = id();
        spawn_local(async move { open_saved(app, &id).await });
    };
    let delete = move || spawn_local(delete_saved(app, id(), card.with_value(name_of)));
    view! {
        <li>
            <button aria-current=is_open on:click=once(open)>
                {name}
                <small>{details}</small>
            </button>
            <button class="quiet" aria-label=label on:click=once(delete)>
                <Icon path=icon::BIN />
            </button>
        </li>
    }
}

#[component]
fn DeletedCard(card: Card) -> impl IntoView {
    let (app, name, details) = (App::get(), name_of(&card), details_of(&card));
    let id = StoredValue::new(card.id);
    view! {
        <li>
            <span>{name}<small>{details}</small></span>
            <div class="actions">
                <button on:click=once(move || spawn_local(restore_saved(app, id.get_value())))>"Restore"</button>
                <button class="danger" on:click=once(move || spawn_local(erase_saved(app, id.get_value())))>
                    "Delete for good"
                </button>
            </div>
        </li>
    }
}
