//! The choice of view; Run, Pause, Step, Back and Reset; and the speed.

use leptos::prelude::*;
use strippack_learn::View;
use strippack_view::pace::SPEEDS;

use crate::state::App;
use crate::widgets::icon::{self, Icon};

const VIEWS: [(View, &str); 3] =
    [(View::Layout, "Layout"), (View::Inside, "Inside"), (View::Yourself, "Pack it yourself")];

#[component]
pub fn Transport() -> impl IntoView {
    let app @ App { run, .. } = App::get();
    let speed = move || match SPEEDS[app.speed()] {
        f64::INFINITY => "flat out".to_owned(),
        steps => format!("{steps} a second"),
    };
    let face = move || match app.is_playing() {
        true => view! {
            <Icon path=icon::PAUSE />
            "Pause"
        },
        false => view! {
            <Icon path=icon::PLAY />
            "Run"
        },
    };
    let tab = move |(own, label): (View, &'static str)| {
        view! {
            <button aria-pressed=move || (app.view.get() == own).to_string() on:click=move |_| app.view.set(own)>
                {label}
            </button>
        }
    };
    let step_name =
        move || if app.is_walking() || app.shows_dots() { "decision" } else { run.algorithm.get().step.one };
    view! {
        <div class="views" role="group" aria-label="View">
            {VIEWS.map(tab)}
        </div>
        <div class="transport" hidden=move || app.view.get() == View::Yourself>
            <button class="primary run" on:click=move |_| app.play_or_pause()>
                {face}
            </button>
            <button
                class="back"
                aria-label="Back"
                title="Back"
                disabled=move || !app.can_go_back()
                on:click=move |_| app.back()
            >
                <Icon path=icon::STEP_BACK />
            </button>
            <button
                disabled=move || !app.can_step()
                title=move || format!("One {}", step_name())
                on:click=move |_| app.step()
            >
                <Icon path=icon::STEP />
                "Step"
            </button>
            <button on:click=move |_| app.reset()>
                <Icon path=icon::RESET />
                "Reset"
            </button>
            <div class="speed" hidden=move || run.is_automatic()>
                <label for="speed">"Speed"</label>
                <input
                    id="speed"
                    type="range"
                    min="0"
                    max=SPEEDS.len() - 1
                    aria-valuetext=speed
                    prop:value=move || app.speed()
                    on:input:target=move |event| app.set_speed(event.target().value_as_number() as usize)
                />
                <span aria-hidden="true">{speed}</span>
            </div>
            <progress
                class="thin"
                aria-label="Progress"
                value=move || run.course.read().progress.filter(|_| !app.is_walking()).unwrap_or(0.0)
            />
        </div>
    }
}
