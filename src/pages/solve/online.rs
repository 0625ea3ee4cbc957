//! Beside an on-line algorithm: what not knowing the future costs, the paper's advice, and handing in a piece.

use std::sync::Arc;

use leptos::ev::SubmitEvent;
use leptos::prelude::*;
use leptos::task::spawn_local;
use protocol::Solve;
use strippack::catalog;

use strippack::model::{Instance, Item, Length, Rounding};
use strippack::online::{Recommendation, advise};
use strippack::run::Config;
use strippack_document::run::{Control, Start};
use strippack_document::units::{Untyped, read_length};
use strippack_document::{Document, Staged};
use strippack_view::figures::{percent, sentence};
use strippack_view::queue;

use crate::state::{App, Opening, Origin};
use crate::wire::desk::Desk;

const OFFLINE_SECONDS: f64 = 1.0;

#[component]
pub fn Online() -> impl IntoView {
    view! {
        <div class="online">
            <Price />
            <HandIn />
            <Advice />
        </div>
    }
}

#[component]
fn Price() -> impl IntoView {
    let App { job, run, lengths, .. } = App::get();
    let (desk, searched) = (StoredValue::new_local(Desk::default()), RwSignal::new(None::<Length>));
    Effect::new(move || {
        let asked = job.get();
        let mut config = Config::new(catalog::recommended(&asked).name);
        config.limits.seconds = Some(OFFLINE_SECONDS);
        searched.set(None);
        let desk = desk.get_value();
        spawn_local(async move {
            let outcome = desk.ask(Solve { job: Arc::clone(&asked), config }).await;
            if Arc::ptr_eq(&asked, &job.read_untracked()) {
                searched.try_set(outcome.ok().map(|outcome| outcome.layout.height));
            }
        });
    });
    let content = move || {
        let best = run.best.get().filter(|_| !run.shows_result.get())?;
        let height = best.result.layout.height;
        let offline = searched.get().map(|found| {
            run.result.get().map_or(found, |kept| found.min(kept.result.layout.height)).min(height)
        });
        let shelves = best.result.shelf_height.filter(|&shelves| shelves > height);
        let longest = shelves.unwrap_or(height).to_f64();
        let bar = |(name, own, value): (&'static str, bool, Option<Length>)| {
            let width = format!("{}%", 100.0 * value?.to_f64() / longest);
            Some(view! {
                <li class:own=own>
                    <span>{name}</span>
                    <i style:width=width />
                    <b>{lengths.get().show(value?)}</b>
                </li>
            })
        };
        let bars = [
            ("Last shelf in full", false, shelves),
            ("On-line", true, Some(height)),
            ("Best off-line found", false, offline),
        ];
        let price = offline.map_or("Packing the same pieces off-line…".to_owned(), |offline| {
            format!("Here it costs {} more height.", percent((height - offline).to_f64() / offline.to_f64()))
        });
        Some(view! {
            <ol aria-label="Heights">{bars.map(bar)}</ol>
            <p data-testid="price">{price}</p>
        })
    };
    view! {
        <section class="rivals">
            <h2>"Not knowing the future"</h2>
            {content}
        </section>
    }
}

fn read_piece(document: &Document, sides: [String; 2]) -> Result<Item, String> {
    let job = &document.job;
    let side = |text: String| match read_length(document, &text, Rounding::Up) {
        _ if text.trim().is_empty() => Err("Give a width and a length.".to_owned()),
        Err(Untyped::NeedsUnit(_)) => Err("This job has no unit, so give plain numbers.".to_owned()),
        Ok(typed) => Ok(typed.length),
        Err(Untyped::Refused(cause)) => Err(cause),
    };
    let [width, height] = sides.map(side);
    let mut alone = Instance::new(job.rules.width, [Item::new(width?, height?)]);
    alone.rules = job.rules.clone();
    alone.items[0].label = "handed in".to_owned();
    strippack::model::Problem::new(alone.clone()).map_err(|refusal| sentence(&refusal.to_string()))?;
    Ok(alone.items.remove(0).labelled(""))
}

#[component]
fn HandIn() -> impl IntoView {
    let app @ App { job, run, config, .. } = App::get();
    let (sides, fault) = ([(); 2].map(|()| RwSignal::new(String::new())), RwSignal::new(None));
    let hand_in = move |afresh: bool| {
        let old = job.get();
        let piece = app.look(|open| read_piece(open.document(), sides.map(|side| side.get())));
        fault.set(piece.as_ref().err().cloned());
        let Ok(piece) = piece else { return };
        if afresh {
            let mut new = Instance::new(old.rules.width, [piece]);
            (new.name, new.rules, new.unit) = ("Handed in".to_owned(), old.rules.clone(), old.unit);
            let mut opening = Opening::of_job(new, Origin::Own);
            opening.contents.config = Some(config.get());
            opening.start = Start::Steps(1);
            return app.open(opening);
        }
        let is_under_way = matches!(*run.staged.read(), Staged::Current(_));
        let placed = if is_under_way { run.course.read().status.steps } else { old.piece_count() };
        app.edit(|job| queue::insert(&mut job.items, placed, piece));
        // The pieces that were placed lie as they did, so nothing has gone that needs a word.
        app.messages.withdraw(|message| message.is_about_last_edit);
        app.control(Control::Rebuild(placed + 1));
    };
    let submit = move |event: SubmitEvent| {
        event.prevent_default();
        hand_in(false);
    };
    let is_shuffled = move || config.read().settings.get("arrival").is_some_and(|order| order != "given");
    let field = move |label: &'static str, side: RwSignal<String>| {
        view! {
            <input
                type="text"
                aria-label=format!("{label} of the next piece")
                placeholder=label
                autocomplete="off"
                bind:value=side
            />
        }
    };
    view! {
        <section>
            <h2>"Hand in the next piece"</h2>
            <p class="aside" hidden=move || !is_shuffled()>
                "For that, set the order of arrival to “As given”."
            </p>
            <form class="hand-in" hidden=is_shuffled on:submit=submit>
                {field("Width", sides[0])}
                "×"
                {field("Length", sides[1])}
                <button>"Hand in"</button>
                <button type="button" title="As the first piece of a new job" on:click=move |_| hand_in(true)>
                    "New strip"
                </button>
            </form>
            <p class="fault" aria-live="polite">
                {fault}
            </p>
        </section>
    }
}

#[component]
fn Advice() -> impl IntoView {
    let app = App::get();
    let line = move |Recommendation { text, config, .. }: Recommendation| {
        let can_keep_rules = |config: &Config| {
            catalog::find(&config.algorithm).is_ok_and(|advised| advised.honours(&app.job.read()))
        };
        let button = config.filter(can_keep_rules).map(|config| {
            view! {
                " "
                <button class="link" on:click=move |_| app.choose_algorithm(&config.algorithm)>
                    "Try it"
                </button>
            }
        });
        view! { <li>{text}{button}</li> }
    };
    move || {
        let advice = advise(&app.job.read());
        view! {
            <section class="advice" aria-label="Advice">
                <h2>"The paper's advice"</h2>
                <p>{advice.basis}</p>
                <ul>{advice.classes.into_iter().map(line).collect_view()}</ul>
            </section>
        }
    }
}
