//! The slots that are compared, and their races on the open job.

use std::cell::OnceCell;
use std::sync::Arc;

use leptos::prelude::*;
use leptos::task::spawn_local;
use protocol::{AdvanceRace, CheckRace, StartRace};
use strippack::model::{Instance, Refusal};
use strippack::run::Config;
use strippack_notebook::race::{self, Budget, Course, Heat, Lane, Lineup, Lineups, MOST_HEATS};
use strippack_notebook::storage::{Failure, Storage};

use super::App;
use super::lasting::lasting;
use crate::storage::notes;
use crate::storage::study::Browser;
use crate::wire::desk::{Desk, ask};

const LINEUPS: &str = "strippack-race";

/// What the first view knows of the race. The [`Racetrack`] sets it.
#[derive(Clone, Copy)]
pub struct Race {
    pub slots: RwSignal<Vec<Config>>,
    pub budget: RwSignal<Budget>,
    open_job: Signal<Arc<Instance>>,
}

impl Race {
    pub fn new(open_job: Signal<Arc<Instance>>) -> Self {
        Self { slots: RwSignal::default(), budget: RwSignal::new(Budget::USUAL), open_job }
    }

    /// The settings for a link.
    pub fn replay(self) -> Vec<Config> {
        let track = Racetrack::of(self);
        track.follow_job();
        race::replay(&track.lineup(), &track.lanes.read_untracked())
    }
}

#[derive(Clone, Copy)]
pub struct Racetrack {
    race: Race,
    /// The job that the lanes are of. It follows the open job while the race is on screen.
    pub job: RwSignal<Arc<Instance>>,
    course: RwSignal<Course>,
    lineups: RwSignal<Lineups>,
    /// The job's finished races, the latest first.
    pub heats: RwSignal<Vec<Heat>>,
    /// Of the job, the slots and the budget. Empty before a race.
    pub lanes: RwSignal<Vec<Lane>>,
    pub is_running: RwSignal<bool>,
    pub refusal: RwSignal<Option<Refusal>>,
    /// Why the slots would not outlast a reload.
    pub unsaved_slots: RwSignal<Option<Failure>>,
    /// The same of the results.
    pub unsaved_results: RwSignal<Option<Failure>>,
    /// Why something that was stored is not shown.
    pub unread: RwSignal<Option<Failure>>,
    /// Goes up when slots move or are replaced, so that their fields are made anew.
    pub edition: RwSignal<u32>,
    /// Counts the races, so that one that is outdated ends itself.
    number: StoredValue<u32>,
    stopping: StoredValue<bool>,
}

impl Racetrack {
    pub fn get() -> Self {
        Self::of(App::get().race)
    }

    fn of(race: Race) -> Self {
        thread_local!(static TRACK: OnceCell<Racetrack> = const { OnceCell::new() });
        lasting(&TRACK, || {
            let stored = notes::read::<Lineups>(LINEUPS);
            Self {
                race,
                job: RwSignal::default(),
                course: RwSignal::default(),
                unread: RwSignal::new(stored.clone().err()),
                lineups: RwSignal::new(stored.ok().flatten().unwrap_or_default()),
                heats: RwSignal::default(),
                lanes: RwSignal::default(),
                is_running: RwSignal::default(),
                refusal: RwSignal::default(),
                unsaved_slots: RwSignal::default(),
                unsaved_results: RwSignal::default(),
                edition: RwSignal::default(),
                number: StoredValue::default(),
                stopping: StoredValue::default(),
            }
        })
    }

    pub fn lineup(self) -> Lineup {
        Lineup { slots: self.race.slots.get_untracked(), budget: self.race.budget.get_untracked() }
    }

    /// The person's own slots, without what a link has fitted to one job.
    pub fn own_slots(self) -> Vec<Config> {
        self.lineups.read().own(&self.course.read()).slots
    }

    pub fn is_borrowed(self) -> bool {
        self.lineups.read().borrowed_for(&self.course.read()).is_some()
    }

    /// Takes up the open job. A race goes on, and its results stay, if only names have changed.
    pub fn follow_job(self) {
        let job = self.race.open_job.get_untracked();
        if Arc::ptr_eq(&job, &self.job.read_untracked()) {
            return;
        }
        let course = Course::of(&job);
        self.job.set(job);
        if course != *self.course.read_untracked() {
            self.course.set(course);
            self.heats.set(Vec::new());
            self.edition.update(|edition| *edition += 1);
            self.line_up();
            spawn_local(self.load_heats());
        }
    }

    /// Shows the slots that the job has, with their results if they have raced on it.
    fn line_up(self) {
        let Lineup { slots, budget } = self.lineups.read_untracked().on(&self.course.read_untracked());
        self.race.slots.set(slots);
        self.race.budget.set(budget);
        self.clear();
        self.show_heat();
    }

