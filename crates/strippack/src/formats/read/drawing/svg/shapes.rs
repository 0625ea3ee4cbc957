//! The paths of one element, in its user units.

use std::f64::consts::{FRAC_PI_2, TAU};

use roxmltree::Node;
use svgtypes::{NumberListParser, PathParser, PathSegment};

use super::viewport::{DIAGONAL, Viewport, stated};
use crate::formats::read::drawing::curves::{Ellipse, direction, end_at};
use crate::model::plane::{minus, norm, plus, times, turn};
use crate::model::{Path, Point, Segment};

pub(super) const UNREADABLE: &str = "has a number or a command that cannot be read";
const EMPTY: &str = "has no size";

/// Or why there are none.
pub(super) fn paths(node: Node, viewport: Viewport) -> Result<Vec<Path>, &'static str> {
    let point = |names| viewport.point(node, names).ok_or(UNREADABLE);
    let size = |size: Point| if size[0] > 0.0 && size[1] > 0.0 { Ok(size) } else { Err(EMPTY) };
    // One radius stands for both.
    let radii = || -> Result<Point, &'static str> {
        let [x, y] = point(["rx", "ry"])?;
        Ok([stated(node, "rx").map_or(y, |_| x), stated(node, "ry").map_or(x, |_| y)])
    };
    let path = match node.tag_name().name() {
        "path" => return path_data(node.attribute("d").unwrap_or_default()),
        "rect" => rectangle(point(["x", "y"])?, size(point(["width", "height"])?)?, radii()?),
        "circle" => {
            let radius = viewport.length(node, "r", DIAGONAL).ok_or(UNREADABLE)?;
            Path::circle(point(["cx", "cy"])?, size([radius; 2])?[0])
        }
        "ellipse" => Ellipse::upright(point(["cx", "cy"])?, size(radii()?)?).arc(0.0, TAU),
        "line" => Path::new(point(["x1", "y1"])?, [Segment::Line(point(["x2", "y2"])?)]),
        kind => {
            let numbers: Result<Vec<f64>, _> =
                NumberListParser::from(stated(node, "points").ok_or(EMPTY)?).collect();
            let numbers = numbers.map_err(|_| UNREADABLE)?;
            let ([first, rest @ ..], []) = numbers.as_chunks() else { return Err(UNREADABLE) };
            let line = Path::new(*first, rest.iter().copied().map(Segment::Line));
            if kind == "polygon" { line.closed() } else { line }
        }
    };
    Ok(vec![path])
}

fn rectangle([left, top]: Point, size: Point, radii: Point) -> Path {
    let [right, bottom] = plus([left, top], size);
    let [x, y] = [0, 1].map(|axis| radii[axis].min(size[axis] / 2.0));
    if x <= 0.0 || y <= 0.0 {
        return Path::polygon(&[[left, top], [right, top], [right, bottom], [left, bottom]]);
    }
    let centres =
        [[right - x, bottom - y], [left + x, bottom - y], [left + x, top + y], [right - x, top + y]];
    let mut path = Path::new([right, bottom - y], []);
    for (quarter, centre) in (0..4).zip(centres) {
        let corner = Ellipse::upright(centre, [x, y]).arc(f64::from(quarter) * FRAC_PI_2, FRAC_PI_2);
        if norm(minus(corner.start, path.end())) > 1e-9 * x {
            path.segments.push(Segment::Line(corner.start));
        }
        path.segments.extend(corner.segments);
    }
    close(path)
}

/// Relative steps seldom add up to the very start.
fn close(mut path: Path) -> Path {
    let start = path.start;
    let reach = path.points().map(|point| norm(minus(point, start))).fold(0.0, f64::max);
    if norm(minus(path.end(), start)) <= 1e-6 * reach {
        end_at(&mut path, start);
    }
    path.closed()
}

