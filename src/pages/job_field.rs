//! The open job, and the examples to change it for.

use leptos::prelude::*;
use strippack::examples::{self, EXAMPLES, Example};

use crate::deferred::deferred;
use crate::state::route::Page;
use crate::state::{App, Opening, Origin};
use crate::widgets::fields::{Entry, SelectField};

const MORE: &str = "more";

#[component]
pub fn JobField() -> impl IntoView {
    let app = App::get();
    let value =
        Memo::new(move |_| if let Origin::Example(key) = app.origin.get() { key } else { String::new() });
    let entries = Signal::derive(move || {
        let own = value.read().is_empty().then(|| Entry::new("", app.job.read().name.clone()));
        let examples = EXAMPLES.iter().map(|each| Entry::new(each.key, each.title).under("Examples"));
        own.into_iter()
            .chain(examples)
            .chain([Entry::new(MORE, "Your own, published or generated…")])
            .collect()
    });
    let choose = Callback::new(move |key: String| match examples::find(&key) {
        Some(example) => {
            app.messages.watch_loading(deferred!(open(app: App, example: &'static Example) -> () {
                let mut opening = Opening::example(example);
                // Beside this field stands the algorithm, and the person has changed only the job.
                opening.keeps_algorithm = true;
                app.open(opening)
            }))
        }
        None => Page::Instances.visit(),
    });
    view! { <SelectField label="Job" entries value choose wide=true /> }
}
