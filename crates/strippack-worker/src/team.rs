//! A member of the team that helps the run on screen. It works one shift each time that it is asked.

use std::cell::RefCell;
use std::sync::Arc;

use protocol::{Assist, Assistance, JoinTeam};
use strippack::model::{Fault, Problem, Refusal};
use strippack::run::Run;

use crate::now;

const SHIFT_SECONDS: f64 = 0.1;
/// Layouts of a large job take long to send and to verify, so its shifts are longer.
const SHIFT_SECONDS_PER_PIECE: f64 = 2e-5;

thread_local! {
    static RUN: RefCell<Option<Run>> = RefCell::default();
}

pub fn join(JoinTeam { job, mut config, member, members }: JoinTeam) -> Result<(), Refusal> {
    // The leader's limit ends the team's work.
    config.limits.seconds = Some(f64::MAX);
    RUN.set(Some(Run::as_member(Problem::new(Arc::unwrap_or_clone(job))?, &config, member, members)?));
    Ok(())
}

pub fn assist(Assist { best }: Assist) -> Result<Assistance, Refusal> {
    let failed = |cause: &dyn ToString| Fault::new(cause.to_string());
    RUN.with_borrow_mut(|run| {
        let run = run.as_mut().ok_or_else(|| Fault::new("the worker is in no team"))?;
        if let Some(best) = &best {
            run.take_layout(&best.layout, "").map_err(|fault| failed(&fault))?;
            run.take_bound(best.bound);
        }
        let (before, pieces) = (run.status().evaluations, run.problem().instance().piece_count());
        run.advance(u64::MAX, SHIFT_SECONDS + SHIFT_SECONDS_PER_PIECE * pieces as f64, &now);
        // A layout that came from the leader has no method.
        let found = match run.improvements().last().filter(|latest| !latest.method.is_empty()) {
            Some(own) => Some((run.outcome().map_err(|fault| failed(&fault))?.layout, own.method.clone())),
            None => None,
        };
        let status = run.status();
        let (evaluations, has_ended) = (status.evaluations - before, status.stop.is_some());
        Ok(Assistance { found, bound: run.bound(), evaluations, has_ended })
    })
}
