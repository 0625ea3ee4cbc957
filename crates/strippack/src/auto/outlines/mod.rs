//! `auto` for outlines. Their [`boxes`] are packed first, and then a search that minimises overlap takes over.
//!
//! That search has four layers, each of which calls the next:
//!
//! | Layer | Decides |
//! |---|---|
//! | [`search`] | Which length of strip to try, and from which layout |
//! | [`separation`] | Which piece to move, and when to give up: guided local search |
//! | [`mover`] | Where one piece goes: roughly by a [`raster`], then exactly by [`descent`] |
//! | [`collision`] | How deep two pieces lie in each other |
//!
//! They work on one [`layout`], in which pieces may overlap at a [`penalty`].

mod boxes;
mod collision;
mod descent;
mod geometry;
mod layout;
mod mover;
mod penalty;
mod prepared;
mod raster;
mod rings;
mod scanlines;
mod search;
mod separation;
#[cfg(test)]
mod tests;
mod work;

use std::sync::Arc;

use boxes::Boxes;
use geometry::{PlacedPart, Y};
use prepared::PreparedPart;
use search::{Attempt, OverlapSearch, roundest};

use crate::model::{Length, Packing, Placement, Problem};
use crate::solver::{Context, Marks, Progress, Seat, Solver};

/// What users see, and what layout files store.
const METHOD: &str = "overlap search";
/// A hole is kept if it has this share of the smallest part's area, so that rounding cannot close an exact fit.
const HOLE_TOLERANCE: f64 = 0.999;
/// The narration rounds the strip's length by up to this share.
const NARRATION_TOLERANCE: f64 = 1e-5;

pub(super) fn solver(problem: &Arc<Problem>, seat: Seat) -> Box<dyn Solver> {
    let smallest_area = problem.parts().parts.iter().map(|part| part.shape.area()).fold(f64::MAX, f64::min);
    Box::new(OutlineSolver {
        problem: Arc::clone(problem),
        seat,
        least_hole: HOLE_TOLERANCE * smallest_area,
        boxes: None,
        are_boxes_packed: false,
        prepared: Vec::new(),
        search: None,
        known_height: i64::MAX,
        turns: 0,
        was_boxes_turn: true,
    })
}

struct OutlineSolver {
    problem: Arc<Problem>,
    seat: Seat,
    /// No piece fits a hole of less area.
    least_hole: f64,
    /// `None` until the first call, which brings the chance that seeds them.
    boxes: Option<Boxes>,
    are_boxes_packed: bool,
    /// Until all are made and the search takes them.
    prepared: Vec<PreparedPart>,
    search: Option<OverlapSearch>,
    /// The height of the best packing that the search knows of.
    known_height: i64,
    turns: u64,
    was_boxes_turn: bool,
}

impl OutlineSolver {
    /// Hands the search what the boxes or another member of the team have found, if it is shorter. The first such
    /// layout starts the search.
    fn follow_best(&mut self, context: &mut Context) {
        let Some(best) = &context.best else { return };
        if best.height >= self.known_height {
            return;
        }
        self.known_height = best.height;
        if let Some(search) = &mut self.search {
            let pieces = pieces_of(&self.problem, search.parts(), best.nest());
            search.adopt(pieces, &mut context.random);
        } else {
            let prepared = std::mem::take(&mut self.prepared);
            let pieces = pieces_of(&self.problem, &prepared, best.nest());
            self.search =
                Some(OverlapSearch::new(self.problem.parts(), prepared, pieces, &mut context.random));
        }
    }

    fn take_search_turn(&mut self, context: &mut Context) {
        let Some(search) = &mut self.search else { return };
        let has_improved = search.take_turn(&mut context.random);
        context.spend((work::TURN / work::PER_CONTEXT_UNIT) as usize);
        context.evaluations += 1;
        if has_improved {
            context.method = METHOD;
            let packing = packing_of(&self.problem, search.incumbent());
            self.known_height = self.known_height.min(packing.height);
            context.offer_nest(packing);
        }
    }
}

