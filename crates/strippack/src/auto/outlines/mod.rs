//! `auto` for outlines: their [`boxes`] are packed first, and then a [`search`] that lets pieces overlap takes over.

mod boxes;
mod contact;
mod descent;
mod form;
mod mover;
mod pile;
mod rings;
mod scout;
mod search;
mod separation;
mod silhouette;
#[cfg(test)]
mod tests;

use std::sync::Arc;

use boxes::{BoxSolver, Boxes};
use form::Pattern;
use pile::Piece;
use search::{Attempt, Search};

use crate::model::{Length, Packing, Parts, Placement, Problem};
use crate::solver::{Context, Marks, Progress, Seat, Solver};

/// The work of one turn: about a millisecond.
const TURN: u64 = 700_000;
/// Of that work in one unit of [`Context::spend`].
const WORK_PER_PLACEMENT: u64 = 35;
const METHOD: &str = "overlap search";

pub(crate) struct Nester {
    problem: Arc<Problem>,
    make_box_solver: BoxSolver,
    seat: Seat,
    /// No piece fits a hole of less area.
    least_hole: f64,
    boxes: Option<Boxes>,
    are_boxes_packed: bool,
    /// Until all are made and the search takes them.
    patterns: Vec<Pattern>,
    search: Option<Search>,
    /// The height of the best packing that the search knows of.
    known_height: i64,
    turns: u64,
    was_boxes_turn: bool,
}

fn parts(problem: &Problem) -> &Parts {
    problem.parts()
}

impl Nester {
    pub fn new(problem: &Arc<Problem>, seat: Seat, make_box_solver: BoxSolver) -> Self {
        Self {
            problem: Arc::clone(problem),
            make_box_solver,
            seat,
            least_hole: 0.999
                * parts(problem).parts.iter().map(|part| part.shape.area()).fold(f64::MAX, f64::min),
            boxes: None,
            are_boxes_packed: false,
            patterns: Vec::new(),
            search: None,
            known_height: i64::MAX,
            turns: 0,
            was_boxes_turn: true,
        }
    }

    /// The boxes keep a share of the time while they are tight and their layout is about the best.
    fn is_boxes_turn(&self, boxes: &Boxes, search: &Search) -> bool {
        let is_in_the_running =
            !boxes.is_done && boxes.filling > 0.9 && boxes.length() < 1.01 * search.best_length;
        let of_ten = if boxes.is_same_job {
            10
        } else if boxes.filling > 0.99 {
            9
        } else {
            5
        };
        is_in_the_running && self.turns % 10 < of_ten
    }

    fn pieces(&self, patterns: &[Pattern], nest: &[Placement]) -> Vec<Piece> {
        let margin = self.problem.instance().rules.margin.to_f64();
        let piece = |placed: &Placement| {
            let pattern = &patterns[patterns.partition_point(|pattern| pattern.part.item < placed.item)];
            Piece { form: pattern.form(placed.rotation), at: placed.corner().map(|at| at - margin) }
        };
        nest.iter().map(piece).collect()
    }

    fn packing(problem: &Problem, pieces: &[Piece]) -> Packing {
        let place =
            |piece: &Piece| problem.place(&parts(problem).parts[piece.form.part], piece.form.angle, piece.at);
        problem.nest(pieces.iter().map(place).collect())
    }

    /// Hands the search what the boxes or a team mate have found, if it is shorter.
    fn follow_best(&mut self, context: &mut Context) {
        let Some(best) = context.best.as_ref().filter(|best| best.height < self.known_height) else { return };
        let pieces =
            self.pieces(self.search.as_ref().map_or(&self.patterns, |search| &search.patterns), best.nest());
        self.known_height = best.height;
        match &mut self.search {
            Some(search) => search.adopt(pieces, &mut context.random),
            None => {
                let patterns = std::mem::take(&mut self.patterns);
                self.search = Some(Search::new(parts(&self.problem), patterns, pieces, &mut context.random));
            }
        }
    }

    fn search_turn(&mut self, context: &mut Context) {
        let Some(search) = &mut self.search else { return };
        let (end, mut has_improved) = (search.pile.feeler.work + TURN, false);
        while search.pile.feeler.work < end {
            has_improved |= search.advance(&mut context.random);
            search.pile.feeler.work += 5;
        }
        context.spend((TURN / WORK_PER_PLACEMENT) as usize);
        context.evaluations += 1;
        if has_improved {
            context.method = METHOD;
            let packing = Self::packing(&self.problem, &search.best);
            self.known_height = self.known_height.min(packing.height);
            context.offer_nest(packing);
        }
    }
}

impl Solver for Nester {
    fn advance(&mut self, context: &mut Context) -> Progress {
        let (problem, seat) = (Arc::clone(&self.problem), self.seat);
        let parts = parts(&problem);
        let boxes = self.boxes.get_or_insert_with(|| {
            Boxes::new(&problem, parts, self.least_hole, self.make_box_solver, seat, context.random.bits())
        });
        if !self.are_boxes_packed {
            self.are_boxes_packed = boxes.advance(&problem, parts, context);
            return Progress::Working;
        }
        if self.search.is_none() {
            if let Some(part) = parts.parts.get(self.patterns.len()) {
                self.patterns.push(Pattern::new(self.patterns.len(), part, self.least_hole));
                context.spend(2_000);
                return Progress::Working;
            }
            self.follow_best(context);
            return Progress::Ready;
        }
        self.was_boxes_turn = self
            .boxes
            .as_ref()
            .zip(self.search.as_ref())
            .is_some_and(|(boxes, search)| self.is_boxes_turn(boxes, search));
        self.turns += 1;
        if let Some(boxes) = self.boxes.as_mut().filter(|_| self.was_boxes_turn) {
            context.evaluations += 1;
            boxes.advance(&problem, parts, context);
        } else {
            self.follow_best(context);
            self.search_turn(context);
        }
        Progress::Stepped
    }

    fn in_hand(&mut self) -> Packing {
        self.search
            .as_ref()
            .map(|search| Self::packing(&self.problem, search.pile.pieces()))
            .unwrap_or_default()
    }

    fn shows_best(&self) -> bool {
        self.search.is_none() || self.boxes.as_ref().is_some_and(|boxes| boxes.is_same_job)
    }

    fn marks(&self) -> Marks {
        let overlaps =
            |search: &Search| (0..search.best.len()).map(|index| search.pile.cost_of(index)).collect();
        let shading =
            self.search.as_ref().filter(|_| !self.shows_best()).map(|search| ("Overlap", overlaps(search)));
        Marks { shading, ..Marks::default() }
    }

    fn narrate(&self, problem: &Problem) -> String {
        let Some(search) = self.search.as_ref().filter(|_| !self.was_boxes_turn) else {
            return "The box around each piece was packed as a rectangle.".to_owned();
        };
        let length = search.pile.room[1] + 2.0 * problem.instance().rules.margin.to_f64();
        let length = Length::nearest(search::roundest(length * (1.0 - 1e-5), length * (1.0 + 1e-5)));
        let start = match search.attempt {
            Attempt::Cut => format!("The strip was cut down to {length}"),
            Attempt::Swap => format!("Two large pieces swapped places in a near miss at {length}"),
            Attempt::Press => format!("The best layout was pressed to {length}"),
        };
        match search.pile.overlapping().count() {
            0 => format!("{start}."),
            count => format!("{start}, and {count} pieces still overlap."),
        }
    }
}
