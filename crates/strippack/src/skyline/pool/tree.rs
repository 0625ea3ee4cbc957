//! A pool of any size, at O(log n) a query (after Wei et al. 2017).
//!
//! Orientations of one size form a *kind*, and queue by rank. The kinds are listed twice, by width and then
//! height and the other way round, so every score class is a range of one list.

use std::ops::Range;

use super::classes::{Class, Classes};
use super::range_min::RangeMin;
use super::{NONE, Pool, Rank};
use crate::skyline::Orientations;

/// The kinds sorted by one side, the *major*, and then by the other.
struct Listing {
    classes: Classes,
    /// Where the kinds of each major class begin.
    starts: Vec<u32>,
    minors: Vec<u32>,
    /// The rank at the front of each kind's queue.
    fronts: RangeMin,
}

impl Listing {
    fn new(classes: Classes, sorted: &[(u32, u32)]) -> Self {
        let starts =
            (0..=classes.count() as u32).map(|class| sorted.partition_point(|kind| kind.0 < class) as u32);
        Self {
            starts: starts.collect(),
            minors: sorted.iter().map(|kind| kind.1).collect(),
            fronts: RangeMin::new(sorted.len()),
            classes,
        }
    }

    #[inline(always)]
    fn kinds_of(&self, major: Class) -> Range<usize> {
        self.starts[major.below as usize] as usize..self.starts[major.up_to as usize] as usize
    }

    /// The first of `kinds` whose other side is longer than `minor`.
    #[inline(always)]
    fn first_past(&self, kinds: Range<usize>, minor: Class) -> usize {
        kinds.start + self.minors[kinds].partition_point(|&each| each < minor.up_to)
    }
}

#[derive(Clone, Copy)]
struct Kind {
    size: (i64, i64),
    place_by_height: u32,
}

/// Kept by rank and kept small: on a large job, reading it is the one cache miss of a placement.
#[derive(Clone, Copy)]
struct Queued {
    /// The place in `by_width`.
    kind: u32,
    behind: Rank,
}

pub(in crate::skyline) struct TreePool {
    by_width: Listing,
    by_height: Listing,
    kinds: Vec<Kind>,
    /// For each place in `by_height`, the kind.
    transposed: Vec<u32>,
    kind_of_orientation: Vec<u32>,
    queued: Vec<Queued>,
    fronts: Vec<Rank>,
    /// Each orientation's rank. Empty unless there are twins.
    ranks: Vec<Rank>,
    /// Ranks withdrawn from the middle of a queue. Empty unless there are twins.
    withdrawn: Vec<bool>,
}

impl TreePool {
    pub fn new(orientations: &Orientations) -> Self {
        let mut sorted: Vec<((i64, i64), usize)> = orientations
            .all
            .iter()
            .map(|orientation| (orientation.width, orientation.height))
            .zip(0..)
            .collect();
        sorted.sort_unstable();
        let (mut kinds, mut kind_of_orientation) = (Vec::new(), vec![0; sorted.len()]);
        for (group, kind) in sorted.chunk_by(|a, b| a.0 == b.0).zip(0..) {
            kinds.push(Kind { size: group[0].0, place_by_height: 0 });
            group.iter().for_each(|&(_, orientation)| kind_of_orientation[orientation] = kind);
        }
        let mut transposed: Vec<u32> = (0..kinds.len() as u32).collect();
        transposed.sort_by_key(|&kind| kinds[kind as usize].size.1);
        for (&kind, place) in transposed.iter().zip(0..) {
            kinds[kind as usize].place_by_height = place;
        }

        let widths = Classes::new(kinds.iter().map(|kind| kind.size.0));
        let heights = Classes::new(kinds.iter().map(|kind| kind.size.1));
        let classes: Vec<(u32, u32)> = kinds
            .iter()
            .map(|kind| (widths.find(kind.size.0).below, heights.find(kind.size.1).below))
            .collect();
        let flipped: Vec<(u32, u32)> =
            transposed.iter().map(|&kind| (classes[kind as usize].1, classes[kind as usize].0)).collect();
        let withdrawable = if orientations.has_twins() { sorted.len() } else { 0 };
        Self {
            by_width: Listing::new(widths, &classes),
            by_height: Listing::new(heights, &flipped),
            queued: vec![Queued { kind: 0, behind: NONE }; sorted.len()],
            fronts: vec![NONE; kinds.len()],
            ranks: vec![NONE; withdrawable],
            withdrawn: vec![false; withdrawable],
            kinds,
            transposed,
            kind_of_orientation,
        }
    }
}

