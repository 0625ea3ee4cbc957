//! Release 2004, the first with both splines and true colours. A layout of outlines needs them.

use std::collections::BTreeMap;

use super::frame::{self, LayerRecord};
use super::{Dxf, LABELS, Layer, MARKS, PIECES, STRIP, TextLine, escape};
use crate::formats::write::display_list::{DisplayList, Rectangle};
use crate::formats::write::one_line;
use crate::model::plane::{minus, norm, plus, times};
use crate::model::{Length, Path, Point, Segment};

/// Every file must have it.
const LAYER_ZERO: Layer = Layer { name: "0", colour: 7 };
/// The colours numbered from 1, for programs that know no others. 7 is black on paper and white on a screen.
const NUMBERED_COLOURS: [u32; 9] =
    [0xFF0000, 0xFFFF00, 0x00FF00, 0x00FFFF, 0x0000FF, 0xFF00FF, 0x000000, 0x808080, 0xC0C0C0];
/// In bytes, once it is escaped.
const LONGEST_LAYER: usize = 255;

/// The entities are written first, since what precedes them in the file lists their layers and counts their handles.
pub(super) struct Release2004 {
    entities: Dxf,
    /// By their names in capitals, which is how DXF tells layers apart.
    layers: BTreeMap<String, LayerRecord>,
}

impl Release2004 {
    pub fn new() -> Self {
        let mut layers = BTreeMap::new();
        for Layer { name, colour } in [LAYER_ZERO, STRIP, PIECES, MARKS, LABELS] {
            layers.insert(name.to_owned(), LayerRecord { name: name.to_owned(), colour });
        }
        Self { entities: Dxf::default(), layers }
    }

    pub fn rectangle(&mut self, rectangle: &Rectangle, layer: Layer) {
        let [left, right] = [rectangle.x, rectangle.right()].map(Length::to_f64);
        let [bottom, top] = [rectangle.y, rectangle.top()].map(Length::to_f64);
        let path = Path::polygon(&[[left, bottom], [right, bottom], [right, top], [left, top]]);
        self.entities.path(&path, layer.name);
    }

    pub fn paths(&mut self, paths: &[Path], usual: Layer) {
        for path in paths {
            let name = layer_name(&path.layer).unwrap_or_else(|| usual.name.to_owned());
            let record = || LayerRecord { name: escape(&name), colour: PIECES.colour };
            let layer = self.layers.entry(name.to_uppercase()).or_insert_with(record);
            self.entities.path(path, &layer.name);
        }
    }

    pub fn text(&mut self, line: &TextLine, layer: Layer) {
        self.entities.entity("TEXT", layer.name).pair(100, "AcDbText").text(line).pair(100, "AcDbText");
    }

    pub fn finish(self, list: &DisplayList<'_>) -> String {
        let mut tables = Dxf { text: String::new(), handles: self.entities.handles };
        tables.definitions(&self.layers.into_values().collect::<Vec<_>>());
        let next_handle = format!("{:X}", frame::FIRST_FREE + tables.handles);
        let mut dxf = Dxf::default();
        dxf.header("AC1018", list).pair(9, "$DWGCODEPAGE").pair(3, "ANSI_1252");
        dxf.pair(9, "$HANDSEED").pair(5, next_handle).pair(0, "ENDSEC");
        dxf.text += &tables.text;
        dxf.pair(0, "SECTION").pair(2, "ENTITIES");
        dxf.text += &self.entities.text;
        dxf.pair(0, "ENDSEC").objects();
        dxf.pair(0, "EOF");
        dxf.text
    }
}

/// A name that DXF allows, and that is not one of those for lines that nobody cuts.
fn layer_name(given: &str) -> Option<String> {
    let allowed =
        one_line(given).replace(|letter| "<>/\\\":;?*|=`,".contains(letter) || letter > '\u{FFFF}', "_");
    let mut length = 0;
    let fits = |letter: &char| {
        length += escape(&letter.to_string()).len();
        length <= LONGEST_LAYER
    };
    let name: String = allowed.trim().chars().take_while(fits).collect();
    let is_taken = [STRIP.name, LABELS.name].iter().any(|taken| name.eq_ignore_ascii_case(taken));
    (!name.is_empty()).then(|| if is_taken { name + "_" } else { name })
}

