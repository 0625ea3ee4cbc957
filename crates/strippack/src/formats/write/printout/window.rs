//! Spreads the strip over as many pages as it takes to be legible.

use crate::formats::write::display_list::{DisplayList, Rectangle, Room, View};
use crate::formats::write::svg::projection::Projection;
use crate::model::Length;

/// Kept for the dimensions around the strip.
const LEFT: f64 = 16.0;
const RIGHT: f64 = 8.0;
pub(super) const ABOVE: f64 = 9.0;
pub(super) const BELOW: f64 = 3.0;
/// The figure's caption, and some slack.
const CAPTION: f64 = 8.0;
/// The short side at which a piece holds its name and size.
const LEGIBLE_SIDE: f64 = 8.0;
const MOST_PAGES: f64 = 50.0;
/// Drawing at this share of the scale is better than a further page with only a sliver on it.
const SHRINK_TO_SAVE_A_PAGE: f64 = 0.8;
/// A drawing on one page shrinks as far as this to keep its parts list there too.
const SHRINK_TO_SHARE_THE_PAGE: f64 = 0.6;

/// What a page has inside its margins, and the heights of what the drawing shares it with.
pub(super) struct Space {
    pub page: [f64; 2],
    pub header: f64,
    pub parts: f64,
}

/// The stretch of the strip that one page shows.
pub(super) struct Window {
    from: f64,
    to: f64,
    /// Millimetres of paper to one of the job's units.
    pub scale: f64,
    /// Where the strip's left edge is on the page.
    left: f64,
}

/// Where a rectangle is on the page, as far as it shows.
pub(super) struct PageBox {
    pub left: f64,
    pub top: f64,
    pub width: f64,
    pub height: f64,
}

impl Window {
    pub fn x(&self, x: Length) -> f64 {
        self.left + x.to_f64() * self.scale
    }

    /// What lies past an end of the window is put on that end.
    pub fn y(&self, y: Length) -> f64 {
        self.y_of_float(y.to_f64())
    }

    fn y_of_float(&self, y: f64) -> f64 {
        ABOVE + (self.to - y.clamp(self.from, self.to)) * self.scale
    }

    /// Where the window begins on the page. Its other end is at [`ABOVE`].
    pub fn bottom(&self) -> f64 {
        self.y_of_float(self.from)
    }

    pub fn page_box(&self, rectangle: &Rectangle) -> PageBox {
        let left = self.x(rectangle.x);
        let top = self.y(rectangle.top());
        PageBox { left, top, width: self.x(rectangle.right()) - left, height: self.y(rectangle.y) - top }
    }

    pub fn projection(&self) -> Projection {
        Projection { origin: [self.left, ABOVE + self.to * self.scale], scale: self.scale, decimals: 2 }
    }

    pub fn holds(&self, y: Length) -> bool {
        (self.from..=self.to).contains(&y.to_f64())
    }

    pub fn meets(&self, from: Length, to: Length) -> bool {
        from.to_f64() < self.to && to.to_f64() > self.from
    }
}

impl View for Window {
    fn rectangle(&self, rectangle: &Rectangle) -> Room {
        let PageBox { left, top, width, height } = self.page_box(rectangle);
        Room { middle: [left + width / 2.0, top + height / 2.0], size: [width, height] }
    }

    fn room(&self, room: Room) -> Room {
        let [x, y] = self.projection().point(room.middle);
        let [width, height] = room.size.map(|side| side * self.scale);
        let [upper, lower] =
            [y - height / 2.0, y + height / 2.0].map(|edge| edge.clamp(ABOVE, self.bottom()));
        Room { middle: [x, upper.midpoint(lower)], size: [width, lower - upper] }
    }
}

/// Takes the fewest pages on which nine pieces in ten are legible, and then fills them.
pub(super) fn windows(list: &DisplayList<'_>, space: &Space) -> Vec<Window> {
    let Space { page, header, parts } = *space;
    let strip = list.stock.extent;
    let [width, height] = [strip.width, strip.height].map(|side| side.to_f64().max(1e-9));
    let across = page[0] - LEFT - RIGHT;
    let along = page[1] - ABOVE - BELOW - CAPTION;

    // These are scales: at which the pieces are legible, the pages are full, and the parts list fits below.
    let legible = legible_scale(list);
    let wanted = SHRINK_TO_SAVE_A_PAGE * legible.min(across / width);
    let pages = ((wanted * height + header) / along).ceil().min(MOST_PAGES);
    let filling = (across / width).min((pages * along - header) / height);
    let sharing = filling.min((along - header - parts) / height);
    let is_shared = pages == 1.0 && sharing >= legible.max(SHRINK_TO_SHARE_THE_PAGE * filling);
    let scale = if is_shared { sharing } else { filling };

    let end = |page: u32| ((f64::from(page) * along - header) / scale).clamp(0.0, height);
    let left = LEFT + (across - width * scale) / 2.0;
    let last = pages as u32;
    let window =
        |page| Window { from: end(page - 1), to: if page == last { height } else { end(page) }, scale, left };
    (1..=last).map(window).collect()
}

/// The least scale at which nine pieces in ten hold their name and size.
fn legible_scale(list: &DisplayList<'_>) -> f64 {
    let mut sides: Vec<Length> = list.pieces().map(|piece| piece.extent.short_side()).collect();
    sides.sort_unstable();
    sides.get(sides.len() / 10).map_or(0.0, |side| LEGIBLE_SIDE / side.to_f64())
}
