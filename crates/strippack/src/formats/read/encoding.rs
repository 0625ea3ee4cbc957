//! Turns a file's bytes into text with `\n` at the end of each line.

use std::borrow::Cow;

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, WINDOWS_1252};

use super::{ReadOption, ReadOptions, Survey, dxf, xml};
use crate::formats::text;
use crate::model::{Fault, Refusal};

/// The detector is slow, and has seen enough by then.
const SAMPLE_BYTES: usize = 50_000;

pub(super) fn decode<'a>(
    bytes: &'a [u8],
    options: &ReadOptions,
    survey: &mut Survey,
) -> Result<Cow<'a, str>, Refusal> {
    let text = match &options.encoding {
        Some(name) => decode_as(bytes, name, survey)?,
        None => text::unicode(bytes).or_else(|| declared(bytes)).unwrap_or_else(|| guess(bytes, survey)),
    };
    let is_binary = |letter: &char| letter.is_control() && !letter.is_whitespace();
    let (seen, binary) = text
        .chars()
        .take(2000)
        .fold((0, 0), |(seen, binary), letter| (seen + 1, binary + usize::from(is_binary(&letter))));
    if text.starts_with("%PDF") || (binary > 8 && binary * 16 > seen) {
        return Err(Fault::new("this is neither text nor an xlsx workbook").into());
    }
    // DOS ends a file with Ctrl-Z, and fixed-width exports pad with zero bytes.
    if text.contains(['\r', '\0', '\u{1A}']) {
        return Ok(text.replace("\r\n", "\n").replace('\r', "\n").replace(['\0', '\u{1A}'], "").into());
    }
    Ok(text)
}

fn decode_as<'a>(bytes: &'a [u8], name: &str, survey: &mut Survey) -> Result<Cow<'a, str>, Refusal> {
    let Some(encoding) = Encoding::for_label_no_replacement(name.as_bytes()) else {
        let cause = format!(
            "there is no encoding \"{name}\"; some are utf-8, windows-1252, windows-1250 and shift_jis"
        );
        return Err(survey.ask(ReadOption::Encoding, cause));
    };
    let (text, encoding, is_malformed) = encoding.decode(bytes);
    survey.encoding = Some(encoding.name().to_owned());
    if is_malformed {
        return Err(survey.ask(ReadOption::Encoding, format!("the file is not {} text", encoding.name())));
    }
    Ok(text)
}

/// XML and DXF files name their encoding.
fn declared(bytes: &[u8]) -> Option<Cow<'_, str>> {
    let start = String::from_utf8_lossy(&bytes[..bytes.len().min(2000)]);
    let encoding = xml::declared_encoding(&start).or_else(|| dxf::text::code_page(&start))?;
    encoding
        .is_ascii_compatible()
        .then(|| encoding.decode_without_bom_handling_and_without_replacement(bytes))?
}

fn guess<'a>(bytes: &'a [u8], survey: &mut Survey) -> Cow<'a, str> {
    let (mut letters, mut strays) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        letters += chunk.valid().chars().filter(|letter| !letter.is_ascii()).count();
        strays += chunk.invalid().len();
    }
    if letters >= strays {
        survey.notice(
            ReadOption::Encoding,
            "the text is UTF-8 but for some stray bytes, which were read as windows-1252",
        );
        let mended = bytes.utf8_chunks().flat_map(|chunk| {
            [chunk.valid().into(), WINDOWS_1252.decode_without_bom_handling(chunk.invalid()).0]
        });
        return mended.collect::<String>().trim_start_matches('\u{FEFF}').to_owned().into();
    }
    let start = bytes.iter().position(|byte| !byte.is_ascii()).unwrap_or(0).saturating_sub(100);
    let end = bytes.len().min(start + SAMPLE_BYTES);
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(&bytes[start..end], end == bytes.len());
    let (text, encoding, _) = detector.guess(None, Utf8Detection::Deny).decode(bytes);
    survey.encoding = Some(encoding.name().to_owned());
    survey.notice(
        ReadOption::Encoding,
        format!("the text is not UTF-8, and was read as {}; check the labels", encoding.name()),
    );
    text
}
