//! Carries out what the workspace asks for, and puts its notices into words.

use leptos::prelude::*;
use strippack::catalog;
use strippack_document::import::Followed;
use strippack_document::{Effect, Event, Notice, WayBack};

use super::messages::{Action, Message};
use super::walk::Told;
use super::{App, saving};
use crate::storage::remember_open_job;

const NOT_SAVED: &str = "This job is not saved";

impl App {
    pub(super) fn carry_out(self, effects: Vec<Effect>) {
        for effect in effects {
            match effect {
                Effect::Solver(command) => self.command_solver(command),
                Effect::Told { step, remarks } => {
                    self.run.walk.show(Some(Ok(Told { job: self.job.get_untracked(), step, remarks })));
                }
                Effect::Untold(refusal) => self.run.walk.show(Some(Err(refusal))),
                Effect::Write { id, revision, contents } => saving::write(self, id, revision, contents),
                Effect::Fetch { id, revision } => saving::fetch(self, id, revision),
                Effect::Remember { id, is_listed } => {
                    self.messages.withdraw(|message| message.title == NOT_SAVED);
                    remember_open_job(id.as_deref(), is_listed);
                }
                Effect::Notify(notice) => self.messages.show(self.put_into_words(notice)),
            }
        }
    }

    /// Brings what lies outside the workspace in step with another job, or another version of it.
    pub(super) fn follow_job(self) {
        self.messages.withdraw(|message| message.is_about_last_edit);
        self.import.maybe_update(|import| {
            let followed =
                import.as_mut().map_or(Followed::Unchanged, |import| self.look(|open| import.follow(open)));
            if followed == Followed::Gone {
                *import = None;
            }
            followed != Followed::Unchanged
        });
    }

    fn put_into_words(self, notice: Notice) -> Message {
        match notice {
            Notice::EditRefused(fault) => Message::refusal("The change was not made", &fault.into()),
            Notice::LayoutSetAside(way_back) => {
                let action = match way_back {
                    WayBack::Undo => Action::new("Bring it back", move || self.apply(Event::Undo)),
                    WayBack::Redo => Action::new("Bring it back", move || self.apply(Event::Redo)),
                };
                let line = "It comes back if you take the change back, until you reload or open another job";
                Message::notice("The job has changed, so its layout is set aside")
                    .with_lines([line.to_owned()])
                    .with_action(action)
                    .about_last_edit()
            }
            Notice::AlgorithmReplaced(name) => self.tell_of_other_algorithm(&name),
            Notice::NotSaved(cause) => {
                let advice = "You can go on working. To keep the job, export its project file".to_owned();
                Message { lasts: true, ..Message::error(NOT_SAVED).with_lines([cause, advice]) }
            }
            Notice::SavedAsSecondJob(name) => {
                let line = format!("Nothing is lost: this tab's version goes on as a second job, “{name}”");
                Message::notice("Another tab has changed this job").with_lines([line])
            }
        }
    }

    fn tell_of_other_algorithm(self, replaced: &str) -> Message {
        let job = self.job.get_untracked();
        let cause = match catalog::find(replaced) {
            Ok(algorithm) => {
                format!("{} {}", algorithm.title, algorithm.shortcoming(&job).unwrap_or_default())
            }
            Err(_) => format!("This release has no algorithm “{replaced}”"),
        };
        let mut lines = vec![format!("{} is chosen instead", catalog::recommended(&job).title)];
        if job.has_outlines() || job.rules.guillotine {
            let able = catalog::ALGORITHMS.iter().filter(|each| each.honours(&job));
            lines
                .push(format!("You can use: {}", able.map(|each| each.title).collect::<Vec<_>>().join("; ")));
        }
        Message::notice(cause).with_lines(lines)
    }
}
