//! A skyline decoder under a cap, with incremental evaluation of swaps.
//!
//! It fills the lowest gap with the piece that fits it best, and among equals with the one that is first in the order.
//! Two things make it quick:
//!
//! - Sets of pieces are bits, by rank. "Unplaced, narrow enough and low enough" is two ANDs, and the first in the order
//!   is the lowest bit.
//! - It records the state before each placement. After a swap it resumes from the first step whose choice changes.

use super::rank_set::RankSet;
use crate::auto::rectangles::job::{Job, Pair, Placed, X, Y, area_of};
use crate::auto::rectangles::work;
use crate::skyline::{Class, Classes, Outline, RowOutline, Segment};

/// A piece that is as wide as the gap and level with a wall is always best. This says what comes next.
#[derive(Clone, Copy, Debug)]
pub(super) enum FitRule {
    /// One that is as wide as the gap, and failing that one that is level with a wall.
    WidthThenWall,
    /// Either of those.
    WidthOrWall,
}

/// One way for one piece to lie. The order ranks these, so it also decides which way a piece is turned.
#[derive(Clone, Copy)]
pub(super) struct OrientedPiece {
    kind: u32,
    pub size: Pair,
    /// The index of the same piece lying the other way, or else its own.
    twin: u32,
}

pub(super) fn orientations(job: &Job, transposed: bool) -> Vec<OrientedPiece> {
    let mut all = Vec::new();
    for kind in job.each_piece() {
        let sizes = job.kinds[kind as usize].transposed_if(transposed).orientations();
        let first = all.len() as u32;
        // Its own indices, backwards, pair each orientation with the other.
        let twins = (first..first + sizes.clone().count() as u32).rev();
        all.extend(sizes.zip(twins).map(|(size, twin)| OrientedPiece { kind, size, twin }));
    }
    all
}

#[derive(Clone, Copy)]
pub(super) enum Decoded {
    /// Every piece fits under the cap.
    Complete,
    Incomplete {
        waste: f64,
    },
}

/// One placement of the recorded packing, and the state before it.
#[derive(Clone, Copy)]
struct Step<const WORDS: usize> {
    unplaced: RankSet<WORDS>,
    /// The orientations that fitted best. The first of them was placed.
    tied: RankSet<WORDS>,
    waste: f64,
    /// Where its skyline ends in [`Decoder::skylines`]. It starts where the last step's ends.
    skyline_end: usize,
    placed: Placed,
}

impl<const WORDS: usize> Step<WORDS> {
    /// Whether another orientation would win this step after a swap of two ranks.
    #[inline(always)]
    fn is_changed_by_swap(&self, early: usize, late: usize) -> bool {
        // The order only breaks ties, so most steps do not depend on these two at all.
        if !(self.tied.contains(early) | self.tied.contains(late)) {
            return false;
        }
        let winners_new_rank = match self.tied.first() {
            rank if rank == early => late,
            rank if rank == late => early,
            rank => rank,
        };
        let mut tied = self.tied;
        tied.swap(early, late);
        tied.first() != winners_new_rank
    }
}

/// Finds the orientations by the length of their side along one axis.
struct SideIndex<const WORDS: usize> {
    /// Numbers the distinct lengths.
    classes: Classes,
    /// Entry `k` holds the ranks that have one of the `k` shortest lengths.
    shortest: Vec<RankSet<WORDS>>,
}

impl<const WORDS: usize> SideIndex<WORDS> {
    /// `sides` has the length at each rank.
    fn new(sides: impl Iterator<Item = i64> + Clone) -> Self {
        let classes = Classes::new(sides.clone());
        let mut shortest = vec![RankSet::EMPTY; classes.count() + 1];
        for (rank, side) in sides.enumerate() {
            for set in &mut shortest[classes.find(side).up_to as usize..] {
                set.toggle(rank);
            }
        }
        Self { classes, shortest }
    }

    fn all(&self) -> RankSet<WORDS> {
        self.shortest[self.shortest.len() - 1]
    }

