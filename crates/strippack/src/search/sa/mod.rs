//! `sa`: simulated annealing over orders (Wallace and Wu, Algorithm 5).
//!
//! The listing there compares with the best order. This is the Metropolis rule against the current one;
//! the driver keeps the best.

mod commentary;

use std::sync::Arc;

use super::cooling::{Cooling, EPOCH, LEVELS, LOWEST, RATE, SCHEDULE, TEMPERATURE, USUAL_LEVELS};
use super::cost::Score;
use super::order_search::{self, DECODER, OBJECTIVE, OrderSearch, Start};
use super::witness::Witness;
use crate::explain::Insight;
use crate::model::Problem;
use crate::skyline::{Order, Orientations};
use crate::solver::{
    Abilities, Algorithm, Choose, Curve, Family, Need, Parameter, Preset, Progress, Random, Stop, steps,
};

const START: Parameter =
    Parameter::new("start", "First order", Start::RANGE, "The best of the sorted orders gives a head start.")
        .or("sorted");

pub(crate) const SA: Algorithm = Algorithm {
    name: "sa",
    title: "Simulated annealing",
    family: Family::Search,
    summary: "Swaps two pieces in the order, and accepts a worse layout less often as it cools.",
    citation: "Wallace and Wu (2020), section 3.2",
    step: steps("level", "levels"),
    usual_steps: Some(USUAL_LEVELS),
    parameters: &[SCHEDULE, TEMPERATURE, RATE, LOWEST, EPOCH, LEVELS, START, DECODER, OBJECTIVE],
    presets: &[
        Preset {
            name: "packr",
            label: "packR's defaults",
            settings: &[
                ("cooling", "geometric"),
                ("temperature", "100"),
                ("rate", "0.9"),
                ("start", "random"),
                ("decoder", "ch"),
                ("objective", "height"),
            ],
            steps: 100,
        },
        Preset {
            name: "example-3.2",
            label: "Thesis, Example 3.2",
            settings: &[
                ("cooling", "logarithmic"),
                ("temperature", "20"),
                ("rate", "1.1"),
                ("epoch", "30"),
                ("start", "random"),
                ("decoder", "ch"),
                ("objective", "height"),
            ],
            steps: 100,
        },
    ],
    curves: &[
        Curve::height("Mean at this level"),
        Curve::apart("Temperature", "Temperature"),
        Curve::apart("Accepted", "Worse swaps accepted, %"),
    ],
    insight: Some(Insight::Swaps),
    abilities: Abilities::meeting(&[Need::Rectangles]),
    build: |setup| {
        let cooling = Cooling::fit(setup.problem, setup.settings, setup.limits)?;
        let (start, grid_step) = (setup.settings.choice(&START), setup.problem.grid_step());
        Ok(order_search::solver(setup, |_, orientations| {
            Sa::new(Arc::clone(orientations), start, cooling, grid_step)
        }))
    },
};

/// What happened at one temperature.
#[derive(Clone, Copy, Default)]
struct Tally {
    tried: u64,
    worse: u64,
    worse_accepted: u64,
    height_sum: f64,
}

/// How one swap was judged.
#[derive(Clone, Copy)]
struct Verdict {
    places: (usize, usize),
    before: Score,
    after: Score,
    temperature: f64,
    chance: f64,
    drawn: Option<f64>,
    accepted: bool,
}

enum Trial {
    /// A candidate for the first order, and how many have been tried before it.
    Opening(Vec<u32>, usize),
    Swap(usize, usize),
}

struct Sa {
    orientations: Arc<Orientations>,
    start: Start,
    cooling: Cooling,
    grid_step: f64,
    order: Vec<u32>,
    score: Score,
    trial: Trial,
    level: u64,
    temperature: f64,
    /// By how much a person has scaled the schedule.
    stoking: f64,
    verdict: Option<Verdict>,
    tally: Tally,
    /// With its temperature.
    last_level: Option<(Tally, f64)>,
}

