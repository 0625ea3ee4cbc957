//! Pack it yourself: place the pieces, or put them in order, and compare with the algorithms.

mod ordering;
mod placing;
mod rivals;

use std::sync::Arc;

use leptos::prelude::*;
use strippack::examples;
use strippack::model::{Instance, Length};

use crate::state::{App, Opening};

const MOST_PIECES: u64 = 60;

#[component]
pub fn Yourself() -> impl IntoView {
    let app = App::get();
    let can_run = Memo::new(move |_| app.run.refusal.read().is_none());
    move || match app.job.get() {
        job if job.piece_count() <= MOST_PIECES && !job.has_outlines() && can_run.get() => {
            view! { <Bench job /> }.into_any()
        }
        _ => {
            let open = move |_| {
                examples::find("i").into_iter().for_each(|example| app.open(Opening::example(example)))
            };
            view! {
                <p class="splash">
                    "This is for a job of up to "{MOST_PIECES}" rectangles that all fit the strip. "
                    {app.has_outlines.get().then_some("This job has outlines. ")} <button class="link" on:click=open>
                        "Open one of 20"
                    </button>
                </p>
            }
            .into_any()
        }
    }
}

#[component]
fn Bench(job: Arc<Instance>) -> impl IntoView {
    let (by_order, height) = (RwSignal::new(false), RwSignal::new(None::<Length>));
    let way = move |label: &'static str, own: bool| {
        view! {
            <button aria-pressed=move || (by_order.get() == own).to_string() on:click=move |_| by_order.set(own)>
                {label}
            </button>
        }
    };
    let shared = Arc::clone(&job);
    let content = move || match (by_order.get(), Arc::clone(&shared)) {
        (true, job) => view! { <ordering::Ordering job height /> }.into_any(),
        (false, job) => view! { <placing::Placing job height /> }.into_any(),
    };
    view! {
        <div class="yourself">
            <div class="segmented" role="group" aria-label="Way to pack">
                {way("Place the pieces", false)}
                {way("Order the pieces", true)}
            </div>
            {content}
            <rivals::Rivals job height />
        </div>
    }
}
