//! Downloads, printing and the link.

use leptos::prelude::*;
use protocol::{WriteFile, WriteLink};
use serde_bytes::ByteBuf;
use strippack::formats::Export;
use strippack::model::{Fault, Refusal};
use strippack_document::Workspace;
use strippack_document::sharing::Promise;
use wasm_bindgen_futures::JsFuture;

use super::messages::Message;
use super::route::Page;
use super::{App, study};
use crate::browser::{describe, files};
use crate::wire::desk::ask;

async fn write(app: App, kind: Export) -> Result<ByteBuf, Refusal> {
    let question = app.look(|workspace| WriteFile {
        kind,
        job: app.job.get_untracked(),
        config: workspace.document().settings.clone(),
        best: workspace.outcome_for(kind),
        curves: workspace.run().course.curves.clone(),
        shown_unit: workspace.document().shown_unit,
    });
    app.busy.set(Some(format!("Writing: {}…", kind.label())));
    let bytes = ask(question).await;
    app.busy.set(None);
    bytes
}

fn report(app: App, title: &str, result: Result<(), Refusal>) {
    if let Err(refusal) = result {
        app.messages.show(Message::refusal(title, &refusal));
    }
}

/// Returns whether the file was written.
pub async fn download(app: App, kind: Export) -> bool {
    let name = app
        .job
        .with_untracked(|job| if job.name.trim().is_empty() { "job".to_owned() } else { job.name.clone() });
    let save = |bytes: ByteBuf| {
        files::download(&bytes, kind.mime(), &(name + kind.suffix()))
            .map_err(|error| Fault::new(describe(&error)).into())
    };
    let (result, job) = (write(app, kind).await.and_then(save), app.job.get_untracked());
    let omitted = kind.omits(&job);
    // Nobody expects a cut list to hold the rules.
    let is_surprise = job.has_outlines() || kind != Export::CutList;
    if result.is_ok() && is_surprise && !omitted.is_empty() {
        let line = format!("It leaves out {}; a project file keeps everything", omitted.join(", "));
        app.messages.show(Message::notice("The file does not hold the whole job").with_lines([line]));
    }
    let is_written = result.is_ok();
    report(app, "Nothing was exported", result);
    is_written
}

pub async fn print(app: App, printout: Export) {
    let print = |html: ByteBuf| {
        files::print(&String::from_utf8_lossy(&html)).map_err(|error| Fault::new(describe(&error)).into())
    };
    report(app, "Nothing was printed", write(app, printout).await.and_then(print));
}

/// What follows the `#`, and what the recipient will see.
async fn link_to_page(app: App) -> Result<(String, &'static str), Refusal> {
    if app.page.get_untracked() == Some(Page::Compare) {
        if app.topic.read_untracked().starts_with(study::TOPIC) {
            return Ok((study::link(app).await?, "It holds the study's design, without its results"));
        }
        let mut rivals = untrack(|| app.race.replay());
        let question =
            WriteLink { job: app.job.get_untracked(), config: rivals.remove(0), rivals, layout: None };
        return Ok((
            ask(question).await?.text,
            "It holds the job, the settings and the seed, and replays the race",
        ));
    }
    let (question, promise) = app.look(Workspace::link);
    let written = ask(question).await?;
    let words = match if written.has_layout { promise } else { promise.without_layout() } {
        Promise::Replay => "It holds the job, the settings and the seed, and replays the run",
        Promise::Layout => "It holds the job, the settings and this very layout",
        Promise::NewRun => {
            "It holds the job and the settings, and starts a search, which may end on another layout than yours. \
             Share after a run, and it holds the layout too"
        }
        Promise::NoRoomForLayout => {
            "It holds the job and the settings, but has no room for this layout. It starts a new search, which \
             may end on another; a project file keeps this one"
        }
    };
    Ok((written.text, words))
}

pub async fn share(app: App) {
    let (text, words) = match link_to_page(app).await {
        Ok(link) => link,
        Err(refusal) => return report(app, "There is no link", Err(refusal)),
    };
    let page = window().location().href().unwrap_or_default();
    let link = format!("{}#{text}", page.split('#').next().unwrap_or_default());
    // There is no clipboard on a page that came without TLS, and Safari grants it only right after a click.
    let clipboard = window().navigator().clipboard();
    let copied = !clipboard.is_undefined() && JsFuture::from(clipboard.write_text(&link)).await.is_ok();
    let title = if copied { "The link is copied" } else { "Copy this link" };
    app.messages.withdraw(|message| !message.lasts);
    app.messages.show(Message { link: Some(link), ..Message::notice(title).with_lines([words.to_owned()]) });
}

/// Takes the card of a link down as soon as sharing again would give another. Lasts as long as that card.
pub fn withdraw_when_outdated(app: App) {
    let run = app.run;
    let changes = Memo::new(move |_| run.course.read().changes.len());
    // A run that replays goes on to the very layouts that its link will show.
    let layout = Memo::new(move |_| {
        let replays = !run.is_automatic() && !run.shows_result.get();
        (!replays).then(|| run.best.read().as_ref().map(|best| best.result.layout.height))
    });
    let place = Memo::new(move |_| (app.page.get(), app.topic.get()));
    let subject = move || {
        app.job.track();
        run.config.track();
        let _ = (changes.get(), layout.get(), place.get());
        app.race.slots.track();
        app.race.budget.track();
        app.study.design.track();
    };
    Effect::watch(subject, move |(), _, _| app.messages.withdraw(|message| message.link.is_some()), false);
}
