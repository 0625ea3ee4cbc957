//! Labelled heights, layers and the strip's width.

use strippack_view::figures::percent;
use strippack_view::viewport::{Point, Rect};
use wasm_bindgen::JsValue;

use super::{Frame, Painter};
use crate::draw::scene::Line;

/// On a narrower canvas the zoom buttons reach the middle, so the width's label moves aside.
const CROWDED_WIDTH: f64 = 440.0;

impl Painter<'_> {
    /// Outlines each layer that is large enough to be seen, and gives its filling rate where that fits.
    pub(super) fn layers(&self) -> Result<(), JsValue> {
        let Frame { scene, viewport: view, .. } = self.frame;
        self.pen.set_font(&format!("11px {}", self.theme.font));
        for layer in &scene.layers {
            let depth = (layer.top - layer.bottom).to_f64() * view.scale();
            let rect = self
                .on_screen(&Rect::between((0.0, layer.bottom.to_f64()), (scene.width(), layer.top.to_f64())));
            if depth < 4.0 || !rect.shows_on(view.canvas) {
                continue;
            }
            self.pen.set_stroke_style_str(&self.theme.ink);
            self.pen.set_line_width((depth / 8.0).min(2.5));
            self.pen.stroke_rect(rect.x, rect.y, rect.width, rect.height);
            let (text, (x, y)) = (percent(layer.filling), rect.centre());
            let half = self.pen.measure_text(&text)?.width() / 2.0 + 3.0;
            if view.sideways && depth >= 2.0 * half {
                self.tag(&text, &self.theme.muted, (x, rect.y + rect.height + 11.0), half)?;
            } else if !view.sideways && depth >= 14.0 {
                self.tag(&text, &self.theme.muted, (rect.x + rect.width + half + 4.0, y), half)?;
            }
        }
        Ok(())
    }

    /// Where the strip ends that a search is trying to fit the pieces into.
    pub(super) fn trial_end(&self) {
        let scene = self.frame.scene;
        if scene.is_trial {
            let Rect { x, y, width, height } =
                self.on_screen(&Rect::between((0.0, scene.used), (scene.width(), scene.used)));
            self.stroke(&self.theme.overlap, 2.0, &[(x, y), (x + width, y + height)]);
        }
    }

    pub(super) fn line(&self, line: &Line) -> Result<(), JsValue> {
        let view = &self.frame.viewport;
        let span =
            self.on_screen(&Rect::between((0.0, line.height), (self.frame.scene.width(), line.height)));
        if !span.shows_on(view.canvas) {
            return Ok(());
        }
        let (out_x, out_y) = if view.sideways { (0.0, 8.0) } else { (8.0, 0.0) };
        let (start, end) =
            ((span.x - out_x, span.y - out_y), (span.x + span.width + out_x, span.y + span.height + out_y));
        let colour = if line.is_bound { &self.theme.ink } else { &self.theme.accent };
        if line.is_bound {
            // On a backing, so that it shows over any piece in either theme.
            self.stroke(&self.theme.paper, 1.5, &[start, end]);
            self.pen.set_line_dash(&js_sys::Array::of2(&5.into(), &4.into()))?;
        }
        self.stroke(colour, if line.is_bound { 1.5 } else { 2.0 }, &[start, end]);
        self.pen.set_line_dash(&js_sys::Array::new())?;

        self.pen.set_font(&format!("600 12px {}", self.theme.font));
        let half = |text: &str| self.pen.measure_text(text).map(|size| size.width() / 2.0 + 3.0);
        let stacked = half(line.name)?.max(half(&line.value)?);
        if !view.sideways && start.0.min(view.canvas.0 - end.0) >= 2.0 * stacked {
            let x = if line.is_bound { start.0 - stacked } else { end.0 + stacked };
            self.tag(line.name, colour, (x, start.1 - 7.0), stacked)?;
            return self.tag(&line.value, colour, (x, start.1 + 8.0), stacked);
        }
        let text = format!("{} {}", line.name, line.value);
        let half = half(&text)?;
        let centre = match (view.sideways, line.is_bound) {
            (true, true) => (start.0, start.1 - 9.0),
            (true, false) => (end.0, end.1 + 9.0),
            (false, true) => (start.0 + half + 12.0, start.1 + 12.0),
            (false, false) => (end.0 - half - 12.0, end.1 - 12.0),
        };
        self.tag(&text, colour, centre, half)
    }

    /// In the top left corner.
    pub(super) fn hint(&self, text: &str) -> Result<(), JsValue> {
        self.pen.set_font(&format!("12px {}", self.theme.font));
        self.tag(text, &self.theme.muted, (0.0, 12.0), self.pen.measure_text(text)?.width() / 2.0 + 12.0)
    }

    /// Text on a backing of paper, pushed back into the canvas if need be.
    fn tag(&self, text: &str, colour: &str, (x, y): Point, half: f64) -> Result<(), JsValue> {
        let (width, height) = self.frame.viewport.canvas;
        let (x, y) = (x.min(width - half).max(half), y.min(height - 9.0).max(9.0));
        self.pen.set_fill_style_str(&self.theme.paper);
        self.pen.fill_rect(x - half, y - 8.0, 2.0 * half, 16.0);
        self.pen.set_text_align("center");
        self.pen.set_text_baseline("middle");
        self.pen.set_fill_style_str(colour);
        self.pen.fill_text(text, x, y + 0.5)
    }

    pub(super) fn width_label(&self) -> Result<(), JsValue> {
        let Frame { scene, viewport, .. } = self.frame;
        let (x, y) = viewport.to_screen((scene.width() / 2.0, 0.0));
        let (width, unit) = (scene.lengths.stated(scene.job.rules.width), scene.lengths.suffix());
        self.pen.save();
        if viewport.sideways {
            self.pen.transform(0.0, -1.0, 1.0, 0.0, x - 12.0, y)?;
        } else {
            self.pen.translate(x - if viewport.canvas.0 < CROWDED_WIDTH { 70.0 } else { 0.0 }, y + 14.0)?;
        }
        self.pen.set_font(&format!("12px {}", self.theme.font));
        self.pen.set_fill_style_str(&self.theme.muted);
        self.pen.set_text_align("center");
        self.pen.fill_text(&format!("Width {width}{unit}"), 0.0, 0.0)?;
        self.pen.restore();
        Ok(())
    }
}
