//! Everything that can be saved, in one list for both front ends.

mod display_list;
mod dxf;
mod jagua;
mod lp;
mod notation;
mod omissions;
mod png;
mod printout;
mod svg;
mod tables;

use display_list::DisplayList;
use serde::{Deserialize, Serialize};

use super::{layout_json, project};
use crate::model::{Cut, Fault, Instance, Item, Layout, Refusal, Unit, find_cuts, verify};
use crate::run::{Config, Outcome, Sample};

/// What there is to save.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Subject<'a> {
    /// The job.
    pub instance: &'a Instance,
    /// The best layout, if there is one.
    pub outcome: Option<&'a Outcome>,
    /// The settings for a project file, and the grid of an LP file. Without them it takes those of the outcome.
    pub config: Option<&'a Config>,
    /// The curves of the run that found the outcome.
    pub curves: &'a [Sample],
    /// The unit for a printout, if not the job's own. Files for machines keep the job's, in which they are exact.
    pub shown_unit: Option<Unit>,
}

impl<'a> Subject<'a> {
    /// A job and its layout, without settings of its own or curves.
    pub fn new(instance: &'a Instance, outcome: Option<&'a Outcome>) -> Self {
        Self { instance, outcome, config: None, curves: &[], shown_unit: None }
    }
}

/// A kind of file to save.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Export {
    /// The printout to cut from, an HTML document for A4.
    SheetA4,
    /// The same on US Letter.
    SheetLetter,
    /// The layout at true scale.
    Svg,
    /// The layout at true scale, for CAD and CAM.
    Dxf,
    /// A picture of the layout.
    Png,
    /// A row for each placed piece, with both corners.
    LayoutCsv,
    /// The layout file, which `strippack check` reads.
    LayoutJson,
    /// The run's curves.
    Curves,
    /// The pieces, with labels, quantities and grain.
    CutList,
    /// The strip's width and a row for each piece, as packR reads them.
    Packr,
    /// The job and its layout, if it has one, in the form of sparrow's published instances.
    Jagua,
    /// The same for release 2 of jagua-rs, which gives angles in another way.
    Jagua2,
    /// The job, its settings and its layout.
    Project,
    /// The model that `dotted-board` solves, on the grid of the settings, for any MIP solver.
    Lp,
}

impl Export {
    /// Every kind, in the order in which to offer them.
    pub const ALL: &[Self] = &[
        Self::SheetA4,
        Self::SheetLetter,
        Self::Svg,
        Self::Dxf,
        Self::Png,
        Self::LayoutCsv,
        Self::LayoutJson,
        Self::Curves,
        Self::CutList,
        Self::Packr,
        Self::Jagua,
        Self::Jagua2,
        Self::Lp,
        Self::Project,
    ];

