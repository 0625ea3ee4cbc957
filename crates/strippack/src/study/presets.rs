//! Studies that repeat the design of a published one. They come with generated instances, since the
//! published ones are other people's data; put those in their place to repeat the study itself.

use super::{Configuration, Measure, Source, Study};
use crate::model::{Refusal, named};

/// A published design.
#[derive(Debug)]
#[non_exhaustive]
pub struct StudyPreset {
    /// As given to `--preset`.
    pub name: &'static str,
    /// As shown in a list.
    pub title: &'static str,
    /// Whose design it is.
    pub citation: &'static str,
    make: fn() -> Study,
}

/// Every preset.
pub static PRESETS: &[StudyPreset] = &[
    StudyPreset {
        name: "online",
        title: "On-line algorithms, class by class",
        citation: "Ntene and van Vuuren (2008), section 7",
        make: online,
    },
    StudyPreset {
        name: "ich-ch",
        title: "ICH against CH",
        citation: "Wallace and Wu (2020), Table 7.2",
        make: || Study::new(generated(), ["ich", "ch"].map(Configuration::new)),
    },
];

impl StudyPreset {
    /// The preset with this name.
    pub fn find(name: &str) -> Result<&'static Self, Refusal> {
        named("preset", name, PRESETS.iter(), |preset| preset.name)
    }

    /// The study.
    pub fn study(&self) -> Study {
        Study { name: self.title.to_owned(), ..(self.make)() }
    }
}

fn generated() -> [Source; 4] {
    ["hopper-turton", "burke", "nice", "path"].map(|name| Source::generated(name, 10))
}

/// The paper's three classes, with the parameters that it chose for its final comparison.
fn online() -> Study {
    let entry = |name: &str, settings: &[(&str, &str)], groups: &[&str]| Configuration {
        settings: settings.iter().map(|&(key, value)| (key.to_owned(), value.to_owned())).collect(),
        groups: groups.iter().map(|&group| group.to_owned()).collect(),
        ..Configuration::new(name)
    };
    let mut all = Vec::new();
    all.extend(["nfl", "binfl"].map(|name| entry(name, &[], &["level", "tetris"])));
    all.extend(["ffl", "bfl", "mnfl", "mffl", "mbfl"].map(|name| entry(name, &[], &["level"])));
    all.extend(["nfs", "ffs", "bfs"].map(|name| entry(name, &[("r", "0.5")], &["shelf"])));
    all.extend(
        [("4", "0.8"), ("8", "0.5"), ("12", "0.5")]
            .map(|(m, r)| entry("hs", &[("m", m), ("r", r)], &["shelf"])),
    );
    all.extend(["sdev", "sdiff"].map(|name| entry(name, &[], &["shelf"])));
    all.push(entry("azar", &[("y", "0.25")], &["tetris"]));
    all.extend(["ca", "cpf", "cff", "cc"].map(|name| entry(name, &[], &["tetris"])));
    let arrivals = ["given", "reversed", "random"].map(str::to_owned).into();
    Study { arrivals, measure: Measure::ShelfHeight, ..Study::new(generated(), all) }
}