impl Solver for OutlineSolver {
    fn advance(&mut self, context: &mut Context) -> Progress {
        let problem = &self.problem;
        let parts = problem.parts();
        let boxes = self.boxes.get_or_insert_with(|| {
            Boxes::new(problem, parts, self.least_hole, self.seat, context.random.bits())
        });

        // The boxes come first, so that there is a layout at once.
        if !self.are_boxes_packed {
            self.are_boxes_packed = boxes.advance(problem, parts, context);
            return Progress::Working;
        }

        // Then the parts are prepared, one a call, since a detailed one takes a while.
        let Some(search) = &self.search else {
            let index = self.prepared.len();
            if let Some(part) = parts.parts.get(index) {
                self.prepared.push(PreparedPart::new(index, part, self.least_hole));
                context.spend(work::CONTEXT_UNITS_TO_PREPARE);
                return Progress::Working;
            }
            self.follow_best(context);
            return Progress::Ready;
        };

        // From then on, each step is a turn of one or the other.
        self.was_boxes_turn = boxes.deserves_turn(self.turns, search.incumbent_length());
        self.turns += 1;
        if self.was_boxes_turn {
            context.evaluations += 1;
            boxes.advance(problem, parts, context);
        } else {
            self.follow_best(context);
            self.take_search_turn(context);
        }
        Progress::Stepped
    }

    fn in_hand(&mut self) -> Packing {
        match &self.search {
            Some(search) => packing_of(&self.problem, search.layout().pieces()),
            None => Packing::default(),
        }
    }

    fn shows_best(&self) -> bool {
        self.search.is_none() || self.boxes.as_ref().is_some_and(|boxes| boxes.is_same_job)
    }

    fn marks(&self) -> Marks {
        match &self.search {
            Some(search) if !self.shows_best() => {
                let layout = search.layout();
                let penalties = (0..layout.pieces().len()).map(|index| layout.penalty_of(index)).collect();
                Marks { shading: Some(("Overlap", penalties)), ..Marks::default() }
            }
            _ => Marks::default(),
        }
    }

    fn narrate(&self, problem: &Problem) -> String {
        let search = match &self.search {
            Some(search) if !self.was_boxes_turn => search,
            _ => return "The box around each piece was packed as a rectangle.".to_owned(),
        };
        let length = search.layout().strip[Y] + 2.0 * problem.instance().rules.margin.to_f64();
        let length = roundest(length * (1.0 - NARRATION_TOLERANCE), length * (1.0 + NARRATION_TOLERANCE));
        let length = Length::nearest(length);
        let start = match search.attempt() {
            Attempt::Shrink => format!("The strip was cut down to {length}"),
            Attempt::Perturb => format!("Two large pieces swapped places in a near miss at {length}"),
            Attempt::Compress => format!("The best layout was pressed to {length}"),
        };
        match search.layout().overlapping().count() {
            0 => format!("{start}."),
            count => format!("{start}, and {count} pieces still overlap."),
        }
    }
}

/// Takes placements to the search, which measures from the margin's corner.
fn pieces_of(problem: &Problem, prepared: &[PreparedPart], placements: &[Placement]) -> Vec<PlacedPart> {
    let margin = problem.instance().rules.margin.to_f64();
    let piece = |placement: &Placement| {
        // An item of which none is wanted has no part, so the two indices may differ.
        let index = prepared.partition_point(|each| each.part.item < placement.item);
        PlacedPart {
            rotated: prepared[index].rotated(placement.rotation),
            at: placement.corner().map(|at| at - margin),
        }
    };
    placements.iter().map(piece).collect()
}

/// The reverse of [`pieces_of`].
fn packing_of(problem: &Problem, pieces: &[PlacedPart]) -> Packing {
    let parts = &problem.parts().parts;
    let place = |piece: &PlacedPart| problem.place(&parts[piece.rotated.part], piece.rotated.angle, piece.at);
    problem.nest(pieces.iter().map(place).collect())
}
