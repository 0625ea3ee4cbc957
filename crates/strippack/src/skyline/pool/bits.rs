//! A pool for up to `64 × WORDS` shapes. Every score class is a few ANDs of sets of ranks.

use super::classes::{Class, Classes};
use super::{NONE, Pool, Rank};
use crate::skyline::Shapes;

pub(in crate::skyline) struct BitPool<const WORDS: usize> {
    widths: Classes,
    heights: Classes,
    /// For each shape, the `up_to` of its width and of its height.
    classes: Vec<(u32, u32)>,
    sizes: Vec<(i64, i64)>,
    ranked_sizes: Vec<(i64, i64)>,
    ranks: Vec<Rank>,
    waiting: [u64; WORDS],
    /// Entry `k` holds the ranks of the shapes that have one of the `k` smallest widths.
    narrowest: Vec<[u64; WORDS]>,
    /// The same for heights.
    shortest: Vec<[u64; WORDS]>,
}

impl<const WORDS: usize> BitPool<WORDS> {
    pub fn new(shapes: &Shapes) -> Self {
        let widths = Classes::new(shapes.all.iter().map(|shape| shape.width));
        let heights = Classes::new(shapes.all.iter().map(|shape| shape.height));
        let classes =
            shapes.all.iter().map(|shape| (widths.find(shape.width).up_to, heights.find(shape.height).up_to));
        Self {
            classes: classes.collect(),
            sizes: shapes.all.iter().map(|shape| (shape.width, shape.height)).collect(),
            ranked_sizes: vec![(0, 0); shapes.all.len()],
            ranks: vec![0; shapes.all.len()],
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
        for (rank, &shape) in order.iter().enumerate() {
            let (width, height) = self.classes[shape as usize];
            let (word, bit) = (rank / 64 % WORDS, 1 << (rank % 64));
            self.narrowest[width as usize][word] |= bit;
            self.shortest[height as usize][word] |= bit;
            self.ranks[shape as usize] = rank as Rank;
            self.ranked_sizes[rank] = self.sizes[shape as usize];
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
    fn withdraw(&mut self, shape: u32) {
        self.take(self.ranks[shape as usize]);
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
