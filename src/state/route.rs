//! The part of the address after the `#`: a page and perhaps a topic, or a shared run.

use futures_util::future::LocalBoxFuture;
use leptos::ev;
use leptos::prelude::*;
use leptos::task::spawn_local;
use protocol::{ReadLink, SharedRun};
use strippack_learn::View;
use wasm_bindgen::JsValue;

use super::messages::Message;
use super::run::AfterReset;
use super::{App, Opening, Origin, saving};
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
    window_event_listener(ev::hashchange, move |_| spawn_local(arrive(app, None)));
    spawn_local(arrive(app, storage::open_job()));
}

async fn arrive(app: App, saved_job: Option<String>) {
    let address = window().location().hash().unwrap_or_default();
    let (name, topic) = address.split_once('/').unwrap_or((&address, ""));
    let page = Page::ALL.into_iter().find(|page| page.address() == name);
    let link = address.strip_prefix('#').filter(|link| page.is_none() && !link.is_empty());
    let mut linked = None;
    if link.is_some() || saved_job.is_some() {
        let link = link.map(str::to_owned);
        let loading = deferred!(open(app: App, link: Option<String>, saved_job: Option<String>) -> LocalBoxFuture<'static, Option<Page>> {
            Box::pin(open_link_or_job(app, link, saved_job))
        });
        // The address stays, so that a reload tries it again.
        let Some(opening) = app.messages.await_loaded(loading).await else {
            return app.page.set(Some(Page::Solve));
        };
        linked = opening.await;
    }
    let page = page.or(linked).unwrap_or(Page::Solve);
    if link.is_some() {
        // A reload should show what the person has made of it since, not the link again.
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
    let SharedRun { job, config, rivals, example } =
        ask(ReadLink { text: link.to_owned() }).await.map_err(refuse).ok()?;
    let example = example.and_then(|key| strippack::examples::find(&key));
    let origin =
        example.map_or(Origin::Borrowed("From a link.".to_owned()), |each| Origin::Example(each.key));
    app.open(Opening { config: Some(config.clone()), ..Opening::new(job, origin) });
    if rivals.is_empty() {
        app.view.set(View::Layout);
        app.run.after_reset(AfterReset::Play);
        return Some(Page::Solve);
    }
    app.open_race([vec![config], rivals].concat());
    Some(Page::Compare)
}
