//! Finds where in a cut tree a piece fits best.

use super::super::job::{Kind, Pair, area_of};
use super::cut_tree::{CutTree, NONE, Place, ROOT};
use crate::solver::Random;

/// The chance of overlooking a place.
const BLINK: f64 = 0.004;
/// What a gap counts for that a piece opens by making its block broader.
const BROADENING: f64 = 0.6;

#[derive(Default)]
pub(super) struct Finder {
    /// Groups to look into, each with the most room that it can have.
    open: Vec<(u32, Pair)>,
}

impl Finder {
    /// The place, and the size of the piece as it lies there.
    pub fn best(
        &mut self,
        tree: &mut CutTree,
        frame: Pair,
        kind: &Kind,
        random: &mut Random,
    ) -> Option<(Place, Pair)> {
        let (area, least) = (area_of(kind.size), [0, 1].map(|axis| kind.least(axis)));
        let (mut best, mut best_cost, mut work) = (None, f64::INFINITY, 0);
        // A piece that joins a block along an axis leaves one gap at its side and one at its end. The
        // smaller is likely to be lost.
        let mut consider = |place: Place, size: Pair, block: Pair, room: Pair, axis: usize| {
            let (cross, excess) = (1 - axis, size[1 - axis] - block[1 - axis]);
            let end = area_of([room[axis] - block[axis] - size[axis], size[cross]]);
            let cost = match excess > 0 {
                true => BROADENING * area_of([excess, block[axis]]),
                false => area_of([-excess, size[axis]]).min(end),
            };
            if cost < best_cost && !random.chance(BLINK) {
                (best, best_cost) = (Some((place, size)), cost);
            }
        };
        self.open.push((ROOT, frame));
        while let Some((group, room)) = self.open.pop() {
            let node = tree.node(group);
            let (along, cross) = (node.axis, 1 - node.axis);
            let slack = room[along] - node.size[along];
            for size in kind.ways().filter(|size| size[along] <= slack && size[cross] <= room[cross]) {
                consider(Place { group, spanned: 0, first: NONE }, size, node.size, room, along);
            }
            work += 3;
            for first in tree.members(group) {
                let (member, mut own_room) = (tree.node(first), room);
                own_room[along] = member.size[along] + slack;
                let has_room = (own_room[along] >= least[along])
                    & (area_of(own_room) - member.used >= area * (1.0 - 1e-9));
                if has_room & (member.kind == NONE) {
                    self.open.push((first, own_room));
                }
                work += 1;
                if member.size[cross] + least[cross] > room[cross] {
                    continue;
                }
                for size in kind.ways().filter(|size| member.size[cross] + size[cross] <= room[cross]) {
                    let mut block = member.size;
                    block[along] = 0;
                    for (last, spanned) in tree.chain(first).map(|last| tree.node(last)).zip(1..) {
                        block[along] += last.size[along];
                        own_room[along] = block[along] + slack;
                        work += 2;
                        // Across one whole group is the same as joining that group, or its parent.
                        let is_whole = (spanned == 1 && member.kind == NONE)
                            || (block[along] == node.size[along] && group != ROOT);
                        if own_room[along] >= size[along] && !is_whole {
                            consider(Place { group, spanned, first }, size, block, own_room, cross);
                        }
                        if block[along] >= size[along] {
                            break;
                        }
                    }
                }
            }
        }
        tree.work += work;
        best
    }
}
