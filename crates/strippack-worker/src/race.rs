//! The runs of a race take turns on one thread, so that their shares are equal however many cores there are.

use std::cell::RefCell;
use std::sync::Arc;

use protocol::{AdvanceRace, CheckRace, Gain, Lap, StartRace};
use strippack::model::{Fault, Length, Problem, Refusal, verify};
use strippack::run::{NoLayout, Run};

use crate::now;

const TURN_SECONDS: f64 = 0.004;
const LAP_SECONDS: f64 = 0.04;

/// The count of improvements and the bound that the page has seen.
type Seen = Option<(u64, Length)>;

thread_local! {
    static RUNS: RefCell<Vec<(Run, Seen)>> = RefCell::default();
}

pub fn start(StartRace { job, configs }: StartRace) -> Result<(), Refusal> {
    let problem = Arc::new(Problem::new(Arc::unwrap_or_clone(job))?);
    let start = |(letter, config): (char, _)| match Run::new(Arc::clone(&problem), config) {
        Ok(run) => Ok((run, None)),
        Err(refusal) => Err(Fault::new(format!("slot {letter}: {refusal}"))),
    };
    RUNS.set(('A'..).zip(&configs).map(start).collect::<Result<_, _>>()?);
    Ok(())
}

/// Whoever has used the least of its budget goes next.
pub fn advance(AdvanceRace { stop }: AdvanceRace) -> Result<Vec<Lap>, Refusal> {
    RUNS.with_borrow_mut(|runs| {
        let (started, mut gains) = (now(), vec![Vec::new(); runs.len()]);
        while stop || now() - started < LAP_SECONDS {
            let used = |run: &Run| run.progress().unwrap_or(0.0);
            let racing = runs
                .iter_mut()
                .map(|each| &mut each.0)
                .zip(&mut gains)
                .filter(|each| each.0.status().stop.is_none());
            let Some((run, gains)) = racing.min_by(|a, b| used(a.0).total_cmp(&used(b.0))) else { break };
            let before = run.best_height();
            match before {
                _ if stop => run.stop(&now),
                None => run.advance(1, TURN_SECONDS, &now),
                Some(_) => run.advance(u64::MAX, TURN_SECONDS, &now),
            }
            if let Some(height) = run.best_height().filter(|&height| Some(height) != before) {
                let status = run.status();
                gains.push(Gain { height, seconds: status.seconds, evaluations: status.evaluations });
            }
        }
        let lap = |((run, seen), gains): (&mut (Run, Seen), _)| {
            let status = run.status();
            let standing = (status.improvements, run.bound().height);
            let best = match (seen.replace(standing) != Some(standing)).then(|| run.outcome()) {
                None | Some(Err(NoLayout::NotYet)) => None,
                Some(outcome) => Some(outcome.map_err(|fault| Fault::new(fault.to_string()))?),
            };
            Ok(Lap { status, progress: run.progress().unwrap_or(0.0), gains, best })
        };
        runs.iter_mut().zip(gains).map(lap).collect()
    })
}

/// Verifies the layouts of a race that comes out of storage.
pub fn check(CheckRace { job, bests }: CheckRace) -> Result<(), Refusal> {
    for best in bests {
        verify(&job, &best.layout).map_err(|violation| Fault::new(violation.to_string()))?;
    }
    Ok(())
}
