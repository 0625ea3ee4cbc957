//! `ga`: a genetic algorithm over orders (Wallace and Wu, Algorithm 4).

mod commentary;

use std::sync::Arc;

use commentary::MOST_MEMBERS;

use super::cost::Score;
use super::crossover::{Breeder, Crossover};
use super::order_search::{self, DECODER, OBJECTIVE, OrderSearch, Start};
use super::selection::{self, Selection};
use super::witness::Witness;
use crate::explain::{Event, Insight, Parent};
use crate::model::{Fault, Problem, Refusal};
use crate::skyline::{Order, Orientations};
use crate::solver::{
    Abilities, Algorithm, Choose, Curve, Family, Need, Parameter, Preset, Progress, Random, Range, Setup,
    steps,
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
.or("0.7")
.live();
const MUTATION_RATE: Parameter = Parameter::new(
    "mutation-rate",
    "Mutation chance",
    Range::Number(0.0, 1.0),
    "The chance that two pieces swap places in a child.",
)
.or("1")
.live();
const PATIENCE: Parameter = Parameter::new(
    "patience",
    "Patience",
    Range::Whole(0, 1_000_000),
    "After this many generations without a fitter order, a new population is founded. At 0, never.",
)
.or("200");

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
        PATIENCE,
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
                ("patience", "0"),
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
                ("patience", "0"),
                ("decoder", "ibf"),
                ("objective", "height"),
            ],
            steps: 50,
        },
    ],
    curves: &[Curve::height("Population mean"), Curve::apart("Diversity", "Diversity, %")],
    insight: Some(Insight::Generations),
    abilities: Abilities::meeting(&[Need::Rectangles]),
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

struct Ga {
    orientations: Arc<Orientations>,
    size: usize,
    start: Start,
    selection: Selection,
    tournament: usize,
    crossover_rate: f64,
    mutation_rate: f64,
    patience: u64,
    /// Generations since the fittest last got fitter.
    idle: u64,
    /// The last generation was of new founders, and not of children.
    was_renewed: bool,
    breeder: Breeder,
    population: Brood,
    /// Its orders are buffers; only those with a score belong to this generation.
    offspring: Brood,
    /// Of the last pair of children. The second has them in exchanged roles.
    parents: [Parent; 2],
    section: std::ops::Range<usize>,
    /// Of the last child.
    mutation: Option<(usize, usize)>,
    /// For each child of the last generation, the place that it took.
    replaced: Vec<Option<usize>>,
}

impl Ga {
    fn new(setup: &mut Setup<'_>, orientations: &Arc<Orientations>) -> Self {
        let settings = &setup.settings;
        Self {
            orientations: Arc::clone(orientations),
            size: settings.number(&POPULATION),
            start: settings.choice(&START),
            selection: settings.choice(&SELECTION),
            tournament: settings.number(&TOURNAMENT),
            crossover_rate: settings.number(&CROSSOVER_RATE),
            mutation_rate: settings.number(&MUTATION_RATE),
            patience: settings.number(&PATIENCE),
            idle: 0,
            was_renewed: false,
            breeder: Breeder::new(settings.choice(&CROSSOVER), orientations.all.len()),
            population: Brood::default(),
            offspring: Brood::default(),
            parents: Default::default(),
            section: 0..0,
            mutation: None,
            replaced: Vec::new(),
        }
    }

    fn is_founding(&self) -> bool {
        self.population.scores.len() < self.size
    }

    /// Then the generation under way is of new founders.
    fn is_stuck(&self) -> bool {
        self.patience > 0 && self.idle >= self.patience
    }

    fn founder(&self, index: usize, random: &mut Random) -> Vec<u32> {
        match Order::SORTED.get(index) {
            Some(&order) if self.start == Start::Sorted => self.orientations.sorted(order),
            _ => order_search::random_order(&self.orientations, random),
        }
    }