    /// As shown in a menu.
    pub fn label(self) -> &'static str {
        self.names().0
    }

    /// How its file's name ends, such as `.cutlist.csv`.
    pub fn suffix(self) -> &'static str {
        self.names().1
    }

    /// Its media type.
    pub fn mime(self) -> &'static str {
        self.names().2
    }

    fn names(self) -> (&'static str, &'static str, &'static str) {
        match self {
            Self::SheetA4 => ("Cutting sheet, A4", ".html", "text/html"),
            Self::SheetLetter => ("Cutting sheet, Letter", ".letter.html", "text/html"),
            Self::Svg => ("SVG at true scale", ".svg", "image/svg+xml"),
            Self::Dxf => ("DXF at true scale", ".dxf", "image/vnd.dxf"),
            Self::Png => ("PNG picture", ".png", "image/png"),
            Self::LayoutCsv => ("Layout as CSV", ".csv", "text/csv"),
            Self::LayoutJson => ("Layout as JSON", ".json", "application/json"),
            Self::Curves => ("Curves as CSV", ".curves.csv", "text/csv"),
            Self::CutList => ("Cut list as CSV", ".cutlist.csv", "text/csv"),
            Self::Packr => ("Instance as packR CSV", ".packr.csv", "text/csv"),
            Self::Jagua => ("jagua-rs JSON", ".jagua.json", "application/json"),
            Self::Jagua2 => ("jagua-rs 2 JSON", ".jagua2.json", "application/json"),
            Self::Lp => ("Dotted-board model as LP", ".lp", "text/plain"),
            Self::Project => ("Project file", ".project.json", "application/json"),
        }
    }

    /// The kind with the longest suffix that ends this name, in any case. `curves.csv` counts as `.curves.csv`.
    pub fn for_file(name: &str) -> Option<Self> {
        let name = format!(".{}", name.to_ascii_lowercase());
        Self::ALL
            .iter()
            .copied()
            .filter(|kind| name.ends_with(kind.suffix()))
            .max_by_key(|kind| kind.suffix().len())
    }

    /// Whether it needs [`Subject::outcome`].
    pub fn needs_layout(self) -> bool {
        !matches!(self, Self::CutList | Self::Packr | Self::Jagua | Self::Jagua2 | Self::Lp | Self::Project)
    }

    /// Whether it is worth offering for this job's kind of pieces.
    pub fn suits(self, instance: &Instance) -> bool {
        self != Self::Lp || instance.has_outlines()
    }

    /// What the job has that a file of this kind cannot hold, such as "the kerf". The person should be told.
    pub fn omits(self, instance: &Instance) -> Vec<&'static str> {
        omissions::omitted(self, instance)
    }

    /// The file's bytes. A layout is verified against the job first.
    pub fn write(self, subject: &Subject<'_>) -> Result<Vec<u8>, Refusal> {
        let instance = subject.instance;
        let verified = || {
            let outcome =
                subject.outcome.ok_or_else(|| Fault::new("there is no layout yet; solve the job first"))?;
            let unfit = |violation| Fault::new(format!("the layout does not fit the job: {violation}"));
            verify(instance, &outcome.layout).map(|()| outcome).map_err(unfit)
        };
        let if_any = || subject.outcome.map(|_| verified()).transpose();
        let drawing = || verified().map(|outcome| DisplayList::new(instance, &outcome.layout));
        if self.draws_every_copy() {
            check_drawn_vertices(instance)?;
        }
        let text = match self {
            Self::SheetA4 => printout::write(instance, verified()?, &printout::A4, subject.shown_unit),
            Self::SheetLetter => {
                printout::write(instance, verified()?, &printout::LETTER, subject.shown_unit)
            }
            Self::Svg => svg::write(&drawing()?),
            Self::Dxf => dxf::write(&drawing()?),
            Self::Png => return Ok(png::write(&drawing()?)),
            Self::LayoutCsv => tables::layout(instance, &verified()?.layout),
            Self::LayoutJson => layout_json::write(instance, verified()?),
            Self::Curves => tables::curves(&verified()?.config, subject.curves)?,
            Self::CutList => tables::cut_list(instance),
            Self::Packr => tables::packr(instance)?,
            Self::Jagua => jagua::write(instance, if_any()?, jagua::Release::Before2)?,
            Self::Jagua2 => jagua::write(instance, if_any()?, jagua::Release::From2)?,
            Self::Lp => lp::write(subject)?,
            Self::Project => {
                let outcome = if_any()?;
                let config = subject.config.or(outcome.map(|outcome| &outcome.config));
                // A file that cannot be opened again would only seem to keep the job.
                instance.check_limits()?;
                let text = project::write(instance, config, outcome);
                super::check_size(text.len() as u64)?;
                text
            }
        };
        Ok(text.into_bytes())
    }

    fn draws_every_copy(self) -> bool {
        matches!(self, Self::SheetA4 | Self::SheetLetter | Self::Svg | Self::Dxf | Self::LayoutJson)
    }
}

/// Many copies of a detailed piece would make a file that fills the memory.
fn check_drawn_vertices(instance: &Instance) -> Result<(), Fault> {
    const MOST: u64 = 20_000_000;
    let of_item =
        |item: &Item| item.shape.as_ref().map(|shape| shape.vertex_count() as u64 * u64::from(item.quantity));
    match instance.items.iter().filter_map(of_item).sum() {
        ..=MOST => Ok(()),
        count => Err(Fault::new(format!(
            "the copies have {count} vertices in all, past the limit of {MOST} for this kind of file; \
             the project file, the layout's CSV and jagua-rs JSON can hold the layout"
        ))),
    }
}

/// The cuts of a verified layout, if the job asks for cuts from edge to edge.
pub(super) fn cuts(instance: &Instance, layout: &Layout) -> Vec<Cut> {
    if instance.rules.guillotine { find_cuts(instance, layout).unwrap_or_default() } else { Vec::new() }
}

/// A label on one line, without control characters or the two that XML forbids.
fn one_line(label: &str) -> String {
    label.replace(|letter: char| letter.is_control() || matches!(letter, '\u{FFFE}' | '\u{FFFF}'), " ")
}

/// A float for a drawing, to seven digits.
fn rounded(value: f64) -> f64 {
    format!("{value:.6e}").parse().unwrap_or(value)
}

/// `writeln!` into a `String`, which cannot fail.
macro_rules! put {
    ($text:expr, $($format:tt)*) => {{
        use std::fmt::Write;
        let _ = writeln!($text, $($format)*);
    }};
}
use put;
