//! The cutting sheet: one HTML document, without scripts or links, made for printing.

use super::caption::Names;
use super::notation::Notation;
use super::sheet_drawing::Room;
use super::sheet_outlines::{THUMBNAIL, thumbnail};
use super::svg::{escape, fill};
use super::{cuts, put, sheet_drawing};
use crate::model::{Cut, Direction, Instance, Layout, Placement, Rounding, Unit};
use crate::run::Outcome;

/// Sizes are in millimetres.
pub(super) struct Paper {
    name: &'static str,
    size: [f64; 2],
}

pub(super) const A4: Paper = Paper { name: "A4", size: [210.0, 297.0] };
pub(super) const LETTER: Paper = Paper { name: "letter", size: [215.9, 279.4] };
const MARGIN: f64 = 13.0;
/// As in `sheet.css`.
const HEADER_HEIGHT: f64 = 31.0;
/// Past this many pieces, nobody measures each one out from paper.
const MOST_PLACES: usize = 600;
const TICK_BOX: &str = "<td><i></i></td></tr>";

pub(super) fn write(instance: &Instance, outcome: &Outcome, paper: &Paper) -> String {
    let layout = &outcome.layout;
    let title = escape(if instance.name.is_empty() { "Cutting sheet" } else { &instance.name });
    let room = paper.size.map(|side| side - 2.0 * MARGIN);
    let mut html = String::new();
    put!(
        html,
        "<!doctype html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n<title>{title}</title>\n<style>"
    );
    let footer =
        "content: counter(page) ' / ' counter(pages); color: #55606d; font: 7.5pt system-ui, sans-serif";
    put!(html, "@page {{ size: {}; margin: {MARGIN}mm; @bottom-right {{ {footer} }} }}", paper.name);
    put!(html, "body {{ width: {:.1}mm; }}\n{}</style>", room[0], include_str!("sheet.css"));
    put_header(&mut html, &title, instance, outcome);
    let cuts = cuts(instance, layout);
    // Short labels name their pieces themselves; otherwise the parts list's numbers do.
    let is_numbered = (0..instance.items.len()).any(|item| {
        let names = Names::of(instance, item);
        names.full != names.short
    });
    let notation = Notation::of(instance);
    let names = |item: usize| {
        let (names, number) = (Names::of(instance, item), (item + 1).to_string());
        let short = format!("#{number}");
        match is_numbered {
            true if names.full == number => Names { full: short.clone(), short, notation },
            true => Names { full: format!("{short} {}", names.full), short, notation },
            false => Names { notation, ..names },
        }
    };
    let room = Room { page: room, header: HEADER_HEIGHT, parts: parts_height(instance) };
    sheet_drawing::put_figures(&mut html, instance, layout, &cuts, &names, &room);
    put_parts(&mut html, instance, layout, &names, is_numbered);
    put_cuts(&mut html, instance, &cuts);
    put!(html, "</html>");
    html
}

fn put_header(html: &mut String, title: &str, instance: &Instance, outcome: &Outcome) {
    let (rules, unit, height) = (&instance.rules, instance.unit_suffix(), outcome.layout.height);
    let notation = Notation::of(instance);
    let length = |length| notation.show(length) + &unit;
    let turns = match (instance.has_outlines(), rules.rotate) {
        (true, _) => "Angles are anticlockwise from the pictures in the parts list.",
        (false, true) => "Pieces without a grain may be turned.",
        (false, false) => "No piece is turned.",
    };
    let cuts = if rules.guillotine { " Every cut runs from edge to edge." } else { "" };
    let bound = match outcome.is_optimal() {
        true => "No layout is shorter.".to_owned(),
        false => format!(
            "No layout is shorter than {}.",
            length(notation.rounded(outcome.bound.height, Some(Rounding::Down)))
        ),
    };
    put!(html, "<header><h1>{title}</h1><p>{turns}{cuts} {bound}</p><dl>");
    for (name, value) in [
        ("Length used", length(notation.rounded(height, Some(Rounding::Up)))),
        ("Strip width", length(rules.width)),
        ("Pieces", instance.piece_count().to_string()),
        ("Waste", format!("{:.1}%", 100.0 * instance.waste(height))),
        ("Kerf", length(rules.kerf)),
        ("Margin", length(rules.margin)),
    ] {
        put!(html, "<div><dt>{name}</dt><dd>{value}</dd></div>");
    }
    put!(html, "</dl></header>");
}

fn in_unit(instance: &Instance) -> String {
    let name = |unit: Unit| if unit == Unit::Inch { "inches" } else { unit.symbol() };
    instance.unit.map(|unit| format!("Lengths are in {}. ", name(unit))).unwrap_or_default()
}

