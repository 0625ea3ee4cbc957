//! Stored files and links with values that no writer of ours would give them.

use base64::Engine;
use base64::prelude::BASE64_URL_SAFE_NO_PAD;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use serde_json::{Value, json};
use strippack::formats::{self, Export, Subject, layout_json, link};
use strippack::model::{Instance, Problem, Refusal};
use strippack::run::Outcome;

use crate::check_damaged;
use crate::outlines::sampler;

const FILES: [&str; 4] = [
    include_str!("../frozen/layout-1.json"),
    include_str!("../frozen/layout-1-outlines.json"),
    include_str!("../frozen/project-1.json"),
    include_str!("../frozen/project-1-outlines.json"),
];
const LINK: &str = include_str!("../frozen/link-1-outlines.txt");
const NUMBERS: [f64; 14] =
    [0.0, -1.0, 1.0, 3.0, 0.5, 45.0, 1e-9, 1e-300, 9999.0, 1e9, -1e9, 4e9, 9e17, 1e300];

/// The pointer to every number, be it in quotes. Of a long list, only the start is taken.
fn numbers(value: &Value, at: &str) -> Vec<String> {
    let below = |key: String, inner| numbers(inner, &format!("{at}/{key}"));
    match value {
        Value::Object(fields) => fields.iter().flat_map(|(key, inner)| below(key.clone(), inner)).collect(),
        Value::Array(list) => {
            (0..5).zip(list).flat_map(|(key, inner)| below(key.to_string(), inner)).collect()
        }
        Value::Number(_) => vec![at.to_owned()],
        Value::String(text) if text.parse::<f64>().is_ok() => vec![at.to_owned()],
        _ => Vec::new(),
    }
}

/// What opens can be checked, drawn with its layout, and saved so that it opens again. Says whether it opened.
fn check_sound(opened: Result<(Instance, Option<Outcome>), Refusal>) -> Result<bool, TestCaseError> {
    let (job, outcome) = match opened {
        Ok(opened) => opened,
        Err(refusal) => return has_cause(&refusal).map(|()| false),
    };
    Problem::new(job.clone()).map_or_else(|refusal| has_cause(&refusal), |_| Ok(()))?;
    let subject = Subject::new(&job, outcome.as_ref());
    for kind in [Export::Svg, Export::Dxf, Export::LayoutJson] {
        prop_assert_eq!(kind.write(&subject).is_ok(), outcome.is_some());
    }
    let again = formats::read(&Export::Project.write(&subject).unwrap(), "").unwrap();
    prop_assert_eq!((again.instance.piece_count(), again.outcome), (job.piece_count(), outcome));
    Ok(true)
}

fn has_cause(refusal: &Refusal) -> Result<(), TestCaseError> {
    prop_assert!(refusal.to_string().contains(' '));
    Ok(())
}

#[test]
fn a_file_with_wild_numbers_is_sound_or_refused() {
    let changes = prop::collection::vec((any::<Index>(), select(&NUMBERS)), 1..3);
    check_damaged(200, (0..FILES.len(), changes), |(file, changes)| {
        let mut file: Value = serde_json::from_str(FILES[file]).unwrap();
        let fields = numbers(&file, "");
        for (field, number) in changes {
            let old = file.pointer_mut(&fields[field.index(fields.len())]).unwrap();
            let text = number.to_string();
            *old = if old.is_string() { json!(text) } else { serde_json::from_str(&text).unwrap() };
        }
        let text = file.to_string();
        if let Some(cause) = layout_json::read(text.as_bytes()).ok().and_then(|file| file.fault(&sampler())) {
            prop_assert!(!cause.contains("NaN"), "{cause}");
        }
        check_sound(formats::read(text.as_bytes(), "").map(|reading| (reading.instance, reading.outcome)))
    });
}

#[test]
fn a_link_with_wild_bytes_under_a_true_checksum_is_sound_or_refused() {
    check_damaged(200, prop::collection::vec((any::<Index>(), any::<u8>()), 1..4), |changes| {
        let packed = BASE64_URL_SAFE_NO_PAD.decode(&LINK["v1.".len()..]).unwrap();
        let mut bytes = miniz_oxide::inflate::decompress_to_vec_zlib(&packed).unwrap();
        changes.into_iter().for_each(|(place, byte)| *place.get_mut(&mut bytes) = byte);
        let letters = BASE64_URL_SAFE_NO_PAD.encode(miniz_oxide::deflate::compress_to_vec_zlib(&bytes, 1));
        check_sound(link::read(&format!("v1.{letters}")).map(|shared| (shared.instance, None)))
    });
}
