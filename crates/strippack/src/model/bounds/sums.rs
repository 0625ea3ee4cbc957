//! The lengths that pieces can add up to. Where a table of them would be costly, every length counts as reachable.

use super::Kind;
use crate::model::problem::gcd;

/// Words of the table times sides added to it: about a millisecond.
const MOST_WORK: i64 = 1_000_000;

/// No row of pieces that fits the strip is wider than this.
pub(super) fn widest_row(strip: i64, kinds: &[Kind]) -> i64 {
    let (unit, sides) = sides(kinds, |(width, _)| width);
    let most = strip / unit;
    let table = reachable(&sides, most, most);
    unit * table.and_then(|table| (0..=most).rev().find(|&sum| holds(&table, sum))).unwrap_or(most)
}

/// No stack of pieces is at least `bound` high and yet lower than this.
///
/// Pushing the pieces of a best layout down, or the parts of its cuts, leaves the highest on such a stack.
pub(super) fn next_stack(bound: i64, kinds: &[Kind]) -> i64 {
    let (unit, sides) = sides(kinds, |(_, height)| height);
    let least = (bound + unit - 1) / unit;
    let most = least + sides.iter().map(|&(side, _)| side).max().unwrap_or(0);
    let table = reachable(&sides, most, least);
    unit * table.and_then(|table| (least..=most).find(|&sum| holds(&table, sum))).unwrap_or(least)
}

/// The sides' common unit, and each side in that unit with its count. A piece that may turn gives both its
/// sides, which can only add sums.
fn sides(kinds: &[Kind], side: impl Fn((i64, i64)) -> i64) -> (i64, Vec<(i64, i64)>) {
    let mut sides = Vec::with_capacity(kinds.len());
    for &Kind { ways: [one, other], count } in kinds {
        sides.push((side(one), count));
        sides.extend((one != other).then(|| (side(other), count)));
    }
    let unit = sides.iter().fold(0, |unit, &(side, _)| if unit == 1 { 1 } else { gcd(side, unit) });
    if unit > 1 {
        sides.iter_mut().for_each(|(side, _)| *side /= unit);
    }
    (unit, sides)
}

/// A bit for each sum up to `most`. Stops as soon as `wanted` is among them.
fn reachable(sides: &[(i64, i64)], most: i64, wanted: i64) -> Option<Vec<u64>> {
    let words = most / 64 + 1;
    if words > MOST_WORK / 16 {
        return None;
    }
    let (mut table, mut work) = (vec![0; words as usize], 0);
    table[0] = 1;
    for &(side, count) in sides {
        // Bundles of 1, 2, 4 and so on make up every number of copies.
        let (mut left, mut bundle) = (count.min(most / side), 1);
        while left > 0 && !holds(&table, wanted) {
            work += words;
            if work > MOST_WORK {
                return None;
            }
            add(&mut table, (side * bundle.min(left)) as usize);
            (left, bundle) = (left - bundle, 2 * bundle);
        }
    }
    Some(table)
}

fn add(table: &mut [u64], length: usize) {
    let (words, bits) = (length / 64, length % 64);
    for word in (words..table.len()).rev() {
        let carried = if word > words { table[word - words - 1].unbounded_shr(64 - bits as u32) } else { 0 };
        table[word] |= table[word - words] << bits | carried;
    }
}

fn holds(table: &[u64], sum: i64) -> bool {
    table[sum as usize / 64] >> (sum % 64) & 1 == 1
}
