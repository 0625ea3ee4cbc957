//! Packs the pieces' boxes with the solver for rectangles. That gives a valid layout at once, and the best one
//! when the pieces are rectangles or nearly so.

use std::sync::Arc;

use crate::model::plane::signed_area;
use crate::model::{Angle, Instance, Item, Length, Packing, Part, Parts, Placement, Problem};
use crate::solver::{Context, Progress, Seat, Solver};

/// Makes the solver for rectangles.
pub(crate) type BoxSolver = fn(&Arc<Problem>, Seat) -> Box<dyn Solver>;

pub(super) struct Boxes {
    problem: Arc<Problem>,
    solver: Box<dyn Solver>,
    context: Context,
    /// For each part, its angle in its box, and in that box turned.
    angles: Vec<(Angle, Option<Angle>)>,
    /// The share of the boxes that no other piece could use.
    pub filling: f64,
    /// Every layout of the pieces is one of their boxes, so a bound for the boxes holds for the pieces.
    pub is_same_job: bool,
    pub is_done: bool,
}

impl Boxes {
    pub fn new(
        job: &Problem,
        parts: &Parts,
        least_hole: f64,
        make: BoxSolver,
        seat: Seat,
        seed: u64,
    ) -> Self {
        let rules = &job.instance().rules;
        let angles: Vec<_> = parts.parts.iter().map(tightest_angles).collect();
        let room = rules.width - rules.margin * 2;
        let item = |(part, &(angle, turned)): (&Part, &(Angle, Option<Angle>))| {
            let [width, height] = part.size_at(angle).map(|side| tidy(side, parts.slack));
            Item { may_turn: turned.is_some(), ..Item::new(width.min(room), height).times(part.quantity) }
        };
        let mut instance = Instance::new(room, parts.parts.iter().zip(&angles).map(item));
        (instance.rules.kerf, instance.rules.rotate) = (rules.kerf, true);
        let solid = |part: &Part| {
            let areas = part.shape.rings().iter().map(|ring| signed_area(ring));
            areas.filter(|area| !(-least_hole..0.0).contains(area)).sum::<f64>() * f64::from(part.quantity)
        };
        let filling = parts.parts.iter().map(solid).sum::<f64>() / instance.area();
        let is_square = |(part, (base, _)): (&Part, &(Angle, _))| {
            !part.is_free
                && part.angles.iter().all(|angle| Angle::QUARTERS.iter().any(|&turn| *base + turn == *angle))
        };
        // With a kerf, outlines may come closer corner to corner than boxes may.
        let is_same_job =
            filling > 1.0 - 1e-8 && parts.kerf == 0.0 && parts.parts.iter().zip(&angles).all(is_square);
        let problem = Arc::new(Problem::new(instance).expect("the boxes of parts that fit, fit"));
        let mut context = Context::new(seed);
        context.proved = problem.bound;
        Self { solver: make(&problem, seat), problem, context, angles, filling, is_same_job, is_done: false }
    }

    /// Does a little work, and offers any shorter layout. Says whether the plain heuristics have all run.
    pub fn advance(&mut self, job: &Problem, parts: &Parts, context: &mut Context) -> bool {
        let found = self.context.improvements;
        let progress = self.solver.advance(&mut self.context);
        context.spend(std::mem::take(&mut self.context.work));
        let Some(best) = &self.context.best else { return false };
        self.is_done = matches!(progress, Progress::Done(_)) || best.height <= self.context.proved;
        if self.context.improvements > found {
            context.method = "packing the boxes";
            context.spend(best.spots().len());
            context.offer_nest(self.nest(best, job, parts));
        }
        if self.is_same_job {
            let bound = self.problem.real_height(self.context.proved) + job.instance().rules.margin * 2;
            context.proved = context.proved.max(job.grid_height(bound));
        }
        self.is_done || progress != Progress::Working
    }

    /// The length of its best layout, without the margins.
    pub fn length(&self) -> f64 {
        self.context
            .best
            .as_ref()
            .map_or(f64::INFINITY, |best| self.problem.real_height(best.height).to_f64())
    }

    fn nest(&self, packing: &Packing, job: &Problem, parts: &Parts) -> Packing {
        let place = |placed: &Placement| {
            let (angle, turned) = self.angles[placed.item];
            job.place(
                &parts.parts[placed.item],
                turned.filter(|_| placed.is_turned()).unwrap_or(angle),
                placed.corner(),
            )
        };
        job.nest(self.problem.unpack(packing).placements.iter().map(place).collect())
    }
}

/// The angle that gives the smallest box, and one a quarter turn from it, if that is allowed.
fn tightest_angles(part: &Part) -> (Angle, Option<Angle>) {
    let area = |angle: Angle| part.size_at(angle).iter().product::<f64>();
    let tighter =
        |best: Angle, &angle: &Angle| if area(angle) < area(best) * (1.0 - 1e-9) { angle } else { best };
    let angle = part.angles.iter().fold(part.angles[0], tighter);
    (
        angle,
        [1, 3]
            .map(|turns| angle + Angle::QUARTERS[turns])
            .into_iter()
            .find(|turned| part.angles.contains(turned)),
    )
}

/// The length with the fewest decimals within `slack`, so that sides that should add up do.
fn tidy(side: f64, slack: f64) -> Length {
    let mut rounded = (0..Length::DECIMALS)
        .map(|decimals| f64::from(10_u32.pow(decimals)))
        .map(|scale| (side * scale).round() / scale);
    Length::nearest(
        rounded.find(|rounded| *rounded > 0.0 && (rounded - side).abs() <= slack).unwrap_or(side.max(1e-9)),
    )
}
