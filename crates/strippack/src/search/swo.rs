//! `swo`: squeaky wheel optimisation (Burke, Hyde and Kendall, Algorithm 1). It draws no random numbers.

use std::cmp::Reverse;
use std::sync::Arc;

use super::order_search::PLACEMENTS_PER_CALL;
use crate::explain::{Event, Insight, Journal};
use crate::model::{Problem, Refusal, Spot, bounds};
use crate::skyline::{Decoded, Decoder, Merit, Order, Orientations, Policy, Rule, place_aloud};
use crate::solver::{
    Abilities, Algorithm, Choose, Context, Curve, Family, Marks, Need, Parameter, Progress, Setup, Solver,
    steps,
};

choices! {
    Line {
        Martello = "lb2" "Martello, Monaci and Vigo (LB2)",
        Area = "lb1" "Area (LB1)",
    }
}

const LINE: Parameter = Parameter::new(
    "bound",
    "Penalty line",
    Line::RANGE,
    "A piece whose top passes this lower bound is penalised.",
)
.or("lb2");

pub(crate) const SWO: Algorithm = Algorithm {
    name: "swo",
    title: "Squeaky wheel",
    family: Family::Search,
    summary: "Penalises the pieces that stick out above the lower bound, and packs them earlier next time.",
    citation: "Burke, Hyde and Kendall (2011), section 3",
    step: steps("iteration", "iterations"),
    usual_steps: Some(5000),
    parameters: &[LINE],
    presets: &[],
    curves: &[Curve::height("This iteration"), Curve::apart("Pieces penalised", "Pieces above the line")],
    insight: Some(Insight::Placements),
    abilities: Abilities::meeting(&[Need::Rectangles]),
    build: Wheel::build,
};

struct Wheel {
    decoder: Decoder,
    is_decoding: bool,
    line: i64,
    grid_step: f64,
    penalties: Vec<i128>,
    widest_first: Vec<u32>,
    /// Each orientation's penalty and its place in `widest_first`, sorted.
    ranking: Vec<(Reverse<i128>, u32)>,
    order: Vec<u32>,
    last: Decoded,
    penalised: usize,
}

impl Wheel {
    fn build(setup: &mut Setup<'_>) -> Result<Box<dyn Solver>, Refusal> {
        let (problem, orientations) = (setup.problem, Orientations::new(setup.problem));
        let mut order = orientations.sorted(Order::Given);
        orientations.sort_widest_first(&mut order);
        Ok(Box::new(Self {
            decoder: Decoder::new(Arc::new(orientations), Rule::FirstFit(Policy::TallestNeighbour)),
            is_decoding: false,
            line: match setup.settings.choice(&LINE) {
                Line::Martello => bounds::martello_monaci_vigo(problem.width, problem.pieces()),
                Line::Area => bounds::by_area(problem.width, problem.pieces()),
            },
            grid_step: problem.grid_step(),
            penalties: vec![0; problem.pieces().len()],
            widest_first: order.clone(),
            ranking: (0..order.len() as u32).map(|place| (Reverse(0), place)).collect(),
            order,
            last: Decoded::default(),
            penalised: 0,
        }))
    }

    /// Highest penalty first, then widest, then tallest. Both ways of a piece share its penalty.
    fn rank(&mut self) {
        let orientations = self.decoder.orientations();
        for (penalty, place) in &mut self.ranking {
            penalty.0 =
                self.penalties[orientations.all[self.widest_first[*place as usize] as usize].piece as usize];
        }
        self.ranking.sort();
        self.order.clear();
        self.order.extend(self.ranking.iter().map(|&(_, place)| self.widest_first[place as usize]));
    }

    fn tell_of_penalties(&self, journal: &mut Journal) {
        let passes = |&index: &usize| {
            let spot = &self.last.spots[index];
            spot.y + self.decoder.orientations().placed(spot).height > self.line
        };
        let line = journal.position(0) + journal.size(self.line);
        let event = Event::Penalised(line, (0..self.last.spots.len()).filter(passes).collect());
        journal.tell("penalise", self.narrate(&journal.problem), event);
    }

    fn penalise(&mut self) {
        self.penalised = 0;
        for spot in &self.last.spots {
            let height = self.decoder.orientations().placed(spot).height;
            if spot.y + height > self.line {
                self.penalties[spot.piece as usize] += i128::from(height);
                self.penalised += 1;
            }
        }
    }
}

impl Solver for Wheel {
    fn advance(&mut self, context: &mut Context) -> Progress {
        if !self.is_decoding {
            self.rank();
            self.decoder.start(&self.order);
        }
        if let Some(journal) = &mut context.journal {
            while !self.decoder.is_complete() {
                place_aloud(&mut self.decoder, Merit::Penalty(&self.penalties), journal);
                context.work += self.order.len();
            }
        }
        context.spend(self.decoder.place(PLACEMENTS_PER_CALL));
        self.is_decoding = !self.decoder.is_complete();
        if self.is_decoding {
            return Progress::Working;
        }
        self.decoder.spots().clone_into(&mut self.last.spots);
        self.last.height = self.decoder.height();
        self.penalise();
        if let Some(journal) = &mut context.journal {
            self.tell_of_penalties(journal);
        }
        context.offer_marked(&self.last.spots, self.last.height, || self.marks());
        Progress::Stepped
    }

    fn current(&mut self) -> Vec<Spot> {
        self.last.spots.clone()
    }

    fn marks(&self) -> Marks {
        let penalty = |spot: &Spot| self.penalties[spot.piece as usize] as f64 * self.grid_step;
        let shading = Some(("Penalty", self.last.spots.iter().map(penalty).collect()));
        Marks { shading, ..Marks::default() }
    }

    fn narrate(&self, problem: &Problem) -> String {
        let line = problem.real_height(self.line);
        let Some(worst) = (0..self.penalties.len()).min_by_key(|&piece| Reverse(self.penalties[piece]))
        else {
            return String::new();
        };
        let worst = problem.piece_name(worst as u32);
        match self.penalised {
            0 => format!("No piece passes the line at {line}."),
            1 => format!(
                "One piece passes the line at {line} and gains its height as a penalty. No piece has more than piece {worst}."
            ),
            count => format!(
                "{count} pieces pass the line at {line} and gain their heights as penalties. No piece has more than piece {worst}."
            ),
        }
    }

    fn readings(&self, problem: &Problem) -> Vec<f64> {
        vec![problem.real_height(self.last.height).to_f64(), self.penalised as f64]
    }
}

#[cfg(test)]
mod tests {
    use crate::run::{Config, Stop};
    use crate::testing::{job, start};

    #[test]
    fn a_piece_that_sticks_out_gains_its_height_and_sinks() {
        let mut run = start(&job(5, &[(4, 2), (3, 2), (1, 4), (1, 1), (1, 1)]), &Config::new("swo"));
        run.finish(&|| 0.0);
        assert_eq!((run.status().steps, run.status().stop), (1, Some(Stop::Bound)));

        let mut run = start(&job(4, &[(2, 2), (2, 2), (1, 4), (1, 4)]), &Config::new("swo"));
        run.advance(1, 1.0, &|| 0.0);
        assert_eq!(run.best_height(), Some(6.into()));
        assert_eq!(run.overlay().shading.unwrap().values, [0.0, 0.0, 4.0, 4.0]);
        run.advance(1, 1.0, &|| 0.0);
        assert_eq!(run.best_height(), Some(4.into()));
        assert_eq!(run.best_overlay().shading.unwrap().values, [4.0, 4.0, 0.0, 0.0]);
    }
}
