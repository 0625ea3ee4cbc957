//! `ibf`, `ch` and `ich`: one pass of a scoring rule over a sorted order.

use std::sync::Arc;

use super::{Decoder, Merit, Order, Orientations, Rule, place_aloud};
use crate::explain::Insight;
use crate::model::{Problem, Refusal, Spot};
use crate::solver::{
    Abilities, Algorithm, Choose, Context, Family, Need, Parameter, Progress, Setup, Solver, Stop, steps,
};

const ORDER: Parameter =
    Parameter::new("order", "Order of pieces", Order::RANGE, "Among equal scores, the earlier piece wins.")
        .or("given");

pub(crate) const IBF: Algorithm = Algorithm {
    name: "ibf",
    title: "Improved best fit (IBF)",
    family: Family::Skyline,
    summary: "Gives the lowest gap the piece that matches most of its width and two walls.",
    citation: "Wei, Hu, Leung and Zhang (2017), as described by Wallace and Wu (2020), section 2.1.2",
    step: steps("placement", "placements"),
    usual_steps: None,
    parameters: &[ORDER],
    presets: &[],
    curves: &[],
    insight: Some(Insight::Placements),
    abilities: Abilities::meeting(&[Need::Rectangles]),
    build: |setup| Greedy::build(setup, Rule::Ibf),
};

pub(crate) const CH: Algorithm = Algorithm {
    name: "ch",
    title: "Constructive heuristic (CH)",
    summary: "Prefers a piece that fills the lowest gap, then one level with its taller wall.",
    citation: "Leung, Zhang and Sim (2011), as described by Wallace and Wu (2020), section 2.2",
    build: |setup| Greedy::build(setup, Rule::Ch),
    ..IBF
};

pub(crate) const ICH: Algorithm = Algorithm {
    name: "ich",
    title: "Improved constructive (ICH)",
    summary: "Prefers a piece that fills the lowest gap, then one level with either wall.",
    citation: "Wallace and Wu (2020), section 7.1",
    build: |setup| Greedy::build(setup, Rule::Ich),
    ..IBF
};

struct Greedy(Decoder);

impl Greedy {
    fn build(setup: &mut Setup<'_>, rule: Rule) -> Result<Box<dyn Solver>, Refusal> {
        let orientations = Orientations::new(setup.problem);
        let order = orientations.sorted(setup.settings.choice(&ORDER));
        let mut decoder = Decoder::new(Arc::new(orientations), rule);
        decoder.start(&order);
        Ok(Box::new(Self(decoder)))
    }
}

impl Solver for Greedy {
    fn advance(&mut self, context: &mut Context) -> Progress {
        match &mut context.journal {
            Some(journal) => place_aloud(&mut self.0, Merit::Score, journal),
            None => drop(self.0.place(1)),
        }
        if !self.0.is_complete() {
            return Progress::Stepped;
        }
        context.offer(self.0.spots(), self.0.height());
        Progress::Done(Stop::Finished)
    }

    fn current(&mut self) -> Vec<Spot> {
        self.0.spots().to_vec()
    }

    fn narrate(&self, problem: &Problem) -> String {
        narrate_placement(&self.0, problem)
    }
}

pub(super) fn narrate_placement(decoder: &Decoder, problem: &Problem) -> String {
    let Some((spot, gap)) = decoder.last_placement() else { return String::new() };
    let orientation = decoder.orientations().placed(&spot);
    let fit = match (orientation.width == gap.width, spot.x == gap.x) {
        (true, _) => "filled the lowest gap from wall to wall",
        (false, true) => "went to the left wall of the lowest gap",
        (false, false) => "went to the right wall of the lowest gap",
    };
    let level = match (orientation.height == gap.left, orientation.height == gap.right) {
        (true, true) => ", level with both walls",
        (true, false) => ", level with the left wall",
        (false, true) => ", level with the right wall",
        (false, false) => "",
    };
    let turned = if spot.turned { ", turned," } else { "" };
    format!("Piece {}{turned} {fit}{level}.", problem.piece_name(spot.piece))
}
