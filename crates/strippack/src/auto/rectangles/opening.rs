//! The plain heuristics, one after another, so that `auto` has a layout at once and is never worse than they are.

use std::collections::BTreeMap;
use std::sync::Arc;

use crate::layers::bfdh_star::BFDH_STAR;
use crate::layers::decreasing_height::{BFDH, FFDH, NFDH};
use crate::model::Problem;
use crate::skyline::Order;
use crate::skyline::best_fit::BF;
use crate::skyline::greedy::{CH, IBF, ICH};
use crate::solver::{Algorithm, Choose, Context, Limits, Progress, Seat, Settings, Setup, Solver};

const STEPS_PER_CALL: usize = 256;

pub(super) struct Opening {
    /// Each with its order of pieces, if it takes one. The next is last.
    queue: Vec<(&'static Algorithm, Option<&'static str>)>,
    running: Option<(&'static str, Box<dyn Solver>)>,
}

impl Opening {
    /// The members of a team share the work, but each has a first layout of its own.
    pub fn new(problem: &Problem, seat: Seat) -> Self {
        let mut plain = vec![(&BFDH_STAR, None), (&BF, None), (&FFDH, None), (&BFDH, None)];
        for order in Order::SORTED.into_iter().chain([Order::Given]) {
            plain.extend([&ICH, &CH, &IBF].map(|rule| (rule, Some(order.word()))));
        }
        plain.retain(|(algorithm, _)| algorithm.honours(problem.instance()));
        let own = plain.into_iter().skip(seat.index as usize).step_by(seat.count as usize);
        Self { queue: own.rev().chain([(&NFDH, None)]).collect(), running: None }
    }

    /// Does a little work, and says whether there was any.
    pub fn advance(&mut self, problem: &Arc<Problem>, context: &mut Context) -> bool {
        if let Some((name, solver)) = &mut self.running {
            context.method = name;
            context.spend(STEPS_PER_CALL);
            if (0..STEPS_PER_CALL).any(|_| matches!(solver.advance(context), Progress::Done(_))) {
                self.running = None;
            }
        } else if let Some((algorithm, order)) = self.queue.pop() {
            let given: BTreeMap<_, _> =
                order.map(|order| ("order".to_owned(), order.to_owned())).into_iter().collect();
            let solver = Settings::new(algorithm, &given).and_then(|mut settings| {
                (algorithm.build)(&mut Setup {
                    problem,
                    settings: &mut settings,
                    limits: &Limits::default(),
                    seat: Seat::ALONE,
                })
            });
            self.running = Some((algorithm.name, solver.expect("a plain heuristic takes any job")));
            context.spend(problem.pieces().len());
        } else {
            return false;
        }
        true
    }
}
