//! The jobs that are saved in this browser.

use leptos::prelude::*;
use leptos::task::spawn_local;
use strippack_view::figures::{counted, sentence};
use wasm_bindgen::JsValue;

use crate::state::App;
use crate::state::saving::{delete_saved, open_saved};
use crate::storage::database::{self, Card, Failure};
use crate::widgets::icon::{self, Icon};

#[component]
pub fn MyJobs() -> impl IntoView {
    let (app, cards) = (App::get(), RwSignal::new(None));
    Effect::new(move || {
        app.saver.stored.track();
        spawn_local(async move {
            cards.try_set(Some(database::list().await.map_err(|Failure(cause)| cause)));
        });
    });
    let note = move || match &*cards.read() {
        None => String::new(),
        Some(Err(cause)) => sentence(cause),
        Some(Ok(cards)) if cards.is_empty() => {
            "None yet. Whatever you open, paste or change is saved here by itself.".to_owned()
        }
        Some(Ok(_)) => {
            "These are kept in this browser only. A project file, under Export, carries one elsewhere."
                .to_owned()
        }
    };
    view! {
        <ul class="choices" aria-label="My jobs">
            <For
                each=move || cards.get().and_then(Result::ok).unwrap_or_default()
                key=|card| (card.id.clone(), card.revision)
                let:card
            >
                <JobCard card />
            </For>
        </ul>
        <p class="aside">{note}</p>
    }
}

#[component]
fn JobCard(card: Card) -> impl IntoView {
    let (app, asking, id) = (App::get(), RwSignal::new(false), StoredValue::new(card.id));
    let name = if card.name.is_empty() { "Unnamed job".to_owned() } else { card.name };
    let date = js_sys::Date::new(&card.saved_at.into()).to_locale_date_string("default", &JsValue::UNDEFINED);
    let height = if card.height.is_empty() { String::new() } else { format!(", height {}", card.height) };
    let details = (card.saved_at > 0.0).then(|| {
        format!("{}{height}, {}", counted(card.pieces as u64, "piece", "pieces"), String::from(date))
    });
    let open = move |_| {
        let id = id.get_value();
        spawn_local(async move { open_saved(app, &id).await });
    };
    let delete =
        move |_| if asking.get() { spawn_local(delete_saved(app, id.get_value())) } else { asking.set(true) };
    let label = format!("Delete {name}");
    view! {
        <li>
            <button aria-current=move || (*app.saver.open_id.read() == id.try_get_value()).to_string() on:click=open>
                {name}
                <small>{details}</small>
            </button>
            <button
                class=move || if asking.get() { "danger" } else { "quiet" }
                aria-label=move || (!asking.get()).then(|| label.clone())
                on:click=delete
                on:blur=move |_| asking.set(false)
            >
                {move || {
                    if asking.get() {
                        "Delete for good".into_any()
                    } else {
                        view! { <Icon path=icon::BIN /> }.into_any()
                    }
                }}
            </button>
        </li>
    }
}
