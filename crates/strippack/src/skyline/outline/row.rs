//! An outline in one array. Scanning it beats a heap while it has a few dozen segments.

use super::{EDGE, Gap, Outline, Segment};

pub(crate) struct RowOutline {
    /// The strip's edges are the first and the last.
    segments: Vec<Segment>,
    lowest: usize,
}

impl RowOutline {
    pub fn new(pieces: usize) -> Self {
        Self { segments: Vec::with_capacity(pieces + 3), lowest: 1 }
    }

    pub fn as_slice(&self) -> &[Segment] {
        &self.segments[1..self.segments.len() - 1]
    }

    #[inline(always)]
    fn find_lowest(&mut self) {
        let (mut lowest, mut level) = (0, EDGE);
        for (index, segment) in self.segments.iter().enumerate() {
            lowest = std::hint::select_unpredictable(segment.y < level, index, lowest);
            level = level.min(segment.y);
        }
        self.lowest = lowest;
    }
}

impl Outline for RowOutline {
    fn reset(&mut self, segments: &[Segment], strip_width: i64) {
        self.segments.clear();
        self.segments.push(Segment { x: 0, y: EDGE });
        self.segments.extend_from_slice(segments);
        self.segments.push(Segment { x: strip_width, y: EDGE });
        self.find_lowest();
    }

    #[inline(always)]
    fn lowest(&self) -> Gap {
        let around = &self.segments[self.lowest - 1..self.lowest + 2];
        Gap::between(around[0].y, around[1], around[2])
    }

    #[inline(always)]
    fn fill(&mut self, top: i64) {
        self.segments[self.lowest].y = top;
        // One pass without branches merges equal neighbours and finds the next gap.
        let (mut kept, mut previous, mut lowest, mut level) = (1, EDGE, 0, EDGE);
        for index in 1..self.segments.len() {
            let segment = self.segments[index];
            self.segments[kept] = segment;
            lowest = std::hint::select_unpredictable(segment.y < level, kept, lowest);
            level = level.min(segment.y);
            kept += usize::from(segment.y != previous);
            previous = segment.y;
        }
        self.segments.truncate(kept);
        self.lowest = lowest;
    }

    #[inline(always)]
    fn narrow(&mut self, left: bool, width: i64, top: i64) {
        let at = self.lowest;
        if left {
            let x = self.segments[at].x;
            self.segments[at].x += width;
            if self.segments[at - 1].y != top {
                self.segments.insert(at, Segment { x, y: top });
                self.lowest += 1;
            }
        } else if self.segments[at + 1].y == top {
            self.segments[at + 1].x -= width;
        } else {
            self.segments.insert(at + 1, Segment { x: self.segments[at + 1].x - width, y: top });
        }
    }

    fn segments(&self) -> Vec<Segment> {
        self.as_slice().to_vec()
    }
}
