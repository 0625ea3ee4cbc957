//! The jobs that come with the product.

use leptos::prelude::*;
use strippack::examples::{EXAMPLES, Example};

use crate::state::{App, Opening, Origin};

#[component]
pub fn Examples() -> impl IntoView {
    let app = App::get();
    let entry = move |example: &'static Example| {
        let is_open = move || (*app.origin.read() == Origin::Example(example.key.to_owned())).to_string();
        view! {
            <li>
                <button aria-current=is_open on:click=move |_| app.open(Opening::example(example))>
                    {example.title}
                </button>
            </li>
        }
    };
    view! { <ul class="choices">{EXAMPLES.iter().map(entry).collect_view()}</ul> }
}
