//! Finds out whether a study's jobs are of rectangles, of outlines, or of both.

use leptos::prelude::*;
use leptos::task::spawn_local;
use protocol::KindsOfJobs;
use strippack::examples;
use strippack::study::Source;

use super::Lab;
use super::sources::samples;
use crate::wire::desk::ask;

impl Lab {
    pub fn is_mixed(self) -> bool {
        [true, false].iter().all(|&kind| self.outlined.read().contains(&Some(kind)))
    }

    pub fn keep_only(self, outlines: bool) {
        let mut kinds = self.outlined.get_untracked().into_iter();
        self.edit(|study| {
            study.instances.retain(|_| kinds.next().flatten().is_none_or(|kind| kind == outlines))
        });
        self.edition.update(|edition| *edition += 1);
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
}