/// About what the parts list takes: its heading, and a line for every three places.
fn parts_height(instance: &Instance) -> f64 {
    let least = if instance.has_outlines() { THUMBNAIL } else { 0.0 };
    let row = |quantity: u32| 3.0 + (3.8 * f64::from(quantity.div_ceil(3))).max(least);
    30.0 + instance.items.iter().map(|item| row(item.quantity)).sum::<f64>()
}

fn put_parts(
    html: &mut String,
    instance: &Instance,
    layout: &Layout,
    names: &dyn Fn(usize) -> Names,
    has_labels: bool,
) {
    let mut copies: Vec<Vec<&Placement>> = vec![Vec::new(); instance.items.len()];
    for placed in &layout.placements {
        copies[placed.item].push(placed);
    }
    let notation = Notation::of(instance);
    let lists_places = layout.placements.len() <= MOST_PLACES;
    let has_outlines = instance.has_outlines();
    let (note, places) = match lists_places {
        true if has_outlines => (
            "Sizes are those of the box around a piece. A place is that box's lower left corner as the piece lies: \
             (across from the left edge; along from the start).",
            "Places and angles",
        ),
        true => (
            "A place is a piece's lower left corner: (across from the left edge; along from the start).",
            "Places",
        ),
        false => ("The layout's CSV file gives the place of each piece.", ""),
    };
    put!(html, "<h2>Parts</h2><p>{}{note}</p>", in_unit(instance));
    let label = if has_labels { "<th class=\"text label\">Label</th>" } else { "" };
    put!(html, "<table><thead><tr><th>Part</th>{label}<th>Width</th><th>Length</th><th>Quantity</th>");
    put!(html, "<th class=\"text\">{places}</th><th>Done</th></tr></thead><tbody>");
    for (index, (item, copies)) in
        instance.items.iter().zip(&mut copies).enumerate().filter(|(_, (item, _))| item.quantity > 0)
    {
        let picture = match has_outlines.then(|| item.outline()) {
            Some(Ok(shape)) => thumbnail(&shape, index),
            _ => format!("<i style=\"background:{}\"></i>", fill(index)),
        };
        put!(html, "<tr><td>{picture}{}</td>", escape(&names(index).short));
        if has_labels {
            put!(html, "<td class=\"text label\">{}</td>", escape(&item.label));
        }
        put!(
            html,
            "<td>{}</td><td>{}</td><td>{}</td><td class=\"text places\">",
            notation.show(item.width),
            notation.show(item.height),
            item.quantity
        );
        if !item.may_turn {
            put!(html, "<span>Keeps its grain.</span>");
        }
        copies.sort_unstable_by_key(|placed| (placed.y, placed.x));
        for placed in copies.iter().filter(|_| lists_places) {
            let turn = match placed.is_turned() {
                true if has_outlines => format!(" {}°", (placed.rotation.degrees() * 100.0).round() / 100.0),
                true => " turned".to_owned(),
                false => String::new(),
            };
            put!(html, "<span>({}; {}){}</span>", notation.show(placed.x), notation.show(placed.y), turn);
        }
        put!(html, "</td>{TICK_BOX}");
    }
    put!(html, "</tbody></table>");
}

fn put_cuts(html: &mut String, instance: &Instance, cuts: &[Cut]) {
    if cuts.is_empty() {
        return;
    }
    let note = "All are measured from the strip's left edge and its start. The blade takes everything between its two sides.";
    put!(
        html,
        "<h2>Cuts, in order</h2><p>{}{note}</p><table><thead><tr><th>Cut</th><th>Stage</th>",
        in_unit(instance)
    );
    put!(
        html,
        "<th class=\"text\">Direction</th><th>Blade</th><th>Runs from</th><th>To</th><th>Done</th></tr></thead><tbody>"
    );
    let notation = Notation::of(instance);
    for (number, cut) in (1..).zip(cuts) {
        let [position, far_side, from, to] =
            [cut.position, cut.far_side, cut.from, cut.to].map(|each| notation.show(each));
        let direction = if cut.direction == Direction::Across { "Across" } else { "Along" };
        let trim = if cut.trim { ", trims waste" } else { "" };
        let far_side = if cut.far_side == cut.position { String::new() } else { format!(" to {far_side}") };
        put!(html, "<tr><td>{number}</td><td>{}</td><td class=\"text\">{direction}{trim}</td>", cut.stage);
        put!(html, "<td>{position}{far_side}</td><td>{from}</td><td>{to}</td>{TICK_BOX}");
    }
    put!(html, "</tbody></table>");
}
