//! Paints one frame.

mod cuts;
mod dots;
mod lines;
mod outlines;
mod pieces;

use strippack_view::viewport::{Point, Rect, Viewport};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement};

use super::paths::Paths;
use super::scene::{Scene, ScenePiece};
use super::theme::Theme;

/// iOS refuses a larger canvas.
const MOST_PIXELS: f64 = 16_000_000.0;
const HATCH_SPACING: f64 = 7.0;

pub struct Frame<'a> {
    pub scene: &'a Scene,
    pub viewport: Viewport,
    /// How many pieces to show, in the order of placing.
    pub shown: usize,
    /// How many cuts have been made, while they are played.
    pub cuts_made: Option<usize>,
    /// Where a piece is at this moment, in the strip.
    pub place: &'a dyn Fn(&ScenePiece) -> Rect,
    pub highlight: Option<usize>,
}

struct Painter<'a> {
    pen: CanvasRenderingContext2d,
    theme: Theme,
    /// Device pixels for one CSS pixel.
    density: f64,
    frame: &'a Frame<'a>,
}

pub fn paint(canvas: &HtmlCanvasElement, frame: &Frame<'_>) -> Result<(), JsValue> {
    let (width, height) = frame.viewport.canvas;
    let wanted = leptos::prelude::window().device_pixel_ratio() * crate::browser::magnification(canvas);
    let density = wanted.min((MOST_PIXELS / (width * height)).sqrt());
    let pixels = ((width * density).round() as u32, (height * density).round() as u32);
    if pixels.0.min(pixels.1) == 0 {
        return Ok(());
    }
    if (canvas.width(), canvas.height()) != pixels {
        canvas.set_width(pixels.0);
        canvas.set_height(pixels.1);
    }
    let painter = Painter { pen: pen_of(canvas)?, theme: Theme::of(canvas), density, frame };
    painter.pen.set_transform(density, 0.0, 0.0, density, 0.0, 0.0)?;
    painter.pen.clear_rect(0.0, 0.0, width, height);
    if frame.scene.has_strip {
        painter.strip();
        painter.width_label()?;
    }
    painter.pieces(pixels)?;
    Paths::forget_unused();
    painter.dots()?;
    painter.layers()?;
    painter.cuts();
    painter.trial_end();
    frame.scene.lines.iter().try_for_each(|line| painter.line(line))?;
    painter.highlight()
}

fn pen_of(canvas: &HtmlCanvasElement) -> Result<CanvasRenderingContext2d, JsValue> {
    Ok(canvas.get_context("2d")?.ok_or("the browser gave no canvas")?.unchecked_into())
}

impl Painter<'_> {
    /// Cut to just outside the canvas, since huge coordinates are slow, and put on whole device pixels.
    fn on_screen(&self, rect: &Rect) -> Rect {
        let (view, rect) = (&self.frame.viewport, self.frame.viewport.rect_to_screen(rect));
        let snap = |at: f64, limit: f64| (at.clamp(-8.0, limit + 8.0) * self.density).round() / self.density;
        let corner = |x, y| (snap(x, view.canvas.0), snap(y, view.canvas.1));
        Rect::between(corner(rect.x, rect.y), corner(rect.x + rect.width, rect.y + rect.height))
    }

    fn strip_to(&self, height: f64) -> Rect {
        self.on_screen(&Rect::between((0.0, 0.0), (self.frame.scene.width(), height)))
    }

    fn stroke(&self, colour: &str, weight: f64, points: &[Point]) {
        self.pen.begin_path();
        points.iter().for_each(|&(x, y)| self.pen.line_to(x, y));
        self.pen.set_stroke_style_str(colour);
        self.pen.set_line_width(weight);
        self.pen.stroke();
    }

    fn strip(&self) {
        let (pen, view) = (&self.pen, &self.frame.viewport);
        let whole = self.strip_to(view.strip.1 + 14.0 / view.scale());
        pen.set_fill_style_str(&self.theme.strip);
        pen.fill_rect(whole.x, whole.y, whole.width, whole.height);

        let used = self.strip_to(self.frame.scene.used);
        pen.save();
        pen.begin_path();
        pen.rect(used.x, used.y, used.width, used.height);
        pen.clip();
        pen.begin_path();
        for index in 0..((used.width + used.height) / HATCH_SPACING) as u32 + 1 {
            let x = used.x + f64::from(index) * HATCH_SPACING;
            pen.move_to(x, used.y);
            pen.line_to(x - used.height, used.y + used.height);
        }
        pen.set_stroke_style_str(&self.theme.hatch);
        pen.set_line_width(1.0);
        pen.stroke();
        pen.restore();

        // Two edges and the start; the far end stays open.
        let (left, top) = (whole.x - 1.0, whole.y - 1.0);
        let (right, bottom) = (left + whole.width + 2.0, top + whole.height + 2.0);
        let edges = match view.sideways {
            true => [(right, top), (left, top), (left, bottom), (right, bottom)],
            false => [(left, top), (left, bottom), (right, bottom), (right, top)],
        };
        self.stroke(&self.theme.muted, 1.5, &edges);
    }
}
