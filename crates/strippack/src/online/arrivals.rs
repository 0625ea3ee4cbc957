//! Hands the pieces of a whole job to a [`Packer`], one a step, so that the driver can run it like any solver.

use std::sync::Arc;

use super::Packer;
use super::algorithms::Maker;
use super::shelf::last_digit;
use crate::model::{Length, Problem, Refusal, Spot};
use crate::solver::{Band, Choose, Context, Marks, Parameter, Progress, Setup, Solver, Stop};

choices! {
    Arrival {
        Given = "given" "As given",
        Reversed = "reversed" "Reversed",
        Random = "random" "At random",
    }
}

pub(crate) const ARRIVAL: Parameter = Parameter::new(
    "arrival",
    "Order of arrival",
    Arrival::RANGE,
    "Each piece is placed before the next is seen.",
)
.or("given");

/// No shelf is more than this many times as high as the piece that opened it; the least ratio is 0.05.
const MOST_HEADROOM: i128 = 21;

/// The problem on a grid that is fine enough for the height of any shelf.
fn refined(problem: &Problem) -> Result<Problem, Refusal> {
    let shortest = problem.instance().items.iter().map(|item| item.width.min(item.height));
    let digit = last_digit(shortest.filter(|&side| side > Length::ZERO).min().unwrap_or_default());
    problem.on_grid_dividing(digit, MOST_HEADROOM)
}

pub(super) fn build(setup: &Setup<'_>, strategy: Maker) -> Result<Box<dyn Solver>, Refusal> {
    Ok(Box::new(Arrivals {
        problem: Arc::new(refined(setup.problem)?),
        packer: Packer::with_strategy(&setup.problem.instance().rules, strategy(setup.settings)),
        arrival: setup.settings.choice(&ARRIVAL),
        queue: (0..setup.problem.pieces().len() as u32).collect(),
        spots: Vec::new(),
    }))
}

struct Arrivals {
    problem: Arc<Problem>,
    packer: Packer,
    arrival: Arrival,
    queue: Vec<u32>,
    spots: Vec<Spot>,
}

impl Solver for Arrivals {
    fn advance(&mut self, context: &mut Context) -> Progress {
        match self.arrival {
            Arrival::Reversed if self.spots.is_empty() => self.queue.reverse(),
            Arrival::Random if self.spots.is_empty() => context.random.shuffle(&mut self.queue),
            _ => {}
        }
        let (problem, piece) = (&self.problem, self.queue[self.spots.len()]);
        let depths = context.journal.as_mut().map(|journal| self.packer.tell_of_arrival(piece, journal));
        let placed = self.packer.place(problem.item(piece)).expect("every piece of a problem fits its strip");
        let spot = problem.spot(piece, &placed);
        self.spots.push(spot);
        if let Some((journal, depths)) = context.journal.as_mut().zip(depths) {
            self.packer.tell_of_landing(spot, &depths, journal);
        }
        context.spend(10);
        if self.spots.len() < self.queue.len() {
            return Progress::Stepped;
        }
        let top = |spot: &Spot| spot.y + problem.size(spot.piece, spot.turned).1;
        context.offer_marked(&self.spots, self.spots.iter().map(top).max().unwrap_or(0), || self.marks());
        Progress::Done(Stop::Finished)
    }

    fn refined_problem(&self) -> Option<Arc<Problem>> {
        Some(Arc::clone(&self.problem))
    }

    fn current(&mut self) -> Vec<Spot> {
        self.spots.clone()
    }

    fn marks(&self) -> Marks {
        let (problem, cell) = (&self.problem, self.problem.grid_step() * 1e9);
        let bands = self.packer.bands().into_iter().map(|level| Band {
            bottom: problem.grid_units(level.bottom),
            depth: problem.grid_units(level.depth),
            area: (level.area / (cell * cell)).round() as i128,
        });
        Marks::shelves(bands.collect())
    }

    fn narrate(&self, problem: &Problem) -> String {
        self.spots
            .last()
            .map(|spot| self.packer.narration(&problem.piece_name(spot.piece)))
            .unwrap_or_default()
    }
}
