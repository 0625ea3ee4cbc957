//! The hot path: an order in, a packing out, with no allocation and in as many sittings as the caller likes.

use std::sync::Arc;

use super::outline::{Gap, HeapOutline, Outline, RowOutline, Segment};
use super::pool::{BitPool, NONE, Pool, Rank, TreePool};
use super::{Orientations, Rule};
use crate::model::Spot;

/// The pieces that a skyline rule has placed, in that order.
#[derive(Debug, Default, PartialEq, Eq)]
pub(crate) struct Decoded {
    pub spots: Vec<Spot>,
    pub height: i64,
}

/// The state that every engine shares.
struct Work {
    orientations: Arc<Orientations>,
    rule: Rule,
    order: Vec<u32>,
    packing: Decoded,
    last_gap: Option<Gap>,
}

/// A pool and an outline, behind one dynamic call for each batch of placements.
trait Engine: Send {
    fn reset(&mut self, work: &Work);
    fn place(&mut self, work: &mut Work, count: usize);
    fn segments(&self) -> Vec<Segment>;
    fn deliberate(&self, rule: Rule) -> (Gap, Rank);
    fn give_up(&mut self);
}

impl<P: Pool, O: Outline> Engine for (P, O) {
    fn reset(&mut self, work: &Work) {
        self.0.reset(&work.order);
        self.1.reset(&[Segment { x: 0, y: 0 }], work.orientations.strip_width);
    }

    fn place(&mut self, work: &mut Work, count: usize) {
        let (pool, outline) = self;
        let (orientations, rule) = (&*work.orientations, work.rule);
        let mut remaining = count;
        while remaining > 0 {
            let gap = outline.lowest();
            let rank = rule.pick(pool, &gap);
            if rank == NONE {
                outline.give_up(&gap);
                continue;
            }
            let (orientation, (width, height)) = (work.order[rank as usize], pool.take(rank));
            if orientations.has_twins() && orientations.all[orientation as usize].twin != orientation {
                pool.withdraw(orientations.all[orientation as usize].twin);
            }
            let (left, top) = (rule.goes_left(&gap, height), gap.y + height);
            outline.cover(&gap, left, width, top);
            work.packing.spots.push(orientations.spot(orientation, gap.x_at_wall(left, width), gap.y));
            work.packing.height = work.packing.height.max(top);
            remaining -= 1;
            if remaining == 0 {
                work.last_gap = Some(gap);
            }
        }
    }

    fn segments(&self) -> Vec<Segment> {
        self.1.segments()
    }

    fn deliberate(&self, rule: Rule) -> (Gap, Rank) {
        let gap = self.1.lowest();
        (gap, rule.pick(&self.0, &gap))
    }

    fn give_up(&mut self) {
        self.1.give_up(&self.1.lowest());
    }
}

pub(crate) struct Decoder {
    work: Work,
    engine: Box<dyn Engine>,
}

impl Decoder {
    pub fn new(orientations: Arc<Orientations>, rule: Rule) -> Self {
        let pieces = orientations.piece_count;
        let engine: Box<dyn Engine> = match orientations.all.len() {
            ..=64 => Box::new((BitPool::<1>::new(&orientations), RowOutline::new(pieces))),
            65..=128 => Box::new((BitPool::<2>::new(&orientations), RowOutline::new(pieces))),
            129..=256 => Box::new((BitPool::<4>::new(&orientations), RowOutline::new(pieces))),
            257..=512 => Box::new((BitPool::<8>::new(&orientations), RowOutline::new(pieces))),
            _ => Box::new((TreePool::new(&orientations), HeapOutline::new(pieces))),
        };
        let packing = Decoded { spots: Vec::with_capacity(pieces), height: 0 };
        let order = Vec::with_capacity(orientations.all.len());
        Self { work: Work { orientations, rule, order, packing, last_gap: None }, engine }
    }

    pub fn set_rule(&mut self, rule: Rule) {
        self.work.rule = rule;
    }

    /// Empties the strip. `order` is a permutation of the orientations.
    pub fn start(&mut self, order: &[u32]) {
        order.clone_into(&mut self.work.order);
        self.work.packing.spots.clear();
        self.work.packing.height = 0;
        self.engine.reset(&self.work);
    }

    /// Places up to `count` more pieces, and returns how many it did.
    pub fn place(&mut self, count: usize) -> usize {
        let count = count.min(self.work.orientations.piece_count - self.spots().len());
        self.engine.place(&mut self.work, count);
        count
    }

    pub fn is_complete(&self) -> bool {
        self.spots().len() == self.work.orientations.piece_count
    }

    /// Packs an order in one go.
    pub fn decode(&mut self, order: &[u32]) -> &Decoded {
        self.start(order);
        self.place(usize::MAX);
        &self.work.packing
    }

    /// The pieces placed so far. None lies lower than one before it.
    pub fn spots(&self) -> &[Spot] {
        &self.work.packing.spots
    }

    pub fn height(&self) -> i64 {
        self.work.packing.height
    }

    pub fn orientations(&self) -> &Orientations {
        &self.work.orientations
    }

    pub(super) fn segments(&self) -> Vec<Segment> {
        self.engine.segments()
    }

    pub(super) fn rule(&self) -> Rule {
        self.work.rule
    }

    pub(super) fn order(&self) -> &[u32] {
        &self.work.order
    }

    /// The lowest gap, and the orientation that it would get.
    pub(super) fn deliberate(&self) -> (Gap, Option<u32>) {
        let (gap, rank) = self.engine.deliberate(self.work.rule);
        (gap, self.work.order.get(rank as usize).copied())
    }

    /// Does what [`Self::place`] would with a gap that gets no orientation.
    pub(super) fn give_up(&mut self) {
        self.engine.give_up();
    }

    /// The last piece placed, and the gap that it went into.
    pub(super) fn last_placement(&self) -> Option<(Spot, Gap)> {
        self.spots().last().copied().zip(self.work.last_gap)
    }
}
