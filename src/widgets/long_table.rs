//! A table of any length: only the rows in view exist.

use leptos::html::Div;
use leptos::prelude::*;
use strippack_view::thumbnail::colour;

use crate::browser::size_of;

/// As `--row` in the style sheet.
const ROW_PIXELS: f64 = 34.0;
/// Beyond the view on each side, so that the Tab key always finds a next row.
const SPARE_ROWS: usize = 4;

#[component]
pub fn LongTable(
    label: &'static str,
    columns: &'static [&'static str],
    #[prop(into)] count: Signal<usize>,
    /// The cells of the row with this index.
    cells: Callback<usize, AnyView>,
    /// Scrolls to a row that is added at the end.
    #[prop(optional)]
    follows_new_rows: bool,
) -> impl IntoView {
    let (frame, scrolled) = (NodeRef::<Div>::new(), RwSignal::new(0.0));
    let size = size_of(frame);
    let shown = Memo::new(move |_| {
        let (count, in_view) = (count.get(), (size.get().1 / ROW_PIXELS) as usize + 1);
        let first = ((scrolled.get() / ROW_PIXELS) as usize).min(count.saturating_sub(in_view));
        first.saturating_sub(SPARE_ROWS)..(first + in_view + SPARE_ROWS).min(count)
    });
    let follow = move |&count: &usize, before: Option<&usize>, _| {
        if let Some(frame) = frame
            .get_untracked()
            .filter(|_| follows_new_rows && before.is_some_and(|before| before + 1 == count))
        {
            request_animation_frame(move || frame.set_scroll_top(frame.scroll_height()));
        }
    };
    Effect::watch(move || count.get(), follow, false);
    let pixels = |rows: usize| format!("{}px", rows as f64 * ROW_PIXELS);
    view! {
        <div
            class="long-table"
            node_ref=frame
            role="region"
            aria-label=label
            tabindex="0"
            on:scroll:target=move |event| scrolled.set(f64::from(event.target().scroll_top()))
        >
            <table aria-rowcount=move || count.get() + 1>
                <thead>
                    <tr>{columns.iter().map(|&name| view! { <th scope="col">{name}</th> }).collect_view()}</tr>
                </thead>
                <tbody>
                    <tr aria-hidden="true" style:height=move || pixels(shown.get().start) />
                    <For each=move || shown.get() key=|&index| index let:index>
                        <tr aria-rowindex=index + 2>{cells.run(index)}</tr>
                    </For>
                    <tr aria-hidden="true" style:height=move || pixels(count.get().saturating_sub(shown.get().end)) />
                </tbody>
            </table>
        </div>
    }
}

/// An item's colour.
#[component]
pub fn Swatch(item: usize) -> impl IntoView {
    view! { <i class="swatch" style:background=colour(item) /> }
}
