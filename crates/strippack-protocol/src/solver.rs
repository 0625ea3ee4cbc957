//! Steering a run, and watching it.

use std::sync::Arc;

use serde::{Deserialize, Serialize};
use strippack::explain::Remark;
use strippack::model::{Cut, Instance, Layout, Refusal, find_cuts};
use strippack::run::{Change, Config, Improvement, Moment, Outcome, Overlay, Sample, Status};

use crate::Assistance;

#[derive(Serialize, Deserialize)]
pub enum Command {
    /// Sets a new run up. Without an instance, the last one stays.
    Load {
        run: u32,
        instance: Option<Arc<Instance>>,
        config: Config,
    },
    /// Goes on at this many steps a second, which may be infinite.
    Play(f64),
    Pause,
    /// Makes this many more steps, and holds.
    Step(u64),
    /// Whether snapshots should carry what the algorithm tells.
    Explain(bool),
    /// Asks for the moment nearest to this step.
    Recall(u64),
    /// A new value for the live parameter with this key.
    Change(String, f64),
    /// Whether snapshots should carry the layout that the algorithm is at.
    Watch(bool),
    /// What another member of the team has come to.
    Take(Box<Assistance>),
    /// The page has drawn the last snapshot, and can take another.
    Drawn,
}

#[derive(Serialize, Deserialize)]
pub enum Report {
    Refused(Refusal),
    /// The algorithm's first layout, to show until the run has one of its own.
    Prepared(Box<Marked<Outcome>>, Vec<(u64, f64)>),
    Snapshot(Box<Snapshot>),
    Unexplained(Refusal),
    Moment(Box<Moment>),
}

#[derive(Serialize, Deserialize)]
pub struct Snapshot {
    pub course: Course,
    /// Only when it has changed. It is verified.
    pub best: Option<Marked<Outcome>>,
    /// Only when watched, and not in every snapshot.
    pub current: Option<Marked<Layout>>,
    /// Of the last step. Only when asked for, and not in every snapshot.
    pub remarks: Vec<Remark>,
}

/// A layout, and what to draw on top of it.
#[derive(Clone, Serialize, Deserialize)]
pub struct Marked<T> {
    pub result: Arc<T>,
    pub overlay: Overlay,
    /// Empty unless this is a best layout of a guillotine job.
    pub cuts: Vec<Cut>,
}

impl Marked<Outcome> {
    pub fn with_cuts(job: &Instance, result: Outcome, overlay: Overlay) -> Self {
        // A verified layout of such a job always has its cuts.
        let cuts = job.rules.guillotine.then(|| find_cuts(job, &result.layout).ok()).flatten();
        Self { result: Arc::new(result), overlay, cuts: cuts.unwrap_or_default() }
    }
}

/// The small part of a snapshot.
#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Course {
    pub status: Status,
    /// False once a pause or a step has taken effect.
    pub moving: bool,
    pub progress: Option<f64>,
    pub narration: String,
    pub curves: Vec<Sample>,
    pub changes: Vec<Change>,
    /// The latest first, of an algorithm that has several methods.
    pub improvements: Vec<Improvement>,
    /// Layouts tried by the rest of the team.
    pub assisted: u64,
}
