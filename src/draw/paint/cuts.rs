//! The edge-to-edge cuts of a guillotine job.

use strippack::model::{Cut, Direction};
use strippack_view::viewport::{Point, Rect};

use super::{Frame, Painter};

/// More in view would hide the pieces.
const MOST_CUTS: usize = 4000;

impl Painter<'_> {
    /// Earlier stages are drawn heavier. While the cuts are played, what is still to cut is veiled.
    pub(super) fn cuts(&self) {
        let Frame { scene, viewport, cuts_made, .. } = self.frame;
        let made = &scene.cuts[..cuts_made.unwrap_or(usize::MAX).min(scene.cuts.len())];
        if cuts_made.is_some() {
            let used = self.strip_to(scene.used);
            self.pen.set_global_alpha(0.55);
            self.pen.set_fill_style_str(&self.theme.paper);
            self.pen.fill_rect(used.x, used.y, used.width, used.height);
            self.pen.set_global_alpha(1.0);
        }
        let in_view =
            made.iter().filter(|cut| viewport.rect_to_screen(&path_of(cut)).shows_on(viewport.canvas));
        if in_view.clone().nth(MOST_CUTS).is_none() {
            let thinning = (120.0 / in_view.clone().count() as f64).sqrt().clamp(0.3, 1.0);
            for cut in in_view {
                self.stroke(
                    &self.theme.cut,
                    thinning * (3.4 - 0.7 * f64::from(cut.stage)).max(1.0),
                    &self.ends(cut),
                );
            }
        }
        if let Some(last) = cuts_made.and(made.last()) {
            self.stroke(&self.theme.paper, 8.0, &self.ends(last));
            self.stroke(&self.theme.accent, 4.0, &self.ends(last));
        }
    }

    fn ends(&self, cut: &Cut) -> [Point; 2] {
        let Rect { x, y, width, height } = self.on_screen(&path_of(cut));
        [(x, y), (x + width, y + height)]
    }
}

/// The middle of the blade's track.
fn path_of(cut: &Cut) -> Rect {
    let (middle, from, to) =
        (cut.position.to_f64().midpoint(cut.far_side.to_f64()), cut.from.to_f64(), cut.to.to_f64());
    match cut.direction {
        Direction::Along => Rect::between((middle, from), (middle, to)),
        Direction::Across => Rect::between((from, middle), (to, middle)),
    }
}
