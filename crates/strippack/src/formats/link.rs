//! A job and its settings as text for a link, to stand after the `#`: `v1.` and URL-safe Base64.

use base64::Engine;
use base64::prelude::BASE64_URL_SAFE_NO_PAD;
use miniz_oxide::deflate::compress_to_vec_zlib;
use miniz_oxide::inflate::decompress_to_vec_zlib_with_limit;
use serde::{Deserialize, Serialize};

use super::outline_records::{OutlinesRecord, stored_angles};
use super::records::{ConfigRecord, JobRecord, RulesRecord};
use super::text::excerpt;
use crate::examples::{self, EXAMPLES};
use crate::model::{Fault, Instance, Refusal, Rules};
use crate::run::Config;

const VERSION: u32 = 1;
/// The longest text that [`write()`] returns. Mail and chat programs tend to cut longer links.
pub const MAX_LETTERS: usize = 8_000;
const MAX_UNPACKED_BYTES: usize = 500_000;

/// What a link holds.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Shared {
    /// The job.
    pub instance: Instance,
    /// The algorithm, its settings, the seed and the limits.
    pub config: Config,
    /// What races against it. Empty for a single run.
    pub rivals: Vec<Config>,
    /// The key of the example that the job is, but for its rules.
    pub example: Option<&'static str>,
}

#[derive(Serialize, Deserialize)]
enum Source {
    Example(String, RulesRecord),
    Job(JobRecord),
    /// With the angles of its rules.
    TurnedExample(String, RulesRecord, String),
    Outlined(JobRecord, OutlinesRecord),
}

impl Source {
    fn new(instance: &Instance) -> Self {
        let rules = &instance.rules;
        let example = EXAMPLES.iter().find(|example| {
            example.title == instance.name
                && Instance { rules: rules.clone(), ..example.instance() } == *instance
        });
        match (example.map(|example| example.key.to_owned()), &rules.angles) {
            (Some(key), None) => Self::Example(key, rules.into()),
            (Some(key), Some(angles)) => Self::TurnedExample(key, rules.into(), angles.to_string()),
            (None, _) => match OutlinesRecord::of(instance) {
                Some(outlines) => Self::Outlined(instance.into(), outlines),
                None => Self::Job(instance.into()),
            },
        }
    }

    /// The job, and its key if it is an example.
    fn import(self) -> Result<(Instance, Option<&'static str>), Refusal> {
        let (key, rules) = match self {
            Self::Job(job) => return Ok((job.import(None)?, None)),
            Self::Outlined(job, outlines) => return Ok((job.import(Some(outlines))?, None)),
            Self::Example(key, rules) => (key, rules.into()),
            Self::TurnedExample(key, rules, angles) => {
                (key, Rules { angles: Some(stored_angles(&angles)?), ..rules.into() })
            }
        };
        let unknown = || {
            Fault::new(format!("this link names the example \"{}\", which this release lacks", excerpt(&key)))
        };
        let example = examples::find(&key).ok_or_else(unknown)?;
        Ok((Instance { rules, ..example.instance() }, Some(example.key)))
    }
}

/// The text for a job and its settings. One of the examples goes by its key, whatever its size and rules.
pub fn write(instance: &Instance, config: &Config) -> Result<String, Refusal> {
    write_race(instance, config, &[])
}

/// [`write()`] with further settings that race against the first.
pub fn write_race(instance: &Instance, config: &Config, rivals: &[Config]) -> Result<String, Refusal> {
    let source = Source::new(instance);
    let plain = "every field is plain data";
    let append = |bytes, config| postcard::to_extend(&ConfigRecord::from(config), bytes).expect(plain);
    let bytes = [config].into_iter().chain(rivals).fold(postcard::to_allocvec(&source).expect(plain), append);
    let text =
        (bytes.len() <= MAX_UNPACKED_BYTES).then(|| pack(&bytes)).filter(|text| text.len() <= MAX_LETTERS);
    let cause =
        format!("this job is too large for a link of {MAX_LETTERS} letters; share its project file instead");
    text.ok_or_else(|| Fault::new(cause).into())
}

