//! What a drawing of a layout shows, whatever it is drawn on. SVG, DXF, PNG and the printout all render this list.
//!
//! A new thing to draw is a variant of [`Element`], or a field of [`Stock`] or [`Piece`]. Renderers match and
//! destructure these in full, with no `_ =>` and no `..`, so each fails to compile until it draws the new thing or
//! says why it does not. In the same way a new field of the job or the layout fails to compile here.

mod caption;
mod label;
mod outline;
#[cfg(test)]
mod tests;

use std::cell::OnceCell;
use std::iter::once;

pub(super) use caption::{Caption, FontSizes, Names, Room};
pub(super) use label::{Label, View};
use outline::ItemShape;
pub(super) use outline::Outline;

use crate::model::{Angle, Cut, Instance, Item, Layout, Length, Placement, Rules};

/// One thing to draw, in the job's own lengths, with y upwards from the start of the strip.
pub(super) enum Element<'a> {
    /// Whatever of it no piece covers is waste.
    Stock(Stock),
    Piece(DrawnPiece<'a>),
    /// It follows its piece.
    Label(Label<'a>),
    /// The passes of the saw, which [`DisplayList::cuts`] gives. They are found only for a renderer that asks.
    Cuts,
}

/// The material that the layout uses.
#[derive(Clone, Copy)]
pub(super) struct Stock {
    pub extent: Rectangle,
    /// Kept free inside each edge.
    pub margin: Length,
}

/// One copy of an item, where it lies.
#[derive(Clone, Copy)]
pub(super) struct DrawnPiece<'a> {
    /// Its index in the job, which gives it its name and its colour.
    pub item: usize,
    /// The box around it.
    pub extent: Rectangle,
    pub rotation: Angle,
    pub form: Form<'a>,
}

#[derive(Clone, Copy)]
pub(super) enum Form<'a> {
    /// The piece is its box, exactly.
    Rectangle,
    /// In a job with outlines every piece is one, since even a plain rectangle may lie at any angle there.
    Outline(Outline<'a>),
}

/// A box by its bottom left corner and its size.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Rectangle {
    pub x: Length,
    pub y: Length,
    pub width: Length,
    pub height: Length,
}

impl Rectangle {
    pub fn right(&self) -> Length {
        self.x + self.width
    }

    pub fn top(&self) -> Length {
        self.y + self.height
    }

    pub fn short_side(&self) -> Length {
        self.width.min(self.height)
    }
}

/// Its elements are made as they are asked for, so it takes no memory for each piece.
pub(super) struct DisplayList<'a> {
    /// For the words in and around a drawing. Whatever has a place in it comes from the elements.
    pub instance: &'a Instance,
    pub stock: Stock,
    pub has_outlines: bool,
    layout: &'a Layout,
    /// One for each item in a job with outlines, and empty in a job of rectangles.
    shapes: Vec<Option<ItemShape>>,
    cuts: OnceCell<Vec<Cut>>,
}

impl<'a> DisplayList<'a> {
    /// The layout must be verified: renderers count on every piece lying on the stock.
    pub fn new(instance: &'a Instance, layout: &'a Layout) -> Self {
        // The rules that are passed over show only in where the pieces lie, and in the cuts.
        let Rules { width, margin, kerf: _, rotate: _, angles: _, guillotine: _ } = instance.rules;
        let Layout { height, placements: _ } = *layout;
        let extent = Rectangle { x: Length::ZERO, y: Length::ZERO, width, height };
        let has_outlines = instance.has_outlines();
        let shapes = if has_outlines { instance.items.iter().map(shape_of).collect() } else { Vec::new() };
        Self {
            instance,
            stock: Stock { extent, margin },
            has_outlines,
            layout,
            shapes,
            cuts: OnceCell::new(),
        }
    }

    /// Everything, from the back to the front.
    pub fn elements(&self) -> impl Iterator<Item = Element<'_>> {
        self.elements_where(|_| true)
    }

    /// The same, with only the pieces whose box passes the test.
    pub fn elements_where(&self, is_shown: impl Fn(&Rectangle) -> bool) -> impl Iterator<Item = Element<'_>> {
        // The printout asks once for each page, so a piece is made only after it has passed.
        let shown = self.layout.placements.iter().filter(move |placed| is_shown(&box_of(placed)));
        let pieces = shown.map(|placed| self.piece(placed));
        let labelled = pieces.flat_map(|piece| [Element::Piece(piece), Element::Label(Label::on(piece))]);
        once(Element::Stock(self.stock)).chain(labelled).chain(once(Element::Cuts))
    }

    /// In the order in which they were placed.
    pub fn pieces(&self) -> impl ExactSizeIterator<Item = DrawnPiece<'_>> {
        self.layout.placements.iter().map(|placed| self.piece(placed))
    }

    /// In an order in which they can be made. Only a guillotine job has any.
    pub fn cuts(&self) -> &[Cut] {
        self.cuts.get_or_init(|| super::cuts(self.instance, self.layout))
    }

    fn piece(&self, placed: &Placement) -> DrawnPiece<'_> {
        let Placement { item, rotation, x: _, y: _, width: _, height: _ } = *placed;
        let form = match self.shapes.get(item) {
            Some(Some(shape)) => Form::Outline(shape.placed(rotation, placed.corner())),
            Some(None) | None => Form::Rectangle,
        };
        DrawnPiece { item, extent: box_of(placed), rotation, form }
    }
}

fn box_of(placed: &Placement) -> Rectangle {
    Rectangle { x: placed.x, y: placed.y, width: placed.width, height: placed.height }
}

/// The shape that all copies of an item share, if any copy is wanted.
fn shape_of(item: &Item) -> Option<ItemShape> {
    // `outline` reads the shape or the sides, and `Names` the label. The rest only limits how a piece may lie.
    let Item { quantity, shape: _, width: _, height: _, label: _, may_turn: _, angles: _ } = item;
    if *quantity == 0 {
        return None;
    }
    item.outline().ok().map(ItemShape::new)
}
