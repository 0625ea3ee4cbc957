//! The page's links: the engine's link, and after it the layout, where there is one and it fits.
//!
//! `v1.JOB&layout1.LAYOUT`. Both parts are URL-safe Base64 of zlib, whose checksum shows damage.

use std::sync::Arc;

use base64::Engine;
use base64::prelude::BASE64_URL_SAFE_NO_PAD;
use miniz_oxide::deflate::compress_to_vec_zlib;
use miniz_oxide::inflate::decompress_to_vec_zlib_with_limit;
use protocol::{
    Claim, Contents, LinkedLayout, Origin, Provenance, ReadLink, SharedRun, Source, WriteLink, WrittenLink,
};
use serde::{Deserialize, Serialize};
use strippack::examples;
use strippack::formats::link;
use strippack::model::{Instance, Layout, Refusal};

use crate::found::give_layout;
use crate::places::{self, PlaceRecord};

const LAYOUT: &str = "layout1.";
/// A run that replays does not need its layout, so that is not let make its QR code too fine for the back row.
const MOST_LETTERS_OF_A_REPLAY: usize = 1_000;
const MOST_UNPACKED_BYTES: usize = 2_000_000;

/// Stored by position, so any change needs a new [`LAYOUT`].
#[derive(Serialize, Deserialize)]
struct LayoutRecord {
    is_replayed: bool,
    claims_optimal: bool,
    claims_optimal_on_grid: bool,
    height: String,
    places: Vec<PlaceRecord>,
}

pub fn write(WriteLink { job, config, rivals, layout }: WriteLink) -> Result<WrittenLink, Refusal> {
    let text = link::write_race(&job, &config, &rivals)?;
    if let Some(layout) = layout {
        let most = if layout.is_replayed { MOST_LETTERS_OF_A_REPLAY } else { link::MAX_LETTERS };
        let whole = pack(&job, &layout).map(|letters| format!("{text}&{LAYOUT}{letters}"));
        if let Some(text) = whole.filter(|whole| whole.len() <= most) {
            return Ok(WrittenLink { text, has_layout: true });
        }
    }
    Ok(WrittenLink { text, has_layout: false })
}

fn pack(job: &Instance, linked: &LinkedLayout) -> Option<String> {
    let record = LayoutRecord {
        is_replayed: linked.is_replayed,
        claims_optimal: linked.claim == Some(Claim::Optimal),
        claims_optimal_on_grid: linked.claim == Some(Claim::OptimalOnGrid),
        height: linked.layout.height.to_string(),
        places: places::records(job, &linked.layout.placements),
    };
    let bytes = postcard::to_allocvec(&record).ok().filter(|bytes| bytes.len() <= MOST_UNPACKED_BYTES)?;
    Some(BASE64_URL_SAFE_NO_PAD.encode(compress_to_vec_zlib(&bytes, 9)))
}

pub fn read(ReadLink { text }: ReadLink) -> Result<SharedRun, Refusal> {
    let (job_part, layout_part) = match text.trim().split_once('&') {
        Some((job_part, layout_part)) => (job_part, Some(layout_part)),
        None => (text.as_str(), None),
    };
    let shared = link::read(job_part)?;
    // With other rules than its own, an example is a job that has no other home than My jobs.
    let example =
        shared.example.and_then(examples::find).filter(|example| example.instance() == shared.instance);
    let origin = example.map_or(Origin::Link, |example| Origin::Example(example.key.to_owned()));
    let contents = Contents {
        job: Arc::new(shared.instance),
        config: Some(shared.config),
        origin,
        ..Contents::default()
    };
    let mut run = SharedRun { contents, rivals: shared.rivals, plays: true, notice: None };

    match layout_part.map(|part| unpack(&run.contents.job, part)) {
        Some(Some(LinkedLayout { layout, claim, is_replayed })) => {
            give_layout(&mut run.contents, layout, Provenance { source: Source::Link, claim });
            run.plays = is_replayed;
        }
        Some(None) => {
            let cause = "its layout is cut short, damaged or of a later release, and was left out; ask for the link again";
            run.notice = Some(cause.to_owned());
            run.plays = false;
        }
        None => {}
    }
    Ok(run)
}

fn unpack(job: &Instance, part: &str) -> Option<LinkedLayout> {
    let letters = part.strip_prefix(LAYOUT).filter(|letters| letters.len() <= link::MAX_LETTERS)?;
    let packed = BASE64_URL_SAFE_NO_PAD.decode(letters).ok()?;
    let bytes = decompress_to_vec_zlib_with_limit(&packed, MOST_UNPACKED_BYTES).ok()?;
    let record: LayoutRecord = postcard::from_bytes(&bytes).ok()?;
    let claim = match record {
        LayoutRecord { claims_optimal: true, .. } => Some(Claim::Optimal),
        LayoutRecord { claims_optimal_on_grid: true, .. } => Some(Claim::OptimalOnGrid),
        _ => None,
    };
    let layout = Layout::new(record.height.parse().ok()?, places::placements(job, &record.places)?);
    Some(LinkedLayout { layout, claim, is_replayed: record.is_replayed })
}
