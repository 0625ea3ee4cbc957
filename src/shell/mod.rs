//! What surrounds every page: the header, the messages, and taking in files and pasted cells.

mod presenter;
mod question;

use leptos::ev;
use leptos::prelude::*;
use leptos::task::spawn_local;
use web_sys::{Event, File};

use crate::browser::{Preferences, is_typing, once};
use crate::deferred::{deferred, deferred_view};
use crate::pages::compare::ComparePage;
use crate::pages::instances::InstancesPage;
use crate::pages::learn::LearnPage;
use crate::pages::learn::tour::{Tour, TourOffer};
use crate::pages::solve::SolvePage;
use crate::state::import::{self, Purpose, open_files};
use crate::state::messages::{Message, Tone};
use crate::state::route::Page;
use crate::state::{App, Origin, export};
use crate::widgets::file_button::{FileButton, files_of};
use crate::widgets::icon::{self, Icon, IconButton};
use crate::widgets::qr::Qr;

#[component]
pub fn Shell() -> impl IntoView {
    provide_context(Preferences::watch());
    let app = App::provide();
    take_drops_and_pastes(app);
    let page = Memo::new(move |_| app.page.get());
    let link = move |own: Page| {
        view! {
            <a href=own.address() aria-current=move || (page.get() == Some(own)).then_some("page")>
                {own.title()}
            </a>
        }
    };
    let content = move || match page.get() {
        None => view! {
            <p class="splash" role="status">
                "Opening your job…"
            </p>
        }
        .into_any(),
        Some(Page::Instances) => deferred_view!(instances() view! { <InstancesPage /> }),
        Some(Page::Solve) => view! { <SolvePage /> }.into_any(),
        Some(Page::Compare) => deferred_view!(compare() view! { <ComparePage /> }),
        Some(Page::Learn) => deferred_view!(learn() view! { <LearnPage /> }),
    };
    let magnification = presenter::magnification(app);
    let (place, is_touring) = (RwSignal::new(""), Memo::new(move |_| app.tour.read().is_some()));
    let toured = move || is_touring.get().then(|| place.get());
    let tour = move || {
        is_touring.get().then(|| deferred_view!(tour(place: RwSignal<&'static str>) view! { <Tour place /> }))
    };
    let question = move || {
        let is_asked = app.saver.is_asking_to_discard.get() || app.messages.question.read().is_some();
        is_asked.then(|| deferred_view!(question(app: App) question::open_question(app)))
    };
    view! {
        <div
            id="app"
            class:presenting=app.presenting
            style=move || format!("--magnify:{}", magnification.get())
            data-tour=toured
        >
            <header class="masthead">
                <h1>
                    <img src="icon.svg" alt="" width="24" height="24" />
                    <span>"Strip Packer"</span>
                </h1>
                <nav aria-label="Pages">{Page::ALL.map(link)}</nav>
                <TourOffer />
                <OfflineBadge />
                <FileButton
                    path=icon::OPEN
                    label="Open a file"
                    take=Callback::new(move |files| open(app, files))
                    test_id="file"
                />
                <button on:click=move |_| share(app)>
                    <Icon path=icon::LINK />
                    <span class="wide-only">"Share"</span>
                </button>
                <presenter::PresentButton />
            </header>
            <div class="messages">
                {tour}
                {move || {
                    app.busy
                        .get()
                        .map(|work| {
                            view! {
                                <div class="message busy" role="status">
                                    {work}
                                    <progress />
                                </div>
                            }
                        })
                }}
                {move || app.messages.all().into_iter().map(|message| view! { <MessageCard message /> }).collect_view()}
            </div>
            <main>{content}</main>
            {question}
        </div>
    }
}

fn open(app: App, files: Vec<File>) {
    app.messages.watch_loading(deferred!(open(app: App, files: Vec<File>) -> () {
        open_files(app, files, Purpose::NewJob(Origin::Own))
    }));
}

fn share(app: App) {
    app.messages.watch_loading(deferred!(share(app: App) -> () { spawn_local(export::share(app)) }));
}

fn take_drops_and_pastes(app: App) {
    window_event_listener(ev::dragover, |event| event.prevent_default());
    window_event_listener(ev::drop, move |event| {
        let files = files_of(event.data_transfer().and_then(|data| data.files()));
        if !files.is_empty() {
            event.prevent_default();
            open(app, files);
        }
    });
    window_event_listener(ev::paste, move |event| {
        let text = event.clipboard_data().and_then(|data| data.get_data("text/plain").ok());
        if let Some(text) = text.filter(|text| !text.trim().is_empty() && !is_typing(&event)) {
            app.messages.watch_loading(deferred!(paste(app: App, text: String) -> () {
                import::start(app, import::pasted(text, Purpose::NewJob(Origin::Own)))
            }));
        }
    });
}

/// Follows `public/offline.js`.
#[component]
fn OfflineBadge() -> impl IntoView {
    let read = || document().document_element().and_then(|root| root.get_attribute("data-offline"));
    let state = RwSignal::new(read());
    window_event_listener_untyped("offline-state", move |_| state.set(read()));
    let update = |_| drop(Event::new("take-update").and_then(|event| window().dispatch_event(&event)));
    let badge = move || match state.read().as_deref() {
        Some("ready") => view! {
            <Icon path=icon::CHECK />
            <span class="wide-only">"Offline ready"</span>
        }
        .into_any(),
        Some("update") => view! {
            <button class="primary" on:click=update>
                "Update and reload"
            </button>
        }
        .into_any(),
        Some(_) => view! { <span class="wide-only">"Not kept for offline use"</span> }.into_any(),
        None => ().into_any(),
    };
    view! {
        <div class="offline" role="status">
            {badge}
        </div>
    }
}

fn shared_code(link: &str) -> impl IntoView + use<> {
    export::withdraw_when_outdated(App::get());
    view! { <Qr link=link.to_owned() /> }
}

#[component]
fn MessageCard(message: Message) -> impl IntoView {
    let (app, Message { tone, title, lines, link, action, .. }) = (App::get(), message);
    let own_title = StoredValue::new(title.clone());
    let dismiss = move || app.messages.withdraw(|other| other.title == *own_title.read_value());
    let action = action.map(|action| {
        let (label, action) = (action.label.clone(), StoredValue::new(action));
        let press = move || {
            dismiss();
            action.read_value().press();
        };
        view! {
            <div class="actions">
                <button on:click=once(press)>{label}</button>
            </div>
        }
    });
    let field = |link| view! { <input type="text" aria-label="Link" readonly value=link on:focus:target=|event| event.target().select() /> };
    view! {
        <div class="message" class:error=tone == Tone::Error role=if tone == Tone::Error { "alert" } else { "status" }>
            <strong>{title}</strong>
            <IconButton path=icon::CLOSE label="Dismiss" press=dismiss />
            <ul>{lines.into_iter().map(|line| view! { <li>{line}</li> }).collect_view()}</ul>
            {link.clone().map(|link| deferred_view!(qr(link: String) shared_code(&link)))}
            {link.map(field)}
            {action}
        </div>
    }
}
