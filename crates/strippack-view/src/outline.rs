//! Outlines for the screen: where one lies, what is inside it, and no more detail than can be seen.

use std::fmt::Write;
use std::sync::Arc;

use strippack::model::{Angle, Instance, Path, Placement, Shape};

use crate::viewport::{Point, Rect};

type Ring = Vec<[f64; 2]>;

/// Places tried for a label, along each side of the shape's box, in each round of the search.
const LABEL_GRID: u32 = 12;
const LABEL_ROUNDS: u32 = 3;

/// A shape as it is turned in a box.
#[derive(Clone)]
pub struct Pose {
    pub shape: Arc<Shape>,
    /// Cosine and sine.
    direction: [f64; 2],
    /// From the middle of the box to the shape's own origin.
    offset: Point,
}

impl Pose {
    pub fn new(shape: Arc<Shape>, angle: Angle, (width, height): Point) -> Self {
        let [x, y] = shape.motion(angle, [-width / 2.0, -height / 2.0])([0.0, 0.0]);
        Self { shape, direction: angle.direction(), offset: (x, y) }
    }

    /// `None` for a piece that fills its box. Among outlines, a rectangle too may lie askew.
    pub fn of(job: &Instance, placed: &Placement) -> Option<Self> {
        let item =
            job.items.get(placed.item).filter(|item| item.shape.is_some() || !placed.rotation.is_square())?;
        let rectangle = || Arc::new(Shape::unchecked_rectangle([item.width.to_f64(), item.height.to_f64()]));
        Some(Self::new(
            item.shape.clone().unwrap_or_else(rectangle),
            placed.rotation,
            (placed.width.to_f64(), placed.height.to_f64()),
        ))
    }

    /// Where a point of the shape lies when its box is `rect`.
    pub fn place(&self, rect: &Rect, (x, y): Point) -> Point {
        let ([cosine, sine], middle) = (self.direction, rect.centre());
        (middle.0 + self.offset.0 + x * cosine - y * sine, middle.1 + self.offset.1 + x * sine + y * cosine)
    }

    /// A direction of the strip, as the shape has it.
    pub fn own_direction(&self, (x, y): Point) -> Point {
        let [cosine, sine] = self.direction;
        (x * cosine + y * sine, y * cosine - x * sine)
    }

    /// Whether there is material at this point of the strip. There is none in a hole.
    pub fn covers(&self, rect: &Rect, (x, y): Point) -> bool {
        let origin = self.place(rect, (0.0, 0.0));
        run_through(self.shape.rings(), self.own_direction((x - origin.0, y - origin.1)), (1.0, 0.0))
            .is_some()
    }
}

fn edges(rings: &[Ring]) -> impl Iterator<Item = ([f64; 2], [f64; 2])> {
    rings.iter().flat_map(|ring| ring.iter().copied().zip(ring.iter().copied().cycle().skip(1)))
}

fn distance_to_edge([x, y]: [f64; 2], (from, to): ([f64; 2], [f64; 2])) -> f64 {
    let (along, off) = ([to[0] - from[0], to[1] - from[1]], [x - from[0], y - from[1]]);
    let squared = (along[0] * along[0] + along[1] * along[1]).max(f64::MIN_POSITIVE);
    let share = ((off[0] * along[0] + off[1] * along[1]) / squared).clamp(0.0, 1.0);
    ((off[0] - share * along[0]).powi(2) + (off[1] - share * along[1]).powi(2)).sqrt()
}

/// How far the material reaches back and forth from a point, along a unit vector. `None` outside it.
fn run_through(rings: &[Ring], point: Point, (cosine, sine): Point) -> Option<(f64, f64)> {
    let seen = |[x, y]: [f64; 2]| {
        let (x, y) = (x - point.0, y - point.1);
        (x * cosine + y * sine, y * cosine - x * sine)
    };
    let (mut back, mut forth, mut is_inside) = (f64::NEG_INFINITY, f64::INFINITY, false);
    for (from, to) in edges(rings).map(|(from, to)| (seen(from), seen(to))) {
        if (from.1 > 0.0) != (to.1 > 0.0) {
            match from.0 + (to.0 - from.0) * from.1 / (from.1 - to.1) {
                at if at > 0.0 => (forth, is_inside) = (forth.min(at), !is_inside),
                at => back = back.max(at),
            }
        }
    }
    is_inside.then_some((back, forth))
}

