//! What is wrong with the layout of a file.

use leptos::prelude::*;
use strippack_document::Staged;
use strippack_view::figures::sentence;

use crate::state::App;
use crate::widgets::alert::Alert;

#[component]
pub fn Dispute() -> impl IntoView {
    let run = App::get().run;
    move || {
        let Staged::Disputed(disputed) = run.staged.get() else { return None };
        let lines = disputed.faults.iter().map(|fault| sentence(fault)).collect();
        Some(view! {
            <Alert class="inline dispute" title="The file's layout is not valid" lines>
                <p>
                    "It cannot be exported. Under Solve, the pieces at fault are edged in red, and Run packs them anew."
                </p>
            </Alert>
        })
    }
}
