//! A record of a run's steps whose size stays fixed however long the run goes on.

/// Keeps every `stride`th step, and doubles the stride when full.
pub(super) struct Thinned<T> {
    kept: Vec<(u64, T)>,
    stride: u64,
    capacity: usize,
}

impl<T> Thinned<T> {
    pub fn new(capacity: usize) -> Self {
        Self { kept: Vec::new(), stride: 1, capacity }
    }

    pub fn wants(&self, step: u64) -> bool {
        step.is_multiple_of(self.stride)
    }

    pub fn push(&mut self, step: u64, record: T) {
        self.kept.push((step, record));
        if self.kept.len() > self.capacity {
            self.stride *= 2;
            let stride = self.stride;
            self.kept.retain(|(step, _)| step.is_multiple_of(stride));
        }
    }

    pub fn before(&self, step: u64) -> impl Iterator<Item = &T> {
        self.kept.iter().take_while(move |kept| kept.0 < step).map(|kept| &kept.1)
    }

    pub fn nearest(&self, step: u64) -> Option<&(u64, T)> {
        self.kept.iter().min_by_key(|kept| kept.0.abs_diff(step))
    }
}
