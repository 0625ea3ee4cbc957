//! The files of a design's jobs.

use std::sync::Arc;

use leptos::prelude::*;
use protocol::{StudyFile, SuggestSweep, WriteFile};
use strippack::formats::Export;
use strippack::model::Refusal;
use strippack::study::{Configuration, Source, Study, Sweep};

use super::Lab;
use crate::browser::files::fetch;
use crate::library::{FOLDER, load_index};
use crate::state::App;
use crate::wire::desk::{Desk, ask};

/// Adds the open job to the design as it is now, under the name that its project file would get.
pub async fn add_job(app: App) {
    let (lab, job) = (Lab::of(app.study), app.job.get_untracked());
    let (kind, config) = (Export::Project, app.config.get_untracked());
    let question =
        WriteFile { kind, job: Arc::clone(&job), config, best: None, curves: Vec::new(), shown_unit: None };
    let bytes = match ask(question).await {
        Ok(bytes) => bytes,
        Err(refusal) => return lab.refusal.set(Some(refusal)),
    };
    let mut files = lab.own_files.write_value();
    let mut names = (1..).map(|number| match number {
        1 => format!("{}{}", job.name, kind.suffix()),
        _ => format!("{} ({number}){}", job.name, kind.suffix()),
    });
    let is_taken = |name: &String| files.iter().any(|file| file.source == *name && file.bytes != bytes);
    let name = names.find(|name| !is_taken(name)).unwrap_or_default();
    files.retain(|file| file.source != name);
    files.push(StudyFile { source: name.clone(), name: name.clone(), bytes });
    drop(files);
    lab.edit(|design| {
        design.instances.retain(|source| *source != Source::File(name.clone()));
        design.instances.push(Source::File(name));
    });
}

impl Lab {
    /// A sweep of this parameter through values that suit the design's jobs.
    pub async fn suggest_sweep(self, configuration: Configuration, key: String) -> Result<Sweep, Refusal> {
        let study = self.design.get_untracked();
        let files = samples(&study.instances, &self.own_files.get_value()).await;
        let values =
            Desk::default().ask(SuggestSweep { study, files, configuration, key: key.clone() }).await?;
        Ok(Sweep::new(key, values))
    }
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