/// The line with the fewest points that Douglas and Peucker's method finds within `tolerance` of this one.
pub fn thinned(points: &[[f64; 2]], tolerance: f64) -> Ring {
    let (mut kept, mut from) = (Vec::from_iter(points.first().copied()), 0);
    let mut ends = Vec::from_iter((points.len() > 1).then(|| points.len() - 1));
    while let Some(&to) = ends.last() {
        let off = (from + 1..to).map(|at| (distance_to_edge(points[at], (points[from], points[to])), at));
        match off.max_by(|a, b| a.0.total_cmp(&b.0)).filter(|furthest| furthest.0 > tolerance) {
            Some((_, furthest)) => ends.push(furthest),
            None => {
                kept.push(points[to]);
                ends.pop();
                from = to;
            }
        }
    }
    kept
}

/// SVG path data for these paths at `scale` pixels a unit, true to a fraction of a pixel. y still runs upwards.
pub fn path_data<'a>(paths: impl IntoIterator<Item = &'a Path>, scale: f64) -> String {
    let (mut data, tolerance) = (String::new(), 0.12 / scale);
    for path in paths {
        for (index, [x, y]) in thinned(&path.polyline(tolerance), tolerance).into_iter().enumerate() {
            let _ = write!(data, "{}{:.2} {:.2}", if index == 0 { 'M' } else { 'L' }, x * scale, y * scale);
        }
        data.extend(path.is_closed().then_some('z'));
    }
    data
}

/// The outline and its holes, to be filled by the even-odd rule.
pub fn contours(shape: &Shape) -> impl Iterator<Item = &Path> {
    [shape.outline()].into_iter().chain(shape.holes())
}

/// The roomiest part of a shape's material.
pub struct LabelRoom {
    rings: Vec<Ring>,
    pub centre: Point,
    /// Of the circle of material around the centre.
    pub radius: f64,
}

impl LabelRoom {
    pub fn of(shape: &Shape) -> Self {
        let [width, height] = shape.size_at(Angle::ZERO);
        let rings: Vec<Ring> =
            shape.rings().iter().map(|ring| thinned(ring, (width + height) / 400.0)).collect();
        let middle = (width / 2.0, height / 2.0);
        let depth = |(x, y): Point| {
            let nearest =
                || edges(&rings).map(|edge| distance_to_edge([x, y], edge)).fold(f64::MAX, f64::min);
            run_through(&rings, (x, y), (1.0, 0.0)).map_or(0.0, |_| nearest())
        };
        // Along a bar every place is as roomy, and the middle looks best.
        let merit = |at: Point| match depth(at) {
            0.0 => f64::MIN,
            depth => depth - 0.02 * (at.0 - middle.0).hypot(at.1 - middle.1),
        };
        let (mut best, mut step) = ((merit(middle), middle), 1.0 / f64::from(LABEL_GRID));
        for _ in 0..LABEL_ROUNDS {
            let (around, half) = (best.1, f64::from(LABEL_GRID - 1) / 2.0);
            for place in 0..LABEL_GRID * LABEL_GRID {
                let [column, row] =
                    [place % LABEL_GRID, place / LABEL_GRID].map(|at| (f64::from(at) - half) * step);
                let at = (around.0 + column * width, around.1 + row * height);
                best = std::cmp::max_by((merit(at), at), best, |a, b| a.0.total_cmp(&b.0));
            }
            step /= half;
        }
        Self { centre: best.1, radius: depth(best.1), rings }
    }

