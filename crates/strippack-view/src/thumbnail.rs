//! A small layout as SVG text. A population has thousands of pieces, which are too many to be views of their own.

use std::fmt::Write;

use strippack::formats::piece_colour;
use strippack::model::{Item, Layout, Placement};

use crate::outline::{contours, path_data};
use crate::viewport::Point;

/// Finer than any screen shows a portrait.
const PORTRAIT_PIXELS: f64 = 200.0;

/// An item's colour, for CSS and SVG.
pub fn colour(item: usize) -> String {
    let [red, green, blue] = piece_colour(item);
    format!("rgb({red},{green},{blue})")
}

/// Frames this width and height of strip. Unless `marked` is empty, the other items fade. It holds no user's text.
pub fn thumbnail(layout: &Layout, (width, height): Point, marked: &[usize]) -> String {
    let used = layout.height.to_f64();
    let mut svg = format!(
        r#"<svg viewBox="0 0 {width} {height}" preserveAspectRatio="xMidYMax" aria-hidden="true"><rect class="ground" y="{}" width="{width}" height="{used}"/>"#,
        height - used
    );
    for piece @ Placement { item, x, width: across, height: along, .. } in &layout.placements {
        let class = if marked.is_empty() || marked.contains(item) { "" } else { r#" class="faded""# };
        let (y, fill) = (height - piece.top().to_f64(), colour(*item));
        let _ =
            write!(svg, r#"<rect x="{x}" y="{y}" width="{across}" height="{along}" fill="{fill}"{class}/>"#);
    }
    svg + "</svg>"
}

/// One item as it was drawn, in the colour that goes with its index. It holds no user's text.
pub fn portrait(item: &Item, index: usize) -> String {
    let scale = PORTRAIT_PIXELS / item.width.max(item.height).to_f64().max(f64::MIN_POSITIVE);
    let [width, height] = [item.width, item.height].map(|side| (side.to_f64() * scale).max(0.01));
    let (body, marks) = match &item.shape {
        Some(shape) => (path_data(contours(shape), scale), path_data(shape.marks(), scale)),
        None => (format!("M0 0H{width}V{height}H0z"), String::new()),
    };
    format!(
        r#"<svg viewBox="0 -{height} {width} {height}" aria-hidden="true"><g transform="scale(1 -1)"><path d="{body}" fill="{}" fill-rule="evenodd"/><path class="marks" d="{marks}"/></g></svg>"#,
        colour(index)
    )
}
