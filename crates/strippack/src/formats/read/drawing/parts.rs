//! Sorts a sketch's lines into parts, each with its holes and marks.

use std::collections::BTreeSet;
use std::rc::Rc;

use super::contour::{Contour, Effort};
use super::inside::{Contours, Relation, enters_any};
use super::items::{DrawnPart, items};
use super::sketch::Sketch;
use super::{frames, join, loose, notice_names};
use crate::formats::{ReadOption, ReadOptions, Survey};
use crate::model::limits::check_outlines;
use crate::model::plane::{extent, minus, norm};
use crate::model::{Fault, Item, Path};

/// The widest gap that is closed, in millimetres, and as a share of the drawing's diagonal.
const WIDEST_GAP: f64 = 0.1;
const WIDEST_GAP_SHARE: f64 = 1e-3;

#[derive(Clone, Copy, PartialEq)]
enum Role {
    Outline,
    Hole,
    Mark,
}

/// Where a contour belongs. One that repeats another has the place of that other.
#[derive(Clone, Copy)]
struct Place {
    role: Role,
    part: usize,
    /// How often the contour's element has wound round what lies just inside it.
    winding: i32,
}

pub(super) fn is_same_name(a: &str, b: &str) -> bool {
    a.trim().to_lowercase() == b.trim().to_lowercase()
}

/// Its layer and its colour, as far as it has them.
fn styles(path: &Path) -> impl Iterator<Item = String> {
    let colour = path.colour.map(|[red, green, blue]| format!("#{red:02x}{green:02x}{blue:02x}"));
    [path.layer.clone()].into_iter().filter(|layer| !layer.is_empty()).chain(colour)
}

pub(super) fn find(
    sketch: &mut Sketch,
    options: &ReadOptions,
    survey: &mut Survey,
) -> Result<Vec<Item>, Fault> {
    let effort = &mut Effort::default();
    let strokes = std::mem::take(&mut sketch.strokes);
    let (low, high) = extent(strokes.iter().flat_map(|stroke| stroke.path.points()));
    let gap = (WIDEST_GAP * sketch.millimetre).min(WIDEST_GAP_SHARE * norm(minus(high, low))).max(1e-9);
    let joined = join::join(strokes, gap, effort)?;
    if let Some(gap) = joined.widest_gap {
        survey.notice(None, format!("gaps of up to {} between lines were closed", sketch.measured(gap)));
    }
    let divided = "lines that divide an outline were read as marks on one part";
    notice_names(survey, None, divided, &joined.divided);
    let contours = Contours::new(frames::remove(joined.closed, options.frame, sketch, effort)?, effort)?;
    let mut sorter = Sorter { repeats: joined.repeats, ..Sorter::default() };
    for index in 0..contours.all.len() {
        sorter.add_closed(&contours, index, options, effort)?;
        check_outlines(sorter.parts.len() as u64, 0)?;
    }
    let mut loose = Vec::new();
    for line in &joined.open {
        if !sorter.add_open(&contours, line, effort)? {
            loose.push(line);
        }
    }
    for (at, text) in &sketch.texts {
        if let Some(around) = contours.around_point(*at, effort)? {
            sorter.parts[sorter.places[around].part].texts.push(text.clone());
        }
    }
    loose::leave_out(&loose, &mut sorter.parts, options.frame == Some(true), sketch, effort)?;
    sorter.tell(options, survey);
    sorter.parts.sort_by_key(|part| part.outline.stroke.source.order);
    items(sorter.parts, sketch, survey)
}

#[derive(Default)]
struct Sorter<'a> {
    parts: Vec<DrawnPart<'a>>,
    /// For each contour so far.
    places: Vec<Place>,
    inner_styles: BTreeSet<String>,
    repeats: Vec<String>,
    filled: Vec<String>,
    overlapping: Vec<String>,
    over_holes: Vec<String>,
}

