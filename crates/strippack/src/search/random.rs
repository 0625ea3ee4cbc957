//! `random`: shuffles the order afresh each time. It learns nothing, so every other search should beat it.

use super::cost::{Objective, Score};
use super::order_search::{self, DECODER, OrderSearch};
use crate::model::Problem;
use crate::solver::{Abilities, Algorithm, Curve, Family, Need, Progress, Random, steps};

pub(crate) const RANDOM: Algorithm = Algorithm {
    name: "random",
    title: "Random search",
    family: Family::Search,
    summary: "Packs one shuffled order after another and keeps the best: the baseline for every other search.",
    citation: "Wallace and Wu (2020), chapter 2, for the decoders",
    step: steps("order", "orders"),
    usual_steps: Some(10_000),
    parameters: &[DECODER],
    presets: &[],
    curves: &[Curve::height("This order"), Curve::height("Mean of all orders")],
    insight: None,
    abilities: Abilities::meeting(&[Need::Rectangles]),
    build: |setup| {
        Ok(order_search::solver_for(Objective::Height, setup, |_, orientations| Shuffling {
            trial: (0..orientations.all.len() as u32).collect(),
            ..Shuffling::default()
        }))
    },
};

#[derive(Default)]
struct Shuffling {
    trial: Vec<u32>,
    last: Vec<u32>,
    height: i64,
    height_sum: f64,
    tried: u64,
}

impl Shuffling {
    fn mean(&self, problem: &Problem) -> f64 {
        problem.real_mean_height(self.height_sum / self.tried as f64)
    }
}

impl OrderSearch for Shuffling {
    fn propose(&mut self, random: &mut Random) -> &[u32] {
        random.shuffle(&mut self.trial);
        &self.trial
    }

    fn learn(&mut self, score: Score, _: &mut Random) -> Progress {
        self.last.clone_from(&self.trial);
        self.height = score.height;
        self.height_sum += score.height as f64;
        self.tried += 1;
        Progress::Stepped
    }

    fn current(&self) -> &[u32] {
        &self.last
    }

    fn narrate(&self, problem: &Problem) -> String {
        let (height, mean) = (problem.real_height(self.height), self.mean(problem));
        format!("A freshly shuffled order packed to {height}. The orders so far average {mean:.1}.")
    }

    fn readings(&self, problem: &Problem) -> Vec<f64> {
        vec![problem.real_height(self.height).to_f64(), self.mean(problem)]
    }
}
