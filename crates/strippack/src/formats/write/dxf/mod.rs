//! The layout as DXF at true scale.

mod frame;
mod release12;
mod release2004;

use std::fmt::Display;

use release12::Release12;
use release2004::Release2004;

use super::display_list::{Caption, DisplayList, DrawnPiece, Element, Form, Rectangle, Room, Stock, View};
use super::{put, rounded};
use crate::model::{Path, Point, Unit};

#[derive(Clone, Copy)]
struct Layer {
    name: &'static str,
    /// By its number in DXF.
    colour: u8,
}

const STRIP: Layer = Layer { name: "STRIP", colour: 8 };
/// For the pieces' edges that had no layer.
const PIECES: Layer = Layer { name: "PIECES", colour: 7 };
/// For marks that had no layer.
const MARKS: Layer = Layer { name: "MARKS", colour: 5 };
const LABELS: Layer = Layer { name: "LABELS", colour: 3 };
/// DXF measures text by its capitals.
const CAPITAL_HEIGHT: f64 = 0.65;

/// Uses the oldest release that can hold the layout, since more programs read it.
pub(super) fn write(list: &DisplayList<'_>) -> String {
    let mut file = match list.has_outlines {
        true => File::Release2004(Release2004::new()),
        false => File::Release12(Release12::new(list)),
    };
    for element in list.elements() {
        match element {
            // The margin gets no line, which a cutter would follow.
            Element::Stock(Stock { extent, margin: _ }) => file.rectangle(&extent, STRIP),
            // Colours are left as drawn, because a cutter takes its settings from them.
            Element::Piece(DrawnPiece { extent, form, item: _, rotation: _ }) => match form {
                Form::Rectangle => file.rectangle(&extent, PIECES),
                Form::Outline(outline) => {
                    file.paths(&outline.contours(), PIECES);
                    file.paths(&outline.marks(), MARKS);
                }
            },
            Element::Label(label) => {
                if let Some(caption) = label.fit_at_true_scale(list, &ModelSpace) {
                    file.caption(&caption, LABELS);
                }
            }
            // A cutter follows the pieces' own edges, and would cut these a second time.
            Element::Cuts => {}
        }
    }
    match file {
        File::Release12(file) => file.finish(),
        File::Release2004(file) => file.finish(list),
    }
}

enum File {
    Release12(Release12),
    Release2004(Release2004),
}

impl File {
    fn rectangle(&mut self, rectangle: &Rectangle, layer: Layer) {
        match self {
            Self::Release12(file) => file.rectangle(rectangle, layer),
            Self::Release2004(file) => file.rectangle(rectangle, layer),
        }
    }

    /// Each goes on the layer that it was drawn on, or else on `usual`.
    fn paths(&mut self, paths: &[Path], usual: Layer) {
        match self {
            Self::Release12(_) => unreachable!("a list with outlines is written in release 2004"),
            Self::Release2004(file) => file.paths(paths, usual),
        }
    }

    fn caption(&mut self, caption: &Caption, layer: Layer) {
        for line in text_lines(caption) {
            match self {
                Self::Release12(file) => file.text(&line, layer),
                Self::Release2004(file) => file.text(&line, layer),
            }
        }
    }
}

/// DXF has the job's own lengths and directions.
struct ModelSpace;

impl View for ModelSpace {
    fn rectangle(&self, rectangle: &Rectangle) -> Room {
        let size = [rectangle.width.to_f64(), rectangle.height.to_f64()];
        Room { middle: [rectangle.x.to_f64() + size[0] / 2.0, rectangle.y.to_f64() + size[1] / 2.0], size }
    }

    fn room(&self, room: Room) -> Room {
        room
    }
}

/// A file, or a stretch of one: pairs of a group code and a value.
#[derive(Default)]
struct Dxf {
    text: String,
    /// How many have been given out.
    handles: u32,
}

impl Dxf {
    fn pair(&mut self, code: u16, value: impl Display) -> &mut Self {
        put!(self.text, "{code:>3}\n{value}");
        self
    }

    /// Leaves the section open.
    fn header(&mut self, release: &str, list: &DisplayList<'_>) -> &mut Self {
        let (unit, is_metric) = match list.instance.unit {
            None => (0, true),
            Some(Unit::Inch) => (1, false),
            Some(Unit::Foot) => (2, false),
            Some(Unit::Millimetre) => (4, true),
            Some(Unit::Centimetre) => (5, true),
            Some(Unit::Metre) => (6, true),
        };
        let extent = list.stock.extent;
        self.pair(0, "SECTION").pair(2, "HEADER").pair(9, "$ACADVER").pair(1, release);
        self.pair(9, "$INSUNITS").pair(70, unit).pair(9, "$MEASUREMENT").pair(70, u8::from(is_metric));
        self.pair(9, "$EXTMIN").pair(10, extent.x).pair(20, extent.y).pair(30, 0);
        self.pair(9, "$EXTMAX").pair(10, extent.right()).pair(20, extent.top()).pair(30, 0)
    }

    fn text(&mut self, TextLine { text, foot: [x, y], height, degrees }: &TextLine) -> &mut Self {
        self.pair(10, x).pair(20, y).pair(40, height).pair(1, text).pair(50, degrees);
        self.pair(72, 1).pair(11, x).pair(21, y)
    }
}

struct TextLine {
    text: String,
    /// The middle of its baseline.
    foot: Point,
    height: f64,
    degrees: u8,
}

fn text_lines(caption: &Caption) -> impl Iterator<Item = TextLine> {
    let [x, y] = caption.middle;
    caption.baselines().map(move |(line, drop)| {
        let foot = if caption.is_turned { [x + drop, y] } else { [x, y - drop] };
        TextLine {
            text: escape(&line.replace('×', "x").replace(" · ", ", ")),
            foot: foot.map(rounded),
            height: rounded(caption.font_size * CAPITAL_HEIGHT),
            degrees: if caption.is_turned { 90 } else { 0 },
        }
    })
}

/// Spells out whatever is not plain ASCII, and the signs that start DXF's own codes.
fn escape(text: &str) -> String {
    let spell = |letter: char| match letter {
        ' '..='~' if !"\\%^".contains(letter) => letter.to_string(),
        '\0'..='\u{FFFF}' => format!("\\U+{:04X}", u32::from(letter)),
        _ => "?".to_owned(),
    };
    text.chars().map(spell).collect()
}
