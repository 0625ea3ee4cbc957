//! `ga`: a genetic algorithm over orders (Wallace and Wu, Algorithm 4).

use std::sync::Arc;

use super::cost::Score;
use super::crossover::{Breeder, Crossover};
use super::order_search::{self, DECODER, OBJECTIVE, OrderSearch, Start};
use super::selection::{self, Selection};
use crate::model::Problem;
use crate::skyline::{Order, Shapes};
use crate::solver::{
    Algorithm, Choose, Curve, Family, Parameter, Preset, Progress, Random, Range, Setup, steps,
};

/// Parents and offspring together stay under about 160 MB.
const MOST_GENES: usize = 20_000_000;

const POPULATION: Parameter =
    Parameter::new("population", "Population", Range::Whole(2, 1000), "How many orders live at once.")
        .or("60");
const START: Parameter = Parameter::new(
    "start",
    "First population",
    Start::RANGE,
    "Sorted orders (by height, width, area and perimeter, each way) give a head start.",
)
.or("sorted");
const SELECTION: Parameter =
    Parameter::new("selection", "Selection", Selection::RANGE, "How parents are picked.").or("tournament");
const TOURNAMENT: Parameter = Parameter::new(
    "tournament",
    "Tournament size",
    Range::Whole(1, 1000),
    "The best of this many random orders becomes a parent. Larger is greedier.",
)
.or("2")
.when("selection", "tournament");
const CROSSOVER: Parameter = Parameter::new(
    "crossover",
    "Crossover",
    Crossover::RANGE,
    "PMX keeps the pieces' places in the order; OX keeps their sequence.",
)
.or("pmx");
const CROSSOVER_RATE: Parameter = Parameter::new(
    "crossover-rate",
    "Crossover chance",
    Range::Number(0.0, 1.0),
    "The chance that two parents are mixed and not just copied.",
)
.or("0.7");
const MUTATION_RATE: Parameter = Parameter::new(
    "mutation-rate",
    "Mutation chance",
    Range::Number(0.0, 1.0),
    "The chance that two pieces swap places in a child.",
)
.or("1");

pub(crate) const GA: Algorithm = Algorithm {
    name: "ga",
    title: "Genetic algorithm",
    family: Family::Search,
    summary: "Breeds orders of the pieces; children that pack better replace the worst.",
    citation: "Wallace and Wu (2020), section 3.1",
    step: steps("generation", "generations"),
    usual_steps: Some(300),
    parameters: &[
        POPULATION,
        START,
        SELECTION,
        TOURNAMENT,
        CROSSOVER,
        CROSSOVER_RATE,
        MUTATION_RATE,
        DECODER,
        OBJECTIVE,
    ],
    presets: &[
        Preset {
            name: "packr",
            label: "packR's defaults",
            settings: &[
                ("population", "30"),
                ("start", "sorted"),
                ("selection", "roulette"),
                ("crossover", "ox"),
                ("crossover-rate", "0.7"),
                ("mutation-rate", "0.01"),
                ("decoder", "ch"),
                ("objective", "height"),
            ],
            steps: 50,
        },
        Preset {
            name: "example-3.1",
            label: "Thesis, Example 3.1",
            settings: &[
                ("population", "10"),
                ("start", "random"),
                ("selection", "roulette"),
                ("crossover", "ox"),
                ("crossover-rate", "0.9"),
                ("mutation-rate", "0.1"),
                ("decoder", "ibf"),
                ("objective", "height"),
            ],
            steps: 50,
        },
    ],
    curves: &[Curve::height("Population mean"), Curve::apart("Diversity", "Diversity, %")],
    guillotine: false,
    build: |setup| {
        order_search::fit_in_memory(setup, &POPULATION, MOST_GENES)?;
        Ok(order_search::solver(setup, Ga::new))
    },
};

#[derive(Default)]
struct Brood {
    orders: Vec<Vec<u32>>,
    scores: Vec<Score>,
}

impl Brood {
    fn extreme(&self, sign: f64) -> Option<usize> {
        (0..self.scores.len())
            .min_by(|&a, &b| (sign * self.scores[a].cost).total_cmp(&(sign * self.scores[b].cost)))
    }

    fn fittest(&self) -> Option<usize> {
        self.extreme(1.0)
    }

    fn weakest(&self) -> Option<usize> {
        self.extreme(-1.0)
    }
}

/// The second child of a pair, which has the first one's parents in exchanged roles.
struct Sibling {
    base: usize,
    donor: usize,
    section: std::ops::Range<usize>,
}

struct Ga {
    shapes: Arc<Shapes>,
    size: usize,
    start: Start,
    selection: Selection,
    tournament: usize,
    crossover_rate: f64,
    mutation_rate: f64,
    breeder: Breeder,
    population: Brood,
    /// Its orders are buffers; only those with a score belong to this generation.
    offspring: Brood,
    sibling: Option<Sibling>,
    /// How many children the last generation admitted.
    admitted: Option<usize>,
}

