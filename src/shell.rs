//! What surrounds every page: the header, the messages, and opening a file.

use leptos::ev;
use leptos::prelude::*;
use web_sys::{Event, HtmlInputElement};

use crate::pages::solve::SolvePage;
use crate::state::App;
use crate::state::messages::{Message, Tone};
use crate::state::opening::open_file;
use crate::widgets::icon::{self, Icon};

#[component]
pub fn Shell() -> impl IntoView {
    let app = App::provide();
    window_event_listener(ev::dragover, |event| event.prevent_default());
    window_event_listener(ev::drop, move |event| {
        if let Some(file) = event.data_transfer().and_then(|data| data.files()?.get(0)) {
            event.prevent_default();
            open_file(app, file);
        }
    });
    view! {
        <div id="app">
            <header class="masthead">
                <h1><img src="icon.svg" alt="" width="24" height="24" /><span>"Strip Packer"</span></h1>
                <nav aria-label="Pages"><a href="#solve" aria-current="page">"Solve"</a></nav>
                <OfflineBadge />
                <OpenButton />
            </header>
            <div class="messages">
                {move || app.messages.all().into_iter().map(|message| view! { <MessageCard message /> }).collect_view()}
            </div>
            <main><SolvePage /></main>
        </div>
    }
}

#[component]
fn OpenButton() -> impl IntoView {
    let app = App::get();
    let open = move |event: Event| {
        let input: HtmlInputElement = event_target(&event);
        if let Some(file) = input.files().and_then(|files| files.get(0)) {
            open_file(app, file);
        }
        // So that the same file, once mended, can be chosen again.
        input.set_value("");
    };
    view! {
        <label class="button">
            <Icon path=icon::OPEN /><span class="wide-only">"Open a file"</span>
            <input type="file" class="unseen" data-testid="file" on:change=open />
        </label>
    }
}

/// Follows `public/offline.js`.
#[component]
fn OfflineBadge() -> impl IntoView {
    let read = || document().document_element().and_then(|root| root.get_attribute("data-offline"));
    let state = RwSignal::new(read());
    window_event_listener_untyped("offline-state", move |_| state.set(read()));
    let update = |_| drop(Event::new("take-update").and_then(|event| window().dispatch_event(&event)));
    let badge = move || match state.read().as_deref() {
        Some("ready") => {
            view! { <Icon path=icon::CHECK /><span class="wide-only">"Offline ready"</span> }.into_any()
        }
        Some("update") => {
            view! { <button class="primary" on:click=update>"Update and reload"</button> }.into_any()
        }
        Some(_) => view! { <span class="wide-only">"Not kept for offline use"</span> }.into_any(),
        None => ().into_any(),
    };
    view! { <div class="offline" role="status">{badge}</div> }
}

#[component]
fn MessageCard(message: Message) -> impl IntoView {
    let messages = App::get().messages;
    let (is_error, title, lines) =
        (message.tone == Tone::Error, message.title.clone(), message.lines.clone());
    view! {
        <div class="message" class:error=is_error role=if is_error { "alert" } else { "status" }>
            <strong>{title}</strong>
            <button class="quiet" aria-label="Dismiss" on:click=move |_| messages.dismiss(&message)>
                <Icon path=icon::CLOSE />
            </button>
            <ul>{lines.into_iter().map(|line| view! { <li>{line}</li> }).collect_view()}</ul>
        </div>
    }
}
