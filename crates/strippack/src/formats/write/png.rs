//! A picture of the layout, with the job's name and figures above it.

use ab_glyph::{Font, FontRef, PxScale, ScaleFont};
use ab_glyph_rasterizer::{Rasterizer, point};

use super::caption::{self, Caption, Names, one_line};
use super::nested::{self, Nested, Room};
use super::notation::Notation;
use crate::formats::piece_colour;
use crate::model::plane::{edges, extent, minus, outward, plus, times};
use crate::model::{Instance, Layout, Length, Point, Rounding};

/// The most pixels that the strip takes, across and along.
const ROOM: [f64; 2] = [1600.0, 8000.0];
/// A strip whose shape allows it is kept this short.
const USUAL_LENGTH: f64 = 2400.0;
const NARROWEST: i64 = 900;
const BORDER: i64 = 32;
const HEAD: i64 = 112;
const FONT_SIZES: [f64; 2] = [11.0, 24.0];
const INK: [u8; 3] = [0x1D, 0x25, 0x30];
const WASTE: [[u8; 3]; 2] = [[0xF4, 0xF5, 0xF6], [0xC9, 0xCE, 0xD4]];

struct Canvas {
    size: [i64; 2],
    pixels: Vec<[u8; 3]>,
    font: FontRef<'static>,
}

impl Canvas {
    fn blend(&mut self, [x, y]: [i64; 2], colour: [u8; 3], cover: f32) {
        if (0..self.size[0]).contains(&x) && (0..self.size[1]).contains(&y) {
            for (old, new) in self.pixels[(y * self.size[0] + x) as usize].iter_mut().zip(colour) {
                *old = (f32::from(*old) + (f32::from(new) - f32::from(*old)) * cover.min(1.0)).round() as u8;
            }
        }
    }

    /// Both ends count, so neighbours share the line between them.
    fn rectangle(&mut self, [left, right]: [i64; 2], [top, bottom]: [i64; 2], fill: impl Fn(i64) -> [u8; 3]) {
        let has_outline = (right - left).min(bottom - top) >= 4;
        for y in top..=bottom {
            for x in left..=right {
                let is_edge = has_outline && (x == left || x == right || y == top || y == bottom);
                self.pixels[(y * self.size[0] + x) as usize] = if is_edge { INK } else { fill(x + y) };
            }
        }
    }

