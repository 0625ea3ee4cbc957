//! The control procedure: ever shorter containers, in several runs (sections 3.1 and 3.3, Fig. 7).

use std::sync::Arc;

use super::container::{Container, Event, Operator};
use super::solution::Solution;
use super::squeeze::Squeeze;
use super::stock::Stock;
use super::tuning::{MOST_PIECES, Restart, Tuning};
use crate::layers::bfdh_star::BfdhStar;
use crate::layers::slab::{Slab, Stack};
use crate::model::{Problem, Spot};
use crate::solver::{Context, Marks, Progress, Random, Solver, Stop};

/// The paper's runs. Later ones choose their layers partly by chance, or they would repeat these.
const PLANNED_RUNS: u64 = 2;

/// One run: the layers that it leaves alone, and the GA at work on the pieces of the others.
struct Attempt {
    kept: Stack,
    container: Container,
    piece_count: usize,
    most_generations: u64,
}

/// What the last step did.
enum News {
    Started,
    Bred { generation: u64, length: i64, left_out: usize, is_last: bool },
    Solved(Operator),
}

pub(super) struct StripSearch {
    problem: Arc<Problem>,
    tuning: Tuning,
    start: Option<BfdhStar>,
    /// The best layout of plain layers, the best filled first.
    best: Stack,
    /// Post-optimises `best`, before anything else goes on.
    squeeze: Option<Squeeze>,
    attempt: Option<Attempt>,
    runs_begun: u64,
    shown: Stack,
    news: News,
    readings: [f64; 3],
}

impl StripSearch {
    pub fn new(problem: &Arc<Problem>, tuning: Tuning) -> Self {
        Self {
            problem: Arc::clone(problem),
            tuning,
            start: Some(BfdhStar::new(problem)),
            best: Stack::default(),
            squeeze: None,
            attempt: None,
            runs_begun: 0,
            shown: Stack::default(),
            news: News::Started,
            readings: [0.0; 3],
        }
    }

    /// Takes a shorter layout. The step ends once that is post-optimised.
    fn adopt(&mut self, mut stack: Stack, news: News, context: &mut Context) -> Progress {
        stack.0.sort_by(|a, b| b.cover.total_cmp(&a.cover));
        stack.offer(context);
        (self.shown, self.best, self.news) = (stack.clone(), stack, news);
        self.readings[0] = 0.0;
        let may_squeeze = self.tuning.squeezes && !self.problem.instance().rules.guillotine;
        if may_squeeze && self.best.height() > self.problem.bound {
            self.squeeze = Some(Squeeze::new(self.best.clone()));
            return Progress::Working;
        }
        self.close_adoption()
    }

    fn close_adoption(&self) -> Progress {
        if matches!(self.news, News::Started) { Progress::Ready } else { Progress::Stepped }
    }

    /// Divides the best layout into the layers to keep and those to repack.
    fn reduce(&self, random: &mut Random) -> (Stack, Stack) {
        if self.problem.pieces().len() <= self.tuning.large {
            return (Stack::default(), self.best.clone());
        }
        let mut need = |slab: &Slab| {
            let waste = self.problem.width as f64 - slab.cover;
            if self.runs_begun < PLANNED_RUNS { waste } else { waste * random.share() }
        };
        let mut neediest: Vec<(f64, usize)> = self.best.0.iter().map(|slab| need(slab)).zip(0..).collect();
        neediest.sort_by(|a, b| a.0.total_cmp(&b.0));
        let (mut is_chosen, mut count) = (vec![false; neediest.len()], 0);
        while count <= self.tuning.small
            && let Some((_, layer)) = neediest.pop()
        {
            let pieces = self.best.0[layer].spots.len();
            is_chosen[layer] = count + pieces <= MOST_PIECES;
            count += if is_chosen[layer] { pieces } else { 0 };
        }
        let those = |chosen: bool| {
            let layers = self.best.0.iter().zip(&is_chosen).filter(|(_, is)| **is == chosen);
            Stack(layers.map(|(slab, _)| Arc::clone(slab)).collect())
        };
        (those(false), those(true))
    }

    /// `None` if every layer holds too many pieces for the GA.
    fn begin_run(&mut self, context: &mut Context) -> Option<Attempt> {
        context.spend(self.best.0.len() + MOST_PIECES);
        let (kept, open) = self.reduce(&mut context.random);
        let piece_count = open.piece_count();
        if piece_count == 0 {
            return None;
        }
        let stock =
            Stock::new(&self.problem, open.0.iter().flat_map(|slab| &slab.spots).map(|spot| spot.piece));
        let container =
            Container::new(Arc::new(stock), open.height() - 1, self.tuning, self.runs_begun, Vec::new());
        self.runs_begun += 1;
        Some(Attempt { kept, container, piece_count, most_generations: self.tuning.generations(piece_count) })
    }

