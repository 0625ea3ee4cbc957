//! The measurements around the strip on one page.

use super::Wording;
use super::window::{ABOVE, Window};
use crate::formats::write::display_list::Rectangle;
use crate::formats::write::put;
use crate::model::{Length, Rounding};

/// Two numbers at the left that are closer than this would overlap.
const LEAST_SPACING: f64 = 2.8;

/// The width above, the length at the right, and at the left how far from the start of the strip `starts` are.
pub(super) fn put(
    html: &mut String,
    window: &Window,
    strip: &Rectangle,
    mut starts: Vec<Length>,
    wording: &Wording<'_>,
) {
    put_width_and_length(html, window, strip, wording);
    starts.sort_unstable();
    let left = window.x(strip.x);
    let mut taken: Vec<f64> = Vec::new();
    // The strip's own ends come first, so that no other number crowds them out.
    for edge in [strip.y, strip.top()].into_iter().chain(starts) {
        let y = window.y(edge);
        if !window.holds(edge) || taken.iter().any(|other| (other - y).abs() < LEAST_SPACING) {
            continue;
        }
        taken.push(y);
        put!(
            html,
            r#"<path class="rule" d="M{:.2} {y:.2}h-1.5"/><text class="mark" x="{:.2}" y="{:.2}">{}</text>"#,
            left - 0.5,
            left - 2.6,
            y + 0.8,
            rounded_up(edge, wording)
        );
    }
}

fn put_width_and_length(html: &mut String, window: &Window, strip: &Rectangle, wording: &Wording<'_>) {
    let unit = wording.unit_suffix();
    let [left, right] = [strip.x, strip.right()].map(|x| window.x(x));
    let bottom = window.bottom();
    // Where the two dimension lines run.
    let above = ABOVE - 3.0;
    let beside = right + 6.0;
    put!(
        html,
        r#"<path class="rule" d="M{left:.2} {above}H{right:.2}m0 -1.2v3.2M{left:.2} {above}m0 -1.2v3.2M{beside:.2} {ABOVE}V{bottom:.2}"/>"#
    );
    let ends = [strip.y, strip.top()];
    for end in ends.into_iter().filter(|&end| window.holds(end)) {
        put!(html, r#"<path class="rule" d="M{:.2} {:.2}h6.2"/>"#, right + 1.0, window.y(end));
    }
    put!(
        html,
        r#"<text class="size" x="{:.2}" y="{}">{}{unit}</text>"#,
        (left + right) / 2.0,
        above - 1.2,
        wording.notation.show(strip.width)
    );
    let total = if ends.iter().all(|&end| window.holds(end)) { "" } else { "total " };
    put!(
        html,
        r#"<text class="size" transform="translate({:.2} {:.2}) rotate(-90)">{total}{}{unit}</text>"#,
        beside - 1.2,
        (ABOVE + bottom) / 2.0,
        rounded_up(strip.height, wording)
    );
}

/// Whoever cuts off this length must not end up short.
fn rounded_up(length: Length, wording: &Wording<'_>) -> String {
    wording.notation.show(wording.notation.rounded(length, Some(Rounding::Up)))
}
