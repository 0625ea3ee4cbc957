//! A drawing as it was read, with what was left out in its place.

use std::fmt::Write;

use crate::outline::thinned;

type Line = Vec<[f64; 2]>;

const CANVAS: [f64; 2] = [360.0, 200.0];
/// Room for the numbers.
const PADDING: f64 = 20.0;
/// Further numbers would hide the drawing.
const MOST_NUMBERED: usize = 40;

/// The parts' outlines, and over them each stray's lines with its number from 1. It holds no user's text.
pub fn overview(outlines: &[Line], strays: &[&[Line]]) -> String {
    let points = || outlines.iter().chain(strays.iter().copied().flatten()).flatten();
    let low = [0, 1].map(|axis| points().map(|point| point[axis]).fold(f64::INFINITY, f64::min));
    let high = [0, 1].map(|axis| points().map(|point| point[axis]).fold(f64::NEG_INFINITY, f64::max));
    let fitting = |axis: usize| (CANVAS[axis] - 2.0 * PADDING) / (high[axis] - low[axis]).max(1e-9);
    let scale = fitting(0).min(fitting(1));
    let place = |[x, y]: [f64; 2]| {
        [
            CANVAS[0] / 2.0 + (x - low[0].midpoint(high[0])) * scale,
            CANVAS[1] / 2.0 - (y - low[1].midpoint(high[1])) * scale,
        ]
    };
    let data = |lines: &[Line]| {
        let mut data = String::new();
        for line in lines.iter().filter(|line| !line.is_empty()) {
            for (index, [x, y]) in thinned(line, 0.1 / scale).into_iter().map(place).enumerate() {
                let _ = write!(data, "{}{x:.1} {y:.1}", if index == 0 { 'M' } else { 'L' });
            }
            // With a round cap, this shows a stray that is only a point.
            data += "h0";
        }
        data
    };
    let left_out: String = strays.iter().map(|lines| data(lines)).collect();
    let mut svg = format!(
        r#"<svg viewBox="0 0 {} {}" aria-hidden="true"><path class="kept" d="{}"/><path class="stray" d="{left_out}"/>"#,
        CANVAS[0],
        CANVAS[1],
        data(outlines)
    );
    for (number, lines) in (1..=MOST_NUMBERED).zip(strays) {
        if let Some([x, y]) = lines.iter().flatten().next().copied().map(place) {
            let _ = write!(
                svg,
                r#"<g transform="translate({:.1} {:.1})"><circle r="8"/><text>{number}</text></g>"#,
                x - 9.0,
                y - 9.0
            );
        }
    }
    svg + "</svg>"
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn strays_lie_where_they_were_drawn_with_the_top_at_the_top() {
        let part = vec![[0.0, 0.0], [32.0, 0.0], [0.0, 8.0], [0.0, 0.0]];
        let svg = overview(&[part], &[&[], &[vec![[32.0, 16.0]]]]);
        assert!(svg.contains(r#""kept" d="M20.0 180.0L340.0 180.0L20.0 100.0L20.0 180.0h0""#), "{svg}");
        assert!(
            svg.contains(
                r#"d="M340.0 20.0h0"/><g transform="translate(331.0 11.0)"><circle r="8"/><text>2<"#
            ),
            "{svg}"
        );
    }

    #[test]
    fn a_single_point_is_in_the_middle() {
        assert!(overview(&[], &[&[vec![[5.0, 5.0]]]]).contains("M180.0 100.0h0"));
    }
}
