//! A job's fields, listed for this project's own front ends.
//!
//! Outside this crate a pattern for [`Rules`] or [`Item`] must end in `..`, and would pass over a new field in
//! silence. So such lists stand here. Nothing in this file is part of the public interface.

use super::{Angles, Item, Length, Rules};

/// Every rule, for a front end that offers a way to set each. It takes this apart with no `..`.
#[doc(hidden)]
pub struct EachRule<'a> {
    pub width: &'a mut Length,
    pub kerf: &'a mut Length,
    pub margin: &'a mut Length,
    pub rotate: &'a mut bool,
    pub angles: &'a mut Option<Angles>,
    pub guillotine: &'a mut bool,
}

impl Rules {
    #[doc(hidden)]
    pub fn each_mut(&mut self) -> EachRule<'_> {
        let Self { width, kerf, margin, rotate, angles, guillotine } = self;
        EachRule { width, kerf, margin, rotate, angles, guillotine }
    }
}

impl Item {
    /// Whether the two ask the same of a layout, whatever they are called.
    #[doc(hidden)]
    pub fn packs_like(&self, other: &Self) -> bool {
        let Self { label: _, width, height, quantity, may_turn, shape, angles } = self;
        *width == other.width
            && *height == other.height
            && *quantity == other.quantity
            && *may_turn == other.may_turn
            && *shape == other.shape
            && *angles == other.angles
    }

    /// Takes over what a person chose for an earlier reading of the same piece, and keeps its own geometry.
    #[doc(hidden)]
    pub fn take_choices_of(&mut self, earlier: &Self) {
        let Self { label, quantity, may_turn, angles, width: _, height: _, shape: _ } = earlier;
        self.label.clone_from(label);
        self.quantity = *quantity;
        self.may_turn = *may_turn;
        self.angles.clone_from(angles);
    }
}
