//! Goes through a list in order: by hand, or by itself.

use std::time::Duration;

use leptos::prelude::*;
use strippack_view::figures::count;

use super::icon::{self, Icon, IconButton};

const TICK: Duration = Duration::from_millis(350);
/// A long list takes several at a time, so that it plays in about half a minute.
const MOST_TICKS: usize = 90;

/// A `limit` of `None` stands for all `total`.
#[component]
pub fn Scrubber(
    total: Memo<usize>,
    limit: RwSignal<Option<usize>>,
    #[prop(into)] noun: Signal<&'static str>,
) -> impl IntoView {
    let shown = move || limit.get().unwrap_or(usize::MAX).min(total.get());
    let show = move |wanted: usize| limit.set(Some(wanted).filter(|&wanted| wanted < total.get()));
    let playing = RwSignal::new(false);
    Effect::new(move || {
        let tick = move || match limit.get() {
            Some(shown) => show(shown + total.get().div_ceil(MOST_TICKS)),
            None => playing.set(false),
        };
        if let Some(Ok(interval)) = playing.get().then(|| set_interval_with_handle(tick, TICK)) {
            on_cleanup(move || interval.clear());
        }
    });
    let by_hand = move |wanted: usize| {
        playing.set(false);
        show(wanted);
    };
    let toggle = move |_| {
        show(limit.get().unwrap_or(0));
        playing.update(|playing| *playing = !*playing);
    };
    let text = move || format!("{} {} of {}", noun.get(), count(shown() as u64), count(total.get() as u64));
    let action =
        move || format!("{} the {}s", if playing.get() { "Stop" } else { "Play" }, noun.get().to_lowercase());
    view! {
        <div class="scrubber">
            <button class="quiet" aria-label=action title=action on:click=toggle>
                {move || view! { <Icon path=if playing.get() { icon::PAUSE } else { icon::PLAY } /> }}
            </button>
            <IconButton path=icon::BACK label="One back" press=move || by_hand(shown().saturating_sub(1)) />
            <input
                type="range"
                min="0"
                aria-label=move || format!("{}s shown, in order", noun.get())
                aria-valuetext=text
                prop:max=move || total.get()
                prop:value=shown
                on:input:target=move |event| by_hand(event.target().value_as_number() as usize)
            />
            <IconButton path=icon::FORWARD label="One forward" press=move || by_hand(shown() + 1) />
            <span data-testid="scrubbed" aria-hidden="true">
                {text}
            </span>
        </div>
    }
}
