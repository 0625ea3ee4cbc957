//! Sets of dots, as rows of bits.

use std::ops::Range;

#[derive(Clone, Default)]
pub(super) struct BitRows {
    words_per_row: usize,
    words: Vec<u64>,
}

impl BitRows {
    pub fn new(columns: i64, rows: i64) -> Self {
        let words_per_row = words_for(columns);
        Self { words_per_row, words: vec![0; words_per_row * rows as usize] }
    }

    pub fn word_count(&self) -> usize {
        self.words.len()
    }

    /// Empty past the last row.
    pub fn row(&self, row: i64) -> &[u64] {
        let start = row as usize * self.words_per_row;
        self.words.get(start..start + self.words_per_row).unwrap_or_default()
    }

    /// Adds rows up to this one, if need be.
    pub fn row_mut(&mut self, row: i64) -> &mut [u64] {
        let end = (row as usize + 1) * self.words_per_row;
        if self.words.len() < end {
            self.words.resize(end, 0);
        }
        &mut self.words[end - self.words_per_row..end]
    }

    pub fn clear(&mut self) {
        self.words.clear();
    }
}

pub(super) fn words_for(columns: i64) -> usize {
    (columns as usize).div_ceil(64)
}

/// The 64 bits that start at this column. Those outside the row are 0.
pub(super) fn window(row: &[u64], column: i64) -> u64 {
    let word = |index: i64| row.get(index as usize).copied().unwrap_or(0);
    let (index, shift) = (column >> 6, column & 63);
    word(index) >> shift | word(index + 1) << 1 << (63 - shift)
}

/// Each word that these columns touch, and their bits in it.
pub(super) fn masks(columns: Range<i64>) -> impl Iterator<Item = (usize, u64)> {
    let from = |column: i64, word: i64| u64::MAX.unbounded_shl((column - 64 * word).max(0) as u32);
    let words = if columns.is_empty() { 0..0 } else { columns.start >> 6..(columns.end + 63) >> 6 };
    words.map(move |word| (word as usize, from(columns.start, word) & !from(columns.end, word)))
}

pub(super) fn fill(row: &mut [u64], columns: Range<i64>) {
    masks(columns).for_each(|(word, mask)| row[word] |= mask);
}

pub(super) fn first(row: &[u64]) -> Option<i64> {
    let index = row.iter().position(|&word| word != 0)?;
    Some(64 * index as i64 + i64::from(row[index].trailing_zeros()))
}

/// The stretches of set bits, from left to right.
pub(super) fn runs(row: &[u64]) -> impl Iterator<Item = Range<i64>> {
    let (end, mut column) = (64 * row.len() as i64, 0);
    std::iter::from_fn(move || {
        while column < end && window(row, column) & 1 == 0 {
            column += i64::from(window(row, column).trailing_zeros());
        }
        let start = column;
        while window(row, column) & 1 == 1 {
            column += i64::from(window(row, column).trailing_ones());
        }
        (start < column).then_some(start..column)
    })
}
