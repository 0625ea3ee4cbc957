//! The layout as SVG at true scale. A job without a unit is drawn in millimetres.

use super::caption::{self, Caption, Names, one_line, rounded};
use super::{put, svg_paths};
use crate::formats::piece_colour;
use crate::model::{Instance, Layout, Unit};

pub(super) const INK: &str = "#1d2530";

/// Text for XML and HTML, in an element or an attribute.
pub(super) fn escape(text: &str) -> String {
    one_line(text).replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

pub(super) fn fill(item: usize) -> String {
    hex(piece_colour(item))
}

pub(super) fn hex([red, green, blue]: [u8; 3]) -> String {
    format!("#{red:02x}{green:02x}{blue:02x}")
}

pub(super) fn put_caption(svg: &mut String, caption: &Caption, middle: [f64; 2]) {
    let ([x, y], size) = (middle.map(rounded), rounded(caption.font_size / 10.0));
    let turn = if caption.is_turned { " rotate(-90)" } else { "" };
    // Scaled from a font of 10, since browsers set tiny fonts badly.
    for (line, drop) in caption.baselines() {
        let drop = 10.0 * drop / caption.font_size;
        put!(
            svg,
            r#"<text transform="translate({x} {y}){turn} scale({size})" y="{drop:.2}">{}</text>"#,
            escape(line)
        );
    }
}

pub(super) fn write(instance: &Instance, layout: &Layout) -> String {
    let (width, height) = (instance.rules.width, layout.height);
    // SVG knows neither metres nor feet.
    let (factor, unit) = match instance.unit.unwrap_or(Unit::Millimetre) {
        Unit::Metre => (1000, "mm"),
        Unit::Foot => (12, "in"),
        unit => (1, unit.symbol()),
    };
    let shortest =
        layout.placements.iter().map(|placed| placed.width.min(placed.height)).min().unwrap_or(width);
    let stroke =
        rounded((shortest.to_f64() / 12.0).clamp(width.to_f64() / 20_000.0, width.to_f64() / 1000.0));
    let mut svg = String::new();
    put!(svg, r#"<?xml version="1.0" encoding="UTF-8"?>"#);
    put!(
        svg,
        r#"<svg xmlns="http://www.w3.org/2000/svg" width="{}{unit}" height="{}{unit}" viewBox="0 0 {width} {height}">"#,
        width * factor,
        height * factor
    );
    put!(svg, "<title>{}</title>", escape(&instance.name));
    put!(svg, r##"<rect id="strip" width="{width}" height="{height}" fill="#eef0f2"/>"##);
    let pen = format!(r#"stroke="{INK}" stroke-width="{stroke}""#);
    let put_pieces = if instance.has_outlines() { svg_paths::put_pieces } else { put_rectangles };
    let labels = put_pieces(&mut svg, instance, layout, &pen);
    put!(svg, r#"<g id="labels" fill="{INK}" font-family="sans-serif" font-size="10" text-anchor="middle">"#);
    put!(svg, "{labels}</g>\n</svg>");
    svg
}

/// Returns the labels' elements.
fn put_rectangles(svg: &mut String, instance: &Instance, layout: &Layout, pen: &str) -> String {
    let (height, mut labels) = (layout.height, String::new());
    put!(svg, r#"<g id="pieces" {pen}>"#);
    for placed in &layout.placements {
        let (x, y, fill) = (placed.x, height - placed.top(), fill(placed.item));
        let name = escape(&instance.item_name(placed.item));
        put!(
            svg,
            r#"<rect x="{x}" y="{y}" width="{}" height="{}" fill="{fill}"><title>{name}</title></rect>"#,
            placed.width,
            placed.height
        );
    }
    put!(svg, "</g>");
    for placed in &layout.placements {
        let room = [placed.width.to_f64(), placed.height.to_f64()];
        let sizes = caption::true_scale_sizes(instance, placed);
        if let Some(caption) = caption::fit(&Names::of(instance, placed.item), placed, room, sizes) {
            put_caption(
                &mut labels,
                &caption,
                [placed.x.to_f64() + room[0] / 2.0, (height - placed.y).to_f64() - room[1] / 2.0],
            );
        }
    }
    labels
}
