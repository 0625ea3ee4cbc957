//! Checks pieces by their polygons. Each is drawn in by the tolerance, and must then keep clear of all others.

use std::sync::Arc;

use super::{Violation, too_close};
use crate::model::plane::{
    bend, corners, dot, edges, extent, minus, nearest_on_edge, norm, outward, plus, times, winding,
};
use crate::model::{Instance, Length, Placement, Point, Shape};

/// Keeps the tip of a needle from being drawn in by more than a hundred tolerances.
const SHARPEST: f64 = 2e-4;

type Edge = (Point, Point);

/// What is wrong with the piece's angle, size or place.
pub(super) fn fault(instance: &Instance, placed: &Placement, shape: &Shape) -> Option<String> {
    let Placement { item, x, y, width, height, rotation } = *placed;
    let (rules, tolerance) = (&instance.rules, instance.tolerance());
    let [across, along] = shape.size_at(rotation);
    let [x, y, margin] = [x, y, rules.margin].map(|length| length.to_f64());
    if !instance.items[item].allowed_angles(rules).allows(rotation) {
        Some(format!("is turned by {rotation}°, which the job does not allow"))
    } else if (width.to_f64() - across).abs().max((height.to_f64() - along).abs()) > tolerance {
        let [across, along] = [across, along].map(Length::nearest);
        Some(format!("measures {width} × {height}, not {across} × {along}"))
    } else {
        (x.min(y).min(rules.width.to_f64() - x - across) < margin - tolerance).then(|| super::outside(rules))
    }
}

struct Core {
    rings: Vec<Vec<Point>>,
    low: Point,
    high: Point,
}

impl Core {
    fn new(placed: &Placement, shape: &Shape, tolerance: f64) -> Self {
        let Placement { x, y, rotation, item: _, width: _, height: _ } = *placed;
        let motion = shape.motion(rotation, [x.to_f64(), y.to_f64()]);
        let drawn_in = |[before, vertex, after]: [Point; 3]| {
            let (first, second) = (outward(before, vertex), outward(vertex, after));
            let mitre = times(plus(first, second), tolerance / (1.0 + dot(first, second)).max(SHARPEST));
            motion(minus(vertex, mitre))
        };
        let rings: Vec<Vec<Point>> =
            shape.rings().iter().map(|ring| corners(ring).map(drawn_in).collect()).collect();
        let (low, high) = extent(rings[0].iter().copied());
        Self { rings, low, high }
    }

    fn holds(&self, point: Point) -> bool {
        self.rings.iter().map(|ring| winding(ring, point)).sum::<i32>() > 0
    }

    /// Its edges that come within `reach` of the other's box.
    fn edges_near(&self, other: &Self, reach: f64) -> impl Iterator<Item = Edge> {
        let is_near =
            move |&(from, to): &Edge| boxes_meet(extent([from, to]), (other.low, other.high), reach);
        self.rings.iter().flat_map(|ring| edges(ring)).filter(is_near)
    }

    fn clashes_with(&self, other: &Self, kerf: f64) -> bool {
        let sides = [self.edges_near(other, kerf), other.edges_near(self, kerf)].into_iter().enumerate();
        let edges: Vec<(usize, Edge)> =
            sides.flat_map(|(side, edges)| edges.map(move |edge| (side, edge))).collect();
        let clash = |a: &(usize, Edge), b: &(usize, Edge)| a.0 != b.0 && edges_clash(a.1, b.1, kerf);
        first_clash(edges, |&(_, (from, to))| extent([from, to]), kerf, clash).is_some()
            || self.holds(other.rings[0][0])
            || other.holds(self.rings[0][0])
    }
}

/// `shapes` has an entry for each item that is placed.
pub(super) fn check_apart(
    instance: &Instance,
    placements: &[Placement],
    shapes: &[Option<Arc<Shape>>],
) -> Result<(), Violation> {
    let (kerf, tolerance) = (instance.rules.kerf.to_f64(), instance.tolerance());
    let core =
        |placed: &Placement| shapes[placed.item].as_deref().map(|shape| Core::new(placed, shape, tolerance));
    let boxed = |placed: &&Placement| (placed.corner(), [placed.right().to_f64(), placed.top().to_f64()]);
    // Cores are made anew for each pair, so that memory does not grow with the copies of a detailed piece.
    let clash =
        |a: &&Placement, b: &&Placement| core(a).zip(core(b)).is_some_and(|(a, b)| a.clashes_with(&b, kerf));
    match first_clash(placements.iter().collect(), boxed, kerf - tolerance, clash) {
        Some((a, b)) => Err(too_close(instance, a, b)),
        None => Ok(()),
    }
}

/// Sweeps upwards, and tries each two things whose boxes come within `reach`.
fn first_clash<T: Copy>(
    things: Vec<T>,
    boxed: impl Fn(&T) -> (Point, Point),
    reach: f64,
    clash: impl Fn(&T, &T) -> bool,
) -> Option<(T, T)> {
    let mut rising: Vec<_> = things.into_iter().map(|thing| (boxed(&thing), thing)).collect();
    rising.sort_by(|a, b| a.0.0[1].total_cmp(&b.0.0[1]));
    rising.iter().enumerate().find_map(|(index, (own, thing))| {
        let mut above = rising[index + 1..].iter().take_while(|(other, _)| other.0[1] <= own.1[1] + reach);
        let (_, other) = above.find(|(span, other)| boxes_meet(*own, *span, reach) && clash(thing, other))?;
        Some((*thing, *other))
    })
}

fn boxes_meet(a: (Point, Point), b: (Point, Point), reach: f64) -> bool {
    (0..2).all(|axis| a.0[axis] <= b.1[axis] + reach && b.0[axis] <= a.1[axis] + reach)
}

fn edges_clash(a: Edge, b: Edge, kerf: f64) -> bool {
    let parts =
        |line: Edge, ends: Edge| (bend(line.0, line.1, ends.0) > 0.0) != (bend(line.0, line.1, ends.1) > 0.0);
    let is_near = |(point, edge)| norm(minus(point, nearest_on_edge(point, edge))) < kerf;
    // For edges that lie apart on one line, the sides are only the floats' noise.
    let cross = boxes_meet(extent([a.0, a.1]), extent([b.0, b.1]), 0.0) && parts(a, b) && parts(b, a);
    cross || [(a.0, b), (a.1, b), (b.0, a), (b.1, a)].into_iter().any(is_near)
}
