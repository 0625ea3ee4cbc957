//! Opens files as a job, with the layout that they hold.

use std::collections::BTreeSet;
use std::sync::Arc;

use protocol::{Attempted, Claim, Contents, Marked, Provenance, ReadJob, Source};
use strippack::formats::layout_json::{self, LayoutFile};
use strippack::formats::{self, Format, Reading};
use strippack::model::{Instance, Layout, Length, Placement, Refusal};
use strippack::run::Overlay;

use crate::found::{give_layout, take_claim};

pub fn read_job(ReadJob { files, options }: ReadJob) -> Result<Attempted, Refusal> {
    let named: Vec<(&[u8], &str)> =
        files.iter().map(|file| (file.bytes.as_slice(), file.name.as_str())).collect();
    let attempt = formats::read_together(&named, &options);
    let is_json = attempt.survey.format == Some(Format::Json);
    let opened = attempt.reading.and_then(|reading| {
        // A project is opened however unfinished it is. So is a drawing, whose scale may yet be corrected.
        if !is_json && !reading.instance.has_outlines() {
            check_pieces(reading.clone())?;
        }
        let mut contents = contents_of(reading);
        if let [file] = &*files
            && is_json
            && let Ok(layout_file) = layout_json::read(&file.bytes)
        {
            take_positions(&mut contents, layout_file);
        }
        Ok(contents)
    });
    Ok(Attempted { opened, survey: attempt.survey })
}

/// Refuses only what the rules that the person has yet to choose cannot mend.
fn check_pieces(mut reading: Reading) -> Result<(), Refusal> {
    let rules = &mut reading.instance.rules;
    rules.rotate = true;
    if rules.width == Length::ZERO {
        rules.width = Length::MAX_SIDE;
    }
    reading.into_problem().map(drop)
}

fn contents_of(reading: Reading) -> Contents {
    let Reading { instance: job, config, mut outcome, .. } = reading;
    let provenance = Provenance { source: Source::File, claim: outcome.as_mut().and_then(take_claim) };
    let best = outcome.map(|outcome| Marked::with_cuts(&job, outcome, Overlay::default()));
    Contents { job: Arc::new(job), config, best, provenance, ..Contents::default() }
}

fn take_positions(contents: &mut Contents, file: LayoutFile) {
    // Read into another unit, the job is no longer the one that the positions are for.
    if file.width != contents.job.rules.width {
        return;
    }
    let claim = match file {
        LayoutFile { optimal: true, .. } => Some(Claim::Optimal),
        LayoutFile { grid_optimal: true, .. } => Some(Claim::OptimalOnGrid),
        _ => None,
    };
    let layout = for_its_own_job(&contents.job, file.layout);
    give_layout(contents, layout, Provenance { source: Source::File, claim });
}

/// The job of a layout file has the items that are placed, in the order of their numbers.
fn for_its_own_job(job: &Instance, mut layout: Layout) -> Layout {
    let numbers: BTreeSet<usize> = layout.placements.iter().map(|placed| placed.item).collect();
    let numbers = Vec::from_iter(numbers);
    for placed in &mut layout.placements {
        placed.item = numbers.partition_point(|&number| number < placed.item);
    }
    // Other programs add up the height of outlines in floats.
    let reached = layout.placements.iter().map(Placement::top).max().unwrap_or_default() + job.rules.margin;
    if job.has_outlines() && (reached - layout.height).to_f64().abs() <= job.tolerance() {
        layout.height = reached;
    }
    layout
}
