//! The best layout as a table.

use leptos::prelude::*;
use strippack_view::figures::degrees;

use crate::state::App;
use crate::widgets::long_table::{LongTable, Swatch};

const COLUMNS: &[&str] = &["No.", "Piece", "x", "y", "Width", "Height", "Turned"];
const OUTLINE_COLUMNS: &[&str] = &["No.", "Piece", "x", "y", "Width", "Height", "Angle"];

#[component]
pub fn Placements() -> impl IntoView {
    let App { run, has_outlines, lengths: notation, .. } = App::get();
    let best = run.best;
    let count =
        Memo::new(move |_| best.read().as_ref().map_or(0, |best| best.result.layout.placements.len()));
    let cells = Callback::new(move |index: usize| {
        let row = move || {
            let best = best.get()?;
            let placed = *best.result.layout.placements.get(index)?;
            let lengths = [placed.x, placed.y, placed.width, placed.height];
            let turn = match (has_outlines.get(), placed.is_turned()) {
                (true, _) => degrees(placed.rotation),
                (false, turned) => if turned { "yes" } else { "no" }.to_owned(),
            };
            Some(view! {
                <td>{index + 1}</td>
                <td class="words">
                    <Swatch item=placed.item />
                    {best.job.item_name(placed.item)}
                </td>
                {lengths.map(|length| view! { <td>{notation.get().show(length)}</td> })}
                <td>{turn}</td>
            })
        };
        row.into_any()
    });
    let meaning = move || match has_outlines.get() {
        true => {
            "Each piece is turned anticlockwise; x and y give the bottom left corner of the box around it."
        }
        false => "x and y give each piece's bottom left corner.",
    };
    view! {
        <section class="panel placements">
            <header>
                <h2>"Placements"</h2>
                <p>"The best layout, in the order of placing. "{meaning}</p>
            </header>
            {move || {
                view! {
                    <LongTable
                        label="Placements"
                        columns=if has_outlines.get() { OUTLINE_COLUMNS } else { COLUMNS }
                        count
                        cells
                    />
                }
            }}
        </section>
    }
}
