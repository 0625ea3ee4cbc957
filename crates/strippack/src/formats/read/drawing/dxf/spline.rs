//! DXF splines as segments. One of degree 3 or less without weights is kept exactly, and so is a circular arc.

use super::entities::Drawn;
use super::records::Record;
use crate::formats::read::drawing::curves::end_at;
use crate::model::plane::{cross, dot, extent, minus, norm, plus, times};
use crate::model::{Fault, Path, Point, Segment, Shape, arc_circle};

const MOST_DEGREE: usize = 11;
const MOST_HALVINGS: u32 = 6;
/// How far a segment may stray from the spline, as a share of the diagonal of its control points.
const TOLERANCE: f64 = 1e-6;
const BROKEN: &str = "has knots, weights and points that make no spline";
const TOO_DETAILED: &str = "is a spline with too many points";

pub(super) fn path(entity: &Record) -> Result<Drawn, Fault> {
    let (controls, is_closed) = (entity.points(10)?, entity.whole(70)? & 1 != 0);
    if controls.is_empty() {
        let tangent = |code| Ok::<_, Fault>(Some(entity.point(code)?).filter(|&tangent| norm(tangent) > 0.0));
        return Ok(through(entity.points(11)?, [tangent(12)?, tangent(13)?], is_closed));
    }
    let (knots, mut weights) = (entity.numbers(40)?, entity.numbers(41)?);
    if weights.is_empty() {
        weights = vec![1.0; controls.len()];
    }
    let degree = entity.number(71, 3.0)? as usize;
    let is_sound = (1..=MOST_DEGREE.min(controls.len() - 1)).contains(&degree)
        && (knots.len(), weights.len()) == (controls.len() + degree + 1, controls.len())
        && knots.is_sorted()
        && weights.iter().all(|&weight| weight > 0.0);
    if !is_sound {
        return Ok(Err(BROKEN));
    }
    let (low, high) = extent(controls.iter().copied());
    Ok(Spline { degree, knots, controls, weights, tolerance: TOLERANCE * norm(minus(high, low)) }.path())
}

struct Spline {
    degree: usize,
    knots: Vec<f64>,
    controls: Vec<Point>,
    weights: Vec<f64>,
    tolerance: f64,
}

impl Spline {
    fn path(&self) -> Drawn {
        let mut spans = (self.degree..self.controls.len())
            .filter(|&span| self.knots[span] < self.knots[span + 1])
            .peekable();
        let first = *spans.peek().ok_or(BROKEN)?;
        let mut path = Path::new(self.at(first, self.knots[first]), []);
        for span in spans {
            self.follow(span, [self.knots[span], self.knots[span + 1]], 0, &mut path.segments);
            if path.segments.len() > Shape::MAX_VERTICES {
                return Err(TOO_DETAILED);
            }
        }
        let start = path.start;
        if norm(minus(path.end(), start)) <= self.tolerance {
            end_at(&mut path, start);
        }
        Ok(path)
    }

    /// De Boor's algorithm, for a parameter from the knot `span` to the next.
    fn at(&self, span: usize, parameter: f64) -> Point {
        let (first, mut points) = (span - self.degree, [([0.0; 2], 0.0); MOST_DEGREE + 1]);
        for (point, index) in points.iter_mut().zip(first..=span) {
            *point = (times(self.controls[index], self.weights[index]), self.weights[index]);
        }
        for round in 1..=self.degree {
            for index in (round..=self.degree).rev() {
                let (from, to) = (self.knots[first + index], self.knots[span + 1 + index - round]);
                let (share, (a, a_weight), (b, b_weight)) =
                    ((parameter - from) / (to - from), points[index - 1], points[index]);
                let point = plus(times(a, 1.0 - share), times(b, share));
                points[index] = (point, a_weight * (1.0 - share) + b_weight * share);
            }
        }
        let (point, weight) = points[self.degree];
        point.map(|at| at / weight)
    }

