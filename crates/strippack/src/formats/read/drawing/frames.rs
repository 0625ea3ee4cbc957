//! A rectangle around everything else may be a plate with holes, or only the sheet that the parts lie on.

use super::contour::{Contour, Effort};
use super::sketch::Sketch;
use crate::model::Fault;

pub(super) const CAUSE: &str = "is a background or a sheet's frame";
const NAMES: [&str; 8] = ["strip", "sheet", "stock", "border", "background", "page", "bin", "artboard"];
const WHITE: Option<[u8; 3]> = Some([255; 3]);

pub(super) fn is_rectangle(contour: &Contour) -> bool {
    contour.area.abs() >= 0.9999 * contour.box_area()
}

/// Leaves out the frames. Unless the person has `said` which it is, a rectangle must be named or painted as one.
pub(super) fn remove(
    closed: Vec<Contour>,
    said: Option<bool>,
    sketch: &mut Sketch,
    effort: &mut Effort,
) -> Result<Vec<Contour>, Fault> {
    let mut is_frame = vec![false; closed.len()];
    for (index, frame) in closed.iter().enumerate().filter(|(_, contour)| is_rectangle(contour)) {
        let (source, path) = (&frame.stroke.source, &frame.stroke.path);
        let slack = 2e-3 * frame.diagonal();
        let fills_page = sketch
            .page
            .is_some_and(|(low, high)| frame.box_holds(low, slack) && frame.box_holds(high, slack));
        let is_named = |name: &str| NAMES.iter().any(|word| name.trim().eq_ignore_ascii_case(word));
        let is_backdrop = fills_page && source.is_backdrop;
        if !said.unwrap_or(is_backdrop || is_named(&path.layer) || is_named(&source.label)) {
            continue;
        }
        effort.spend(4 * closed.len())?;
        let holds = |outer: &Contour, inner: &Contour| {
            outer.box_holds(inner.low, slack) && outer.box_holds(inner.high, slack)
        };
        let others = || closed.iter().filter(|other| !std::ptr::eq(*other, frame));
        // White shapes on a coloured one are how holes are painted.
        let stands_out = |inner: &Contour| {
            let Contour { stroke, .. } = inner;
            !std::rc::Rc::ptr_eq(&stroke.source, source)
                && ((is_backdrop && (path.colour == WHITE || stroke.path.colour != WHITE))
                    || (is_named(&path.layer) && stroke.path.layer != path.layer)
                    || (is_named(&source.label) && stroke.source.label != source.label))
        };
        is_frame[index] = match said {
            Some(_) => {
                let is_outermost = !others().any(|other| holds(other, frame) && !holds(frame, other));
                is_outermost && others().any(|other| holds(frame, other) && !holds(other, frame))
            }
            None => others().any(|other| holds(frame, other) && stands_out(other)),
        };
    }
    let mut kept = Vec::new();
    for (contour, is_frame) in closed.into_iter().zip(is_frame) {
        match is_frame {
            true => sketch.leave_out(&contour.stroke.source.name, CAUSE, vec![contour.points]),
            false => kept.push(contour),
        }
    }
    Ok(kept)
}
