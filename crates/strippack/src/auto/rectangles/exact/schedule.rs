//! Decides whether the pieces fit a box, by branch and bound on one axis at a time. The two steps are those of
//! Clautiaux, Carlier and Moukrim (2007), "A new exact method for the two-dimensional orthogonal packing problem".
//!
//! The first step gives each piece only an x. That is cumulative scheduling: x is time, a piece is a task that lasts
//! its width and needs its height, and the box's height is the capacity that the running tasks share. Each task starts
//! at 0 or where another ends. Most boxes that are too small fail here already.
//!
//! For each schedule that passes, the [`y_check`] seeks the other coordinate.

use std::cmp::Reverse;
use std::collections::HashSet;

use super::y_check::{self, YCheck};
use crate::auto::rectangles::effort::Effort;
use crate::auto::rectangles::job::{Job, Kind, Pair, Placed, X, Y, exact_area_of};
use crate::auto::rectangles::work;

/// About 30 MB of dead ends.
const MOST_REMEMBERED: usize = 200_000;
/// Subset sums are one bit set, and a capacity beyond it is taken to be fillable.
const SUM_BITS: i64 = u128::BITS as i64;
/// The bound on pieces that run side by side looks only at those of which no more than this many can.
const MOST_SIDE_BY_SIDE: i64 = 3;
/// The [`Branch::next_orientation`] of a node that has no child left.
const NO_CHILD_LEFT: usize = usize::MAX;

pub(super) enum Verdict {
    Fits(Vec<Placed>),
    TooSmall,
    /// Some schedule was too hard for the y-check, and no other fits.
    Undecided,
}

#[derive(Clone, Copy)]
struct OrientedKind {
    kind: u32,
    size: Pair,
}

/// A node of the search tree. Its children start one more piece at `x`, and its last child moves on to the next x.
struct Branch {
    x: i64,
    /// The capacity that is left there.
    free: i64,
    next_orientation: usize,
    /// Only for a node that was reached by moving on.
    arrival: Option<Arrival>,
}

struct Arrival {
    /// All that the rest of the schedule depends on: the unplaced pieces, and the profile ahead.
    key: Box<[i64]>,
    /// How many y-checks had been made by then.
    y_checks: u64,
}

/// A piece that has started, and is not over yet.
#[derive(Clone, Copy)]
struct Running {
    end: i64,
    need: i64,
}

/// A stretch of x over which the same capacity is free.
#[derive(Clone, Copy)]
struct Stretch {
    length: i64,
    free: i64,
}

/// A depth-first search with a stack of its own, so that it can stop at the end of any turn.
pub(super) struct Schedule {
    box_size: Pair,
    transposed: bool,
    /// With the counts of the pieces that have not started.
    kinds: Vec<Kind>,
    /// The indices of `kinds`, those that need least capacity first.
    by_need: Vec<usize>,
    /// Those that need most capacity first.
    orientations: Vec<OrientedKind>,
    /// A kind with one piece. A packing's mirror image is as good, so that piece can be kept to the left half.
    symmetry_breaker: Option<usize>,
    pieces: usize,

    stack: Vec<Branch>,
    /// From left to right, with no y yet.
    started: Vec<Placed>,
    /// A buffer for building the profile.
    running: Vec<Running>,
    /// The free capacity from the latest x to the end of the box. It only rises, as pieces end.
    profile: Vec<Stretch>,

    /// Keys from which no schedule goes on: nogoods. It is only asked, never listed, so its order does not matter.
    dead_ends: HashSet<Box<[i64]>>,
    y_checks: u64,
    has_skipped_a_schedule: bool,
}

impl Schedule {
    pub fn new(job: &Job, cap: i64, transposed: bool) -> Self {
        let kinds: Vec<Kind> = job.kinds.iter().map(|kind| kind.transposed_if(transposed)).collect();
        let mut orientations = Vec::new();
        for (kind, index) in kinds.iter().zip(0..) {
            orientations.extend(kind.orientations().map(|size| OrientedKind { kind: index, size }));
        }
        orientations.sort_by_key(|orientation| Reverse(orientation.size[Y]));
        let mut by_need: Vec<usize> = (0..kinds.len()).collect();
        by_need.sort_by_key(|&kind| kinds[kind].least(Y));
        let box_size = job.box_size(cap, transposed);
        Self {
            box_size,
            transposed,
            symmetry_breaker: kinds.iter().position(|kind| kind.count == 1),
            kinds,
            by_need,
            orientations,
            pieces: job.pieces,
            stack: vec![Branch { x: 0, free: box_size[Y], next_orientation: 0, arrival: None }],
            started: Vec::new(),
            running: Vec::new(),
            profile: Vec::new(),
            dead_ends: HashSet::new(),
            y_checks: 0,
            has_skipped_a_schedule: false,
        }
    }

