//! The part of the address after the `#`: a page and perhaps a topic, or a shared run.

use futures_util::future::LocalBoxFuture;
use leptos::ev;
use leptos::prelude::*;
use leptos::task::spawn_local;
use protocol::ReadLink;
use strippack_learn::View;
use wasm_bindgen::JsValue;

use super::messages::Message;

use super::{App, Opening, saving};
use crate::browser::finish_typing;
use crate::deferred::deferred;
use crate::storage;
use crate::wire::desk::ask;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Page {
    Instances,
    Solve,
    Compare,
    Learn,
}

impl Page {
    pub const ALL: [Self; 4] = [Self::Instances, Self::Solve, Self::Compare, Self::Learn];

    pub fn title(self) -> &'static str {
        match self {
            Self::Instances => "Instances",
            Self::Solve => "Solve",
            Self::Compare => "Compare",
            Self::Learn => "Learn",
        }
    }

    pub fn address(self) -> String {
        format!("#{}", self.title().to_lowercase())
    }

    pub fn visit(self) {
        // Setting the fragment of one's own page cannot fail.
        let _ = window().location().set_hash(&self.address());
    }
}

/// Goes where the address says, now and whenever it changes.
pub fn follow(app: App) {
    keep_view(app.view);
    window_event_listener(ev::hashchange, move |_| {
        finish_typing();
        // While the saved job is being opened, no page may offer the opening example to be worked on.
        if app.page.read_untracked().is_some() || place_of(&address()).is_none() {
            spawn_local(arrive(app, None));
        }
    });
    spawn_local(arrive(app, storage::open_job()));
}

/// A reload comes back to the view of the Solve page that was open.
fn keep_view(view: RwSignal<View>) {
    const KEY: &str = "strippack-view";
    const NAMES: [(View, &str); 2] = [(View::Inside, "inside"), (View::Yourself, "yourself")];
    let noted = storage::tab_note(KEY);
    view.set(NAMES.iter().find(|(_, name)| *name == noted).map_or(View::Layout, |(view, _)| *view));
    Effect::new(move || {
        let name = NAMES.iter().find(|(each, _)| *each == view.get()).map_or("", |(_, name)| name);
        storage::note_for_tab(KEY, name);
    });
}

/// The page and the topic that an address names, if it is no link to a job.
fn place_of(address: &str) -> Option<(Page, &str)> {
    let (name, topic) = address.split_once('/').unwrap_or((address, ""));
    Some((Page::ALL.into_iter().find(|page| page.address() == name)?, topic))
}

fn address() -> String {
    window().location().hash().unwrap_or_default()
}

async fn arrive(app: App, saved_job: Option<String>) {
    let link = Some(address()).filter(|address| place_of(address).is_none());
    let link =
        link.and_then(|address| Some(address.strip_prefix('#')?.to_owned())).filter(|link| !link.is_empty());
    let mut linked = None;
    if link.is_some() || saved_job.is_some() {
        let loading = deferred!(open(app: App, link: Option<String>, saved_job: Option<String>) -> LocalBoxFuture<'static, Option<Page>> {
            Box::pin(open_link_or_job(app, link, saved_job))
        });
        // The address stays, so that a reload tries it again.
        let Some(opening) = app.messages.await_loaded(loading).await else {
            return app.page.set(Some(Page::Solve));
        };
        linked = opening.await;
    }
    // The person may have chosen another page meanwhile.
    let address = address();
    let (page, topic) = place_of(&address).unwrap_or((linked.unwrap_or(Page::Solve), ""));
    if place_of(&address).is_none() && !address.is_empty() {
        // A reload should show what the person has made of the link since, not the link again.
        let _ = window()
            .history()
            .and_then(|history| history.replace_state_with_url(&JsValue::NULL, "", Some(&page.address())));
    }
    app.topic.set(topic.to_owned());
    app.page.set(Some(page));
}

async fn open_link_or_job(app: App, link: Option<String>, saved_job: Option<String>) -> Option<Page> {
    let linked = match link {
        Some(link) => open_link(app, &link).await,
        None => None,
    };
    if let Some(id) = saved_job.filter(|_| linked.is_none()) {
        saving::open_saved(app, &id).await;
    }
    linked
}

/// Returns the page that shows what the link holds.
async fn open_link(app: App, link: &str) -> Option<Page> {
    let refuse = |refusal| app.messages.show(Message::refusal("The link could not be opened", &refusal));
    let shared = ask(ReadLink { text: link.to_owned() }).await.map_err(refuse).ok()?;
    let slots: Vec<_> = shared.contents.config.iter().chain(&shared.rivals).cloned().collect();
    let (is_race, notice) = (!shared.rivals.is_empty(), shared.notice.clone());
    if !is_race {
        app.view.set(View::Layout);
    }
    if !app.open_and_wait(Opening::linked(shared)).await {
        return app.page.get_untracked();
    }
    if notice.is_some() {
        app.messages.show(Message::error("The link could be opened only in part").with_lines(notice));
    }
    if is_race {
        app.open_race(slots);
    }
    Some(if is_race { Page::Compare } else { Page::Solve })
}
