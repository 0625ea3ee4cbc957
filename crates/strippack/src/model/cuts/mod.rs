//! Takes a layout apart by cuts from edge to edge. Like the verifier, it shares nothing with the solvers.

mod cover;
mod group;
#[cfg(test)]
mod tests;

use serde::{Deserialize, Serialize};

use super::verify::{Violation, describe};
use super::{Instance, Layout, Length, Rules};
use group::{Group, Span};

/// The way in which a cut runs.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Direction {
    /// Along the strip, at a fixed x.
    Along,
    /// Across the strip, at a fixed y.
    Across,
}

impl Direction {
    /// "along" or "across".
    pub fn name(self) -> &'static str {
        match self {
            Self::Along => "along",
            Self::Across => "across",
        }
    }

    fn other(self) -> Self {
        match self {
            Self::Along => Self::Across,
            Self::Across => Self::Along,
        }
    }

    /// The coordinate that is fixed: 0 for x, 1 for y.
    fn axis(self) -> usize {
        self as usize
    }
}

/// One pass of the blade through one panel, from edge to edge, in the coordinates of the layout.
///
/// The blade takes everything from `position` to `far_side`. Where an offcut is thinner than the kerf,
/// the blade hangs over the panel's edge, so `position` can be negative.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Cut {
    /// The way in which it runs.
    pub direction: Direction,
    /// The blade's left side for a cut along the strip, and its lower side for a cut across.
    pub position: Length,
    /// The blade's other side: `position` plus the kerf.
    pub far_side: Length,
    /// Where it enters the panel: an x for a cut across, a y for a cut along.
    pub from: Length,
    /// Where it leaves the panel.
    pub to: Length,
    /// 1 for the cuts through the whole strip, 2 for those through the panels that they leave, and so on.
    pub stage: u32,
    /// One side of it is only waste.
    pub trim: bool,
}

/// A rectangle of material that is still in one piece.
struct Panel {
    extent: [Span; 2],
    pieces: Group,
    direction: Direction,
    stage: u32,
}

/// The cuts that turn a strip of the layout's height into exactly its pieces, in an order in which they can
/// be made: all parallel cuts of a panel, and then its parts, from the origin outwards.
///
/// Margins and other waste are trimmed off. Takes O(n log² n), however deeply the cuts nest.
pub fn find_cuts(instance: &Instance, layout: &Layout) -> Result<Vec<Cut>, Violation> {
    // Margins are trimmed like any other waste.
    let Rules { width, kerf, margin: _, rotate: _, angles: _, guillotine: _ } = instance.rules;
    let boxes: Vec<[Span; 2]> =
        layout.placements.iter().map(|each| [(each.x, each.right()), (each.y, each.top())]).collect();
    let mut cuts = Vec::new();
    let mut panels = vec![Panel {
        extent: [(Length::ZERO, width), (Length::ZERO, layout.height)],
        pieces: Group::Loose((0..boxes.len() as u32).collect()),
        direction: Direction::Across,
        stage: 1,
    }];
    let mut is_whole_strip = true;
    while let Some(Panel { extent, pieces, direction, stage }) = panels.pop() {
        let axis = direction.axis();
        let parts = pieces.split(axis, &boxes, kerf);
        // Any other panel has had every cut in the other direction already.
        let may_turn_round = std::mem::take(&mut is_whole_strip);
        if let [(_, stuck)] = &parts[..]
            && stuck.len() > 1
            && !may_turn_round
        {
            let first = layout.placements[stuck.first(axis)];
            let (name, others) = (describe(instance, &first), stuck.len() - 1);
            let message = format!("no cut from edge to edge parts piece {name} and the {others} around it");
            return Err(Violation::new(message, &[first]));
        }

        let (made, (from, to), (mut edge, end)) = (cuts.len(), extent[1 - axis], extent[axis]);
        let mut cut = |position: Length, trim: bool| {
            cuts.push(Cut { direction, position, far_side: position + kerf, from, to, stage, trim });
        };
        for (index, &((low, high), _)) in parts.iter().enumerate() {
            if low > edge {
                cut(low - kerf, true);
            }
            if high < end {
                cut(high, index + 1 == parts.len());
            }
            edge = high + kerf;
        }

        let stage = stage + u32::from(cuts.len() > made);
        for (span, pieces) in parts.into_iter().rev() {
            let mut extent = extent;
            extent[axis] = span;
            let is_free = pieces.len() == 1 && boxes[pieces.first(axis)] == extent;
            if !is_free {
                panels.push(Panel { extent, pieces, direction: direction.other(), stage });
            }
        }
    }
    Ok(cuts)
}
