//! A button that asks for files.

use leptos::prelude::*;
use web_sys::{File, FileList, HtmlInputElement};

use super::icon::Icon;

pub fn files_of(list: Option<FileList>) -> Vec<File> {
    list.iter().flat_map(|list| (0..list.length()).filter_map(|index| list.get(index))).collect()
}

#[component]
pub fn FileButton(
    path: &'static str,
    label: &'static str,
    take: Callback<Vec<File>>,
    test_id: &'static str,
) -> impl IntoView {
    let open = move |input: HtmlInputElement| {
        let files = files_of(input.files());
        // So that the same file, once mended, can be chosen again.
        input.set_value("");
        if !files.is_empty() {
            take.run(files);
        }
    };
    view! {
        <label class="button open">
            <Icon path />
            <span class="wide-only">{label}</span>
            <input
                type="file"
                multiple
                class="unseen"
                data-testid=test_id
                on:change:target=move |event| open(event.target())
            />
        </label>
    }
}
