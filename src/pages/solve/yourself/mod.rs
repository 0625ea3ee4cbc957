//! Pack it yourself: place the pieces, or put them in order, and compare with the algorithms.

mod ordering;
mod placing;
mod rivals;

use std::sync::Arc;

use leptos::prelude::*;
use leptos::task::spawn_local;
use protocol::{Adopt, Handwork, Provenance, Source};
use strippack::examples;
use strippack::model::{Instance, Layout, Length};
use strippack_document::Solved;

use crate::pages::lengths::OwnUnitNote;
use crate::state::{App, Event, Opening};
use crate::wire::desk::ask;

const MOST_PIECES: u64 = 60;

#[component]
pub fn Yourself() -> impl IntoView {
    let app = App::get();
    let can_run = Memo::new(move |_| app.run.refusal().is_none());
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

/// The work is the document's, so it outlasts this view and a reload.
fn change_handwork(app: App, change: impl FnOnce(&mut Handwork)) {
    let mut handwork = Handwork::clone(&app.handwork.read_untracked());
    change(&mut handwork);
    app.apply(Event::Hand(handwork));
}

/// A finished layout becomes the job's result if no search has found a better one.
fn offer(app: App, job: Arc<Instance>, layout: Layout) {
    spawn_local(async move {
        if let Ok(verified) = ask(Adopt { job: Arc::clone(&job), layout }).await {
            let provenance = Provenance { source: Source::Hand, claim: None };
            app.apply(Event::Offer(Arc::new(Solved::new(&job, verified, provenance))));
        }
    });
}

#[component]
fn Bench(job: Arc<Instance>) -> impl IntoView {
    let (app, height) = (App::get(), RwSignal::new(None::<Length>));
    let by_order = Memo::new(move |_| app.handwork.read().by_order);
    let way = move |label: &'static str, own: bool| {
        let choose = move |_| change_handwork(app, |handwork| handwork.by_order = own);
        view! {
            <button aria-pressed=move || (by_order.get() == own).to_string() on:click=choose>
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
        <OwnUnitNote what="Lengths here are" />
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
