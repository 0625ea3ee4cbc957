//! A document as the browser stores it: a project file, and notes on what that cannot hold or must not be
//! believed in.

use std::sync::Arc;

use protocol::{
    Checksum, Claim, Contents, FileDocument, Filed, Handwork, Marked, Origin, Provenance, Source,
    UnfileDocument, Unfiled,
};
use serde::{Deserialize, Serialize};
use strippack::formats::{Export, Subject, parse_unit, project};
use strippack::model::{BoundKind, Fault, Instance, Layout, Refusal};
use strippack::run::{Outcome, Overlay, Stop};

use crate::found::{give_layout, take_claim};
use crate::places::{self, PlaceRecord};

const VERSION: u32 = 1;

const SOURCES: [(Source, &str); 4] =
    [(Source::Search, "search"), (Source::File, "file"), (Source::Link, "link"), (Source::Hand, "hand")];
const CLAIMS: [(Claim, &str); 2] = [(Claim::Optimal, "optimal"), (Claim::OptimalOnGrid, "grid-optimal")];

#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
struct Notes {
    version: u32,
    /// The checksum of the project that they are about. A release that knows no notes may have replaced it.
    project: String,
    origin: OriginRecord,
    shown_unit: Option<String>,
    source: String,
    claim: Option<String>,
    /// The bound that a search in this browser has proved, and reading the project would not find again.
    proved_bound: Option<String>,
    proved_on_grid: bool,
    disputed: Option<DisputedRecord>,
    placed: Vec<PlaceRecord>,
    order: Vec<usize>,
    decoder: Option<String>,
    by_order: bool,
}

#[derive(Default, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
enum OriginRecord {
    Example(String),
    Published(String),
    Generated,
    Link,
    #[default]
    Own,
}

#[derive(Serialize, Deserialize)]
struct DisputedRecord {
    height: String,
    places: Vec<PlaceRecord>,
}

fn word_for<T: PartialEq>(words: &[(T, &str)], value: &T) -> Option<String> {
    words.iter().find(|(each, _)| each == value).map(|(_, word)| (*word).to_owned())
}

fn value_of<T: Copy>(words: &[(T, &str)], word: &str) -> Option<T> {
    words.iter().find(|(_, each)| *each == word).map(|(value, _)| *value)
}

pub fn file(FileDocument { contents }: FileDocument) -> Result<Filed, Refusal> {
    let Contents { job, config, best, provenance, disputed, handwork, shown_unit, origin } = contents;
    let Handwork { placed, order, decoder, by_order } = handwork;
    let outcome = best.as_ref().map(|best| &*best.result);
    let mut subject = Subject::new(&job, outcome);
    subject.config = config.as_ref();
    let project = Export::Project.write(&subject)?;

    let proved_bound =
        outcome.map(|outcome| outcome.bound).filter(|bound| bound.kind == BoundKind::ExactSearch);
    // Outlines reach a bound only to within the tolerance, which reading does not allow for.
    let reached_bound = outcome.filter(|outcome| outcome.is_optimal()).map(|outcome| outcome.bound);
    let notes = Notes {
        version: VERSION,
        project: Checksum::of(&project).to_string(),
        origin: match origin {
            Origin::Example(key) => OriginRecord::Example(key),
            Origin::Published(about) => OriginRecord::Published(about),
            Origin::Generated => OriginRecord::Generated,
            Origin::Link => OriginRecord::Link,
            Origin::Own => OriginRecord::Own,
        },
        shown_unit: shown_unit.map(|unit| unit.symbol().to_owned()),
        source: word_for(&SOURCES, &provenance.source).unwrap_or_default(),
        claim: provenance.claim.and_then(|claim| word_for(&CLAIMS, &claim)),
        proved_bound: proved_bound.or(reached_bound).map(|bound| bound.height.to_string()),
        proved_on_grid: outcome.is_some_and(|outcome| outcome.status.stop == Some(Stop::GridOptimal)),
        disputed: disputed.map(|disputed| DisputedRecord {
            height: disputed.layout.height.to_string(),
            places: places::records(&job, &disputed.layout.placements),
        }),
        placed: places::records(&job, &placed),
        order,
        decoder,
        by_order,
    };
    Ok(Filed { project: project.into(), notes: serde_json::to_string(&notes).expect("notes are plain data") })
}

pub fn unfile(UnfileDocument { filed }: UnfileDocument) -> Result<Unfiled, Refusal> {
    let project::Project { instance: job, config, mut outcome, notice, .. } = project::read(&filed.project)?;
    let is_about_project = |notes: &Notes| notes.project == Checksum::of(&filed.project).to_string();
    let notes = serde_json::from_str(&filed.notes).ok().filter(is_about_project).unwrap_or_default();
    let Notes { version, origin, shown_unit, source, claim, disputed, .. } = &notes;
    if *version > VERSION {
        let cause = "a newer release has saved this job; reload the page";
        return Err(Fault::new(cause).into());
    }

    let mut provenance = Provenance {
        source: value_of(&SOURCES, source).unwrap_or_default(),
        claim: claim.as_ref().and_then(|claim| value_of(&CLAIMS, claim)),
    };
    if let Some(outcome) = &mut outcome {
        restore_bound(outcome, &notes);
        if !notes.proved_on_grid {
            provenance.claim = take_claim(outcome).or(provenance.claim);
        }
    }
    let mut contents = Contents {
        best: outcome.map(|outcome| Marked::with_cuts(&job, outcome, Overlay::default())),
        handwork: handwork(&job, &notes),
        job: Arc::new(job),
        config,
        provenance,
        disputed: None,
        shown_unit: shown_unit.as_deref().and_then(parse_unit),
        origin: match origin {
            OriginRecord::Example(key) => Origin::Example(key.clone()),
            OriginRecord::Published(about) => Origin::Published(about.clone()),
            OriginRecord::Generated => Origin::Generated,
            OriginRecord::Link => Origin::Link,
            OriginRecord::Own => Origin::Own,
        },
    };
    if let Some(DisputedRecord { height, places }) = disputed
        && let (Ok(height), Some(placements)) = (height.parse(), places::placements(&contents.job, places))
    {
        let provenance = Provenance { source: Source::File, claim: None };
        give_layout(&mut contents, Layout::new(height, placements), provenance);
    }
    Ok(Unfiled { contents, notice })
}

fn restore_bound(outcome: &mut Outcome, notes: &Notes) {
    let Some(proved) = notes.proved_bound.as_ref().and_then(|bound| bound.parse().ok()) else { return };
    if outcome.bound.height < proved && proved <= outcome.layout.height {
        // Within the outlines' tolerance it is still the bound that reading has found.
        if (proved - outcome.bound.height).to_f64() > 1e-6 * proved.to_f64() {
            outcome.bound.kind = BoundKind::ExactSearch;
        }
        outcome.bound.height = proved;
    }
}

/// Whatever does not fit the job is left out, since the page indexes the job by it.
fn handwork(job: &Instance, notes: &Notes) -> Handwork {
    let mut placed = places::placements(job, &notes.placed).unwrap_or_default();
    let copies = |item: usize| placed.iter().filter(|each| each.item == item).count();
    if placed.iter().any(|each| copies(each.item) > job.items[each.item].quantity as usize) {
        placed.clear();
    }
    let mut sorted = notes.order.clone();
    sorted.sort_unstable();
    let is_permutation = sorted.into_iter().eq(0..job.piece_count() as usize);
    let order = if is_permutation { notes.order.clone() } else { Vec::new() };
    Handwork { placed, order, decoder: notes.decoder.clone(), by_order: notes.by_order }
}
