//! What is written on a piece. How much of it fits depends on the drawing, so each renderer has it fitted.

use super::caption::{Caption, FontSizes, Names, Room, TURNING_GAIN};
use super::{DisplayList, DrawnPiece, Form, Outline, Rectangle};

/// At true scale no font is larger than the stock's width over this.
const FONTS_ACROSS: f64 = 45.0;

/// Takes the job's lengths to a drawing's own units. Each method gives the part that shows.
pub trait View {
    /// For a rectangle, whose exact edges a drawing may move onto its pixels.
    fn rectangle(&self, rectangle: &Rectangle) -> Room;
    /// For a box inside an outline.
    fn room(&self, room: Room) -> Room;
}

pub struct Label<'a> {
    piece: DrawnPiece<'a>,
}

impl<'a> Label<'a> {
    pub(super) fn on(piece: DrawnPiece<'a>) -> Self {
        Self { piece }
    }

    /// The index of the item that it names.
    pub fn item(&self) -> usize {
        self.piece.item
    }

    /// The fullest caption that fits, if any does.
    pub fn fit(&self, names: &Names, sizes: FontSizes, view: &impl View) -> Option<Caption> {
        // The size is given as placed, so no caption needs the angle.
        let DrawnPiece { extent, form, item: _, rotation: _ } = &self.piece;
        match form {
            Form::Rectangle => in_rectangle(extent, names, sizes, view),
            Form::Outline(outline) => in_outline(outline, names, sizes, view),
        }
    }

    /// The same for a drawing at true scale. That can be zoomed, so a small piece may take a small font.
    pub fn fit_at_true_scale(&self, list: &DisplayList<'_>, view: &impl View) -> Option<Caption> {
        let greatest = list.stock.extent.width.to_f64() / FONTS_ACROSS;
        let least = match self.piece.form {
            Form::Rectangle => (self.piece.extent.short_side().to_f64() / 10.0).min(greatest / 2.0),
            Form::Outline(outline) => (outline.thickness() / 8.0).min(greatest / 3.0),
        };
        self.fit(&Names::of(list.instance, self.item()), FontSizes { least, greatest }, view)
    }
}

/// The name and the size. Where room is short, the name is shortened first, and then the size goes.
fn in_rectangle(extent: &Rectangle, names: &Names, sizes: FontSizes, view: &impl View) -> Option<Caption> {
    let room = view.rectangle(extent);
    // In a large job most pieces are too small for any text, which is quicker to see than to try.
    if !sizes.may_fit(room) {
        return None;
    }
    let Names { full, short, notation } = names;
    let size = format!("{} × {}", notation.show(extent.width), notation.show(extent.height));
    let full_row = format!("{full} · {size}");
    let short_row = format!("{short} · {size}");
    let choices: [&[&str]; 6] =
        [&[full, &size], &[&full_row], &[short, &size], &[&short_row], &[full], &[short]];
    choices.into_iter().find_map(|lines| Caption::fit(lines, room, sizes))
}

/// The name alone, since the size of its box says little about an outline.
fn in_outline(outline: &Outline<'_>, names: &Names, sizes: FontSizes, view: &impl View) -> Option<Caption> {
    let rooms = outline.rooms().map(|room| view.room(room));
    let font_size = |caption: &Option<Caption>| caption.as_ref().map_or(0.0, |caption| caption.font_size);
    [&names.full, &names.short].into_iter().find_map(|name| {
        let [level, upright] = rooms.map(|room| Caption::fit(&[name], room, sizes));
        if font_size(&upright) > TURNING_GAIN * font_size(&level) { upright } else { level }
    })
}
