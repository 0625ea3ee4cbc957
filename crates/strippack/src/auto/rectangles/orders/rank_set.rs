//! A set of *ranks*, which are places in an order. The decoder's speed rests on these having no branches.

use std::hint::select_unpredictable;
use std::ops::{BitAnd, BitOr, BitXor};

const WORD_BITS: usize = u64::BITS as usize;

#[derive(Clone, Copy)]
pub(super) struct RankSet<const WORDS: usize>([u64; WORDS]);

impl<const WORDS: usize> RankSet<WORDS> {
    pub const EMPTY: Self = Self([0; WORDS]);

    /// The remainder changes nothing for a rank in range, but spares the bounds check.
    #[inline(always)]
    fn word_of(rank: usize) -> usize {
        rank / WORD_BITS % WORDS
    }

    #[inline(always)]
    pub fn is_empty(&self) -> bool {
        self.0.iter().fold(0, |all, word| all | word) == 0
    }

    #[inline(always)]
    pub fn contains(&self, rank: usize) -> bool {
        self.0[Self::word_of(rank)] >> (rank % WORD_BITS) & 1 == 1
    }

    /// The lowest rank of a set that is not empty.
    #[inline(always)]
    pub fn first(&self) -> usize {
        let mut first = 0;
        for word in (0..WORDS).rev() {
            let first_here = WORD_BITS * word + self.0[word].trailing_zeros() as usize;
            first = select_unpredictable(self.0[word] != 0, first_here, first);
        }
        first
    }

    /// This set, or the fallback if it is empty.
    #[inline(always)]
    pub fn or_if_empty(self, fallback: Self) -> Self {
        let mask = u64::from(self.is_empty()).wrapping_neg();
        Self(std::array::from_fn(|word| self.0[word] | fallback.0[word] & mask))
    }

    #[inline(always)]
    pub fn without(self, rank: usize) -> Self {
        // It goes over every word, so that the set can stay in registers.
        let bit_in = |word: usize| u64::from(rank / WORD_BITS == word) << (rank % WORD_BITS);
        Self(std::array::from_fn(|word| self.0[word] & !bit_in(word)))
    }

    #[inline(always)]
    pub fn toggle(&mut self, rank: usize) {
        self.0[Self::word_of(rank)] ^= 1 << (rank % WORD_BITS);
    }

    /// Follows a swap in the order: each of the two ranks is in the set if the other was.
    #[inline(always)]
    pub fn swap(&mut self, one: usize, other: usize) {
        let differ = u64::from(self.contains(one) != self.contains(other));
        self.0[Self::word_of(one)] ^= differ << (one % WORD_BITS);
        self.0[Self::word_of(other)] ^= differ << (other % WORD_BITS);
    }
}

impl<const WORDS: usize> BitAnd for RankSet<WORDS> {
    type Output = Self;

    #[inline(always)]
    fn bitand(self, other: Self) -> Self {
        Self(std::array::from_fn(|word| self.0[word] & other.0[word]))
    }
}

impl<const WORDS: usize> BitOr for RankSet<WORDS> {
    type Output = Self;

    #[inline(always)]
    fn bitor(self, other: Self) -> Self {
        Self(std::array::from_fn(|word| self.0[word] | other.0[word]))
    }
}

impl<const WORDS: usize> BitXor for RankSet<WORDS> {
    type Output = Self;

    #[inline(always)]
    fn bitxor(self, other: Self) -> Self {
        Self(std::array::from_fn(|word| self.0[word] ^ other.0[word]))
    }
}
