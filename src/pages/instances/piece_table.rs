//! The pieces, each cell of which can be changed.

use leptos::prelude::*;
use strippack::model::{Instance, Item, Length, MAX_OUTLINES, MAX_PIECES, Rounding};
use strippack_view::figures::{Lengths, count, counted};
use web_sys::HtmlInputElement;

use crate::browser::once;
use crate::pages::lengths::type_length;
use crate::state::App;

use crate::widgets::icon::{self, Icon};
use crate::widgets::long_table::{LongTable, Swatch};

const COLUMNS: &[&str] = &["No.", "Label", "Width", "Length", "Quantity", "May turn", "Remove"];

/// Gives the text of a cell.
pub type Show = fn(&Item, Lengths) -> String;

/// Puts typed text into the item with this index, or says why not.
pub type Write = fn(App, usize, &str) -> Result<(), String>;

pub fn write_side(
    app: App,
    index: usize,
    text: &str,
    side: fn(&mut Item) -> &mut Length,
) -> Result<(), String> {
    type_length(app, text, Rounding::Up, false, move |job, length| *side(&mut job.items[index]) = length)
}

pub fn write_label(app: App, index: usize, text: &str) -> Result<(), String> {
    app.edit(|job| text.clone_into(&mut job.items[index].label));
    Ok(())
}

pub fn write_quantity(app: App, index: usize, text: &str) -> Result<(), String> {
    let others = app.job.with_untracked(|job| job.piece_count() - u64::from(job.items[index].quantity));
    let quantity =
        text.parse::<u64>().ok().filter(|&quantity| quantity > 0).ok_or("Use a whole number from 1.")?;
    let most = if app.has_outlines.get_untracked() { MAX_OUTLINES } else { MAX_PIECES };
    if quantity > most.saturating_sub(others) {
        return Err(format!("A job is limited to {} pieces.", count(most)));
    }
    app.edit(|job| job.items[index].quantity = quantity as u32);
    Ok(())
}

/// Like the last, or else a square that suits the strip.
fn next_item(job: &Instance) -> Item {
    let side = Length::from((job.rules.width.to_f64() / 4.0).clamp(1.0, 100.0) as u32);
    job.items.last().map_or(Item::new(side, side), |last| Item::new(last.width, last.height))
}

#[component]
pub fn PieceTable() -> impl IntoView {
    let (app, fault) = (App::get(), RwSignal::new(None::<String>));

    Effect::watch(move || app.job.track(), move |(), _, _| fault.set(None), false);
    let rows = Memo::new(move |_| app.job.read().items.len());
    let cells = Callback::new(move |index: usize| {
        let item = Memo::new(move |_| app.job.read().items.get(index).cloned());
        let name = move |what: &str| format!("{what} of piece {}", index + 1);
        let input = move |what: &'static str, read: Show, write: Write| {
            let text =
                move || item.read().as_ref().map(|item| read(item, app.lengths.get())).unwrap_or_default();
            let commit = move |input: HtmlInputElement| {
                // A row that has just gone may still send a change.
                if item.try_get_untracked().flatten().is_some() {
                    fault.set(
                        write(app, index, input.value().trim())
                            .err()
                            .map(|cause| format!("{}: {cause}", name(what))),
                    );
                    input.set_value(&untrack(text));
                }
            };
            view! {
                <input
                    type="text"
                    autocomplete="off"
                    aria-label=name(what)
                    prop:value=text
                    on:change:target=move |event| commit(event.target())
                />
            }
        };
        view! {
            <td>{index + 1}</td>
            <td class="words">
                <Swatch item=index />
                {input("Label", |item, _| item.label.clone(), write_label)}
            </td>
            <td>
                {input(
                    "Width",
                    |item, lengths| lengths.stated(item.width),
                    |app, index, text| write_side(app, index, text, |item| &mut item.width),
                )}
            </td>
            <td>
                {input(
                    "Length",
                    |item, lengths| lengths.stated(item.height),
                    |app, index, text| write_side(app, index, text, |item| &mut item.height),
                )}
            </td>
            <td>{input("Quantity", |item, _| item.quantity.to_string(), write_quantity)}</td>
            <td>
                <input
                    type="checkbox"
                    aria-label=format!("Piece {} may turn", index + 1)
                    title="Clear this for a piece with a grain. It counts when the job allows quarter turns."
                    prop:checked=move || item.read().as_ref().is_some_and(|item| item.may_turn)
                    on:change:target=move |event| app.edit(|job| job.items[index].may_turn = event.target().checked())
                />
            </td>
            <td>
                <button
                    class="quiet"
                    aria-label=format!("Remove piece {}", index + 1)
                    on:click=once(move || app.edit(|job| drop(job.items.remove(index))))
                >
                    <Icon path=icon::BIN />
                </button>
            </td>
        }
        .into_any()
    });
    let add = move |_| app.edit(|job| job.items.push(next_item(job)));
    view! {
        <section class="panel pieces" aria-label="Pieces">
            <header>
                <h2>"Pieces"</h2>
                <p>{move || counted(rows.get() as u64, "row", "rows")}". Width lies across the strip."</p>
                <button on:click=add>
                    <Icon path=icon::PLUS />
                    "Add a row"
                </button>
            </header>
            <p class="fault" role="status">
                {fault}
            </p>
            <LongTable label="Table of pieces" columns=COLUMNS count=rows cells follows_new_rows=true />
        </section>
    }
}
