//! A design with the files of its jobs, and the changes that its form makes.

use protocol::StudyFile;
use strippack::catalog::{self, Algorithm, Parameter};
use strippack::study::{Configuration, Source, Study};

use crate::race::usual_rivals;

/// How the source of a published collection begins. The site has those, so they are nobody's own.
const PUBLISHED: &str = "library/";

/// All that a person has put into the form.
#[derive(Clone, Debug, PartialEq)]
pub struct Design {
    pub study: Study,
    /// The person's own jobs among the study's.
    pub files: Vec<StudyFile>,
}

impl Design {
    /// With those of the files at hand that it needs.
    pub fn new(study: Study, at_hand: &[StudyFile]) -> Self {
        let of_source = |name: &str| at_hand.iter().find(|file| file.source == name).cloned();
        let files = files_past_a_link(&study).into_iter().filter_map(of_source).collect();
        Self { study, files }
    }

    pub(super) fn has_same_runs(&self, other: &Self) -> bool {
        has_same_runs(&self.study, &other.study) && self.files == other.files
    }
}

/// Whether the results of one are results of the other. A name and a measure only say how they are shown.
pub fn has_same_runs(one: &Study, other: &Study) -> bool {
    let mut relabelled = one.clone();
    (relabelled.name, relabelled.measure) = (other.name.clone(), other.measure);
    relabelled == *other
}

/// The files that a study names and that another browser would not have.
pub fn files_past_a_link(study: &Study) -> Vec<&str> {
    let names = study.instances.iter().filter_map(|source| match source {
        Source::File(name) => Some(name.as_str()),
        _ => None,
    });
    names.filter(|name| !name.starts_with(PUBLISHED)).collect()
}

/// Makes a change. Orders of arrival go with the last algorithm that has any, or they would repeat every run.
pub fn edit(study: &mut Study, change: impl FnOnce(&mut Study)) {
    let is_online = |each: &Configuration| catalog::find(&each.algorithm).is_ok_and(Algorithm::is_online);
    let had_online = study.configurations.iter().any(is_online);
    change(study);
    if had_online && !study.configurations.iter().any(is_online) {
        study.arrivals.clear();
    }
}

/// The parameters that a sweep of this configuration could change anything with.
pub fn sweepable(study: &Study, configuration: &Configuration) -> Vec<&'static Parameter> {
    let Ok(algorithm) = catalog::find(&configuration.algorithm) else { return Vec::new() };
    let value_of = |key: &str| {
        let typed = configuration.settings.get(key).map(String::as_str);
        typed.or(algorithm.parameter(key).map(|parameter| parameter.default))
    };
    let matters = |parameter: &&Parameter| {
        let is_set_by_study = parameter.key == "arrival" && !study.arrivals.is_empty();
        !is_set_by_study && parameter.only_when.is_none_or(|(key, value)| value_of(key) == Some(value))
    };
    algorithm.parameters.iter().filter(matters).collect()
}

pub fn packs_kind(algorithm: &Algorithm, has_outlines: bool) -> bool {
    if has_outlines { algorithm.packs_outlines() } else { algorithm.packs_rectangles() }
}

/// `outlined` says for each source whether its jobs have outlines, if that is known.
pub fn suits(algorithm: &Algorithm, outlined: &[Option<bool>]) -> bool {
    outlined.iter().flatten().all(|&has_outlines| packs_kind(algorithm, has_outlines))
}

/// The study's algorithms that cannot pack its kind of jobs, each once. They stay until the person replaces them.
pub fn unfit(study: &Study, outlined: &[Option<bool>]) -> Vec<&'static Algorithm> {
    let is_used = |name: &str| study.configurations.iter().any(|each| each.algorithm == name);
    catalog::ALGORITHMS.iter().copied().filter(|each| is_used(each.name) && !suits(each, outlined)).collect()
}

/// Puts the usual rivals in their place, as far as it takes to have two to compare.
pub fn replace_unfit(study: &mut Study, outlined: &[Option<bool>]) {
    let unfit = unfit(study, outlined);
    let all = &mut study.configurations;
    all.retain(|each| unfit.iter().all(|algorithm| algorithm.name != each.algorithm));
    let groups = all.last().map(|last| last.groups.clone()).unwrap_or_default();
    for name in usual_rivals(outlined.contains(&Some(true))) {
        if all.len() < 2 && all.iter().all(|each| each.algorithm != name) {
            let mut rival = Configuration::new(name);
            rival.groups.clone_from(&groups);
            all.push(rival);
        }
    }
}
