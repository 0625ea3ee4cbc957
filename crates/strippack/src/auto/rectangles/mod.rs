//! `auto` for rectangles: an algorithm portfolio.
//!
//! The [`construction`] heuristics make the first packings. From then on, each step is one turn of one method of the
//! [`portfolio`]. All methods share one *incumbent*, the lowest packing so far, and one lower bound.
//!
//! | Method | Kind of search | Its name in a layout file |
//! |---|---|---|
//! | [`iterated_beam`] | [`beam`] search on the whole job, with restarts | beam search |
//! | [`region_repacking`] | Ruin and recreate, with the beam to recreate | bay repacking |
//! | [`orders`] | Simulated annealing on the order of a skyline heuristic | order search |
//! | [`cut_tree`] | Ruin and recreate on a tree of guillotine cuts | cut tree |
//! | [`band_repacking`] | Large neighbourhood search on a long packing | band repacking |
//! | [`repeated_pattern`] | Decomposition, for large quantities | repeated pattern |
//! | [`large_first`] | Decomposition, for very mixed sizes | large pieces first |
//! | [`exact`] | Branch and bound, and dynamic programming | exact search |
//!
//! Most of them do not minimise the height directly. They fix a [`cap`] below the incumbent's height, and try to fit
//! every piece into that box.

mod band_repacking;
mod beam;
mod cap;
mod construction;
mod cut_tree;
mod effort;
mod exact;
mod iterated_beam;
mod job;
mod large_first;
mod orders;
mod portfolio;
mod region_repacking;
mod repeated_pattern;
mod skyline;
mod state;
mod subproblem;
#[cfg(test)]
mod tests;
mod work;

use std::sync::Arc;

use construction::Construction;
use effort::Effort;
use job::{Job, KindMap};
use portfolio::Portfolio;
use state::SearchState;

use crate::model::Problem;
use crate::solver::{Context, Progress, Seat, Solver, Stop};

pub(super) fn solver(problem: &Arc<Problem>, seat: Seat) -> Box<dyn Solver> {
    Box::new(RectangleSolver {
        problem: Arc::clone(problem),
        construction: Construction::new(problem, seat),
        search: None,
        last_step: LastStep::Constructed,
    })
}

struct RectangleSolver {
    problem: Arc<Problem>,
    construction: Construction,
    /// `None` until the construction heuristics have all run.
    search: Option<PortfolioSearch>,
    last_step: LastStep,
}

/// What the last step did, for the narration.
enum LastStep {
    Constructed,
    Tried { method: &'static str, height: i64 },
    Lowered { method: &'static str, height: i64 },
    Proved { bound: i64 },
}

impl Solver for RectangleSolver {
    fn advance(&mut self, context: &mut Context) -> Progress {
        let Some(search) = &mut self.search else {
            if self.construction.advance(&self.problem, context) {
                return Progress::Working;
            }
            self.search = Some(PortfolioSearch::new(&self.problem, context));
            return Progress::Ready;
        };
        match search.take_turn(&self.problem, context) {
            Some(step) => {
                self.last_step = step;
                Progress::Stepped
            }
            None => Progress::Done(Stop::Finished),
        }
    }

    fn shows_best(&self) -> bool {
        true
    }

    fn narrate(&self, problem: &Problem) -> String {
        match self.last_step {
            LastStep::Constructed => "The plain heuristics have each made a layout.".to_owned(),
            LastStep::Tried { method, height } => {
                let height = problem.real_height(height);
                format!("This step went to {method}, which found nothing below {height}.")
            }
            LastStep::Lowered { method, height } => {
                let height = problem.real_height(height);
                format!("This step went to {method}, which reached {height}.")
            }
            LastStep::Proved { bound } => {
                let bound = problem.real_height(bound);
                format!("The exact search proved that no layout is shorter than {bound}.")
            }
        }
    }
}

/// The portfolio at work, and the translation between its state and the run's [`Context`].
struct PortfolioSearch {
    kinds: KindMap,
    state: SearchState,
    portfolio: Portfolio,
}

impl PortfolioSearch {
    /// Starts from the best packing of the construction heuristics.
    fn new(problem: &Problem, context: &mut Context) -> Self {
        let (job, kinds) = Job::from_problem(problem);
        let incumbent = match &context.best {
            Some(best) => kinds.packing(best.spots(), problem),
            None => Vec::new(),
        };
        context.spend(incumbent.len());
        let portfolio = Portfolio::new(&job);
        Self { kinds, portfolio, state: SearchState::new(job, incumbent, problem.bound) }
    }

    /// `None` once every method is exhausted.
    fn take_turn(&mut self, problem: &Problem, context: &mut Context) -> Option<LastStep> {
        let state = &mut self.state;

        // Another member of the team may have found a lower packing or a higher bound since the last turn.
        if let Some(best) = &context.best
            && best.height < state.height
        {
            state.offer(self.kinds.packing(best.spots(), problem));
        }
        state.bound = state.bound.max(context.proved);
        let old_height = state.height;
        let old_bound = state.bound;

        let mut effort = Effort::new(&mut context.random, work::TURN);
        let method = self.portfolio.take_turn(state, &mut effort)?;
        let Effort { spent, evaluations, .. } = effort;
        context.spend((spent / work::PER_CONTEXT_UNIT) as usize);
        // Every turn counts, so that a limit on layouts tried ends any run.
        context.evaluations += evaluations.max(1);

        if state.bound > old_bound {
            context.proved = state.bound;
        }
        if state.height < old_height {
            context.method = method;
            context.spend(state.incumbent.len());
            context.offer(&self.kinds.spots(&state.incumbent, problem), state.height);
            Some(LastStep::Lowered { method, height: state.height })
        } else if state.bound > old_bound {
            Some(LastStep::Proved { bound: state.bound })
        } else {
            Some(LastStep::Tried { method, height: old_height })
        }
    }
}
