//! A layout of rectangles, in release 12, which every CAD and CAM program reads.

use super::{Dxf, LAYERS, text_lines};
use crate::formats::write::caption::{self, Names};
use crate::model::{Instance, Layout, Length};

impl Dxf {
    fn outline(&mut self, layer: &str, [left, right]: [Length; 2], [bottom, top]: [Length; 2]) {
        self.pair(0, "POLYLINE").pair(8, layer).pair(66, 1).pair(10, 0).pair(20, 0).pair(30, 0).pair(70, 1);
        for (x, y) in [(left, bottom), (right, bottom), (right, top), (left, top)] {
            self.pair(0, "VERTEX").pair(8, layer).pair(10, x).pair(20, y);
        }
        self.pair(0, "SEQEND").pair(8, layer);
    }
}

pub(super) fn write(instance: &Instance, layout: &Layout) -> String {
    let mut dxf = Dxf::default();
    dxf.header("AC1009", instance, layout).pair(0, "ENDSEC");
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
        let middle = [placed.x.to_f64() + room[0] / 2.0, placed.y.to_f64() + room[1] / 2.0];
        for line in text_lines(&caption, middle) {
            dxf.pair(0, "TEXT").pair(8, labels).text(&line);
        }
    }
    dxf.pair(0, "ENDSEC").pair(0, "EOF");
    dxf.text
}
