//! The layout as SVG at true scale. A job without a unit is drawn in millimetres.

pub(super) mod markup;
pub(super) mod projection;

use std::collections::BTreeMap;

use markup::{FONT_SIZE, escape, fill, put_caption, stroke};
use projection::Projection;

use super::display_list::{DisplayList, DrawnPiece, Element, Form, Outline, Rectangle, Room, Stock, View};
use super::{put, rounded};
use crate::model::{Length, Path, Unit};

const INK: &str = "#1d2530";
const INKSCAPE: &str = "http://www.inkscape.org/namespaces/inkscape";

pub(super) fn write(list: &DisplayList<'_>) -> String {
    let mut drawing = Drawing::new(list);
    for element in list.elements() {
        match element {
            Element::Stock(stock) => drawing.stock(stock),
            Element::Piece(piece) => drawing.piece(piece),
            Element::Label(label) => {
                if let Some(caption) = label.fit_at_true_scale(list, &drawing) {
                    put_caption(&mut drawing.labels, &caption);
                }
            }
            // A cutter follows the pieces' own edges, and would cut these a second time.
            Element::Cuts => {}
        }
    }
    drawing.finish()
}

/// The file's elements, sorted into groups that a person can switch off before cutting.
struct Drawing<'a> {
    list: &'a DisplayList<'a>,
    projection: Projection,
    stock: String,
    pieces: Group,
    marks: Group,
    labels: String,
}

impl<'a> Drawing<'a> {
    fn new(list: &'a DisplayList<'a>) -> Self {
        Self {
            list,
            projection: Projection {
                origin: [0.0, list.stock.extent.height.to_f64()],
                scale: 1.0,
                decimals: 9,
            },
            stock: String::new(),
            pieces: Group::default(),
            marks: Group::default(),
            labels: String::new(),
        }
    }

    /// SVG counts y from the top.
    fn y(&self, y: Length) -> Length {
        self.list.stock.extent.height - y
    }

    fn stock(&mut self, stock: Stock) {
        // The margin gets no line, which a cutter would follow.
        let Stock { extent: Rectangle { width, height, x: _, y: _ }, margin: _ } = stock;
        put!(self.stock, r##"<rect id="strip" width="{width}" height="{height}" fill="#eef0f2"/>"##);
    }

    fn piece(&mut self, piece: DrawnPiece<'_>) {
        let DrawnPiece { item, extent, form, rotation: _ } = piece;
        let name = escape(&self.list.instance.item_name(item));
        match form {
            Form::Rectangle => self.rectangular_piece(&extent, &name, &fill(item)),
            Form::Outline(outline) => self.outlined_piece(&outline, &name, &fill(item)),
        }
    }

    fn rectangular_piece(&mut self, extent: &Rectangle, name: &str, fill: &str) {
        let Rectangle { x, width, height, y: _ } = extent;
        let y = self.y(extent.top());
        put!(
            self.pieces.layer(""),
            r#"<rect x="{x}" y="{y}" width="{width}" height="{height}" fill="{fill}"><title>{name}</title></rect>"#
        );
    }

    /// No line is drawn twice, since a cutter would follow it twice.
    fn outlined_piece(&mut self, outline: &Outline<'_>, name: &str, fill: &str) {
        let contours = outline.contours();
        let edge = &contours[0];
        // One element has one layer and one colour, so a hole with others has to be an element of its own.
        let (alike, others): (Vec<&Path>, Vec<&Path>) =
            contours.iter().partition(|path| path.layer == edge.layer && path.colour == edge.colour);
        // A fill would cover such a hole.
        let fill = if others.is_empty() { fill } else { "none" };
        put!(
            self.pieces.layer(&edge.layer),
            r#"<path d="{}" fill="{fill}"{}><title>{name}</title></path>"#,
            self.projection.data(alike),
            stroke(edge)
        );
        for hole in others {
            self.pieces.line(hole, self.projection);
        }
        for mark in outline.marks() {
            self.marks.line(&mark, self.projection);
        }
    }

    fn finish(self) -> String {
        let list = self.list;
        let mut svg = head(list);
        svg += &self.stock;
        let pen = format!(r#"stroke="{INK}" stroke-width="{}""#, line_width(list));
        if list.has_outlines {
            let style =
                format!(r#"{pen} stroke-linejoin="round" fill-rule="evenodd" xmlns:inkscape="{INKSCAPE}""#);
            self.pieces.put(&mut svg, "pieces", &style);
            self.marks.put(&mut svg, "marks", &style);
        } else {
            self.pieces.put(&mut svg, "pieces", &pen);
        }
        put!(
            svg,
            r#"<g id="labels" fill="{INK}" font-family="sans-serif" font-size="{FONT_SIZE}" text-anchor="middle">"#
        );
        put!(svg, "{}</g>\n</svg>", self.labels);
        svg
    }
}

impl View for Drawing<'_> {
    fn rectangle(&self, rectangle: &Rectangle) -> Room {
        let size = [rectangle.width.to_f64(), rectangle.height.to_f64()];
        Room {
            middle: [rectangle.x.to_f64() + size[0] / 2.0, self.y(rectangle.y).to_f64() - size[1] / 2.0],
            size,
        }
    }

    fn room(&self, room: Room) -> Room {
        Room { middle: self.projection.point(room.middle), size: room.size }
    }
}

/// Elements by the layer that they were drawn on. Those without one are under the empty name.
#[derive(Default)]
struct Group {
    layers: BTreeMap<String, String>,
}

impl Group {
    fn layer(&mut self, name: &str) -> &mut String {
        self.layers.entry(name.to_owned()).or_default()
    }

    fn line(&mut self, path: &Path, projection: Projection) {
        put!(
            self.layer(&path.layer),
            r#"<path d="{}" fill="none"{}/>"#,
            projection.data([path]),
            stroke(path)
        );
    }

    fn put(self, svg: &mut String, id: &str, attributes: &str) {
        put!(svg, r#"<g id="{id}" {attributes}>"#);
        for (layer, elements) in self.layers {
            if layer.is_empty() {
                *svg += &elements;
            } else {
                put!(svg, r#"<g inkscape:groupmode="layer" inkscape:label="{}">"#, escape(&layer));
                put!(svg, "{elements}</g>");
            }
        }
        put!(svg, "</g>");
    }
}

/// The start of the file, with its true size.
fn head(list: &DisplayList<'_>) -> String {
    let Rectangle { width, height, x: _, y: _ } = list.stock.extent;
    // SVG knows neither metres nor feet.
    let (factor, unit) = match list.instance.unit.unwrap_or(Unit::Millimetre) {
        Unit::Metre => (1000, "mm"),
        Unit::Foot => (12, "in"),
        unit => (1, unit.symbol()),
    };
    let mut svg = String::new();
    put!(svg, r#"<?xml version="1.0" encoding="UTF-8"?>"#);
    put!(
        svg,
        r#"<svg xmlns="http://www.w3.org/2000/svg" width="{}{unit}" height="{}{unit}" viewBox="0 0 {width} {height}">"#,
        width * factor,
        height * factor
    );
    put!(svg, "<title>{}</title>", escape(&list.instance.name));
    svg
}

/// Thin enough to leave the smallest piece its colour, within what looks right on the whole strip.
fn line_width(list: &DisplayList<'_>) -> f64 {
    let width = list.stock.extent.width;
    let shortest = list.pieces().map(|piece| piece.extent.short_side()).min().unwrap_or(width);
    rounded((shortest.to_f64() / 12.0).clamp(width.to_f64() / 20_000.0, width.to_f64() / 1000.0))
}
