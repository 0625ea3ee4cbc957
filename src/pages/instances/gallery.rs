//! The pieces as a picture, in a chosen order.

use std::sync::Arc;

use leptos::prelude::*;
use strippack::model::{Instance, Item};
use strippack_view::figures::counted;

use super::sketchpad::Sketchpad;
use crate::draw::{LayoutView, Scene};
use crate::state::App;
use crate::widgets::fields::{Entry, SelectField};
use crate::widgets::icon::{self, Icon};

type Key = fn(&Item) -> f64;

const ORDERS: [(&str, Key); 7] = [
    ("As given", |_| 0.0),
    ("Tallest first", |item| -item.height.to_f64()),
    ("Shortest first", |item| item.height.to_f64()),
    ("Widest first", |item| -item.width.to_f64()),
    ("Narrowest first", |item| item.width.to_f64()),
    ("Largest first", |item| -item.area()),
    ("Smallest first", Item::area),
];

fn sorted(job: &Instance, key: Key) -> Vec<usize> {
    let mut keyed: Vec<(f64, usize)> = job.items.iter().map(key).zip(0..).collect();
    keyed.sort_by(|a, b| a.0.total_cmp(&b.0));
    keyed.into_iter().map(|(_, index)| index).collect()
}

#[component]
pub fn PieceGallery() -> impl IntoView {
    let (app, order, drawing, scale) =
        (App::get(), RwSignal::new(ORDERS[0].0.to_owned()), RwSignal::new(false), RwSignal::new(1.0));
    let make = move |_: Option<&_>| {
        let (job, key) = (app.job.get(), ORDERS.iter().find(|each| each.0 == *order.read())?.1);
        Some(Arc::new(Scene::gallery(&job, &sorted(&job, key)).measured_in(app.lengths.get())))
    };
    let scene = Memo::new_with_compare(make, |_, _| true);
    let height = Signal::derive(move || scene.read().as_ref().map_or(1.0, |scene| scene.used));
    let description = Signal::derive(move || {
        format!("{}, side by side.", counted(app.job.read().piece_count(), "piece", "pieces"))
    });
    let entries: Vec<Entry> = ORDERS.iter().map(|&(name, _)| Entry::new(name, name)).collect();
    view! {
        <header>
            <SelectField label="Order" entries value=order choose=Callback::new(move |name| order.set(name)) />
            <button aria-pressed=move || drawing.get().to_string() on:click=move |_| drawing.update(|on| *on = !*on)>
                <Icon path=icon::PEN />
                {move || if app.has_outlines.get() { "Draw a rectangle" } else { "Draw a piece" }}
            </button>
        </header>
        <div class="picture">
            <LayoutView scene height description scale test_id="pieces" />
            <Show when=move || drawing.get()>
                <Sketchpad scale />
            </Show>
        </div>
    }
}
