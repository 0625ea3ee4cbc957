//! The layout as DXF at true scale.

mod frame;
mod outlines;
mod rectangles;

use std::fmt::Display;

use super::caption::{Caption, rounded};
use super::put;
use crate::model::{Instance, Layout, Point, Unit};

/// Each with its colour number.
const LAYERS: [(&str, u8); 3] = [("STRIP", 8), ("PIECES", 7), ("LABELS", 3)];
/// DXF measures text by its capitals.
const CAPITAL_HEIGHT: f64 = 0.65;

pub(super) fn write(instance: &Instance, layout: &Layout) -> String {
    if instance.has_outlines() {
        outlines::write(instance, layout)
    } else {
        rectangles::write(instance, layout)
    }
}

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
    fn header(&mut self, release: &str, instance: &Instance, layout: &Layout) -> &mut Self {
        let (unit, is_metric) = match instance.unit {
            None => (0, true),
            Some(Unit::Inch) => (1, false),
            Some(Unit::Foot) => (2, false),
            Some(Unit::Millimetre) => (4, true),
            Some(Unit::Centimetre) => (5, true),
            Some(Unit::Metre) => (6, true),
        };
        self.pair(0, "SECTION").pair(2, "HEADER").pair(9, "$ACADVER").pair(1, release);
        self.pair(9, "$INSUNITS").pair(70, unit).pair(9, "$MEASUREMENT").pair(70, u8::from(is_metric));
        self.pair(9, "$EXTMIN").pair(10, 0).pair(20, 0).pair(30, 0);
        self.pair(9, "$EXTMAX").pair(10, instance.rules.width).pair(20, layout.height).pair(30, 0)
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

fn text_lines(caption: &Caption, [x, y]: Point) -> impl Iterator<Item = TextLine> {
    caption.baselines().map(move |(line, drop)| {
        let (foot, degrees) = if caption.is_turned { ([x + drop, y], 90) } else { ([x, y - drop], 0) };
        let text = escape(&line.replace('×', "x").replace(" · ", ", "));
        TextLine {
            text,
            foot: foot.map(rounded),
            height: rounded(caption.font_size * CAPITAL_HEIGHT),
            degrees,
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
