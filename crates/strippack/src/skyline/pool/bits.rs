//! A pool for up to `64 × WORDS` orientations. Every score class is a few ANDs of sets of ranks.

use super::classes::{Class, Classes};
use super::{NONE, Pool, Rank};
use crate::skyline::Orientations;

pub(in crate::skyline) struct BitPool<const WORDS: usize> {
    widths: Classes,
    heights: Classes,
    /// For each orientation, the `up_to` of its width and of its height.
    classes: Vec<(u32, u32)>,
    sizes: Vec<(i64, i64)>,
    ranked_sizes: Vec<(i64, i64)>,
    ranks: Vec<Rank>,
    waiting: [u64; WORDS],
    /// Entry `k` holds the ranks of the orientations that have one of the `k` smallest widths.
    narrowest: Vec<[u64; WORDS]>,
    /// The same for heights.
    shortest: Vec<[u64; WORDS]>,
}

impl<const WORDS: usize> BitPool<WORDS> {
    pub fn new(orientations: &Orientations) -> Self {
        let widths = Classes::new(orientations.all.iter().map(|orientation| orientation.width));
        let heights = Classes::new(orientations.all.iter().map(|orientation| orientation.height));
        let classes = orientations.all.iter().map(|orientation| {
            (widths.find(orientation.width).up_to, heights.find(orientation.height).up_to)
        });
        Self {
            classes: classes.collect(),
            sizes: orientations
                .all
                .iter()
                .map(|orientation| (orientation.width, orientation.height))
                .collect(),
            ranked_sizes: vec![(0, 0); orientations.all.len()],
            ranks: vec![0; orientations.all.len()],
            waiting: [0; WORDS],
            narrowest: vec![[0; WORDS]; widths.count() + 1],
            shortest: vec![[0; WORDS]; heights.count() + 1],
            widths,
            heights,
        }
    }

    /// The lowest waiting rank in a set that is given word by word.
    #[inline(always)]
    fn first(&self, set: impl Fn(usize) -> u64) -> Rank {
        // From the top down and without an early exit, which would be mispredicted.
        (0..WORDS).rev().fold(NONE, |first, word| {
            let bits = set(word) & self.waiting[word];
            std::hint::select_unpredictable(bits != 0, word as u32 * 64 + bits.trailing_zeros(), first)
        })
    }
}

#[inline(always)]
fn only<const WORDS: usize>(sets: &[[u64; WORDS]], class: Class) -> impl Fn(usize) -> u64 {
    let (below, up_to) = (&sets[class.below as usize], &sets[class.up_to as usize]);
    move |word| up_to[word] ^ below[word]
}

fn accumulate<const WORDS: usize>(sets: &mut [[u64; WORDS]]) -> [u64; WORDS] {
    let mut union = [0; WORDS];
    for set in sets {
        for word in 0..WORDS {
            union[word] |= set[word];
        }
        *set = union;
    }
    union
}

impl<const WORDS: usize> Pool for BitPool<WORDS> {
    fn reset(&mut self, order: &[u32]) {
        self.narrowest.fill([0; WORDS]);
        self.shortest.fill([0; WORDS]);
        for (rank, &orientation) in order.iter().enumerate() {
            let (width, height) = self.classes[orientation as usize];
            let (word, bit) = (rank / 64 % WORDS, 1 << (rank % 64));
            self.narrowest[width as usize][word] |= bit;
            self.shortest[height as usize][word] |= bit;
            self.ranks[orientation as usize] = rank as Rank;
            self.ranked_sizes[rank] = self.sizes[orientation as usize];
        }
        accumulate(&mut self.shortest);
        self.waiting = accumulate(&mut self.narrowest);
    }

    #[inline(always)]
    fn take(&mut self, rank: Rank) -> (i64, i64) {
        let rank = rank as usize;
        self.waiting[rank / 64 % WORDS] &= !(1 << (rank % 64));
        self.ranked_sizes[rank]
    }

    #[inline(always)]
    fn withdraw(&mut self, orientation: u32) {
        self.take(self.ranks[orientation as usize]);
    }

    #[inline(always)]
    fn width(&self, width: i64) -> Class {
        self.widths.find(width)
    }

    #[inline(always)]
    fn height(&self, height: i64) -> Class {
        self.heights.find(height)
    }

    #[inline(always)]
    fn first_fitting(&self, width: Class) -> Rank {
        let fitting = &self.narrowest[width.up_to as usize];
        self.first(|word| fitting[word])
    }

    #[inline(always)]
    fn first_fitting_as_tall(&self, width: Class, height: Class) -> Rank {
        let (fitting, as_tall) = (&self.narrowest[width.up_to as usize], only(&self.shortest, height));
        self.first(|word| fitting[word] & as_tall(word))
    }

    #[inline(always)]
    fn first_as_wide(&self, width: Class) -> Rank {
        self.first(only(&self.narrowest, width))
    }

    #[inline(always)]
    fn first_of_size(&self, width: Class, height: Class) -> Rank {
        let (as_wide, as_tall) = (only(&self.narrowest, width), only(&self.shortest, height));
        self.first(|word| as_wide(word) & as_tall(word))
    }

    #[inline(always)]
    fn first_as_wide_and_taller(&self, width: Class, height: Class) -> Rank {
        let (as_wide, no_taller) = (only(&self.narrowest, width), &self.shortest[height.up_to as usize]);
        self.first(|word| as_wide(word) & !no_taller[word])
    }
}
