//! Reading files or pasted text, and reading them again in another way. A refusal leaves the document alone.

use std::sync::{Arc, Weak};

use protocol::{Ask, Attempted, CarryOver, Contents, NamedFile, Origin, ReadJob};
use strippack::formats::{ReadOptions, Survey};
use strippack::model::{Fault, Instance, Length, Refusal, Rules, Unit};

use crate::saving::Stored;
use crate::{Event, Opening, Workspace};

/// The page, as an import sees it.
#[expect(async_fn_in_trait, reason = "the page has one thread")]
pub trait Host {
    async fn ask<Q: Ask>(&self, question: Q) -> Result<Q::Answer, Refusal>;
    /// The job that is stored under this id, if it still is.
    async fn load(&self, id: &str) -> Option<Stored>;
    /// Returns whether it was opened. The person may have chosen to stay with a job that cannot be saved.
    async fn open(&self, opening: Opening) -> bool;
    fn apply(&self, event: Event);
    fn look<T>(&self, look: impl FnOnce(&Workspace) -> T) -> T;
}

/// What the files are for.
#[derive(Clone)]
pub enum Purpose {
    NewJob(Origin),
    /// Their pieces go after those of this job.
    Addition(Arc<Instance>),
}

/// A reading that is in a job.
#[derive(Clone)]
struct Taken {
    options: ReadOptions,
    survey: Arc<Survey>,
    /// The job as it was read, before any change.
    job: Arc<Instance>,
}

impl Taken {
    /// Another material, or another tab of a workbook, is another job.
    fn is_part_of_file(&self, options: &ReadOptions, survey: &Survey) -> bool {
        self.options.material == options.material && self.survey.sheet == survey.sheet
    }
}

/// A job that these files have given, and that the person has left for another of theirs.
#[derive(Clone)]
struct Sibling {
    id: String,
    taken: Taken,
}

/// Some files, and how the last attempt to read them went.
#[derive(Clone)]
pub struct Import {
    pub name: String,
    files: Arc<[NamedFile]>,
    purpose: Purpose,
    pub options: ReadOptions,
    pub survey: Arc<Survey>,
    pub refusal: Option<Refusal>,
    /// How many of the person's changes to the table had no row left to go to in the last reading.
    pub lost_changes: usize,
    /// [`Workspace::openings`] after the last attempt. It is of no use beside another document.
    openings: u32,
    taken: Option<Taken>,
    /// Versions of the open job on either side of a reading, each with the reading that is in it.
    versions: Vec<(Weak<Instance>, Option<Taken>)>,
    /// The unit that the person has given to the files' bare numbers, in any of their jobs.
    named_unit: Option<Unit>,
    siblings: Vec<Sibling>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Followed {
    Unchanged,
    OtherReading,
    /// Another job is open, or Undo has taken the files' pieces out again.
    Gone,
}

/// One name that takes a verb in the singular, however many files there are.
pub fn name_of(first: Option<String>, count: usize) -> String {
    first.filter(|_| count == 1).unwrap_or_else(|| format!("The set of {count} files"))
}

impl Import {
    /// Together the files make one job.
    pub fn new(files: Vec<NamedFile>, purpose: Purpose) -> Self {
        let mut options = ReadOptions::default();
        if let Purpose::Addition(job) = &purpose {
            options.unit = job.unit;
        }
        Self {
            name: name_of(files.first().map(|file| file.name.clone()), files.len()),
            files: files.into(),
            purpose,
            options,
            survey: Arc::default(),
            refusal: None,
            lost_changes: 0,
            openings: 0,
            taken: None,
            versions: Vec::new(),
            named_unit: None,
            siblings: Vec::new(),
        }
    }

    pub fn of_file(name: impl Into<String>, bytes: Vec<u8>, purpose: Purpose) -> Self {
        Self::new(vec![NamedFile { name: name.into(), bytes: bytes.into() }], purpose)
    }

    /// Keeps up with a change of the open job. Undo and Redo bring the reading that their version was made by.
    pub fn follow(&mut self, workspace: &Workspace) -> Followed {
        if self.openings != workspace.openings() {
            return Followed::Gone;
        }
        let job = Arc::as_ptr(&workspace.document().job);
        match self.versions.iter().rfind(|(version, _)| version.as_ptr() == job) {
            None => Followed::Unchanged,
            Some((_, None)) => Followed::Gone,
            Some((_, Some(taken))) => {
                self.options = taken.options.clone();
                self.survey = Arc::clone(&taken.survey);
                self.taken = Some(taken.clone());
                self.refusal = None;
                self.lost_changes = 0;
                Followed::OtherReading
            }
        }
    }

    /// Reads the files by [`Self::options`].
    pub async fn read(&mut self, host: &impl Host) {
        let question = ReadJob { files: Arc::clone(&self.files), options: self.options.clone() };
        let (opened, survey) = match host.ask(question).await {
            Ok(Attempted { opened, survey }) => (opened, survey),
            Err(refusal) => (Err(refusal), Survey::default()),
        };
        if host.look(Workspace::openings) != self.openings {
            self.taken = None;
        }
        if self.taken.is_some() {
            self.named_unit = host.look(Workspace::named_unit).or(self.named_unit);
        }
        self.survey = Arc::new(survey);
        self.lost_changes = 0;
        self.refusal = match opened {
            Ok(mut contents) => {
                contents.job = self.with_named_unit(contents.job);
                self.take(contents, host).await.err()
            }
            Err(refusal) => Some(refusal),
        };
        self.openings = host.look(Workspace::openings);
    }

