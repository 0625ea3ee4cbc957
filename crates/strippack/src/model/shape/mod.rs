//! A piece that is not a rectangle: its paths as drawn, and a polygon that contains them.

mod flatten;
mod inner_circle;
mod path;
mod scribble;
#[cfg(test)]
mod tests;

pub(crate) use flatten::arc_circle;
use i_overlay::core::fill_rule::FillRule;
use i_overlay::float::simplify::SimplifyShape;
pub use path::{Path, Segment};
use scribble::is_scribble;
use serde::{Deserialize, Serialize};

use super::plane::{extent, hull, minus, norm, plus, signed_area, times, turn, without_idle_vertices};
use super::{Angle, Length, Point};

/// How far the polygon may stand off a curve, as a share of the piece's diagonal.
const CURVE_TOLERANCE: f64 = 1e-4;
/// A loop with a smaller share of its contour's area is a slip of the pen.
const LEAST_LOOP: f64 = 1e-5;

/// Why paths make no [`Shape`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ShapeFault {
    /// A number is infinite, or the piece is past [`Length::MAX_SIDE`].
    #[error("is past the limit of {} a side", Length::MAX_SIDE)]
    TooLarge,
    /// It is past [`Shape::MAX_VERTICES`].
    #[error("is past the limit of {} vertices", Shape::MAX_VERTICES)]
    TooDetailed,
    /// The outline or a hole is a line or a point.
    #[error("encloses no area")]
    Flat,
    /// The outline or a hole crosses itself.
    #[error("crosses itself")]
    CrossesItself,
    /// A hole crosses the outline or another hole.
    #[error("has a hole that crosses its outline or another hole")]
    StrayHole,
}

/// An outline with its holes and marks. Its box starts at the origin.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Shape {
    outline: Path,
    holes: Vec<Path>,
    marks: Vec<Path>,
    rings: Vec<Vec<Point>>,
    hull: Vec<Point>,
    area: f64,
}

/// [`Shape::new`] lets no NaN in.
impl Eq for Shape {}

impl Shape {
    /// The most vertices that one piece may have, before or after its curves are flattened.
    pub const MAX_VERTICES: usize = 100_000;

    /// Checks the paths and moves them to the origin. An open outline or hole is closed by a line.
    ///
    /// Other pieces may lie in a hole. A mark, such as an engraving, only travels with the piece.
    pub fn new(outline: Path, holes: Vec<Path>, marks: Vec<Path>) -> Result<Self, ShapeFault> {
        let contours: Vec<Path> = [outline].into_iter().chain(holes).map(Path::closed).collect();
        check_numbers(contours.iter().chain(&marks))?;
        let (low, high) = extent(contours[0].polyline(f64::MAX));
        let tolerance = CURVE_TOLERANCE * norm(minus(high, low));
        // A shape that was made before stays as it is, bit for bit.
        let low = low.map(|at| if at.abs() < 1e-8 * tolerance { 0.0 } else { at });
        let to_origin = |path: &Path| path.moved(|point| minus(point, low));
        let mut contours: Vec<Path> = contours.iter().map(to_origin).collect();
        let rings = flatten(&contours, tolerance)?;
        let (hull, area) = (hull(rings[0].iter().copied()), rings.iter().map(|ring| signed_area(ring)).sum());
        let (outline, marks) = (contours.remove(0), marks.iter().map(to_origin).collect());
        Ok(Self { outline, holes: contours, marks, rings, hull, area })
    }

    /// A shape with straight sides and no holes.
    pub fn polygon(vertices: &[Point]) -> Result<Self, ShapeFault> {
        Self::new(Path::polygon(vertices), Vec::new(), Vec::new())
    }

    /// For drawing only. It checks nothing, and so keeps the clipping library out of the page's first view.
    #[doc(hidden)]
    pub fn unchecked_rectangle([x, y]: Point) -> Self {
        let corners = vec![[0.0, 0.0], [x, 0.0], [x, y], [0.0, y]];
        let (outline, rings) = (Path::polygon(&corners), vec![corners.clone()]);
        Self { outline, holes: Vec::new(), marks: Vec::new(), rings, hull: corners, area: x * y }
    }

    /// The outer edge as drawn.
    pub fn outline(&self) -> &Path {
        &self.outline
    }

    /// The holes as drawn.
    pub fn holes(&self) -> &[Path] {
        &self.holes
    }

    /// The marks as drawn.
    pub fn marks(&self) -> &[Path] {
        &self.marks
    }

    /// The polygon that is packed: its outline anticlockwise, then its holes clockwise. It has all of the drawn
    /// material in it, and stands off a curve by a ten-thousandth of the piece's diagonal at most.
    pub fn rings(&self) -> &[Vec<Point>] {
        &self.rings
    }

    /// The area of [`Self::rings`], without the holes.
    pub fn area(&self) -> f64 {
        self.area
    }

    /// The width and height of its box when it is turned by this angle.
    pub fn size_at(&self, angle: Angle) -> Point {
        let (low, high) = self.extent_at(angle);
        minus(high, low)
    }

    /// What takes the shape's points to where they lie when it is turned, and its box starts at `corner`.
    pub fn motion(&self, angle: Angle, corner: Point) -> impl Fn(Point) -> Point + Copy + use<> {
        let (direction, shift) = (angle.direction(), minus(corner, self.extent_at(angle).0));
        move |point| plus(turn(point, direction), shift)
    }

