//! Packs the pieces' bounding boxes with the solver for [`rectangles`]. That gives a valid layout at once, and the best
//! one when the pieces are rectangles or nearly so.

use std::sync::Arc;

use super::rings::is_small_hole;
use crate::auto::rectangles;
use crate::model::plane::signed_area;
use crate::model::{Angle, Instance, Item, Length, Packing, Part, Parts, Placement, Problem};
use crate::solver::{Context, Progress, Seat, Solver};

/// What users see, and what layout files store.
const METHOD: &str = "packing the boxes";
/// Boxes that are less full than this get no turns once the overlap search has started.
const FULL_ENOUGH: f64 = 0.9;
/// Boxes this full leave the overlap search next to nothing to gain.
const NEARLY_FULL: f64 = 0.99;
/// Full but for rounding.
const FULL: f64 = 1.0 - 1e-8;
/// The boxes get no turns while their layout is this many times as long as the incumbent, or more.
const FALLEN_BEHIND: f64 = 1.01;
/// A box must be smaller by this share to count as smaller, so that rounding does not choose the angle.
const AREA_TOLERANCE: f64 = 1e-9;
/// The shortest side that a [`Length`] can hold.
const LEAST_SIDE: f64 = 1e-9;

/// How a part lies in its box.
#[derive(Clone, Copy)]
struct BoxAngles {
    upright: Angle,
    /// A quarter turn from that, if the part may lie so. Only then may the box turn.
    turned: Option<Angle>,
}

impl BoxAngles {
    /// Those of the smallest box.
    fn tightest(part: &Part) -> Self {
        let area = |angle: Angle| part.size_at(angle).iter().product::<f64>();
        let mut upright = part.angles[0];
        for &angle in &part.angles {
            if area(angle) < area(upright) * (1.0 - AREA_TOLERANCE) {
                upright = angle;
            }
        }
        let [_, left, _, right] = Angle::QUARTERS;
        let turned = [upright + left, upright + right].into_iter().find(|angle| part.angles.contains(angle));
        Self { upright, turned }
    }

    /// Whether the part can lie only square to this box.
    fn cover_all_of(&self, part: &Part) -> bool {
        let is_square = |angle: &Angle| Angle::QUARTERS.iter().any(|&turn| self.upright + turn == *angle);
        !part.is_free && part.angles.iter().all(is_square)
    }
}

/// A run of its own on the job of the boxes. Their item `i` is part `i`.
pub(super) struct Boxes {
    problem: Arc<Problem>,
    solver: Box<dyn Solver>,
    context: Context,
    /// For each part.
    angles: Vec<BoxAngles>,
    /// The share of the boxes that no other piece could use.
    fullness: f64,
    /// Every layout of the pieces is one of their boxes, so a bound for the boxes holds for the pieces.
    pub is_same_job: bool,
    is_done: bool,
}

impl Boxes {
    /// Holes of less area than `least_hole` count as material.
    pub fn new(job: &Problem, parts: &Parts, least_hole: f64, seat: Seat, seed: u64) -> Self {
        let rules = &job.instance().rules;
        let strip_width = rules.width - rules.margin * 2;
        let mut angles = Vec::new();
        let mut items = Vec::new();
        let mut solid_area = 0.0;
        let mut all_lie_square = true;
        for part in &parts.parts {
            let own = BoxAngles::tightest(part);
            let [width, height] = part.size_at(own.upright).map(|side| rounded_side(side, parts.slack));
            // A part may pass the strip's width by the slack, but a rectangle may not.
            let item = Item::new(width.min(strip_width), height).times(part.quantity);
            items.push(Item { may_turn: own.turned.is_some(), ..item });
            angles.push(own);

            let rings = part.shape.rings().iter().filter(|ring| !is_small_hole(ring, least_hole));
            solid_area += rings.map(|ring| signed_area(ring)).sum::<f64>() * f64::from(part.quantity);
            all_lie_square = all_lie_square && own.cover_all_of(part);
        }
        let mut instance = Instance::new(strip_width, items);
        instance.rules.kerf = rules.kerf;
        instance.rules.rotate = true;

        let fullness = solid_area / instance.area();
        // With a kerf, outlines may come closer corner to corner than boxes may.
        let is_same_job = fullness > FULL && parts.kerf == 0.0 && all_lie_square;
        let problem = Arc::new(Problem::new(instance).expect("the boxes of parts that fit, fit"));
        let mut context = Context::new(seed);
        context.proved = problem.bound;
        let solver = rectangles::solver(&problem, seat);
        Self { problem, solver, context, angles, fullness, is_same_job, is_done: false }
    }

    /// Whether the turn with this number goes to the boxes. They keep a share of the time while they are tight and
    /// their layout is about the best.
    pub fn deserves_turn(&self, turn: u64, incumbent_length: f64) -> bool {
        let Some(best) = &self.context.best else { return false };
        let length = self.problem.real_height(best.height).to_f64();
        let is_competitive = self.fullness > FULL_ENOUGH && length < FALLEN_BEHIND * incumbent_length;
        let turns_of_ten = if self.is_same_job {
            10
        } else if self.fullness > NEARLY_FULL {
            9
        } else {
            5
        };
        !self.is_done && is_competitive && turn % 10 < turns_of_ten
    }

    /// Does a little work, and offers any shorter layout. Says whether the construction heuristics have all run.
    pub fn advance(&mut self, job: &Problem, parts: &Parts, context: &mut Context) -> bool {
        let old_improvements = self.context.improvements;
        let progress = self.solver.advance(&mut self.context);
        context.spend(std::mem::take(&mut self.context.work));
        let Some(best) = &self.context.best else { return false };
        self.is_done = matches!(progress, Progress::Done(_)) || best.height <= self.context.proved;

        if self.context.improvements > old_improvements {
            context.method = METHOD;
            context.spend(best.spots().len());
            context.offer_nest(self.put_parts_in(best, job, parts));
        }
        if self.is_same_job {
            // The two problems have different grids, and only the job has margins.
            let bound = self.problem.real_height(self.context.proved) + job.instance().rules.margin * 2;
            context.proved = context.proved.max(job.grid_height(bound));
        }
        self.is_done || progress != Progress::Working
    }

    /// Turns a packing of the boxes into one of the job.
    fn put_parts_in(&self, packing: &Packing, job: &Problem, parts: &Parts) -> Packing {
        let place = |boxed: &Placement| {
            let angles = self.angles[boxed.item];
            let angle = match angles.turned {
                Some(turned) if boxed.is_turned() => turned,
                _ => angles.upright,
            };
            job.place(&parts.parts[boxed.item], angle, boxed.corner())
        };
        job.nest(self.problem.unpack(packing).placements.iter().map(place).collect())
    }
}

/// The length with the fewest decimals within `slack`, so that sides that should add up do.
fn rounded_side(side: f64, slack: f64) -> Length {
    for decimals in 0..Length::DECIMALS {
        let scale = f64::from(10_u32.pow(decimals));
        let rounded = (side * scale).round() / scale;
        if rounded > 0.0 && (rounded - side).abs() <= slack {
            return Length::nearest(rounded);
        }
    }
    Length::nearest(side.max(LEAST_SIDE))
}