impl Ga {
    fn new(setup: &mut Setup<'_>, shapes: &Arc<Shapes>) -> Self {
        let settings = &setup.settings;
        Self {
            shapes: Arc::clone(shapes),
            size: settings.number(&POPULATION),
            start: settings.choice(&START),
            selection: settings.choice(&SELECTION),
            tournament: settings.number(&TOURNAMENT),
            crossover_rate: settings.number(&CROSSOVER_RATE),
            mutation_rate: settings.number(&MUTATION_RATE),
            breeder: Breeder::new(settings.choice(&CROSSOVER), shapes.all.len()),
            population: Brood::default(),
            offspring: Brood::default(),
            sibling: None,
            admitted: None,
        }
    }

    fn is_founding(&self) -> bool {
        self.population.scores.len() < self.size
    }

    fn founder(&self, random: &mut Random) -> Vec<u32> {
        match Order::SORTED.get(self.population.orders.len()) {
            Some(&order) if self.start == Start::Sorted => self.shapes.sorted(order),
            _ => order_search::random_order(&self.shapes, random),
        }
    }

    fn parent(&self, random: &mut Random) -> usize {
        match self.selection {
            Selection::Roulette => selection::roulette(&self.population.scores, random),
            Selection::Tournament => selection::tournament(&self.population.scores, self.tournament, random),
        }
    }

    fn breed(&mut self, random: &mut Random) -> &[u32] {
        let genes = self.shapes.all.len();
        let Sibling { base, donor, section } = self.sibling.take().unwrap_or_else(|| {
            let (base, donor) = (self.parent(random), self.parent(random));
            let (one, other) =
                if random.chance(self.crossover_rate) { random.pair(genes + 1) } else { (0, 0) };
            let section = one.min(other)..one.max(other);
            self.sibling = Some(Sibling { base: donor, donor: base, section: section.clone() });
            Sibling { base, donor, section }
        });
        let born = self.offspring.scores.len();
        if self.offspring.orders.len() == born {
            self.offspring.orders.push(vec![0; genes]);
        }
        let (parents, child) = (&self.population.orders, &mut self.offspring.orders[born]);
        self.breeder.cross(&parents[base], &parents[donor], section, child);
        if random.chance(self.mutation_rate) {
            let (one, other) = random.pair(genes);
            child.swap(one, other);
        }
        child
    }

    /// Each child in turn replaces the weakest member, if it is fitter.
    fn replace(&mut self) {
        let mut admitted = 0;
        for (child, score) in self.offspring.orders.iter_mut().zip(self.offspring.scores.drain(..)) {
            let weakest = self.population.weakest().expect("the population is founded");
            if score.cost < self.population.scores[weakest].cost {
                std::mem::swap(&mut self.population.orders[weakest], child);
                self.population.scores[weakest] = score;
                admitted += 1;
            }
        }
        (self.admitted, self.sibling) = (Some(admitted), None);
    }

    /// The share of places at which the other members differ from the fittest.
    fn diversity(&self) -> f64 {
        let fittest = self.current();
        let differences = |order: &Vec<u32>| order.iter().zip(fittest).filter(|(a, b)| a != b).count();
        let total: usize = self.population.orders.iter().map(differences).sum();
        total as f64 / (fittest.len() * (self.size - 1)) as f64
    }

    fn mean_height(&self) -> f64 {
        self.population.scores.iter().map(|score| score.height as f64).sum::<f64>() / self.size as f64
    }
}

impl OrderSearch for Ga {
    fn propose(&mut self, random: &mut Random) -> &[u32] {
        if !self.is_founding() {
            return self.breed(random);
        }
        let founder = self.founder(random);
        self.population.orders.push(founder);
        &self.population.orders[self.population.scores.len()]
    }

    fn learn(&mut self, score: Score, _: &mut Random) -> Progress {
        if self.is_founding() {
            self.population.scores.push(score);
            return if self.is_founding() { Progress::Working } else { Progress::Ready };
        }
        self.offspring.scores.push(score);
        if self.offspring.scores.len() < self.size {
            return Progress::Working;
        }
        self.replace();
        Progress::Stepped
    }

    fn current(&self) -> &[u32] {
        self.population.fittest().map_or(&[], |fittest| &self.population.orders[fittest])
    }

    fn narrate(&self, _: &Problem) -> String {
        let size = self.size;
        match self.admitted {
            None => format!("The first population of {size} orders is packed and measured."),
            Some(0) => format!(
                "None of the {size} children packed better than the weakest member, so all were dropped."
            ),
            Some(1) => format!(
                "One of the {size} children packed better than the weakest member, and took its place."
            ),
            Some(count) => format!(
                "{count} of the {size} children packed better than the weakest members, and took their places."
            ),
        }
    }

    fn readings(&self, problem: &Problem) -> Vec<f64> {
        vec![problem.real_mean_height(self.mean_height()), 100.0 * self.diversity()]
    }
}
