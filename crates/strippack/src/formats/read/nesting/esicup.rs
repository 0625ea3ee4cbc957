//! The nesting XML of ESICUP. Its no-fit polygons and solutions are not read.

use std::collections::BTreeMap;

use i_overlay::core::fill_rule::FillRule;
use i_overlay::float::simplify::SimplifyShape;
use roxmltree::{Document, Node};

use super::ListedPiece;
use crate::formats::read::xml::children;
use crate::formats::text::excerpt;
use crate::formats::{Format, ReadOptions, Reading, Survey};
use crate::model::plane::{extent, plus, signed_area};
use crate::model::{Angles, Fault, Length, Point, Refusal, Shape, ShapeFault};

/// The vertices by the polygon's id; none if it cannot be read.
type Polygons<'a> = BTreeMap<&'a str, Option<Vec<Point>>>;

pub fn read(document: &Document, options: &ReadOptions, survey: &mut Survey) -> Result<Reading, Refusal> {
    let root = document.root_element();
    let Some(problem) = children(root, "problem").next() else {
        return Err(Fault::new("this XML is neither an SVG drawing nor an ESICUP nesting problem").into());
    };
    survey.format = Some(Format::Esicup);
    let polygons = children(root, "polygons").flat_map(|list| children(list, "polygon"));
    let polygons: Polygons =
        polygons.filter_map(|node| Some((node.attribute("id")?, vertices(node)))).collect();
    let pieces = |list| children(problem, list).flat_map(|list| children(list, "piece"));
    let mut width = 0.0;
    if let Some(board) = pieces("boards").next() {
        let rings = rings(board, &polygons).map_err(|cause| Fault::new(format!("the board {cause}")))?;
        let (low, high) = extent(rings[0].iter().copied());
        width = high[1] - low[1];
        let is_full = signed_area(&rings[0]).abs() >= (1.0 - 1e-9) * width * (high[0] - low[0]);
        if !is_full || rings.len() > 1 || pieces("boards").count() > 1 {
            survey.notice(None, "of the boards, only the width of the first one's box was read");
        }
    }
    let entry = |node: Node| (node.attribute("id").unwrap_or_default().to_owned(), piece(node, &polygons));
    let name = children(root, "name").find_map(|name| name.text()).unwrap_or_default();
    super::job(name, width, pieces("lot").map(entry), options, survey)
}

fn number(node: Node, name: &str) -> Option<f64> {
    super::number(node.attribute(name)?)
}

fn vertices(polygon: Node) -> Option<Vec<Point>> {
    let start = |line: Node| {
        let start = [number(line, "x0")?, number(line, "y0")?];
        (line.tag_name().name() == "segment").then_some(start)
    };
    children(polygon, "lines")
        .flat_map(|lines| lines.children())
        .filter(Node::is_element)
        .map(start)
        .collect()
}

fn piece(node: Node, polygons: &Polygons) -> Result<ListedPiece, String> {
    let quantity = super::quantity(node.attribute("quantity").map_or(Some(1.0), super::number))?;
    let turns = children(node, "orientation").flat_map(|list| list.children()).filter(Node::is_element);
    let turns: Vec<Node> = turns.collect();
    let angles = match turns.iter().map(|turn| turn.tag_name().name()).find(|&kind| kind != "enumeration") {
        None => super::angles(turns.iter().map(|&turn| number(turn, "angle")))?,
        Some("free") => Angles::FREE,
        Some(kind) => return Err(format!("gives its angles as \"{}\", not as a list", excerpt(kind))),
    };
    Ok(ListedPiece { rings: rings(node, polygons)?, quantity, angles })
}

/// The outline and holes of a piece. A component of a negative type is cut out of the others.
fn rings(piece: Node, polygons: &Polygons) -> Result<Vec<Vec<Point>>, String> {
    let (mut rings, mut vertices) = (Vec::new(), 0);
    for component in children(piece, "component") {
        let id = component.attribute("idPolygon").unwrap_or_default();
        let fault = |cause| format!("needs the polygon \"{}\", which {cause}", excerpt(id));
        let ring = polygons.get(id).ok_or_else(|| fault("is missing"))?;
        let ring = ring.as_ref().ok_or_else(|| fault("is not all straight segments with numbers"))?;
        let offset = |name| component.attribute(name).map_or(Some(0.0), super::number);
        let (x, y) = offset("xOffset").zip(offset("yOffset")).ok_or("has an offset that is no number")?;
        vertices += ring.len();
        if vertices > Shape::MAX_VERTICES {
            return Err(ShapeFault::TooDetailed.to_string());
        }
        let mut ring: Vec<Point> = ring.iter().map(|&vertex| plus(vertex, [x, y])).collect();
        if ring.iter().flatten().any(|at| at.abs() > Length::MAX_SIDE.to_f64()) {
            return Err(ShapeFault::TooLarge.to_string());
        }
        if (signed_area(&ring) < 0.0) != number(component, "type").is_some_and(|kind| kind < 0.0) {
            ring.reverse();
        }
        rings.push(ring);
    }
    let mut parts =
        if rings.len() == 1 { vec![rings] } else { rings.simplify_shape_as::<i64>(FillRule::Positive) };
    match parts.len() {
        0 => Err("has no outline".to_owned()),
        1 => Ok(parts.remove(0)),
        _ => Err("has several separate outlines".to_owned()),
    }
}
