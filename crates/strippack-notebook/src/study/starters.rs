//! Designs to start from.

use strippack::catalog;
use strippack::run::Config;
use strippack::study::{Configuration, PRESETS, Source, Study, Sweep};

use crate::race::usual_rivals;

const OUTLINE_EXAMPLES: [&str; 3] = ["tiles", "garments", "laser-parts"];

/// What the form holds on a first visit.
pub fn first_starter() -> Study {
    on_rectangles("Two searches against chance", ["ga", "sa", "random"].map(Configuration::new).into())
}

/// Ours, one of the race's `slots` if there are any, and the published ones.
pub fn starters(slots: &[Config]) -> Vec<Study> {
    let mut swept = Configuration::new("ga");
    swept.sweep = Some(Sweep::new("population", ["4", "10", "30", "100", "300", "1000"]));
    let mut all = vec![
        first_starter(),
        on_rectangles("How large should a population be?", vec![swept]),
        on_outlines("Outlines, on and off the grid", usual_rivals(true).map(Configuration::new).into()),
    ];
    if !slots.is_empty() {
        all.push(of_race(slots));
    }
    all.extend(PRESETS.iter().map(|preset| preset.study()));
    all
}

fn of_race(slots: &[Config]) -> Study {
    // Slots that differ only in their seeds are one configuration.
    let mut configurations: Vec<Configuration> = Vec::new();
    for slot in slots {
        let mut configuration = Configuration::new(&slot.algorithm);
        configuration.settings.clone_from(&slot.settings);
        if !configurations.contains(&configuration) {
            configurations.push(configuration);
        }
    }
    let nests = |slot: &Config| catalog::find(&slot.algorithm).is_ok_and(|known| !known.packs_rectangles());
    let study = if slots.iter().any(nests) { on_outlines } else { on_rectangles };
    study("The slots of the race", configurations)
}

fn on_rectangles(name: &str, configurations: Vec<Configuration>) -> Study {
    let mut study = Study::new([Source::generated("hopper-turton", 12)], configurations);
    (study.name, study.seeds, study.limits.evaluations) = (name.to_owned(), Some(3), Some(5000));
    study
}

fn on_outlines(name: &str, configurations: Vec<Configuration>) -> Study {
    let mut study = Study::new(OUTLINE_EXAMPLES.map(|key| Source::Example(key.to_owned())), configurations);
    (study.name, study.seeds, study.limits.seconds) = (name.to_owned(), Some(3), Some(2.0));
    study
}