    fn pair_up(&mut self, random: &mut Random) {
        for parent in &mut self.parents {
            match self.selection {
                Selection::Roulette => selection::roulette(&self.population.scores, random, parent),
                Selection::Tournament => {
                    selection::tournament(&self.population.scores, self.tournament, random, parent)
                }
            }
        }
        let (one, other) = if random.chance(self.crossover_rate) {
            random.pair(self.orientations.all.len() + 1)
        } else {
            (0, 0)
        };
        self.section = one.min(other)..one.max(other);
    }

    fn breed(&mut self, random: &mut Random) -> &[u32] {
        let (genes, born) = (self.orientations.all.len(), self.offspring.scores.len());
        if born.is_multiple_of(2) {
            self.pair_up(random);
        }
        if self.offspring.orders.len() == born {
            self.offspring.orders.push(vec![0; genes]);
        }
        let [base, donor] =
            [born % 2, 1 - born % 2].map(|role| &self.population.orders[self.parents[role].member]);
        let child = &mut self.offspring.orders[born];
        self.breeder.cross(base, donor, self.section.clone(), child);
        self.mutation = random.chance(self.mutation_rate).then(|| random.pair(genes));
        if let Some((one, other)) = self.mutation {
            child.swap(one, other);
        }
        child
    }

    /// Each child in turn replaces the weakest member, if it is fitter.
    fn replace(&mut self) {
        self.replaced.clear();
        for (child, score) in self.offspring.orders.iter_mut().zip(self.offspring.scores.drain(..)) {
            let weakest = self
                .population
                .weakest()
                .filter(|&weakest| score.cost < self.population.scores[weakest].cost);
            if let Some(weakest) = weakest {
                std::mem::swap(&mut self.population.orders[weakest], child);
                self.population.scores[weakest] = score;
            }
            self.replaced.push(weakest);
        }
    }

    fn close_generation(&mut self) {
        let record = |brood: &Brood| brood.fittest().map(|fittest| brood.scores[fittest].cost);
        self.was_renewed = self.is_stuck();
        if self.was_renewed {
            std::mem::swap(&mut self.population, &mut self.offspring);
            self.offspring.scores.clear();
            self.idle = 0;
        } else {
            self.idle = if record(&self.offspring) < record(&self.population) { 0 } else { self.idle + 1 };
            self.replace();
        }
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
        if self.is_stuck() {
            let born = self.offspring.scores.len();
            self.offspring.orders[born] = self.founder(born, random);
            return &self.offspring.orders[born];
        }
        if !self.is_founding() {
            return self.breed(random);
        }
        let founder = self.founder(self.population.orders.len(), random);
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
        self.close_generation();
        Progress::Stepped
    }

    fn current(&self) -> &[u32] {
        self.population.fittest().map_or(&[], |fittest| &self.population.orders[fittest])
    }

    fn narrate(&self, _: &Problem) -> String {
        let size = self.size;
        match (!self.replaced.is_empty()).then(|| self.replaced.iter().flatten().count()) {
            _ if self.was_renewed => format!(
                "No order got fitter for {} generations, so a new population was founded. The best layout is kept.",
                self.patience
            ),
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

    fn tell_of_trial(&self, score: Score, witness: &mut Witness<'_>) {
        if !self.is_founding() && !self.is_stuck() {
            self.tell_of_birth(score, witness);
        }
    }

    fn tell_of_verdict(&self, progress: Progress, witness: &mut Witness<'_>) {
        if progress == Progress::Stepped && !self.was_renewed {
            let reason = self.narrate(&witness.journal.problem);
            witness.journal.tell("replace", reason, Event::Replacement(self.replaced.clone()));
        }
    }

    fn check_explainable(&self) -> Result<(), Refusal> {
        let cause = || {
            format!("a population is shown with up to {MOST_MEMBERS} members, and this one has {}", self.size)
        };
        if self.size <= MOST_MEMBERS { Ok(()) } else { Err(Fault::new(cause()).into()) }
    }

    fn change(&mut self, key: &str, value: f64) {
        *(if key == MUTATION_RATE.key { &mut self.mutation_rate } else { &mut self.crossover_rate }) = value;
    }
}