    #[inline(always)]
    fn at_most(&self, length: Class) -> RankSet<WORDS> {
        self.shortest[length.up_to as usize]
    }

    #[inline(always)]
    fn exactly(&self, length: Class) -> RankSet<WORDS> {
        self.shortest[length.up_to as usize] ^ self.shortest[length.below as usize]
    }

    /// Follows a swap of the two `ranks`, which have these sides.
    fn swap(&mut self, ranks: RankSet<WORDS>, sides: [i64; 2]) {
        // Only the sets that hold one of the two, and not the other, change.
        let [one, other] = sides.map(|side| self.classes.find(side).up_to as usize);
        for set in &mut self.shortest[one.min(other)..one.max(other)] {
            *set = *set ^ ranks;
        }
    }
}

pub(super) struct Decoder<const WORDS: usize> {
    orientations: Vec<OrientedPiece>,
    /// The orientation at each rank, and the rank of each orientation.
    order: Vec<u32>,
    ranks: Vec<u32>,
    widths: SideIndex<WORDS>,
    heights: SideIndex<WORDS>,
    box_size: Pair,
    rule: FitRule,
    skyline: RowOutline,
    /// The record of the current order's packing.
    steps: Vec<Step<WORDS>>,
    skylines: Vec<Segment>,
    /// The measure of its work.
    gaps_filled: usize,
}

impl<const WORDS: usize> Decoder<WORDS> {
    pub fn new(orientations: Vec<OrientedPiece>, order: Vec<u32>, rule: FitRule) -> Self {
        let mut ranks = vec![0; order.len()];
        for (&orientation, rank) in order.iter().zip(0..) {
            ranks[orientation as usize] = rank;
        }
        let [widths, heights] = [X, Y]
            .map(|axis| SideIndex::new(order.iter().map(|&each| orientations[each as usize].size[axis])));
        Self {
            skyline: RowOutline::new(order.len()),
            orientations,
            order,
            ranks,
            widths,
            heights,
            box_size: [0, 0],
            rule,
            steps: Vec::new(),
            skylines: Vec::new(),
            gaps_filled: 0,
        }
    }

    /// Of the order.
    pub fn length(&self) -> usize {
        self.order.len()
    }

    pub fn size_at(&self, rank: usize) -> Pair {
        self.orientations[self.order[rank] as usize].size
    }

    /// Its work since the last call.
    pub fn take_gaps_filled(&mut self) -> usize {
        std::mem::take(&mut self.gaps_filled)
    }

    /// The recorded packing.
    pub fn packing(&self) -> impl Iterator<Item = Placed> {
        self.steps.iter().map(|step| step.placed)
    }

    /// Packs the order into an empty box, and records it.
    pub fn decode(&mut self, box_size: Pair) -> Decoded {
        self.box_size = box_size;
        self.steps.clear();
        self.skylines.clear();
        self.skyline.reset(&[Segment { x: 0, y: 0 }], box_size[X]);
        self.fill::<true>(self.widths.all(), 0.0, f64::INFINITY)
    }

    /// Swaps two ranks, `early` before `late`, unless that wastes more than `most_waste`. Returns `None` if the
    /// packing is as it was.
    pub fn try_swap(&mut self, early: usize, late: usize, most_waste: f64) -> Option<Decoded> {
        let first_changed = self.steps.iter().position(|step| step.is_changed_by_swap(early, late));
        self.gaps_filled += work::orders::gaps_to_scan(first_changed.unwrap_or(self.steps.len()));
        self.swap_in_order(early, late);
        let Some(first_changed) = first_changed else {
            // The swap is kept all the same, which lets the search drift across a plateau.
            self.swap_in_record(early, late);
            return None;
        };

        let Step { mut unplaced, waste, skyline_end, .. } = self.steps[first_changed];
        unplaced.swap(early, late);
        let skyline_start = if first_changed == 0 { 0 } else { self.steps[first_changed - 1].skyline_end };

        // Most swaps are refused, so the first pass records nothing and leaves the old record whole.
        self.skyline.reset(&self.skylines[skyline_start..skyline_end], self.box_size[X]);
        if let Decoded::Incomplete { waste } = self.fill::<false>(unplaced, waste, most_waste)
            && waste > most_waste
        {
            self.swap_in_order(early, late);
            return None;
        }

        self.skyline.reset(&self.skylines[skyline_start..skyline_end], self.box_size[X]);
        self.steps.truncate(first_changed);
        self.skylines.truncate(skyline_start);
        self.swap_in_record(early, late);
        Some(self.fill::<true>(unplaced, waste, f64::INFINITY))
    }

