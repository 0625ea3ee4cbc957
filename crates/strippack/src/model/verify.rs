//! Checks a layout against the job as it was stated. Shares nothing with the solvers or their grid.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BinaryHeap};

use super::{Instance, Layout, Length, Placement, find_cuts, printable};

/// The first rule that a layout breaks.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{}", printable(.0))]
pub struct Violation(pub(super) String);

/// Checks that every piece is placed once, at its size, inside the margins and a kerf from all others,
/// and that the height is the one claimed. Takes O(n log n). The guillotine rule is proved by [`find_cuts`].
pub fn verify(instance: &Instance, layout: &Layout) -> Result<(), Violation> {
    let mut copies = vec![0_u64; instance.items.len()];
    for placed in &layout.placements {
        check_piece(instance, placed)?;
        copies[placed.item] += 1;
    }
    for (index, (item, &count)) in instance.items.iter().zip(&copies).enumerate() {
        if count != u64::from(item.quantity) {
            let (name, wanted) = (instance.item_name(index), item.quantity);
            return Err(Violation(format!("piece \"{name}\" is placed {count} times, not {wanted}")));
        }
    }
    check_apart(instance, &layout.placements)?;
    let height =
        layout.placements.iter().map(Placement::top).max().unwrap_or_default() + instance.rules.margin;
    if height != layout.height {
        return Err(Violation(format!("the height is {height}, not {}", layout.height)));
    }
    if instance.rules.guillotine {
        find_cuts(instance, layout)?;
    }
    Ok(())
}

fn check_piece(instance: &Instance, placed: &Placement) -> Result<(), Violation> {
    let rules = &instance.rules;
    let Some(item) = instance.items.get(placed.item) else {
        return Err(Violation(format!("the job has no item {}", placed.item)));
    };
    let (width, height) = if placed.turned { (item.height, item.width) } else { (item.width, item.height) };
    let cause = if placed.turned && !(rules.rotate && item.may_turn) {
        "is turned, which the job does not allow".to_owned()
    } else if (placed.width, placed.height) != (width, height) {
        format!("measures {} × {}, not {width} × {height}", placed.width, placed.height)
    } else if placed.x.min(placed.y) < rules.margin || placed.right() + rules.margin > rules.width {
        if rules.margin == Length::ZERO { "leaves the strip" } else { "crosses the margin" }.to_owned()
    } else {
        return Ok(());
    };
    Err(Violation(format!("piece {} {cause}", describe(instance, placed))))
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
            let cause = if kerf == Length::ZERO { "overlap" } else { "lie closer than the kerf" };
            let (first, second) = (describe(instance, other), describe(instance, placed));
            return Err(Violation(format!("pieces {first} and {second} {cause}")));
        }
        on_line.insert(placed.x, placed);
        leaving.push(Reverse((placed.top() + kerf, placed.x)));
    }
    Ok(())
}

pub(super) fn describe(instance: &Instance, placed: &Placement) -> String {
    format!("\"{}\" at ({}, {})", instance.item_name(placed.item), placed.x, placed.y)
}
