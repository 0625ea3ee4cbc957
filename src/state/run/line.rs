//! The line to the solver's worker.

use std::time::Duration;

use leptos::prelude::*;
use protocol::{Command, Packed, Reply, Report, Request, opening};
use strippack_document::run::{Phase, Trouble};

use super::Runner;
use crate::browser::files::fetch;
use crate::state::{App, Event};
use crate::wire::{BUILD, Link};

/// A browser that kills a worker for want of memory sends no event. One at work reports every few seconds.
const MOST_SILENT_SECONDS: u32 = 15;

#[derive(Default)]
pub(super) struct Line {
    link: Option<Link>,
    silent_seconds: u32,
}

impl Runner {
    pub(in crate::state) fn send(self, command: Command) {
        if let Some(link) = &self.line.read_value().link {
            link.send(&Request::Solver(Packed(command)));
        }
    }
}

impl App {
    /// Stands in for the first report, until the worker has loaded. Without the file, the page waits for that.
    pub(in crate::state) async fn show_opening_layout(self) {
        let bytes = fetch(&[opening::FILE]).await.unwrap_or_default();
        if let Ok((build, first)) = postcard::from_bytes::<opening::Stored>(&bytes)
            && build == BUILD
        {
            self.mirror.change(|workspace| workspace.show_opening_layout(first));
        }
    }

    pub(in crate::state) fn watch_solver(self) {
        set_interval(move || self.check_pulse(), Duration::from_secs(1));
    }

    pub(in crate::state) fn command_solver(self, command: Command) {
        let (run, job) = (self.run, self.job.get_untracked());
        match &command {
            Command::Load { config, .. } => {
                // The first run, or the first after a failure.
                if run.line.read_value().link.is_none() {
                    match Link::start(move |reply| self.hear(reply)) {
                        Ok(link) => run.line.write_value().link = Some(link),
                        Err(trouble) => return self.hear(Err(trouble)),
                    }
                }
                run.team.form(&job, config, untrack(|| run.is_automatic()));
                if self.look(|workspace| workspace.run().is_explaining) {
                    run.walk.show(None);
                }
            }
            Command::Play(_) => run.team.follow(run, &job, &run.config.get_untracked()),
            _ => {}
        }
        run.send(command);
    }

    fn check_pulse(self) {
        let line = self.run.line;
        let expects_word = *self.run.phase.read_untracked() == Phase::Playing;
        let silent = if expects_word { line.read_value().silent_seconds + 1 } else { 0 };
        line.write_value().silent_seconds = silent;
        if silent > MOST_SILENT_SECONDS {
            let cause = "it no longer answers; the browser may have run out of memory";
            self.hear(Err(Trouble::Failed(cause.to_owned())));
        }
    }

    fn hear(self, reply: Result<Reply, Trouble>) {
        self.run.line.write_value().silent_seconds = 0;
        match reply {
            Ok(Reply::Solver(number, Packed(report))) => {
                if matches!(report, Report::Snapshot(_)) {
                    request_animation_frame(move || self.run.send(Command::Drawn));
                }
                self.apply(Event::Report(number, report));
            }
            Ok(_) => {}
            Err(trouble) => {
                self.run.line.write_value().link = None;
                self.apply(Event::Trouble(trouble));
            }
        }
    }
}
