//! What has gone wrong, in the place where it matters.

use leptos::prelude::*;

/// The children offer a way on.
#[component]
pub fn Alert(
    title: &'static str,
    lines: Vec<String>,
    #[prop(default = "inline")] class: &'static str,
    #[prop(optional)] children: Option<Children>,
) -> impl IntoView {
    view! {
        <div class=format!("message error {class}") role="alert">
            <strong>{title}</strong>
            <ul>{lines.into_iter().map(|line| view! { <li>{line}</li> }).collect_view()}</ul>
            {children.map(|children| children())}
        </div>
    }
}
