//! Decides whether the pieces fit a box, one axis at a time (Clautiaux, Carlier and Moukrim 2007).
//!
//! Along the first axis the pieces are tasks that share a capacity: each starts at 0 or where another ends,
//! and those on any one line together fit the box. Most boxes that are too small fail here already.
//! For each schedule that passes, [`stacking`] seeks the other coordinate.

use std::cmp::Reverse;
use std::collections::HashSet;

use super::super::board::Effort;
use super::super::job::{Job, Kind, Pair, Tile, X, Y, exact_area_of};
use super::stacking::{self, Stacked};

/// About 30 MB of dead ends.
const MOST_REMEMBERED: usize = 200_000;

pub(super) enum Verdict {
    Fits(Vec<Tile>),
    TooSmall,
    /// Some schedule was too hard to stack, and no other fits.
    Undecided,
}

/// A choice among the pieces that may start at one x.
struct Frame {
    x: i64,
    /// The capacity that is left there.
    free: i64,
    /// The next shape to try. After the last comes moving on to the next x.
    next: usize,
    /// For the first frame at an x: its state, and how many schedules had been stacked by then.
    arrival: Option<(Box<[i64]>, u64)>,
}

pub(super) struct Schedule {
    frame: Pair,
    transposed: bool,
    /// With the counts of the pieces that wait.
    kinds: Vec<Kind>,
    /// The indices of `kinds`, those that need least capacity first.
    by_need: Vec<usize>,
    shapes: Vec<(u32, Pair)>,
    /// A kind with one piece, which by symmetry lies in the first half.
    anchor: Option<usize>,
    pieces: usize,
    started: Vec<Tile>,
    frames: Vec<Frame>,
    /// Stretches ahead as lengths and free capacities, which rise.
    profile: Vec<Pair>,
    /// States from which no schedule goes on. It is only asked, never listed, so its order does not matter.
    dead_ends: HashSet<Box<[i64]>>,
    stacked: u64,
    is_complete: bool,
}

impl Schedule {
    pub fn new(job: &Job, cap: i64, transposed: bool) -> Self {
        let kinds: Vec<Kind> = job.kinds.iter().map(|kind| kind.transposed_if(transposed)).collect();
        let mut shapes: Vec<(u32, Pair)> = kinds
            .iter()
            .zip(0..)
            .flat_map(|(kind, index)| kind.ways().map(move |size| (index, size)))
            .collect();
        shapes.sort_by_key(|&(_, size)| Reverse(size[Y]));
        let mut by_need: Vec<usize> = (0..kinds.len()).collect();
        by_need.sort_by_key(|&kind| kinds[kind].least(Y));
        let frame = job.frame(cap, transposed);
        Self {
            anchor: kinds.iter().position(|kind| kind.count == 1),
            pieces: job.pieces,
            started: Vec::new(),
            frames: vec![Frame { x: 0, free: frame[Y], next: 0, arrival: None }],
            profile: Vec::new(),
            dead_ends: HashSet::new(),
            stacked: 0,
            is_complete: true,
            frame,
            transposed,
            kinds,
            by_need,
            shapes,
        }
    }

    pub fn advance(&mut self, effort: &mut Effort<'_>) -> Option<Verdict> {
        while effort.remains() {
            let Some(top) = self.frames.last_mut() else {
                return Some(if self.is_complete { Verdict::TooSmall } else { Verdict::Undecided });
            };
            let Frame { x, free, next, .. } = *top;
            let fits = |&(kind, size): &(u32, Pair)| {
                size[Y] <= free && x + size[X] <= self.frame[X] && self.kinds[kind as usize].count > 0
            };
            effort.spend(20 + self.shapes.len());
            if next > self.shapes.len() {
                self.back_up();
            } else if let Some(skipped) = self.shapes[next..].iter().position(fits) {
                let (next, (kind, size)) = (next + skipped, self.shapes[next + skipped]);
                top.next = next + 1;
                self.kinds[kind as usize].count -= 1;
                self.started.push(Tile { kind, at: [x, 0], size });
                self.frames.push(Frame { x, free: free - size[Y], next, arrival: None });
            } else if self.started.len() < self.pieces {
                top.next = usize::MAX;
                self.move_on(x, effort);
            } else {
                top.next = usize::MAX;
                self.stacked += 1;
                effort.attempts += 1;
                match stacking::stack(&self.started, self.frame[Y], effort) {
                    Stacked::Fits(tiles) => {
                        return Some(Verdict::Fits(
                            tiles.iter().map(|tile| tile.transposed_if(self.transposed)).collect(),
                        ));
                    }
                    Stacked::Impossible => {}
                    Stacked::TooHard => self.is_complete = false,
                }
            }
        }
        None
    }

