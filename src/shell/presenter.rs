//! Presenter mode: the whole screen, everything larger, and keys that suit a clicker.

use leptos::ev;
use leptos::html::Button;
use leptos::prelude::*;
use strippack_learn::View;
use wasm_bindgen::JsCast;
use web_sys::{Element, KeyboardEvent};

use crate::state::App;
use crate::state::route::Page;
use crate::widgets::icon::{self, Icon};

/// The page is laid out for about this many pixels, and magnified to the screen.
const LAID_OUT_FOR: (f64, f64) = (1180.0, 675.0);

/// How much to magnify the page.
pub fn magnification(app: App) -> Signal<f64> {
    let measure = || {
        let side =
            |side: Result<wasm_bindgen::JsValue, _>| side.ok().and_then(|side| side.as_f64()).unwrap_or(0.0);
        (side(window().inner_width()) / LAID_OUT_FOR.0)
            .min(side(window().inner_height()) / LAID_OUT_FOR.1)
            .max(1.0)
    };
    let fitting = RwSignal::new(measure());
    window_event_listener(ev::resize, move |_| fitting.set(measure()));
    Signal::derive(move || if app.presenting.get() { fitting.get() } else { 1.0 })
}

fn present(app: App, wanted: bool) {
    app.presenting.set(wanted);
    app.shows_settings.set(!wanted);
    // Where the browser refuses the full screen, the rest still serves.
    match document().document_element().filter(|_| wanted) {
        Some(root) => drop(root.request_fullscreen()),
        None if document().fullscreen_element().is_some() => document().exit_fullscreen(),
        None => {}
    }
}

fn obey(app: App, event: &KeyboardEvent) {
    let target = event.target().and_then(|target| target.dyn_into::<Element>().ok());
    let is_in =
        |selector: &str| target.as_ref().is_some_and(|target| target.matches(selector).unwrap_or(false));
    let is_taken = event.default_prevented() || event.ctrl_key() || event.meta_key() || event.alt_key();
    let steers = app.page.get() == Some(Page::Solve) && app.view.get() != View::Yourself;
    match event.key().as_str() {
        _ if is_taken => return,
        "Escape" => present(app, false),
        // A clicker sends these, wherever the focus is.
        "PageDown" if steers => app.forward(),
        "PageUp" if steers => app.back(),
        "F5" if steers => app.play_or_pause(),
        _ if is_in("input, select, textarea") => return,
        "ArrowRight" if steers => app.forward(),
        "ArrowLeft" if steers => app.back(),
        " " if is_in("button, summary") => return,
        " " | "b" | "." if steers => app.play_or_pause(),
        "Home" if steers => app.reset(),
        "i" => {
            app.view.update(|view| *view = if *view == View::Inside { View::Layout } else { View::Inside })
        }
        "s" => app.shows_settings.update(|shown| *shown = !*shown),
        "q" if app.messages.all().iter().any(|message| message.link.is_some()) => {
            app.messages.withdraw(|message| message.link.is_some())
        }
        "q" => super::share(app),
        _ => return,
    }
    event.prevent_default();
}

#[component]
pub fn PresentButton() -> impl IntoView {
    let app = App::get();
    window_event_listener(ev::keydown, move |event| {
        if app.presenting.get() {
            obey(app, &event)
        }
    });
    window_event_listener(ev::fullscreenchange, move |_| {
        if document().fullscreen_element().is_none() {
            present(app, false)
        }
    });
    let button = NodeRef::<Button>::new();
    let toggle = move |_| {
        // Or Space would press it again.
        let _ = button.get().map(|button| button.blur());
        present(app, !app.presenting.get());
    };
    view! {
        <Show when=move || app.presenting.get()>
            <p class="key-help">
                <kbd>"→"</kbd>
                " step "
                <kbd>"←"</kbd>
                " back "
                <kbd>"Space"</kbd>
                " run "
                <kbd>"I"</kbd>
                " inside "
                <kbd>"Q"</kbd>
                " QR code"
            </p>
            <button
                aria-pressed=move || app.shows_settings.get().to_string()
                on:click=move |_| app.shows_settings.update(|shown| *shown = !*shown)
            >
                "Settings"
            </button>
        </Show>
        <button class="present" node_ref=button on:click=toggle>
            <Icon path=icon::SCREEN />
            {move || if app.presenting.get() { "Stop presenting" } else { "Present" }}
        </button>
    }
}
