//! The dots on which pieces may lie, and which of them are free for the next.

use std::f64::consts::TAU;

use strippack::explain::{Dots, Grid};
use strippack_view::dots::DotsInView;
use strippack_view::viewport::{Point, Rect};
use wasm_bindgen::JsValue;

use super::Painter;

/// Dots that are closer than this, in pixels, merge into areas.
const LEAST_SPACING: f64 = 6.0;

impl Painter<'_> {
    pub(super) fn dots(&self) -> Result<(), JsValue> {
        let (scene, view) = (self.frame.scene, &self.frame.viewport);
        let Some(grid) = &scene.grid else { return Ok(()) };
        let in_view = DotsInView::of(grid, (scene.width() - grid.origin[0], view.strip.1), view);
        let next = scene.next.as_ref();
        if in_view.spacing >= LEAST_SPACING {
            let is_plain = |column, _| next.is_none_or(|next| column >= next.columns);
            let side = (in_view.spacing / 10.0).clamp(1.5, 2.5);
            self.each_dot(grid, &in_view, is_plain, |(x, y)| {
                self.pen.rect(x - side / 2.0, y - side / 2.0, side, side)
            });
            self.pen.set_fill_style_str(&self.theme.dot);
            self.pen.fill();
        }
        next.map_or(Ok(()), |next| self.choice(next, &in_view))?;
        if in_view.spacing < LEAST_SPACING { self.hint("Zoom in to see each dot") } else { Ok(()) }
    }

    /// Starts a path, and has `add` extend it at each wanted dot.
    fn each_dot(
        &self,
        grid: &Grid,
        in_view: &DotsInView,
        is_wanted: impl Fn(u32, u32) -> bool,
        add: impl Fn(Point),
    ) {
        self.pen.begin_path();
        for (row, columns) in in_view.runs(is_wanted) {
            columns.for_each(|column| add(self.frame.viewport.to_screen(grid.dot(column, row).into())));
        }
    }

    fn choice(&self, next: &Dots, in_view: &DotsInView) -> Result<(), JsValue> {
        let (pen, theme, grid) = (&self.pen, &self.theme, &next.grid);
        let is_free = |column, row| next.is_free(column, row);
        let is_forbidden = |column, row| column < next.columns && !next.is_free(column, row);
        if in_view.spacing < LEAST_SPACING {
            self.areas(grid, in_view, is_forbidden, (&theme.overlap, 0.22));
            self.areas(grid, in_view, is_free, (&theme.accent, 0.45));
            return self.next_piece(next);
        }
        let size = (in_view.spacing / 5.0).min(3.5);
        self.each_dot(grid, in_view, is_forbidden, |(x, y)| {
            for slant in [size, -size] {
                pen.move_to(x - size, y - slant);
                pen.line_to(x + size, y + slant);
            }
        });
        pen.set_stroke_style_str(&theme.overlap);
        pen.set_line_width(0.99);
        pen.stroke();
        // A round cap on no length is a disc, and far quicker than an arc.
        self.each_dot(grid, in_view, is_free, |(x, y)| {
            pen.move_to(x, y);
            pen.line_to(x + 0.01, y);
        });
        pen.set_line_cap("round");
        pen.set_stroke_style_str(&theme.accent);
        pen.set_line_width(2.6 * size);
        pen.stroke();
        pen.set_line_cap("butt");
        self.next_piece(next)
    }

    fn areas(
        &self,
        grid: &Grid,
        in_view: &DotsInView,
        is_wanted: impl Fn(u32, u32) -> bool,
        (colour, opacity): (&str, f64),
    ) {
        let corner = |column, row| grid.dot(column, row).map(|at| at - grid.step / 2.0).into();
        self.pen.begin_path();
        for (row, columns) in in_view.runs(is_wanted) {
            let run = Rect::between(corner(columns.start, row), corner(columns.end, row + in_view.stride));
            let Rect { x, y, width, height } = self.frame.viewport.rect_to_screen(&run);
            self.pen.rect(x, y, width, height);
        }
        self.pen.set_global_alpha(opacity);
        self.pen.set_fill_style_str(colour);
        self.pen.fill();
        self.pen.set_global_alpha(1.0);
    }

    /// The last piece of the scene in its box, whose corner is on the dot that it takes.
    fn next_piece(&self, next: &Dots) -> Result<(), JsValue> {
        let (pen, Some(piece)) = (&self.pen, self.frame.scene.pieces.last()) else { return Ok(()) };
        self.trace(piece, &self.theme.ink, 2.0)?;
        let Rect { x, y, width, height } = self.on_screen(&piece.rect);
        pen.set_line_dash(&js_sys::Array::of2(&3.into(), &3.into()))?;
        pen.set_line_width(1.0);
        pen.stroke_rect(x, y, width, height);
        pen.set_line_dash(&js_sys::Array::new())?;
        let (x, y) = self.frame.viewport.to_screen(next.piece.corner().into());
        pen.begin_path();
        pen.arc(x, y, 6.0, 0.0, TAU)?;
        pen.set_fill_style_str(&self.theme.accent);
        pen.fill();
        pen.set_line_width(2.5);
        pen.stroke();
        Ok(())
    }
}