fn pack(bytes: &[u8]) -> String {
    format!("v{VERSION}.{}", BASE64_URL_SAFE_NO_PAD.encode(compress_to_vec_zlib(bytes, 9)))
}

/// Reads what [`write()`] returned. A checksum shows a link that was cut short or altered.
pub fn read(text: &str) -> Result<Shared, Refusal> {
    let damaged = || Fault::new("this link is cut short or damaged; ask for it again");
    let (version, letters) =
        text.trim().strip_prefix('v').and_then(|rest| rest.split_once('.')).ok_or_else(damaged)?;
    let version: u32 = version.parse().map_err(|_| damaged())?;
    if version != VERSION {
        let advice = if version > VERSION { ", so open it with a later one" } else { "" };
        let cause = format!("this link has version {version}; this release reads version {VERSION}{advice}");
        return Err(Fault::new(cause).into());
    }
    let (source, config, rivals) = unpack(letters).ok_or_else(damaged)?;
    let (instance, example) = source.import()?;
    Ok(Shared { instance, config: config.into(), rivals, example })
}

fn unpack(letters: &str) -> Option<(Source, ConfigRecord, Vec<Config>)> {
    let packed =
        BASE64_URL_SAFE_NO_PAD.decode(Some(letters).filter(|letters| letters.len() <= MAX_LETTERS)?).ok()?;
    let bytes = decompress_to_vec_zlib_with_limit(&packed, MAX_UNPACKED_BYTES).ok()?;
    let (((source, config), mut rest), mut rivals) = (postcard::take_from_bytes(&bytes).ok()?, Vec::new());
    while !rest.is_empty() {
        let (rival, after) = postcard::take_from_bytes::<ConfigRecord>(rest).ok()?;
        rivals.push(rival.into());
        rest = after;
    }
    Some((source, config, rivals))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::Item;
    use crate::testing::{example, job};

    #[test]
    fn an_example_goes_by_its_key_with_its_own_rules() {
        let mut instance = example("mosaic-2000");
        instance.rules.kerf = 2.into();
        let text = write(&instance, &Config::new("sa")).unwrap();
        let shared = read(&text).unwrap();
        assert!(text.len() < 100, "{text}");
        assert_eq!((shared.example, &shared.instance), (Some("mosaic-2000"), &instance));

        instance.items.pop();
        assert!(write(&instance, &Config::new("sa")).unwrap_err().to_string().contains("project file"));
    }

    #[test]
    fn a_link_that_is_cut_short_or_altered_is_refused() {
        let text = write(&job(10, &[(7, 6), (3, 5)]), &Config::new("ga")).unwrap();
        for end in 0..text.len() {
            assert!(read(&text[..end]).is_err(), "{end}");
        }
        let mut altered = text.clone();
        altered.replace_range(12..13, if &text[12..13] == "A" { "B" } else { "A" });
        assert!(read(&altered).unwrap_err().to_string().contains("damaged"));
        assert!(read(&text.replacen("v1", "v2", 1)).unwrap_err().to_string().contains("version 2"));
    }

    #[test]
    fn a_link_cannot_unpack_past_the_limits() {
        let link = |item: Item| {
            let source = Source::Job((&Instance::new(10, [item])).into());
            pack(&postcard::to_allocvec(&(source, ConfigRecord::from(&Config::new("ch")))).unwrap())
        };
        assert!(read(&link(Item::new(1, 1))).is_ok());
        let swollen = link(Item::new(1, 1).labelled("a".repeat(4 * MAX_UNPACKED_BYTES)));
        assert!(swollen.len() < MAX_LETTERS && read(&swollen).is_err());
        assert!(read(&link(Item::new(1, 1).times(u32::MAX))).unwrap_err().to_string().contains("limit"));
    }
}
