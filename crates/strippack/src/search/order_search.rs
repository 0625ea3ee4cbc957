//! Turns a search that proposes orders and learns their scores into a [`Solver`].

use std::sync::Arc;

use super::cost::{Judge, Objective, Score};
use super::witness::Witness;
use crate::model::{Fault, Problem, Refusal, Spot};
use crate::skyline::{Decoder, Orientations, Rule};
use crate::solver::{Choose, Context, Parameter, Progress, Random, Setup, Solver};

/// A large job is decoded over several calls, so that a pause acts at once.
pub(super) const PLACEMENTS_PER_CALL: usize = 4096;

choices! {
    Scoring {
        Ibf = "ibf" "IBF",
        Ch = "ch" "CH",
        Ich = "ich" "ICH",
    }
}

choices! {
    Start {
        Sorted = "sorted" "Sorted",
        Random = "random" "Random",
    }
}

pub(super) const DECODER: Parameter = Parameter::new(
    "decoder",
    "Decoder",
    Scoring::RANGE,
    "The skyline rule that turns an order into a layout.",
)
.or("ch");

pub(super) const OBJECTIVE: Parameter = Parameter::new(
    "objective",
    "Objective",
    Objective::RANGE,
    "Most changes leave the height as it is. Counting the area above the bound gives the search a slope.",
)
.or("smooth");

/// Each call of `propose` is followed by one of `learn`.
pub(super) trait OrderSearch: Send + 'static {
    /// The next order to try: a permutation of the orientations.
    fn propose(&mut self, random: &mut Random) -> &[u32];

    /// Takes the score of the order last proposed.
    fn learn(&mut self, score: Score, random: &mut Random) -> Progress;

    /// The order to show as the one that the search is at.
    fn current(&self) -> &[u32];

    fn narrate(&self, problem: &Problem) -> String;

    fn readings(&self, problem: &Problem) -> Vec<f64>;

    /// Called just before [`Self::learn`], while someone wants the decisions explained.
    fn tell_of_trial(&self, _score: Score, _witness: &mut Witness<'_>) {}

    /// The same just after it.
    fn tell_of_verdict(&self, _progress: Progress, _witness: &mut Witness<'_>) {}

    /// As [`Solver::check_explainable`].
    fn check_explainable(&self) -> Result<(), Refusal> {
        Ok(())
    }

    /// As [`Solver::change`].
    fn change(&mut self, _key: &str, _value: f64) {}
}

struct Decoding<S> {
    search: S,
    judge: Judge,
    decoder: Decoder,
    is_decoding: bool,
    /// Decodes for the screen, so that watching never disturbs a half-decoded order. Made on first use.
    onlooker: Option<Decoder>,
    orientations: Arc<Orientations>,
    rule: Rule,
}

/// The algorithm must list [`DECODER`] and [`OBJECTIVE`] among its parameters.
pub(super) fn solver<S: OrderSearch>(
    setup: &mut Setup<'_>,
    make: impl FnOnce(&mut Setup<'_>, &Arc<Orientations>) -> S,
) -> Box<dyn Solver> {
    solver_for(setup.settings.choice(&OBJECTIVE), setup, make)
}

/// [`solver`] for an algorithm that does not list [`OBJECTIVE`].
pub(super) fn solver_for<S: OrderSearch>(
    objective: Objective,
    setup: &mut Setup<'_>,
    make: impl FnOnce(&mut Setup<'_>, &Arc<Orientations>) -> S,
) -> Box<dyn Solver> {
    let orientations = Arc::new(Orientations::new(setup.problem));
    let rule = match setup.settings.choice(&DECODER) {
        Scoring::Ibf => Rule::Ibf,
        Scoring::Ch => Rule::Ch,
        Scoring::Ich => Rule::Ich,
    };
    let tallest = orientations.all.iter().map(|orientation| orientation.height).max().unwrap_or(0);
    Box::new(Decoding {
        search: make(setup, &orientations),
        judge: Judge { objective, bound: setup.problem.bound, tallest },
        decoder: Decoder::new(Arc::clone(&orientations), rule),
        is_decoding: false,
        onlooker: None,
        orientations,
        rule,
    })
}

pub(super) fn random_order(orientations: &Orientations, random: &mut Random) -> Vec<u32> {
    let mut order: Vec<u32> = (0..orientations.all.len() as u32).collect();
    random.shuffle(&mut order);
    order
}

/// Refuses a parameter that counts orders, if so many would hold more than `most_entries` between them.
pub(super) fn fit_in_memory(
    setup: &Setup<'_>,
    count: &Parameter,
    most_entries: usize,
) -> Result<(), Refusal> {
    let (wanted, most) =
        (setup.settings.number::<usize>(count), most_entries / Orientations::count(setup.problem));
    if wanted <= most {
        return Ok(());
    }
    Err(Fault::new(format!(
        "{} {wanted} needs too much memory for a job this large; use {most} or less",
        count.key
    ))
    .into())
}

/// About how many orders of this many orientations one core decodes in a second.
///
/// A formula and not a measurement, so that the same command takes the same course on every machine.
pub(super) fn nominal_decodes_per_second(orientations: usize) -> f64 {
    let nanoseconds_per_orientation = if orientations <= 512 { 40.0 } else { 130.0 };
    1e9 / (nanoseconds_per_orientation * orientations as f64 + 200.0)
}

impl<S: OrderSearch> Solver for Decoding<S> {
    fn advance(&mut self, context: &mut Context) -> Progress {
        if !self.is_decoding {
            self.decoder.start(self.search.propose(&mut context.random));
        }
        context.spend(self.decoder.place(PLACEMENTS_PER_CALL));
        self.is_decoding = !self.decoder.is_complete();
        if self.is_decoding {
            return Progress::Working;
        }
        context.offer(self.decoder.spots(), self.decoder.height());
        let score = self.judge.score(&self.decoder);
        let Some(journal) = &mut context.journal else {
            return self.search.learn(score, &mut context.random);
        };
        let decoder =
            self.onlooker.get_or_insert_with(|| Decoder::new(Arc::clone(&self.orientations), self.rule));
        let mut witness = Witness { journal, decoder };
        self.search.tell_of_trial(score, &mut witness);
        let progress = self.search.learn(score, &mut context.random);
        self.search.tell_of_verdict(progress, &mut witness);
        progress
    }

    fn current(&mut self) -> Vec<Spot> {
        let onlooker =
            self.onlooker.get_or_insert_with(|| Decoder::new(Arc::clone(&self.orientations), self.rule));
        match self.search.current() {
            [] => Vec::new(),
            order => onlooker.decode(order).spots.clone(),
        }
    }

    fn narrate(&self, problem: &Problem) -> String {
        self.search.narrate(problem)
    }

    fn readings(&self, problem: &Problem) -> Vec<f64> {
        self.search.readings(problem)
    }

    fn check_explainable(&self) -> Result<(), Refusal> {
        self.search.check_explainable()
    }

    fn change(&mut self, key: &str, value: f64) {
        self.search.change(key, value);
    }
}
