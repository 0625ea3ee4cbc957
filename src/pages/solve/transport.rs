//! Run, Pause, Step, Reset and the speed.

use leptos::prelude::*;
use strippack_view::pace::SPEEDS;

use crate::state::App;
use crate::widgets::icon::{self, Icon};

#[component]
pub fn Transport() -> impl IntoView {
    let run = App::get().run;
    let speed = move || match SPEEDS[run.speed.get()] {
        f64::INFINITY => "flat out".to_owned(),
        steps => format!("{steps} a second"),
    };
    let face = move || match run.playing.get() {
        true => view! { <Icon path=icon::PAUSE />"Pause" },
        false => view! { <Icon path=icon::PLAY />"Run" },
    };
    view! {
        <div class="transport">
            <button class="primary run" on:click=move |_| if run.playing.get() { run.pause() } else { run.play() }>
                {face}
            </button>
            <button title=move || format!("One {}", run.algorithm.get().step.one) on:click=move |_| run.step()>
                <Icon path=icon::STEP />"Step"
            </button>
            <button on:click=move |_| run.reset()><Icon path=icon::RESET />"Reset"</button>
            <div class="speed">
                <label for="speed">"Speed"</label>
                <input
                    id="speed"
                    type="range"
                    min="0"
                    max=SPEEDS.len() - 1
                    aria-valuetext=speed
                    prop:value=move || run.speed.get()
                    on:input:target=move |event| run.speed.set(event.target().value_as_number() as usize)
                />
                <span aria-hidden="true">{speed}</span>
            </div>
            <progress aria-label="Progress" value=move || run.course.read().progress.unwrap_or(0.0) />
        </div>
    }
}
