//! What a beam search is asked to do.

use crate::auto::rectangles::job::{Kind, Pair, Y};
use crate::skyline::Segment;
use crate::solver::Random;

#[derive(Clone, Default)]
pub(crate) struct Task {
    /// The width of the box, and the cap.
    pub box_size: Pair,
    /// The skyline to start from. It runs from left to right, starting at 0.
    pub floor: Vec<Segment>,
    pub demands: Vec<Demand>,
    /// The area of the pieces that may stay unplaced. With 0 only a complete packing counts, and with infinity any.
    pub may_leave_out: f64,
    /// How many nodes each level keeps.
    pub beam_width: usize,
    /// The waste that one more segment in the skyline counts as.
    pub segment_penalty: f64,
    pub valley_rule: ValleyRule,
}

impl Task {
    pub fn cap(&self) -> i64 {
        self.box_size[Y]
    }
}

/// The pieces of one kind that are to be placed.
#[derive(Clone, Copy)]
pub(crate) struct Demand {
    /// The kind's index in the job, which its pieces carry in the result.
    pub id: u32,
    /// Its count is the number to place.
    pub kind: Kind,
    /// The waste that placing one of them makes up for.
    pub bonus: f64,
}

/// Which valley a node fills next.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) enum ValleyRule {
    /// As the usual skyline heuristics do.
    #[default]
    Lowest,
    /// It takes the fewest pieces, so a dead end shows soonest: the fail-first principle.
    Narrowest,
}

impl ValleyRule {
    pub fn draw(chance_of_narrowest: f64, random: &mut Random) -> Self {
        if random.chance(chance_of_narrowest) { Self::Narrowest } else { Self::Lowest }
    }
}
