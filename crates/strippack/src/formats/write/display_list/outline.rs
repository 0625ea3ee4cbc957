//! The lines of a piece that is no plain rectangle, where they lie.

use std::iter::once;
use std::sync::Arc;

use super::Room;
use crate::model::plane::edges;
use crate::model::{Angle, Path, Point, Shape};

/// Half of a caption's greatest height, in radii of the piece's inner circle.
const HALF_LINE: f64 = 0.65;

/// An item's shape and the largest circle in its material, which is found once for all copies.
pub(super) struct ItemShape {
    shape: Arc<Shape>,
    centre: Point,
    radius: f64,
}

impl ItemShape {
    pub fn new(shape: Arc<Shape>) -> Self {
        let (centre, radius) = shape.inner_circle();
        Self { shape, centre, radius }
    }

    /// A copy at this angle, whose box starts at `corner`.
    pub fn placed(&self, rotation: Angle, corner: Point) -> Outline<'_> {
        Outline { item: self, rotation, corner }
    }
}

#[derive(Clone, Copy)]
pub struct Outline<'a> {
    item: &'a ItemShape,
    rotation: Angle,
    corner: Point,
}

impl Outline<'_> {
    fn motion(&self) -> impl Fn(Point) -> Point + Copy {
        self.item.shape.motion(self.rotation, self.corner)
    }

    /// The lines that are cut through, with their curves: the outer edge, then the holes.
    pub fn contours(&self) -> Vec<Path> {
        let shape = &self.item.shape;
        let motion = self.motion();
        once(shape.outline()).chain(shape.holes()).map(|path| path.moved(motion)).collect()
    }

    /// The lines that only travel with the piece, such as an engraving.
    pub fn marks(&self) -> Vec<Path> {
        let motion = self.motion();
        self.item.shape.marks().iter().map(|path| path.moved(motion)).collect()
    }

    /// The contours as polygons.
    pub fn rings(&self) -> Vec<Vec<Point>> {
        let motion = self.motion();
        self.item.shape.rings().iter().map(|ring| ring.iter().copied().map(motion).collect()).collect()
    }

    /// How thick its material is at the thickest.
    pub fn thickness(&self) -> f64 {
        2.0 * self.item.radius
    }

    /// The longest level box through the inner circle that is all material, and the longest upright one.
    pub(super) fn rooms(&self) -> [Room; 2] {
        let centre = self.motion()(self.item.centre);
        let rings = self.rings();
        [0, 1].map(|axis| longest_room(&rings, centre, HALF_LINE * self.item.radius, axis))
    }
}

/// Takes a band that reaches `half` to either side of `centre`, and ends it at the nearest edge in each direction
/// of the axis `along`.
fn longest_room(rings: &[Vec<Point>], centre: Point, half: f64, along: usize) -> Room {
    let across = 1 - along;
    let mut low = f64::NEG_INFINITY;
    let mut high = f64::INFINITY;
    for (from, to) in rings.iter().flat_map(|ring| edges(ring)) {
        let [start, end] = [from, to].map(|vertex| vertex[across] - centre[across]);
        if start.min(end) >= half || start.max(end) <= -half {
            continue;
        }
        for (offset, vertex) in [(start, from), (end, to)] {
            // An end that lies outside the band slides along its edge to the band's side.
            let past = offset.clamp(-half, half) - offset;
            let slide = if past == 0.0 { 0.0 } else { past * (to[along] - from[along]) / (end - start) };
            let at = vertex[along] + slide;
            if at < centre[along] {
                low = low.max(at);
            } else {
                high = high.min(at);
            }
        }
    }
    let mut room = Room { middle: centre, size: [2.0 * half; 2] };
    if (high - low).is_finite() {
        room.middle[along] = low.midpoint(high);
        room.size[along] = high - low;
    }
    room
}
