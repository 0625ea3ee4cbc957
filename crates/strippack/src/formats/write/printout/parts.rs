//! The parts list: a row for each item, with the places of its copies.

use std::iter::once;

use super::{TICK_BOX, Wording};
use crate::formats::write::display_list::{DisplayList, DrawnPiece, Form};
use crate::formats::write::put;
use crate::formats::write::svg::markup::{escape, fill};
use crate::formats::write::svg::projection::Projection;
use crate::model::{Angle, Item, Shape};

/// Past this many pieces, nobody measures each one out from paper.
const MOST_PLACES: usize = 600;
/// The side of an outline's picture.
const THUMBNAIL: f64 = 11.0;

/// About what the list takes: its heading, and a line for every three places.
pub(super) fn height(list: &DisplayList<'_>) -> f64 {
    let least = if list.has_outlines { THUMBNAIL } else { 0.0 };
    let row = |item: &Item| 3.0 + (3.8 * f64::from(item.quantity.div_ceil(3))).max(least);
    30.0 + list.instance.items.iter().map(row).sum::<f64>()
}

pub(super) fn put_table(html: &mut String, list: &DisplayList<'_>, wording: &Wording<'_>) {
    let lists_places = list.pieces().len() <= MOST_PLACES;
    let mut pieces: Vec<DrawnPiece<'_>> = if lists_places { list.pieces().collect() } else { Vec::new() };
    pieces.sort_by_key(|piece| (piece.extent.y, piece.extent.x));
    put_head(html, list, wording, lists_places);
    for (index, item) in list.instance.items.iter().enumerate() {
        // The picture shows the shape, and each place has the angle that was chosen.
        let Item { label, width, height, quantity, may_turn, shape: _, angles: _ } = item;
        if *quantity == 0 {
            continue;
        }
        let picture = match list.has_outlines.then(|| item.outline()) {
            Some(Ok(shape)) => thumbnail(&shape, index),
            _ => format!("<i style=\"background:{}\"></i>", fill(index)),
        };
        put!(html, "<tr><td>{picture}{}</td>", escape(&wording.names(index).short));
        if wording.is_numbered {
            put!(html, "<td class=\"text label\">{}</td>", escape(label));
        }
        let [width, height] = [*width, *height].map(|side| wording.notation.show(side));
        put!(html, "<td>{width}</td><td>{height}</td><td>{quantity}</td><td class=\"text places\">");
        if !may_turn {
            put!(html, "<span>Keeps its grain.</span>");
        }
        for piece in pieces.iter().filter(|piece| piece.item == index) {
            put_place(html, piece, wording);
        }
        put!(html, "</td>{TICK_BOX}");
    }
    put!(html, "</tbody></table>");
}

fn put_head(html: &mut String, list: &DisplayList<'_>, wording: &Wording<'_>, lists_places: bool) {
    let (note, places) = if !lists_places {
        ("The layout's CSV file gives the place of each piece.", "")
    } else if list.has_outlines {
        let note = "Sizes are those of the box around a piece. A place is that box's lower left corner as the piece lies: \
                    (across from the left edge; along from the start).";
        (note, "Places and angles")
    } else {
        (
            "A place is a piece's lower left corner: (across from the left edge; along from the start).",
            "Places",
        )
    };
    put!(html, "<h2>Parts</h2><p>{}{note}</p>", wording.unit_note());
    let label = if wording.is_numbered { "<th class=\"text label\">Label</th>" } else { "" };
    put!(html, "<table><thead><tr><th>Part</th>{label}<th>Width</th><th>Length</th><th>Quantity</th>");
    put!(html, "<th class=\"text\">{places}</th><th>Done</th></tr></thead><tbody>");
}

fn put_place(html: &mut String, piece: &DrawnPiece<'_>, wording: &Wording<'_>) {
    let DrawnPiece { extent, rotation, form, item: _ } = *piece;
    let turn = match form {
        _ if rotation == Angle::ZERO => String::new(),
        Form::Rectangle => " turned".to_owned(),
        Form::Outline(_) => format!(" {}°", (rotation.degrees() * 100.0).round() / 100.0),
    };
    let [x, y] = [extent.x, extent.y].map(|at| wording.notation.show(at));
    put!(html, "<span>({x}; {y}){turn}</span>");
}

/// The piece as it lies at 0°.
fn thumbnail(shape: &Shape, item: usize) -> String {
    let [width, height] = shape.size_at(Angle::ZERO);
    // A little is left for the line around it.
    let scale = (THUMBNAIL - 0.4) / width.max(height);
    let origin = [(THUMBNAIL - width * scale) / 2.0, (THUMBNAIL + height * scale) / 2.0];
    let data = Projection { origin, scale, decimals: 2 }.data(once(shape.outline()).chain(shape.holes()));
    format!(
        r#"<svg class="thumbnail" aria-hidden="true" width="{THUMBNAIL}mm" height="{THUMBNAIL}mm" viewBox="0 0 {THUMBNAIL} {THUMBNAIL}"><path class="piece" d="{data}" fill="{}"/></svg>"#,
        fill(item)
    )
}
