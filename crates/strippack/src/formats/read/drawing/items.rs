//! Turns a drawing's parts into items: checked, named, and counted where they are the same.

use std::collections::BTreeMap;

use super::contour::Contour;
use super::notice_names;
use super::sketch::Sketch;
use crate::formats::Survey;
use crate::model::limits::check_vertices;
use crate::model::plane::minus;
use crate::model::{Fault, Item, Path, Segment, Shape, ShapeFault};

/// An outline of the drawing, with all that lies in it.
pub(super) struct DrawnPart<'a> {
    pub outline: &'a Contour,
    pub holes: Vec<&'a Contour>,
    pub marks: Vec<&'a Contour>,
    /// What is written on it.
    pub texts: Vec<String>,
}

pub(super) fn items(
    parts: Vec<DrawnPart>,
    sketch: &mut Sketch,
    survey: &mut Survey,
) -> Result<Vec<Item>, Fault> {
    let mut on_layer: BTreeMap<&str, usize> = BTreeMap::new();
    parts.iter().for_each(|part| *on_layer.entry(&part.outline.stroke.path.layer).or_default() += 1);
    let (mut items, mut known): (Vec<Item>, _) = (Vec::new(), BTreeMap::new());
    let (mut vertices, mut unsound_holes) = (0, Vec::new());
    for mut part in parts {
        // Holes of one size were sorted by their rounding errors.
        part.holes.sort_by_key(|hole| hole.stroke.source.order);
        part.marks.sort_by_key(|mark| mark.stroke.source.order);
        let label = part.label(on_layer[part.outline.stroke.path.layer.as_str()] == 1);
        let key = (label.clone(), part.fingerprint());
        let index = match known.get(&key) {
            Some(&index) => index,
            None => match part.shape(&mut unsound_holes) {
                Ok(shape) => {
                    vertices += shape.vertex_count();
                    check_vertices(vertices)?;
                    items.push(Item::shaped(shape).labelled(label).times(0));
                    *known.entry(key).or_insert(items.len() - 1)
                }
                Err(fault @ (ShapeFault::TooDetailed | ShapeFault::TooLarge)) => {
                    return Err(Fault::new(format!("{} {fault}", part.outline.name())));
                }
                Err(fault) => {
                    part.leave_out(&fault.to_string(), sketch);
                    continue;
                }
            },
        };
        items[index].quantity += 1;
        survey.outlines.extend([part.outline].iter().chain(&part.holes).map(|ring| ring.points.clone()));
    }
    let text = "read as a mark and not as a hole, since it crosses itself or another line";
    notice_names(survey, None, text, &unsound_holes);
    Ok(items)
}

impl DrawnPart<'_> {
    pub fn leave_out(&self, cause: &str, sketch: &mut Sketch) {
        sketch.leave_out(self.outline.name(), cause, self.lines().map(|line| line.points.clone()).collect());
    }

    fn lines(&self) -> impl Iterator<Item = &Contour> {
        [self.outline].into_iter().chain(self.holes.iter().chain(&self.marks).copied())
    }

    /// Its own name, or else the one text on it, or else the layer that it has to itself.
    fn label(&self, has_own_layer: bool) -> String {
        let (own, layer) = (&self.outline.stroke.source.label, &self.outline.stroke.path.layer);
        let word = layer.trim_end_matches(|letter: char| !letter.is_alphabetic()).to_lowercase();
        let is_telling =
            !["", "layer", "ebene", "calque", "capa", "livello", "default"].contains(&word.as_str());
        match &self.texts[..] {
            [text] if own.is_empty() => text.clone(),
            _ if own.is_empty() && has_own_layer && is_telling => layer.clone(),
            _ => own.clone(),
        }
    }

    /// The same for parts that differ only in where they lie.
    fn fingerprint(&self) -> impl Ord + use<> {
        let origin = self.outline.stroke.path.start;
        let step = libm::exp2(libm::log2(self.outline.diagonal()).round() - 28.0);
        let line = |line: &Contour| {
            let path = &line.stroke.path;
            let kind = |segment: &Segment| match segment {
                Segment::Line(_) => 0,
                Segment::Arc(bulge, _) => (bulge * 1e8).round() as i64,
                Segment::Cubic(..) => i64::MIN,
            };
            let places =
                path.points().flat_map(|point| minus(point, origin)).map(|at| (at / step).round() as i64);
            (
                path.segments.iter().map(kind).chain(places).collect::<Vec<_>>(),
                path.layer.clone(),
                path.colour,
            )
        };
        (step.to_bits(), self.holes.len(), self.lines().map(line).collect::<Vec<_>>())
    }

    /// A hole that cannot be one becomes a mark: it is still cut, but nothing is nested in it.
    fn shape(&self, unsound_holes: &mut Vec<String>) -> Result<Shape, ShapeFault> {
        let paths =
            |lines: &[&Contour]| lines.iter().map(|line| line.stroke.path.clone()).collect::<Vec<Path>>();
        let with = |holes: &[&Contour], marks: &[&Contour]| {
            Shape::new(self.outline.stroke.path.clone(), paths(holes), paths(marks))
        };
        match with(&self.holes, &self.marks) {
            Err(fault) if !self.holes.is_empty() && fault != ShapeFault::TooDetailed => with(&[], &[])?,
            settled => return settled,
        };
        let is_sound = |hole: &&Contour| {
            let meets = |other: &&Contour| !std::ptr::eq(*hole, *other) && hole.box_meets(other);
            Shape::new(hole.stroke.path.clone(), Vec::new(), Vec::new()).is_ok()
                && !self.holes.iter().any(meets)
        };
        let (sound, mut unsound): (Vec<_>, Vec<_>) = self.holes.iter().copied().partition(is_sound);
        let shape = with(&sound, &[&self.marks[..], &unsound].concat()).or_else(|_| {
            unsound.clone_from(&self.holes);
            with(&[], &[&self.marks[..], &unsound].concat())
        });
        unsound_holes.extend(unsound.iter().map(|hole| hole.name().to_owned()));
        shape
    }
}