impl Sa {
    fn new(orientations: Arc<Orientations>, start: Start, cooling: Cooling, grid_step: f64) -> Self {
        Self {
            orientations,
            start,
            cooling,
            grid_step,
            order: Vec::new(),
            score: Score::WORST,
            trial: Trial::Opening(Vec::new(), 0),
            level: 0,
            temperature: cooling.temperature(0),
            stoking: 1.0,
            verdict: None,
            tally: Tally::default(),
            last_level: None,
        }
    }

    fn accepts(&mut self, places: (usize, usize), after: Score, random: &mut Random) -> bool {
        let (before, temperature) = (self.score, self.temperature);
        let rise = (after.cost - before.cost) * self.grid_step;
        let (chance, drawn) =
            if rise > 0.0 { (libm::exp(-rise / temperature), Some(random.share())) } else { (1.0, None) };
        let accepted = drawn.is_none_or(|drawn| drawn < chance);
        self.tally.worse += u64::from(drawn.is_some());
        self.tally.worse_accepted += u64::from(drawn.is_some() && accepted);
        self.verdict = Some(Verdict { places, before, after, temperature, chance, drawn, accepted });
        accepted
    }

    fn close_level(&mut self) -> Progress {
        let frozen = self.cooling.freezes_after(self.level, self.stoking);
        self.last_level = Some((std::mem::take(&mut self.tally), self.temperature));
        self.level += 1;
        self.temperature = self.stoking * self.cooling.temperature(self.level);
        if frozen { Progress::Done(Stop::Temperature) } else { Progress::Stepped }
    }
}

impl OrderSearch for Sa {
    fn propose(&mut self, random: &mut Random) -> &[u32] {
        match &mut self.trial {
            Trial::Opening(order, tried) => {
                *order = match self.start {
                    Start::Sorted => self.orientations.sorted(Order::SORTED[*tried]),
                    Start::Random => order_search::random_order(&self.orientations, random),
                };
                order
            }
            Trial::Swap(one, other) => {
                (*one, *other) = random.pair(self.order.len());
                self.order.swap(*one, *other);
                &self.order
            }
        }
    }

    fn learn(&mut self, score: Score, random: &mut Random) -> Progress {
        match self.trial {
            Trial::Opening(ref mut order, ref mut tried) => {
                if score.cost < self.score.cost {
                    (self.order, self.score) = (std::mem::take(order), score);
                }
                *tried += 1;
                if self.start == Start::Sorted && *tried < Order::SORTED.len() {
                    return Progress::Working;
                }
                self.trial = Trial::Swap(0, 0);
                Progress::Ready
            }
            Trial::Swap(one, other) => {
                if self.accepts((one, other), score, random) {
                    self.score = score;
                } else {
                    self.order.swap(one, other);
                }
                self.tally.tried += 1;
                self.tally.height_sum += self.score.height as f64;
                if self.tally.tried < self.cooling.epoch { Progress::Working } else { self.close_level() }
            }
        }
    }

    fn current(&self) -> &[u32] {
        &self.order
    }

    fn narrate(&self, _: &Problem) -> String {
        let Some((Tally { tried, worse, worse_accepted, .. }, _)) = self.last_level else {
            return "The first order is packed and measured.".to_owned();
        };
        format!(
            "Swaps tried at this temperature: {tried}. Of the {worse} that packed worse, {worse_accepted} were accepted all the same."
        )
    }

    fn readings(&self, problem: &Problem) -> Vec<f64> {
        let (tally, temperature) = self.last_level.unwrap_or((self.tally, self.temperature));
        let mean =
            if tally.tried > 0 { tally.height_sum / tally.tried as f64 } else { self.score.height as f64 };
        let accepted = 100.0 * tally.worse_accepted as f64 / tally.worse.max(1) as f64;
        vec![problem.real_mean_height(mean), temperature, accepted]
    }

    fn tell_of_verdict(&self, _: Progress, witness: &mut Witness<'_>) {
        self.tell_of_swap(witness);
    }

    /// Sets the temperature of the coming level. The cooling goes on from there.
    fn change(&mut self, _: &str, temperature: f64) {
        let planned = self.cooling.temperature(self.level);
        (self.temperature, self.stoking) =
            (temperature, if planned > 0.0 { temperature / planned } else { 1.0 });
    }
}