    /// Works while the effort lasts. `None` if it has no verdict yet.
    pub fn advance(&mut self, effort: &mut Effort<'_>) -> Option<Verdict> {
        while effort.remains() {
            let Some(branch) = self.stack.last_mut() else {
                return Some(if self.has_skipped_a_schedule {
                    Verdict::Undecided
                } else {
                    Verdict::TooSmall
                });
            };
            effort.spend(work::exact::node(self.orientations.len()));
            let Branch { x, free, next_orientation, .. } = *branch;
            if next_orientation == NO_CHILD_LEFT {
                self.backtrack();
                continue;
            }

            let can_start = |&OrientedKind { kind, size }: &OrientedKind| {
                size[Y] <= free && x + size[X] <= self.box_size[X] && self.kinds[kind as usize].count > 0
            };
            if let Some(skipped) = self.orientations[next_orientation..].iter().position(can_start) {
                let index = next_orientation + skipped;
                branch.next_orientation = index + 1;
                let OrientedKind { kind, size } = self.orientations[index];
                self.kinds[kind as usize].count -= 1;
                self.started.push(Placed { kind, at: [x, 0], size });
                // The child goes on from the same orientation, so each set of pieces starts here in one order only.
                self.stack.push(Branch { x, free: free - size[Y], next_orientation: index, arrival: None });
                continue;
            }

            branch.next_orientation = NO_CHILD_LEFT;
            if self.started.len() < self.pieces {
                self.move_on(x, effort);
            } else if let Some(packing) = self.check_y(effort) {
                return Some(Verdict::Fits(packing));
            }
        }
        None
    }

    /// The packing that a complete schedule leads to, if one is found.
    fn check_y(&mut self, effort: &mut Effort<'_>) -> Option<Vec<Placed>> {
        self.y_checks += 1;
        effort.evaluations += 1;
        match y_check::check(&self.started, self.box_size[Y], effort) {
            YCheck::Fits(packing) => {
                Some(packing.iter().map(|piece| piece.transposed_if(self.transposed)).collect())
            }
            YCheck::Impossible => None,
            YCheck::TooHard => {
                self.has_skipped_a_schedule = true;
                None
            }
        }
    }

    fn backtrack(&mut self) {
        let Some(branch) = self.stack.pop() else { return };
        if let Some(arrival) = branch.arrival {
            // A y-check depends on the pieces further left too, so only a failure without one is the key's own.
            if arrival.y_checks == self.y_checks {
                if self.dead_ends.len() == MOST_REMEMBERED {
                    self.dead_ends.clear();
                }
                self.dead_ends.insert(arrival.key);
            }
        } else if let Some(piece) = self.started.pop() {
            // The node had started this piece.
            self.kinds[piece.kind as usize].count += 1;
        }
    }

    /// Goes to where the next piece ends, unless a bound or an earlier failure shows that to be in vain.
    fn move_on(&mut self, from: i64, effort: &mut Effort<'_>) {
        let ends = self.started.iter().map(|piece| piece.end(X));
        let Some(x) = ends.filter(|&end| end > from).min() else { return };
        self.build_profile(x);
        effort.spend(work::exact::bounds(self.started.len(), self.kinds.len()));
        if !self.may_hold_the_rest(x) {
            return;
        }
        effort.spend(work::exact::look_up(self.kinds.len(), self.profile.len()));
        let key = self.key();
        if !self.dead_ends.contains(&key) {
            let arrival = Some(Arrival { key, y_checks: self.y_checks });
            self.stack.push(Branch { x, free: self.profile[0].free, next_orientation: 0, arrival });
        }
    }

