//! The lines of a race's chart: each slot's best height against the work that it has done.

use strippack::run::Stop;

use super::{Budget, Lane};

pub struct Curves {
    /// Whether work is in milliseconds, and not in layouts.
    pub by_time: bool,
    /// Where the axis ends: at the budget while the race is on, and then where the last slot has ended.
    pub end: f64,
    /// For each lane, pairs of work and height.
    pub lines: Vec<Vec<(f64, f64)>>,
}

impl Curves {
    pub fn of(lanes: &[Lane], budget: Budget) -> Self {
        let by_time = matches!(budget, Budget::Seconds(_));
        let work =
            |seconds: f64, evaluations: u64| if by_time { 1000.0 * seconds } else { evaluations as f64 };
        let done = |lane: &Lane| work(lane.status.seconds, lane.status.evaluations);
        let furthest = lanes.iter().map(done).fold(1.0, f64::max);
        let allowed = match budget {
            Budget::Seconds(seconds) => 1000.0 * seconds,
            Budget::Evaluations(count) => count as f64,
            Budget::Recorded => furthest,
        };
        let is_over = !lanes.is_empty() && lanes.iter().all(Lane::has_ended);
        let end = if is_over { furthest.min(allowed) } else { allowed };
        let line = |lane: &Lane| {
            // A slot that has nothing left to do holds its height for as long as another has run.
            let is_settled =
                !matches!(lane.status.stop, None | Some(Stop::User | Stop::Time | Stop::Evaluations));
            let last = if is_settled { furthest } else { done(lane) };
            let moments: Vec<f64> =
                lane.gains.iter().map(|gain| work(gain.seconds, gain.evaluations)).collect();
            // A search's first tries are far worse than anything later, and would flatten the rest of the chart.
            let first = moments.iter().rposition(|&moment| moment <= end / 200.0).unwrap_or(0);
            let mut stairs = Vec::new();
            for (index, gain) in lane.gains.iter().enumerate().skip(first) {
                let until = moments.get(index + 1).copied().unwrap_or(last);
                stairs.extend([moments[index], until].map(|moment| (moment.min(end), gain.height.to_f64())));
            }
            stairs
        };
        Self { by_time, end, lines: lanes.iter().map(line).collect() }
    }
}
