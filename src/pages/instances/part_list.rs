//! The pieces of a job with outlines: each as a picture with its size, its quantity and its angles.

use leptos::prelude::*;
use strippack::model::{Angles, Item};
use strippack_view::figures::{count, counted};
use strippack_view::parts::job_angles;
use strippack_view::thumbnail::portrait;

use super::piece_table::{Show, Write, write_label, write_quantity, write_side};
use super::scaling::ScaleForm;
use crate::browser::once;
use crate::state::App;
use crate::state::import::{Purpose, open_files};
use crate::widgets::angles::AnglesField;
use crate::widgets::fields::TextField;
use crate::widgets::file_button::FileButton;
use crate::widgets::icon::{self, Icon};

const PARTS_PER_PAGE: usize = 40;

#[component]
pub fn PartList() -> impl IntoView {
    let (app, wanted_page) = (App::get(), RwSignal::new(0));
    let parts = Memo::new(move |_| app.job.read().items.len());
    let page = Memo::new(move |_| wanted_page.get().min(parts.get().saturating_sub(1) / PARTS_PER_PAGE));
    let shown =
        Memo::new(move |_| page.get() * PARTS_PER_PAGE..parts.get().min((page.get() + 1) * PARTS_PER_PAGE));
    let add = Callback::new(move |files| open_files(app, files, Purpose::Addition(app.job.get_untracked())));
    view! {
        <section class="panel pieces" aria-label="Parts">
            <header>
                <h2>"Parts"</h2>
                <p>{move || counted(parts.get() as u64, "kind", "kinds")}". Check the sizes."</p>
                <FileButton path=icon::PLUS label="Add from a file" take=add test_id="more-files" />
            </header>
            <ScaleForm />
            <ul class="parts" aria-label="List of parts">
                <For each=move || shown.get() key=|&index| index let:index>
                    <PartRow index />
                </For>
            </ul>
            <Show when=move || parts.get().gt(&PARTS_PER_PAGE)>
                <footer class="actions pager">
                    <button disabled=move || page.get() == 0 on:click=move |_| wanted_page.set(page.get() - 1)>
                        <Icon path=icon::BACK />
                        "Earlier"
                    </button>
                    <span role="status">
                        {move || {
                            format!("{} to {} of {}", shown.get().start + 1, shown.get().end, count(parts.get() as u64))
                        }}
                    </span>
                    <button
                        disabled=move || shown.get().end == parts.get()
                        on:click=move |_| wanted_page.set(page.get() + 1)
                    >
                        "Later"
                        <Icon path=icon::FORWARD />
                    </button>
                </footer>
            </Show>
        </section>
    }
}

#[component]
fn PartRow(index: usize) -> impl IntoView {
    let app = App::get();
    // A part that has just been removed is still asked once.
    let item = Memo::new(move |last: Option<&Item>| {
        app.job.read().items.get(index).or(last).cloned().unwrap_or_else(|| Item::new(1, 1))
    });
    let field = move |label: &'static str, read: Show, write: Write| {
        let commit = Callback::new(move |text: String| write(app, index, &text));
        // A part without a label goes by its number.
        let placeholder = if label == "Label" { (index + 1).to_string() } else { String::new() };
        view! {
            <TextField
                label
                value=Signal::derive(move || read(&item.read(), app.lengths.get()))
                commit
                placeholder
                words=label != "Quantity"
            />
        }
    };
    let picture = Memo::new(move |_| portrait(&item.read(), index));
    let is_outline = Memo::new(move |_| item.read().shape.is_some());
    let size = move || {
        let (item, unit) = (item.read(), app.lengths.get().suffix());
        let (holes, marks) =
            item.shape.as_ref().map_or((0, 0), |shape| (shape.holes().len(), shape.marks().len()));
        let some = |number: usize, one, many| {
            (number > 0).then(|| format!(", {}", counted(number as u64, one, many)))
        };
        view! {
            <b>{app.lengths.get().size(item.width, item.height)}{unit}</b>
            {some(holes, "hole", "holes")}
            {some(marks, "mark", "marks")}
        }
    };
    let sides = move || {
        view! {
            {field(
                "Width",
                |item, lengths| lengths.stated(item.width),
                |app, index, text| write_side(app, index, text, |item| &mut item.width),
            )}
            {field(
                "Length",
                |item, lengths| lengths.stated(item.height),
                |app, index, text| write_side(app, index, text, |item| &mut item.height),
            )}
        }
    };
    let angles = Signal::derive(move || {
        let item = item.read();
        let follows_job =
            item.may_turn && (job_angles(&app.job.read()).is_some() || item.angles == Angles::default());
        (!follows_job).then(|| item.angles.clone())
    });
    let choose = Callback::new(move |angles: Option<Angles>| {
        app.edit(|job| {
            (job.items[index].may_turn, job.items[index].angles) =
                (angles.is_none(), angles.unwrap_or_default())
        });
    });
    view! {
        <li aria-label=format!("Part {}", index + 1)>
            <div class="portrait" inner_html=picture />
            <div class="part-fields">
                {field("Label", |item, _| item.label.clone(), write_label)}
                {field("Quantity", |item, _| item.quantity.to_string(), write_quantity)}
                <AnglesField label="Own angles" value=angles unset=Some("As the job") choose />
                <Show when=move || is_outline.get() fallback=sides>
                    <p class="size">{size}</p>
                </Show>
            </div>
            <button
                class="quiet"
                aria-label=format!("Remove part {}", index + 1)
                on:click=once(move || app.edit(|job| drop(job.items.remove(index))))
            >
                <Icon path=icon::BIN />
            </button>
        </li>
    }
}
