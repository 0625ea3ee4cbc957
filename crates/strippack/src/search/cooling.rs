//! How the temperature falls from level to level (Wallace and Wu, equations 3.3 to 3.6).

use super::order_search::nominal_decodes_per_second;
use crate::model::{Fault, Problem, Refusal};
use crate::skyline::Orientations;
use crate::solver::{Choose, Limits, Parameter, Range, Resolved, Settings};

choices! {
    Schedule {
        Geometric = "geometric" "Geometric",
        Linear = "linear" "Linear",
        Logarithmic = "logarithmic" "Logarithmic",
        LundyMees = "lundy-mees" "Lundy–Mees",
    }
}

/// Measured: a cool start keeps the head start of a sorted order, and a hot one loses it.
const START_SHARE: f64 = 0.04;
/// A fitted cooling ends at this share of its start.
const END_SHARE: f64 = 0.1;
const COLDEST: f64 = 1e-12;
const HOTTEST: f64 = 1e12;
const MOST_LEVELS: u64 = 1_000_000_000;
pub(super) const USUAL_LEVELS: u64 = 200;

pub(super) const SCHEDULE: Parameter =
    Parameter::new("cooling", "Cooling schedule", Schedule::RANGE, "The shape of the temperature's fall.")
        .or("geometric");
pub(super) const TEMPERATURE: Parameter = Parameter::new(
    "temperature",
    "Start temperature",
    Range::Number(COLDEST, HOTTEST),
    "A swap that costs this much height is accepted 37% of the time. Auto scales it to the pieces.",
)
.live();
pub(super) const RATE: Parameter = Parameter::new(
    "rate",
    "Cooling rate α",
    Range::Number(0.0, 1e30),
    "The α of the schedule's formula. Auto reaches the lowest temperature at the last level.",
);
pub(super) const LOWEST: Parameter = Parameter::new(
    "lowest",
    "Lowest temperature",
    Range::Number(0.0, HOTTEST),
    "The run ends on cooling to this. At 0, only the limits end it.",
)
.or("0");
pub(super) const LEVELS: Parameter = Parameter::new(
    "levels",
    "Cooling length",
    Range::Whole(1, MOST_LEVELS),
    "The levels of one cooling; a longer run heats up again. Auto takes the step limit.",
);
pub(super) const EPOCH: Parameter = Parameter::new(
    "epoch",
    "Epoch length",
    Range::Whole(1, MOST_LEVELS),
    "Swaps tried at each level. Auto fits the cooling to the limits.",
);

/// A cooling schedule with every number settled. Temperatures are heights in the job's unit.
#[derive(Clone, Copy, Debug)]
pub(super) struct Cooling {
    schedule: Schedule,
    start: f64,
    rate: f64,
    lowest: f64,
    levels: u64,
    pub epoch: u64,
}

impl Cooling {
    /// Fits whatever is left at `auto`, and records it in `settings`.
    pub fn fit(problem: &Problem, settings: &mut Settings, limits: &Limits) -> Result<Self, Refusal> {
        let orientations = Orientations::count(problem);
        let by_time =
            limits.seconds.map(|seconds| (seconds * nominal_decodes_per_second(orientations)) as u64);
        let budget = by_time.into_iter().chain(limits.evaluations).min();
        let by_budget = budget.map(|budget| match settings.given::<u64>(&EPOCH) {
            Some(epoch) => budget / epoch,
            None => budget.min(limits.steps.unwrap_or(USUAL_LEVELS)),
        });
        let levels = by_budget.into_iter().chain(limits.steps).min().unwrap_or(USUAL_LEVELS);
        let levels = settings.fit(&LEVELS, levels.clamp(1, MOST_LEVELS));
        let unlimited = (2.0 * nominal_decodes_per_second(orientations) / USUAL_LEVELS as f64)
            .min(10.0 * orientations as f64);
        let epoch = budget.map_or(unlimited as u64, |budget| budget / levels);
        let epoch = settings.fit(&EPOCH, epoch.clamp(1, MOST_LEVELS));

        let (schedule, lowest) = (settings.choice::<Schedule>(&SCHEDULE), settings.number::<f64>(&LOWEST));
        let start = settings
            .fit(&TEMPERATURE, rounded(start_temperature(problem).max(2.0 * lowest).clamp(COLDEST, HOTTEST)));
        if lowest >= start {
            return Err(Fault::new(format!(
                "lowest ({lowest}) must be below the start temperature ({start})"
            ))
            .into());
        }
        let end = if lowest > 0.0 { lowest } else { start * END_SHARE };
        let rate = settings.fit(&RATE, schedule.rate_to_reach(start, end, levels).min(1e30));
        if schedule == Schedule::Geometric && rate > 1.0 {
            return Err(Fault::new(format!(
                "rate must be 1 or less for geometric cooling; {rate} would heat"
            ))
            .into());
        }
        Ok(Self { schedule, start, rate, lowest, levels, epoch })
    }