    async fn take(&mut self, mut contents: Contents, host: &impl Host) -> Result<(), Refusal> {
        match self.purpose.clone() {
            Purpose::Addition(base) => {
                let job = Arc::new(extended(&base, &contents.job)?);
                let before = self.taken.as_ref().map_or(base, |taken| Arc::clone(&taken.job));
                self.correct(job, before, host).await
            }
            Purpose::NewJob(origin) => match self.taken.clone() {
                Some(taken) if taken.is_part_of_file(&self.options, &self.survey) => {
                    self.correct(contents.job, self.with_named_unit(taken.job), host).await
                }
                _ => {
                    contents.origin = origin;
                    self.open(contents, host).await
                }
            },
        }
    }

    /// Opens the reading as a job of its own, or the job that it has become before.
    async fn open(&mut self, mut contents: Contents, host: &impl Host) -> Result<(), Refusal> {
        let (left_id, left_job) = host.look(|open| (open.id().to_owned(), Arc::clone(&open.document().job)));
        let mut taken = self.as_taken(Arc::clone(&contents.job));
        let sibling =
            self.siblings.iter().find(|each| each.taken.is_part_of_file(&self.options, &self.survey));
        let mut reopening = None;
        if let Some(sibling) = sibling
            && let Some(stored) = host.load(&sibling.id).await
        {
            reopening = Some(Opening::stored(sibling.id.clone(), stored));
            taken = sibling.taken.clone();
        }
        let opening = reopening.unwrap_or_else(|| {
            self.name_and_equip(&mut contents, self.taken.is_some().then_some(&left_job));
            Opening::new(contents)
        });
        if !host.open(opening).await {
            return Err(Fault::new("you chose to stay with the open job, which is not saved").into());
        }
        self.siblings.retain(|each| !each.taken.is_part_of_file(&self.options, &self.survey));
        self.options = taken.options.clone();
        self.survey = Arc::clone(&taken.survey);
        self.versions.clear();
        if let Some(left) = self.taken.replace(taken) {
            self.siblings.push(Sibling { id: left_id, taken: left });
        }
        Ok(())
    }

    /// Names one of a file's several jobs after its part, and gives it the rules that were typed for the last.
    fn name_and_equip(&self, contents: &mut Contents, sibling: Option<&Arc<Instance>>) {
        let tab = self.options.sheet.as_ref().filter(|_| self.survey.sheets.len() > 1);
        let material = self.options.material.as_ref().filter(|_| self.survey.materials.len() > 1);
        for part in tab.into_iter().chain(material) {
            Arc::make_mut(&mut contents.job).name += &format!(", {part}");
        }
        if let Some(sibling) = sibling.filter(|_| contents.job.rules.width == Length::ZERO) {
            let job = Arc::make_mut(&mut contents.job);
            job.rules = typed_rules(sibling, job);
        }
    }

    /// Puts another reading into the open job, with what the person has changed since the reading `before`.
    async fn correct(
        &mut self,
        read: Arc<Instance>,
        before: Arc<Instance>,
        host: &impl Host,
    ) -> Result<(), Refusal> {
        let edited = host.look(|open| Arc::clone(&open.document().job));
        let keeps_size = self.taken.as_ref().is_none_or(|taken| taken.options.unit == self.options.unit);
        let question = CarryOver {
            read: Arc::clone(&read),
            before: Arc::clone(&before),
            edited: Arc::clone(&edited),
            keeps_size,
        };
        let carried = host.ask(question).await?;
        if !host.look(|open| Arc::ptr_eq(&edited, &open.document().job)) {
            return Err(Fault::new("the job was changed meanwhile; choose the option again").into());
        }
        let mut job = Instance::clone(&edited);
        job.items = carried.items;
        job.unit = carried.unit;
        // The rules that the person has typed stay, unless the file's own have changed with this reading.
        let has_new_rules = read.rules != before.rules || (!keeps_size && read.rules.width != Length::ZERO);
        job.rules = if has_new_rules { read.rules.clone() } else { typed_rules(&edited, &job) };
        if read.stated_optimum != before.stated_optimum {
            job.stated_optimum = read.stated_optimum;
        }
        job.check_limits()?;
        let taken = self.as_taken(read);
        if job != *edited {
            host.apply(Event::Edit(Box::new(job)));
            self.versions.push((Arc::downgrade(&edited), self.taken.clone()));
            self.versions.push((host.look(|open| Arc::downgrade(&open.document().job)), Some(taken.clone())));
        }
        self.lost_changes = carried.lost_changes;
        self.taken = Some(taken);
        Ok(())
    }

    fn with_named_unit(&self, mut job: Arc<Instance>) -> Arc<Instance> {
        if job.unit.is_none() && self.named_unit.is_some() {
            Arc::make_mut(&mut job).unit = self.named_unit;
        }
        job
    }

    fn as_taken(&self, job: Arc<Instance>) -> Taken {
        Taken { options: self.options.clone(), survey: Arc::clone(&self.survey), job }
    }
}

/// The rules of `typed_for` in the unit of `job`.
fn typed_rules(typed_for: &Instance, job: &Instance) -> Rules {
    let mut typed = Instance::default();
    typed.rules = typed_for.rules.clone();
    typed.unit = typed_for.unit;
    let _exact = job.unit.map(|unit| typed.convert_to(unit));
    typed.rules
}

fn extended(base: &Instance, added: &Instance) -> Result<Instance, Refusal> {
    if let Some(unit) = added.unit.filter(|_| base.unit.is_none() && !base.items.is_empty()) {
        let cause = format!(
            "these sizes are in {unit}, and the job has no unit; choose its Unit, and add them again"
        );
        return Err(Fault::new(cause).into());
    }
    let mut job = base.clone();
    job.items.extend_from_slice(&added.items);
    job.unit = base.unit.or(added.unit);
    job.check_limits()?;
    Ok(job)
}