fn colour_number(colour: [u8; 3]) -> usize {
    let distance = |other: &u32| -> u32 {
        other.to_be_bytes()[1..].iter().zip(colour).map(|(a, b)| u32::from(a.abs_diff(b)).pow(2)).sum()
    };
    (1..).zip(&NUMBERED_COLOURS).min_by_key(|(_, other)| distance(other)).map_or(7, |(number, _)| number)
}

impl Dxf {
    /// One entity if one can hold it, so that a cutter need not guess what joins.
    fn path(&mut self, path: &Path, layer: &str) {
        let is_cubic = |segment: &Segment| matches!(segment, Segment::Cubic(..));
        let has_arcs = path.segments.iter().any(|segment| matches!(segment, Segment::Arc(..)));
        let mut start = path.start;
        for segments in path.segments.chunk_by(|a, b| !has_arcs || is_cubic(a) == is_cubic(b)) {
            let run = Path { colour: path.colour, ..Path::new(start, segments.iter().copied()) };
            match *segments {
                [Segment::Arc(first, opposite), Segment::Arc(second, _)]
                    if run.is_closed() && first == second && first.abs() == 1.0 =>
                {
                    self.curve("CIRCLE", "AcDbCircle", &run, layer).point(times(plus(start, opposite), 0.5));
                    self.pair(30, 0).pair(40, Length::nearest(norm(minus(start, opposite)) / 2.0));
                }
                _ if segments.iter().any(is_cubic) => self.spline(&run, layer),
                _ => self.polyline(&run, layer),
            }
            start = run.end();
        }
    }

    fn curve(&mut self, kind: &str, class: &str, path: &Path, layer: &str) -> &mut Self {
        self.entity(kind, layer);
        if let Some(colour @ [red, green, blue]) = path.colour {
            self.pair(62, colour_number(colour)).pair(420, u32::from_be_bytes([0, red, green, blue]));
        }
        self.pair(100, class)
    }

    fn point(&mut self, [x, y]: Point) -> &mut Self {
        self.pair(10, Length::nearest(x)).pair(20, Length::nearest(y))
    }

    fn polyline(&mut self, path: &Path, layer: &str) {
        let is_open = !path.is_closed();
        self.curve("LWPOLYLINE", "AcDbPolyline", path, layer);
        self.pair(90, path.segments.len() + usize::from(is_open)).pair(70, u8::from(!is_open));
        for (from, segment) in path.stretches() {
            self.point(from);
            if let Segment::Arc(bulge, _) = segment {
                self.pair(42, bulge);
            }
        }
        if is_open {
            self.point(path.end());
        }
    }

    /// With each inner knot three times, a cubic B-spline is a chain of Bézier curves. A line is a straight one.
    fn spline(&mut self, path: &Path, layer: &str) {
        const PLANAR: u8 = 8;
        let count = path.segments.len();
        self.curve("SPLINE", "AcDbSpline", path, layer).pair(210, 0).pair(220, 0).pair(230, 1);
        self.pair(70, PLANAR).pair(71, 3).pair(72, 3 * count + 5).pair(73, 3 * count + 1).pair(74, 0);
        for knot in [0].into_iter().chain((0..=count).flat_map(|knot| [knot; 3])).chain([count]) {
            self.pair(40, knot);
        }
        let controls = |(from, segment): (Point, Segment)| match segment {
            Segment::Cubic(first, second, to) => [first, second, to],
            Segment::Line(to) | Segment::Arc(_, to) => {
                let third = times(minus(to, from), 1.0 / 3.0);
                [plus(from, third), minus(to, third), to]
            }
        };
        for control in [path.start].into_iter().chain(path.stretches().flat_map(controls)) {
            self.point(control).pair(30, 0);
        }
    }
}
