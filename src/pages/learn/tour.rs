//! A short tour of the Solve page. It is offered once, and never blocks the page.

use leptos::prelude::*;
use strippack_learn::CONTENT;

use crate::state::App;
use crate::storage;
use crate::widgets::icon::{self, IconButton};

#[component]
pub fn TourOffer() -> impl IntoView {
    let (app, is_new) = (App::get(), RwSignal::new(!storage::knows_the_tour()));
    let decline = move || {
        storage::remember_the_tour();
        is_new.set(false);
    };
    Effect::new(move || {
        if app.tour.read().is_some() {
            decline()
        }
    });
    view! {
        <Show when=move || is_new.get()>
            <div class="tour-offer">
                <button class="link" on:click=move |_| app.start_tour()>
                    "New here? Take the tour"
                </button>
                <IconButton path=icon::CLOSE label="No tour" press=decline />
            </div>
        </Show>
    }
}

/// `place` follows the part of the page that the tour is at.
#[component]
pub fn Tour(place: RwSignal<&'static str>) -> impl IntoView {
    let (tour, stops) = (App::get().tour, &CONTENT.tour.stops);
    let number = move || tour.get().unwrap_or(0);
    let is_last = move || number() + 1 == stops.len();
    Effect::new(move || place.set(&stops[number()].place));
    view! {
        <section class="message tour" aria-label="Tour">
            <strong>{move || stops[number()].title.as_str()}</strong>
            <span class="aside">{move || format!("{} of {}", number() + 1, stops.len())}</span>
            <p aria-live="polite">{move || stops[number()].text.as_str()}</p>
            <div class="actions">
                <button class="link" hidden=is_last on:click=move |_| tour.set(None)>
                    "Skip the tour"
                </button>
                <button class="primary" on:click=move |_| tour.set((!is_last()).then(|| number() + 1))>
                    {move || if is_last() { "Done" } else { "Next" }}
                </button>
            </div>
        </section>
    }
}
