//! The cuts of a guillotine job: numbered lines on the drawing, and a table with the same numbers.

use super::window::Window;
use super::{TICK_BOX, Wording};
use crate::formats::write::put;
use crate::model::{Cut, Direction, Point};

/// On a page with more, the numbers would hide the pieces.
const MOST_NUMBERED: usize = 150;
const BADGE_RADIUS: f64 = 1.7;

/// The middle of the blade's track, on the page.
struct Line {
    number: usize,
    from: Point,
    to: Point,
}

impl Line {
    /// `None` for a cut that is not on this page.
    fn of(number: usize, cut: &Cut, window: &Window) -> Option<Self> {
        match cut.direction {
            Direction::Across if window.holds(cut.position) || window.holds(cut.far_side) => {
                let y = (window.y(cut.position) + window.y(cut.far_side)) / 2.0;
                Some(Self { number, from: [window.x(cut.from), y], to: [window.x(cut.to), y] })
            }
            Direction::Along if window.meets(cut.from, cut.to) => {
                let x = (window.x(cut.position) + window.x(cut.far_side)) / 2.0;
                Some(Self { number, from: [x, window.y(cut.from)], to: [x, window.y(cut.to)] })
            }
            Direction::Across | Direction::Along => None,
        }
    }

    /// The first spot at which its number covers no other; failing that, the middle.
    fn free_spot(&self, taken: &[Point]) -> Point {
        let Self { from, to, number: _ } = *self;
        let distance = |a: Point, b: Point| libm::hypot(a[0] - b[0], a[1] - b[1]);
        let at = |share: f64| [0, 1].map(|axis| from[axis] + share * (to[axis] - from[axis]));
        let is_free = |&spot: &Point| taken.iter().all(|&other| distance(spot, other) > 2.0 * BADGE_RADIUS);
        let stride = 2.1 * BADGE_RADIUS / distance(from, to);
        let shares =
            (1..).map(|step| f64::from(step) * stride).take_while(|share| share + stride / 2.0 < 1.0);
        shares.map(at).find(is_free).unwrap_or(at(0.5))
    }
}

pub(super) fn put_lines(html: &mut String, window: &Window, cuts: &[Cut]) {
    let lines: Vec<Line> =
        (1..).zip(cuts).filter_map(|(number, cut)| Line::of(number, cut, window)).collect();
    for Line { from, to, number: _ } in &lines {
        put!(html, r#"<path class="cut" d="M{:.2} {:.2}L{:.2} {:.2}"/>"#, from[0], from[1], to[0], to[1]);
    }
    if lines.len() > MOST_NUMBERED {
        return;
    }
    let mut badges = Vec::new();
    for line in lines {
        let [x, y] = line.free_spot(&badges);
        badges.push([x, y]);
        put!(
            html,
            r##"<circle class="cut" style="fill:#fff;stroke-width:.15" cx="{x:.2}" cy="{y:.2}" r="{BADGE_RADIUS}"/>"##
        );
        put!(html, r#"<text class="step" x="{x:.2}" y="{:.2}">{}</text>"#, y + 0.68, line.number);
    }
}

pub(super) fn put_table(html: &mut String, cuts: &[Cut], wording: &Wording<'_>) {
    if cuts.is_empty() {
        return;
    }
    let note = "All are measured from the strip's left edge and its start. The blade takes everything between its two sides.";
    put!(
        html,
        "<h2>Cuts, in order</h2><p>{}{note}</p><table><thead><tr><th>Cut</th><th>Stage</th>",
        wording.unit_note()
    );
    put!(
        html,
        "<th class=\"text\">Direction</th><th>Blade</th><th>Runs from</th><th>To</th><th>Done</th></tr></thead><tbody>"
    );
    let show = |length| wording.notation.show(length);
    for (number, cut) in (1..).zip(cuts) {
        let Cut { direction, position, far_side, from, to, stage, trim } = *cut;
        let direction = match direction {
            Direction::Across => "Across",
            Direction::Along => "Along",
        };
        let trim = if trim { ", trims waste" } else { "" };
        let far_side = if far_side == position { String::new() } else { format!(" to {}", show(far_side)) };
        put!(html, "<tr><td>{number}</td><td>{stage}</td><td class=\"text\">{direction}{trim}</td>");
        put!(
            html,
            "<td>{}{far_side}</td><td>{}</td><td>{}</td>{TICK_BOX}",
            show(position),
            show(from),
            show(to)
        );
    }
    put!(html, "</tbody></table>");
}
