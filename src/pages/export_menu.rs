//! Everything that can be printed or downloaded.

use futures_util::FutureExt;
use leptos::ev;
use leptos::html::{Details, Summary};
use leptos::prelude::*;
use leptos::task::spawn_local;
use strippack::formats::Export;
use wasm_bindgen::JsCast;

use crate::browser::listen;
use crate::deferred::deferred;
use crate::state::{App, export};
use crate::widgets::icon::{self, Icon};

#[component]
pub fn ExportMenu() -> impl IntoView {
    let (app, menu) = (App::get(), NodeRef::<Details>::new());
    let close = move || menu.get_untracked().into_iter().for_each(|menu| menu.set_open(false));
    // The focus would go with the entry that it is on.
    let summary = NodeRef::<Summary>::new();
    let leave = move || {
        close();
        let _ = summary.get_untracked().map(|summary| summary.focus());
    };
    listen(ev::pointerdown, move |event| {
        let target = event.target().and_then(|target| target.dyn_into().ok());
        if !menu.get_untracked().is_some_and(|menu| menu.contains(target.as_ref())) {
            close();
        }
    });
    let lacks = move |kind: Export| match kind {
        Export::Curves => !app.run.is_search() || app.run.course.read().curves.is_empty(),
        _ => kind.needs_layout() && app.run.best.read().is_none(),
    };
    let entry = move |label: &'static str, kind: Export, prints: bool| {
        let press = move |_| {
            leave();
            app.messages.watch_loading(deferred!(export(app: App, kind: Export, prints: bool) -> () {
                if prints { spawn_local(export::print(app, kind)) } else { spawn_local(export::download(app, kind).map(drop)) }
            }));
        };
        view! {
            <button disabled=move || lacks(kind) on:click=press>
                {label}
            </button>
        }
    };
    let downloads = move |of_layout: bool| {
        Export::ALL
            .iter()
            .filter(|kind| kind.needs_layout() == of_layout && kind.suits(&app.job.read()))
            .map(|&kind| entry(kind.label(), kind, false))
            .collect_view()
    };
    view! {
        <details
            class="menu"
            node_ref=menu
            on:keydown=move |event| {
                if event.key() == "Escape" {
                    leave()
                }
            }
        >
            <summary class="button" node_ref=summary>
                <Icon path=icon::DOWNLOAD />
                "Export"
            </summary>
            <div>
                <h3>"Print the cutting sheet"</h3>
                {entry("On A4", Export::SheetA4, true)}
                {entry("On Letter", Export::SheetLetter, true)}
                <h3>"Download the layout"</h3>
                {move || downloads(true)}
                <h3>"Download the job"</h3>
                {move || downloads(false)}
            </div>
        </details>
    }
}
