//! `brkga`: a biased random-key genetic algorithm on the dotted board (Amaro Junior et al., Algorithm 1).

mod commentary;
mod population;

use std::sync::Arc;

pub(super) use population::{Breeding, Population};
use population::{Founders, Objective};

use super::board::{Board, Record};
use super::grid::{self, GRID};
use super::no_fit::{Outlines, Sets};
use crate::explain::{Insight, Role};
use crate::model::{Fault, Length, Packing, Problem, Refusal};
use crate::solver::{
    Abilities, Algorithm, Choose, Context, Curve, Family, Limits, Marks, Need, Parameter, Preset, Progress,
    Range, Settings, Setup, Solver, Stop, steps,
};

const USUAL_STEPS: u64 = 100_000;
const USUAL_PATIENCE: u64 = 150;
/// Dots along the side of a usual piece, in a job of few pieces and in one of many.
const DOTS_PER_SIDE: [f64; 2] = [24.0, 12.0];
const MANY_PIECES: usize = 500;

const POPULATION: Parameter =
    Parameter::new("population", "Population", Range::Whole(2, 1000), "How many members live at once.")
        .or("40");
const ELITE: Parameter = Parameter::new(
    "elite",
    "Elite share",
    Range::Number(0.0, 1.0),
    "The best members stay as they are, and each child has one of them as a parent.",
)
.or("0.2")
.live();
const MUTANTS: Parameter = Parameter::new(
    "mutants",
    "Mutant share",
    Range::Number(0.0, 1.0),
    "So much of each generation is drawn anew, as far as the elite leaves room.",
)
.or("0.3")
.live();
const INHERITANCE: Parameter = Parameter::new(
    "inheritance",
    "Inheritance chance",
    Range::Number(0.0, 1.0),
    "The chance that a child has a key from its elite parent.",
)
.or("0.7")
.live();
const START: Parameter = Parameter::new(
    "start",
    "First population",
    Founders::RANGE,
    "A few members that place the largest pieces first give a head start.",
)
.or("sorted");
const OBJECTIVE: Parameter = Parameter::new(
    "objective",
    "Objective",
    Objective::RANGE,
    "Heights on a grid often tie. Preferring the layout with less near its top gives the search a slope.",
)
.or("smooth");
const RENEWAL: Parameter = Parameter::new(
    "renewal",
    "Renewal",
    Range::Whole(0, 1_000_000),
    "After this many generations without a fitter member, a new population is founded. At 0, never.",
)
.or("200");
const PATIENCE: Parameter = Parameter::new(
    "patience",
    "Patience",
    Range::Whole(0, 1_000_000),
    "The run ends after this many generations without a shorter layout: 150, or never (0) if it has a limit.",
);

pub(crate) const BRKGA: Algorithm = Algorithm {
    name: "brkga",
    title: "Biased random-key genetic algorithm",
    family: Family::Polygons,
    summary: "Breeds keys that give each outline its turn and angle; each takes the first free dot of a grid.",
    citation: "Amaro Junior et al., section III",
    step: steps("generation", "generations"),
    usual_steps: Some(USUAL_STEPS),
    parameters: &[GRID, POPULATION, ELITE, MUTANTS, INHERITANCE, START, OBJECTIVE, RENEWAL, PATIENCE],
    presets: &[Preset {
        name: "paper",
        label: "Amaro Junior et al., section IV",
        settings: &[
            ("population", "40"),
            ("elite", "0.2"),
            ("mutants", "0.3"),
            ("inheritance", "0.7"),
            ("start", "random"),
            ("objective", "height"),
            ("renewal", "0"),
            ("patience", "150"),
        ],
        steps: USUAL_STEPS,
    }],
    curves: &[Curve::height("Elite mean"), Curve::height("Population mean")],
    insight: Some(Insight::Dots),
    abilities: Abilities::meeting(&[Need::Outlines]),
    build: |setup| Ok(Box::new(Brkga::new(setup)?)),
};

impl Breeding {
    fn new(settings: &Settings) -> Self {
        Self {
            size: settings.number(&POPULATION),
            elite: settings.number(&ELITE),
            mutants: settings.number(&MUTANTS),
            inheritance: settings.number(&INHERITANCE),
            founders: settings.choice(&START),
            objective: settings.choice(&OBJECTIVE),
            renewal: settings.number(&RENEWAL),
        }
    }

    /// With every parameter at its default.
    pub fn usual() -> Self {
        Self::new(&Settings::new(&BRKGA, &Default::default()).expect("the defaults are valid"))
    }
}

struct Brkga {
    sets: Sets,
    population: Population,
    record: Record,
    patience: u64,
    /// The record after the last generation, and for how many generations it has stood.
    standing: (Option<f64>, u64),
}