    /// The temperature of a level, counted from 0 over the whole run.
    pub fn temperature(&self, level: u64) -> f64 {
        self.schedule.temperature(self.start, self.rate, level % self.levels)
    }

    /// Whether the cooling that follows this level ends the run, with the schedule scaled by `stoking`.
    pub fn freezes_after(&self, level: u64, stoking: f64) -> bool {
        let next = stoking * self.schedule.temperature(self.start, self.rate, level % self.levels + 1);
        // A fitted rate hits `lowest` only up to rounding.
        self.lowest > 0.0 && next <= self.lowest * (1.0 + 1e-9)
    }

    /// Found by halving, as the temperature only falls within one cooling.
    fn levels_until_frozen(&self) -> Option<u64> {
        let (mut too_few, mut enough) = (0_u64, self.levels);
        while too_few + 1 < enough {
            let middle = too_few.midpoint(enough);
            *if self.freezes_after(middle - 1, 1.0) { &mut enough } else { &mut too_few } = middle;
        }
        self.freezes_after(enough - 1, 1.0).then_some(enough)
    }
}

/// A share of the height that a piece of mean area adds when spread across the strip.
fn start_temperature(problem: &Problem) -> f64 {
    let area: i128 = problem.pieces().iter().map(|piece| piece.area()).sum();
    START_SHARE * area as f64 / problem.pieces().len() as f64 / problem.width as f64 * problem.grid_step()
}

/// Two significant digits, since a person reads it.
fn rounded(value: f64) -> f64 {
    format!("{value:.1e}").parse().unwrap_or(value)
}

impl Schedule {
    fn temperature(self, start: f64, rate: f64, level: u64) -> f64 {
        let level = level as f64;
        match self {
            Self::Linear => (start - rate * level).max(0.0),
            Self::Geometric => start * libm::pow(rate, level),
            Self::Logarithmic => start / (1.0 + rate * libm::log1p(level)),
            // The closed form of T ← T / (1 + αT).
            Self::LundyMees => start / (1.0 + rate * level * start),
        }
    }

    fn rate_to_reach(self, start: f64, end: f64, level: u64) -> f64 {
        let level = level as f64;
        match self {
            Self::Linear => (start - end) / level,
            Self::Geometric => libm::pow(end / start, level.recip()),
            Self::Logarithmic => (start / end - 1.0) / libm::log1p(level),
            Self::LundyMees => (end.recip() - start.recip()) / level,
        }
    }
}

/// The temperatures of a run with these recorded settings, as about `points` pairs of step and temperature.
pub(crate) fn preview(run: &Resolved, step_limit: Option<u64>, points: u64) -> Vec<(u64, f64)> {
    let Some(cooling) = recorded(run) else { return Vec::new() };
    let steps = step_limit.unwrap_or(cooling.levels).max(1);
    let steps = cooling.levels_until_frozen().map_or(steps, |levels| levels.min(steps));
    let count = points.clamp(2, 10_000).min(steps);
    let level =
        |index: u64| (u128::from(steps - 1) * u128::from(index) / u128::from((count - 1).max(1))) as u64;
    (0..count).map(level).map(|level| (level + 1, cooling.temperature(level))).collect()
}

fn recorded(Resolved { algorithm, settings, .. }: &Resolved) -> Option<Cooling> {
    algorithm.parameter(SCHEDULE.key)?;
    Some(Cooling {
        schedule: settings.choice(&SCHEDULE),
        start: settings.given(&TEMPERATURE)?,
        rate: settings.given(&RATE)?,
        lowest: settings.number(&LOWEST),
        levels: settings.given(&LEVELS)?,
        epoch: settings.given(&EPOCH)?,
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_schedules_follow_their_equations() {
        let near =
            |found: f64, wanted: f64| assert!((found - wanted).abs() < 1e-9, "{found} is not {wanted}");
        near(Schedule::Linear.temperature(100.0, 0.9, 10), 91.0);
        near(Schedule::Geometric.temperature(100.0, 0.9, 2), 81.0);
        near(Schedule::Logarithmic.temperature(20.0, 1.1, 3), 20.0 / (1.0 + 1.1 * 4_f64.ln()));
        let stepwise = (0..7).fold(100.0, |last, _| last / (1.0 + 0.01 * last));
        near(Schedule::LundyMees.temperature(100.0, 0.01, 7), stepwise);
        for &schedule in Schedule::VARIANTS {
            near(schedule.temperature(8.0, schedule.rate_to_reach(8.0, 0.5, 40), 40), 0.5);
        }
    }
}
