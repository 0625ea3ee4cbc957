//! Pieces that are not plain rectangles, and the marking of those that overlap.

use std::rc::Rc;

use strippack_view::outline::Pose;
use strippack_view::viewport::{Point, Rect};
use wasm_bindgen::JsValue;
use web_sys::CanvasWindingRule;

use super::Painter;
use crate::draw::paths::Paths;
use crate::draw::scene::ScenePiece;

const LABEL_HEIGHT: f64 = 11.0;
/// A piece that is smaller than this, in pixels, shows no marks.
const LEAST_MARKED: f64 = 16.0;
/// As `.key .overlapping` in the style sheet.
const OVERLAP_OPACITY: f64 = 0.5;

impl Painter<'_> {
    /// Draws with the pen set to the shape's paths. `draw` also gets the length of a pixel there.
    fn in_shape(
        &self,
        pose: &Pose,
        rect: &Rect,
        draw: impl FnOnce(&Paths, f64),
    ) -> Result<Rc<Paths>, JsValue> {
        let (view, density) = (&self.frame.viewport, self.density);
        let paths = Paths::of(&pose.shape, view.scale() * density)?;
        let [origin, right, up] =
            [(0.0, 0.0), (1.0, 0.0), (0.0, 1.0)].map(|at| view.to_screen(pose.place(rect, at)));
        let axis =
            |end: Point| [end.0 - origin.0, end.1 - origin.1].map(|along| along * density / paths.scale);
        let ([a, b], [c, d]) = (axis(right), axis(up));
        self.pen.set_transform(a, b, c, d, origin.0 * density, origin.1 * density)?;
        draw(&paths, paths.scale / view.scale());
        self.pen.set_transform(density, 0.0, 0.0, density, 0.0, 0.0)?;
        Ok(paths)
    }

    /// In the pen's fill and stroke, like any piece.
    pub(super) fn outline(&self, piece: &ScenePiece, pose: &Pose) -> Result<(), JsValue> {
        let (pen, rect) = (&self.pen, (self.frame.place)(piece));
        let size = rect.width.min(rect.height) * self.frame.viewport.scale();
        let paths = self.in_shape(pose, &rect, |paths, pixel| {
            pen.fill_with_path_2d_and_winding(&paths.body, CanvasWindingRule::Evenodd);
            // Lines up to one device pixel wide are drawn many times faster.
            pen.set_line_width(pixel * (size / 30.0).clamp(0.2, 0.99) / self.density);
            pen.stroke_with_path(&paths.body);
            if let Some(marks) = paths.marks.as_ref().filter(|_| size >= LEAST_MARKED) {
                pen.set_stroke_style_str(&self.theme.mark);
                pen.stroke_with_path(marks);
                pen.set_stroke_style_str(&self.theme.piece_edge);
            }
        })?;
        if size < 2.0 * LABEL_HEIGHT { Ok(()) } else { self.label_within(piece, pose, &paths) }
    }

    fn label_within(&self, piece: &ScenePiece, pose: &Pose, paths: &Paths) -> Result<(), JsValue> {
        let (view, room) = (&self.frame.viewport, paths.label_room(&pose.shape));
        if 2.0 * room.radius * view.scale() < LABEL_HEIGHT {
            return Ok(());
        }
        let name = self.frame.scene.job.item_name(piece.placement.item);
        let size =
            ((self.pen.measure_text(&name)?.width() + 4.0) / view.scale(), LABEL_HEIGHT / view.scale());
        let fit = |upright: bool| {
            let along = if upright == view.sideways { (1.0, 0.0) } else { (0.0, 1.0) };
            let middle = room.fit(size, pose.own_direction(along))?;
            Some((view.to_screen(pose.place(&(self.frame.place)(piece), middle)), upright))
        };
        match fit(false).or_else(|| fit(true).filter(|_| name.chars().count() > 3)) {
            Some((middle, upright)) => {
                self.write(&name, middle, upright, paths.marks.is_some().then_some(piece.colour))
            }
            None => Ok(()),
        }
    }

    /// Goes round the piece's true edge.
    pub(super) fn trace(&self, piece: &ScenePiece, colour: &str, weight: f64) -> Result<(), JsValue> {
        let (pen, rect) = (&self.pen, (self.frame.place)(piece));
        pen.set_stroke_style_str(colour);
        let Some(pose) = &piece.pose else {
            let rect = self.on_screen(&rect);
            pen.set_line_width(weight);
            pen.stroke_rect(rect.x, rect.y, rect.width, rect.height);
            return Ok(());
        };
        pen.set_line_join("round");
        let traced = self.in_shape(pose, &rect, |paths, pixel| {
            pen.set_line_width(weight * pixel);
            pen.stroke_with_path(&paths.body);
        });
        pen.set_line_join("miter");
        traced.map(drop)
    }

    /// Over the clear pieces and translucent, so that what lies beneath shows through.
    pub(super) fn overlapping<'a>(
        &self,
        pieces: impl Iterator<Item = &'a ScenePiece> + Clone,
    ) -> Result<(), JsValue> {
        self.pen.set_global_alpha(OVERLAP_OPACITY);
        pieces.clone().try_for_each(|piece| self.piece(piece))?;
        self.pen.set_global_alpha(1.0);
        let weight = if pieces.clone().nth(100).is_some() { 0.99 / self.density } else { 2.0 };
        pieces.into_iter().try_for_each(|piece| self.trace(piece, &self.theme.overlap, weight))
    }
}
