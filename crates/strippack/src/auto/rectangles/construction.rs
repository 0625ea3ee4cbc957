//! The plain construction heuristics, one after another, so that `auto` has a layout at once and is never worse than
//! they are.

use std::collections::{BTreeMap, VecDeque};
use std::sync::Arc;

use crate::layers::bfdh_star::BFDH_STAR;
use crate::layers::decreasing_height::{BFDH, FFDH, NFDH};
use crate::model::Problem;
use crate::skyline::Order;
use crate::skyline::best_fit::BF;
use crate::skyline::greedy::{CH, IBF, ICH};
use crate::solver::{Algorithm, Choose, Context, Limits, Progress, Seat, Settings, Setup, Solver};

/// A heuristic's step places about one piece, so this many are well within a turn.
const STEPS_PER_CALL: usize = 256;

struct Heuristic {
    algorithm: &'static Algorithm,
    /// The order in which it takes the pieces, if it has that parameter.
    order: Option<Order>,
}

impl Heuristic {
    fn start(&self, problem: &Arc<Problem>) -> Running {
        let mut given = BTreeMap::new();
        if let Some(order) = self.order {
            given.insert("order".to_owned(), order.word().to_owned());
        }
        let settings =
            &mut Settings::new(self.algorithm, &given).expect("it has an order if it was given one");
        let mut setup = Setup { problem, settings, limits: &Limits::default(), seat: Seat::ALONE };
        let solver = (self.algorithm.build)(&mut setup).expect("a plain heuristic takes any job");
        Running { name: self.algorithm.name, solver }
    }
}

struct Running {
    name: &'static str,
    solver: Box<dyn Solver>,
}

pub(super) struct Construction {
    queue: VecDeque<Heuristic>,
    running: Option<Running>,
}

impl Construction {
    pub fn new(problem: &Problem, seat: Seat) -> Self {
        let mut all = Vec::new();
        for algorithm in [&BFDH_STAR, &BF, &FFDH, &BFDH] {
            all.push(Heuristic { algorithm, order: None });
        }
        for order in Order::SORTED.into_iter().chain([Order::Given]) {
            for algorithm in [&ICH, &CH, &IBF] {
                all.push(Heuristic { algorithm, order: Some(order) });
            }
        }
        all.retain(|heuristic| heuristic.algorithm.honours(problem.instance()));

        // The members of a team deal the heuristics out among them. Each starts with the quickest, which keeps every
        // rule, so that it has a first layout of its own.
        let mut queue = VecDeque::from([Heuristic { algorithm: &NFDH, order: None }]);
        queue.extend(all.into_iter().skip(seat.index as usize).step_by(seat.count as usize));
        Self { queue, running: None }
    }

    /// Does a little work, and says whether there was any. The heuristics offer their packings to the context.
    pub fn advance(&mut self, problem: &Arc<Problem>, context: &mut Context) -> bool {
        if let Some(running) = &mut self.running {
            context.method = running.name;
            context.spend(STEPS_PER_CALL);
            for _ in 0..STEPS_PER_CALL {
                if let Progress::Done(_) = running.solver.advance(context) {
                    self.running = None;
                    break;
                }
            }
            return true;
        }
        let Some(heuristic) = self.queue.pop_front() else { return false };
        self.running = Some(heuristic.start(problem));
        context.spend(problem.pieces().len());
        true
    }
}
