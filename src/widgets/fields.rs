//! Labelled form fields. A bad value is explained in place, and the last good one stays in force.

use std::sync::atomic::{AtomicU32, Ordering};

use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;

/// The line of help for the field that is pointed at or has the focus.
#[derive(Clone, Copy, Default)]
pub struct Help(pub RwSignal<Option<&'static str>>);

/// Changes when fields come to stand for something else: another job, or other rows. They then drop their state.
#[derive(Clone, Copy)]
pub struct Renewal(pub ReadSignal<(u32, usize)>);

/// Calls `renew` at each [`Renewal`], for as long as the current component lives.
pub fn on_renewal(renew: impl Fn() + 'static) {
    // Boxed, so that the effect is in the download only once.
    watch_renewal(Box::new(renew));
}

fn watch_renewal(renew: Box<dyn Fn()>) {
    let Renewal(renewal) = expect_context();
    Effect::watch(move || renewal.track(), move |(), _, _| renew(), false);
}

/// Whether a field on screen shows an error. It then gets the focus, and nothing should start on its old value.
pub fn points_at_fault() -> bool {
    let Ok(Some(field)) = document().query_selector("main [aria-invalid=true]") else { return false };
    // A field in a folded section cannot take the focus.
    if let Ok(Some(section)) = field.closest("details") {
        let _ = section.set_attribute("open", "");
    }
    let _ = field.unchecked_into::<HtmlElement>().focus();
    true
}

fn unique_id() -> String {
    static NEXT: AtomicU32 = AtomicU32::new(0);
    format!("field-{}", NEXT.fetch_add(1, Ordering::Relaxed))
}

fn frame(help: &'static str, class: &'static str, content: impl IntoView) -> impl IntoView {
    let shown = use_context::<Help>().unwrap_or_default().0;
    view! {
        <div
            class=class
            on:pointerenter=move |_| shown.set(Some(help).filter(|help| !help.is_empty()))
            on:pointerleave=move |_| shown.set(None)
            on:focusin=move |_| shown.set(Some(help).filter(|help| !help.is_empty()))
        >
            {content}
        </div>
    }
}

#[component]
pub fn TextField(
    #[prop(into)] label: Signal<String>,
    #[prop(optional)] help: &'static str,
    #[prop(into)] value: Signal<String>,
    #[prop(into, optional)] placeholder: Signal<String>,
    /// Takes the text, or says why not.
    commit: Callback<String, Result<(), String>>,
    /// Commits at every key, not only on leaving the field.
    #[prop(optional)]
    live: bool,
    /// Words, for which a phone should not offer a number pad.
    #[prop(optional)]
    words: bool,
) -> impl IntoView {
    let (id, fault_id) = (unique_id(), unique_id());
    let value = Memo::new(move |_| value.get());
    let (text, fault) = (RwSignal::new(value.get_untracked()), RwSignal::new(None));
    // The value after this field's own commit, so that it does not rewrite what is being typed.
    let committed = StoredValue::new(value.get_untracked());
    Effect::new(move || {
        if *value.read() != *committed.read_value() {
            committed.set_value(value.get());
            text.set(value.get());
            fault.set(None);
        }
    });
    on_renewal(move || {
        if fault.read_untracked().is_some() {
            text.set(value.get_untracked());
            fault.set(None);
        }
    });
    let take = move || {
        // A field that has just gone may still send a change.
        let Some(typed) = text.try_get_untracked() else { return };
        let result = commit.run(typed.trim().to_owned());
        // Shows what was understood: `1.22 m` becomes `1220`.
        if !live && result.is_ok() {
            text.set(value.get_untracked());
        }
        fault.set(result.err());
        committed.set_value(value.get_untracked());
    };
    let content = view! {
        <label for=id.clone()>{label}</label>
        <input
            id=id
            type="text"
            inputmode=if words { "text" } else { "decimal" }
            autocomplete="off"
            spellcheck="false"
            placeholder=placeholder
            aria-description=help
            aria-invalid=move || fault.read().is_some().to_string()
            aria-errormessage=fault_id.clone()
            prop:value=text
            on:input:target=move |event| {
                text.set(event.target().value());
                if live {
                    take()
                }
            }
            on:change=move |_| {
                if !live {
                    take()
                }
            }
        />
        <p id=fault_id class="fault" aria-live="polite">
            {fault}
        </p>
    };
    frame(help, "field", content)
}

/// One line of a [`SelectField`]. Neighbours of one `group` stand under its heading.
#[derive(Clone, PartialEq)]
pub struct Entry {
    pub group: &'static str,
    pub value: String,
    pub label: String,
}

impl Entry {
    pub fn new(value: impl Into<String>, label: impl Into<String>) -> Self {
        Self { group: "", value: value.into(), label: label.into() }
    }

    pub fn under(self, group: &'static str) -> Self {
        Self { group, ..self }
    }
}

#[component]
pub fn SelectField(
    #[prop(into)] label: Signal<String>,
    #[prop(optional)] help: &'static str,
    #[prop(into)] entries: Signal<Vec<Entry>>,
    #[prop(into)] value: Signal<String>,
    choose: Callback<String>,
    /// Takes a whole row of the form.
    #[prop(optional)]
    wide: bool,
) -> impl IntoView {
    let (id, entries) = (unique_id(), Memo::new(move |_| entries.get()));
    let option = move |entry: &Entry| {
        let own = entry.value.clone();
        view! {
            <option value=own.clone() prop:selected=move || *value.read() == own>
                {entry.label.clone()}
            </option>
        }
    };
    let group = move |entries: &[Entry]| {
        let options = entries.iter().map(option).collect_view();
        match entries[0].group {
            "" => options.into_any(),
            heading => view! { <optgroup label=heading>{options}</optgroup> }.into_any(),
        }
    };
    let content = view! {
        <label for=id.clone()>{label}</label>
        <select id=id aria-description=help on:change:target=move |event| choose.run(event.target().value())>
            {move || entries.read().chunk_by(|a, b| a.group == b.group).map(group).collect_view()}
        </select>
    };
    frame(help, if wide { "field wide" } else { "field" }, content)
}

#[component]
pub fn CheckField(
    #[prop(into)] label: Signal<String>,
    #[prop(optional)] help: &'static str,
    #[prop(into)] checked: Signal<bool>,
    toggle: Callback<bool>,
) -> impl IntoView {
    let content = view! {
        <label>
            <input
                type="checkbox"
                aria-description=help
                prop:checked=checked
                on:change:target=move |event| toggle.run(event.target().checked())
            />
            {label}
        </label>
    };
    frame(help, "check", content)
}
