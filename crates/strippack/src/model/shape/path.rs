//! A line as it was drawn, with its curves.

use serde::{Deserialize, Serialize};

use crate::model::Point;

/// One stretch of a [`Path`]. It starts where the one before it ends.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Segment {
    /// A straight line to this point.
    Line(Point),
    /// A circular arc: its bulge, then its end. The bulge is the tangent of a quarter of the angle that the arc
    /// sweeps anticlockwise, as in DXF: 1 is a half circle to the right of the chord.
    Arc(f64, Point),
    /// A Bézier curve: two control points, then its end.
    Cubic(Point, Point, Point),
}

impl Segment {
    /// Where it ends.
    pub fn end(self) -> Point {
        match self {
            Self::Line(end) | Self::Arc(_, end) | Self::Cubic(_, _, end) => end,
        }
    }
}

/// Lines and curves that join end to end, with y upwards.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Path {
    /// Where it starts.
    pub start: Point,
    /// The way from there.
    pub segments: Vec<Segment>,
    /// The drawing's layer. May be empty.
    pub layer: String,
    /// Red, green and blue, if the drawing gave it a colour.
    pub colour: Option<[u8; 3]>,
}

impl Path {
    /// A path without layer or colour.
    pub fn new(start: Point, segments: impl IntoIterator<Item = Segment>) -> Self {
        Self { start, segments: segments.into_iter().collect(), ..Self::default() }
    }

    /// A closed path through these vertices.
    pub fn polygon(vertices: &[Point]) -> Self {
        let start = vertices.first().copied().unwrap_or_default();
        Self::new(start, vertices.iter().skip(1).copied().map(Segment::Line)).closed()
    }

    /// A circle, as two arcs.
    pub fn circle([x, y]: Point, radius: f64) -> Self {
        let (right, left) = ([x + radius, y], [x - radius, y]);
        Self::new(right, [Segment::Arc(1.0, left), Segment::Arc(1.0, right)])
    }

    /// Where it ends.
    pub fn end(&self) -> Point {
        self.segments.last().map_or(self.start, |last| last.end())
    }

    /// Whether it ends exactly where it starts.
    pub fn is_closed(&self) -> bool {
        !self.segments.is_empty() && self.end() == self.start
    }

    /// The same with a line back to its start, if it needs one.
    #[must_use]
    pub fn closed(mut self) -> Self {
        if self.end() != self.start {
            self.segments.push(Segment::Line(self.start));
        }
        self
    }

    /// Each segment with the point at which it starts.
    pub fn stretches(&self) -> impl Iterator<Item = (Point, Segment)> {
        let starts = [self.start].into_iter().chain(self.segments.iter().map(|segment| segment.end()));
        starts.zip(self.segments.iter().copied())
    }

    /// The same line from its other end.
    #[must_use]
    pub fn reversed(&self) -> Self {
        let back = |(from, segment)| match segment {
            Segment::Line(_) => Segment::Line(from),
            Segment::Arc(bulge, _) => Segment::Arc(-bulge, from),
            Segment::Cubic(first, second, _) => Segment::Cubic(second, first, from),
        };
        let mut segments: Vec<Segment> = self.stretches().map(back).collect();
        segments.reverse();
        Self { start: self.end(), segments, layer: self.layer.clone(), colour: self.colour }
    }

    /// The path after `motion`, which may shift, turn and scale, but neither stretch nor mirror.
    #[must_use]
    pub fn moved(&self, motion: impl Fn(Point) -> Point) -> Self {
        let moved = |segment: &Segment| match *segment {
            Segment::Line(end) => Segment::Line(motion(end)),
            Segment::Arc(bulge, end) => Segment::Arc(bulge, motion(end)),
            Segment::Cubic(first, second, end) => Segment::Cubic(motion(first), motion(second), motion(end)),
        };
        let segments = self.segments.iter().map(moved).collect();
        Self { start: motion(self.start), segments, layer: self.layer.clone(), colour: self.colour }
    }

    /// The points that define it: its ends, joints and control points.
    pub(crate) fn points(&self) -> impl Iterator<Item = Point> {
        let of_segment = |segment: &Segment| match *segment {
            Segment::Line(end) | Segment::Arc(_, end) => [None, None, Some(end)],
            Segment::Cubic(first, second, end) => [first, second, end].map(Some),
        };
        [self.start].into_iter().chain(self.segments.iter().flat_map(of_segment).flatten())
    }
}