    fn close_generation(&mut self, attempt: Attempt, context: &mut Context) -> Progress {
        let Container { stock, population, generations, length, learning, .. } = &attempt.container;
        let left_out = |solution: &Solution| 100.0 * (stock.area - solution.area) as f64 / stock.area as f64;
        let mean = population.iter().map(left_out).sum::<f64>() / population.len() as f64;
        self.readings = [left_out(&population[0]), mean, 100.0 * learning.leading_share()];
        self.shown = attempt.with(&population[0]);
        context.spend(self.shown.0.len() + attempt.piece_count);

        // No generation can succeed in a container smaller than its pieces.
        let is_too_small = i128::from(*length) * i128::from(stock.strip_width) < stock.area;
        let is_last = *generations > attempt.most_generations || is_too_small;
        self.news = News::Bred {
            generation: generations - 1,
            length: attempt.kept.height() + length,
            left_out: self.problem.pieces().len() - self.shown.piece_count(),
            is_last,
        };
        self.attempt = (!is_last).then_some(attempt);
        if is_last && self.runs_begun == self.tuning.runs {
            Progress::Done(Stop::Finished)
        } else {
            Progress::Stepped
        }
    }

    fn evolve(&mut self, context: &mut Context) -> Progress {
        let Some(attempt) = &mut self.attempt else {
            self.attempt = self.begin_run(context);
            return if self.attempt.is_some() { Progress::Working } else { Progress::Done(Stop::Finished) };
        };
        match attempt.container.advance(context) {
            Event::Working => Progress::Working,
            Event::Generation => self
                .attempt
                .take()
                .map_or(Progress::Working, |attempt| self.close_generation(attempt, context)),
            Event::Solved(solution, operator) => {
                let (stack, length) = (attempt.with(&solution), solution.length - 1);
                let carried = match self.tuning.restart {
                    Restart::Carried => [attempt.container.take_survivors(), vec![solution]].concat(),
                    Restart::Fresh => Vec::new(),
                };
                let stock = Arc::clone(&attempt.container.stock);
                attempt.container = Container::new(stock, length, self.tuning, self.runs_begun - 1, carried);
                self.adopt(stack, News::Solved(operator), context)
            }
        }
    }
}

impl Attempt {
    fn with(&self, solution: &Solution) -> Stack {
        Stack(self.kept.0.iter().cloned().chain(solution.slabs(&self.container.stock)).collect())
    }
}

impl Solver for StripSearch {
    fn advance(&mut self, context: &mut Context) -> Progress {
        if let Some(start) = &mut self.start {
            if !start.levels.is_complete() {
                start.place(context);
                return Progress::Working;
            }
            let stack = Stack(Slab::from_levels(&start.levels));
            self.start = None;
            return self.adopt(stack, News::Started, context);
        }
        let Some(squeeze) = &mut self.squeeze else { return self.evolve(context) };
        let Some(stack) = squeeze.advance(&self.problem, context) else { return Progress::Working };
        if stack.height() < self.best.height() {
            stack.offer(context);
            self.shown = stack;
        }
        self.squeeze = None;
        self.close_adoption()
    }

    fn current(&mut self) -> Vec<Spot> {
        self.start.as_ref().map_or_else(|| self.shown.spots(), |start| start.levels.spots.clone())
    }

    fn marks(&self) -> Marks {
        self.start.as_ref().map_or_else(|| self.shown.marks(), |start| start.levels.marks())
    }

    fn narrate(&self, problem: &Problem) -> String {
        let run = self.runs_begun;
        let maker = match self.news {
            News::Bred { generation, length, left_out, is_last } => {
                let (length, pieces) =
                    (problem.real_height(length), if left_out == 1 { "piece" } else { "pieces" });
                let end = if is_last { " That ends the run." } else { "" };
                return format!(
                    "Run {run}, generation {generation} in a container of {length}: the fittest layout leaves out {left_out} {pieces}.{end}"
                );
            }
            News::Started => "BFDH*",
            News::Solved(Operator::Start) => "A layout of the first generation",
            News::Solved(Operator::Carry) => "A layout carried over from the last container",
            News::Solved(Operator::Crossover) => "A crossover",
            News::Solved(Operator::Mutation) => "A mutation",
            News::Solved(Operator::Merger) => "A merger of two layers",
        };
        let (layered, squeezed) =
            (problem.real_height(self.best.height()), problem.real_height(self.shown.height()));
        let squeezing = match squeezed < layered {
            true => format!(" Pushing layers into each other makes that {squeezed}."),
            false => String::new(),
        };
        format!("{maker} fitted every piece within {layered}, so the next container is shorter.{squeezing}")
    }

    fn readings(&self, _: &Problem) -> Vec<f64> {
        self.readings.to_vec()
    }
}