impl Pool for TreePool {
    fn reset(&mut self, order: &[u32]) {
        self.fronts.fill(NONE);
        self.withdrawn.fill(false);
        for (rank, (queued, &orientation)) in self.queued.iter_mut().zip(order).enumerate().rev() {
            let kind = self.kind_of_orientation[orientation as usize];
            *queued =
                Queued { kind, behind: std::mem::replace(&mut self.fronts[kind as usize], rank as Rank) };
            if let Some(known) = self.ranks.get_mut(orientation as usize) {
                *known = rank as Rank;
            }
        }
        self.by_width.fronts.reset(self.fronts.iter().copied());
        self.by_height.fronts.reset(self.transposed.iter().map(|&kind| self.fronts[kind as usize]));
    }

    #[inline(always)]
    fn take(&mut self, rank: Rank) -> (i64, i64) {
        let Queued { kind, behind: mut front } = self.queued[rank as usize];
        while self.withdrawn.get(front as usize) == Some(&true) {
            front = self.queued[front as usize].behind;
        }
        let Kind { size, place_by_height } = self.kinds[kind as usize];
        self.by_width.fronts.raise(kind as usize, front);
        self.by_height.fronts.raise(place_by_height as usize, front);
        size
    }

    fn withdraw(&mut self, orientation: u32) {
        let rank = self.ranks[orientation as usize];
        if self.by_width.fronts.get(self.queued[rank as usize].kind as usize) == rank {
            self.take(rank);
        } else {
            self.withdrawn[rank as usize] = true;
        }
    }

    #[inline(always)]
    fn width(&self, width: i64) -> Class {
        self.by_width.classes.find(width)
    }

    #[inline(always)]
    fn height(&self, height: i64) -> Class {
        self.by_height.classes.find(height)
    }

    #[inline(always)]
    fn first_fitting(&self, width: Class) -> Rank {
        self.by_width.fronts.least_before(self.by_width.kinds_of(width).end)
    }

    #[inline(always)]
    fn first_fitting_as_tall(&self, width: Class, height: Class) -> Rank {
        let kinds = self.by_height.kinds_of(height);
        let all_fit = width.up_to as usize == self.by_width.classes.count();
        let end = if all_fit { kinds.end } else { self.by_height.first_past(kinds.clone(), width) };
        self.by_height.fronts.least(kinds.start..end)
    }

    #[inline(always)]
    fn first_as_wide(&self, width: Class) -> Rank {
        self.by_width.fronts.least(self.by_width.kinds_of(width))
    }

    #[inline(always)]
    fn first_of_size(&self, width: Class, height: Class) -> Rank {
        let kinds = self.by_width.kinds_of(width);
        let past = self.by_width.first_past(kinds.clone(), height);
        let found = height.exists() && past > kinds.start && self.by_width.minors[past - 1] == height.below;
        if found { self.by_width.fronts.get(past - 1) } else { NONE }
    }

    #[inline(always)]
    fn first_as_wide_and_taller(&self, width: Class, height: Class) -> Rank {
        let kinds = self.by_width.kinds_of(width);
        self.by_width.fronts.least(self.by_width.first_past(kinds.clone(), height)..kinds.end)
    }
}
