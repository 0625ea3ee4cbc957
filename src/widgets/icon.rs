//! Line icons on a grid of 16.

use leptos::prelude::*;

pub const PLAY: &str = "M4.5 2.8v10.4L13 8z";
pub const PAUSE: &str = "M5 3v10M11 3v10";
pub const STEP: &str = "M3.5 3.5v9L10 8zM12.5 3.5v9";
pub const RESET: &str = "M3 2.5V6h3.5M3.2 6A5.2 5.2 0 1 1 3 9.5";
pub const OPEN: &str = "M2 12.5v-9h4l1.5 2H14v7z";
pub const CHECK: &str = "M3 8.5l3.2 3.2L13 4.5";
pub const CLOSE: &str = "M4 4l8 8M12 4l-8 8";
pub const PLUS: &str = "M8 3v10M3 8h10";
pub const MINUS: &str = "M3 8h10";
pub const FIT: &str = "M2.5 6V2.5H6M10 2.5h3.5V6M13.5 10v3.5H10M6 13.5H2.5V10";
pub const TURN: &str = "M2.5 8.5h11v5h-11zM4 5.5a5 5 0 0 1 8-.5M12.3 2.2V5.2h-3";
pub const BACK: &str = "M10 3.5L5.5 8l4.5 4.5";
pub const FORWARD: &str = "M6 3.5L10.5 8 6 12.5";
pub const UNDO: &str = "M5.5 3L2.5 6l3 3M2.5 6H10a3.5 3.5 0 0 1 0 7H7";
pub const REDO: &str = "M10.5 3l3 3-3 3M13.5 6H6a3.5 3.5 0 0 0 0 7h3";
pub const BIN: &str = "M3 4.5h10M6 4.5v-2h4v2M4.5 4.5l.5 9h6l.5-9";
pub const PEN: &str = "M2.5 6V2.5H6M9.5 2.5h4V6M2.5 9.5v4H6M11.5 9v5M9 11.5h5";
pub const LINK: &str = "M6.5 9.5l3-3M7.5 4.5l1-1a2.8 2.8 0 0 1 4 4l-1 1M8.5 11.5l-1 1a2.8 2.8 0 0 1-4-4l1-1";
pub const DOWNLOAD: &str = "M8 2.5v8M4.8 7.5L8 10.7l3.2-3.2M3 13.5h10";
pub const STEP_BACK: &str = "M12.5 3.5v9L6 8zM3.5 3.5v9";
pub const SCREEN: &str = "M2 3h12v8H2zM8 11v2.5M5.5 13.5h5";
pub const DICE: &str = "M2.5 2.5h11v11h-11zM5.5 5.5h.1M10.5 10.5h.1M8 8h.1";

#[component]
pub fn Icon(path: &'static str) -> impl IntoView {
    view! {
        <svg class="icon" viewBox="0 0 16 16" aria-hidden="true">
            <path d=path />
        </svg>
    }
}

/// A button that shows only an icon.
#[component]
pub fn IconButton(
    path: &'static str,
    label: &'static str,
    #[prop(into)] press: Callback<()>,
) -> impl IntoView {
    view! {
        <button type="button" class="quiet" aria-label=label title=label on:click=move |_| press.run(())>
            <Icon path />
        </button>
    }
}
