//! Release 12, which every CAD and CAM program reads. It is enough for a layout of rectangles.

use super::{Dxf, LABELS, Layer, PIECES, STRIP, TextLine};
use crate::formats::write::display_list::{DisplayList, Rectangle};

const LAYERS: [Layer; 3] = [STRIP, PIECES, LABELS];

pub(super) struct Release12 {
    dxf: Dxf,
}

impl Release12 {
    /// Writes all that comes before the entities.
    pub fn new(list: &DisplayList<'_>) -> Self {
        let mut dxf = Dxf::default();
        dxf.header("AC1009", list).pair(0, "ENDSEC");
        dxf.pair(0, "SECTION").pair(2, "TABLES").pair(0, "TABLE").pair(2, "LTYPE").pair(70, 1);
        dxf.pair(0, "LTYPE").pair(2, "CONTINUOUS").pair(70, 0).pair(3, "Solid line");
        dxf.pair(72, 65).pair(73, 0).pair(40, 0);
        dxf.pair(0, "ENDTAB").pair(0, "TABLE").pair(2, "LAYER").pair(70, LAYERS.len());
        for Layer { name, colour } in LAYERS {
            dxf.pair(0, "LAYER").pair(2, name).pair(70, 0).pair(62, colour).pair(6, "CONTINUOUS");
        }
        dxf.pair(0, "ENDTAB").pair(0, "ENDSEC").pair(0, "SECTION").pair(2, "ENTITIES");
        Self { dxf }
    }

    pub fn rectangle(&mut self, rectangle: &Rectangle, layer: Layer) {
        let [left, right] = [rectangle.x, rectangle.right()];
        let [bottom, top] = [rectangle.y, rectangle.top()];
        let dxf = &mut self.dxf;
        dxf.pair(0, "POLYLINE")
            .pair(8, layer.name)
            .pair(66, 1)
            .pair(10, 0)
            .pair(20, 0)
            .pair(30, 0)
            .pair(70, 1);
        for [x, y] in [[left, bottom], [right, bottom], [right, top], [left, top]] {
            dxf.pair(0, "VERTEX").pair(8, layer.name).pair(10, x).pair(20, y);
        }
        dxf.pair(0, "SEQEND").pair(8, layer.name);
    }

    pub fn text(&mut self, line: &TextLine, layer: Layer) {
        self.dxf.pair(0, "TEXT").pair(8, layer.name).text(line);
    }

    pub fn finish(mut self) -> String {
        self.dxf.pair(0, "ENDSEC").pair(0, "EOF");
        self.dxf.text
    }
}
