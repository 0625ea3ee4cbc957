//! The drawing of the layout: one figure on each page.

use super::window::{ABOVE, BELOW, PageBox, Space, Window, windows};
use super::{Wording, cuts, dimensions};
use crate::formats::write::display_list::{
    DisplayList, DrawnPiece, Element, FontSizes, Form, Outline, Rectangle, Stock,
};
use crate::formats::write::put;
use crate::formats::write::svg::markup::{escape, fill, put_caption, stroke};

const FONT_SIZES: FontSizes = FontSizes { least: 1.9, greatest: 3.1 };
/// Thinner pieces get a finer line, or they would be all ink.
const THIN_RECTANGLE: f64 = 1.5;
const THIN_OUTLINE: f64 = 1.0;

pub(super) fn put_figures(html: &mut String, list: &DisplayList<'_>, wording: &Wording<'_>, space: &Space) {
    let windows = windows(list, space);
    for (page, window) in (1..).zip(&windows) {
        let width = space.page[0];
        let height = window.bottom() + BELOW;
        put!(
            html,
            r#"<figure><svg role="img" aria-label="The layout" width="{width:.1}mm" height="{height:.2}mm" viewBox="0 0 {width:.1} {height:.2}">"#
        );
        put_elements(html, list, wording, window, page);
        put!(html, "</svg><figcaption>{}</figcaption></figure>", figure_caption(list, page, windows.len()));
    }
}

fn put_elements(
    html: &mut String,
    list: &DisplayList<'_>,
    wording: &Wording<'_>,
    window: &Window,
    page: usize,
) {
    // Cuts and their numbers may reach past the window's ends, so they stay outside the clip.
    let mut unclipped = String::new();
    // Where the rectangles at the left side begin. Only they get a dimension, since it must point at their edge.
    let mut starts = Vec::new();
    for element in list.elements_where(|extent| window.meets(extent.y, extent.top())) {
        match element {
            // The margin is hatched like all other waste.
            Element::Stock(Stock { extent, margin: _ }) => {
                put_waste(html, window, &extent, page);
                if list.has_outlines {
                    open_clip(html, window);
                }
            }
            // The parts list gives the angle.
            Element::Piece(DrawnPiece { item, extent, form, rotation: _ }) => match form {
                Form::Rectangle => {
                    put_rectangle(html, window, &extent, &fill(item));
                    if extent.x <= list.stock.margin {
                        starts.push(extent.y);
                    }
                }
                Form::Outline(outline) => put_outline(html, window, &outline, &fill(item)),
            },
            Element::Label(label) => {
                if let Some(caption) = label.fit(&wording.names(label.item()), FONT_SIZES, window) {
                    put_caption(html, &caption);
                }
            }
            Element::Cuts => cuts::put_lines(&mut unclipped, window, list.cuts()),
        }
    }
    if list.has_outlines {
        put!(html, "</svg>");
    }
    *html += &unclipped;
    dimensions::put(html, window, &list.stock.extent, starts, wording);
}

fn put_waste(html: &mut String, window: &Window, extent: &Rectangle, page: usize) {
    put!(
        html,
        r#"<pattern id="waste{page}" width="1.6" height="1.6" patternUnits="userSpaceOnUse" patternTransform="rotate(45)"><path class="rule" d="M.8 0V1.6"/></pattern>"#
    );
    put_rectangle(html, window, extent, &format!("url(#waste{page})"));
}

/// An inner drawing, which hides what reaches past the window's ends. Rectangles need none: they are cut short.
fn open_clip(html: &mut String, window: &Window) {
    let height = window.bottom() - ABOVE;
    put!(
        html,
        r#"<svg y="{ABOVE:.2}" width="1000" height="{height:.2}" viewBox="0 {ABOVE:.2} 1000 {height:.2}">"#
    );
}

/// An end that goes on beyond the page is dashed.
fn put_rectangle(html: &mut String, window: &Window, extent: &Rectangle, fill: &str) {
    let PageBox { left, top, width, height } = window.page_box(extent);
    let thin = if width.min(height) < THIN_RECTANGLE { r#" style="stroke-width:.04""# } else { "" };
    put!(
        html,
        r#"<rect class="piece" x="{left:.2}" y="{top:.2}" width="{width:.2}" height="{height:.2}" fill="{fill}"{thin}/>"#
    );
    for end in [extent.y, extent.top()] {
        if !window.holds(end) {
            let y = window.y(end);
            put!(
                html,
                r##"<path d="M{left:.2} {y:.2}h{width:.2}" stroke="#fff" stroke-width=".5" stroke-dasharray="1.2"/>"##
            );
        }
    }
}

fn put_outline(html: &mut String, window: &Window, outline: &Outline<'_>, fill: &str) {
    let projection = window.projection();
    let thin =
        if outline.thickness() * window.scale < THIN_OUTLINE { r#" style="stroke-width:.06""# } else { "" };
    put!(html, r#"<path class="piece" d="{}" fill="{fill}"{thin}/>"#, projection.data(&outline.contours()));
    for mark in outline.marks() {
        put!(html, r#"<path class="drawn" d="{}"{}/>"#, projection.data([&mark]), stroke(&mark));
    }
}

/// The first page explains the drawing. The others name the job, in case the pages come apart.
fn figure_caption(list: &DisplayList<'_>, page: usize, pages: usize) -> String {
    let section = if pages == 1 {
        String::new()
    } else if page == pages {
        format!("<b>Section {page} of {pages}.</b> ")
    } else {
        format!("<b>Section {page} of {pages}; the next goes on from the dashed top.</b> ")
    };
    if page > 1 {
        section + &escape(&list.instance.name)
    } else if list.has_outlines {
        section + "Hatching is waste."
    } else {
        let cuts = if list.cuts().is_empty() { "" } else { " Red lines are cuts." };
        format!("{section}Sizes are across × along, as placed. Hatching is waste.{cuts}")
    }
}
