//! Paths in SVG, with their curves as they were drawn.

use crate::model::plane::{minus, plus, times};
use crate::model::{Length, Path, Point, Segment, arc_circle};

/// SVG finds an arc's centre from its radius, which goes badly near a half circle. Such arcs are halved.
const MOST_BULGE: f64 = 0.6;

/// Takes the job's lengths to a drawing's, whose y runs downwards.
#[derive(Clone, Copy)]
pub struct Projection {
    /// Where the strip's origin shows.
    pub origin: Point,
    pub scale: f64,
    pub decimals: i32,
}

impl Projection {
    pub fn point(&self, [x, y]: Point) -> Point {
        plus(self.origin, times([x, -y], self.scale))
    }

    fn number(&self, value: f64) -> Length {
        let step = libm::exp10(self.decimals.into());
        Length::nearest((value * step).round() / step)
    }

    fn pair(&self, point: Point) -> String {
        let [x, y] = self.point(point).map(|at| self.number(at));
        format!("{x} {y}")
    }

    /// The attribute `d`.
    pub fn data<'a>(&self, paths: impl IntoIterator<Item = &'a Path>) -> String {
        let mut data = String::new();
        for path in paths {
            data += &format!("M{}", self.pair(path.start));
            data.extend(path.stretches().map(|(from, segment)| self.command(from, segment)));
            data += if path.is_closed() { "Z" } else { "" };
        }
        data
    }

    fn command(&self, from: Point, segment: Segment) -> String {
        match segment {
            Segment::Arc(bulge, to) if bulge.abs() > MOST_BULGE => {
                let [x, y] = minus(to, from);
                let half = libm::tan(libm::atan(bulge) / 2.0);
                let crest = plus(times(plus(from, to), 0.5), times([y, -x], bulge / 2.0));
                self.command(from, Segment::Arc(half, crest)) + &self.command(crest, Segment::Arc(half, to))
            }
            Segment::Arc(bulge, to) if bulge.abs() > 1e-9 && from != to => {
                let radius = self.number(arc_circle(from, bulge, to).1 * self.scale);
                format!("A{radius} {radius} 0 0 {} {}", u8::from(bulge < 0.0), self.pair(to))
            }
            Segment::Cubic(first, second, to) => {
                format!("C{} {} {}", self.pair(first), self.pair(second), self.pair(to))
            }
            Segment::Line(to) | Segment::Arc(_, to) => format!("L{}", self.pair(to)),
        }
    }
}
