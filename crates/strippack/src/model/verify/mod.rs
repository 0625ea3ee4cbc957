//! Checks a layout against the job as it was stated. Shares nothing with the solvers or their grid.

mod outlines;
#[cfg(test)]
mod tests;

use std::cmp::Reverse;
use std::collections::{BTreeMap, BinaryHeap};
use std::sync::Arc;

use super::{Angle, Instance, Item, Layout, Length, Placement, Rules, Shape, find_cuts, printable};

/// A rule that a layout breaks.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{}", printable(.message))]
pub struct Violation {
    message: String,
    placements: Vec<Placement>,
}

impl Violation {
    pub(super) fn new(message: String, placements: &[Placement]) -> Self {
        Self { message, placements: placements.to_vec() }
    }

    /// The pieces that it names. There are none if it is about the layout as a whole.
    pub fn placements(&self) -> &[Placement] {
        &self.placements
    }
}

/// Checks that every piece is placed once, at its size, inside the margins and a kerf from all others,
/// and that the height is the one claimed. The guillotine rule is proved by [`find_cuts`].
///
/// Rectangles are checked exactly, in O(n log n). Outlines are checked by [`Shape::rings`], each to within
/// [`Instance::tolerance`].
pub fn verify(instance: &Instance, layout: &Layout) -> Result<(), Violation> {
    // `check_piece` sees to the width and the angles, and `check_apart` to the kerf.
    let Rules { margin, guillotine, width: _, kerf: _, rotate: _, angles: _ } = instance.rules;
    let mut copies = vec![0_u64; instance.items.len()];
    let shapes = shapes_of(instance);
    for placed in &layout.placements {
        check_piece(instance, placed, shapes.as_deref())?;
        copies[placed.item] += 1;
    }
    for (index, (item, &count)) in instance.items.iter().zip(&copies).enumerate() {
        // `check_piece` has seen to its size, outline and angles.
        let Item { quantity, label: _, width: _, height: _, shape: _, may_turn: _, angles: _ } = *item;
        if count != u64::from(quantity) {
            let name = instance.item_name(index);
            return Err(Violation::new(
                format!("piece \"{name}\" is placed {count} times, not {quantity}"),
                &[],
            ));
        }
    }
    check_all_apart(instance, &layout.placements, shapes.as_deref())?;
    let height = layout.placements.iter().map(Placement::top).max().unwrap_or_default() + margin;
    if height != layout.height {
        return Err(Violation::new(format!("the height is {height}, not {}", layout.height), &[]));
    }
    if guillotine {
        find_cuts(instance, layout)?;
    }
    Ok(())
}

/// Up to `most` of the rules that a layout breaks, for showing them on its pieces. The first is that of [`verify`].
///
/// Of two pieces that clash, only one is tried against the others.
pub fn violations(instance: &Instance, layout: &Layout, most: usize) -> Vec<Violation> {
    let Err(first) = verify(instance, layout) else { return Vec::new() };
    let (shapes, mut found, mut sound) = (shapes_of(instance), Vec::new(), Vec::new());
    for placed in &layout.placements {
        match check_piece(instance, placed, shapes.as_deref()) {
            Ok(()) => sound.push(*placed),
            Err(violation) if found.len() < most => found.push(violation),
            Err(_) => {}
        }
    }
    while found.len() < most
        && let Err(clash) = check_all_apart(instance, &sound, shapes.as_deref())
    {
        let second = sound.iter().position(|placed| clash.placements.last() == Some(placed));
        sound.swap_remove(second.expect("a clash names its pieces"));
        found.push(clash);
    }
    if found.first() != Some(&first) {
        found.insert(0, first);
    }
    found.truncate(most);
    found
}

/// The outline of each item, in a job with outlines.
fn shapes_of(instance: &Instance) -> Option<Vec<Option<Arc<Shape>>>> {
    instance.has_outlines().then(|| instance.items.iter().map(|item| item.outline().ok()).collect())
}

fn check_all_apart(
    instance: &Instance,
    placements: &[Placement],
    shapes: Option<&[Option<Arc<Shape>>]>,
) -> Result<(), Violation> {
    match shapes {
        Some(shapes) => outlines::check_apart(instance, placements, shapes),
        None => check_apart(instance, placements),
    }
}

fn check_piece(
    instance: &Instance,
    placed: &Placement,
    shapes: Option<&[Option<Arc<Shape>>]>,
) -> Result<(), Violation> {
    if placed.item >= instance.items.len() {
        return Err(Violation::new(format!("the job has no item {}", placed.item), &[*placed]));
    }
    let cause = match shapes.map(|shapes| &shapes[placed.item]) {
        None => rectangle_fault(instance, placed),
        Some(Some(shape)) => outlines::fault(instance, placed, shape),
        Some(None) => Some("has no area".to_owned()),
    };
    cause.map_or(Ok(()), |cause| {
        Err(Violation::new(format!("piece {} {cause}", describe(instance, placed)), &[*placed]))
    })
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
    let message = format!("pieces {} and {} {cause}", describe(instance, first), describe(instance, second));
    Violation::new(message, &[*first, *second])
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
