//! Runs an [`Import`] in the page, and says how it went.

use leptos::prelude::*;
use leptos::task::spawn_local;
use protocol::{Ask, NamedFile};
use strippack::formats;
use strippack::model::{Length, Refusal};
use strippack_document::Workspace;
use strippack_document::import::{Host, name_of};
pub use strippack_document::import::{Import, Purpose};
use strippack_document::saving::Stored;
use web_sys::File;

use super::messages::Message;
use super::route::Page;
use super::{App, Event, Opening, saving};
use crate::browser::files::bytes_of;
use crate::wire::desk::ask;

impl Host for App {
    async fn ask<Q: Ask>(&self, question: Q) -> Result<Q::Answer, Refusal> {
        ask(question).await
    }

    async fn load(&self, id: &str) -> Option<Stored> {
        Some(saving::load(id).await.ok()??.stored)
    }

    async fn open(&self, opening: Opening) -> bool {
        self.open_and_wait(opening).await
    }

    fn apply(&self, event: Event) {
        App::apply(*self, event);
    }

    fn look<T>(&self, look: impl FnOnce(&Workspace) -> T) -> T {
        App::look(*self, look)
    }
}

pub fn pasted(text: String, purpose: Purpose) -> Import {
    Import::of_file("Pasted list", text.into_bytes(), purpose)
}

/// Returns whether it was read.
pub async fn read(app: App, mut import: Import) -> bool {
    app.busy.set(Some(format!("Reading {}…", import.name)));
    // Whatever stands there is about what went before. That the open job is not saved still holds.
    app.messages.withdraw(|message| !message.lasts);
    import.read(&app).await;
    app.busy.set(None);

    let was_read = import.refusal.is_none();
    let lacks_width = was_read && app.job.read_untracked().rules.width == Length::ZERO;
    if lacks_width || !import.survey.needs.is_empty() || !import.survey.strays.is_empty() {
        Page::Instances.visit();
    } else if app.page.get_untracked() != Some(Page::Instances) {
        report(app, &import);
    }
    app.import.set(Some(import));
    was_read
}

pub fn start(app: App, import: Import) {
    spawn_local(async move {
        read(app, import).await;
    });
}

/// For a page that does not show the reading itself.
fn report(app: App, import: &Import) {
    let notices = import.survey.notices.iter().map(|notice| notice.text.clone());
    match &import.refusal {
        Some(refusal) => {
            app.messages.show(Message::refusal(format!("{} was not opened", import.name), refusal))
        }
        None if import.survey.notices.is_empty() => {}
        None => {
            let lines = notices.chain(["You can change this under Instances".to_owned()]);
            app.messages.show(Message::notice(format!("How {} was read", import.name)).with_lines(lines));
        }
    }
}

/// Together they make one job.
pub fn open_files(app: App, files: Vec<File>, purpose: Purpose) {
    spawn_local(async move {
        let load = async {
            formats::check_size(files.iter().map(|file| file.size() as u64).sum())?;
            let mut loaded = Vec::new();
            for file in &files {
                loaded.push(NamedFile {
                    name: file.name(),
                    bytes: bytes_of(file.array_buffer()).await?.into(),
                });
            }
            Ok(loaded)
        };
        match load.await {
            Ok(loaded) => start(app, Import::new(loaded, purpose)),
            Err(refusal) => {
                let name = name_of(files.first().map(File::name), files.len());
                app.messages.show(Message::refusal(format!("{name} was not opened"), &refusal));
            }
        }
    });
}
