//! Outlines in SVG, with their curves as they were drawn.

use std::collections::BTreeMap;

use super::nested::{self, Nested};
use super::put;
use super::svg::{escape, fill, hex, put_caption};
use crate::model::plane::{minus, plus, times};
use crate::model::{Instance, Layout, Length, Path, Point, Segment, arc_circle};

/// SVG finds an arc's centre from its radius, which goes badly near a half circle. Such arcs are halved.
const MOST_BULGE: f64 = 0.6;

/// Takes the job's lengths to a drawing's, whose y runs downwards.
#[derive(Clone, Copy)]
pub(super) struct Projection {
    /// Where the strip's origin shows.
    pub origin: Point,
    pub scale: f64,
    pub decimals: i32,
}

impl Projection {
    pub fn point(&self, [x, y]: Point) -> Point {
        plus(self.origin, times([x, -y], self.scale))
    }

    fn number(&self, value: f64) -> Length {
        let step = libm::exp10(self.decimals.into());
        Length::nearest((value * step).round() / step)
    }

    fn pair(&self, point: Point) -> String {
        let [x, y] = self.point(point).map(|at| self.number(at));
        format!("{x} {y}")
    }

    /// The attribute `d`.
    pub fn data<'a>(&self, paths: impl IntoIterator<Item = &'a Path>) -> String {
        let mut data = String::new();
        for path in paths {
            data += &format!("M{}", self.pair(path.start));
            data.extend(path.stretches().map(|(from, segment)| self.command(from, segment)));
            data += if path.is_closed() { "Z" } else { "" };
        }
        data
    }

    fn command(&self, from: Point, segment: Segment) -> String {
        match segment {
            Segment::Arc(bulge, to) if bulge.abs() > MOST_BULGE => {
                let ([x, y], half) = (minus(to, from), libm::tan(libm::atan(bulge) / 2.0));
                let crest = plus(times(plus(from, to), 0.5), times([y, -x], bulge / 2.0));
                self.command(from, Segment::Arc(half, crest)) + &self.command(crest, Segment::Arc(half, to))
            }
            Segment::Arc(bulge, to) if bulge.abs() > 1e-9 && from != to => {
                let radius = self.number(arc_circle(from, bulge, to).1 * self.scale);
                format!("A{radius} {radius} 0 0 {} {}", u8::from(bulge < 0.0), self.pair(to))
            }
            Segment::Cubic(first, second, to) => {
                format!("C{} {} {}", self.pair(first), self.pair(second), self.pair(to))
            }
            Segment::Line(to) | Segment::Arc(_, to) => format!("L{}", self.pair(to)),
        }
    }
}

/// The attribute for a path's own colour, if it has one.
pub(super) fn stroke(path: &Path) -> String {
    path.colour.map(|colour| format!(r#" stroke="{}""#, hex(colour))).unwrap_or_default()
}

/// The elements on each layer. No line is drawn twice, since a cutter would follow it twice.
#[derive(Default)]
struct Layers(BTreeMap<String, [String; 2]>);

impl Layers {
    fn add(&mut self, piece: &Nested<'_>, name: &str, projection: Projection) {
        let contours = piece.contours();
        let outline = &contours[0];
        let (alike, others): (Vec<&Path>, Vec<&Path>) =
            contours.iter().partition(|path| (&path.layer, path.colour) == (&outline.layer, outline.colour));
        // A fill would cover a hole that has to be an element of its own.
        let fill = if others.is_empty() { fill(piece.placed.item) } else { "none".to_owned() };
        let (data, colour) = (projection.data(alike), stroke(outline));
        put!(self.text(outline, 0), r#"<path d="{data}" fill="{fill}"{colour}><title>{name}</title></path>"#);
        for (kind, path) in
            others.into_iter().map(|hole| (0, hole)).chain(piece.marks().iter().map(|mark| (1, mark)))
        {
            put!(
                self.text(path, kind),
                r#"<path d="{}" fill="none"{}/>"#,
                projection.data([path]),
                stroke(path)
            );
        }
    }

    fn text(&mut self, path: &Path, kind: usize) -> &mut String {
        &mut self.0.entry(path.layer.clone()).or_default()[kind]
    }
}

/// A group `pieces` and a group `marks`, each with the drawing's layers in it. Returns the labels' elements.
pub(super) fn put_pieces(svg: &mut String, instance: &Instance, layout: &Layout, pen: &str) -> String {
    let projection = Projection { origin: [0.0, layout.height.to_f64()], scale: 1.0, decimals: 9 };
    let (mut layers, mut labels) = (Layers::default(), String::new());
    for piece in nested::pieces(instance, layout) {
        layers.add(&piece, &escape(&instance.item_name(piece.placed.item)), projection);
        if let Some((middle, caption)) = piece.true_scale_caption(instance) {
            put_caption(&mut labels, &caption, projection.point(middle));
        }
    }
    for (kind, id) in ["pieces", "marks"].into_iter().enumerate() {
        put!(
            svg,
            r#"<g id="{id}" {pen} stroke-linejoin="round" fill-rule="evenodd" xmlns:inkscape="{INKSCAPE}">"#
        );
        for (layer, elements) in layers.0.iter().filter(|(_, elements)| !elements[kind].is_empty()) {
            match escape(layer) {
                layer if layer.is_empty() => svg.push_str(&elements[kind]),
                layer => put!(
                    svg,
                    "<g inkscape:groupmode=\"layer\" inkscape:label=\"{layer}\">\n{}</g>",
                    elements[kind]
                ),
            }
        }
        put!(svg, "</g>");
    }
    labels
}

const INKSCAPE: &str = "http://www.inkscape.org/namespaces/inkscape";
