//! Text, colours and captions as SVG spells them. The printout's drawings share these.

use crate::formats::piece_colour;
use crate::formats::write::display_list::Caption;
use crate::formats::write::{one_line, put, rounded};
use crate::model::Path;

/// Captions are scaled from a font of this size, since browsers set tiny fonts badly. `printout.css` has it too.
pub(super) const FONT_SIZE: f64 = 10.0;

/// Text for XML and HTML, in an element or an attribute.
pub fn escape(text: &str) -> String {
    one_line(text).replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

/// The colour of an item's pieces.
pub fn fill(item: usize) -> String {
    hex(piece_colour(item))
}

/// The attribute for a path's own colour, if it has one.
pub fn stroke(path: &Path) -> String {
    path.colour.map(|colour| format!(r#" stroke="{}""#, hex(colour))).unwrap_or_default()
}

fn hex([red, green, blue]: [u8; 3]) -> String {
    format!("#{red:02x}{green:02x}{blue:02x}")
}

pub fn put_caption(svg: &mut String, caption: &Caption) {
    let [x, y] = caption.middle.map(rounded);
    let scale = rounded(caption.font_size / FONT_SIZE);
    let turn = if caption.is_turned { " rotate(-90)" } else { "" };
    for (line, drop) in caption.baselines() {
        let drop = FONT_SIZE * drop / caption.font_size;
        let line = escape(line);
        put!(svg, r#"<text transform="translate({x} {y}){turn} scale({scale})" y="{drop:.2}">{line}</text>"#);
    }
}
