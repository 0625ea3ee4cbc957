//! What a job has that a kind of file cannot hold.

use super::Export;
use crate::model::{Angles, Instance, Item, Length, Path, Rules, Segment, Shape};

/// Something that a job may have, and a file may lack.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Feature {
    Outlines,
    Angles,
    Curves,
    Marks,
    Width,
    Kerf,
    Margin,
    Turning,
    Guillotine,
    Unit,
    Labels,
    Grain,
}

/// The names of what the file would leave out.
pub(super) fn omitted(kind: Export, instance: &Instance) -> Vec<&'static str> {
    let is_lost = |feature: &Feature| !feature.is_held_by(kind);
    features_of(instance).filter(is_lost).map(Feature::name).collect()
}

/// In the order in which a notice names them.
fn features_of(instance: &Instance) -> impl Iterator<Item = Feature> {
    // Nobody misses the name, which the file's own stands for, or an optimum that was only stated.
    let Instance { items, rules, unit, name: _, stated_optimum: _ } = instance;
    let Rules { width, kerf, margin, rotate, angles, guillotine } = rules;
    let mut has_angles = angles.is_some();
    let mut has_curves = false;
    let mut has_marks = false;
    let mut has_labels = false;
    let mut has_grain = false;
    for item in items {
        // Every kind of file holds the sides and the quantity.
        let Item { label, quantity, may_turn, shape, angles, width: _, height: _ } = item;
        has_angles |= *angles != Angles::default();
        // A plain number is no more than the id that a row gets anyway.
        has_labels |= !label.bytes().all(|byte| byte.is_ascii_digit());
        has_grain |= !may_turn;
        if let Some(shape) = shape
            && *quantity > 0
        {
            has_curves |= is_curved(shape);
            has_marks |= !shape.marks().is_empty();
        }
    }
    let has_outlines = instance.has_outlines();
    let features = [
        (Feature::Outlines, has_outlines),
        (Feature::Angles, has_outlines && has_angles),
        (Feature::Curves, has_curves),
        (Feature::Marks, has_marks),
        (Feature::Width, *width != Length::ZERO),
        (Feature::Kerf, *kerf != Length::ZERO),
        (Feature::Margin, *margin != Length::ZERO),
        (Feature::Turning, *rotate),
        (Feature::Guillotine, *guillotine),
        (Feature::Unit, unit.is_some()),
        (Feature::Labels, has_labels),
        (Feature::Grain, has_grain),
    ];
    features.into_iter().filter(|(_, is_there)| *is_there).map(|(feature, _)| feature)
}

fn is_curved(shape: &Shape) -> bool {
    let is_curved = |path: &Path| path.segments.iter().any(|segment| !matches!(segment, Segment::Line(_)));
    is_curved(shape.outline()) || shape.holes().iter().any(is_curved)
}

impl Feature {
    fn name(self) -> &'static str {
        match self {
            Self::Outlines => "the outlines",
            Self::Angles => "the angles",
            Self::Curves => "the curves",
            Self::Marks => "the marks",
            Self::Width => "the strip's width",
            Self::Kerf => "the kerf",
            Self::Margin => "the margin",
            Self::Turning => "the rule on turning",
            Self::Guillotine => "the guillotine rule",
            Self::Unit => "the unit",
            Self::Labels => "the labels",
            Self::Grain => "the grain",
        }
    }

    /// Only the files that stand for the job can lose its rules: one that shows a layout has kept them.
    fn is_held_by(self, kind: Export) -> bool {
        use Export::{CutList, Jagua, Jagua2, LayoutCsv, Packr};
        let lacking: &[Export] = match self {
            Self::Outlines => &[CutList, Packr, LayoutCsv],
            Self::Angles | Self::Turning => &[CutList, Packr],
            // Where the outlines go as a whole, their curves and marks are not named as well.
            Self::Curves | Self::Marks => &[Jagua, Jagua2],
            Self::Width => &[CutList],
            Self::Kerf | Self::Margin | Self::Guillotine => &[CutList, Packr, Jagua, Jagua2],
            Self::Unit => &[Packr, Jagua, Jagua2],
            Self::Labels | Self::Grain => &[Packr],
        };
        !lacking.contains(&kind)
    }
}
