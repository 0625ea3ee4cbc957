//! What a job asks of an algorithm. An algorithm lists the needs that it meets, and is refused for any other.

use super::{Instance, Item, Rules};

/// Something that a job can ask for, and that not every algorithm can do.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Need {
    /// Every piece is a plain rectangle, and is packed exactly.
    Rectangles,
    /// Some piece is an outline.
    Outlines,
    /// The layout comes apart by cuts from edge to edge.
    Guillotine,
}

impl Need {
    /// Follows the name of an algorithm that does not meet it.
    pub fn shortcoming(self) -> &'static str {
        match self {
            Self::Rectangles => "nests outlines, and this job has only rectangles",
            Self::Outlines => "packs only rectangles, and this job has outlines",
            Self::Guillotine => "cannot promise guillotine cuts",
        }
    }
}

impl Instance {
    /// What an algorithm must be able to do for this job, the kind of its pieces first.
    ///
    /// A new field becomes a [`Need`] whenever it is in use, unless `Problem` folds it in for every algorithm.
    pub(crate) fn needs(&self) -> Vec<Need> {
        let Self { items, rules, name: _, unit: _, stated_optimum: _ } = self;
        // Every algorithm keeps the width, kerf, margin and angles, as `run/tests.rs` checks.
        let Rules { guillotine, width: _, kerf: _, margin: _, rotate: _, angles: _ } = rules;

        let mut kind = Need::Rectangles;
        for item in items {
            let Item { shape, quantity, label: _, width: _, height: _, may_turn: _, angles: _ } = item;
            if shape.is_some() && *quantity > 0 {
                kind = Need::Outlines;
            }
        }
        let mut needs = vec![kind];
        if *guillotine {
            needs.push(Need::Guillotine);
        }
        needs
    }
}
