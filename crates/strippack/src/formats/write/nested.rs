//! The pieces of a job with outlines where they lie, for every drawing.

use std::sync::Arc;

use super::caption::{self, Caption, Names};
use crate::model::plane::{edges, times};
use crate::model::{Instance, Layout, Path, Placement, Point, Shape};

/// Half of a caption's greatest height, in radii of the piece's inner circle.
const HALF_LINE: f64 = 0.65;

pub(super) struct Nested<'a> {
    pub placed: &'a Placement,
    shape: Arc<Shape>,
    inner_circle: (Point, f64),
}

/// Every piece of a verified layout.
pub(super) fn pieces<'a>(instance: &Instance, layout: &'a Layout) -> Vec<Nested<'a>> {
    let shapes = instance.items.iter().map(|item| item.outline().ok().filter(|_| item.quantity > 0));
    let shapes: Vec<_> = shapes.map(|shape| shape.map(|shape| (shape.inner_circle(), shape))).collect();
    let nested = |placed: &'a Placement| {
        let (inner_circle, shape) = shapes[placed.item].clone()?;
        Some(Nested { placed, shape, inner_circle })
    };
    layout.placements.iter().filter_map(nested).collect()
}

/// A box in the material.
#[derive(Clone, Copy)]
pub(super) struct Room {
    pub middle: Point,
    pub size: Point,
}

impl Nested<'_> {
    fn motion(&self) -> impl Fn(Point) -> Point + Copy {
        self.shape.motion(self.placed.rotation, self.placed.corner())
    }

    /// The outline as drawn, then the holes.
    pub fn contours(&self) -> Vec<Path> {
        let motion = self.motion();
        [self.shape.outline()].into_iter().chain(self.shape.holes()).map(|path| path.moved(motion)).collect()
    }

    pub fn marks(&self) -> Vec<Path> {
        let motion = self.motion();
        self.shape.marks().iter().map(|path| path.moved(motion)).collect()
    }

    pub fn rings(&self) -> Vec<Vec<Point>> {
        let motion = self.motion();
        self.shape.rings().iter().map(|ring| ring.iter().copied().map(motion).collect()).collect()
    }

    /// How thick its material is at the thickest.
    pub fn thickness(&self) -> f64 {
        2.0 * self.inner_circle.1
    }

    /// Its name and where the middle of that goes. `shown` takes a room to the drawing's own units.
    pub fn caption(
        &self,
        names: &Names,
        sizes: [f64; 2],
        shown: impl Fn(Room) -> Room,
    ) -> Option<(Point, Caption)> {
        let rooms = self.rooms().map(shown);
        [&names.full, &names.short].into_iter().find_map(|name| {
            let [level, upright] =
                rooms.map(|room| Some((room.middle, caption::fit_lines(&[name], room.size, sizes)?)));
            let size =
                |fitted: &Option<(Point, Caption)>| fitted.as_ref().map_or(0.0, |(_, each)| each.font_size);
            if size(&upright) > 1.4 * size(&level) { upright } else { level }
        })
    }

    /// The same for a drawing at true scale, which can be zoomed.
    pub fn true_scale_caption(&self, instance: &Instance) -> Option<(Point, Caption)> {
        let greatest = instance.rules.width.to_f64() / 45.0;
        let sizes = [(self.thickness() / 8.0).min(greatest / 3.0), greatest];
        self.caption(&Names::of(instance, self.placed.item), sizes, |room| room)
    }

    /// The longest level box through the inner circle, and the longest upright one.
    fn rooms(&self) -> [Room; 2] {
        let (centre, half) = (self.motion()(self.inner_circle.0), HALF_LINE * self.inner_circle.1);
        let rings = self.rings();
        [(0, 1), (1, 0)].map(|(along, across)| {
            let (mut low, mut high) = (f64::NEG_INFINITY, f64::INFINITY);
            for (from, to) in rings.iter().flat_map(|ring| edges(ring)) {
                let [start, end] = [from, to].map(|vertex| vertex[across] - centre[across]);
                if start.min(end) >= half || start.max(end) <= -half {
                    continue;
                }
                for (offset, vertex) in [(start, from), (end, to)] {
                    let past = offset.clamp(-half, half) - offset;
                    let slide =
                        if past == 0.0 { 0.0 } else { past * (to[along] - from[along]) / (end - start) };
                    match vertex[along] + slide {
                        at if at < centre[along] => low = low.max(at),
                        at => high = high.min(at),
                    }
                }
            }
            let mut room = Room { middle: centre, size: times([half; 2], 2.0) };
            if (high - low).is_finite() {
                (room.middle[along], room.size[along]) = (low.midpoint(high), high - low);
            }
            room
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::plane::winding;
    use crate::model::{Angle, Length};
    use crate::testing::example;

    #[test]
    fn a_captions_room_is_all_material() {
        for job in ["tiles", "garments", "laser-parts"].map(example) {
            for (item, degrees) in (0..job.items.len()).flat_map(|item| [(item, 0.0), (item, 33.0)]) {
                let origin = (Length::ZERO, Length::ZERO);
                let placed =
                    Placement::new(item, origin, origin, false).at_angle(Angle::from_degrees(degrees));
                let shape = job.items[item].outline().unwrap();
                let piece = Nested { placed: &placed, inner_circle: shape.inner_circle(), shape };
                let (rings, shares) = (piece.rings(), [-0.499, -0.25, 0.0, 0.25, 0.499]);
                for Room { middle, size } in piece.rooms() {
                    assert!(size[0] * size[1] > piece.thickness() * piece.thickness() * 0.45);
                    for (x, y) in shares.into_iter().flat_map(|x| shares.map(|y| (x, y))) {
                        let point = [middle[0] + x * size[0], middle[1] + y * size[1]];
                        let turns: i32 = rings.iter().map(|ring| winding(ring, point)).sum();
                        assert_eq!(turns, 1, "{} at {degrees}°", job.item_name(item));
                    }
                }
            }
        }
    }
}