impl Brkga {
    fn new(setup: &mut Setup<'_>) -> Result<Self, Refusal> {
        let board = board(Arc::clone(setup.problem), setup.settings.given(&GRID))?;
        setup.settings.fit(&GRID, board.step);
        let is_unlimited = *setup.limits == Limits { steps: Some(USUAL_STEPS), ..Limits::default() };
        Ok(Self {
            patience: setup.settings.fit(&PATIENCE, if is_unlimited { USUAL_PATIENCE } else { 0 }),
            population: Population::new(&board, Breeding::new(setup.settings)),
            sets: Sets::new(Arc::new(board), Outlines::Simplified),
            record: Record::default(),
            standing: (None, 0),
        })
    }

    /// Of so many of the fittest members, or of the shelves before there are any.
    fn mean_height(&self, count: usize) -> f64 {
        let mean = match self.population.members.get(..count) {
            Some(members) => members.iter().map(|member| member.height).sum::<f64>() / count as f64,
            None => self.record.height.unwrap_or_default(),
        };
        self.sets.board.with_margins(mean)
    }
}

/// With the given step, or one that suits the job.
fn board(problem: Arc<Problem>, given: Option<f64>) -> Result<Board, Refusal> {
    let mut board = Board::new(problem, given.unwrap_or(1.0));
    if given.is_none() {
        let dots = DOTS_PER_SIDE[usize::from(board.parts().count() > MANY_PIECES)];
        board.set_step(grid::step_near(&board, grid::usual_side(&board) / dots));
    }
    let columns = board.columns();
    grid::coarsen(&mut board, grid::is_workable);
    if let Some(step) = given.filter(|&step| step != board.step) {
        let cause = format!(
            "grid={step} is too fine for this job: with {columns} dots across the strip, the no-fit sets need too \
             much memory; grid={} would do",
            board.step
        );
        return Err(Fault::new(cause).into());
    }
    grid::check_not_too_coarse(&board).map(|()| board)
}

impl Solver for Brkga {
    fn advance(&mut self, context: &mut Context) -> Progress {
        if self.record.height.is_none() {
            self.record.open(&self.sets.board, context);
            return Progress::Ready;
        }
        context.method = BRKGA.name;
        if !self.population.advance(&mut self.sets, &mut self.record, context) {
            return Progress::Working;
        }
        if let Some(journal) = &mut context.journal {
            self.tell_of_generation(journal);
        }
        let (record, idle) = self.standing;
        self.standing = (self.record.height, if self.record.height == record { idle + 1 } else { 0 });
        let is_spent = self.patience > 0 && self.standing.1 >= self.patience;
        if is_spent { Progress::Done(Stop::Finished) } else { Progress::Stepped }
    }

    fn in_hand(&mut self) -> Packing {
        let population = &self.population;
        let pins = if population.leader.is_empty() { &population.decoder.pins } else { &population.leader };
        self.sets.board.packing(pins)
    }

    fn shows_best(&self) -> bool {
        self.population.leader.is_empty() && self.population.decoder.pins.is_empty()
    }

    fn marks(&self) -> Marks {
        Marks::dots(self.sets.board.step)
    }

    fn narrate(&self, _: &Problem) -> String {
        let (population, board) = (&self.population, &self.sets.board);
        let size = population.breeding.size;
        let Some(fittest) = population.members.first() else {
            return format!(
                "{} {} of the first {size} members are packed.",
                self.sets.progress(),
                population.packed()
            );
        };
        let height = Length::nearest((board.with_margins(fittest.height) * 1e4).round() / 1e4);
        let count = |role| population.members.iter().filter(|member| member.role == role).count();
        let [elite, offspring, mutants] = [Role::Elite, Role::Offspring, Role::Mutant].map(count);
        let best = match fittest.role {
            _ if elite == 0 => {
                return format!("A new population of {size} is packed, and its best reaches {height}.");
            }
            Role::Elite => "is still one of the elite",
            Role::Offspring => "is one of the offspring",
            Role::Mutant => "is a mutant",
        };
        format!(
            "Of {elite} elite, {offspring} offspring and {mutants} mutants, the best {best}, at {height}."
        )
    }

    fn readings(&self, _: &Problem) -> Vec<f64> {
        let breeding = self.population.breeding;
        vec![self.mean_height(breeding.counts()[0]), self.mean_height(breeding.size)]
    }

    fn check_explainable(&self) -> Result<(), Refusal> {
        self.check_dots_are_few()
    }

    fn change(&mut self, key: &str, value: f64) {
        let Breeding { elite, mutants, inheritance, .. } = &mut self.population.breeding;
        let live = [(ELITE.key, elite), (MUTANTS.key, mutants), (INHERITANCE.key, inheritance)];
        live.into_iter().filter(|(own, _)| *own == key).for_each(|(_, setting)| *setting = value);
    }
}
