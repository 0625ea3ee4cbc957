//! The part of the address after the `#`: a page, or a shared run.

use leptos::ev;
use leptos::prelude::*;
use leptos::task::spawn_local;
use protocol::ReadLink;
use wasm_bindgen::JsValue;

use super::messages::Message;
use super::run::AfterReset;
use super::{App, Opening, Origin, saving};
use crate::storage;
use crate::workers::desk::ask;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Page {
    Instances,
    Solve,
}

impl Page {
    pub const ALL: [Self; 2] = [Self::Instances, Self::Solve];

    pub fn title(self) -> &'static str {
        match self {
            Self::Instances => "Instances",
            Self::Solve => "Solve",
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
    window_event_listener(ev::hashchange, move |_| spawn_local(arrive(app, None)));
    spawn_local(arrive(app, storage::open_job()));
}

async fn arrive(app: App, saved_job: Option<String>) {
    let address = window().location().hash().unwrap_or_default();
    let page = Page::ALL.into_iter().find(|page| page.address() == address);
    let link = address.strip_prefix('#').filter(|link| page.is_none() && !link.is_empty());
    let opened_link = match link {
        Some(link) => open_link(app, link).await,
        None => false,
    };
    if let Some(id) = saved_job.filter(|_| !opened_link) {
        saving::open_saved(app, &id).await;
    }
    app.page.set(Some(page.unwrap_or(Page::Solve)));
}

async fn open_link(app: App, link: &str) -> bool {
    // A reload should show what the person has made of it since, not the link again.
    let _ = window()
        .history()
        .and_then(|history| history.replace_state_with_url(&JsValue::NULL, "", Some(&Page::Solve.address())));
    match ask(ReadLink { text: link.to_owned() }).await {
        Ok(shared) => {
            let example = shared.example.and_then(|key| strippack::examples::find(&key));
            let origin =
                example.map_or(Origin::Borrowed("From a link.".to_owned()), |each| Origin::Example(each.key));
            app.open(Opening { config: Some(shared.config), ..Opening::new(shared.job, origin) });
            app.run.after_reset(AfterReset::Play);
            true
        }
        Err(refusal) => {
            app.messages.show(Message::refusal("The link could not be opened", &refusal));
            false
        }
    }
}