    /// The same shape, `factor` times as large.
    pub fn scaled(&self, factor: f64) -> Result<Self, ShapeFault> {
        let scaled = |path: &Path| path.moved(|point| times(point, factor));
        let all = |paths: &[Path]| paths.iter().map(scaled).collect();
        Self::new(scaled(&self.outline), all(&self.holes), all(&self.marks))
    }

    /// The vertices of its polygon and the segments of its marks.
    pub fn vertex_count(&self) -> usize {
        self.rings.iter().map(Vec::len).chain(self.marks.iter().map(|mark| mark.segments.len())).sum()
    }

    pub(crate) fn hull(&self) -> &[Point] {
        &self.hull
    }

    /// The angles that lay a side of its hull flat on the floor, the longest side first.
    pub(crate) fn resting_angles(&self) -> Vec<Angle> {
        let mut sides: Vec<Point> =
            super::plane::edges(&self.hull).map(|(from, to)| minus(to, from)).collect();
        sides.sort_by(|a, b| norm(*b).total_cmp(&norm(*a)));
        sides.iter().map(|side| Angle::from_degrees(-libm::atan2(side[1], side[0]).to_degrees())).collect()
    }

    /// The angle at which it is lowest, and that height. It is narrowest a quarter turn on.
    pub(crate) fn flattest(&self) -> (Angle, f64) {
        let (hull, mut far, mut best) = (&self.hull, 1, ([1.0, 0.0], f64::INFINITY));
        for (from, to) in super::plane::edges(hull) {
            let side = minus(to, from);
            let rise = |at: usize| super::plane::cross(side, minus(hull[at % hull.len()], from));
            while rise(far + 1) > rise(far) {
                far += 1;
            }
            if rise(far) / norm(side) < best.1 {
                best = (side, rise(far) / norm(side));
            }
        }
        (Angle::from_degrees(-libm::atan2(best.0[1], best.0[0]).to_degrees()), best.1)
    }

    fn extent_at(&self, angle: Angle) -> (Point, Point) {
        let direction = angle.direction();
        extent(self.hull.iter().map(|&vertex| turn(vertex, direction)))
    }
}

fn check_numbers<'a>(mut paths: impl Iterator<Item = &'a Path> + Clone) -> Result<(), ShapeFault> {
    if paths.clone().map(|path| path.segments.len()).sum::<usize>() > Shape::MAX_VERTICES {
        return Err(ShapeFault::TooDetailed);
    }
    let is_sane = |number: f64| number.abs() <= Length::MAX_SIDE.to_f64();
    let bulges_sanely = |segment: &Segment| !matches!(segment, Segment::Arc(bulge, _) if !is_sane(*bulge));
    let is_sound =
        |path: &Path| path.points().flatten().all(is_sane) && path.segments.iter().all(bulges_sanely);
    if paths.all(is_sound) { Ok(()) } else { Err(ShapeFault::TooLarge) }
}

/// The area that the rings fill under this rule, and its own rings.
fn filled(rings: &[Vec<Point>], rule: FillRule) -> (f64, Vec<Vec<Vec<Point>>>) {
    let parts = rings.simplify_shape_as::<i64>(rule);
    (parts.iter().flatten().map(|ring| signed_area(ring)).sum(), parts)
}

/// The polygon around an outline and its holes.
fn flatten(contours: &[Path], tolerance: f64) -> Result<Vec<Vec<Point>>, ShapeFault> {
    let (mut rings, mut chords, mut vertices) = (Vec::new(), Vec::new(), 0);
    for (index, contour) in contours.iter().enumerate() {
        let mut ring = without_idle_vertices(contour.polyline(tolerance));
        vertices += ring.len();
        if vertices > Shape::MAX_VERTICES {
            return Err(ShapeFault::TooDetailed);
        }
        if ring.iter().flatten().any(|at| at.abs() > Length::MAX_SIDE.to_f64()) {
            return Err(ShapeFault::TooLarge);
        }
        if is_scribble(std::slice::from_ref(&ring)) {
            return Err(ShapeFault::CrossesItself);
        }
        let (area, covered) = (signed_area(&ring), filled(std::slice::from_ref(&ring), FillRule::EvenOdd).0);
        if ring.len() < 3 || covered <= 1e-4 * tolerance * tolerance {
            return Err(ShapeFault::Flat);
        }
        if (covered - area.abs()).abs() > LEAST_LOOP * covered {
            return Err(ShapeFault::CrossesItself);
        }
        let is_backwards = (area > 0.0) != (index == 0);
        let forwards = if is_backwards { &contour.reversed() } else { contour };
        rings.push(without_idle_vertices(forwards.polyline_to_the_right(tolerance)));
        if is_backwards {
            ring.reverse();
        }
        chords.push(ring);
    }
    if chords.len() > 1 && is_scribble(&chords) {
        return Err(ShapeFault::StrayHole);
    }
    let sum = |rings: &[Vec<Point>]| rings.iter().map(|ring| signed_area(ring)).sum::<f64>();
    let material = sum(&chords);
    if material <= 0.0 || filled(&chords, FillRule::Positive).0 - material > LEAST_LOOP * material {
        return Err(ShapeFault::StrayHole);
    }
    // Lines that stand off two curves can cross in the gap between them. Other vertices stay as they were given.
    let (area, mut parts) = filled(&rings, FillRule::Positive);
    let is_tangled = (area - sum(&rings)).abs() > 1e-12 * area;
    Ok(if is_tangled && parts.len() == 1 { parts.remove(0) } else { rings })
}
