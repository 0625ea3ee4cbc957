//! The ids under which jobs are stored.

use std::fmt::Write;

use protocol::Checksum;
use strippack::model::Instance;

/// New ids, which differ from those of every other tab as far as the seeds do.
pub(super) struct Ids(u64);

impl Ids {
    pub fn new(seed: u64) -> Self {
        Self(seed)
    }

    pub fn next(&mut self) -> String {
        self.0 = self.0.wrapping_add(1);
        format!("{:016x}", self.0)
    }
}

/// The same for the same job, in every release. Jobs that share one by chance are told apart on reading.
pub(super) fn of_job(job: &Instance) -> String {
    let (mut sum, rules) = (Checksum::default(), &job.rules);
    let _ = write!(sum, "{}|{}|{}|{}|", job.name, rules.width, rules.kerf, rules.margin);
    let _ = write!(sum, "{}|{}|", rules.rotate, rules.guillotine);
    for item in &job.items {
        let _ = write!(sum, "{}|{}|{}|", item.width, item.height, item.quantity);
    }
    format!("job-{sum}")
}