    /// Fills what the edges enclose, with soft borders.
    fn polygon(&mut self, edges: &[(Point, Point)], colour: [u8; 3]) {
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
    fn lines(&mut self, lines: impl Iterator<Item = (Point, Point)>, colour: [u8; 3]) {
        let band = |(from, to): (Point, Point)| {
            let half = times(outward(from, to), 0.5);
            let [a, b, c, d] = [plus(from, half), plus(to, half), minus(to, half), minus(from, half)];
            [(a, b), (b, c), (c, d), (d, a)]
        };
        self.polygon(&lines.filter(|(from, to)| from != to).flat_map(band).collect::<Vec<_>>(), colour);
    }

    fn outline(&mut self, piece: &Nested<'_>, shown: impl Fn(Point) -> Point, scale: f64) {
        let side = |(from, to)| (shown(from), shown(to));
        let sides: Vec<_> = piece.rings().iter().flat_map(|ring| edges(ring)).map(side).collect();
        self.polygon(&sides, piece_colour(piece.placed.item));
        if piece.thickness() * scale < 3.0 {
            return;
        }
        self.lines(sides.into_iter(), INK);
        for mark in piece.marks() {
            let points = mark.polyline(0.2 / scale);
            self.lines(points.windows(2).map(|two| side((two[0], two[1]))), mark.colour.unwrap_or(INK));
        }
    }

    fn caption(&mut self, caption: &Caption, middle: [i64; 2]) {
        for (line, drop) in caption.baselines() {
            let half = self.advance(caption.font_size) * line.chars().count() as f64 / 2.0;
            self.text(line, middle, [-half, drop], caption.font_size, caption.is_turned);
        }
    }

    /// A label that the font lacks gives way to the item's number.
    fn names(&self, instance: &Instance, item: usize) -> Names {
        let (names, number) = (Names::of(instance, item), (item + 1).to_string());
        if self.can_draw(&names.full) {
            names
        } else {
            Names { full: number.clone(), short: number, ..names }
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
        let (scale, advance) = (self.scale(font_size), self.advance(font_size));
        for (index, letter) in text.chars().enumerate() {
            let at = ((start[0] + advance * index as f64) as f32, start[1].round() as f32);
            let Some(glyph) =
                self.font.outline_glyph(self.font.glyph_id(letter).with_scale_and_position(scale, at))
            else {
                continue;
            };
            let corner = glyph.px_bounds().min;
            glyph.draw(|along, down, cover| {
                let (along, down) = (corner.x as i64 + i64::from(along), corner.y as i64 + i64::from(down));
                let [x, y] = if is_turned { [down, -along] } else { [along, down] };
                self.blend([origin[0] + x, origin[1] + y], INK, cover);
            });
        }
    }

    fn can_draw(&self, text: &str) -> bool {
        text.chars().all(|letter| self.font.glyph_id(letter).0 != 0)
    }

    fn encode(&self) -> Result<Vec<u8>, png::EncodingError> {
        let mut bytes = Vec::new();
        let mut encoder = png::Encoder::new(&mut bytes, self.size[0] as u32, self.size[1] as u32);
        encoder.set_color(png::ColorType::Rgb);
        let mut writer = encoder.write_header()?;
        writer.write_image_data(self.pixels.as_flattened())?;
        writer.finish()?;
        Ok(bytes)
    }
}

/// The layout must be verified, so that every piece lies on the canvas.
pub(super) fn write(instance: &Instance, layout: &Layout) -> Vec<u8> {
    let (width, height) = (instance.rules.width, layout.height);
    let [across, along] = [width, height].map(|side| side.to_f64().max(1e-9));
    let scale = (USUAL_LENGTH / along).max(ROOM[0] / 2.0 / across).min(ROOM[0] / across).min(ROOM[1] / along);
    let x = |x: Length| BORDER + (x.to_f64() * scale).round() as i64;
    let y = |y: Length| HEAD + ((height - y).to_f64() * scale).round() as i64;
    let size = [(x(width) + BORDER).max(NARROWEST), y(Length::ZERO) + BORDER];
    let font = FontRef::try_from_slice(dejavu::sans_mono::regular()).expect("the font is built in");
    let mut canvas = Canvas { size, pixels: vec![[0xFF; 3]; (size[0] * size[1]) as usize], font };

    let (unit, waste) = (instance.unit_suffix(), 100.0 * instance.waste(height));
    let name = Some(one_line(&instance.name)).filter(|name| !name.is_empty() && canvas.can_draw(name));
    let used = Notation::of(instance).rounded(height, Some(Rounding::Up));
    let figures = format!("{width} × {used}{unit} · {} pieces · waste {waste:.1}%", instance.piece_count());
    canvas.text(
        &name.as_deref().unwrap_or("Layout").chars().take(90).collect::<String>(),
        [BORDER, 52],
        [0.0; 2],
        26.0,
        false,
    );
    canvas.text(&figures, [BORDER, 86], [0.0; 2], 19.0, false);

    canvas.rectangle([BORDER, x(width)], [HEAD, y(Length::ZERO)], |diagonal| {
        WASTE[usize::from(diagonal % 10 == 0)]
    });
    if instance.has_outlines() {
        // The strip's frame runs through the middles of its pixels.
        let shown =
            |[x, y]: Point| [BORDER as f64 + 0.5 + x * scale, HEAD as f64 + 0.5 + (along - y) * scale];
        let in_pixels = |room: Room| Room { middle: shown(room.middle), size: times(room.size, scale) };
        for piece in nested::pieces(instance, layout) {
            canvas.outline(&piece, shown, scale);
            let names = canvas.names(instance, piece.placed.item);
            if let Some((middle, caption)) = piece.caption(&names, FONT_SIZES, in_pixels) {
                canvas.caption(&caption, middle.map(|at| at.round() as i64));
            }
        }
    } else {
        for placed in &layout.placements {
            let (columns, rows) = ([x(placed.x), x(placed.right())], [y(placed.top()), y(placed.y)]);
            canvas.rectangle(columns, rows, |_| piece_colour(placed.item));
            let room = [columns, rows].map(|[from, to]| (to - from) as f64);
            if let Some(caption) =
                caption::fit(&canvas.names(instance, placed.item), placed, room, FONT_SIZES)
            {
                canvas.caption(&caption, [columns, rows].map(|[from, to]| (from + to) / 2));
            }
        }
    }
    canvas.encode().expect("the canvas is not empty, and memory can be written to")
}