    fn clear(self) {
        self.number.update_value(|number| *number += 1);
        self.stopping.set_value(false);
        self.lanes.set(Vec::new());
        self.refusal.set(None);
        self.is_running.set(false);
    }

    fn show_heat(self) {
        let lineup = self.lineup();
        if let Some(heat) = self.heats.read_untracked().iter().find(|heat| heat.lineup == lineup) {
            self.lanes.set(heat.lanes.clone());
        }
    }

    async fn load_heats(self) {
        let (job, course) = (self.job.get_untracked(), self.course.get_untracked());
        // Storage that cannot be reached is said when there is something to store.
        for heat in race::heats_of(&Browser, &course).await.unwrap_or_default() {
            let checked = async {
                let heat = heat?;
                let bests = heat.lanes.iter().filter_map(|lane| lane.best.clone()).collect();
                let verdict = ask(CheckRace { job: Arc::clone(&job), bests }).await;
                verdict.map(|()| heat).map_err(|refusal| Failure(refusal.to_string()))
            }
            .await;
            if course != *self.course.read_untracked() {
                return;
            }
            match checked {
                Ok(heat) => self.heats.update(|heats| {
                    // The same slots may have raced again in the meantime.
                    if heats.iter().all(|later| later.lineup != heat.lineup) {
                        heats.push(heat);
                    }
                }),
                Err(failure) => self.unread.set(Some(failure)),
            }
            if !self.is_running.get_untracked() {
                self.show_heat();
            }
        }
    }

    fn rearrange(self, change: impl FnOnce(&mut Lineups, &Course)) {
        self.lineups.update(|lineups| change(lineups, &self.course.read_untracked()));
        self.unsaved_slots.set(notes::write(LINEUPS, &*self.lineups.read_untracked()).err());
        self.line_up();
    }

    pub fn change(self, change: impl FnOnce(&mut Lineup)) {
        self.rearrange(|lineups, course| lineups.change(course, change));
    }

    pub fn remove_slot(self, index: usize) {
        self.change(|lineup| lineup.remove_slot(index));
        self.edition.update(|edition| *edition += 1);
    }

    /// Lines up the slots of a link or of an earlier race, for this job alone.
    pub fn borrow_slots(self, lineup: Lineup) {
        self.rearrange(|lineups, course| lineups.borrow(course, lineup));
        self.edition.update(|edition| *edition += 1);
    }

    pub fn give_slots_back(self) {
        self.rearrange(|lineups, _| lineups.give_back());
        self.edition.update(|edition| *edition += 1);
    }

    pub fn start(self) {
        self.clear();
        self.is_running.set(true);
        let (number, lineup) = (self.number.get_value(), self.lineup());
        spawn_local(async move {
            let lanes = self.run(number, lineup.configs()).await;
            if number != self.number.get_value() {
                return;
            }
            match lanes {
                Ok(lanes) => self.keep(Heat { lineup, lanes, ended_at: Browser.now() }).await,
                Err(refusal) => self.refusal.set(Some(refusal)),
            }
            if number == self.number.get_value() {
                self.is_running.set(false);
            }
        });
    }

    async fn run(self, number: u32, configs: Vec<Config>) -> Result<Vec<Lane>, Refusal> {
        let (desk, mut lanes) = (Desk::default(), vec![Lane::default(); configs.len()]);
        desk.ask(StartRace { job: self.job.get_untracked(), configs }).await?;
        while !lanes.iter().all(Lane::has_ended) {
            let laps = desk.ask(AdvanceRace { stop: self.stopping.get_value() }).await?;
            if number != self.number.get_value() {
                break;
            }
            lanes.iter_mut().zip(laps).for_each(|(lane, lap)| lane.take(lap));
            self.lanes.set(lanes.clone());
        }
        Ok(lanes)
    }

    async fn keep(self, heat: Heat) {
        self.heats.update(|heats| {
            heats.retain(|earlier| earlier.lineup != heat.lineup);
            heats.insert(0, heat.clone());
            heats.truncate(MOST_HEATS);
        });
        let stored = race::keep_heat(&Browser, &self.course.get_untracked(), &heat).await;
        self.unsaved_results.set(stored.err());
    }

    /// Each lane keeps its best.
    pub fn stop(self) {
        self.stopping.set_value(true);
    }
}

impl App {
    /// Runs a link's race on the job that has just been opened.
    pub fn open_race(self, configs: Vec<Config>) {
        let track = Racetrack::of(self.race);
        track.follow_job();
        track.borrow_slots(Lineup::linked(configs, &track.course.get_untracked()));
        track.start();
    }
}
