//! Layouts that come from outside a run: checked, and with what they claim set apart from what is proved.

use std::sync::Arc;

use protocol::{Adopt, Claim, Contents, Disputed, Marked, Provenance, Source};
use strippack::model::{Fault, Instance, Layout, Problem, Refusal, violations};
use strippack::run::{Outcome, Overlay, Stop};

/// More would not be read, and each takes a pass over the layout.
const MOST_FAULTS: usize = 50;

fn outcome(job: &Instance, layout: Layout, source: Source) -> Result<Marked<Outcome>, Refusal> {
    // What a file names in place of an algorithm.
    let maker = match source {
        Source::Hand => "hand",
        Source::Link => "link",
        Source::File | Source::Search => "file",
    };
    let outcome = Outcome::from_layout(&Problem::new(job.clone())?, layout, maker)
        .map_err(|violation| Fault::new(violation.to_string()))?;
    Ok(Marked::with_cuts(job, outcome, Overlay::default()))
}

pub fn adopt(Adopt { job, layout }: Adopt) -> Result<Marked<Outcome>, Refusal> {
    outcome(&job, layout, Source::Hand)
}

/// Gives the job this layout as its result, or as a disputed one if it breaks a rule.
pub fn give_layout(contents: &mut Contents, layout: Layout, provenance: Provenance) {
    match outcome(&contents.job, layout.clone(), provenance.source) {
        Ok(best) => {
            contents.best = Some(best);
            contents.provenance = provenance;
        }
        Err(refusal) => contents.disputed = Some(Arc::new(dispute(&contents.job, layout, &refusal))),
    }
}

fn dispute(job: &Instance, mut layout: Layout, refusal: &Refusal) -> Disputed {
    let found = violations(job, &layout, MOST_FAULTS);
    let mut faults: Vec<String> = found.iter().map(ToString::to_string).collect();
    if faults.is_empty() {
        // The layout keeps the rules, and it is the job that is refused.
        faults.push(refusal.to_string());
    }
    // A piece that the job does not have cannot be drawn.
    layout.placements.retain(|placed| placed.item < job.items.len());
    let is_named = |placed| found.iter().any(|violation| violation.placements().contains(placed));
    Disputed { is_at_fault: layout.placements.iter().map(is_named).collect(), layout, faults }
}

/// Takes out of a file's outcome the proof that it claims, which reading does not check.
pub fn take_claim(outcome: &mut Outcome) -> Option<Claim> {
    let claim = match outcome.status.stop? {
        Stop::Bound if !outcome.is_optimal() => Claim::Optimal,
        Stop::GridOptimal => Claim::OptimalOnGrid,
        _ => return None,
    };
    outcome.status.stop = Some(Stop::Finished);
    Some(claim)
}
