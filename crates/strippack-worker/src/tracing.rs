//! Short runs that the desk makes from start to end.

use std::sync::Arc;

use protocol::{Solve, Trace};
use strippack::explain::Remark;
use strippack::model::{Fault, Problem, Refusal};
use strippack::run::{Outcome, Run};

use crate::now;

pub fn solve(Solve { job, config }: Solve) -> Result<Outcome, Refusal> {
    let mut run = Run::new(Problem::new(Arc::unwrap_or_clone(job))?, &config)?;
    run.finish(&now);
    run.outcome().map_err(|fault| Fault::new(fault.to_string()).into())
}

/// One step of a search, which has no remarks if it ends earlier; or the whole of any other run.
pub fn trace(Trace { job, mut config, step }: Trace) -> Result<Vec<Remark>, Refusal> {
    config.limits.seconds = None;
    let mut run = Run::new(Problem::new(Arc::unwrap_or_clone(job))?, &config)?;
    let (is_search, mut remarks) = (run.algorithm().is_search(), Vec::new());
    run.advance(step.saturating_sub(1), f64::INFINITY, &now);
    run.explain(true)?;
    while run.status().stop.is_none() && (remarks.is_empty() || !is_search) {
        run.advance(1, f64::INFINITY, &now);
        remarks.extend_from_slice(run.remarks());
    }
    Ok(remarks)
}
