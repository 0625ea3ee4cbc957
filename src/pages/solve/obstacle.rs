//! Why there is no run, and the way on.

use leptos::prelude::*;
use strippack_view::figures::sentence;

use crate::pages::width_prompt::{WidthPrompt, lacks_width};
use crate::state::App;
use crate::state::messages::fault_lines;
use crate::widgets::alert::Alert;
use crate::wire::Trouble;

#[component]
pub fn Obstacle() -> impl IntoView {
    let (run, lacks_width) = (App::get().run, lacks_width(App::get()));
    move || {
        if lacks_width.get() {
            return Some(view! { <WidthPrompt class="obstacle" /> }.into_any());
        }
        let (title, lines, action) = match (run.trouble.get(), run.refusal.get()) {
            (Some(trouble), _) => {
                let action = match trouble {
                    Trouble::OtherRelease => view! {
                        <button class="primary" on:click=|_| drop(window().location().reload())>
                            "Reload"
                        </button>
                    }
                    .into_any(),
                    Trouble::Failed(_) => view! {
                        <button class="primary" on:click=move |_| run.reset()>
                            "Start the solver again"
                        </button>
                    }
                    .into_any(),
                };
                ("The solver has stopped working", vec![sentence(&trouble.to_string())], Some(action))
            }
            (None, Some(refusal)) => ("This cannot run yet", fault_lines(&refusal), None),
            (None, None) => return None,
        };
        Some(
            view! {
                <Alert class="obstacle" title lines>
                    {action}
                </Alert>
            }
            .into_any(),
        )
    }
}
