//! Reading files or pasted text. A refusal leaves the job on screen alone.

use std::sync::{Arc, Weak};

use leptos::prelude::*;
use leptos::task::spawn_local;
use protocol::{Attempted, CarryOver, NamedFile, Opened, ReadJob};
use strippack::formats::{self, ReadOptions, Survey};
use strippack::model::{Fault, Instance, Length, Refusal, Unit};
use web_sys::File;

use super::messages::Message;
use super::route::Page;
use super::{App, Opening, Origin};
use crate::browser::files::bytes_of;
use crate::wire::desk::ask;

/// What a reading is for.
#[derive(Clone)]
pub enum Purpose {
    NewJob(Origin),
    /// It is the job already, and is being read another way.
    Correction,
    /// Its pieces go after those of this job.
    Addition(Arc<Instance>),
}

/// Some files, and how the last attempt to read them went.
#[derive(Clone)]
pub struct Import {
    pub name: String,
    files: Arc<[NamedFile]>,
    purpose: Purpose,
    pub options: ReadOptions,
    /// Once outlines are in the job: the unit that they were read in, and the reading before any change.
    taken: Option<(Option<Unit>, Arc<Instance>)>,
    /// The job as it was before that reading.
    replaced: Weak<Instance>,
    /// The job as a reading that added rectangles has left it.
    extended: Option<Arc<Instance>>,
    pub survey: Arc<Survey>,
    pub refusal: Option<Refusal>,
}

impl Import {
    pub fn new(name: impl Into<String>, bytes: Vec<u8>, purpose: Purpose) -> Self {
        Self::of_files(vec![NamedFile { name: name.into(), bytes: bytes.into() }], purpose)
    }

    fn of_files(files: Vec<NamedFile>, purpose: Purpose) -> Self {
        let mut options = ReadOptions::default();
        if let Purpose::Addition(job) = &purpose {
            options.unit = job.unit;
        }
        Self {
            name: name_of(files.first().map(|file| file.name.clone()), files.len()),
            files: files.into(),
            purpose,
            options,
            taken: None,
            replaced: Weak::new(),
            extended: None,
            survey: Arc::default(),
            refusal: None,
        }
    }

    pub fn pasted(text: String, purpose: Purpose) -> Self {
        Self::new("Pasted list", text.into_bytes(), purpose)
    }

    /// Whether going back to this job takes the outlines of this reading out again.
    pub fn is_undone_by(&self, job: &Arc<Instance>) -> bool {
        self.taken.is_some() && self.replaced.as_ptr() == Arc::as_ptr(job)
    }

    /// Returns whether it was read.
    pub async fn read(mut self, app: App) -> bool {
        app.busy.set(Some(format!("Reading {}…", self.name)));
        let question = ReadJob { files: Arc::clone(&self.files), options: self.options.clone() };
        let Attempted { opened, survey } = ask(question)
            .await
            .unwrap_or_else(|refusal| Attempted { opened: Err(refusal), survey: Survey::default() });
        app.messages.clear();
        self.survey = Arc::new(survey);
        self.refusal = async { self.take(app, opened?).await }.await.err();
        app.busy.set(None);

        let lacks_width = self.refusal.is_none() && app.job.read_untracked().rules.width == Length::ZERO;
        if lacks_width || !self.survey.needs.is_empty() || !self.survey.strays.is_empty() {
            Page::Instances.visit();
        } else if app.page.get_untracked() != Some(Page::Instances) {
            self.report(app);
        }
        let was_read = self.refusal.is_none();
        app.import.set(Some(self));
        was_read
    }

    async fn take(&mut self, app: App, Opened { mut job, config, best }: Opened) -> Result<(), Refusal> {
        if let Purpose::Addition(base) = &self.purpose {
            if self.extended.as_ref().is_some_and(|extended| extended.items != app.job.read_untracked().items)
            {
                return Err(Fault::new(
                    "the pieces have been changed since; undo that, or add the list again",
                )
                .into());
            }
            job.items = [&base.items[..], &job.items].concat();
            job.check_limits()?;
        }
        let taken = job.has_outlines().then(|| (self.options.unit, Arc::new(job.clone())));
        if let Some((read_in, before)) = self.taken.clone().filter(|_| taken.is_some()) {
            let (edited, keeps_size) = (app.job.get_untracked(), read_in == self.options.unit);
            let unit = edited.unit.filter(|_| keeps_size).or(job.unit);
            let items = ask(CarryOver { read: job, before, edited: Arc::clone(&edited), keeps_size }).await?;
            if !Arc::ptr_eq(&edited, &app.job.read_untracked()) {
                return Err(Fault::new("the job was changed meanwhile").into());
            }
            // Without a width of its own, it leaves the rules as they are.
            job = Instance::new(Length::ZERO, items);
            job.unit = unit;
        }
        self.replaced = Arc::downgrade(&app.job.read_untracked());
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
            Purpose::Addition(_) => {
                app.edit(|old| (old.items, old.unit) = (job.items, old.unit.or(job.unit)));
                self.extended = taken.is_none().then(|| app.job.get_untracked());
            }
        }
        self.taken = taken;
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

/// One name that takes a verb in the singular, however many files there are.
fn name_of(first: Option<String>, count: usize) -> String {
    first.filter(|_| count == 1).unwrap_or_else(|| format!("The set of {count} files"))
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
            Ok(loaded) => Import::of_files(loaded, purpose).start(app),
            Err(refusal) => {
                let name = name_of(files.first().map(File::name), files.len());
                app.messages.show(Message::refusal(format!("{name} was not opened"), &refusal));
            }
        }
    });
}
