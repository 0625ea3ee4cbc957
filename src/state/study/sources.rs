//! Designs to start from, and the files of a design's jobs.

use std::sync::Arc;

use leptos::prelude::*;
use protocol::{StudyFile, WriteFile};
use strippack::catalog::{self, Family};
use strippack::formats::Export;
use strippack::model::Refusal;
use strippack::run::Config;
use strippack::study::{Configuration, PRESETS, Source, Study, Sweep};

use crate::browser::files::fetch;
use crate::library::{FOLDER, load_index};
use crate::state::App;
use crate::state::race::usual_rivals;
use crate::wire::desk::ask;

const OUTLINE_EXAMPLES: [&str; 3] = ["tiles", "garments", "laser-parts"];

/// Ours, one of the race's `slots` if there are any, and the published ones.
pub fn starters(slots: &[Config]) -> Vec<Study> {
    let study = |name: &str, configurations: Vec<Configuration>| {
        let mut study = Study::new([Source::generated("hopper-turton", 12)], configurations);
        (study.name, study.seeds, study.limits.evaluations) = (name.to_owned(), Some(3), Some(5000));
        study
    };
    let mut swept = Configuration::new("ga");
    swept.sweep = Some(Sweep::new("population", ["4", "10", "30", "100", "300", "1000"]));
    let mut from_race: Vec<Configuration> = Vec::new();
    for slot in slots {
        let mut configuration = Configuration::new(&slot.algorithm);
        configuration.settings.clone_from(&slot.settings);
        if !from_race.contains(&configuration) {
            from_race.push(configuration);
        }
    }
    let mut all = vec![
        study("Two searches against chance", ["ga", "sa", "random"].map(Configuration::new).into()),
        study("How large should a population be?", vec![swept]),
    ];
    let nests = from_race
        .iter()
        .any(|each| catalog::find(&each.algorithm).is_ok_and(|known| known.family == Family::Polygons));
    let on_outlines = |name: &str, configurations| {
        let mut study =
            Study::new(OUTLINE_EXAMPLES.map(|key| Source::Example(key.to_owned())), configurations);
        (study.name, study.seeds, study.limits.seconds) = (name.to_owned(), Some(3), Some(2.0));
        study
    };
    all.push(on_outlines("Outlines, on and off the grid", usual_rivals(true).map(Configuration::new).into()));
    let name = "The slots of the race";
    all.extend(
        (!slots.is_empty())
            .then(|| if nests { on_outlines(name, from_race) } else { study(name, from_race) }),
    );
    all.extend(PRESETS.iter().map(|preset| preset.study()));
    all
}

/// Adds the open job to the design as it is now, under the name that its project file would get.
pub async fn add_job(app: App) {
    let (bench, job) = (app.study, app.job.get_untracked());
    let (kind, config) = (Export::Project, app.config.get_untracked());
    let bytes =
        match ask(WriteFile { kind, job: Arc::clone(&job), config, best: None, curves: Vec::new() }).await {
            Ok(bytes) => bytes,
            Err(refusal) => return bench.refusal.set(Some(refusal)),
        };
    let mut files = bench.own_files.write_value();
    let mut names = (1..).map(|number| match number {
        1 => format!("{}{}", job.name, kind.suffix()),
        _ => format!("{} ({number}){}", job.name, kind.suffix()),
    });
    let is_taken = |name: &String| files.iter().any(|file| file.source == *name && file.bytes != bytes);
    let name = names.find(|name| !is_taken(name)).unwrap_or_default();
    files.retain(|file| file.source != name);
    files.push(StudyFile { source: name.clone(), name: name.clone(), bytes });
    bench.design.update(|design| {
        design.instances.retain(|source| *source != Source::File(name.clone()));
        design.instances.push(Source::File(name));
    });
}

/// One file for each of these sources that stands for files. Those that cannot be had are left out.
pub(super) async fn samples(sources: &[Source], own: &[StudyFile]) -> Vec<StudyFile> {
    let mut files = Vec::new();
    for source in sources {
        let Source::File(source) = source else { continue };
        match own.iter().find(|file| file.source == *source) {
            Some(file) => files.push(file.clone()),
            None => files.extend(first_published(source).await),
        }
    }
    files
}

async fn first_published(source: &str) -> Option<StudyFile> {
    let folder = load_index().await.ok()?.into_iter().find(|folder| folder.source() == source)?;
    let name = folder.files.first()?.name.clone();
    let bytes = fetch(&[FOLDER, &folder.folder, &name]).await.ok()?.into();
    Some(StudyFile { source: source.to_owned(), name, bytes })
}

/// The person's own jobs among the design's, and its published collections.
pub(super) async fn gather(study: &Study, own: &[StudyFile]) -> Result<Vec<StudyFile>, Refusal> {
    let is_named = |source: &str| study.instances.contains(&Source::File(source.to_owned()));
    let mut files: Vec<StudyFile> = own.iter().filter(|file| is_named(&file.source)).cloned().collect();
    let is_missing = |source: &Source| matches!(source, Source::File(name) if files.iter().all(|file| file.source != *name));
    if !study.instances.iter().any(is_missing) {
        return Ok(files);
    }
    for mut folder in load_index().await? {
        let source = folder.source();
        if is_named(&source) && files.iter().all(|file| file.source != source) {
            // In the command line's order, so that the runs have the same numbers there.
            folder.files.sort_by(|a, b| a.name.cmp(&b.name));
            for file in folder.files {
                let bytes = fetch(&[FOLDER, &folder.folder, &file.name]).await?.into();
                files.push(StudyFile { source: source.clone(), name: file.name, bytes });
            }
        }
    }
    Ok(files)
}
