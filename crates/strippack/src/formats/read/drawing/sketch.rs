//! What SVG and DXF have in common: lines in the job's unit with y upwards, not yet sorted into parts.

use std::rc::Rc;

use kurbo::Affine;

use super::curves::{mapped, transformed};
use crate::formats::Stray;
use crate::model::{Fault, Length, Path, Point, Segment, ShapeFault};

/// Elements or entities that are looked at, and the lines that they give. Copies count.
const MOST_ELEMENTS: usize = 500_000;
/// Lines that are closed as they are drawn. Copies count.
const MOST_CONTOURS: usize = 100_000;
/// Segments, or as much text as makes one. Copies count.
const MOST_SEGMENTS: usize = 4_000_000;
/// Groups, clones or blocks inside each other.
pub(super) const MOST_DEPTH: usize = 100;

/// The element or entity that drew a line.
#[derive(Default)]
pub(super) struct Source {
    /// For messages.
    pub name: String,
    /// For the part. May be empty.
    pub label: String,
    /// Rises through the file.
    pub order: usize,
    /// Its lines are filled together by the nonzero rule.
    pub fills_nonzero: bool,
    /// It is painted as the background of a page would be.
    pub is_backdrop: bool,
}

#[derive(Clone)]
pub(super) struct Stroke {
    pub path: Path,
    pub source: Rc<Source>,
}

#[derive(Default)]
pub(super) struct Sketch {
    pub strokes: Vec<Stroke>,
    pub strays: Vec<Stray>,
    /// What is written where. It may name the part that it lies in.
    pub texts: Vec<(Point, String)>,
    /// The corners of the page.
    pub page: Option<(Point, Point)>,
    /// A millimetre of the drawing, in the job's unit.
    pub millimetre: f64,
    elements: usize,
    contours: usize,
    segments: usize,
}

impl Sketch {
    pub fn new(millimetre: f64) -> Self {
        Self { millimetre, ..Self::default() }
    }

    /// A source without a fill, after all that were drawn so far.
    pub fn source(&self, name: String, label: &str) -> Source {
        Source { name, label: label.to_owned(), order: self.strokes.len(), ..Source::default() }
    }

    /// A short length as the drawing has it, for a message.
    pub fn measured(&self, length: f64) -> String {
        format!("{} mm", (length / self.millimetre * 1e4 - 1e-6).ceil() / 1e4)
    }

    /// Counts one element, so that copies of copies are stopped early.
    pub fn visit(&mut self, depth: usize) -> Result<(), Fault> {
        self.elements += 1;
        if depth > MOST_DEPTH {
            let cause = "groups, clones or blocks inside each other";
            return Err(Fault::new(format!("the drawing is past the limit of {MOST_DEPTH} {cause}")));
        }
        within(self.elements, MOST_ELEMENTS, "elements")
    }

    /// Refuses a clone or a block that stands for this many elements, before any of them is drawn.
    pub fn expect(&self, elements: usize) -> Result<(), Fault> {
        within(self.elements.saturating_add(elements), MOST_ELEMENTS, "elements")
    }

    pub fn count_segments(&mut self, count: usize) -> Result<(), Fault> {
        self.segments += count;
        within(self.segments, MOST_SEGMENTS, "segments")
    }

    /// Adds a path that is given in coordinates of its own.
    pub fn draw(&mut self, path: &Path, transform: Affine, source: &Rc<Source>) -> Result<(), Fault> {
        let path = transformed(path, transform);
        self.count_segments(path.segments.len())?;
        within(self.strokes.len(), MOST_ELEMENTS, "lines")?;
        self.contours += usize::from(path.is_closed());
        within(self.contours, MOST_CONTOURS, "closed contours")?;
        let bulges_wildly = |segment: &Segment| matches!(segment, Segment::Arc(bulge, _) if !is_sane(*bulge));
        if !path.points().flatten().all(is_sane) || path.segments.iter().any(bulges_wildly) {
            self.leave_out(&source.name, &ShapeFault::TooLarge.to_string(), Vec::new());
        } else if !path.segments.is_empty() {
            self.strokes.push(Stroke { path, source: source.clone() });
        }
        Ok(())
    }

    pub fn write(&mut self, name: &str, text: &str, at: Point, transform: Affine) {
        self.leave_out_at(name, "is text", Some(at), transform);
        self.texts.push((mapped(at, transform), text.to_owned()));
    }

    pub fn leave_out_at(&mut self, name: &str, cause: &str, at: Option<Point>, transform: Affine) {
        let at = at.map(|at| mapped(at, transform)).filter(|at| at.iter().copied().all(is_sane));
        self.leave_out(name, cause, at.into_iter().map(|at| vec![at]).collect());
    }

    pub fn leave_out(&mut self, name: &str, cause: &str, lines: Vec<Vec<Point>>) {
        self.strays.push(Stray { name: name.to_owned(), cause: cause.to_owned(), lines });
    }
}

fn is_sane(number: f64) -> bool {
    number.abs() <= Length::MAX_SIDE.to_f64()
}

fn within(count: usize, limit: usize, noun: &str) -> Result<(), Fault> {
    match count > limit {
        true => Err(Fault::new(format!("the drawing is past the limit of {limit} {noun}, copies included"))),
        false => Ok(()),
    }
}
