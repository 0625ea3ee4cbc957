//! A pool of any size, at O(log n) a query (after Wei et al. 2017).
//!
//! Shapes of one size form a *kind*, and queue by rank. The kinds are listed twice, by width and then
//! height and the other way round, so every score class is a range of one list.

use std::ops::Range;

use super::classes::{Class, Classes};
use super::range_min::RangeMin;
use super::{NONE, Pool, Rank};
use crate::skyline::Shapes;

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

/// What removing a shape needs, side by side.
#[derive(Clone, Copy)]
struct Entry {
    by_width: u32,
    by_height: u32,
    rank: Rank,
}

pub(in crate::skyline) struct TreePool {
    by_width: Listing,
    by_height: Listing,
    /// For each kind of `by_height`, its place in `by_width`.
    transposed: Vec<u32>,
    entries: Vec<Entry>,
    /// For each rank, the next in its kind's queue.
    behind: Vec<Rank>,
    /// Ranks withdrawn from the middle of a queue, as twins are.
    withdrawn: Vec<bool>,
    fronts: Vec<Rank>,
}

impl TreePool {
    pub fn new(shapes: &Shapes) -> Self {
        let widths = Classes::new(shapes.all.iter().map(|shape| shape.width));
        let heights = Classes::new(shapes.all.iter().map(|shape| shape.height));
        let mut sizes: Vec<((u32, u32), u32)> = (shapes.all.iter().zip(0..))
            .map(|(shape, index)| ((widths.find(shape.width).below, heights.find(shape.height).below), index))
            .collect();
        sizes.sort_unstable();
        let groups = || sizes.chunk_by(|a, b| a.0 == b.0);
        let kinds: Vec<(u32, u32)> = groups().map(|group| group[0].0).collect();

        let mut transposed: Vec<u32> = (0..kinds.len() as u32).collect();
        transposed.sort_by_key(|&kind| kinds[kind as usize].1);
        let flipped: Vec<(u32, u32)> =
            transposed.iter().map(|&kind| (kinds[kind as usize].1, kinds[kind as usize].0)).collect();
        let mut place_by_height = vec![0; kinds.len()];
        for (&kind, place) in transposed.iter().zip(0..) {
            place_by_height[kind as usize] = place;
        }

        let mut entries = vec![Entry { by_width: 0, by_height: 0, rank: NONE }; sizes.len()];
        for ((group, by_width), by_height) in groups().zip(0..).zip(place_by_height) {
            for &(_, shape) in group {
                entries[shape as usize] = Entry { by_width, by_height, rank: NONE };
            }
        }
        Self {
            by_width: Listing::new(widths, &kinds),
            by_height: Listing::new(heights, &flipped),
            transposed,
            behind: vec![NONE; entries.len()],
            withdrawn: vec![false; entries.len()],
            fronts: vec![NONE; kinds.len()],
            entries,
        }
    }
}

impl Pool for TreePool {
    fn reset(&mut self, order: &[u32]) {
        self.fronts.fill(NONE);
        self.withdrawn.fill(false);
        for (rank, &shape) in order.iter().enumerate().rev() {
            let entry = &mut self.entries[shape as usize];
            entry.rank = rank as Rank;
            self.behind[rank] = std::mem::replace(&mut self.fronts[entry.by_width as usize], entry.rank);
        }
        self.by_width.fronts.reset(self.fronts.iter().copied());
        self.by_height.fronts.reset(self.transposed.iter().map(|&kind| self.fronts[kind as usize]));
    }

    #[inline(always)]
    fn remove(&mut self, shape: u32) {
        let Entry { by_width, by_height, rank } = self.entries[shape as usize];
        if self.by_width.fronts.get(by_width as usize) != rank {
            self.withdrawn[rank as usize] = true;
            return;
        }
        let mut front = self.behind[rank as usize];
        while self.withdrawn.get(front as usize) == Some(&true) {
            front = self.behind[front as usize];
        }
        self.by_width.fronts.raise(by_width as usize, front);
        self.by_height.fronts.raise(by_height as usize, front);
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
        self.by_height.fronts.least(kinds.start..self.by_height.first_past(kinds, width))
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
