//! Checks a layout against the job as it was stated. Shares nothing with the solvers or their grid.

mod outlines;
#[cfg(test)]
mod tests;

use std::cmp::Reverse;
use std::collections::{BTreeMap, BinaryHeap};
use std::sync::Arc;

use super::{Angle, Instance, Item, Layout, Length, Placement, Rules, Shape, find_cuts, printable};

/// The first rule that a layout breaks.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{}", printable(.0))]
pub struct Violation(pub(super) String);

/// Checks that every piece is placed once, at its size, inside the margins and a kerf from all others,
/// and that the height is the one claimed. The guillotine rule is proved by [`find_cuts`].
///
/// Rectangles are checked exactly, in O(n log n). Outlines are checked by [`Shape::rings`], each to within
/// [`Instance::tolerance`].
pub fn verify(instance: &Instance, layout: &Layout) -> Result<(), Violation> {
    // `check_piece` sees to the width and the angles, and `check_apart` to the kerf.
    let Rules { margin, guillotine, width: _, kerf: _, rotate: _, angles: _ } = instance.rules;
    let mut copies = vec![0_u64; instance.items.len()];
    let shapes: Option<Vec<_>> =
        instance.has_outlines().then(|| instance.items.iter().map(|item| item.outline().ok()).collect());
    for placed in &layout.placements {
        check_piece(instance, placed, shapes.as_deref())?;
        copies[placed.item] += 1;
    }
    for (index, (item, &count)) in instance.items.iter().zip(&copies).enumerate() {
        // `check_piece` has seen to its size, outline and angles.
        let Item { quantity, label: _, width: _, height: _, shape: _, may_turn: _, angles: _ } = *item;
        if count != u64::from(quantity) {
            let name = instance.item_name(index);
            return Err(Violation(format!("piece \"{name}\" is placed {count} times, not {quantity}")));
        }
    }
    match &shapes {
        Some(shapes) => outlines::check_apart(instance, &layout.placements, shapes)?,
        None => check_apart(instance, &layout.placements)?,
    }
    let height = layout.placements.iter().map(Placement::top).max().unwrap_or_default() + margin;
    if height != layout.height {
        return Err(Violation(format!("the height is {height}, not {}", layout.height)));
    }
    if guillotine {
        find_cuts(instance, layout)?;
    }
    Ok(())
}

fn check_piece(
    instance: &Instance,
    placed: &Placement,
    shapes: Option<&[Option<Arc<Shape>>]>,
) -> Result<(), Violation> {
    if placed.item >= instance.items.len() {
        return Err(Violation(format!("the job has no item {}", placed.item)));
    }
    let cause = match shapes.map(|shapes| &shapes[placed.item]) {
        None => rectangle_fault(instance, placed),
        Some(Some(shape)) => outlines::fault(instance, placed, shape),
        Some(None) => Some("has no area".to_owned()),
    };
    cause.map_or(Ok(()), |cause| Err(Violation(format!("piece {} {cause}", describe(instance, placed)))))
}

fn rectangle_fault(instance: &Instance, placed: &Placement) -> Option<String> {
    let Placement { item, x, y, width, height, rotation } = *placed;
    let (rules, item) = (&instance.rules, &instance.items[item]);
    let (across, along) =
        if placed.is_turned() { (item.height, item.width) } else { (item.width, item.height) };
    if placed.is_turned() && !(rules.rotate && item.may_turn && rotation == Angle::QUARTER) {
        Some("is turned, which the job does not allow".to_owned())
    } else if (width, height) != (across, along) {
        Some(format!("measures {width} × {height}, not {across} × {along}"))
    } else {
        (x.min(y) < rules.margin || x + width + rules.margin > rules.width).then(|| outside(rules))
    }
}

fn outside(rules: &Rules) -> String {
    if rules.margin == Length::ZERO { "leaves the strip" } else { "crosses the margin" }.to_owned()
}

fn too_close(instance: &Instance, first: &Placement, second: &Placement) -> Violation {
    let cause = if instance.rules.kerf == Length::ZERO { "overlap" } else { "lie closer than the kerf" };
    Violation(format!("pieces {} and {} {cause}", describe(instance, first), describe(instance, second)))
}

/// Sweeps upwards. The pieces on the sweep line are disjoint, so a newcomer can only hit the last
/// one that starts to the left of its right edge.
fn check_apart(instance: &Instance, placements: &[Placement]) -> Result<(), Violation> {
    let kerf = instance.rules.kerf;
    let mut rising: Vec<&Placement> = placements.iter().collect();
    rising.sort_unstable_by_key(|placed| placed.y);
    let mut on_line: BTreeMap<Length, &Placement> = BTreeMap::new();
    let mut leaving = BinaryHeap::new();
    for placed in rising {
        while let Some(&Reverse((top, x))) = leaving.peek()
            && top <= placed.y
        {
            on_line.remove(&x);
            leaving.pop();
        }
        if let Some((_, other)) = on_line.range(..placed.right() + kerf).next_back()
            && other.right() + kerf > placed.x
        {
            return Err(too_close(instance, other, placed));
        }
        on_line.insert(placed.x, placed);
        leaving.push(Reverse((placed.top() + kerf, placed.x)));
    }
    Ok(())
}

pub(super) fn describe(instance: &Instance, placed: &Placement) -> String {
    format!("\"{}\" at ({}, {})", instance.item_name(placed.item), placed.x, placed.y)
}
