//! The workers that help a run of `auto`, one for each further core.

use std::sync::Arc;

use leptos::prelude::*;
use leptos::task::spawn_local;
use protocol::{Assist, Command, JoinTeam};
use strippack::model::{Instance, Refusal};
use strippack::run::Config;

use super::run::Runner;
use crate::browser::cores;
use crate::wire::desk::Desk;

/// The team's copies of a job hold at most this many pieces, which is some hundreds of megabytes.
const MOST_PIECES: u64 = 400_000;

#[derive(Default)]
struct Member {
    desk: Desk,
    has_joined: bool,
    is_working: bool,
}

#[derive(Clone, Copy)]
pub struct Team {
    members: StoredValue<Vec<Member>, LocalStorage>,
    /// Counts the runs, so that a member notices when its own is outdated.
    run: StoredValue<u32>,
    /// With the leader.
    pub size: RwSignal<usize>,
}

impl Team {
    pub fn new() -> Self {
        Self { members: StoredValue::new_local(Vec::new()), run: StoredValue::new(0), size: RwSignal::new(1) }
    }

    /// A run with a limit on its steps or layouts works alone, so that it replays exactly.
    pub fn form(self, job: &Instance, config: &Config, works_in_teams: bool) {
        let is_wanted = works_in_teams && config.limits.steps.or(config.limits.evaluations).is_none();
        let affordable = (MOST_PIECES / job.piece_count().max(1)).max(1) as usize;
        let size = if is_wanted { cores().min(affordable) } else { 1 };
        self.run.update_value(|run| *run += 1);
        self.size.set(size);
        self.members.update_value(|members| {
            members.resize_with(size - 1, Member::default);
            members.iter_mut().for_each(|member| (member.has_joined, member.is_working) = (false, false));
        });
    }

    /// The members work for as long as the leader plays. If one fails, the others go on without it.
    pub fn follow(self, leader: Runner, job: &Arc<Instance>, config: &Config) {
        let (run, members) = (self.run.get_value(), self.size.get_untracked() as u32);
        for (index, member) in self.members.write_value().iter_mut().enumerate() {
            if std::mem::replace(&mut member.is_working, true) {
                continue;
            }
            let (job, config) = (Arc::clone(job), config.clone());
            let joining = (!std::mem::replace(&mut member.has_joined, true)).then(|| JoinTeam {
                job,
                config,
                member: index as u32 + 1,
                members,
            });
            let desk = member.desk.clone();
            spawn_local(async move {
                if self.assist(leader, run, &desk, joining).await.is_ok() && self.run.get_value() == run {
                    self.members.write_value()[index].is_working = false;
                }
            });
        }
    }

    async fn assist(
        self,
        leader: Runner,
        run: u32,
        desk: &Desk,
        joining: Option<JoinTeam>,
    ) -> Result<(), Refusal> {
        if let Some(joining) = joining {
            desk.ask(joining).await?;
        }
        let (is_current, mut told) = (|| self.run.get_value() == run, None);
        while is_current() && leader.playing.get_untracked() {
            // Before the leader has a layout of its own, the one on screen may be an earlier run's.
            let has_own = leader.course.read_untracked().status.improvements > 0;
            let best = leader.best.get_untracked().filter(|_| has_own).map(|best| Arc::clone(&best.result));
            let standing = best.as_ref().map(|best| (best.layout.height, best.bound.height));
            let is_news = std::mem::replace(&mut told, standing) != standing;
            let mut assistance = desk.ask(Assist { best: best.filter(|_| is_news) }).await?;
            assistance.found.take_if(|found| standing.is_some_and(|known| known.0 <= found.0.height));
            let has_ended = assistance.has_ended;
            if is_current() {
                leader.send(Command::Take(Box::new(assistance)));
            }
            if has_ended {
                break;
            }
        }
        Ok(())
    }
}
