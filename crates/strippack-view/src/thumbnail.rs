//! A small layout as SVG text. A population has thousands of pieces, which are too many to be views of their own.

use std::fmt::Write;

use strippack::formats::piece_colour;
use strippack::model::{Layout, Placement};

use crate::viewport::Point;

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
