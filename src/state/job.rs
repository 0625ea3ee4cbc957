//! Opening a job, changing it, and taking changes back.

use std::sync::Arc;

use leptos::prelude::*;
use protocol::{Marked, opening};
use strippack::catalog;
use strippack::examples::Example;
use strippack::model::Instance;
use strippack::run::{Config, Outcome};

use super::App;
use super::messages::Message;
use super::run::{AfterReset, Solved};
use super::saving::Slot;

const MOST_UNDO_STEPS: usize = 100;
/// Large jobs get fewer steps, so that they take about 100 MB at most.
const MOST_UNDO_ITEMS: usize = 1_000_000;

/// Where the job came from. Only a person's own jobs are saved, since the others can be had again.
#[derive(Clone, PartialEq, Eq)]
pub enum Origin {
    Example(&'static str),
    /// From a collection, a generator or a link; with what there is to say about it.
    Borrowed(String),
    Own,
}

/// A job with everything that comes with it.
pub struct Opening {
    pub job: Instance,
    pub origin: Origin,
    pub config: Option<Config>,
    pub best: Option<Marked<Outcome>>,
    /// Where it is saved already.
    pub slot: Option<Slot>,
}

impl Opening {
    pub fn new(job: Instance, origin: Origin) -> Self {
        Self { job, origin, config: None, best: None, slot: None }
    }

    pub fn example(example: &'static Example) -> Self {
        Self::new(example.instance(), Origin::Example(example.key))
    }
}

/// A job and the best layout that it had.
type Version = (Arc<Instance>, Option<Arc<Solved<Outcome>>>);

#[derive(Default)]
pub struct Edits {
    undone: Vec<Version>,
    done: Vec<Version>,
}

fn same_pieces(one: &Instance, other: &Instance) -> bool {
    one.items.len() == other.items.len() && one.items.iter().zip(&other.items).all(|(a, b)| a.packs_like(b))
}

impl App {
    pub fn open(self, Opening { job, origin, config, best, slot }: Opening) {
        let (job, last_config) = (Arc::new(job), self.config.get_untracked());
        // The opening settings suit only the opening example. Settings that the person chose stay.
        let usual = || Config::new(catalog::recommended(&job).name);
        self.config.set(
            config.unwrap_or_else(|| if last_config == opening::config() { usual() } else { last_config }),
        );
        self.edits.set(Edits::default());
        self.import.set(None);
        self.origin.set(origin);
        self.show((Arc::clone(&job), best.map(|best| Solved::new(&job, best))));
        self.saver.move_to(slot, self);
    }

    /// A change that can be undone. The best layout stays if it is still a layout of the job.
    pub fn edit(self, change: impl FnOnce(&mut Instance)) {
        let (old, kept) = self.version();
        let mut job = Instance::clone(&old);
        change(&mut job);
        if job == *old {
            return;
        }
        // It could be neither solved nor saved.
        if let Err(fault) = job.check_limits() {
            self.show((old, kept));
            return self.messages.show(Message::refusal("The change was not made", &fault.into()));
        }
        // The form shows only the rules for the job's kind, so no other may stay in force.
        if job.has_outlines() {
            job.rules.guillotine = false;
        } else {
            job.rules.angles = None;
        }
        let same_pieces = same_pieces(&job, &old);
        if job.stated_optimum == old.stated_optimum && !(same_pieces && job.rules.width == old.rules.width) {
            job.stated_optimum = None;
        }
        if job.items != old.items || job.name != old.name {
            self.origin.set(Origin::Own);
        }
        let job = Arc::new(job);
        let still_valid =
            kept.as_ref().filter(|_| same_pieces && job.rules == old.rules).map(|kept| kept.relabelled(&job));
        self.edits.update(|edits| {
            edits.undone.clear();
            edits.done.push((old, kept));
            let most = (MOST_UNDO_ITEMS / job.items.len().max(1)).min(MOST_UNDO_STEPS);
            edits.done.drain(..edits.done.len().saturating_sub(most));
        });
        self.show((job, still_valid));
    }

    pub fn can_undo(self) -> bool {
        !self.edits.read().done.is_empty()
    }

    pub fn can_redo(self) -> bool {
        !self.edits.read().undone.is_empty()
    }

    pub fn undo(self) {
        self.travel(|edits| (&mut edits.done, &mut edits.undone));
    }

    pub fn redo(self) {
        self.travel(|edits| (&mut edits.undone, &mut edits.done));
    }

    fn travel(self, stacks: fn(&mut Edits) -> (&mut Vec<Version>, &mut Vec<Version>)) {
        let mut edits = self.edits.write();
        let (from, to) = stacks(&mut edits);
        if let Some(version) = from.pop() {
            to.push(self.version());
            // A further reading would take the parts that come back for edits of those that it knows.
            self.import
                .maybe_update(|import| import.take_if(|import| import.is_undone_by(&version.0)).is_some());
            self.show(version);
        }
    }

    fn version(self) -> Version {
        (self.job.get_untracked(), self.run.kept.get_untracked())
    }

    fn show(self, (job, kept): Version) {
        self.choose_an_algorithm_for(&job);
        self.run.after_reset(AfterReset::ShowKept);
        self.run.kept.set(kept);
        self.job.set(job);
    }

    /// Leaves the algorithm alone if it can pack the job's pieces and keep its rules.
    fn choose_an_algorithm_for(self, job: &Instance) {
        let (chosen, fitting) = (self.config.get_untracked(), catalog::recommended(job));
        let cause = match catalog::find(&chosen.algorithm) {
            Ok(algorithm) => match algorithm.shortcoming(job) {
                Some(shortcoming) => format!("{} {shortcoming}", algorithm.title),
                None => return,
            },
            Err(_) => format!("This release has no algorithm “{}”", chosen.algorithm),
        };
        let able: Vec<&str> =
            catalog::ALGORITHMS.iter().filter(|each| each.honours(job)).map(|each| each.title).collect();
        let narrowed =
            (job.has_outlines() || job.rules.guillotine).then(|| format!("You can use: {}", able.join("; ")));
        let lines = [format!("{} is chosen instead", fitting.title)].into_iter().chain(narrowed);
        self.messages.show(Message::notice(cause).with_lines(lines));
        self.choose_algorithm(fitting.name);
    }

    pub fn choose_algorithm(self, name: &str) {
        self.config.update(|config| *config = with_algorithm(config, name));
    }
}

/// With its defaults. The seed and the time limit are the person's, and stay; steps differ in kind.
pub fn with_algorithm(config: &Config, name: &str) -> Config {
    let mut fresh = Config::new(name);
    (fresh.seed, fresh.limits.seconds) = (config.seed, config.limits.seconds);
    fresh
}
