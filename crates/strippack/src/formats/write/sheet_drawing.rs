//! The cutting sheet's drawing, over as many pages as it takes to be legible. Paper is measured in millimetres.

use super::caption::{self, Names};
use super::notation::Notation;
use super::svg::{escape, fill, put_caption};
use super::svg_paths::Projection;
use super::{nested, put, sheet_outlines};
use crate::model::{Cut, Direction, Instance, Layout, Length, Placement, Rounding};

/// Room for the dimensions around the strip.
const LEFT: f64 = 16.0;
const RIGHT: f64 = 8.0;
const ABOVE: f64 = 9.0;
const BELOW: f64 = 3.0;
/// The figure's caption, and some slack.
const CAPTION: f64 = 8.0;
/// The short side at which a piece holds its name and size.
const LEGIBLE_SIDE: f64 = 8.0;
const MOST_PAGES: f64 = 50.0;
const MOST_NUMBERED_CUTS: usize = 150;
const BADGE_RADIUS: f64 = 1.7;
const FONT_SIZES: [f64; 2] = [1.9, 3.1];

/// The room on a page, and the heights of what the drawing shares it with.
pub(super) struct Room {
    pub page: [f64; 2],
    pub header: f64,
    pub parts: f64,
}

/// The stretch of the strip that one page shows.
struct Window {
    from: f64,
    to: f64,
    scale: f64,
    left: f64,
}

impl Window {
    fn x(&self, x: Length) -> f64 {
        self.left + x.to_f64() * self.scale
    }

    /// What lies past an end of the window is put on that end.
    fn y(&self, y: Length) -> f64 {
        ABOVE + (self.to - y.to_f64().clamp(self.from, self.to)) * self.scale
    }

    fn projection(&self) -> Projection {
        Projection { origin: [self.left, ABOVE + self.to * self.scale], scale: self.scale, decimals: 2 }
    }

    fn holds(&self, y: Length) -> bool {
        (self.from..=self.to).contains(&y.to_f64())
    }

    fn meets(&self, from: Length, to: Length) -> bool {
        from.to_f64() < self.to && to.to_f64() > self.from
    }
}

/// Takes the fewest pages on which nine pieces in ten are legible, and then fills them.
fn windows(instance: &Instance, layout: &Layout, room: &Room) -> Vec<Window> {
    let Room { page: room, header, parts } = *room;
    let [width, height] = [instance.rules.width, layout.height].map(|side| side.to_f64().max(1e-9));
    let (across, along) = (room[0] - LEFT - RIGHT, room[1] - ABOVE - BELOW - CAPTION);
    let mut sides: Vec<Length> =
        layout.placements.iter().map(|placed| placed.width.min(placed.height)).collect();
    sides.sort_unstable();
    let legible = sides.get(sides.len() / 10).map_or(0.0, |side| LEGIBLE_SIDE / side.to_f64());
    // A little smaller is better than a page with only a sliver on it.
    let pages = ((0.8 * legible.min(across / width) * height + header) / along).ceil().min(MOST_PAGES);
    let filling = (across / width).min((pages * along - header) / height);
    // A small job keeps its parts list on the same page.
    let sharing = filling.min((along - header - parts) / height);
    let scale = if pages == 1.0 && sharing >= legible.max(0.6 * filling) { sharing } else { filling };
    let end = |page: u32| ((f64::from(page) * along - header) / scale).clamp(0.0, height);
    let left = LEFT + (across - width * scale) / 2.0;
    let window = |page: u32| Window {
        from: end(page - 1),
        to: if page == pages as u32 { height } else { end(page) },
        scale,
        left,
    };
    (1..=pages as u32).map(window).collect()
}

