//! Our own texts, as the build made them from Markdown, and pseudocode.

use leptos::prelude::*;
use strippack_learn::Article;

/// Only text that is built into the page can be `'static`, so none of a user's becomes markup.
#[component]
pub fn Prose(html: &'static str) -> impl IntoView {
    view! { <div class="prose" inner_html=html /> }
}

#[component]
pub fn Pseudocode(
    article: &'static Article,
    #[prop(into, optional)] current: Signal<String>,
) -> impl IntoView {
    let line = move |(text, name): (&'static str, Option<&'static str>)| {
        let indent = text.len() - text.trim_start().len();
        let is_current = move || (name == Some(current.read().as_str())).then_some("step");
        view! {
            <li aria-current=is_current style=format!("--indent:{indent}")>
                {text.trim_start()}
            </li>
        }
    };
    view! {
        <ol class="pseudocode" aria-label="Pseudocode">
            {article.lines().map(line).collect_view()}
        </ol>
    }
}
