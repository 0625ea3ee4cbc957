//! The angles at which an outline may lie: a named set, or a list.

use leptos::prelude::*;
use strippack::model::Angles;
use strippack_view::parts::named_angles;

use super::fields::{Entry, SelectField, TextField, on_renewal};

const LIST: &str = "A list…";

#[component]
pub fn AnglesField(
    #[prop(into)] label: String,
    #[prop(optional)] help: &'static str,
    value: Signal<Option<Angles>>,
    /// What to call `None`, if it is offered.
    #[prop(into)]
    unset: Signal<Option<&'static str>>,
    choose: Callback<Option<Angles>>,
) -> impl IntoView {
    // The list stays while it is typed, even if it comes to a set that has a name.
    let wants_list = RwSignal::new(false);
    on_renewal(move || wants_list.set(false));
    let chosen = Memo::new(move |_| match value.get() {
        _ if wants_list.get() => LIST,
        Some(angles) => {
            named_angles().into_iter().find(|named| named.1 == angles).map_or(LIST, |named| named.0)
        }
        None => unset.get().unwrap_or_default(),
    });
    let entries = Signal::derive(move || {
        let names = unset.get().into_iter().chain(named_angles().map(|named| named.0)).chain([LIST]);
        names.map(|name| Entry::new(name, name)).collect()
    });
    let pick = Callback::new(move |name: String| {
        wants_list.set(name == LIST);
        if name != LIST {
            choose.run(named_angles().into_iter().find(|named| named.0 == name).map(|named| named.1));
        }
    });
    let listed = Signal::derive(move || {
        value.get().map(|angles| angles.to_string().replace(',', ", ")).unwrap_or_default()
    });
    let commit = Callback::new(move |text: String| {
        text.parse().map(|angles| choose.run(Some(angles))).map_err(|cause| format!("The angles {cause}."))
    });
    let list_label = format!("{label}, in degrees");
    view! {
        <div class="angles">
            <SelectField label help entries value=Signal::derive(move || chosen.get().to_owned()) choose=pick />
            <Show when=move || chosen.get() == LIST>
                <TextField label=list_label.clone() help value=listed placeholder="0, 60, 120" commit words=true />
            </Show>
        </div>
    }
}