pub(super) fn put_figures(
    html: &mut String,
    instance: &Instance,
    layout: &Layout,
    cuts: &[Cut],
    names: &dyn Fn(usize) -> Names,
    room: &Room,
) {
    let windows = windows(instance, layout, room);
    let outlines = instance.has_outlines().then(|| nested::pieces(instance, layout));
    for (page, window) in (1..).zip(&windows) {
        let (width, height) = (room.page[0], window.y(Length::ZERO) + BELOW);
        put!(
            html,
            r#"<figure><svg role="img" aria-label="The layout" width="{width:.1}mm" height="{height:.2}mm" viewBox="0 0 {width:.1} {height:.2}">"#
        );
        put!(
            html,
            r#"<pattern id="waste{page}" width="1.6" height="1.6" patternUnits="userSpaceOnUse" patternTransform="rotate(45)"><path class="rule" d="M.8 0V1.6"/></pattern>"#
        );
        let strip =
            Placement::new(0, (Length::ZERO, Length::ZERO), (instance.rules.width, layout.height), false);
        put_rectangle(html, window, &strip, &format!("url(#waste{page})"));
        let is_shown = |placed: &&Placement| window.meets(placed.y, placed.top());
        // Only rectangles have edges to measure to.
        let shown: Vec<&Placement> = match outlines {
            Some(_) => Vec::new(),
            None => layout.placements.iter().filter(is_shown).collect(),
        };
        for placed in &shown {
            let (middle, room) = put_rectangle(html, window, placed, &fill(placed.item));
            if let Some(caption) = caption::fit(&names(placed.item), placed, room, FONT_SIZES) {
                put_caption(html, &caption, middle);
            }
        }
        if let Some(outlines) = &outlines {
            let pieces = outlines.iter().filter(|piece| is_shown(&piece.placed));
            let ends = [layout.height, Length::ZERO].map(|y| window.y(y));
            sheet_outlines::put_pieces(html, pieces, window.projection(), ends, names, FONT_SIZES);
        }
        put_cuts(html, window, cuts);
        put_dimensions(html, window, instance, layout, &shown);
        let part = match windows.len() {
            1 => String::new(),
            count if page == count => format!("<b>Section {page} of {count}.</b> "),
            count => format!("<b>Section {page} of {count}; the next goes on from the dashed top.</b> "),
        };
        let key = if cuts.is_empty() { "" } else { " Red lines are cuts." };
        let key = match page {
            1 if outlines.is_some() => "Hatching is waste.".to_owned(),
            1 => format!("Sizes are across × along, as placed. Hatching is waste.{key}"),
            _ => escape(&instance.name),
        };
        put!(html, "</svg><figcaption>{part}{key}</figcaption></figure>");
    }
}

