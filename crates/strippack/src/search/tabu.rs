//! `tabu`: tabu search over orders, with a sampled neighbourhood of swaps.

use std::sync::Arc;

use super::cost::Score;
use super::order_search::{self, DECODER, OBJECTIVE, OrderSearch};
use crate::model::Problem;
use crate::skyline::{Order, Orientations};
use crate::solver::{
    Abilities, Algorithm, Curve, Family, Need, Parameter, Progress, Random, Range, Setup, steps,
};

const MOST: u64 = 100_000;

const CANDIDATES: Parameter = Parameter::new(
    "candidates",
    "Swaps tried",
    Range::Whole(1, MOST),
    "Each move is the best of this many random swaps. Auto grows with the job.",
);
const TENURE: Parameter = Parameter::new(
    "tenure",
    "Tabu tenure",
    Range::Whole(0, MOST),
    "A piece that was swapped must rest for this many moves. Auto grows with the job.",
);

pub(crate) const TABU: Algorithm = Algorithm {
    name: "tabu",
    title: "Tabu search",
    family: Family::Search,
    summary: "Makes the best of several swaps even if it is worse, and forbids moving those pieces again for a while.",
    citation: "Glover's method, which Wallace and Wu (2020) propose in section 7.1",
    step: steps("move", "moves"),
    usual_steps: Some(1000),
    parameters: &[CANDIDATES, TENURE, DECODER, OBJECTIVE],
    presets: &[],
    curves: &[Curve::height("Current order"), Curve::apart("Swaps that were tabu", "Tabu swaps, %")],
    insight: None,
    abilities: Abilities::meeting(&[Need::Rectangles]),
    build: |setup| Ok(order_search::solver(setup, Tabu::new)),
};

#[derive(Clone, Copy)]
struct Swap {
    places: (usize, usize),
    score: Score,
    is_tabu: bool,
}

/// The swaps tried for one move.
#[derive(Clone, Copy, Default)]
struct Round {
    tried: u64,
    tabu: u64,
    chosen: Option<Swap>,
}

struct Tabu {
    orientations: Arc<Orientations>,
    candidates: u64,
    tenure: u64,
    /// The sorted orders that have yet to compete for the start.
    openings: &'static [Order],
    order: Vec<u32>,
    trial: Vec<u32>,
    places: (usize, usize),
    score: Score,
    best_cost: f64,
    moves: u64,
    /// For each orientation, the first move in which it may be swapped again.
    free_from: Vec<u64>,
    round: Round,
    /// With the cost before it.
    last_round: Option<(Round, Score)>,
}

impl Tabu {
    fn new(setup: &mut Setup<'_>, orientations: &Arc<Orientations>) -> Self {
        let count = orientations.all.len() as u64;
        Self {
            orientations: Arc::clone(orientations),
            candidates: setup.settings.fit(&CANDIDATES, count.clamp(10, 100)),
            tenure: setup.settings.fit(&TENURE, (count / 10).clamp(1, 20)),
            openings: &Order::SORTED,
            order: Vec::new(),
            trial: Vec::new(),
            places: (0, 0),
            score: Score::WORST,
            best_cost: f64::INFINITY,
            moves: 0,
            free_from: vec![0; orientations.all.len()],
            round: Round::default(),
            last_round: None,
        }
    }

    fn weigh(&mut self, score: Score) {
        let (one, other) = self.places;
        let is_tabu =
            [one, other].iter().any(|&place| self.free_from[self.order[place] as usize] > self.moves);
        self.round.tried += 1;
        self.round.tabu += u64::from(is_tabu);
        // Aspiration: a record is never forbidden.
        let is_allowed = !is_tabu || score.cost < self.best_cost;
        if is_allowed && self.round.chosen.is_none_or(|chosen| score.cost < chosen.score.cost) {
            self.round.chosen = Some(Swap { places: self.places, score, is_tabu });
        }
    }

    fn make_move(&mut self) {
        let round = std::mem::take(&mut self.round);
        self.last_round = Some((round, self.score));
        self.moves += 1;
        let Some(Swap { places: (one, other), score, .. }) = round.chosen else { return };
        self.order.swap(one, other);
        self.trial.swap(one, other);
        for place in [one, other] {
            self.free_from[self.order[place] as usize] = self.moves + self.tenure;
        }
        (self.score, self.best_cost) = (score, self.best_cost.min(score.cost));
    }
}

impl OrderSearch for Tabu {
    fn propose(&mut self, random: &mut Random) -> &[u32] {
        if let Some(&opening) = self.openings.first() {
            self.trial = self.orientations.sorted(opening);
        } else {
            self.places = random.pair(self.trial.len());
            self.trial.swap(self.places.0, self.places.1);
        }
        &self.trial
    }

    fn learn(&mut self, score: Score, _: &mut Random) -> Progress {
        if self.openings.split_off_first().is_some() {
            if score.cost < self.score.cost {
                (self.order, self.score, self.best_cost) = (self.trial.clone(), score, score.cost);
            }
            self.trial.clone_from(&self.order);
            return if self.openings.is_empty() { Progress::Ready } else { Progress::Working };
        }
        self.trial.swap(self.places.0, self.places.1);
        self.weigh(score);
        if self.round.tried < self.candidates {
            return Progress::Working;
        }
        self.make_move();
        Progress::Stepped
    }

    fn current(&self) -> &[u32] {
        &self.order
    }

    fn narrate(&self, problem: &Problem) -> String {
        let Some((Round { tried, tabu, chosen }, before)) = self.last_round else {
            return "The search starts from the best of eight sorted orders.".to_owned();
        };
        let Some(Swap { places: (one, other), score, is_tabu }) = chosen else {
            return "Every swap tried was tabu, so the order stays as it is.".to_owned();
        };
        let name = |place: usize| problem.piece_name(self.orientations.all[self.order[place] as usize].piece);
        let excuse = match () {
            () if is_tabu => "; it was tabu, but costs less than any order before",
            () if score.cost > before.cost => ", but was the best allowed",
            () => "",
        };
        format!(
            "Swaps tried: {tried}, of them tabu: {tabu}. Pieces {} and {} changed places, which {}{excuse}.",
            name(one),
            name(other),
            score.effect(before)
        )
    }

    fn readings(&self, problem: &Problem) -> Vec<f64> {
        let tabu = self.last_round.map_or(0.0, |(round, _)| 100.0 * round.tabu as f64 / round.tried as f64);
        vec![problem.real_height(self.score.height).to_f64(), tabu]
    }
}