    /// The middle of a label of this size that runs along a unit vector, if it fits in the material.
    pub fn fit(&self, (length, height): Point, along: Point) -> Option<Point> {
        let (mut back, mut forth) = (f64::NEG_INFINITY, f64::INFINITY);
        for aside in [-height / 2.0, 0.0, height / 2.0] {
            let start = (self.centre.0 - aside * along.1, self.centre.1 + aside * along.0);
            let run = run_through(&self.rings, start, along)?;
            (back, forth) = (back.max(run.0), forth.min(run.1));
        }
        let shift = 0.0_f64.max(back + length / 2.0).min(forth - length / 2.0);
        (forth - back >= length).then_some((self.centre.0 + shift * along.0, self.centre.1 + shift * along.1))
    }
}

#[cfg(test)]
mod tests {
    use strippack::model::{Item, Length};

    use super::*;

    /// 10 × 6, with a window of 6 × 4 that leaves a bar 3 wide on the right.
    fn frame() -> Shape {
        let rectangle = |[left, low, right, high]: [f64; 4]| {
            Path::polygon(&[[left, low], [right, low], [right, high], [left, high]])
        };
        Shape::new(rectangle([0.0, 0.0, 10.0, 6.0]), vec![rectangle([1.0, 1.0, 7.0, 5.0])], Vec::new())
            .unwrap()
    }

    #[test]
    fn a_turned_piece_is_hit_on_its_material_and_not_in_its_hole() {
        let rect = Rect { x: 20.0, y: 30.0, width: 6.0, height: 10.0 };
        let pose = Pose::new(Arc::new(frame()), Angle::QUARTER, (6.0, 10.0));
        assert_eq!(pose.place(&rect, (10.0, 0.0)), (26.0, 40.0));
        let covered =
            [(23.0, 38.0), (23.0, 30.5), (23.0, 32.0), (27.0, 38.0)].map(|at| pose.covers(&rect, at));
        assert_eq!(covered, [true, true, false, false]);
    }

    #[test]
    fn a_rectangle_needs_a_pose_only_when_it_lies_askew() {
        let job = Instance::new(10, [Item::new(2, 2)]);
        let side = Length::nearest(8.0_f64.sqrt());
        let placed = Placement::new(0, (Length::ZERO, Length::ZERO), (side, side), true);
        assert!(Pose::of(&job, &placed).is_none());
        let pose = Pose::of(&job, &placed.at_angle(Angle::from_degrees(45.0))).unwrap();
        let rect = Rect::between((0.0, 0.0), (side.to_f64(), side.to_f64()));
        assert_eq!([(1.4, 1.4), (0.3, 0.3)].map(|at| pose.covers(&rect, at)), [true, false]);
    }

    #[test]
    fn a_label_lies_in_the_material_and_only_where_it_fits() {
        let room = LabelRoom::of(&frame());
        assert!((room.centre.0 - 8.5).abs() < 0.1 && (room.radius - 1.5).abs() < 0.1, "{:?}", room.centre);
        assert_eq!(room.fit((5.0, 1.0), (1.0, 0.0)), None);
        let upright = room.fit((5.9, 1.0), (0.0, 1.0)).unwrap();
        assert!((upright.1 - 3.0).abs() <= 0.051, "{upright:?}");
    }

    #[test]
    fn detail_follows_the_size_on_screen() {
        let rim = |at: u32| (f64::from(at) * std::f64::consts::TAU / 5000.0).sin_cos().into();
        let wheel = Path::polygon(&(0..5000).map(rim).collect::<Vec<_>>());
        let vertices = |scale| path_data([&wheel], scale).matches('L').count();
        assert_eq!([vertices(10.0), vertices(1000.0)], [32, 256]);
        assert_eq!(
            path_data(contours(&frame()).take(1), 2.0),
            "M0.00 0.00L20.00 0.00L20.00 12.00L0.00 12.00L0.00 0.00z"
        );
    }
}
