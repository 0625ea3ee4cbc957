//! Best fit's last stage: while the highest piece stands upright, lay it down if that lowers it.

use std::collections::BinaryHeap;

use super::outline::{HeapOutline, Outline, Segment};
use super::{Decoder, Orientations, Policy, Rule};
use crate::model::Spot;

pub(super) struct Towers {
    policy: Policy,
    spots: Vec<Spot>,
    /// The top and the index of every spot.
    tops: BinaryHeap<(i64, usize)>,
    segments: Vec<Segment>,
    /// Where the highest piece would lie, and the outline after that.
    next: Option<(Spot, Vec<Segment>)>,
    last_laid_down: Option<u32>,
}

impl Towers {
    pub fn new(decoder: &Decoder, policy: Policy) -> Self {
        let (orientations, spots) = (decoder.orientations(), decoder.spots().to_vec());
        let tops = spots.iter().map(|spot| spot.y + orientations.placed(spot).height).zip(0..).collect();
        let mut towers =
            Self { policy, spots, tops, segments: decoder.segments(), next: None, last_laid_down: None };
        towers.next = towers.plan(orientations);
        towers
    }

    pub fn has_next(&self) -> bool {
        self.next.is_some()
    }

    /// Returns the work done.
    pub fn lay_down_next(&mut self, orientations: &Orientations) -> usize {
        if let Some(((spot, segments), (_, index))) = self.next.take().zip(self.tops.peek().copied()) {
            self.tops.pop();
            self.tops.push((spot.y + orientations.placed(&spot).height, index));
            (self.spots[index], self.segments, self.last_laid_down) = (spot, segments, Some(spot.piece));
            self.next = self.plan(orientations);
        }
        self.segments.len()
    }

    pub fn spots(&self) -> &[Spot] {
        &self.spots
    }

    pub fn height(&self) -> i64 {
        self.tops.peek().map_or(0, |&(top, _)| top)
    }

    pub fn last_laid_down(&self) -> Option<u32> {
        self.last_laid_down
    }

    fn plan(&self, orientations: &Orientations) -> Option<(Spot, Vec<Segment>)> {
        let &(old_top, index) = self.tops.peek()?;
        let tower = self.spots[index];
        let upright = orientations.placed(&tower);
        let lying = orientations.all[upright.twin as usize];
        if lying.height >= upright.height {
            return None;
        }
        let mut outline = HeapOutline::new(self.segments.len());
        outline
            .reset(&self.without(tower, upright.width, orientations.strip_width), orientations.strip_width);
        let mut gap = outline.lowest();
        while gap.width < lying.width {
            outline.give_up(&gap);
            gap = outline.lowest();
        }
        let (left, top) = (Rule::FirstFit(self.policy).goes_left(&gap, lying.height), gap.y + lying.height);
        outline.cover(&gap, left, lying.width, top);
        let spot = orientations.spot(upright.twin, gap.x_at_wall(left, lying.width), gap.y);
        (top < old_top).then(|| (spot, outline.segments()))
    }

    /// The outline once the highest piece is lifted out.
    fn without(&self, tower: Spot, width: i64, strip_width: i64) -> Vec<Segment> {
        let end = tower.x + width;
        let before = self.segments.partition_point(|segment| segment.x < tower.x);
        let after = self.segments.partition_point(|segment| segment.x <= end);
        let mut segments = self.segments[..before].to_vec();
        segments.push(Segment { x: tower.x, y: tower.y });
        if end < strip_width {
            segments.push(Segment { x: end, y: self.segments[after - 1].y });
        }
        segments.extend_from_slice(&self.segments[after..]);
        segments.dedup_by_key(|segment| segment.y);
        segments
    }
}
