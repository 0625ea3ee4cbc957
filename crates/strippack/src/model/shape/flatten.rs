//! Curves as straight lines. Each curve is first cut where it reaches furthest in x or y, so its box stays exact.

use std::f64::consts::FRAC_PI_2;

use kurbo::{CubicBez, ParamCurve, ParamCurveExtrema};

use super::{Path, Segment};
use crate::model::Point;
use crate::model::plane::{bend, minus, nearest_on_edge, norm, plus, times};

/// Bounds the work on one curve, whatever tolerance is asked for.
const MOST_HALVINGS: u32 = 9;
/// An arc with less bulge is a line, to within a billionth of its chord.
const LEAST_BULGE: f64 = 1e-9;

/// Where the lines may lie.
#[derive(Clone, Copy, PartialEq)]
enum Side {
    /// Their ends are on the curve.
    Either,
    /// Never to the left of the curve, which is where the material is.
    Right,
}

impl Path {
    /// Points on the path from its start to its end, whose chords stray from it by `tolerance` at most.
    pub fn polyline(&self, tolerance: f64) -> Vec<Point> {
        self.flatten(tolerance, Side::Either)
    }

    /// Like [`Self::polyline`], but all that lies to the left of the path stays to the left.
    pub(super) fn polyline_to_the_right(&self, tolerance: f64) -> Vec<Point> {
        self.flatten(tolerance, Side::Right)
    }

    fn flatten(&self, tolerance: f64, side: Side) -> Vec<Point> {
        let mut pen = Pen { tolerance, side, points: vec![self.start] };
        for (from, segment) in self.stretches() {
            match segment {
                Segment::Arc(bulge, to) if bulge.abs() > LEAST_BULGE && from != to => {
                    pen.arc(from, bulge, to)
                }
                Segment::Cubic(first, second, to) => {
                    let [a, b, c, d] = [from, first, second, to].map(|[x, y]| kurbo::Point::new(x, y));
                    let curve = CubicBez::new(a, b, c, d);
                    curve
                        .extrema_ranges()
                        .into_iter()
                        .for_each(|range| pen.cubic(curve.subsegment(range), 0));
                }
                _ => pen.points.push(segment.end()),
            }
            // Rounding must not open a closed path.
            pen.points.pop();
            pen.points.push(segment.end());
        }
        pen.points
    }
}

/// The centre and radius of the arc with this bulge.
pub(crate) fn arc_circle(from: Point, bulge: f64, to: Point) -> (Point, f64) {
    let chord = minus(to, from);
    let to_centre = times([-chord[1], chord[0]], (1.0 - bulge * bulge) / (4.0 * bulge));
    (plus(times(plus(from, to), 0.5), to_centre), norm(chord) * (1.0 + bulge * bulge) / (4.0 * bulge.abs()))
}

struct Pen {
    tolerance: f64,
    side: Side,
    points: Vec<Point>,
}

impl Pen {
    fn arc(&mut self, from: Point, bulge: f64, to: Point) {
        let (centre, radius) = arc_circle(from, bulge, to);
        let (start, sweep) = (libm::atan2(from[1] - centre[1], from[0] - centre[0]), 4.0 * libm::atan(bulge));
        let widest = (2.0 * libm::acos(radius / (radius + self.tolerance))).min(FRAC_PI_2 / 2.0);
        let around = |angle: f64, radius: f64| {
            let (sine, cosine) = libm::sincos(start + angle * sweep.signum());
            plus(centre, [radius * cosine, radius * sine])
        };
        let first_axis = (-start * sweep.signum()).rem_euclid(FRAC_PI_2);
        let axes = (0..5).map(|quarter| first_axis + f64::from(quarter) * FRAC_PI_2);
        let mut swept = 0.0;
        for stop in axes.filter(|&axis| axis > 1e-9 && axis < sweep.abs() - 1e-9).chain([sweep.abs()]) {
            let count = (((stop - swept) / widest).ceil() as u32).clamp(1, 1 << MOST_HALVINGS);
            let step = (stop - swept) / f64::from(count);
            if self.side == Side::Right && bulge > 0.0 {
                let reach = radius / libm::cos(step / 2.0);
                self.points.extend((0..count).map(|at| around(swept + (f64::from(at) + 0.5) * step, reach)));
            } else {
                self.points.extend((1..count).map(|at| around(swept + f64::from(at) * step, radius)));
            }
            self.points.push(around(stop, radius));
            swept = stop;
        }
    }

    fn cubic(&mut self, curve: CubicBez, halvings: u32) {
        let [from, first, second, to] = [curve.p0, curve.p1, curve.p2, curve.p3].map(|at| [at.x, at.y]);
        let strays = |control| norm(minus(control, nearest_on_edge(control, (from, to)))) > self.tolerance;
        if halvings < MOST_HALVINGS && (strays(first) || strays(second)) {
            let (before, after) = curve.subdivide();
            return [before, after].into_iter().for_each(|half| self.cubic(half, halvings + 1));
        }
        if self.side == Side::Right {
            // A Bézier curve stays within the hull of its control points.
            self.points.extend([first, second].into_iter().filter(|&control| bend(from, control, to) > 0.0));
        }
        self.points.push(to);
    }
}
