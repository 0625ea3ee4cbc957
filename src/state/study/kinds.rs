//! Keeps a study's algorithms fit for its jobs, which may be of rectangles, of outlines, or of both.

use leptos::prelude::*;
use leptos::task::spawn_local;
use protocol::KindsOfJobs;
use strippack::catalog::{self, Algorithm, Family};
use strippack::examples;

use strippack::study::{Configuration, Source};

use super::Bench;
use super::sources::samples;
use crate::state::race::usual_rivals;
use crate::wire::desk::ask;

impl Bench {
    /// Whether the algorithm packs the kind of pieces that each of the design's jobs has.
    pub fn suits(self, algorithm: &Algorithm) -> bool {
        let packs = |&has_outlines: &bool| {
            algorithm.family == Family::Recommended || (algorithm.family == Family::Polygons) == has_outlines
        };
        self.outlined.read().iter().flatten().all(packs)
    }

    pub fn is_mixed(self) -> bool {
        [true, false].iter().all(|&kind| self.outlined.read().contains(&Some(kind)))
    }

    pub fn keep_only(self, outlines: bool) {
        let mut kinds = self.outlined.get_untracked().into_iter();
        self.design.write().instances.retain(|_| kinds.next().flatten().is_none_or(|kind| kind == outlines));
    }

    /// For as long as the calling view is shown.
    pub fn follow_kinds(self) {
        let sources = Memo::new(move |_| self.design.read().instances.clone());
        let look = move |asked: &Vec<Source>, _: Option<&_>, _| {
            let asked = asked.clone();
            spawn_local(async move {
                let outlined = self.kinds_of(&asked).await;
                if asked == self.design.read_untracked().instances {
                    self.outlined.set(outlined);
                    untrack(|| self.choose_algorithms());
                }
            });
        };
        Effect::watch(move || sources.get(), look, true);
    }

    async fn kinds_of(self, sources: &[Source]) -> Vec<Option<bool>> {
        let files = samples(sources, &self.own_files.get_value()).await;
        let read =
            if files.is_empty() { Vec::new() } else { ask(KindsOfJobs { files }).await.unwrap_or_default() };
        let kind = |source: &Source| match source {
            Source::Example(key) => examples::find(key).map(|example| example.instance().has_outlines()),
            Source::File(name) => read.iter().find(|(source, _)| source == name).map(|&(_, kind)| kind),
            _ => Some(false),
        };
        sources.iter().map(kind).collect()
    }

    /// Among jobs of both kinds the person has to say which stay, so nothing is changed then.
    fn choose_algorithms(self) {
        let is_unfit = |each: &Configuration| {
            catalog::find(&each.algorithm).is_ok_and(|algorithm| !self.suits(algorithm))
        };
        if self.is_mixed() || !self.design.read().configurations.iter().any(is_unfit) {
            return;
        }
        let all = &mut self.design.write().configurations;
        all.retain(|each| !is_unfit(each));
        for name in usual_rivals(self.outlined.read().contains(&Some(true))) {
            if all.len() < 2 && all.iter().all(|each| each.algorithm != name) {
                all.push(Configuration::new(name));
            }
        }
    }
}
