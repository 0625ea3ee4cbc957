//! The upper edge of what is packed, as level segments of which no two neighbours are equally high.

mod heap;
mod row;

pub(super) use heap::HeapOutline;
pub(crate) use row::RowOutline;

/// The height of the walls that the strip's edges form.
pub(super) const EDGE: i64 = i64::MAX;

/// A segment, which runs from `x` to the next one's.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Segment {
    pub x: i64,
    pub y: i64,
}

/// ```text
///        │            ┌────
///   left │            │ right
///        └────────────┘
///      (x, y)  width
/// ```
#[derive(Clone, Copy, Debug)]
pub(crate) struct Gap {
    pub x: i64,
    pub y: i64,
    pub width: i64,
    pub left: i64,
    pub right: i64,
}

impl Gap {
    fn between(left_top: i64, floor: Segment, right: Segment) -> Self {
        let wall = |top: i64| if top == EDGE { EDGE } else { top - floor.y };
        Self { x: floor.x, y: floor.y, width: right.x - floor.x, left: wall(left_top), right: wall(right.y) }
    }

    pub fn x_at_wall(&self, left: bool, width: i64) -> i64 {
        if left { self.x } else { self.x + self.width - width }
    }
}

pub(crate) trait Outline: Send {
    /// Starts afresh from these segments, given from left to right.
    fn reset(&mut self, segments: &[Segment], strip_width: i64);

    /// The lowest segment, and the leftmost among equals.
    fn lowest(&self) -> Gap;

    /// Lifts the whole of the lowest gap to `top`.
    fn fill(&mut self, top: i64);

    /// Lifts a part of the lowest gap, at one of its walls, to `top`. The rest stays the lowest gap.
    fn narrow(&mut self, left: bool, width: i64, top: i64);

    /// Puts a piece into the lowest gap.
    #[inline(always)]
    fn cover(&mut self, gap: &Gap, left: bool, width: i64, top: i64) {
        if width == gap.width { self.fill(top) } else { self.narrow(left, width, top) }
    }

    /// Gives the lowest gap up as waste, up to its lower wall.
    #[inline(always)]
    fn give_up(&mut self, gap: &Gap) {
        self.fill(gap.y + gap.left.min(gap.right));
    }

    fn segments(&self) -> Vec<Segment>;
}
