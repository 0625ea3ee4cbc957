//! A layout as the page holds it.

use std::sync::Arc;

use protocol::Marked;
use strippack::model::{Cut, Instance};
use strippack::run::Overlay;
use strippack_view::figures::Lengths;

/// A layout, with the job that it belongs to. The job on screen may already be another.
pub struct Solved<T> {
    pub job: Arc<Instance>,
    pub result: Arc<T>,
    pub overlay: Overlay,
    pub cuts: Vec<Cut>,
    pub lengths: Lengths,
}

impl<T> Solved<T> {
    pub fn new(job: &Arc<Instance>, Marked { result, overlay, cuts }: Marked<T>) -> Arc<Self> {
        Arc::new(Self { job: Arc::clone(job), result, overlay, cuts, lengths: Lengths::of(job) })
    }

    /// For a job that differs only in its names.
    pub fn relabelled(&self, job: &Arc<Instance>) -> Arc<Self> {
        Self::new(
            job,
            Marked {
                result: Arc::clone(&self.result),
                overlay: self.overlay.clone(),
                cuts: self.cuts.clone(),
            },
        )
    }
}
