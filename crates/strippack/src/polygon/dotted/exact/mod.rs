//! `dotted-board`: the exact model of Toledo et al., as Amaro Junior et al. state it, on a SAT solver.

mod formula;
mod model;
mod size;

use std::ops::Range as Stretch;
use std::sync::Arc;

use formula::{Answer, Formula};
pub(crate) use model::Model;
use size::Purpose;

use super::board::Record;
use super::brkga::{BRKGA, Breeding, Population};
use super::grid::GRID;
use super::no_fit::{Outlines, Sets};
use crate::model::{Length, Problem, Refusal};
use crate::solver::{
    Abilities, Algorithm, Context, Curve, Family, Marks, Need, Parameter, Progress, Range, Setup, Solver,
    Stop, steps,
};

const SLICES_PER_ROUND: u32 = 20;
const FIRST_MEMORY: u32 = 20_000;

const WARM_UP: Parameter = Parameter::new(
    "warm-up",
    "Warm-up",
    Range::Whole(0, 1_000_000),
    "Generations of brkga that look for a first layout. The model's board is only as long as that.",
)
.or("100");

pub(crate) const DOTTED_BOARD: Algorithm = Algorithm {
    name: "dotted-board",
    title: "Dotted-board model",
    family: Family::Polygons,
    summary: "Finds the shortest layout of a few outlines on a grid of dots, and proves that the grid has none shorter.",
    citation: "Toledo et al. (2013), as in Amaro Junior et al., section II C",
    step: steps("round", "rounds"),
    usual_steps: Some(1000),
    parameters: &[GRID, WARM_UP],
    presets: &[],
    curves: &[Curve::grid_bound("Bound on this grid")],
    insight: None,
    abilities: Abilities::meeting(&[Need::Outlines]),
    build: |setup| Ok(Box::new(Exact::new(setup)?)),
};

/// What the last round came to. Heights are without the margins.
#[derive(Clone, Copy)]
enum Round {
    Found,
    RuledOut(f64),
    Undecided(f64),
    Proved,
}

struct Exact {
    sets: Sets,
    record: Record,
    population: Population,
    /// Generations still to come.
    warm_up: u64,
    formula: Option<Formula>,
    /// No layout on the grid is lower. Without the margins.
    bound: f64,
    /// Rounds take turns: one tries to beat the record, and the next to raise the bound.
    raises_bound: bool,
    /// How many levels the next try at the bound skips.
    stride: usize,
    slices: u32,
    last: Option<Round>,
}

impl Exact {
    fn new(setup: &mut Setup<'_>) -> Result<Self, Refusal> {
        let board = size::board(Arc::clone(setup.problem), setup.settings.given(&GRID), Purpose::Solving)?;
        setup.settings.fit(&GRID, board.step);
        Ok(Self {
            bound: board.parts().bound().height.to_f64(),
            population: Population::new(&board, Breeding::usual()),
            sets: Sets::new(Arc::new(board), Outlines::Exact),
            record: Record::default(),
            warm_up: setup.settings.number(&WARM_UP),
            formula: None,
            raises_bound: true,
            stride: 0,
            slices: 0,
            last: None,
        })
    }

    /// The levels that are neither reached nor ruled out.
    fn open_levels(&self, formula: &Formula, record: f64) -> Stretch<usize> {
        formula.levels_between(self.bound, record)
    }

    /// One slice of a round, and its result if it is the last.
    fn search(&mut self, formula: &mut Formula, record: f64, context: &mut Context) -> Option<Round> {
        let (open, mut work) = (self.open_levels(formula, record), 0);
        let highest = open.end - 1;
        let level = if self.raises_bound { highest.min(open.start + self.stride) } else { highest };
        formula.stay_within(highest);
        let (answer, height) = (formula.ask(level, &mut work), formula.height(level));
        context.spend(work);
        self.slices += 1;
        let round = match answer {
            Answer::NotYet if self.slices < SLICES_PER_ROUND => return None,
            Answer::NotYet => Round::Undecided(height),
            Answer::Fits(pins) => {
                self.record.offer(&self.sets.board, &pins, context);
                Round::Found
            }
            Answer::Impossible => {
                self.bound = if level < highest { formula.height(level + 1) } else { record };
                Round::RuledOut(height)
            }
        };
        if !matches!(round, Round::Found) {
            // A limit on layouts tried must end this search too.
            context.evaluations += 1;
        }
        if self.raises_bound {
            let was_easy = matches!(round, Round::RuledOut(_));
            self.stride = if was_easy { open.len().min(2 * self.stride + 1) } else { self.stride / 2 };
        }
        (self.raises_bound, self.slices) = (!self.raises_bound, 0);
        Some(round)
    }

