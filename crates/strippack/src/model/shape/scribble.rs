//! Clipping takes time and memory for every crossing, and n sides can have n² of them. A sample of the pairs
//! of sides finds such a scribble first.

use rand::{RngExt, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus;

use crate::model::Point;
use crate::model::plane::{bend, edges, extent};

/// One pair is tried in this many.
const PAIRS_PER_TRY: u64 = 5_000;
/// With this many among those tried, there are about 50,000.
const MOST_CROSSINGS: usize = 10;

/// Whether the rings' sides cross far more often than slips of the pen explain.
pub(super) fn is_scribble(rings: &[Vec<Point>]) -> bool {
    let sides: Vec<(Point, Point)> = rings.iter().flat_map(|ring| edges(ring)).collect();
    // The same pairs on every platform.
    let (count, mut random) = (sides.len() as u64, Xoshiro256PlusPlus::seed_from_u64(0));
    let mut side = || sides[random.random_range(0..count) as usize];
    (0..count * count / 2 / PAIRS_PER_TRY).filter(|_| meet(side(), side())).nth(MOST_CROSSINGS).is_some()
}

/// Sides that share an end do not count.
fn meet((a, b): (Point, Point), (c, d): (Point, Point)) -> bool {
    let ((low, high), (other_low, other_high)) = (extent([a, b]), extent([c, d]));
    (0..2).all(|axis| low[axis] <= other_high[axis] && other_low[axis] <= high[axis])
        && ![c, d].iter().any(|end| [a, b].contains(end))
        && bend(a, b, c) * bend(a, b, d) <= 0.0
        && bend(c, d, a) * bend(c, d, b) <= 0.0
}
