//! The best layout as a table.

use leptos::prelude::*;

use crate::state::App;
use crate::widgets::long_table::{LongTable, Swatch};

const COLUMNS: &[&str] = &["No.", "Piece", "x", "y", "Width", "Height", "Turned"];

#[component]
pub fn Placements() -> impl IntoView {
    let best = App::get().run.best;
    let count =
        Memo::new(move |_| best.read().as_ref().map_or(0, |best| best.result.layout.placements.len()));
    let cells = Callback::new(move |index: usize| {
        let row = move || {
            let best = best.get()?;
            let placed = *best.result.layout.placements.get(index)?;
            let lengths = [placed.x, placed.y, placed.width, placed.height];
            Some(view! {
                <td>{index + 1}</td>
                <td class="words">
                    <Swatch item=placed.item />
                    {best.job.item_name(placed.item)}
                </td>
                {lengths.map(|length| view! { <td>{length.to_string()}</td> })}
                <td>{if placed.is_turned() { "yes" } else { "no" }}</td>
            })
        };
        row.into_any()
    });
    view! {
        <section class="panel placements">
            <header>
                <h2>"Placements"</h2>
                <p>"The best layout, in the order of placing. x and y give each piece's bottom left corner."</p>
            </header>
            <LongTable label="Placements" columns=COLUMNS count cells />
        </section>
    }
}
