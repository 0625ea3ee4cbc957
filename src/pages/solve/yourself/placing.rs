//! Drag a piece over the strip and let it fall. A tap or the keyboard does the same in two moves.

use std::sync::Arc;

use leptos::ev;
use leptos::html::{Div, Ol};
use leptos::prelude::*;
use strippack::model::{Instance, Length, verify};
use strippack_view::figures::sentence;
use strippack_view::pile::{Held, Pile};
use wasm_bindgen::JsCast;
use web_sys::{HtmlElement, KeyboardEvent, PointerEvent};

use super::{change_handwork, offer};
use crate::browser::{listen, pointer_in, size_of};
use crate::draw::board::{Board, sample};
use crate::state::App;
use crate::state::messages::{Action, Message};

const KEYS: &str = "Arrow keys move the piece, R turns it, Enter lets it fall, and Escape puts it back.";

/// `height` is kept at that of the layout, while it is complete and valid.
#[component]
pub fn Placing(job: Arc<Instance>, height: RwSignal<Option<Length>>) -> impl IntoView {
    let (app @ App { run, .. }, frame, tray) = (App::get(), NodeRef::<Div>::new(), NodeRef::<Ol>::new());
    let (held, size) = (RwSignal::new(None::<Held>), size_of(frame));
    let pile = Memo::new_with_compare(
        move |last: Option<&Pile>| match last {
            // This view is about to go, and the work is already that of the next job.
            Some(last) if !Arc::ptr_eq(&job, &app.job.read()) => last.clone(),
            _ => Pile { job: Arc::clone(&job), placed: app.handwork.read().placed.clone() },
        },
        |old, new| old.map(|pile| &pile.placed) != new.map(|pile| &pile.placed),
    );
    let rearrange = move |change: &dyn Fn(&mut Pile)| {
        let mut changed = pile.get_untracked();
        change(&mut changed);
        change_handwork(app, |handwork| handwork.placed = changed.placed);
    };
    let bound =
        Memo::new(move |_| run.best.read().as_ref().map(|best| best.result.bound.height).unwrap_or_default());
    let top = Memo::new(move |_| pile.read().layout().height);
    let board = Memo::new(move |_| {
        let tallest = pile.read().job.items.iter().map(|item| item.height).max().unwrap_or_default();
        let room =
            (1.4 * bound.get().to_f64()).max((top.get() + tallest).to_f64().min(1.25 * top.get().to_f64()));
        Board::new(size.get(), &pile.read().job, room)
    });
    let verdict = Memo::new(move |_| {
        pile.with(|pile| {
            pile.waiting()
                .is_empty()
                .then(|| verify(&pile.job, &pile.layout()).map_err(|fault| fault.to_string()))
        })
    });
    Effect::new(move || {
        let finished = matches!(*verdict.read(), Some(Ok(()))).then(|| pile.read().layout());
        height.set(finished.as_ref().map(|layout| layout.height));
        if let Some(layout) = finished {
            offer(app, Arc::clone(&pile.read().job), layout);
        }
    });

    let let_fall = move || {
        if let Some(held) = held.try_update(Option::take).flatten() {
            rearrange(&|pile| pile.release(held));
        }
    };
    let change = move |change: &dyn Fn(&Pile, Held) -> Held| {
        held.update(|held| *held = held.map(|held| change(&pile.read(), held)))
    };
    let turn = move || change(&|pile, held| pile.turned(held).unwrap_or(held));
    // Where the pointer is in the strip's own measure, if it is over the board.
    let over = move |event: &PointerEvent| {
        let (at, (width, height)) = (pointer_in(frame.get()?.as_ref(), event), size.get());
        ((0.0..width).contains(&at.0) && (0.0..height).contains(&at.1)).then(|| board.get().0.to_strip(at))
    };
    let aim =
        move |event: &PointerEvent| over(event).inspect(|at| change(&|pile, held| pile.moved_to(held, at.0)));
    listen(ev::pointermove, move |event| _ = aim(&event));
    listen(ev::pointerup, move |event| {
        if aim(&event).is_some() {
            let_fall()
        }
    });
    let lift = move |event: PointerEvent| {
        let at = frame.get().map(|frame| pointer_in(&frame, &event)).filter(|_| held.read().is_none());
        let index = at
            .and_then(|at| pile.read().placed.iter().position(|piece| board.get().rect(piece).contains(at)));
        if let Some(index) = index {
            rearrange(&|pile| held.set(Some(pile.lift(index))));
        }
    };
    let back_to_tray = move || {
        let first = move || {
            tray.get_untracked()?.query_selector("button").ok()??.dyn_into::<HtmlElement>().ok()?.focus().ok()
        };
        request_animation_frame(move || first().unwrap_or_default());
    };
    let key = move |event: KeyboardEvent| {
        match event.key().as_str() {
            _ if held.read().is_none() || event.ctrl_key() || event.meta_key() => return,
            key @ ("ArrowLeft" | "ArrowRight") => {
                change(&|pile, held| pile.nudged(held, key == "ArrowRight"))
            }
            "r" | "R" | "ArrowUp" => turn(),
            "Enter" | " " | "ArrowDown" => let_fall(),
            "Escape" => held.set(None),
            _ => return,
        }
        event.prevent_default();
        if held.read().is_none() {
            back_to_tray();
        }
    };

    let start_again = move |_| {
        let Pile { job, placed } = pile.get();
        rearrange(&|pile| pile.placed.clear());
        let bring_back = move || {
            if Arc::ptr_eq(&job, &app.job.read_untracked()) {
                change_handwork(app, |handwork| handwork.placed.clone_from(&placed));
            }
        };
        app.messages.show(
            Message::notice("Your strip is cleared")
                .with_action(Action::new("Bring it back", bring_back))
                .about_last_edit(),
        );
    };

    let picture = move || {
        let (board, pile) = (board.get(), pile.read());
        let last = pile.placed.len().wrapping_sub(1);
        view! {
            {board.strip()}
            {board.waste_to(top.get())}
            {pile
                .placed
                .iter()
                .enumerate()
                .map(|(index, piece)| board.piece(&pile.job, piece, if index == last { "landing" } else { "" }))
                .collect_view()}
            {board.line("bound", bound.get(), format!("Bound {}", bound.get()))}
            {(!pile.placed.is_empty()).then(|| board.line("own", top.get(), format!("You {}", top.get())))}
        }
    };
    let ghost = move || {
        held.get()
            .map(|held| pile.with(|pile| board.get().piece(&pile.job, &pile.landing(held), "chosen ghost")))
    };
    let card = move |(item, is_first_copy): (usize, bool)| {
        let job = Arc::clone(&pile.read_untracked().job);
        let pick = move || held.set(pile.read().pick(item));
        let choose = move |_| {
            pick();
            frame.get().into_iter().for_each(|frame| drop(frame.focus()));
        };
        let is_held = move || (is_first_copy && held.get().is_some_and(|held| held.item == item)).to_string();
        view! {
            <li>
                <button class="card" aria-pressed=is_held on:pointerdown=move |_| pick() on:click=choose>
                    {sample(&job, item, (job.items[item].width, job.items[item].height))}
                </button>
            </li>
        }
    };
    let cards = move || {
        let waiting = pile.read().waiting();
        waiting
            .iter()
            .enumerate()
            .map(|(index, &item)| card((item, index == 0 || waiting[index - 1] != item)))
            .collect_view()
    };
    let status = move || match (held.get(), verdict.get()) {
        (Some(held), _) => {
            let piece = pile.read().landing(held);
            format!(
                "Piece {} would rest at x {}, y {}. {KEYS}",
                pile.read().job.item_name(held.item),
                piece.x,
                piece.y
            )
        }
        (_, Some(Ok(()))) => format!("All placed, to a height of {}. Drag a piece to move it.", top.get()),
        (_, Some(Err(fault))) => sentence(&fault),
        (None, None) => {
            "Drag a piece over the strip and let it fall. Or choose a piece, and then its place.".to_owned()
        }
    };
    view! {
        <div
            class="board by-hand"
            node_ref=frame
            tabindex="-1"
            role="application"
            aria-label="Your strip"
            on:pointerdown=lift
            on:keydown=key
        >
            <svg data-testid="board" aria-hidden="true">
                <g>{picture}</g>
                <g>{ghost}</g>
            </svg>
        </div>
        <div class="waiting">
            <p class="aside" role="status" data-testid="hand">
                {status}
            </p>
            <ol
                class="tray"
                class:crowded=move || pile.read().job.piece_count().gt(&24)
                node_ref=tray
                aria-label="Waiting pieces"
            >
                {cards}
            </ol>
            <div class="actions">
                <button
                    hidden=move || !pile.read().job.rules.rotate
                    disabled=move || held.read().is_none()
                    on:click=move |_| turn()
                >
                    "Turn"
                </button>
                <button
                    disabled=move || pile.read().placed.is_empty()
                    on:click=move |_| rearrange(&|pile| _ = pile.placed.pop())
                >
                    "Take back"
                </button>
                <button disabled=move || pile.read().placed.is_empty() on:click=start_again>
                    "Start again"
                </button>
            </div>
        </div>
    }
}
