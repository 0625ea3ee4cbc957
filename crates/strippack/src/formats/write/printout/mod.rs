//! The printout: one HTML document, without scripts or links, to cut from. Paper is measured in millimetres.

mod cuts;
mod dimensions;
mod figure;
mod parts;
mod window;

use window::Space;

use super::display_list::{DisplayList, Names};
use super::notation::Notation;
use super::put;
use super::svg::markup::escape;
use crate::model::{Instance, Rounding, Rules, Unit};
use crate::run::Outcome;

pub(super) struct Paper {
    /// As CSS knows it.
    name: &'static str,
    size: [f64; 2],
}

pub(super) const A4: Paper = Paper { name: "A4", size: [210.0, 297.0] };
pub(super) const LETTER: Paper = Paper { name: "letter", size: [215.9, 279.4] };
const PAGE_MARGIN: f64 = 13.0;
/// As in `printout.css`.
const HEADER_HEIGHT: f64 = 31.0;
/// The last cell of a table's row.
const TICK_BOX: &str = "<td><i></i></td></tr>";

pub(super) fn write(
    instance: &Instance,
    outcome: &Outcome,
    paper: &Paper,
    shown_unit: Option<Unit>,
) -> String {
    let list = DisplayList::new(instance, &outcome.layout);
    let wording = Wording::of(instance, shown_unit);
    let title = escape(if instance.name.is_empty() { "Cutting sheet" } else { &instance.name });
    let page = paper.size.map(|side| side - 2.0 * PAGE_MARGIN);
    let mut html = String::new();
    put!(
        html,
        "<!doctype html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n<title>{title}</title>\n<style>"
    );
    let footer =
        "content: counter(page) ' / ' counter(pages); color: #55606d; font: 7.5pt system-ui, sans-serif";
    put!(html, "@page {{ size: {}; margin: {PAGE_MARGIN}mm; @bottom-right {{ {footer} }} }}", paper.name);
    put!(html, "body {{ width: {:.1}mm; }}\n{}</style>", page[0], include_str!("printout.css"));
    put_header(&mut html, &title, &wording, outcome);
    let space = Space { page, header: HEADER_HEIGHT, parts: parts::height(&list) };
    figure::put_figures(&mut html, &list, &wording, &space);
    parts::put_table(&mut html, &list, &wording);
    cuts::put_table(&mut html, list.cuts(), &wording);
    put!(html, "</html>");
    html
}

/// How the drawing and the tables name pieces and write lengths, so that they agree.
struct Wording<'a> {
    instance: &'a Instance,
    notation: Notation,
    /// The unit that lengths are written in.
    unit: Option<Unit>,
    /// Short labels name their pieces themselves. If any is long, the parts list's numbers name them all.
    is_numbered: bool,
}

impl<'a> Wording<'a> {
    fn of(instance: &'a Instance, shown_unit: Option<Unit>) -> Self {
        let conversion = instance.unit.zip(shown_unit).filter(|(own, shown)| own != shown);
        let is_long = |item| {
            let names = Names::of(instance, item);
            names.full != names.short
        };
        Self {
            instance,
            notation: conversion
                .map_or_else(|| Notation::of(instance), |(own, shown)| Notation::Converted(own, shown)),
            unit: instance.unit.map(|own| shown_unit.unwrap_or(own)),
            is_numbered: (0..instance.items.len()).any(is_long),
        }
    }

    fn names(&self, item: usize) -> Names {
        let Names { full, short, notation: _ } = Names::of(self.instance, item);
        let notation = self.notation;
        if !self.is_numbered {
            return Names { full, short, notation };
        }
        let number = (item + 1).to_string();
        let short = format!("#{number}");
        let full = if full == number { short.clone() } else { format!("{short} {full}") };
        Names { full, short, notation }
    }

    /// A space and the unit, to follow a number. Empty if the job has none.
    fn unit_suffix(&self) -> String {
        self.unit.map(|unit| format!(" {unit}")).unwrap_or_default()
    }

    /// A sentence for above a table, if the job has a unit.
    fn unit_note(&self) -> String {
        match self.unit {
            _ if self.notation == Notation::NearestFractions => {
                "Lengths are in inches, and positions to the nearest 1/64. ".to_owned()
            }
            Some(Unit::Inch) => "Lengths are in inches. ".to_owned(),
            Some(unit) => format!("Lengths are in {unit}. "),
            None => String::new(),
        }
    }
}

/// The job's rules and the layout's figures.
fn put_header(html: &mut String, title: &str, wording: &Wording<'_>, outcome: &Outcome) {
    let Wording { instance, notation, unit: _, is_numbered: _ } = *wording;
    // The parts list gives the angle of each piece, which is all that the person who cuts needs.
    let Rules { width, kerf, margin, rotate, guillotine, angles: _ } = instance.rules;
    let unit = wording.unit_suffix();
    let show = |length| notation.show(length) + &unit;
    let turns = if instance.has_outlines() {
        "Angles are anticlockwise from the pictures in the parts list."
    } else if rotate {
        "Pieces without a grain may be turned."
    } else {
        "No piece is turned."
    };
    let cuts = if guillotine { " Every cut runs from edge to edge." } else { "" };
    let bound = if outcome.is_optimal() {
        "No layout is shorter.".to_owned()
    } else {
        format!(
            "No layout is shorter than {}.",
            show(notation.rounded(outcome.bound.height, Some(Rounding::Down)))
        )
    };
    put!(html, "<header><h1>{title}</h1><p>{turns}{cuts} {bound}</p><dl>");
    let height = outcome.layout.height;
    for (name, value) in [
        ("Length used", show(notation.rounded(height, Some(Rounding::Up)))),
        ("Strip width", show(width)),
        ("Pieces", instance.piece_count().to_string()),
        ("Waste", format!("{:.1}%", 100.0 * instance.waste(height))),
        ("Kerf", notation.for_gaps().show(kerf) + &unit),
        ("Margin", notation.for_gaps().show(margin) + &unit),
    ] {
        put!(html, "<div><dt>{name}</dt><dd>{value}</dd></div>");
    }
    put!(html, "</dl></header>");
}
