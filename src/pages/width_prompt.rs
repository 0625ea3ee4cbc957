//! Asks for the strip's width, which no drawing gives.

use leptos::prelude::*;
use strippack::model::{Length, Rounding};
use strippack_view::parts::{trial_width, widest_part};

use super::lengths::type_length;
use crate::state::App;
use crate::widgets::fields::TextField;

pub fn lacks_width(app: App) -> Memo<bool> {
    Memo::new(move |_| app.has_outlines.get() && app.job.read().rules.width == Length::ZERO)
}

#[component]
pub fn WidthPrompt(class: &'static str) -> impl IntoView {
    let app = App::get();
    let with_unit = move |length: Length| app.lengths.get().show(length) + &app.lengths.get().suffix();
    let commit = Callback::new(move |text: String| {
        type_length(app, &text, Rounding::Down, false, |job, width| job.rules.width = width)
    });
    view! {
        <div class=format!("message width-prompt {class}") role="status">
            <div>
                <strong>"How wide is your material?"</strong>
                <p>
                    "A drawing does not say. The widest part is "{move || with_unit(widest_part(&app.job.read()))}
                    " across."
                </p>
            </div>
            <TextField label="Width of the material" value=String::new() commit words=true />
            <button on:click=move |_| {
                app.edit(|job| job.rules.width = trial_width(job))
            }>"Just try "{move || with_unit(trial_width(&app.job.read()))}</button>
        </div>
    }
}
