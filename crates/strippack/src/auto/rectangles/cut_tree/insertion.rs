//! Greedy insertion with blinks: finds where in a cut tree a piece fits best, but overlooks a place now and then.
//!
//! A piece can join a group in two ways, shown here for a row:
//!
//! ```text
//!   ┌───┐                    ┌───┬───────┐
//!   │   ├───┬───┐╌╌╌┐        │   │  new  │
//!   │   │   │   │new╎        │   ├───┬───┤
//!   └───┴───┴───┘╌╌╌┘        └───┴───┴───┘
//!    as a new member         across a run of members
//! ```

use super::tree::{CutTree, Insertion, NONE, ROOT};
use crate::auto::rectangles::job::{Kind, Pair, X, Y, area_of, other_axis};
use crate::auto::rectangles::work::cut_tree as work;
use crate::solver::Random;

/// The chance of overlooking a place, so that the same ruin is not always followed by the same repair.
const BLINK_CHANCE: f64 = 0.004;
/// What a gap counts for that a piece opens by being broader than the block that it joins.
const BROADENING_WEIGHT: f64 = 0.6;
/// Areas are floats, and rounding must not hide an exact fit.
const AREA_TOLERANCE: f64 = 1e-9;

/// A group that is still to be looked into.
struct Open {
    group: u32,
    /// The size that it can grow to if it gets all the slack of the groups around it.
    room: Pair,
}

/// What a piece is put next to: a whole group, or a run of its members.
#[derive(Clone, Copy)]
struct Block {
    size: Pair,
    /// The size that the block and the piece may take together.
    room: Pair,
    /// Along which the piece follows the block.
    axis: usize,
}

impl Block {
    /// An estimate of the area that is lost if a piece of this size joins it.
    #[inline(always)]
    fn cost_of_joining(&self, piece: Pair) -> f64 {
        let along = self.axis;
        let across = other_axis(along);
        let excess = piece[across] - self.size[across];
        if excess > 0 {
            // The gap opens beside the whole block.
            return BROADENING_WEIGHT * area_of([excess, self.size[along]]);
        }
        // The piece leaves one gap at its side and one at its end. The smaller is likely to be lost.
        let at_side = area_of([-excess, piece[along]]);
        let at_end = area_of([self.room[along] - self.size[along] - piece[along], piece[across]]);
        at_side.min(at_end)
    }
}

/// The cheapest insertion so far.
struct Cheapest<'a> {
    insertion: Option<Insertion>,
    cost: f64,
    random: &'a mut Random,
}

impl Cheapest<'_> {
    #[inline(always)]
    fn consider(&mut self, insertion: Insertion, block: Block) {
        let cost = block.cost_of_joining(insertion.size);
        // Only a place that would win needs a draw.
        if cost < self.cost && !self.random.chance(BLINK_CHANCE) {
            self.insertion = Some(insertion);
            self.cost = cost;
        }
    }
}

#[derive(Default)]
pub(super) struct Inserter {
    /// The stack of a depth-first walk. It is kept only for its memory.
    open: Vec<Open>,
}

impl Inserter {
    /// `None` if the piece fits nowhere within the box. It changes only the tree's count of visits.
    pub fn find_best(
        &mut self,
        tree: &mut CutTree,
        box_size: Pair,
        kind: &Kind,
        random: &mut Random,
    ) -> Option<Insertion> {
        let least_area = area_of(kind.size) * (1.0 - AREA_TOLERANCE);
        let least = [kind.least(X), kind.least(Y)];
        let mut cheapest = Cheapest { insertion: None, cost: f64::INFINITY, random };
        let mut visits = 0;

        self.open.push(Open { group: ROOT, room: box_size });
        while let Some(open) = self.open.pop() {
            let Open { group, room } = open;
            let node = tree.node(group);
            let along = node.axis;
            let across = other_axis(along);
            let slack = room[along] - node.size[along];

            // As a new member.
            for size in kind.orientations() {
                if size[along] <= slack && size[across] <= room[across] {
                    let insertion = Insertion { size, group, spanned: 0, first_spanned: NONE };
                    cheapest.consider(insertion, Block { size: node.size, room, axis: along });
                }
            }
            visits += work::VISITS_TO_TRY_GROUP;

            for index in tree.members(group) {
                let member = tree.node(index);
                visits += 1;

                // Within a member. Most are too full to be worth a look, which keeps the walk short.
                let mut members_room = room;
                members_room[along] = member.size[along] + slack;
                let has_room = (members_room[along] >= least[along])
                    & (area_of(members_room) - member.used_area >= least_area);
                if has_room & member.is_group() {
                    self.open.push(Open { group: index, room: members_room });
                }

                // Across this member and the next few. As the broadest of them, it alone decides if there is room.
                if member.size[across] + least[across] > room[across] {
                    continue;
                }
                for size in kind.orientations() {
                    if member.size[across] + size[across] <= room[across] {
                        visits += try_across_runs(tree, &open, index, size, &mut cheapest);
                    }
                }
            }
        }
        tree.visits += visits;
        cheapest.insertion
    }
}

/// Tries a piece across each run of members that starts at `first`. Returns the visits that this took.
#[inline(always)]
fn try_across_runs(
    tree: &CutTree,
    open: &Open,
    first: u32,
    size: Pair,
    cheapest: &mut Cheapest<'_>,
) -> usize {
    let group = tree.node(open.group);
    let along = group.axis;
    let slack = open.room[along] - group.size[along];
    let mut run = Block { size: tree.node(first).size, room: open.room, axis: other_axis(along) };
    run.size[along] = 0;

    let mut spanned = 0;
    for last in tree.siblings_from(first) {
        spanned += 1;
        run.size[along] += tree.node(last).size[along];
        run.room[along] = run.size[along] + slack;
        // Across one whole group is the same as joining that group or its parent, which is tried anyway.
        let is_whole_group = (spanned == 1 && tree.node(first).is_group())
            || (run.size[along] == group.size[along] && open.group != ROOT);
        if run.room[along] >= size[along] && !is_whole_group {
            cheapest.consider(Insertion { size, group: open.group, spanned, first_spanned: first }, run);
        }
        if run.size[along] >= size[along] {
            // The run bears the whole piece. A longer one would only cover more members.
            break;
        }
    }
    work::VISITS_TO_MEASURE * spanned as usize
}
