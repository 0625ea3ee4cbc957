//! Reading a file or pasted text. A refusal leaves the job on screen alone.

use std::sync::Arc;

use leptos::prelude::*;
use leptos::task::spawn_local;
use protocol::{Attempted, Opened, ReadJob};
use serde_bytes::ByteBuf;
use strippack::formats::{self, ReadOptions, Survey};
use strippack::model::{Fault, Instance, Length, MAX_PIECES, Refusal};
use web_sys::File;

use super::messages::Message;
use super::route::Page;
use super::{App, Opening, Origin};
use crate::browser::files::bytes_of;
use crate::workers::desk::ask;

/// What a reading is for.
#[derive(Clone)]
pub enum Purpose {
    NewJob(Origin),
    /// It is the job already, and is being read another way.
    Correction,
    /// Its pieces go after those of this job.
    Addition(Arc<Instance>),
}

/// Some bytes, and how the last attempt to read them went.
#[derive(Clone)]
pub struct Import {
    pub name: String,
    bytes: Arc<ByteBuf>,
    purpose: Purpose,
    pub options: ReadOptions,
    pub survey: Survey,
    pub refusal: Option<Refusal>,
}

impl Import {
    pub fn new(name: impl Into<String>, bytes: Vec<u8>, purpose: Purpose) -> Self {
        let mut options = ReadOptions::default();
        if let Purpose::Addition(job) = &purpose {
            options.unit = job.unit;
        }
        Self {
            name: name.into(),
            bytes: Arc::new(bytes.into()),
            purpose,
            options,
            survey: Survey::default(),
            refusal: None,
        }
    }

    pub fn pasted(text: String, purpose: Purpose) -> Self {
        Self::new("Pasted list", text.into_bytes(), purpose)
    }

    /// Returns whether it was read.
    pub async fn read(mut self, app: App) -> bool {
        app.busy.set(Some(format!("Reading {}…", self.name)));
        let question = ReadJob {
            bytes: Arc::clone(&self.bytes),
            name: self.name.clone(),
            options: self.options.clone(),
        };
        let Attempted { opened, survey } = ask(question)
            .await
            .unwrap_or_else(|refusal| Attempted { opened: Err(refusal), survey: Survey::default() });
        app.busy.set(None);
        app.messages.clear();
        self.survey = survey;
        self.refusal = opened.and_then(|opened| self.take(app, opened)).err();

        let lacks_width = self.refusal.is_none() && app.job.read_untracked().rules.width == Length::ZERO;
        if lacks_width || !self.survey.needs.is_empty() {
            Page::Instances.visit();
        } else if app.page.get_untracked() != Some(Page::Instances) {
            self.report(app);
        }
        let was_read = self.refusal.is_none();
        app.import.set(Some(self));
        was_read
    }

    fn take(&mut self, app: App, Opened { job, config, best }: Opened) -> Result<(), Refusal> {
        match self.purpose.clone() {
            Purpose::NewJob(origin) => {
                app.open(Opening { config, best, ..Opening::new(job, origin) });
                self.purpose = Purpose::Correction;
            }
            Purpose::Correction => app.edit(|old| {
                // The rules that the person has typed stay, unless the file has its own or the unit changes.
                let mut typed = Instance::default();
                (typed.rules, typed.unit) = (old.rules.clone(), old.unit);
                let _exact = job.unit.map(|unit| typed.convert_to(unit));
                let rules = if job.rules.width == Length::ZERO { typed.rules } else { job.rules };
                (old.items, old.unit, old.stated_optimum, old.rules) =
                    (job.items, job.unit.or(old.unit), job.stated_optimum, rules);
            }),
            Purpose::Addition(base) => {
                let count = base.piece_count() + job.piece_count();
                if count > MAX_PIECES {
                    return Err(Fault::new(format!(
                        "that would make {count} pieces, past the limit of {MAX_PIECES}"
                    ))
                    .into());
                }
                app.edit(|old| {
                    (old.items, old.unit) = ([&base.items[..], &job.items].concat(), old.unit.or(job.unit))
                });
            }
        }
        Ok(())
    }

    /// For a page that does not show the reading itself.
    fn report(&self, app: App) {
        let notices = self.survey.notices.iter().map(|notice| notice.text.clone());
        match &self.refusal {
            Some(refusal) => {
                app.messages.show(Message::refusal(format!("{} was not opened", self.name), refusal))
            }
            None if self.survey.notices.is_empty() => {}
            None => {
                let lines = notices.chain(["You can change this under Instances".to_owned()]);
                app.messages.show(Message::notice(format!("How {} was read", self.name)).with_lines(lines));
            }
        }
    }

    pub fn start(self, app: App) {
        spawn_local(async move {
            self.read(app).await;
        });
    }
}

pub fn open_file(app: App, file: File) {
    spawn_local(async move {
        let load = async {
            formats::check_size(file.size() as u64)?;
            bytes_of(file.array_buffer()).await
        };
        match load.await {
            Ok(bytes) => Import::new(file.name(), bytes, Purpose::NewJob(Origin::Own)).start(app),
            Err(refusal) => {
                app.messages.show(Message::refusal(format!("{} was not opened", file.name()), &refusal))
            }
        }
    });
}