    fn swap_in_order(&mut self, early: usize, late: usize) {
        self.order.swap(early, late);
        self.ranks.swap(self.order[early] as usize, self.order[late] as usize);
        let mut both = RankSet::EMPTY;
        both.toggle(early);
        both.toggle(late);
        let [one, other] = [self.size_at(early), self.size_at(late)];
        self.widths.swap(both, [one[X], other[X]]);
        self.heights.swap(both, [one[Y], other[Y]]);
    }

    fn swap_in_record(&mut self, early: usize, late: usize) {
        self.gaps_filled += work::orders::gaps_to_renumber(self.steps.len());
        for step in &mut self.steps {
            step.unplaced.swap(early, late);
            step.tied.swap(early, late);
        }
    }

    /// Goes on from the skyline until every piece is placed, the box is full, or the waste passes `most_waste`.
    fn fill<const RECORDS: bool>(
        &mut self,
        mut unplaced: RankSet<WORDS>,
        mut waste: f64,
        most_waste: f64,
    ) -> Decoded {
        loop {
            self.gaps_filled += 1;
            let gap = self.skyline.lowest();
            let headroom = self.box_size[Y] - gap.y;
            let gap_width = self.widths.classes.find(gap.width);
            let low_enough = self.heights.at_most(self.heights.classes.find(headroom));
            let fitting = unplaced & self.widths.at_most(gap_width) & low_enough;
            // The box's sides are walls that end at the cap, so a piece that just reaches it counts as level.
            let left_wall = gap.left.min(headroom);
            let right_wall = gap.right.min(headroom);
            let lower_wall = left_wall.min(right_wall);

            if fitting.is_empty() {
                if unplaced.is_empty() {
                    return Decoded::Complete;
                }
                // The gap is wasted up to its lower wall. If it spans the box, that is up to the cap.
                waste += area_of([gap.width, lower_wall]);
                if waste > most_waste || gap.width == self.box_size[X] {
                    return Decoded::Incomplete { waste };
                }
                self.skyline.fill(gap.y + lower_wall);
                continue;
            }

            let as_high_as = |wall: i64| self.heights.exactly(self.heights.classes.find(wall));
            let full_width = fitting & self.widths.exactly(gap_width);
            let level = fitting & (as_high_as(left_wall) | as_high_as(right_wall));
            let second_best = match self.rule {
                FitRule::WidthThenWall => full_width.or_if_empty(level),
                FitRule::WidthOrWall => full_width | level,
            };
            let tied = (full_width & level).or_if_empty(second_best.or_if_empty(fitting));
            let rank = tied.first();
            let OrientedPiece { kind, size, twin } = self.orientations[self.order[rank] as usize];

            // It goes to a wall that it is level with, or else to the higher one.
            let at_left_wall = size[Y] == left_wall || (size[Y] != right_wall && left_wall >= right_wall);
            if RECORDS {
                self.skylines.extend_from_slice(self.skyline.as_slice());
                let placed = Placed { kind, at: [gap.x_at_wall(at_left_wall, size[X]), gap.y], size };
                self.steps.push(Step { unplaced, tied, waste, skyline_end: self.skylines.len(), placed });
            }
            unplaced = unplaced.without(rank).without(self.ranks[twin as usize] as usize);
            self.skyline.cover(&gap, at_left_wall, size[X], gap.y + size[Y]);
        }
    }
}
