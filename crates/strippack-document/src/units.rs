//! Another unit, and lengths as they are typed. Neither ever changes the size of anything.

use std::sync::Arc;

use protocol::{Handwork, Marked};
use strippack::formats::parse_length;
use strippack::model::{Instance, Layout, Length, Placement, Rounding, Unit};
use strippack::run::{Outcome, Overlay};

use crate::{Document, Solution, Solved};

/// The document with its lengths in `unit`.
///
/// If every length converts exactly, the job and its layouts are restated. Otherwise they stay as they are, and are
/// only shown in that unit: rounding 600 mm up and 1,200 mm down would keep two doors from fitting side by side.
pub fn restate(document: &Document, unit: Option<Unit>) -> Document {
    let as_it_is = Document { shown_unit: None, ..document.clone() };
    if unit == document.job.unit {
        return as_it_is;
    }
    let (Some(from), Some(to)) = (document.job.unit, unit) else {
        // Giving the numbers their first unit, or taking it away, only names them.
        let mut job = Instance::clone(&document.job);
        job.unit = unit;
        return Document { job: Arc::new(job), ..as_it_is };
    };
    Conversion { from, to }.document(document).unwrap_or(Document { shown_unit: unit, ..as_it_is })
}

/// Each method gives `None` unless it is exact.
#[derive(Clone, Copy)]
struct Conversion {
    from: Unit,
    to: Unit,
}

impl Conversion {
    fn document(self, document: &Document) -> Option<Document> {
        let Document { job, settings, result, disputed, handwork, shown_unit: _ } = document;
        // The faults of a disputed layout are sentences with lengths in them.
        if disputed.is_some() {
            return None;
        }
        let mut converted = Instance::clone(job);
        // Outlines are floats, and pieces that touch might overlap at another scale.
        if job.items.iter().any(|item| item.shape.is_some()) || !converted.convert_to(self.to) {
            return None;
        }
        let job = Arc::new(converted);
        let result = match result {
            Some(result) => Some(Arc::new(self.solution(result, &job)?)),
            None => None,
        };
        let mut handwork = Handwork::clone(handwork);
        self.placements(&mut handwork.placed)?;
        let (settings, handwork) = (settings.clone(), Arc::new(handwork));
        Some(Document { job, settings, result, disputed: None, handwork, shown_unit: None })
    }

    fn solution(self, solution: &Solution, job: &Arc<Instance>) -> Option<Solution> {
        let mut outcome = Outcome::clone(&solution.result);
        self.layout(&mut outcome.layout)?;
        self.lengths([&mut outcome.bound.height])?;
        self.lengths(&mut outcome.shelf_height)?;
        let mut cuts = solution.cuts.clone();
        for cut in &mut cuts {
            self.lengths([&mut cut.position, &mut cut.far_side, &mut cut.from, &mut cut.to])?;
        }
        // What its algorithm drew on top is left out, as it is when a layout is saved.
        let marked = Marked { result: Arc::new(outcome), overlay: Overlay::default(), cuts };
        Some(Solved::new(job, marked, solution.provenance))
    }

    fn layout(self, layout: &mut Layout) -> Option<()> {
        self.lengths([&mut layout.height])?;
        self.placements(&mut layout.placements)
    }

    fn placements(self, placements: &mut [Placement]) -> Option<()> {
        for placed in placements {
            self.lengths([&mut placed.x, &mut placed.y, &mut placed.width, &mut placed.height])?;
        }
        Some(())
    }

    fn lengths<'a>(self, lengths: impl IntoIterator<Item = &'a mut Length>) -> Option<()> {
        for length in lengths {
            *length = self.from.exactly_in(self.to, *length)?;
        }
        Some(())
    }
}

/// A length from a field.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Typed {
    /// In the job's own unit.
    pub length: Length,
    /// False if it had to be rounded to nine decimals.
    pub exact: bool,
    /// The unit that the job takes on with it, having no lengths yet that could be in another.
    pub gives_unit: Option<Unit>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Untyped {
    /// With a sentence for the field.
    Refused(String),
    /// The text names this unit, and the job's lengths have none. The person must say which they are in.
    NeedsUnit(Unit),
}

/// The text with the unit that is shown, if it is a bare number and that is not the job's own.
pub fn with_shown_unit(document: &Document, text: &str) -> String {
    let is_bare = parse_length(text, None, Rounding::Up).is_ok_and(|typed| typed.unit.is_none());
    match document.shown_unit {
        Some(shown) if is_bare => format!("{text} {shown}"),
        _ => text.to_owned(),
    }
}

/// Reads a length as people type it. A bare number is in the unit that is shown.
pub fn read_length(document: &Document, text: &str, rounding: Rounding) -> Result<Typed, Untyped> {
    let job = &document.job;
    let parse = |text: &str, unit| {
        parse_length(text, unit, rounding).map_err(|cause| Untyped::Refused(format!("“{text}” {cause}.")))
    };
    let named = parse(text, None)?.unit;
    let typed = parse(&with_shown_unit(document, text), job.unit)?;
    let gives_unit = named.filter(|_| job.unit.is_none() && typed.length != Length::ZERO);
    let rules = &job.rules;
    let has_lengths = !job.items.is_empty() || rules.width + rules.kerf + rules.margin != Length::ZERO;
    match gives_unit {
        Some(unit) if has_lengths => Err(Untyped::NeedsUnit(unit)),
        _ => Ok(Typed { length: typed.length, exact: typed.exact, gives_unit }),
    }
}