impl<'a> Sorter<'a> {
    fn add_closed(
        &mut self,
        contours: &'a Contours,
        index: usize,
        options: &ReadOptions,
        effort: &mut Effort,
    ) -> Result<(), Fault> {
        let contour = &contours.all[index];
        let (source, path) = (&contour.stroke.source, &contour.stroke.path);
        let mut met = contours.around(contour, index, effort)?;
        let holder = met.pop_if(|(_, relation)| *relation != Relation::Across);
        let mut winding = if contour.area > 0.0 { 1 } else { -1 };
        let mut place = Place { role: Role::Outline, part: self.parts.len(), winding };
        if let Some((around, relation)) = holder {
            let (outer, outer_place) = (&contours.all[around], self.places[around]);
            if relation == Relation::Along && contour.diagonal() > 0.99 * outer.diagonal() {
                self.repeats.push(contour.name().to_owned());
                self.places.push(outer_place);
                return Ok(());
            }
            let is_same_fill = source.fills_nonzero && Rc::ptr_eq(source, &outer.stroke.source);
            winding += if is_same_fill { outer_place.winding } else { 0 };
            if outer_place.role != Role::Hole {
                let is_filled = is_same_fill && winding != 0;
                let is_marked =
                    styles(path).any(|style| options.marks.iter().any(|mark| is_same_name(mark, &style)));
                self.filled.extend(is_filled.then(|| contour.name().to_owned()));
                self.inner_styles.extend(styles(path));
                place.role = if is_filled || is_marked { Role::Mark } else { Role::Hole };
                place.part = outer_place.part;
            }
        }
        match place.role {
            Role::Outline => {
                self.overlapping.extend(met.first().map(|_| contour.name().to_owned()));
                self.parts.push(DrawnPart {
                    outline: contour,
                    holes: Vec::new(),
                    marks: Vec::new(),
                    texts: Vec::new(),
                });
            }
            Role::Hole => self.parts[place.part].holes.push(contour),
            Role::Mark => self.parts[place.part].marks.push(contour),
        }
        self.places.push(Place { winding, ..place });
        Ok(())
    }

    /// Whether the line lies on a part, and so became its mark.
    fn add_open(
        &mut self,
        contours: &Contours,
        line: &'a Contour,
        effort: &mut Effort,
    ) -> Result<bool, Fault> {
        let holder = contours.around(line, contours.all.len(), effort)?.pop();
        let part = match holder.map(|(around, relation)| (self.places[around], relation)) {
            None | Some((_, Relation::Across) | (Place { role: Role::Hole, .. }, Relation::Inside)) => {
                return Ok(false);
            }
            Some((place, _)) => &mut self.parts[place.part],
        };
        if enters_any(line, &part.holes, effort)? {
            self.over_holes.push(line.name().to_owned());
        }
        part.marks.push(line);
        Ok(true)
    }

    fn tell(&self, options: &ReadOptions, survey: &mut Survey) {
        survey.layers = self.inner_styles.iter().cloned().collect();
        notice_names(survey, None, "read once, though drawn on top of the same line", &self.repeats);
        notice_names(
            survey,
            None,
            "read as a part of its own, though it overlaps another",
            &self.overlapping,
        );
        notice_names(
            survey,
            None,
            "inner contours that the nonzero rule fills were read as marks",
            &self.filled,
        );
        let over_holes = "read as a mark, though it runs across a hole and would mark a part nested there";
        notice_names(survey, None, over_holes, &self.over_holes);
        let holes: usize = self.parts.iter().map(|part| part.holes.len()).sum();
        if holes > 0 {
            let were = if holes == 1 {
                "contour inside a part was read as a hole"
            } else {
                "contours inside parts were read as holes"
            };
            survey.notice(ReadOption::Marks, format!("{holes} {were}, in which other parts may lie"));
        }
        let Some(DrawnPart { outline, holes, .. }) = self.parts.first() else { return };
        let is_apart = |hole: &&Contour| !Rc::ptr_eq(&hole.stroke.source, &outline.stroke.source);
        // A title block or a second sheet may lie beside a frame.
        let is_much = 2 * holes.len() >= self.parts.iter().filter(|part| part.holes.is_empty()).count();
        if options.frame.is_none() && frames::is_rectangle(outline) && holes.iter().any(is_apart) && is_much {
            let text =
                format!("{} was read as a part with holes, not as a frame around parts", outline.name());
            survey.notice(ReadOption::Frame, text);
        }
    }
}
