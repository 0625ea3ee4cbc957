//! A study's design as text for a link: `v1.`, and its file deflated in URL-safe Base64.

use base64::Engine;
use base64::prelude::BASE64_URL_SAFE_NO_PAD;
use miniz_oxide::deflate::compress_to_vec_zlib;
use miniz_oxide::inflate::decompress_to_vec_zlib_with_limit;
use protocol::{ReadStudyLink, WriteStudyLink};
use strippack::formats::link::MAX_LETTERS;
use strippack::model::{Fault, Refusal};
use strippack::study::Study;

const VERSION: u32 = 1;
const MAX_FILE_BYTES: usize = 500_000;

pub fn write(WriteStudyLink { study }: WriteStudyLink) -> Result<String, Refusal> {
    let file = study.write();
    let text =
        format!("v{VERSION}.{}", BASE64_URL_SAFE_NO_PAD.encode(compress_to_vec_zlib(file.as_bytes(), 9)));
    if file.len() > MAX_FILE_BYTES || text.len() > MAX_LETTERS {
        let cause = format!(
            "this design is too large for a link of {MAX_LETTERS} letters; send the file of Save design instead"
        );
        return Err(Fault::new(cause).into());
    }
    Ok(text)
}

/// The checksum of zlib shows a link that was cut short or altered.
pub fn read(ReadStudyLink { text }: ReadStudyLink) -> Result<Study, Refusal> {
    let damaged = || Fault::new("this study's link is cut short or damaged; ask for it again");
    let (stamp, letters) = text.trim().split_once('.').ok_or_else(damaged)?;
    let version: u32 = stamp.strip_prefix('v').and_then(|number| number.parse().ok()).ok_or_else(damaged)?;
    if version != VERSION {
        let cause = format!("this study's link has version {version}; this release reads version {VERSION}");
        return Err(Fault::new(cause).into());
    }
    let packed = BASE64_URL_SAFE_NO_PAD.decode(letters).map_err(|_| damaged())?;
    Study::read(&decompress_to_vec_zlib_with_limit(&packed, MAX_FILE_BYTES).map_err(|_| damaged())?)
}
