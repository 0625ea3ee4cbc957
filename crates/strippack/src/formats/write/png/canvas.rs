//! Pixels, and the boxes, polygons, lines and text that can be painted on them. y runs downwards.

use ab_glyph::{Font, FontRef, PxScale, ScaleFont};
use ab_glyph_rasterizer::{Rasterizer, point};

use crate::formats::write::display_list::Caption;
use crate::model::Point;
use crate::model::plane::{extent, minus, outward, plus, times};

pub(super) const INK: [u8; 3] = [0x1D, 0x25, 0x30];
/// A box with a shorter side would be all outline, so it gets none.
const LEAST_OUTLINED: i64 = 4;

/// Both ends count, so neighbours share the line between them.
#[derive(Clone, Copy)]
pub(super) struct PixelBox {
    pub left: i64,
    pub right: i64,
    pub top: i64,
    pub bottom: i64,
}

pub(super) struct Canvas {
    size: [i64; 2],
    pixels: Vec<[u8; 3]>,
    font: FontRef<'static>,
}

impl Canvas {
    /// All white.
    pub fn new(size: [i64; 2]) -> Self {
        let font = FontRef::try_from_slice(dejavu::sans_mono::regular()).expect("the font is built in");
        Self { size, pixels: vec![[0xFF; 3]; (size[0] * size[1]) as usize], font }
    }

    fn blend(&mut self, [x, y]: [i64; 2], colour: [u8; 3], cover: f32) {
        if (0..self.size[0]).contains(&x) && (0..self.size[1]).contains(&y) {
            for (old, new) in self.pixels[(y * self.size[0] + x) as usize].iter_mut().zip(colour) {
                *old = (f32::from(*old) + (f32::from(new) - f32::from(*old)) * cover.min(1.0)).round() as u8;
            }
        }
    }

    /// `fill` gives the colour of a pixel from x + y, which is enough for hatching.
    pub fn rectangle(&mut self, pixels: PixelBox, fill: impl Fn(i64) -> [u8; 3]) {
        let PixelBox { left, right, top, bottom } = pixels;
        let has_outline = (right - left).min(bottom - top) >= LEAST_OUTLINED;
        for y in top..=bottom {
            for x in left..=right {
                let is_edge = has_outline && (x == left || x == right || y == top || y == bottom);
                self.pixels[(y * self.size[0] + x) as usize] = if is_edge { INK } else { fill(x + y) };
            }
        }
    }

    /// Fills what the edges enclose, with soft borders.
    pub fn polygon(&mut self, edges: &[(Point, Point)], colour: [u8; 3]) {
        if edges.is_empty() {
            return;
        }
        // A mark may reach off the canvas.
        let limit = self.size.map(|side| side as f64);
        let held = |[x, y]: Point| [x.clamp(0.0, limit[0]), y.clamp(0.0, limit[1])];
        let (low, high) = extent(edges.iter().map(|&(from, _)| held(from)));
        let corner = low.map(|at| at.floor() - 1.0);
        let [width, height] = minus(high, corner).map(|side| side as usize + 3);
        let mut rasterizer = Rasterizer::new(width, height);
        for &(from, to) in edges {
            let [from, to] =
                [from, to].map(|at| minus(held(at), corner)).map(|[x, y]| point(x as f32, y as f32));
            rasterizer.draw_line(from, to);
        }
        rasterizer.for_each_pixel_2d(|x, y, cover| {
            if cover > 0.01 {
                self.blend([corner[0] as i64 + i64::from(x), corner[1] as i64 + i64::from(y)], colour, cover);
            }
        });
    }

    /// A pixel wide.
    pub fn lines(&mut self, lines: impl Iterator<Item = (Point, Point)>, colour: [u8; 3]) {
        let band = |(from, to): (Point, Point)| {
            let half = times(outward(from, to), 0.5);
            let [a, b, c, d] = [plus(from, half), plus(to, half), minus(to, half), minus(from, half)];
            [(a, b), (b, c), (c, d), (d, a)]
        };
        self.polygon(&lines.filter(|(from, to)| from != to).flat_map(band).collect::<Vec<_>>(), colour);
    }

    /// One level line, whose baseline begins at `start`.
    pub fn line_of_text(&mut self, text: &str, start: [i64; 2], font_size: f64) {
        self.text(text, start, [0.0; 2], font_size, false);
    }

    pub fn caption(&mut self, caption: &Caption) {
        let middle = caption.middle.map(|at| at.round() as i64);
        for (line, drop) in caption.baselines() {
            let half = self.advance(caption.font_size) * line.chars().count() as f64 / 2.0;
            self.text(line, middle, [-half, drop], caption.font_size, caption.is_turned);
        }
    }

    fn scale(&self, font_size: f64) -> PxScale {
        PxScale::from(
            font_size as f32 * self.font.height_unscaled() / self.font.units_per_em().unwrap_or(1.0),
        )
    }

    /// The font gives every letter the same room.
    fn advance(&self, font_size: f64) -> f64 {
        self.font.as_scaled(self.scale(font_size)).h_advance(self.font.glyph_id('0')).into()
    }

    /// `start` is where the baseline begins, from `origin` and in the text's own directions.
    fn text(&mut self, text: &str, origin: [i64; 2], start: [f64; 2], font_size: f64, is_turned: bool) {
        let scale = self.scale(font_size);
        let advance = self.advance(font_size);
        for (index, letter) in text.chars().enumerate() {
            let at = ((start[0] + advance * index as f64) as f32, start[1].round() as f32);
            let Some(glyph) =
                self.font.outline_glyph(self.font.glyph_id(letter).with_scale_and_position(scale, at))
            else {
                continue;
            };
            let corner = glyph.px_bounds().min;
            glyph.draw(|along, down, cover| {
                let along = corner.x as i64 + i64::from(along);
                let down = corner.y as i64 + i64::from(down);
                let [x, y] = if is_turned { [down, -along] } else { [along, down] };
                self.blend([origin[0] + x, origin[1] + y], INK, cover);
            });
        }
    }

    /// Whether the font has every letter.
    pub fn can_draw(&self, text: &str) -> bool {
        text.chars().all(|letter| self.font.glyph_id(letter).0 != 0)
    }

    pub fn encode(&self) -> Result<Vec<u8>, png::EncodingError> {
        let mut bytes = Vec::new();
        let mut encoder = png::Encoder::new(&mut bytes, self.size[0] as u32, self.size[1] as u32);
        encoder.set_color(png::ColorType::Rgb);
        let mut writer = encoder.write_header()?;
        writer.write_image_data(self.pixels.as_flattened())?;
        writer.finish()?;
        Ok(bytes)
    }
}
