//! Downloads, printing and the link.

use std::sync::Arc;

use leptos::prelude::*;
use protocol::{WriteFile, WriteLink};
use serde_bytes::ByteBuf;
use strippack::formats::Export;
use strippack::model::{Fault, Refusal};
use strippack::run::{Config, Limits, Outcome, Stop};
use wasm_bindgen_futures::JsFuture;

use super::App;
use super::messages::Message;
use super::route::Page;
use crate::browser::{describe, files};
use crate::wire::desk::ask;

/// The best layout on screen, with its run as far as that has come.
fn best_on_screen(app: App) -> Option<Arc<Outcome>> {
    let best =
        app.run.best.get_untracked().filter(|best| Arc::ptr_eq(&best.job, &app.job.read_untracked()))?;
    let (mut outcome, status) = (Arc::clone(&best.result), app.run.course.read_untracked().status);
    if status.improvements > 0 {
        let outcome = Arc::make_mut(&mut outcome);
        (outcome.status, outcome.config.changes) = (status, app.run.course.read_untracked().changes.clone());
    }
    Some(outcome)
}

async fn write(app: App, kind: Export) -> Result<ByteBuf, Refusal> {
    let kept = app.run.kept.get_untracked().map(|kept| Arc::clone(&kept.result));
    let best = if kind == Export::Project { kept } else { best_on_screen(app) };
    let curves = app.run.course.read_untracked().curves.clone();
    app.busy.set(Some(format!("Writing: {}…", kind.label())));
    let bytes = ask(WriteFile {
        kind,
        job: app.job.get_untracked(),
        config: app.config.get_untracked(),
        best,
        curves,
    })
    .await;
    app.busy.set(None);
    bytes
}

fn report(app: App, title: &str, result: Result<(), Refusal>) {
    if let Err(refusal) = result {
        app.messages.show(Message::refusal(title, &refusal));
    }
}

pub async fn download(app: App, kind: Export) {
    let name = app
        .job
        .with_untracked(|job| if job.name.trim().is_empty() { "job".to_owned() } else { job.name.clone() });
    let save = |bytes: ByteBuf| {
        files::download(&bytes, kind.mime(), &(name + kind.suffix()))
            .map_err(|error| Fault::new(describe(&error)).into())
    };
    let (result, job) = (write(app, kind).await.and_then(save), app.job.get_untracked());
    let omitted = kind.omits(&job);
    // Nobody expects a cut list to hold the rules, but a drawing that lost its outlines would be a surprise.
    if result.is_ok() && job.has_outlines() && !omitted.is_empty() {
        let line = format!("It leaves out {}; a project file keeps everything", omitted.join(", "));
        app.messages.show(Message::notice("The file does not hold the whole job").with_lines([line]));
    }
    report(app, "Nothing was exported", result);
}

pub async fn print(app: App, sheet: Export) {
    let print = |html: ByteBuf| {
        files::print(&String::from_utf8_lossy(&html)).map_err(|error| Fault::new(describe(&error)).into())
    };
    report(app, "Nothing was printed", write(app, sheet).await.and_then(print));
}

/// The settings as they were chosen, unless only a count of layouts replays the layout on screen.
fn replaying_config(app: App) -> Config {
    let stopped_by_clock = app.run.course.read_untracked().status.stop == Some(Stop::Time);
    match best_on_screen(app).filter(|_| stopped_by_clock || untrack(|| app.run.shows_kept())) {
        Some(best) => {
            let mut config = best.config.clone();
            config.limits = Limits::default();
            config.limits.evaluations = Some(best.status.evaluations);
            config
        }
        None => {
            let mut config = app.config.get_untracked();
            let course = app.run.course.read_untracked();
            if !course.changes.is_empty() {
                config.changes.clone_from(&course.changes);
            }
            config
        }
    }
}

pub async fn share(app: App) {
    let on_compare = app.page.get_untracked() == Some(Page::Compare);
    let is_study = on_compare && app.topic.read_untracked().starts_with(super::study::TOPIC);
    let is_race = on_compare && !is_study;
    let text = if is_study {
        super::study::link(app).await
    } else {
        let mut rivals = if is_race { untrack(|| app.race.replay()) } else { vec![replaying_config(app)] };
        ask(WriteLink { job: app.job.get_untracked(), config: rivals.remove(0), rivals }).await
    };
    let text = match text {
        Ok(text) => text,
        Err(refusal) => return report(app, "There is no link", Err(refusal)),
    };
    let page = window().location().href().unwrap_or_default();
    let link = format!("{}#{text}", page.split('#').next().unwrap_or_default());
    // There is no clipboard on a page that came without TLS, and Safari grants it only right after a click.
    let clipboard = window().navigator().clipboard();
    let copied = !clipboard.is_undefined() && JsFuture::from(clipboard.write_text(&link)).await.is_ok();
    let title = if copied { "The link is copied" } else { "Copy this link" };
    let line = format!(
        "It holds the job, the settings and the seed, and replays the {}",
        if is_race { "race" } else { "run" }
    );
    let line = if is_study { "It holds the study's design, without its results".to_owned() } else { line };
    let caveat =
        "Several cores shared this search, so it may end at another layout; a project file keeps this one";
    let was_shared = !on_compare && app.run.course.read_untracked().assisted > 0;
    let lines = [line].into_iter().chain(was_shared.then(|| caveat.to_owned()));
    app.messages.clear();
    app.messages.show(Message { link: Some(link), ..Message::notice(title).with_lines(lines) });
}