    /// Tries a line, an arc and the cubic through four points, and else halves the stretch.
    fn follow(&self, span: usize, [from, to]: [f64; 2], halvings: u32, segments: &mut Vec<Segment>) {
        let points: [Point; 7] = std::array::from_fn(|sixth| {
            let share = sixth as f64 / 6.0;
            self.at(span, from * (1.0 - share) + to * share)
        });
        let [start, _, third, middle, two_thirds, _, end] = points;
        let (chord, slack) = (minus(end, start), 1e-3 * self.tolerance);
        let is_on_chord = |point: &Point| {
            cross(chord, minus(*point, start)).abs() <= slack * norm(chord)
                && dot(minus(*point, start), minus(end, *point)) >= 0.0
        };
        if points.iter().all(is_on_chord) {
            return segments.push(Segment::Line(end));
        }
        // The way over any point of an arc bends by half of the arc's sweep.
        let (arriving, leaving) = (minus(middle, start), minus(end, middle));
        let bulge = libm::tan(libm::atan2(cross(arriving, leaving), dot(arriving, leaving)) / 2.0);
        let (centre, radius) = arc_circle(start, bulge, end);
        let is_on_arc = |point: &Point| (norm(minus(*point, centre)) - radius).abs() <= slack;
        if bulge.abs() > 1e-3 && points.iter().all(is_on_arc) {
            return segments.push(Segment::Arc(bulge, end));
        }
        let blend = |shares: [f64; 4], of: [Point; 4]| {
            (0..4).fold([0.0; 2], |sum, at| plus(sum, times(of[at], shares[at])))
        };
        let control =
            |shares: [f64; 4]| blend(shares.map(|share| share / 6.0), [start, third, two_thirds, end]);
        let cubic = [start, control([-5.0, 18.0, -9.0, 2.0]), control([2.0, -9.0, 18.0, -5.0]), end];
        let strays = |sixth: usize| {
            let (t, u) = (sixth as f64 / 6.0, 1.0 - sixth as f64 / 6.0);
            let at = blend([u * u * u, 3.0 * u * u * t, 3.0 * u * t * t, t * t * t], cubic);
            norm(minus(at, points[sixth])) > self.tolerance
        };
        if halvings == MOST_HALVINGS || ![1, 3, 5].into_iter().any(strays) {
            return segments.push(Segment::Cubic(cubic[1], cubic[2], end));
        }
        for half in [[from, from.midpoint(to)], [from.midpoint(to), to]] {
            self.follow(span, half, halvings + 1, segments);
        }
    }
}

/// The cubic spline through fit points, with the lengths of its chords as parameter. An end without a tangent
/// has no curvature.
fn through(mut points: Vec<Point>, tangents: [Option<Point>; 2], is_closed: bool) -> Drawn {
    points.extend(points.first().copied().filter(|_| is_closed));
    points.dedup();
    if !(2..=Shape::MAX_VERTICES).contains(&points.len()) {
        return Err(if points.len() < 2 { BROKEN } else { TOO_DETAILED });
    }
    let unit = |vector: Point| times(vector, 1.0 / norm(vector));
    let chords: Vec<Point> = points.windows(2).map(|pair| minus(pair[1], pair[0])).collect();
    let (lengths, ways): (Vec<f64>, Vec<Point>) =
        chords.iter().map(|&chord| (norm(chord), unit(chord))).unzip();
    let (last, mut slopes) = (chords.len(), vec![[0.0; 2]; points.len()]);
    // Each round of Gauss-Seidel at least halves the error.
    for _round in 0..50 {
        for at in 0..=last {
            let free_end =
                |chord: usize, next: usize| times(minus(times(ways[chord], 3.0), slopes[next]), 0.5);
            slopes[at] = if at == 0 && !is_closed {
                tangents[0].map_or(free_end(0, 1), unit)
            } else if at == last && !is_closed {
                tangents[1].map_or(free_end(last - 1, last - 1), unit)
            } else {
                let (before, after) = ((at + last - 1) % last, at % last);
                let share = lengths[after] / (lengths[before] + lengths[after]);
                plus(times(free_end(before, before), share), times(free_end(after, after + 1), 1.0 - share))
            };
        }
    }
    let cubic = |at: usize| {
        let handle = |slope: Point| times(slope, lengths[at] / 3.0);
        let end = points[at + 1];
        Segment::Cubic(plus(points[at], handle(slopes[at])), minus(end, handle(slopes[at + 1])), end)
    };
    Ok(Path::new(points[0], (0..last).map(cubic)))
}
