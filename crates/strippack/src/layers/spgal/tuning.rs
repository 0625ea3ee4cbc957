//! The parameters of Table 4.

use crate::model::{Fault, Refusal};
use crate::solver::{Choose, Parameter, Range, Settings};

choices! {
    Restart {
        Carried = "carried" "Carried over",
        Fresh = "fresh" "Fresh",
    }
}

choices! {
    Switch {
        On = "on" "On",
        Off = "off" "Off",
    }
}

/// The GA is given no more pieces than this, which keeps the filling of one layer within milliseconds.
pub(super) const MOST_PIECES: usize = 2000;

const POPULATION: Parameter =
    Parameter::new("population", "Population", Range::Whole(2, 500), "How many layouts live at once.")
        .or("50");
const ELITE: Parameter = Parameter::new(
    "elite",
    "Elite",
    Range::Whole(1, 499),
    "The best layouts, which pass on unchanged. Auto takes a fifth.",
);
const CROSSOVER_RATE: Parameter = Parameter::new(
    "crossover-rate",
    "Crossover chance",
    Range::Number(0.0, 1.0),
    "The chance that a child takes the best layers of two parents. Otherwise it keeps a few of one.",
)
.or("0.67");
const MERGERS: Parameter = Parameter::new(
    "mergers",
    "Merger mutations",
    Range::Whole(0, 1000),
    "Children in each generation in which one deep layer replaces two.",
)
.or("10");
const VARIANTS: Parameter = Parameter::new(
    "variants",
    "Layer variants, %",
    Range::Whole(1, 100),
    "After a crossover, this share of the free pieces is tried as a layer's first. Auto follows the paper, up to 10 with extra variety.",
);
const GENERATIONS: Parameter = Parameter::new(
    "generations",
    "Generations per container",
    Range::Whole(1, 1_000_000),
    "A run ends when this many fail to fit every piece into the container. Auto follows the paper.",
);
const RUNS: Parameter = Parameter::new(
    "runs",
    "Runs",
    Range::Whole(0, 1_000_000),
    "Each run starts from the best layers so far, with other layer parameters. At 0, only the limits end it.",
)
.or("0");
const RESTART: Parameter = Parameter::new(
    "start",
    "Population after a success",
    Restart::RANGE,
    "When the container shrinks, keep the layers found so far or, as the paper does, start afresh.",
)
.or("carried");
const LARGE: Parameter = Parameter::new(
    "large",
    "Reduce above",
    Range::Whole(1, MOST_PIECES as u64),
    "In a job with more pieces than this, a run repacks only the worst layers.",
)
.or("199");
const SMALL: Parameter = Parameter::new(
    "small",
    "Reduce to",
    Range::Whole(1, MOST_PIECES as u64),
    "Such a run takes layers until it has more pieces than this.",
)
.or("100");
const SQUEEZING: Parameter = Parameter::new(
    "post-optimise",
    "Post-optimisation",
    Switch::RANGE,
    "Pushes layers into each other's gaps. It is left out under the guillotine rule.",
)
.or("on");
const VARIETY: Parameter = Parameter::new(
    "variety",
    "Extra variety",
    Switch::RANGE,
    "Crossovers pass over some layers and try fewer variants, and filling passes over some pieces. Not in the paper.",
)
.or("on");

pub(super) const PARAMETERS: &[Parameter] = &[
    POPULATION,
    ELITE,
    CROSSOVER_RATE,
    MERGERS,
    VARIANTS,
    GENERATIONS,
    RUNS,
    RESTART,
    LARGE,
    SMALL,
    SQUEEZING,
    VARIETY,
];

#[derive(Clone, Copy)]
pub(super) struct Tuning {
    pub population: usize,
    pub elite: usize,
    pub crossover_rate: f64,
    pub mergers: usize,
    pub runs: u64,
    pub restart: Restart,
    pub large: usize,
    pub small: usize,
    pub squeezes: bool,
    pub varies: bool,
    variants: Option<usize>,
    generations: Option<u64>,
}

impl Tuning {
    pub fn new(settings: &mut Settings) -> Result<Self, Refusal> {
        let population: usize = settings.number(&POPULATION);
        let elite = settings.fit(&ELITE, population.div_ceil(5));
        if elite >= population {
            let cause =
                format!("elite ({elite}) must be below the population ({population}), or nothing is bred");
            return Err(Fault::new(cause).into());
        }
        Ok(Self {
            population,
            elite,
            crossover_rate: settings.number(&CROSSOVER_RATE),
            mergers: settings.number(&MERGERS),
            runs: settings.number(&RUNS),
            restart: settings.choice(&RESTART),
            large: settings.number(&LARGE),
            small: settings.number(&SMALL),
            squeezes: settings.choice::<Switch>(&SQUEEZING) == Switch::On,
            varies: settings.choice::<Switch>(&VARIETY) == Switch::On,
            variants: settings.given(&VARIANTS),
            generations: settings.given(&GENERATIONS),
        })
    }

    /// `qldp₁` and `qldp₂` for a container problem with this many types.
    pub fn variant_percent(&self, types: usize) -> usize {
        self.variants.unwrap_or(match types {
            ..=200 if self.varies => 10,
            ..=40 => 100,
            41..=60 => 66,
            61..=200 => 10,
            _ => 5,
        })
    }

    /// `ngen` for a container problem with this many pieces.
    pub fn generations(&self, pieces: usize) -> u64 {
        self.generations.unwrap_or(match pieces {
            ..=60 => 1000,
            61..=100 => 500,
            _ => 100,
        })
    }
}