    fn close(&mut self, round: Option<Round>, formula: &Formula) -> Progress {
        let record = self.record.height.unwrap_or_default();
        let open = self.open_levels(formula, record);
        if open.is_empty() {
            (self.bound, self.last) = (record, Some(Round::Proved));
            return Progress::Done(Stop::GridOptimal);
        }
        self.bound = formula.height(open.start);
        self.last = round.or(self.last);
        if round.is_some() { Progress::Stepped } else { Progress::Working }
    }

    fn shown(&self, height: f64) -> Length {
        Length::nearest((self.sets.board.with_margins(height) * 1e4).round() / 1e4)
    }
}

impl Solver for Exact {
    fn advance(&mut self, context: &mut Context) -> Progress {
        let Some(record) = self.record.height else {
            self.record.open(&self.sets.board, context);
            return Progress::Ready;
        };
        if self.warm_up > 0 {
            context.method = BRKGA.name;
            self.warm_up -= u64::from(self.population.advance(&mut self.sets, &mut self.record, context));
            return Progress::Working;
        }
        context.method = DOTTED_BOARD.name;
        let (mut formula, mut work) = match self.formula.take() {
            Some(formula) if !formula.is_clogged() => (formula, 0),
            old => {
                let memory = old.map_or(FIRST_MEMORY, |old| old.memory.saturating_mul(2));
                let model = Model::new(Arc::clone(&self.sets.board), record - self.sets.board.parts().slack);
                let work = 4 * model.count();
                (Formula::new(model, memory), work)
            }
        };
        let round =
            if formula.written() < formula.variables() || self.open_levels(&formula, record).is_empty() {
                formula.write(&mut self.sets, &mut work);
                None
            } else {
                self.search(&mut formula, record, context)
            };
        context.spend(work);
        let progress = self.close(round, &formula);
        self.formula = Some(formula);
        progress
    }

    fn shows_best(&self) -> bool {
        true
    }

    fn marks(&self) -> Marks {
        Marks::dots(self.sets.board.step)
    }

    fn narrate(&self, _: &Problem) -> String {
        let (record, bound) = (self.shown(self.record.height.unwrap_or_default()), self.shown(self.bound));
        let Some(formula) = &self.formula else {
            return format!(
                "{} Meanwhile brkga has found a layout of {record} to beat.",
                self.sets.progress()
            );
        };
        let open = format!("The best on this grid lies between {bound} and {record}.");
        match self.last {
            Some(Round::Proved) => {
                format!("Every lower height is ruled out, so {record} is optimal on this grid.")
            }
            Some(Round::Found) => format!("The solver found a layout of {record}. {open}"),
            Some(Round::RuledOut(height)) => {
                format!("The pieces do not fit in {}. {open}", self.shown(height))
            }
            Some(Round::Undecided(height)) => {
                let (height, conflicts) = (self.shown(height), formula.conflicts());
                format!("Whether the pieces fit in {height} is open after {conflicts} dead ends. {open}")
            }
            None => {
                format!("{} of the model's {} variables are set up.", formula.written(), formula.variables())
            }
        }
    }

    fn readings(&self, _: &Problem) -> Vec<f64> {
        vec![self.sets.board.with_margins(self.bound)]
    }
}

/// The whole model at once, for another solver.
pub(crate) struct Statement {
    pub model: Model,
    sets: Sets,
}

impl Statement {
    /// On a board as long as the warm-up's layout, so that the model has a solution.
    pub fn new(problem: Problem, step: Option<f64>) -> Result<Self, Refusal> {
        let board = Arc::new(size::board(Arc::new(problem), step, Purpose::File)?);
        let (mut sets, mut record) = (Sets::new(Arc::clone(&board), Outlines::Exact), Record::default());
        let (mut population, mut context) = (Population::new(&board, Breeding::usual()), Context::new(1));
        record.open(&board, &mut context);
        for _generation in 0..WARM_UP.default.parse().unwrap_or(0) {
            while !population.advance(&mut sets, &mut record, &mut context) {}
        }
        let length = record.height.unwrap_or_default() + board.parts().slack;
        Ok(Self { model: Model::new(board, length), sets })
    }

    /// As [`Model::excluded_by`], one by one.
    pub fn excluded_by(&mut self, variable: usize) -> impl Iterator<Item = usize> {
        while !self.model.prepare(variable, &mut self.sets, &mut 0) {}
        self.model.excluded_by(variable).flatten()
    }
}
