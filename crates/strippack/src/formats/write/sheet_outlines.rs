//! Outlines on the cutting sheet.

use super::caption::Names;
use super::nested::{Nested, Room};
use super::put;
use super::svg::{fill, put_caption};
use super::svg_paths::{Projection, stroke};
use crate::model::{Angle, Shape};

/// The side of a picture in the parts list, in millimetres.
pub(super) const THUMBNAIL: f64 = 11.0;

/// Draws what lies between two heights on the page.
pub(super) fn put_pieces<'a>(
    html: &mut String,
    pieces: impl Iterator<Item = &'a Nested<'a>>,
    projection: Projection,
    [top, bottom]: [f64; 2],
    names: &dyn Fn(usize) -> Names,
    font_sizes: [f64; 2],
) {
    let on_page = |room: Room| {
        let ([x, y], [width, height]) =
            (projection.point(room.middle), room.size.map(|side| side * projection.scale));
        let [upper, lower] = [y - height / 2.0, y + height / 2.0].map(|edge| edge.clamp(top, bottom));
        Room { middle: [x, upper.midpoint(lower)], size: [width, lower - upper] }
    };
    // An inner drawing hides what reaches past its ends.
    let height = bottom - top;
    put!(
        html,
        r#"<svg y="{top:.2}" width="1000" height="{height:.2}" viewBox="0 {top:.2} 1000 {height:.2}">"#
    );
    for piece in pieces {
        let item = piece.placed.item;
        let thin =
            if piece.thickness() * projection.scale < 1.0 { r#" style="stroke-width:.06""# } else { "" };
        put!(
            html,
            r#"<path class="piece" d="{}" fill="{}"{thin}/>"#,
            projection.data(&piece.contours()),
            fill(item)
        );
        for mark in piece.marks() {
            put!(html, r#"<path class="drawn" d="{}"{}/>"#, projection.data([&mark]), stroke(&mark));
        }
        if let Some((middle, caption)) = piece.caption(&names(item), font_sizes, on_page) {
            put_caption(html, &caption, middle);
        }
    }
    put!(html, "</svg>");
}

/// The piece as it lies at 0°.
pub(super) fn thumbnail(shape: &Shape, item: usize) -> String {
    let [width, height] = shape.size_at(Angle::ZERO);
    let scale = (THUMBNAIL - 0.4) / width.max(height);
    let origin = [(THUMBNAIL - width * scale) / 2.0, (THUMBNAIL + height * scale) / 2.0];
    let data =
        Projection { origin, scale, decimals: 2 }.data([shape.outline()].into_iter().chain(shape.holes()));
    format!(
        r#"<svg class="thumbnail" aria-hidden="true" width="{THUMBNAIL}mm" height="{THUMBNAIL}mm" viewBox="0 0 {THUMBNAIL} {THUMBNAIL}"><path class="piece" d="{data}" fill="{}"/></svg>"#,
        fill(item)
    )
}
