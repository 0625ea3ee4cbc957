//! The pieces and their labels.

use strippack_view::raster::Raster;
use strippack_view::viewport::{Point, Rect};
use wasm_bindgen::{Clamped, JsCast, JsValue};
use web_sys::{HtmlCanvasElement, ImageData};

use super::{Frame, Painter, pen_of};
use crate::draw::scene::ScenePiece;

/// Past this many rectangles in view, they are filled into pixels and carry no labels.
const MOST_DRAWN_SINGLY: usize = 2500;

impl Painter<'_> {
    pub(super) fn pieces(&self, pixels: (u32, u32)) -> Result<(), JsValue> {
        let Frame { scene, viewport, shown, place, .. } = self.frame;
        let in_view =
            scene.pieces.iter().take(*shown).map(|piece| (piece, viewport.rect_to_screen(&place(piece))));
        let in_view = in_view.filter(|(_, rect)| rect.shows_on(viewport.canvas));
        if !scene.has_outlines && in_view.clone().nth(MOST_DRAWN_SINGLY).is_some() {
            return self.pieces_as_pixels(in_view, pixels);
        }
        let pen = &self.pen;
        pen.set_stroke_style_str(&self.theme.piece_edge);
        pen.set_text_align("center");
        pen.set_text_baseline("middle");
        pen.set_font(&format!("500 12px {}", self.theme.font));
        let in_view = in_view.map(|(piece, _)| piece);
        // Paler pieces let the dots on them be seen.
        pen.set_global_alpha(if scene.next.is_some() { 0.55 } else { 1.0 });
        in_view.clone().filter(|piece| !piece.overlaps).try_for_each(|piece| self.piece(piece))?;
        pen.set_global_alpha(1.0);
        self.overlapping(in_view.filter(|piece| piece.overlaps))
    }

    pub(super) fn piece(&self, piece: &ScenePiece) -> Result<(), JsValue> {
        let (pen, [red, green, blue]) = (&self.pen, piece.colour);
        pen.set_fill_style_str(&format!("rgb({red},{green},{blue})"));
        if let Some(pose) = &piece.pose {
            return self.outline(piece, pose);
        }
        let rect = self.on_screen(&(self.frame.place)(piece));
        pen.fill_rect(rect.x, rect.y, rect.width, rect.height);
        pen.set_line_width((rect.width.min(rect.height) / 12.0).clamp(0.2, 1.0));
        pen.stroke_rect(rect.x, rect.y, rect.width, rect.height);
        self.label(piece, &rect)
    }

    fn label(&self, piece: &ScenePiece, rect: &Rect) -> Result<(), JsValue> {
        if rect.width.min(rect.height) < 14.0 {
            return Ok(());
        }
        let name = self.frame.scene.job.item_name(piece.placement.item);
        let needed = self.pen.measure_text(&name)?.width() + 4.0;
        let upright = needed > rect.width;
        if upright && (needed > rect.height || name.chars().count() <= 3) {
            return Ok(());
        }
        self.write(&name, rect.centre(), upright, None)
    }

    /// A `halo` of the piece's colour keeps marks from running through the letters.
    pub(super) fn write(
        &self,
        name: &str,
        (x, y): Point,
        upright: bool,
        halo: Option<[u8; 3]>,
    ) -> Result<(), JsValue> {
        self.pen.set_fill_style_str(&self.theme.piece_ink);
        let is_translucent = self.pen.global_alpha() < 1.0;
        if !upright && halo.is_none() && !is_translucent {
            return self.pen.fill_text(name, x, y + 0.5);
        }
        self.pen.save();
        let (cosine, sine) = if upright { (0.0, -1.0) } else { (1.0, 0.0) };
        self.pen.transform(cosine, sine, -sine, cosine, x, y)?;
        if is_translucent {
            // Such a piece is nearer to the ground's colour than to its own.
            self.pen.set_global_alpha(1.0);
            self.pen.set_fill_style_str(&self.theme.ink);
        } else if let Some([red, green, blue]) = halo {
            self.pen.set_stroke_style_str(&format!("rgb({red},{green},{blue})"));
            self.pen.set_line_join("round");
            self.pen.set_line_width(5.0);
            self.pen.stroke_text(name, 0.0, 0.5)?;
        }
        self.pen.fill_text(name, 0.0, 0.5)?;
        self.pen.restore();
        Ok(())
    }

    fn pieces_as_pixels<'a>(
        &self,
        pieces: impl Iterator<Item = (&'a ScenePiece, Rect)>,
        pixels: (u32, u32),
    ) -> Result<(), JsValue> {
        let (mut raster, scale) = (Raster::new(pixels.0 as usize, pixels.1 as usize), self.density);
        for (piece, Rect { x, y, width, height }) in pieces {
            raster.fill(
                &Rect { x: x * scale, y: y * scale, width: width * scale, height: height * scale },
                piece.colour,
            );
        }
        // By way of a second canvas, because putting pixels directly would erase the hatching.
        let sheet: HtmlCanvasElement = leptos::prelude::document().create_element("canvas")?.unchecked_into();
        sheet.set_width(pixels.0);
        sheet.set_height(pixels.1);
        pen_of(&sheet)?.put_image_data(
            &ImageData::new_with_u8_clamped_array(Clamped(raster.bytes()), pixels.0)?,
            0.0,
            0.0,
        )?;
        let (width, height) = self.frame.viewport.canvas;
        self.pen.draw_image_with_html_canvas_element_and_dw_and_dh(&sheet, 0.0, 0.0, width, height)
    }

    pub(super) fn highlight(&self) -> Result<(), JsValue> {
        let Some(piece) = self.frame.highlight.and_then(|index| self.frame.scene.pieces.get(index)) else {
            return Ok(());
        };
        self.trace(piece, &self.theme.paper, 5.0)?;
        self.trace(piece, &self.theme.ink, 2.5)
    }
}
