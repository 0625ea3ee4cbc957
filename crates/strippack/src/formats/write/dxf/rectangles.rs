//! The layout as DXF at true scale, in release 12, which every CAD and CAM program reads.

use std::fmt::Display;

use super::caption::{self, Names, rounded};
use super::put;
use crate::model::{Instance, Layout, Length, Unit};

/// Each with its colour number.
const LAYERS: [(&str, u8); 3] = [("STRIP", 8), ("PIECES", 7), ("LABELS", 3)];
/// DXF measures text by its capitals.
const CAPITAL_HEIGHT: f64 = 0.65;

#[derive(Default)]
struct Dxf(String);

impl Dxf {
    fn pair(&mut self, code: u16, value: impl Display) -> &mut Self {
        put!(self.0, "{code:>3}\n{value}");
        self
    }

    fn outline(&mut self, layer: &str, [left, right]: [Length; 2], [bottom, top]: [Length; 2]) {
        self.pair(0, "POLYLINE").pair(8, layer).pair(66, 1).pair(10, 0).pair(20, 0).pair(30, 0).pair(70, 1);
        for (x, y) in [(left, bottom), (right, bottom), (right, top), (left, top)] {
            self.pair(0, "VERTEX").pair(8, layer).pair(10, x).pair(20, y);
        }
        self.pair(0, "SEQEND").pair(8, layer);
    }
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

pub(super) fn write(instance: &Instance, layout: &Layout) -> String {
    let (unit, is_metric) = match instance.unit {
        None => (0, true),
        Some(Unit::Inch) => (1, false),
        Some(Unit::Foot) => (2, false),
        Some(Unit::Millimetre) => (4, true),
        Some(Unit::Centimetre) => (5, true),
        Some(Unit::Metre) => (6, true),
    };
    let mut dxf = Dxf::default();
    dxf.pair(0, "SECTION").pair(2, "HEADER").pair(9, "$ACADVER").pair(1, "AC1009");
    dxf.pair(9, "$INSUNITS").pair(70, unit).pair(9, "$MEASUREMENT").pair(70, u8::from(is_metric));
    dxf.pair(9, "$EXTMIN").pair(10, 0).pair(20, 0).pair(30, 0);
    dxf.pair(9, "$EXTMAX")
        .pair(10, instance.rules.width)
        .pair(20, layout.height)
        .pair(30, 0)
        .pair(0, "ENDSEC");

    dxf.pair(0, "SECTION").pair(2, "TABLES").pair(0, "TABLE").pair(2, "LTYPE").pair(70, 1);
    dxf.pair(0, "LTYPE")
        .pair(2, "CONTINUOUS")
        .pair(70, 0)
        .pair(3, "Solid line")
        .pair(72, 65)
        .pair(73, 0)
        .pair(40, 0);
    dxf.pair(0, "ENDTAB").pair(0, "TABLE").pair(2, "LAYER").pair(70, LAYERS.len());
    for (name, colour) in LAYERS {
        dxf.pair(0, "LAYER").pair(2, name).pair(70, 0).pair(62, colour).pair(6, "CONTINUOUS");
    }
    dxf.pair(0, "ENDTAB").pair(0, "ENDSEC").pair(0, "SECTION").pair(2, "ENTITIES");

    let [strip, pieces, labels] = LAYERS.map(|(name, _)| name);
    dxf.outline(strip, [Length::ZERO, instance.rules.width], [Length::ZERO, layout.height]);
    for placed in &layout.placements {
        dxf.outline(pieces, [placed.x, placed.right()], [placed.y, placed.top()]);
        let room = [placed.width.to_f64(), placed.height.to_f64()];
        let sizes = caption::true_scale_sizes(instance, placed);
        let Some(caption) = caption::fit(&Names::of(instance, placed.item), placed, room, sizes) else {
            continue;
        };
        let (x, y) = (placed.x.to_f64() + room[0] / 2.0, placed.y.to_f64() + room[1] / 2.0);
        for (line, drop) in caption.baselines() {
            let (at, angle) = if caption.is_turned { ([x + drop, y], 90) } else { ([x, y - drop], 0) };
            let [x, y] = at.map(rounded);
            dxf.pair(0, "TEXT")
                .pair(8, labels)
                .pair(10, x)
                .pair(20, y)
                .pair(40, rounded(caption.font_size * CAPITAL_HEIGHT));
            dxf.pair(1, escape(&line.replace('×', "x").replace(" · ", ", ")))
                .pair(50, angle)
                .pair(72, 1)
                .pair(11, x)
                .pair(21, y);
        }
    }
    dxf.pair(0, "ENDSEC").pair(0, "EOF");
    dxf.0
}
