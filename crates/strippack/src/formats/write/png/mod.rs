//! A picture of the layout, with the job's name and figures above it. Sizes are in pixels.

mod canvas;

use canvas::{Canvas, INK, PixelBox};

use super::display_list::{
    DisplayList, DrawnPiece, Element, FontSizes, Form, Names, Outline, Rectangle, Room, Stock, View,
};
use super::notation::Notation;
use super::one_line;
use crate::formats::piece_colour;
use crate::model::plane::{edges, times};
use crate::model::{Instance, Length, Point, Rounding};

/// The most that the strip takes.
const MOST_ACROSS: f64 = 1600.0;
const MOST_ALONG: f64 = 8000.0;
/// A strip is kept this short while that leaves it half of [`MOST_ACROSS`].
const USUAL_LENGTH: f64 = 2400.0;
/// The picture's least width, which the heading needs.
const NARROWEST: i64 = 900;
const BORDER: i64 = 32;
/// The heading's height.
const HEAD: i64 = 112;
/// In letters.
const LONGEST_TITLE: usize = 90;
const FONT_SIZES: FontSizes = FontSizes { least: 11.0, greatest: 24.0 };
/// A thinner outline would be all ink, so it is only filled.
const LEAST_OUTLINED: f64 = 3.0;
/// How far the line of a mark may stray from its curve.
const MARK_TOLERANCE: f64 = 0.2;
const WASTE: [u8; 3] = [0xF4, 0xF5, 0xF6];
const HATCHING: [u8; 3] = [0xC9, 0xCE, 0xD4];
const HATCHING_STEP: i64 = 10;

pub(super) fn write(list: &DisplayList<'_>) -> Vec<u8> {
    let view = PixelView::of(&list.stock.extent);
    let strip = view.pixels(&list.stock.extent);
    let mut canvas = Canvas::new([(strip.right + BORDER).max(NARROWEST), strip.bottom + BORDER]);
    draw_heading(&mut canvas, list);
    for element in list.elements() {
        match element {
            // The margin is hatched like all other waste.
            Element::Stock(Stock { extent, margin: _ }) => {
                let hatched = |diagonal| if diagonal % HATCHING_STEP == 0 { HATCHING } else { WASTE };
                canvas.rectangle(view.pixels(&extent), hatched);
            }
            Element::Piece(DrawnPiece { item, extent, form, rotation: _ }) => match form {
                Form::Rectangle => canvas.rectangle(view.pixels(&extent), |_| piece_colour(item)),
                Form::Outline(outline) => draw_outline(&mut canvas, &view, &outline, piece_colour(item)),
            },
            Element::Label(label) => {
                let names = drawable_names(&canvas, list.instance, label.item());
                if let Some(caption) = label.fit(&names, FONT_SIZES, &view) {
                    canvas.caption(&caption);
                }
            }
            // Nobody saws from a picture; the printout has them.
            Element::Cuts => {}
        }
    }
    canvas.encode().expect("the canvas is not empty, and memory can be written to")
}

/// Where the strip lies on the canvas.
struct PixelView {
    /// Pixels to one of the job's units.
    scale: f64,
    /// The strip's.
    length: Length,
}

impl PixelView {
    fn of(strip: &Rectangle) -> Self {
        let [across, along] = [strip.width, strip.height].map(|side| side.to_f64().max(1e-9));
        let wanted = (USUAL_LENGTH / along).max(MOST_ACROSS / 2.0 / across);
        Self { scale: wanted.min(MOST_ACROSS / across).min(MOST_ALONG / along), length: strip.height }
    }

    /// Each edge is rounded by itself, so pieces that touch still do.
    fn pixels(&self, rectangle: &Rectangle) -> PixelBox {
        let whole = |length: Length| (length.to_f64() * self.scale).round() as i64;
        PixelBox {
            left: BORDER + whole(rectangle.x),
            right: BORDER + whole(rectangle.right()),
            top: HEAD + whole(self.length - rectangle.top()),
            bottom: HEAD + whole(self.length - rectangle.y),
        }
    }

    /// The strip's frame runs through the middles of its pixels.
    fn points(&self) -> impl Fn(Point) -> Point + Copy {
        let length = self.length.to_f64();
        move |[x, y]| [BORDER as f64 + 0.5 + x * self.scale, HEAD as f64 + 0.5 + (length - y) * self.scale]
    }
}

impl View for PixelView {
    fn rectangle(&self, rectangle: &Rectangle) -> Room {
        let PixelBox { left, right, top, bottom } = self.pixels(rectangle);
        Room {
            middle: [(left + right) / 2, (top + bottom) / 2].map(|at| at as f64),
            size: [right - left, bottom - top].map(|side| side as f64),
        }
    }

    fn room(&self, room: Room) -> Room {
        Room { middle: self.points()(room.middle), size: times(room.size, self.scale) }
    }
}

fn draw_heading(canvas: &mut Canvas, list: &DisplayList<'_>) {
    let instance = list.instance;
    let name = one_line(&instance.name);
    let title = if name.is_empty() || !canvas.can_draw(&name) { "Layout" } else { &name };
    canvas.line_of_text(&title.chars().take(LONGEST_TITLE).collect::<String>(), [BORDER, 52], 26.0);

    let Rectangle { width, height, x: _, y: _ } = list.stock.extent;
    let used = Notation::of(instance).rounded(height, Some(Rounding::Up));
    let unit = instance.unit_suffix();
    let waste = 100.0 * instance.waste(height);
    let figures = format!("{width} × {used}{unit} · {} pieces · waste {waste:.1}%", instance.piece_count());
    canvas.line_of_text(&figures, [BORDER, 86], 19.0);
}

fn draw_outline(canvas: &mut Canvas, view: &PixelView, outline: &Outline<'_>, colour: [u8; 3]) {
    let shown = view.points();
    let side = |(from, to)| (shown(from), shown(to));
    let sides: Vec<_> = outline.rings().iter().flat_map(|ring| edges(ring)).map(side).collect();
    canvas.polygon(&sides, colour);
    if outline.thickness() * view.scale < LEAST_OUTLINED {
        return;
    }
    canvas.lines(sides.into_iter(), INK);
    for mark in outline.marks() {
        let points = mark.polyline(MARK_TOLERANCE / view.scale);
        canvas.lines(points.windows(2).map(|two| side((two[0], two[1]))), mark.colour.unwrap_or(INK));
    }
}

/// A label that the font lacks gives way to the item's number.
fn drawable_names(canvas: &Canvas, instance: &Instance, item: usize) -> Names {
    let names = Names::of(instance, item);
    if canvas.can_draw(&names.full) {
        return names;
    }
    let number = (item + 1).to_string();
    Names { full: number.clone(), short: number, notation: names.notation }
}
