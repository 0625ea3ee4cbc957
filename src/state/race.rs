//! The slots that are compared, and their race on the open job.

use std::sync::Arc;

use leptos::prelude::*;
use leptos::task::spawn_local;
use protocol::{AdvanceRace, Lap, StartRace};
use strippack::catalog;
use strippack::model::{Instance, Length, Refusal};
use strippack::run::{Config, Limits, Outcome, Status};

use super::{App, with_algorithm};
use crate::wire::desk::Desk;

pub const LETTERS: [&str; 4] = ["A", "B", "C", "D"];
pub const FEWEST_SLOTS: usize = 2;
const MOST_GAINS: usize = 400;

/// The algorithms that are compared until the person chooses others.
pub fn usual_rivals(has_outlines: bool) -> [&'static str; 2] {
    if has_outlines { ["auto", "brkga"] } else { ["ga", "sa"] }
}

/// What each slot may spend.
#[derive(Clone, Copy, PartialEq)]
pub enum Budget {
    Seconds(f64),
    Evaluations(u64),
    /// Each slot's own limits, which a link has set to where a race by the clock ended.
    Recorded,
}

impl Budget {
    pub fn of(limits: Limits) -> Self {
        let budget = limits.seconds.map(Self::Seconds).or(limits.evaluations.map(Self::Evaluations));
        budget.filter(|budget| budget.limits() == Some(limits)).unwrap_or(Self::Recorded)
    }

    pub fn limits(self) -> Option<Limits> {
        let mut limits = Limits::default();
        match self {
            Self::Seconds(seconds) => limits.seconds = Some(seconds),
            Self::Evaluations(count) => limits.evaluations = Some(count),
            Self::Recorded => return None,
        }
        Some(limits)
    }

    pub fn applied_to(self, mut config: Config) -> Config {
        config.limits = self.limits().unwrap_or(config.limits);
        config
    }
}

#[derive(Clone, Default)]
pub struct Lane {
    pub status: Status,
    pub progress: f64,
    /// Each new best height, and when it came.
    pub gains: Vec<(Status, Length)>,
    pub best: Option<Arc<Outcome>>,
}

impl Lane {
    fn take(&mut self, Lap { status, progress, gains, best }: Lap) {
        (self.status, self.progress) = (status, progress);
        self.best = best.map(Arc::new).or(self.best.take());
        self.gains.extend(gains);
        if self.gains.len() > MOST_GAINS {
            self.gains = self.gains.rchunks(2).rev().filter_map(<[_]>::last).copied().collect();
        }
    }

    /// What gives this lane's layout again on any machine.
    pub fn replay(&self) -> Option<Config> {
        Some(Budget::Evaluations(self.status.evaluations).applied_to(self.best.as_ref()?.config.clone()))
    }
}

#[derive(Clone, Copy)]
pub struct Race {
    pub slots: RwSignal<Vec<Config>>,
    pub budget: RwSignal<Budget>,
    /// Of the open job, the slots and the budget. Empty before a race.
    pub lanes: RwSignal<Vec<Lane>>,
    pub is_running: RwSignal<bool>,
    pub refusal: RwSignal<Option<Refusal>>,
    /// Counts the races, so that one that is outdated ends itself.
    number: StoredValue<u32>,
    stopping: StoredValue<bool>,
    /// The next change of job or slots starts a race.
    pub starts_next: StoredValue<bool>,
}

impl Race {
    pub fn new(job: Signal<Arc<Instance>>) -> Self {
        let race = Self {
            slots: RwSignal::new(usual_rivals(false).map(Config::new).into()),
            budget: RwSignal::new(Budget::Seconds(2.0)),
            lanes: RwSignal::default(),
            is_running: RwSignal::default(),
            refusal: RwSignal::default(),
            number: StoredValue::new(0),
            stopping: StoredValue::new(false),
            starts_next: StoredValue::new(false),
        };
        let start_afresh = move |_: &_, _: Option<&_>, _| {
            race.clear();
            if std::mem::take(&mut *race.starts_next.write_value()) {
                race.start(job.get_untracked());
            }
        };
        Effect::watch(move || (job.track(), race.slots.track(), race.budget.track()), start_afresh, false);
        race
    }

    fn clear(self) {
        self.number.update_value(|number| *number += 1);
        self.stopping.set_value(false);
        self.lanes.set(Vec::new());
        self.refusal.set(None);
        self.is_running.set(false);
    }

    /// For a job of the other kind. Slots that can pack it stay as they are.
    pub(super) fn choose_algorithms_for(self, job: &Instance) {
        let mut slots = self.slots.write();
        for index in 0..slots.len() {
            if !catalog::find(&slots[index].algorithm).is_ok_and(|algorithm| algorithm.honours(job)) {
                let uses = |name: &&str| slots.iter().filter(|slot| slot.algorithm == *name).count();
                let name = usual_rivals(job.has_outlines()).into_iter().min_by_key(uses).unwrap_or_default();
                slots[index] = with_algorithm(&slots[index], name);
            }
        }
    }

    pub fn configs(self) -> Vec<Config> {
        self.slots.get().into_iter().map(|slot| self.budget.get().applied_to(slot)).collect()
    }

    pub fn start(self, job: Arc<Instance>) {
        self.clear();
        self.is_running.set(true);
        let (number, configs) = (self.number.get_value(), untrack(|| self.configs()));
        let is_current = move || self.number.get_value() == number;
        let race = async move {
            let (desk, mut lanes) = (Desk::default(), vec![Lane::default(); configs.len()]);
            desk.ask(StartRace { job, configs }).await?;
            while is_current() && lanes.iter().any(|lane| lane.status.stop.is_none()) {
                let laps = desk.ask(AdvanceRace { stop: self.stopping.get_value() }).await?;
                lanes.iter_mut().zip(laps).for_each(|(lane, lap)| lane.take(lap));
                is_current().then(|| self.lanes.set(lanes.clone()));
            }
            Ok(())
        };
        spawn_local(async move {
            let result: Result<(), Refusal> = race.await;
            if is_current() {
                self.refusal.set(result.err());
                self.is_running.set(false);
            }
        });
    }

    /// Each lane keeps its best.
    pub fn stop(self) {
        self.stopping.set_value(true);
    }

    /// The settings for a link: as chosen, unless the clock or the person has ended a race.
    pub fn replay(self) -> Vec<Config> {
        let by_chance = matches!(self.budget.get(), Budget::Seconds(_)) || self.stopping.get_value();
        let ended: Option<Vec<Config>> = self.lanes.read().iter().map(Lane::replay).collect();
        ended
            .filter(|ended| by_chance && !ended.is_empty() && !self.is_running.get())
            .unwrap_or_else(|| self.configs())
    }
}

impl App {
    pub fn open_race(self, mut configs: Vec<Config>) {
        configs.truncate(LETTERS.len());
        let [_, rival] = usual_rivals(self.has_outlines.get_untracked());
        configs.resize(configs.len().max(FEWEST_SLOTS), Config::new(rival));
        let is_shared = configs.iter().all(|config| config.limits == configs[0].limits);
        self.race.budget.set(if is_shared { Budget::of(configs[0].limits) } else { Budget::Recorded });
        self.race.slots.set(configs);
        self.race.starts_next.set_value(true);
    }
}
