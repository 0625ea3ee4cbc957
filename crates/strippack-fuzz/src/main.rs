//! Gives each input to a reader. What opens must pack to a valid layout, and save so that it opens again.
#![no_main]

use std::sync::LazyLock;

use base64::Engine;
use base64::prelude::BASE64_URL_SAFE_NO_PAD;
use strippack::formats::{self, Export, Format, ReadOptions, Subject, layout_json, link};
use strippack::model::{Angles, Instance, Length, Problem, Rounding};
use strippack::run::{Config, Run};
use strippack::study::Study;

/// Packing more, or larger jobs, would take the time that the readers need.
const PACK_EVERY: usize = 8;
const MOST_PIECES_PACKED: u64 = 12;

/// `READER` names a [`Format`], `link` or `other`. Without it the kind of file is worked out, which is far slower.
static READER: LazyLock<String> = LazyLock::new(|| std::env::var("READER").unwrap_or_default());

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let job = match READER.as_str() {
        "link" => link::read(&as_link(bytes)).map(|shared| shared.instance),
        "other" => return read_others(bytes),
        name => formats::read_with(bytes, "", &options_for(name)).reading.map(|reading| reading.instance),
    };
    if bytes.len().is_multiple_of(PACK_EVERY) {
        job.into_iter().for_each(use_job);
    }
});

fn options_for(name: &str) -> ReadOptions {
    let mut options = ReadOptions::default();
    if !name.is_empty() {
        options.format =
            Some(*Format::ALL.iter().find(|format| format.name() == name).expect("READER is known"));
        options.encoding = Some("utf-8".to_owned());
    }
    options
}

fn read_others(bytes: &[u8]) {
    let _ = (layout_json::read(bytes), Study::read(bytes));
    if let Ok(text) = str::from_utf8(bytes) {
        let _ = (formats::parse_length(text, None, Rounding::Up), text.parse::<Angles>(), link::read(text));
    }
}

/// No random change would get past a link's checksum.
fn as_link(bytes: &[u8]) -> String {
    format!("v1.{}", BASE64_URL_SAFE_NO_PAD.encode(miniz_oxide::deflate::compress_to_vec_zlib(bytes, 0)))
}

fn use_job(mut job: Instance) {
    if job.piece_count() > MOST_PIECES_PACKED {
        return;
    }
    if job.rules.width == Length::ZERO {
        job.rules.width = job.items.iter().map(|item| item.width).max().unwrap_or_default();
    }
    let Ok(problem) = Problem::new(job.clone()) else { return };
    let outcome = Run::new(problem, &Config::new("auto")).ok().map(|mut run| {
        run.reach_first_layout(&|| 0.0);
        run.outcome().expect("the first layout is valid")
    });
    let subject = Subject::new(&job, outcome.as_ref());
    for kind in [Export::SheetA4, Export::Dxf, Export::CutList, Export::Jagua] {
        let _ = kind.write(&subject);
    }
    let project = Export::Project.write(&subject).expect("every job can be saved");
    let again = formats::read(&project, "").expect("a saved job opens");
    assert_eq!(again.instance.piece_count(), job.piece_count());
    // A stored proof is not trusted, so the bound may differ.
    assert_eq!(again.outcome.map(|outcome| outcome.layout), outcome.map(|outcome| outcome.layout));
}
