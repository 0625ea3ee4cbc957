//! Whether the polygon in a file is a piece's own, whatever vertex it starts at and whichever way it runs.

use crate::model::plane::{edges, minus, nearest_on_edge, norm, plus, times};
use crate::model::{Instance, Placement, Point, Shape};

/// In tolerances of the verifier. It lets pass vertices that were kept in single precision.
const ALLOWANCE: f64 = 100.0;

/// The shape's polygon where it lies.
pub(super) fn rings_at(shape: &Shape, placed: &Placement) -> Vec<Vec<Point>> {
    let Placement { x, y, rotation, item: _, width: _, height: _ } = *placed;
    let motion = shape.motion(rotation, [x.to_f64(), y.to_f64()]);
    shape.rings().iter().map(|ring| ring.iter().copied().map(motion).collect()).collect()
}

pub(super) fn agrees(instance: &Instance, shape: &Shape, placed: &Placement, stated: &[Vec<Point>]) -> bool {
    let (own, allowance) = (rings_at(shape, placed), ALLOWANCE * instance.tolerance());
    lies_on(&own, stated, allowance) && lies_on(stated, &own, allowance)
}

fn lies_on(rings: &[Vec<Point>], others: &[Vec<Point>], allowance: f64) -> bool {
    let others: Vec<(Point, Point)> = others.iter().flat_map(|ring| edges(ring)).collect();
    let (count, mut last) = (others.len(), 0);
    let sides = rings.iter().flat_map(|ring| edges(ring));
    sides.flat_map(|(from, to)| [from, times(plus(from, to), 0.5)]).all(|point| {
        // Looking to both sides of the last match takes linear time on rings that agree.
        let mut nearest_first = (0..count).flat_map(|away| [last + away, last + count - away]);
        let is_on = |at: &usize| norm(minus(point, nearest_on_edge(point, others[at % count]))) <= allowance;
        nearest_first.find(is_on).map(|at| last = at % count).is_some()
    })
}
