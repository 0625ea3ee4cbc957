//! Why there is no run, and the way on.

use leptos::prelude::*;
use strippack_document::run::{Control, Trouble};
use strippack_view::figures::sentence;

use crate::pages::width_prompt::{WidthPrompt, lacks_width};
use crate::state::App;
use crate::state::messages::fault_lines;
use crate::widgets::alert::Alert;

#[component]
pub fn Obstacle() -> impl IntoView {
    let app @ App { run, .. } = App::get();
    let lacks_width = lacks_width(app);
    // The phase changes far more often than what stands in its way.
    let obstacle = Memo::new(move |_| (run.trouble(), run.refusal()));
    move || {
        if lacks_width.get() {
            return Some(view! { <WidthPrompt class="obstacle" /> }.into_any());
        }
        let (title, lines, action) = match obstacle.get() {
            (Some(trouble), _) => {
                let action = match trouble {
                    Trouble::OtherRelease => view! {
                        <button class="primary" on:click=|_| drop(window().location().reload())>
                            "Reload"
                        </button>
                    }
                    .into_any(),
                    Trouble::Failed(_) => view! {
                        <button class="primary" on:click=move |_| app.control(Control::Reset)>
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