/// Returns the middle and the size of what shows. An end that goes on beyond the page is dashed.
fn put_rectangle(html: &mut String, window: &Window, placed: &Placement, fill: &str) -> ([f64; 2], [f64; 2]) {
    let (left, top) = (window.x(placed.x), window.y(placed.top()));
    let (width, height) = (window.x(placed.right()) - left, window.y(placed.y) - top);
    let thin = if width.min(height) < 1.5 { r#" style="stroke-width:.04""# } else { "" };
    put!(
        html,
        r#"<rect class="piece" x="{left:.2}" y="{top:.2}" width="{width:.2}" height="{height:.2}" fill="{fill}"{thin}/>"#
    );
    for y in [placed.y, placed.top()].into_iter().filter(|&y| !window.holds(y)).map(|y| window.y(y)) {
        put!(
            html,
            r##"<path d="M{left:.2} {y:.2}h{width:.2}" stroke="#fff" stroke-width=".5" stroke-dasharray="1.2"/>"##
        );
    }
    ([left + width / 2.0, top + height / 2.0], [width, height])
}

fn put_cuts(html: &mut String, window: &Window, cuts: &[Cut]) {
    let mut lines = Vec::new();
    for (number, cut) in (1..).zip(cuts) {
        let sides = [cut.position, cut.far_side];
        let (from, to) = match cut.direction {
            Direction::Across if sides.iter().any(|&side| window.holds(side)) => {
                let y = (window.y(sides[0]) + window.y(sides[1])) / 2.0;
                ([window.x(cut.from), y], [window.x(cut.to), y])
            }
            Direction::Along if window.meets(cut.from, cut.to) => {
                let x = (window.x(sides[0]) + window.x(sides[1])) / 2.0;
                ([x, window.y(cut.from)], [x, window.y(cut.to)])
            }
            _ => continue,
        };
        put!(html, r#"<path class="cut" d="M{:.2} {:.2}L{:.2} {:.2}"/>"#, from[0], from[1], to[0], to[1]);
        lines.push((number, from, to));
    }
    if lines.len() <= MOST_NUMBERED_CUTS {
        let mut badges = Vec::new();
        for (number, from, to) in lines {
            let [x, y] = free_spot(from, to, &badges);
            badges.push([x, y]);
            put!(
                html,
                r##"<circle class="cut" style="fill:#fff;stroke-width:.15" cx="{x:.2}" cy="{y:.2}" r="{BADGE_RADIUS}"/>"##
            );
            put!(html, r#"<text class="step" x="{x:.2}" y="{:.2}">{number}</text>"#, y + 0.68);
        }
    }
}

/// The first spot on a cut's line at which its number covers no other; failing that, the middle.
fn free_spot(from: [f64; 2], to: [f64; 2], taken: &[[f64; 2]]) -> [f64; 2] {
    let distance = |a: [f64; 2], b: [f64; 2]| libm::hypot(a[0] - b[0], a[1] - b[1]);
    let at = |share: f64| [0, 1].map(|axis| from[axis] + share * (to[axis] - from[axis]));
    let stride = 2.1 * BADGE_RADIUS / distance(from, to);
    let spots = (1..).map(|step| f64::from(step) * stride).take_while(|share| share + stride / 2.0 < 1.0);
    spots
        .map(at)
        .find(|&spot| taken.iter().all(|&other| distance(spot, other) > 2.0 * BADGE_RADIUS))
        .unwrap_or(at(0.5))
}

/// The width above, the length at the right, and at the left how far from the start the pieces begin.
fn put_dimensions(
    html: &mut String,
    window: &Window,
    instance: &Instance,
    layout: &Layout,
    shown: &[&Placement],
) {
    let (width, length, unit) = (instance.rules.width, layout.height, instance.unit_suffix());
    let (left, right, bottom) = (window.left, window.x(width), window.y(Length::ZERO));
    let notation = Notation::of(instance);
    let used = notation.show(notation.rounded(length, Some(Rounding::Up)));
    let (above, beside) = (ABOVE - 3.0, right + 6.0);
    put!(
        html,
        r#"<path class="rule" d="M{left:.2} {above}H{right:.2}m0 -1.2v3.2M{left:.2} {above}m0 -1.2v3.2M{beside:.2} {ABOVE}V{bottom:.2}"/>"#
    );
    for end in [Length::ZERO, length].into_iter().filter(|&end| window.holds(end)) {
        put!(html, r#"<path class="rule" d="M{:.2} {:.2}h6.2"/>"#, right + 1.0, window.y(end));
    }
    put!(
        html,
        r#"<text class="size" x="{:.2}" y="{}">{}{unit}</text>"#,
        (left + right) / 2.0,
        above - 1.2,
        notation.show(width)
    );
    let total = if window.holds(Length::ZERO) && window.holds(length) { "" } else { "total " };
    put!(
        html,
        r#"<text class="size" transform="translate({:.2} {:.2}) rotate(-90)">{total}{}{unit}</text>"#,
        beside - 1.2,
        (ABOVE + bottom) / 2.0,
        used
    );

    // Only pieces at the left side get a mark, since it must point at their edge.
    let mut edges: Vec<(Length, Length)> = shown.iter().map(|placed| (placed.x, placed.y)).collect();
    edges.sort_unstable();
    edges.retain(|&(x, _)| x <= instance.rules.margin);
    let mut marked: Vec<f64> = Vec::new();
    for edge in [Length::ZERO, length]
        .into_iter()
        .chain(edges.into_iter().map(|(_, y)| y))
        .filter(|&edge| window.holds(edge))
    {
        let y = window.y(edge);
        if marked.iter().all(|other| (other - y).abs() >= 2.8) {
            marked.push(y);
            put!(
                html,
                r#"<path class="rule" d="M{:.2} {y:.2}h-1.5"/><text class="mark" x="{:.2}" y="{:.2}">{}</text>"#,
                left - 0.5,
                left - 2.6,
                y + 0.8,
                notation.show(notation.rounded(edge, Some(Rounding::Up)))
            );
        }
    }
}
