//! The slots of a race and their budget, and which of them a job gets.

use serde::{Deserialize, Serialize};
use strippack::catalog;
use strippack::run::{Config, Limits};

use super::Course;
use crate::study::packs_kind;

pub const LETTERS: [&str; 4] = ["A", "B", "C", "D"];
pub const FEWEST_SLOTS: usize = 2;

/// The algorithms that are compared until the person chooses others.
pub fn usual_rivals(has_outlines: bool) -> [&'static str; 2] {
    if has_outlines { ["auto", "brkga"] } else { ["ga", "sa"] }
}

/// What each slot may spend.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Budget {
    Seconds(f64),
    Evaluations(u64),
    /// Each slot's own limits, which a link has set to where a race by the clock ended.
    Recorded,
}

impl Budget {
    pub const USUAL: Self = Self::Seconds(2.0);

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

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Lineup {
    pub slots: Vec<Config>,
    pub budget: Budget,
}

impl Lineup {
    /// Of the runs that a link holds.
    pub fn linked(mut slots: Vec<Config>, course: &Course) -> Self {
        let [_, rival] = usual_rivals(course.has_outlines);
        slots.resize(slots.len().clamp(FEWEST_SLOTS, LETTERS.len()), Config::new(rival));
        let is_shared = slots.iter().all(|slot| slot.limits == slots[0].limits);
        let budget = if is_shared { Budget::of(slots[0].limits) } else { Budget::Recorded };
        Self { slots, budget }
    }

    /// What is run.
    pub fn configs(&self) -> Vec<Config> {
        self.slots.iter().map(|slot| self.budget.applied_to(slot.clone())).collect()
    }

    /// The last slot again, with the next seed.
    pub fn add_slot(&mut self) {
        if let Some(mut twin) = self.slots.last().filter(|_| self.slots.len() < LETTERS.len()).cloned() {
            twin.seed = twin.seed.wrapping_add(1);
            self.slots.push(twin);
        }
    }

    pub fn remove_slot(&mut self, index: usize) {
        if self.slots.len() > FEWEST_SLOTS && index < self.slots.len() {
            self.slots.remove(index);
        }
    }

    pub(super) fn is_whole(&self) -> bool {
        (FEWEST_SLOTS..=LETTERS.len()).contains(&self.slots.len())
    }

    /// For a job of the other kind. Slots that can pack it stay as they are.
    fn adapted(mut self, has_outlines: bool) -> Self {
        for index in 0..self.slots.len() {
            let algorithm = catalog::find(&self.slots[index].algorithm);
            if algorithm.is_ok_and(|algorithm| packs_kind(algorithm, has_outlines)) {
                continue;
            }
            let uses = |name: &&str| self.slots.iter().filter(|slot| slot.algorithm == *name).count();
            let least_used = usual_rivals(has_outlines).into_iter().min_by_key(uses).unwrap_or_default();
            let mut stand_in = Config::new(least_used);
            stand_in.seed = self.slots[index].seed;
            self.slots[index] = stand_in;
        }
        self
    }
}

/// The person's own slots, which go from job to job. Each kind of job has its own, so that a look at outlines
/// costs nothing that was set up for rectangles.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Lineups {
    rectangles: Option<Lineup>,
    outlines: Option<Lineup>,
    borrowed: Option<Borrowed>,
}

/// The slots of a link or of an earlier race. Their limits and settings may have been fitted to that one job.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
struct Borrowed {
    course: String,
    lineup: Lineup,
}

impl Lineups {
    /// What races on this course.
    pub fn on(&self, course: &Course) -> Lineup {
        self.borrowed_for(course).cloned().unwrap_or_else(|| self.own(course))
    }

    pub fn own(&self, course: &Course) -> Lineup {
        let (same_kind, other_kind) = match course.has_outlines {
            true => (&self.outlines, &self.rectangles),
            false => (&self.rectangles, &self.outlines),
        };
        let whole = |lineup: &Option<Lineup>| lineup.clone().filter(Lineup::is_whole);
        let adapted = || whole(other_kind).map(|lineup| lineup.adapted(course.has_outlines));
        whole(same_kind).or_else(adapted).unwrap_or_else(|| Lineup {
            slots: usual_rivals(course.has_outlines).map(Config::new).into(),
            budget: Budget::USUAL,
        })
    }

    pub fn borrowed_for(&self, course: &Course) -> Option<&Lineup> {
        let borrowed = self.borrowed.as_ref().filter(|borrowed| borrowed.course == course.key)?;
        Some(&borrowed.lineup).filter(|lineup| lineup.is_whole())
    }

    /// Borrowed slots stay with their course when they are changed, since the rest of them is still fitted to it.
    pub fn change(&mut self, course: &Course, change: impl FnOnce(&mut Lineup)) {
        let mut lineup = self.on(course);
        change(&mut lineup);
        if self.borrowed_for(course).is_some() {
            self.borrow(course, lineup);
        } else if course.has_outlines {
            self.outlines = Some(lineup);
        } else {
            self.rectangles = Some(lineup);
        }
    }

    /// For this course alone. The person's own slots wait behind them.
    pub fn borrow(&mut self, course: &Course, lineup: Lineup) {
        let differs = lineup != self.own(course);
        self.borrowed = differs.then(|| Borrowed { course: course.key.clone(), lineup });
    }

    pub fn give_back(&mut self) {
        self.borrowed = None;
    }
}
