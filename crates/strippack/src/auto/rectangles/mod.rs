//! `auto` for rectangles: the plain heuristics first, and then a [`portfolio`] of searches that take turns on one best packing.

mod bands;
mod bays;
mod beam;
mod board;
mod boulders;
mod contour;
mod copies;
mod exact;
mod job;
mod opening;
mod orders;
mod part;
mod portfolio;
mod taste;
#[cfg(test)]
mod tests;
mod tree;
mod widening;

use std::sync::Arc;

use board::{Board, Effort};
use job::Register;
use opening::Opening;
use portfolio::Portfolio;

use crate::model::Problem;
use crate::solver::{Context, Progress, Seat, Solver, Stop};

/// The work of one turn: about a millisecond.
const TURN: u64 = 1_000_000;
/// Of that work in one unit of [`Context::spend`].
const WORK_PER_PLACEMENT: u64 = 50;

pub(super) fn solver(problem: &Arc<Problem>, seat: Seat) -> Box<dyn Solver> {
    let opening = Opening::new(problem, seat);
    Box::new(Auto { problem: Arc::clone(problem), opening, search: None, news: News::Opened })
}

struct Search {
    register: Register,
    board: Board,
    portfolio: Portfolio,
}

/// What the last step did.
enum News {
    Opened,
    Tried { method: &'static str, height: i64 },
    Lowered { method: &'static str, height: i64 },
    Proved { bound: i64 },
}

struct Auto {
    problem: Arc<Problem>,
    opening: Opening,
    search: Option<Search>,
    news: News,
}

impl Auto {
    fn take_turn(search: &mut Search, problem: &Problem, context: &mut Context) -> Option<News> {
        let Search { register, board, portfolio } = search;
        if let Some(best) = context.best.as_ref().filter(|best| best.height < board.height) {
            board.offer(register.tiles(best.spots(), problem));
        }
        board.bound = board.bound.max(context.proved);
        let (height, bound) = (board.height, board.bound);
        let mut effort = Effort { random: &mut context.random, spent: 0, allowed: TURN, attempts: 0 };
        let method = portfolio.take_turn(board, &mut effort)?;
        let Effort { spent, attempts, .. } = effort;
        context.spend((spent / WORK_PER_PLACEMENT) as usize);
        // Every turn counts, so that a limit on layouts tried ends any run.
        context.evaluations += attempts.max(1);
        if board.bound > bound {
            context.proved = board.bound;
        }
        Some(if board.height < height {
            context.method = method;
            context.spend(board.tiles.len());
            context.offer(&register.spots(&board.tiles, problem), board.height);
            News::Lowered { method, height: board.height }
        } else if board.bound > bound {
            News::Proved { bound: board.bound }
        } else {
            News::Tried { method, height }
        })
    }
}

impl Solver for Auto {
    fn advance(&mut self, context: &mut Context) -> Progress {
        if let Some(search) = &mut self.search {
            let Some(news) = Self::take_turn(search, &self.problem, context) else {
                return Progress::Done(Stop::Finished);
            };
            self.news = news;
            Progress::Stepped
        } else if self.opening.advance(&self.problem, context) {
            Progress::Working
        } else {
            let (register, job) = Register::new(&self.problem);
            let tiles = register.tiles(context.best.as_ref().map_or(&[], |best| best.spots()), &self.problem);
            context.spend(tiles.len());
            let portfolio = Portfolio::new(&job);
            self.search =
                Some(Search { register, portfolio, board: Board::new(job, tiles, self.problem.bound) });
            Progress::Ready
        }
    }

    fn shows_best(&self) -> bool {
        true
    }

    fn narrate(&self, problem: &Problem) -> String {
        match self.news {
            News::Opened => "The plain heuristics have each made a layout.".to_owned(),
            News::Tried { method, height } => {
                format!(
                    "This step went to {method}, which found nothing below {}.",
                    problem.real_height(height)
                )
            }
            News::Lowered { method, height } => {
                format!("This step went to {method}, which reached {}.", problem.real_height(height))
            }
            News::Proved { bound } => {
                format!(
                    "The exact search proved that no layout is shorter than {}.",
                    problem.real_height(bound)
                )
            }
        }
    }
}