    fn build_profile(&mut self, x: i64) {
        let mut free = self.box_size[Y];
        self.running.clear();
        for piece in &self.started {
            if piece.end(X) > x {
                self.running.push(Running { end: piece.end(X), need: piece.size[Y] });
                free -= piece.size[Y];
            }
        }
        self.running.sort_unstable_by_key(|piece| piece.end);
        // The box's end closes the last stretch.
        self.running.push(Running { end: self.box_size[X], need: 0 });

        self.profile.clear();
        let mut start = x;
        for &Running { end, need } in &self.running {
            if end > start {
                self.profile.push(Stretch { length: end - start, free });
            }
            start = end;
            free += need;
        }
    }

    fn key(&self) -> Box<[i64]> {
        // The counts in unary take a bit for each piece and one for each kind, so 128 are enough.
        let mut counts = 0_u128;
        for kind in &self.kinds {
            counts = counts << (kind.count + 1) | 1;
        }
        let mut key = Vec::with_capacity(2 + 2 * self.profile.len());
        key.extend([counts as i64, (counts >> 64) as i64]);
        for stretch in &self.profile {
            key.extend([stretch.length, stretch.free]);
        }
        key.into_boxed_slice()
    }

    /// False only if the pieces that have not started cannot all fit into the profile from `x` on.
    fn may_hold_the_rest(&self, x: i64) -> bool {
        if let Some(index) = self.symmetry_breaker {
            let kind = &self.kinds[index];
            let is_past_the_middle = 2 * x + kind.least(X) > self.box_size[X];
            if kind.count > 0 && is_past_the_middle {
                return false;
            }
        }
        let fits_alone = |kind: &Kind| kind.orientations().any(|size| self.length_with(size[Y]) >= size[X]);
        self.has_area() && self.unstarted().all(fits_alone) && self.has_length_for_bulky_pieces()
    }

    /// Those that need least capacity first.
    fn unstarted(&self) -> impl DoubleEndedIterator<Item = &Kind> {
        self.by_need.iter().map(|&kind| &self.kinds[kind]).filter(|kind| kind.count > 0)
    }

    /// The length of the profile over which at least this capacity is free.
    fn length_with(&self, capacity: i64) -> i64 {
        self.profile.iter().filter(|stretch| stretch.free >= capacity).map(|stretch| stretch.length).sum()
    }

    /// The area bound. A piece's area may be spread over any stretches that have the capacity for it, and a stretch
    /// can be filled only as high as some heights add up to.
    fn has_area(&self) -> bool {
        // Bit `n` is set if some of the pieces' heights add up to `n`.
        let mut sums = 1_u128;
        for kind in self.unstarted() {
            for _ in 0..kind.count {
                let without_it = sums;
                for size in kind.orientations() {
                    sums |= without_it.unbounded_shl(size[Y].min(SUM_BITS) as u32);
                }
            }
        }

        // Both the stretches and the pieces come in rising order, so each stretch takes what it can of all that fit it.
        let mut unstarted = self.unstarted().peekable();
        let mut area_to_place = 0;
        for &Stretch { length, free } in &self.profile {
            while let Some(kind) = unstarted.next_if(|kind| kind.least(Y) <= free) {
                area_to_place += kind.total_area();
            }
            let unfillable =
                if free < SUM_BITS { (sums << (SUM_BITS - 1 - free)).leading_zeros() } else { 0 };
            area_to_place = (area_to_place - exact_area_of([length, free - i64::from(unfillable)])).max(0);
        }
        area_to_place == 0 && unstarted.next().is_none()
    }

    /// Of the pieces that need at least some capacity, only so many run side by side. Their lengths must fit into
    /// that many lanes.
    fn has_length_for_bulky_pieces(&self) -> bool {
        let mut needed_length = 0;
        for kind in self.unstarted().rev() {
            let need = kind.least(Y);
            if (MOST_SIDE_BY_SIDE + 1) * need <= self.box_size[Y] {
                break;
            }
            needed_length += kind.least(X) * i64::from(kind.count);
            // Lane `n` is open wherever `n` such pieces have room.
            let lane_length: i64 = (1..MOST_SIDE_BY_SIDE + 1).map(|lane| self.length_with(lane * need)).sum();
            if needed_length > lane_length {
                return false;
            }
        }
        true
    }
}