fn path_data(data: &str) -> Result<Vec<Path>, &'static str> {
    let (mut paths, mut path) = (Vec::new(), Path::default());
    // The control point that a smooth curve mirrors, after a cubic and after a quadratic one.
    let mut controls: [Option<Point>; 2] = [None; 2];
    for command in PathParser::from(data.trim()) {
        let (command, from) = (command.map_err(|_| UNREADABLE)?, path.end());
        let at = |x, y| if command.is_abs() { [x, y] } else { plus(from, [x, y]) };
        let [after_cubic, after_quadratic] = std::mem::take(&mut controls)
            .map(|control| control.map_or(from, |at| minus(times(from, 2.0), at)));
        let mut quadratic = |control: Point, to: Point| {
            controls[1] = Some(control);
            let towards = |end: Point| plus(end, times(minus(control, end), 2.0 / 3.0));
            Segment::Cubic(towards(from), towards(to), to)
        };
        let segment = match command {
            PathSegment::MoveTo { x, y, .. } => {
                paths.push(std::mem::replace(&mut path, Path::new(at(x, y), [])));
                continue;
            }
            PathSegment::ClosePath { .. } => {
                let next = Path::new(path.start, []);
                paths.push(close(std::mem::replace(&mut path, next)));
                continue;
            }
            PathSegment::EllipticalArc { rx, ry, x_axis_rotation, large_arc, sweep, x, y, .. } => {
                path.segments.extend(arc(from, at(x, y), [rx, ry], x_axis_rotation, large_arc, sweep));
                end_at(&mut path, at(x, y));
                continue;
            }
            PathSegment::LineTo { x, y, .. } => Segment::Line(at(x, y)),
            PathSegment::HorizontalLineTo { x, .. } => Segment::Line([at(x, 0.0)[0], from[1]]),
            PathSegment::VerticalLineTo { y, .. } => Segment::Line([from[0], at(0.0, y)[1]]),
            PathSegment::Quadratic { x1, y1, x, y, .. } => quadratic(at(x1, y1), at(x, y)),
            PathSegment::SmoothQuadratic { x, y, .. } => quadratic(after_quadratic, at(x, y)),
            PathSegment::CurveTo { x1, y1, x2, y2, x, y, .. } => {
                controls[0] = Some(at(x2, y2));
                Segment::Cubic(at(x1, y1), at(x2, y2), at(x, y))
            }
            PathSegment::SmoothCurveTo { x2, y2, x, y, .. } => {
                controls[0] = Some(at(x2, y2));
                Segment::Cubic(after_cubic, at(x2, y2), at(x, y))
            }
        };
        path.segments.push(segment);
    }
    paths.push(path);
    paths.retain(|path| !path.segments.is_empty());
    if paths.is_empty() { Err(EMPTY) } else { Ok(paths) }
}

/// SVG 1.1, appendix F.6, worked on the unit circle.
fn arc(
    from: Point,
    to: Point,
    radii: Point,
    degrees: f64,
    is_large: bool,
    is_positive: bool,
) -> Vec<Segment> {
    let ([cosine, sine], radii) = (direction(degrees.to_radians()), radii.map(f64::abs));
    let [x, y] = turn(times(minus(to, from), 0.5), [cosine, -sine]);
    let half_chord = [x / radii[0], y / radii[1]];
    if from == to || !(1e-9..f64::INFINITY).contains(&norm(half_chord)) {
        return vec![Segment::Line(to)];
    }
    // Radii that are too small grow until they fit. One that is a hair too large is meant for a half turn too.
    let growth = if norm(half_chord) > 1.0 - 1e-12 { norm(half_chord) } else { 1.0 };
    let (half_chord, radii, reach) =
        (times(half_chord, 1.0 / growth), times(radii, growth), norm(half_chord) / growth);
    let side = if is_large == is_positive { -1.0 } else { 1.0 };
    let to_centre = times([-half_chord[1], half_chord[0]], side * (1.0 - reach * reach).sqrt() / reach);
    let [start_x, start_y] = times(plus(half_chord, to_centre), -1.0);
    let short = 2.0 * libm::asin(reach);
    let sweep = if is_large { TAU - short } else { short } * if is_positive { 1.0 } else { -1.0 };
    let (first, second) = (times([cosine, sine], radii[0]), times([-sine, cosine], radii[1]));
    let centre = minus(from, plus(times(first, start_x), times(second, start_y)));
    Ellipse { centre, first, second }.arc(libm::atan2(start_y, start_x), sweep).segments
}
