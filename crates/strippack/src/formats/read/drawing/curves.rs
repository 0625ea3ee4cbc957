//! Arcs and ellipses as segments, and paths under any affine map.

use std::f64::consts::{FRAC_PI_6, PI};

use kurbo::Affine;

use crate::model::plane::{minus, plus, times};
use crate::model::{Path, Point, Segment, arc_circle};

/// The points `centre + first × cos t + second × sin t`.
#[derive(Clone, Copy)]
pub(super) struct Ellipse {
    pub centre: Point,
    pub first: Point,
    pub second: Point,
}

impl Ellipse {
    pub fn upright(centre: Point, [x, y]: Point) -> Self {
        Self { centre, first: [x, 0.0], second: [0.0, y] }
    }

    /// From t = `start` on by `sweep`, which is a whole turn at most. A circle gives arcs.
    pub fn arc(self, start: f64, sweep: f64) -> Path {
        let axes = Affine::new([self.first[0], self.first[1], self.second[0], self.second[1], 0.0, 0.0]);
        let mut path = if keeps_circles(axes) {
            let count = if sweep.abs() > PI + 1e-6 { 2 } else { 1 };
            let step = sweep / f64::from(count);
            let bulge = if step.abs() == PI { step.signum() } else { libm::tan(step / 4.0) };
            let arc = |index| {
                Segment::Arc(bulge * axes.determinant().signum(), self.at(start + step * f64::from(index)))
            };
            Path::new(self.at(start), (1..=count).map(arc))
        } else {
            Path::new(self.at(start), self.cubics(start, sweep))
        };
        if sweep.abs() >= 2.0 * PI - 1e-9 {
            let start = path.start;
            end_at(&mut path, start);
        }
        path
    }

    fn at(self, angle: f64) -> Point {
        plus(self.centre, self.radius_at(angle))
    }

    fn radius_at(self, angle: f64) -> Point {
        let [cosine, sine] = direction(angle);
        plus(times(self.first, cosine), times(self.second, sine))
    }

    /// Each spans 30° at most, and so strays by less than a millionth of the radius.
    fn cubics(self, start: f64, sweep: f64) -> impl Iterator<Item = Segment> {
        let count = ((sweep.abs() / FRAC_PI_6 - 1e-9).ceil() as u32).clamp(1, 12);
        let step = sweep / f64::from(count);
        let handle =
            move |angle: f64| times(self.radius_at(angle + PI / 2.0), libm::tan(step / 4.0) * 4.0 / 3.0);
        (0..count).map(move |index| {
            let [from, to] = [index, index + 1].map(|index| start + step * f64::from(index));
            Segment::Cubic(plus(self.at(from), handle(from)), minus(self.at(to), handle(to)), self.at(to))
        })
    }
}

/// The cosine and the sine, exact at quarter turns.
pub(super) fn direction(angle: f64) -> Point {
    let (sine, cosine) = libm::sincos(angle);
    [cosine, sine].map(|part| if part.abs() < 1e-14 { 0.0 } else { part })
}

/// Moves the path's end, to close a gap that rounding or the draughtsman left.
pub(super) fn end_at(path: &mut Path, point: Point) {
    if let Some(Segment::Line(end) | Segment::Arc(_, end) | Segment::Cubic(_, _, end)) =
        path.segments.last_mut()
    {
        *end = point;
    }
}

pub(super) fn mapped([x, y]: Point, transform: Affine) -> Point {
    let point = transform * kurbo::Point::new(x, y);
    [point.x + 0.0, point.y + 0.0]
}

/// Files round their matrices and page sizes, so a stretch by a millionth counts as none.
fn keeps_circles(transform: Affine) -> bool {
    let [a, b, c, d, ..] = transform.as_coeffs();
    let (first, second) = (a * a + b * b, c * c + d * d);
    (first - second).abs().max((a * c + b * d).abs()) <= 1e-6 * (first + second)
}

/// Arcs stay arcs unless they are stretched.
pub(super) fn transformed(path: &Path, transform: Affine) -> Path {
    let (keeps_arcs, side) = (keeps_circles(transform), transform.determinant().signum());
    let mut own = path.clone();
    own.segments.clear();
    for (from, segment) in path.stretches() {
        match segment {
            Segment::Line(to) | Segment::Arc(_, to) if to == from => {}
            Segment::Arc(bulge, to) if bulge.abs() < 1e-9 => own.segments.push(Segment::Line(to)),
            Segment::Arc(bulge, to) if keeps_arcs => own.segments.push(Segment::Arc(bulge * side, to)),
            Segment::Arc(bulge, to) => {
                let (centre, _) = arc_circle(from, bulge, to);
                let first = minus(from, centre);
                let circle = Ellipse { centre, first, second: [-first[1], first[0]] };
                own.segments.extend(circle.cubics(0.0, 4.0 * libm::atan(bulge)));
                end_at(&mut own, to);
            }
            _ => own.segments.push(segment),
        }
    }
    own.moved(|point| mapped(point, transform))
}
