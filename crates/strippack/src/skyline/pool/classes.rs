//! Numbers the distinct lengths of one side, and finds any length among them in about constant time.

/// Where a length stands among the distinct lengths: those numbered `below..up_to` are equal to it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Class {
    pub below: u32,
    pub up_to: u32,
}

impl Class {
    pub fn exists(self) -> bool {
        self.below != self.up_to
    }
}

pub(crate) struct Classes {
    lengths: Vec<i64>,
    /// For each bucket of 2^`shift` lengths, how many distinct lengths lie below it.
    below_bucket: Vec<u32>,
    shift: u32,
    beyond: i64,
}

impl Classes {
    pub fn new(lengths: impl Iterator<Item = i64>) -> Self {
        let mut lengths: Vec<i64> = lengths.collect();
        lengths.sort_unstable();
        lengths.dedup();
        lengths.shrink_to_fit();
        let beyond = lengths.last().map_or(0, |longest| longest + 1);
        let most_buckets = (8 * lengths.len() as i64).max(4096);
        let shift = (0..63).find(|shift| beyond >> shift < most_buckets).unwrap_or(63);
        let mut below_bucket = vec![0; (beyond >> shift) as usize + 2];
        for length in &lengths {
            below_bucket[(length >> shift) as usize + 1] += 1;
        }
        for bucket in 1..below_bucket.len() {
            below_bucket[bucket] += below_bucket[bucket - 1];
        }
        Self { lengths, below_bucket, shift, beyond }
    }

    pub fn count(&self) -> usize {
        self.lengths.len()
    }

    #[inline(always)]
    pub fn find(&self, length: i64) -> Class {
        let bucket = (length.min(self.beyond) >> self.shift) as usize;
        let (start, end) = (self.below_bucket[bucket], self.below_bucket[bucket + 1]);
        if self.shift == 0 {
            return Class { below: start, up_to: end };
        }
        let near = &self.lengths[start as usize..end as usize];
        let shorter = near.partition_point(|&each| each < length);
        let below = start + shorter as u32;
        Class { below, up_to: below + u32::from(near.get(shorter) == Some(&length)) }
    }
}
