//! Put the pieces in order, and a skyline rule packs them.

use std::sync::Arc;

use leptos::ev;
use leptos::html::{Div, Ol};
use leptos::prelude::*;
use leptos::task::spawn_local;
use protocol::Solve;
use strippack::catalog;
use strippack::model::{Instance, Length, Refusal};
use strippack::run::{Config, Outcome};
use strippack_view::figures::sentence;
use strippack_view::pile::Pile;
use wasm_bindgen::JsCast;
use web_sys::{HtmlElement, KeyboardEvent};

use super::{change_handwork, offer};
use crate::browser::{listen, size_of};
use crate::draw::board::{Board, sample};
use crate::state::App;
use crate::widgets::fields::{Entry, SelectField};
use crate::wire::desk::ask;

const DECODERS: [&str; 3] = ["ch", "ibf", "ich"];

/// `order` lists the item of each piece.
async fn decode(job: &Instance, order: &[usize], decoder: String) -> Result<Outcome, Refusal> {
    let mut ordered = job.clone();
    ordered.items = order.iter().map(|&item| job.items[item].clone().times(1)).collect();
    let mut outcome = ask(Solve { job: Arc::new(ordered), config: Config::new(decoder) }).await?;
    outcome.layout.placements.iter_mut().for_each(|placed| placed.item = order[placed.item]);
    Ok(outcome)
}

/// `height` is kept at that of the decoder's layout.
#[component]
pub fn Ordering(job: Arc<Instance>, height: RwSignal<Option<Length>>) -> impl IntoView {
    let (frame, tray) = (NodeRef::<Div>::new(), NodeRef::<Ol>::new());
    // Each piece has a number of its own, since copies share their item.
    let (app, items) = (App::get(), Pile::new(Arc::clone(&job)).waiting());
    let (job, size) = (StoredValue::new(job), size_of(frame));
    let order = Memo::new(move |_| {
        let chosen = &app.handwork.read().order;
        // Until a piece is moved, and once the work is already that of the next job, the order is the job's.
        let pieces = if chosen.len() == items.len() { chosen.clone() } else { (0..items.len()).collect() };
        pieces.into_iter().map(|piece| (piece, items[piece])).collect::<Vec<_>>()
    });
    let decoder =
        Memo::new(move |_| app.handwork.read().decoder.clone().unwrap_or_else(|| DECODERS[0].to_owned()));
    let (answer, held) = (RwSignal::new(None::<Result<Outcome, Refusal>>), RwSignal::new(None::<usize>));
    Effect::new(move || {
        let (job, items, decoder): (_, Vec<usize>, _) =
            (job.get_value(), order.read().iter().map(|each| each.1).collect(), decoder.get());
        let is_own_order = !app.handwork.read_untracked().order.is_empty();
        spawn_local(async move {
            let decoded = decode(&job, &items, decoder).await;
            if let Some(outcome) = decoded.as_ref().ok().filter(|_| is_own_order) {
                offer(app, job, outcome.layout.clone());
            }
            answer.try_set(Some(decoded));
        });
    });
    let outcome = move || answer.get()?.ok();
    Effect::new(move || height.set(outcome().map(|outcome| outcome.layout.height)));
    let room = Memo::new(move |last: Option<&f64>| {
        outcome().map_or(0.0, |outcome| outcome.layout.height.to_f64()).max(*last.unwrap_or(&0.0))
    });

    let place_of =
        move |piece: usize| order.read_untracked().iter().position(|each| each.0 == piece).unwrap_or(0);
    let put = move |piece: usize, to: usize| {
        let from = place_of(piece);
        if from != to && to < order.read_untracked().len() {
            let mut pieces: Vec<usize> = order.read_untracked().iter().map(|each| each.0).collect();
            pieces.remove(from);
            pieces.insert(to, piece);
            change_handwork(app, |handwork| handwork.order = pieces);
        }
    };
    listen(ev::pointermove, move |event| {
        let under = || {
            document()
                .element_from_point(event.client_x() as f32, event.client_y() as f32)?
                .closest("[data-piece]")
                .ok()?
        };
        if let Some((piece, other)) =
            held.get().and_then(|piece| Some((piece, under()?.get_attribute("data-piece")?.parse().ok()?)))
        {
            put(piece, place_of(other));
        }
    });
    listen(ev::pointerup, move |_| held.set(None));
    listen(ev::pointercancel, move |_| held.set(None));
    let key = move |piece: usize, event: KeyboardEvent| {
        match event.key().as_str() {
            "ArrowLeft" | "ArrowUp" => put(piece, place_of(piece).saturating_sub(1)),
            "ArrowRight" | "ArrowDown" => put(piece, place_of(piece) + 1),
            "Home" => put(piece, 0),
            "End" => put(piece, order.with_untracked(Vec::len) - 1),
            _ => return,
        }
        event.prevent_default();
        // Moving an element takes the focus from it.
        let card: HtmlElement = event_target::<HtmlElement>(&event).unchecked_into();
        request_animation_frame(move || drop(card.focus()));
    };
    let card = move |(piece, item): (usize, usize)| {
        let job = job.get_value();
        let number = move || order.read().iter().position(|each| each.0 == piece).map(|place| place + 1);
        view! {
            <li data-piece=piece>
                <button
                    class="card"
                    class:wins=move || held.get() == Some(piece)
                    on:pointerdown=move |_| held.set(Some(piece))
                    on:keydown=move |event| key(piece, event)
                >
                    {sample(&job, item, (job.items[item].width, job.items[item].height))}
                    <span class="unseen">"in place "{number}</span>
                </button>
            </li>
        }
    };
    let picture = move || {
        let (job, Outcome { layout, bound, .. }) = (job.get_value(), outcome()?);
        let (board, marked) = (
            Board::new(size.get(), &job, room.get()),
            held.get().map(|piece| order.read()[place_of(piece)].1),
        );
        Some(view! {
            {board.strip()}
            {board.waste_to(layout.height)}
            {layout
                .placements
                .iter()
                .map(|piece| board.piece(&job, piece, if marked == Some(piece.item) { "chosen" } else { "" }))
                .collect_view()}
            {board.line("bound", bound.height, format!("Bound {}", bound.height))}
            {board.line("own", layout.height, format!("You {}", layout.height))}
        })
    };
    let status = move || {
        match answer.get() {
        Some(Err(refusal)) => sentence(&refusal.to_string()),
        _ => "Drag a piece to another place in the order, or move it with the arrow keys. Among equal scores, the earlier piece wins.".to_owned(),
    }
    };
    let entries: Vec<Entry> =
        DECODERS.into_iter().flat_map(catalog::find).map(|each| Entry::new(each.name, each.title)).collect();
    view! {
        <div class="board" node_ref=frame>
            <svg data-testid="board" role="img" aria-label="What the decoder makes of your order">
                {picture}
            </svg>
        </div>
        <div class="waiting">
            <p class="aside" role="status">
                {status}
            </p>
            <ol class="tray" class:crowded=move || order.read().len().gt(&24) node_ref=tray aria-label="Your order">
                <For each=move || order.get() key=|each| each.0 children=card />
            </ol>
            <SelectField
                label="Packed by"
                entries
                value=decoder
                choose=Callback::new(move |name| change_handwork(app, |handwork| handwork.decoder = Some(name)))
            />
        </div>
    }
}
