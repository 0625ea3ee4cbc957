//! The GA that fills a container of fixed length (section 2.3, Fig. 3).

use std::sync::Arc;

use super::completion::{Completion, Plan, Variants, Yield};
use super::modes::Learning;
use super::solution::Solution;
use super::stock::Stock;
use super::tuning::Tuning;
use crate::solver::{Context, Random};

/// `qldp₃` of Table 4.
const MUTATION_PERCENT: usize = 33;
/// A small job has too few distinct solutions to fill a generation, so breeding stops at this many tries a place.
const TRIES_PER_PLACE: usize = 2;
/// The first generation tries every layer variant, up to this many a place.
const VARIANTS_PER_PLACE: usize = 8;
/// With extra variety, a crossover passes over a parent's layer this often. Otherwise the population soon
/// shares its best layers, and every child is the same.
const LAYER_PASSED_OVER: f64 = 0.1;

const FROM_NOTHING: Plan = Plan {
    first: Variants::Largest(100),
    later: Variants::Largest(0),
    is_one_layer: false,
    wants_best: false,
};
const MUTATION: Plan = Plan {
    first: Variants::OneOfLargest(MUTATION_PERCENT),
    later: Variants::OneOfLargest(MUTATION_PERCENT),
    is_one_layer: false,
    wants_best: true,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Operator {
    /// Builds the first generation from nothing.
    Start,
    /// Fits a solution of the last container to this one.
    Carry,
    Crossover,
    Mutation,
    Merger,
}

pub(super) enum Event {
    Working,
    /// A generation is complete.
    Generation,
    /// This solution holds every piece.
    Solved(Solution, Operator),
}

pub(super) struct Container {
    pub stock: Arc<Stock>,
    pub length: i64,
    /// The last complete generation, the fittest first.
    pub population: Vec<Solution>,
    /// How many are complete, the first included.
    pub generations: u64,
    pub learning: Learning,
    tuning: Tuning,
    crossover: Plan,
    /// The generation under way, the fittest first.
    brood: Vec<Solution>,
    carried: Vec<Solution>,
    tries: usize,
    mergers: usize,
    completion: Completion,
    /// What `completion` is working for, and its best solution so far.
    operator: Option<Operator>,
    child: Option<Solution>,
}

impl Container {
    /// `carried` are solutions for a longer container, whose layers join the first generation.
    pub fn new(stock: Arc<Stock>, length: i64, tuning: Tuning, run: u64, carried: Vec<Solution>) -> Self {
        let largest = Variants::Largest(tuning.variant_percent(stock.pieces.len()));
        Self {
            length,
            population: Vec::new(),
            generations: 0,
            learning: Learning::new(run),
            tuning,
            crossover: Plan { first: largest, later: largest, ..MUTATION },
            brood: Vec::new(),
            carried,
            tries: 0,
            mergers: 0,
            completion: Completion::new(&stock, FROM_NOTHING, tuning.varies),
            operator: None,
            child: None,
            stock,
        }
    }

    pub fn advance(&mut self, context: &mut Context) -> Event {
        let Some(operator) = self.operator else {
            context.spend(self.stock.pieces.len() / 8);
            self.operator = self.begin_next(&mut context.random);
            return if self.operator.is_some() { Event::Working } else { self.close_generation() };
        };
        match self.completion.advance(&self.learning, context) {
            Yield::Working => {}
            Yield::Solution(solution) if solution.area == self.stock.area => {
                return Event::Solved(solution, operator);
            }
            Yield::Solution(solution) if operator == Operator::Start => self.admit(solution, context),
            Yield::Solution(solution) => {
                if self.child.as_ref().is_none_or(|child| solution.area > child.area) {
                    self.child = Some(solution);
                }
            }
            Yield::Over => {
                self.operator = None;
                if let Some(child) = self.child.take() {
                    self.admit(child, context);
                }
            }
        }
        Event::Working
    }

    /// The fittest solutions known.
    pub fn take_survivors(&mut self) -> Vec<Solution> {
        std::mem::take(if self.generations == 0 { &mut self.brood } else { &mut self.population })
    }

    /// Starts on the generation's next child, if it lacks one.
    fn begin_next(&mut self, random: &mut Random) -> Option<Operator> {
        let (size, length) = (self.tuning.population, self.length);
        if self.generations == 0 {
            if let Some(old) = self.carried.pop() {
                self.completion.begin(old.layers.iter(), length, self.crossover, random);
                return Some(Operator::Carry);
            }
            self.tries += 1;
            let plan = Plan { first: Variants::Spread(VARIANTS_PER_PLACE * size), ..FROM_NOTHING };
            return (self.tries == 1).then(|| {
                self.completion.begin(std::iter::empty(), length, plan, random);
                Operator::Start
            });
        }

        // The better of two is selection by rank, with chances that fall linearly.
        let count = self.population.len();
        let parent = &self.population[random.below(count).min(random.below(count))].layers;
        if self.brood.len() < size && self.tries < TRIES_PER_PLACE * size {
            self.tries += 1;
            if random.chance(self.tuning.crossover_rate) {
                let mut layers: Vec<_> =
                    parent.iter().chain(&self.population[random.below(count)].layers).collect();
                layers.sort_by(|a, b| b.cover.total_cmp(&a.cover));
                let mut plan = self.crossover;
                if self.tuning.varies {
                    layers.retain(|_| !random.chance(LAYER_PASSED_OVER));
                    let percent = 1 + random.below(self.tuning.variant_percent(self.stock.pieces.len()));
                    (plan.first, plan.later) = (Variants::Largest(percent), Variants::Largest(percent));
                }
                self.completion.begin(layers.into_iter(), length, plan, random);
                return Some(Operator::Crossover);
            }
            let kept = 1 + random.below((parent.len() / 2).max(1));
            self.completion.begin(parent.iter().take(kept.min(parent.len() / 2)), length, MUTATION, random);
            return Some(Operator::Mutation);
        }
        if self.mergers == self.tuning.mergers {
            return None;
        }
        self.mergers += 1;
        let (one, other) = random.pair(parent.len().max(1));
        let kept = parent.iter().enumerate().filter(|&(index, _)| index != one && index != other);
        self.completion.begin(
            kept.map(|(_, layer)| layer),
            length,
            Plan { is_one_layer: true, ..MUTATION },
            random,
        );
        Some(Operator::Merger)
    }

    /// Takes a solution into the generation unless it is there already. In a full one it must oust the worst.
    fn admit(&mut self, solution: Solution, context: &mut Context) {
        context.evaluations += 1;
        if self.brood.iter().all(|other| other.signature != solution.signature) {
            self.brood.insert(self.brood.partition_point(|other| other.area >= solution.area), solution);
            self.brood.truncate(self.tuning.population);
        }
    }

    fn close_generation(&mut self) -> Event {
        self.population = std::mem::take(&mut self.brood);
        self.learning.learn(self.population.iter().flat_map(|each| &each.layers).map(|layer| layer.mode));
        self.brood.extend(self.population.iter().take(self.tuning.elite).cloned());
        (self.generations, self.tries, self.mergers) = (self.generations + 1, 0, 0);
        Event::Generation
    }
}
