//! Open lines that lie on no part. Some are outlines that were meant to be closed.

use super::contour::{Contour, Effort};
use super::inside::{Contours, Relation};
use super::items::DrawnPart;
use super::sketch::Sketch;
use crate::model::Fault;
use crate::model::plane::{minus, norm};

/// A line whose ends are nearer than this share of its diagonal was meant as an outline.
const NEARLY_CLOSED: f64 = 0.05;

/// The holes of an outline that stays open would pass for parts, so they go with it, unless it `is_frame`.
pub(super) fn leave_out(
    lines: &[&Contour],
    parts: &mut Vec<DrawnPart>,
    is_frame: bool,
    sketch: &mut Sketch,
    effort: &mut Effort,
) -> Result<(), Fault> {
    let mut outlines = Vec::new();
    for &line in lines {
        let gap = norm(minus(line.stroke.path.end(), line.stroke.path.start));
        let points = vec![line.points.clone()];
        if gap < NEARLY_CLOSED * line.diagonal() && !line.is_straight() {
            outlines.push(line.clone());
            let name = format!("{} with a gap of {}", line.name(), sketch.measured(gap));
            sketch.leave_out(&name, "stays open", points);
        } else {
            sketch.leave_out(line.name(), "is an open line that lies in no part", points);
        }
    }
    if is_frame || outlines.is_empty() {
        return Ok(());
    }
    let outlines = Contours::new(outlines, effort)?;
    for part in std::mem::take(parts) {
        match outlines.around(part.outline, outlines.all.len(), effort)?.pop() {
            Some((_, Relation::Inside)) => part.leave_out("lies in an outline that stays open", sketch),
            _ => parts.push(part),
        }
    }
    Ok(())
}
