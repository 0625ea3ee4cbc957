//! Everything that a person has made of one job.

use std::sync::Arc;

use protocol::{Contents, Disputed, Handwork, Origin};
use strippack::model::{Instance, Unit};
use strippack::run::Config;
use strippack_view::figures::Lengths;

use crate::solved::{Solution, Solved};

/// Cheap to clone, however large the job.
#[derive(Clone)]
pub struct Document {
    pub job: Arc<Instance>,
    /// As the person chose them. Nothing that a run was fitted with, or replays by, is ever here.
    pub settings: Config,
    /// The best layout that a search, a file or a hand has given. It is valid for `job`.
    pub result: Option<Arc<Solution>>,
    /// Kept until there is a result.
    pub disputed: Option<Arc<Disputed>>,
    pub handwork: Arc<Handwork>,
    /// The unit to show lengths in, where converting the job to it would have rounded them.
    pub shown_unit: Option<Unit>,
}

/// Whether two jobs differ at most in names, so that a layout or a bound of one holds for the other.
pub fn same_problem(one: &Instance, other: &Instance) -> bool {
    one.rules == other.rules
        && one.items.len() == other.items.len()
        && one.items.iter().zip(&other.items).all(|(a, b)| a.packs_like(b))
}

pub(crate) fn same_arc<T>(one: &Option<Arc<T>>, other: &Option<Arc<T>>) -> bool {
    one.as_ref().map(Arc::as_ptr) == other.as_ref().map(Arc::as_ptr)
}

impl Document {
    pub(crate) fn new(contents: Contents, settings: Config) -> Self {
        let Contents { job, best, provenance, disputed, handwork, shown_unit, config: _, origin: _ } =
            contents;
        let result = best.map(|best| Arc::new(Solved::new(&job, best, provenance)));
        Self { job, settings, result, disputed, handwork: Arc::new(handwork), shown_unit }
    }

    pub fn contents(&self, origin: &Origin) -> Contents {
        let Self { job, settings, result, disputed, handwork, shown_unit } = self;
        Contents {
            job: Arc::clone(job),
            config: Some(settings.clone()),
            best: result.as_ref().map(|result| result.marked()),
            provenance: result.as_ref().map(|result| result.provenance).unwrap_or_default(),
            disputed: disputed.clone(),
            handwork: Handwork::clone(handwork),
            shown_unit: *shown_unit,
            origin: origin.clone(),
        }
    }

    /// How its lengths are shown and typed.
    pub fn lengths(&self) -> Lengths {
        Lengths::of(&self.job).shown_in(self.shown_unit)
    }

    /// Whether nothing has changed since `earlier` was cloned from it. It never compares pieces, so it is quick.
    pub(crate) fn is_unchanged_since(&self, earlier: &Self) -> bool {
        let Self { job, settings, result, disputed, handwork, shown_unit } = self;
        Arc::ptr_eq(job, &earlier.job)
            && *settings == earlier.settings
            && same_arc(result, &earlier.result)
            && same_arc(disputed, &earlier.disputed)
            && *handwork == earlier.handwork
            && *shown_unit == earlier.shown_unit
    }

    /// Takes from a solution of the same problem whatever is better: its layout, its bound or both.
    pub(crate) fn improve_with(&mut self, offered: &Arc<Solution>) {
        let best = match &self.result {
            Some(own) => Solution::best_of(own, offered),
            None => Arc::clone(offered),
        };
        self.result = Some(Solved::for_job(&best, &self.job));
        self.disputed = None;
    }

    /// Whether it holds a layout of any kind, which an edit of the problem would take away.
    pub(crate) fn has_layouts(&self) -> bool {
        self.result.is_some() || self.disputed.is_some() || self.handwork.has_begun()
    }
}