    fn back_up(&mut self) {
        match self.frames.pop().and_then(|frame| frame.arrival) {
            // Stacking depends on what came before the state, so only a failure without it is the state's own.
            Some((state, stacked)) if stacked == self.stacked => {
                if self.dead_ends.len() == MOST_REMEMBERED {
                    self.dead_ends.clear();
                }
                self.dead_ends.insert(state);
            }
            Some(_) => {}
            None => self.started.pop().into_iter().for_each(|tile| self.kinds[tile.kind as usize].count += 1),
        }
    }

    /// Goes to where the next piece ends.
    fn move_on(&mut self, from: i64, effort: &mut Effort<'_>) {
        let Some(x) = self.started.iter().map(|tile| tile.end(X)).filter(|&end| end > from).min() else {
            return;
        };
        self.profile.clear();
        self.profile.extend(
            self.started.iter().filter(|tile| tile.end(X) > x).map(|tile| [tile.end(X), tile.size[Y]]),
        );
        self.profile.sort_unstable();
        self.profile.push([self.frame[X], 0]);
        let (mut edge, mut free) = (x, self.frame[Y] - self.profile.iter().map(|task| task[Y]).sum::<i64>());
        for stretch in &mut self.profile {
            let [end, load] = std::mem::replace(stretch, [stretch[X] - edge, free]);
            (edge, free) = (end, free + load);
        }
        self.profile.retain(|stretch| stretch[X] > 0);
        effort.spend(60 + 3 * self.started.len() + 8 * self.kinds.len());
        if !self.may_hold_the_rest(x) {
            return;
        }
        effort.spend(300 + 5 * self.kinds.len() * self.profile.len());
        let counts = self.kinds.iter().fold(0, |code, kind| code << (kind.count + 1) | 1_u128);
        let state: Box<[i64]> = [counts as i64, (counts >> 64) as i64]
            .into_iter()
            .chain(self.profile.as_flattened().iter().copied())
            .collect();
        if !self.dead_ends.contains(&state) {
            self.frames.push(Frame {
                x,
                free: self.profile[0][Y],
                next: 0,
                arrival: Some((state, self.stacked)),
            });
        }
    }

    fn may_hold_the_rest(&self, x: i64) -> bool {
        let is_late = |kind: &Kind| kind.count > 0 && 2 * x + kind.least(X) > self.frame[X];
        !self.anchor.is_some_and(|anchor| is_late(&self.kinds[anchor]))
            && self.has_area()
            && self.waiting().all(|kind| kind.ways().any(|size| self.length_with(size[Y]) >= size[X]))
            && self.has_lanes()
    }

    /// Those that need least capacity first.
    fn waiting(&self) -> impl DoubleEndedIterator<Item = &Kind> {
        self.by_need.iter().map(|&kind| &self.kinds[kind]).filter(|kind| kind.count > 0)
    }

    fn length_with(&self, capacity: i64) -> i64 {
        self.profile.iter().filter(|stretch| stretch[Y] >= capacity).map(|stretch| stretch[X]).sum()
    }

    /// Pours the pieces' area into the stretches that they fit, each as full as a sum of their sides can be.
    fn has_area(&self) -> bool {
        let mut sums = 1_u128;
        for kind in self.waiting() {
            for _ in 0..kind.count {
                sums = kind.ways().fold(sums, |all, size| all | sums.unbounded_shl(size[Y].min(128) as u32));
            }
        }
        let (mut waiting, mut poured) = (self.waiting().peekable(), 0);
        for &[length, free] in &self.profile {
            while let Some(kind) = waiting.next_if(|kind| kind.least(Y) <= free) {
                poured += exact_area_of(kind.size) * i128::from(kind.count);
            }
            let unusable = if free < 128 { (sums << (127 - free)).leading_zeros() } else { 0 };
            poured = (poured - exact_area_of([length, free - i64::from(unusable)])).max(0);
        }
        poured == 0 && waiting.next().is_none()
    }

    /// Of the pieces that need at least some capacity, only so many run side by side.
    fn has_lanes(&self) -> bool {
        let mut length = 0;
        self.waiting().rev().take_while(|kind| 4 * kind.least(Y) > self.frame[Y]).all(|kind| {
            length += kind.least(X) * i64::from(kind.count);
            length <= (1..4).map(|lanes| self.length_with(lanes * kind.least(Y))).sum()
        })
    }
}
