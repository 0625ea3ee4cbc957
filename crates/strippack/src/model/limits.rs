//! How large a job may be. Readers check their counts so far, and so stop as soon as one is past a limit.

use super::{Fault, Instance};

/// The most rectangles that a job may hold, copies included.
pub const MAX_PIECES: u64 = 200_000;
/// The most pieces that a job with outlines may hold, copies included.
pub const MAX_OUTLINES: u64 = 10_000;
/// The most vertices that a job's outlines may have, copies not included.
pub const MAX_JOB_VERTICES: usize = 1_000_000;

impl Instance {
    /// Refuses a job past [`MAX_PIECES`], [`MAX_OUTLINES`] or [`MAX_JOB_VERTICES`].
    pub fn check_limits(&self) -> Result<(), Fault> {
        match self.has_outlines() {
            true => check_outlines(self.piece_count(), self.vertex_count()),
            false => check_count(self.piece_count()),
        }
    }
}

pub(crate) fn check_count(count: u64) -> Result<(), Fault> {
    match count > MAX_PIECES {
        true => Err(Fault::new(format!("{count} pieces are past the limit of {MAX_PIECES}"))),
        false => Ok(()),
    }
}

pub(crate) fn check_outlines(pieces: u64, vertices: usize) -> Result<(), Fault> {
    if pieces > MAX_OUTLINES {
        return Err(Fault::new(format!("the job is past the limit of {MAX_OUTLINES} pieces with outlines")));
    }
    check_vertices(vertices)
}

pub(crate) fn check_vertices(count: usize) -> Result<(), Fault> {
    match count > MAX_JOB_VERTICES {
        true => Err(Fault::new(format!("the job is past the limit of {MAX_JOB_VERTICES} vertices"))),
        false => Ok(()),
    }
}
