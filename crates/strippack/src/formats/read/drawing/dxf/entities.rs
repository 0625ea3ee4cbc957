//! The path of one DXF entity, in its own plane.

use std::f64::consts::TAU;

use kurbo::Affine;

use super::records::Record;
use super::spline;
use crate::formats::read::drawing::curves::Ellipse;
use crate::model::plane::times;
use crate::model::{Fault, Path, Point, Segment};

const EMPTY: &str = "has no size";
const CLOSED: i64 = 1;
const IN_SPACE: i64 = 8;
const MESH: i64 = 16 | 64;
/// A vertex that only steers a fitted polyline.
const FRAME_VERTEX: i64 = 16;

/// A path, or why the entity has none.
pub(super) type Drawn = Result<Path, &'static str>;

/// The way from the entity's coordinates to those around it. `None` if its plane is tilted.
pub(super) fn plane(entity: &Record) -> Result<Option<Affine>, Fault> {
    let has_plane = match entity.kind {
        "ARC" | "CIRCLE" | "ELLIPSE" | "LWPOLYLINE" | "INSERT" | "TEXT" | "ATTRIB" => true,
        "POLYLINE" => entity.whole(70)? & (IN_SPACE | MESH) == 0,
        _ => false,
    };
    let ([x, y], z) = (entity.point(210)?, entity.number(230, 1.0)?);
    if has_plane && x.abs().max(y.abs()) > 1e-6 * z.abs() {
        return Ok(None);
    }
    // Seen from below, x runs the other way. An ellipse's points are given from above all the same.
    let is_flipped = has_plane && z < 0.0 && entity.kind != "ELLIPSE";
    Ok(Some(if is_flipped { Affine::FLIP_X } else { Affine::IDENTITY }))
}

/// Some point of an entity that is not read. The first point of a hatch is always the origin.
pub(super) fn position(entity: &Record) -> Option<Point> {
    entity.points(10).ok()?.get(usize::from(entity.kind == "HATCH")).copied()
}

pub(super) fn path(entity: &Record, vertices: &[Record]) -> Result<Drawn, Fault> {
    let is_closed = || Ok::<_, Fault>(entity.whole(70)? & CLOSED != 0);
    Ok(match entity.kind {
        "LINE" => Ok(Path::new(entity.point(10)?, [Segment::Line(entity.point(11)?)])),
        "CIRCLE" | "ARC" if entity.number(40, 0.0)? == 0.0 => Err(EMPTY),
        "CIRCLE" => Ok(Path::circle(entity.point(10)?, entity.number(40, 0.0)?.abs())),
        "ARC" => {
            let (start, end) = (entity.number(50, 0.0)?, entity.number(51, 360.0)?);
            let circle = Ellipse::upright(entity.point(10)?, [entity.number(40, 0.0)?.abs(); 2]);
            let arc = circle.arc(start.to_radians(), sweep(start, end, 360.0).to_radians());
            if start == end { Err(EMPTY) } else { Ok(arc) }
        }
        "ELLIPSE" => {
            let (first, start) = (entity.point(11)?, entity.number(41, 0.0)?);
            let ratio = entity.number(40, 1.0)? * entity.number(230, 1.0)?.signum();
            let ellipse =
                Ellipse { centre: entity.point(10)?, first, second: times([-first[1], first[0]], ratio) };
            Ok(ellipse.arc(start, sweep(start, entity.number(42, TAU)?, TAU)))
        }
        "LWPOLYLINE" => polyline(&light_vertices(entity)?, is_closed()?),
        "POLYLINE" if entity.whole(70)? & MESH != 0 => Err("is a mesh"),
        "POLYLINE" => polyline(&heavy_vertices(vertices)?, is_closed()?),
        "SPLINE" => spline::path(entity)?,
        "POINT" => Err("is a point"),
        "HATCH" | "SOLID" | "TRACE" | "WIPEOUT" => Err("is a fill"),
        "IMAGE" | "OLE2FRAME" | "PDFUNDERLAY" => Err("is an image"),
        "DIMENSION" | "ARC_DIMENSION" | "LEADER" | "MLEADER" | "MULTILEADER" | "TOLERANCE" => {
            Err("is an annotation")
        }
        _ => Err("is of a kind that is not read"),
    })
}

/// Anticlockwise. Ends that meet, to within the digits that files give of 2π, make a whole turn.
fn sweep(start: f64, end: f64, turn: f64) -> f64 {
    let sweep = (end - start).rem_euclid(turn);
    let is_whole = sweep == 0.0 || ((end - start).abs() - turn).abs() < 1e-5 * turn;
    if is_whole { turn } else { sweep }
}

fn light_vertices(entity: &Record) -> Result<Vec<(Point, f64)>, Fault> {
    let mut vertices: Vec<(Point, f64)> = entity.points(10)?.into_iter().map(|point| (point, 0.0)).collect();
    let mut seen = 0_usize;
    for &(code, value) in &entity.groups {
        seen += usize::from(code == 10);
        if let (42, Some(last)) = (code, seen.checked_sub(1)) {
            vertices[last].1 = entity.parse(value)?;
        }
    }
    Ok(vertices)
}

fn heavy_vertices(records: &[Record]) -> Result<Vec<(Point, f64)>, Fault> {
    let mut vertices = Vec::new();
    for vertex in records.iter().filter(|record| record.kind == "VERTEX") {
        if vertex.whole(70)? & FRAME_VERTEX == 0 {
            vertices.push((vertex.point(10)?, vertex.number(42, 0.0)?));
        }
    }
    Ok(vertices)
}

/// Each vertex has the bulge of the way to the next.
fn polyline(vertices: &[(Point, f64)], is_closed: bool) -> Drawn {
    let [(start, _), _, ..] = *vertices else { return Err(EMPTY) };
    let ends = vertices[1..].iter().map(|vertex| vertex.0).chain(is_closed.then_some(start));
    Ok(Path::new(start, vertices.iter().zip(ends).map(|(&(_, bulge), end)| Segment::Arc(bulge, end))))
}
