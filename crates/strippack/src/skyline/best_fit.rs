//! `bf`: the widest piece that fits, under each of three placement policies (Burke, Kendall and Whitwell 2004).

use std::sync::Arc;

use super::greedy::{IBF, narrate_placement};
use super::towers::Towers;
use super::{Decoder, Merit, Order, Orientations, Policy, Rule, place_aloud};
use crate::explain::Event;
use crate::model::{Problem, Refusal, Spot};
use crate::solver::{Algorithm, Choose, Context, Parameter, Progress, Setup, Solver, Stop};

const ORDER: Parameter = Parameter::new(
    "order",
    "Order of pieces",
    Order::RANGE,
    "Size decides; the order only settles equal sizes.",
)
.or("given");

pub(crate) const BF: Algorithm = Algorithm {
    name: "bf",
    title: "Best fit",
    summary: "Gives the lowest gap the widest piece that fits, and keeps the best of three placement policies.",
    citation: "Burke, Kendall and Whitwell (2004), as described by Wallace and Wu (2020), section 2.1.1",
    parameters: &[ORDER],
    build: BestFit::build,
    ..IBF
};

const POLICIES: [(Policy, &str); 3] = [
    (Policy::Leftmost, "Leftmost"),
    (Policy::TallestNeighbour, "Tallest neighbour"),
    (Policy::ShortestNeighbour, "Shortest neighbour"),
];

enum Phase {
    Placing,
    LayingDown(Towers),
    /// The pass is over and stays on show until the next step.
    Over(Towers),
}

struct BestFit {
    decoder: Decoder,
    order: Vec<u32>,
    pass: usize,
    phase: Phase,
}

impl BestFit {
    fn build(setup: &mut Setup<'_>) -> Result<Box<dyn Solver>, Refusal> {
        let orientations = Orientations::new(setup.problem);
        let mut order = orientations.sorted(setup.settings.choice(&ORDER));
        orientations.sort_widest_first(&mut order);
        let mut decoder = Decoder::new(Arc::new(orientations), Rule::FirstFit(POLICIES[0].0));
        decoder.start(&order);
        Ok(Box::new(Self { decoder, order, pass: 0, phase: Phase::Placing }))
    }
}

fn laid_down(piece: u32, problem: &Problem) -> String {
    format!("Piece {} stood out at the top and was laid down.", problem.piece_name(piece))
}

impl Solver for BestFit {
    fn advance(&mut self, context: &mut Context) -> Progress {
        let towers = match std::mem::replace(&mut self.phase, Phase::Placing) {
            Phase::Over(_) => {
                self.pass += 1;
                self.decoder.set_rule(Rule::FirstFit(POLICIES[self.pass].0));
                self.decoder.start(&self.order);
                context.spend(self.order.len());
                return Progress::Working;
            }
            Phase::Placing => {
                match &mut context.journal {
                    Some(journal) => {
                        if self.decoder.spots().is_empty() {
                            let policy = POLICIES[self.pass].1.to_lowercase();
                            journal.tell(
                                "pass",
                                format!("Pass {} places by the policy “{policy}”.", self.pass + 1),
                                Event::Emptied,
                            );
                        }
                        place_aloud(&mut self.decoder, Merit::Width, journal);
                    }
                    None => drop(self.decoder.place(1)),
                }
                if !self.decoder.is_complete() {
                    return Progress::Stepped;
                }
                Towers::new(&self.decoder, POLICIES[self.pass].0)
            }
            Phase::LayingDown(mut towers) => {
                context.spend(towers.lay_down_next(self.decoder.orientations()));
                if let Some((journal, piece)) = context.journal.as_mut().zip(towers.last_laid_down()) {
                    let layout = journal.problem.layout(towers.spots());
                    journal.tell("tower", laid_down(piece, &journal.problem), Event::Rearranged(layout));
                }
                towers
            }
        };
        if towers.has_next() {
            self.phase = Phase::LayingDown(towers);
            return Progress::Stepped;
        }
        context.offer(towers.spots(), towers.height());
        self.phase = Phase::Over(towers);
        if self.pass + 1 == POLICIES.len() { Progress::Done(Stop::Finished) } else { Progress::Stepped }
    }

    fn current(&mut self) -> Vec<Spot> {
        match &self.phase {
            Phase::Placing => self.decoder.spots().to_vec(),
            Phase::LayingDown(towers) | Phase::Over(towers) => towers.spots().to_vec(),
        }
    }

    fn narrate(&self, problem: &Problem) -> String {
        let tower = match &self.phase {
            Phase::Placing => None,
            Phase::LayingDown(towers) | Phase::Over(towers) => towers.last_laid_down(),
        };
        let event = tower
            .map_or_else(|| narrate_placement(&self.decoder, problem), |piece| laid_down(piece, problem));
        format!("{}, pass {} of {}. {event}", POLICIES[self.pass].1, self.pass + 1, POLICIES.len())
    }
}
