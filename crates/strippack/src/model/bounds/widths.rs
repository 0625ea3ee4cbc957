//! Bounds from the fact that the pieces on any line across the strip are together no wider than it.

use super::{Kind, height_for};

/// Kinds times functions. It keeps the bounds within milliseconds for any job.
const MOST_ROUNDINGS: usize = 100_000;
/// With more, the sums of the Fekete–Schepers functions could pass 127 bits.
const MOST_PARTS: i128 = 20;

pub(super) fn wide_pieces(strip: i64, kinds: &[Kind]) -> i64 {
    let if_wide = |width: i64, height: i64| if width > strip / 2 { height.into() } else { 0 };
    kinds.iter().map(|kind| kind.least(if_wide)).sum::<i128>() as i64
}

/// Martello, Monaci and Vigo (2003): leave out the pieces narrower than α, and count those that leave less than α
/// beside them as spanning the strip. One sweep tries every α up to half the strip.
pub(super) fn unusable_gaps(strip: i64, kinds: &[Kind]) -> i64 {
    let area_at = |kind: &Kind, alpha: i64| {
        kind.least(|width, height| {
            let counted = if width > strip - alpha { strip } else { width * i64::from(width >= alpha) };
            i128::from(counted) * i128::from(height)
        })
    };
    let mut total: i128 = kinds.iter().map(|kind| area_at(kind, 0)).sum();
    let mut most = total;
    if kinds.iter().any(|kind| kind.ways[0].0.min(kind.ways[1].0) > strip / 2) {
        let mut changes = Vec::new();
        for kind in kinds {
            let [one, other] = kind.ways.map(|(width, _)| width.min(strip - width) + 1);
            for alpha in std::iter::once(one).chain((other != one).then_some(other)) {
                changes.push((alpha, area_at(kind, alpha) - area_at(kind, alpha - 1)));
            }
        }
        changes.retain(|&(alpha, _)| 2 * (alpha - 1) < strip);
        changes.sort_unstable_by_key(|&(alpha, _)| alpha);
        for together in changes.chunk_by(|a, b| a.0 == b.0) {
            total += together.iter().map(|&(_, change)| change).sum::<i128>();
            most = most.max(total);
        }
    }
    height_for(most, strip.into())
}

/// The area bound after rounding the widths in a way that keeps every row within the strip.
pub(super) fn dual_feasible(strip: i64, kinds: &[Kind]) -> i64 {
    let by_rounding = |round: &dyn Fn(i64) -> i128| {
        let area = kinds.iter().map(|kind| kind.least(|width, height| round(width) * i128::from(height)));
        height_for(area.sum(), round(strip))
    };
    let functions = MOST_ROUNDINGS / 2 / kinds.len();
    if functions == 0 {
        return 0;
    }
    let by_parts = (1..=MOST_PARTS)
        .take(functions)
        .map(|parts| by_rounding(&|width| fekete_schepers(strip, parts, width)));

    let mut units: Vec<i64> = kinds.iter().flat_map(|kind| kind.ways).map(|(width, _)| width).collect();
    units.retain(|&unit| unit <= strip / 2);
    units.sort_unstable();
    units.dedup();
    let spread = units.iter().rev().step_by(units.len().div_ceil(functions).max(1));
    let by_units =
        spread.map(|&unit| by_rounding(&|width| carlier_clautiaux_moukrim(strip, unit, width).into()));
    by_parts.chain(by_units).max().unwrap_or(0)
}

/// u⁽ᵏ⁾ with k = `parts`, scaled to whole numbers.
fn fekete_schepers(strip: i64, parts: i128, width: i64) -> i128 {
    let (strip, width) = (i128::from(strip), i128::from(width));
    let rounded = (parts + 1) * width / strip * strip;
    if rounded == (parts + 1) * width { parts * width } else { rounded }
}

/// Counts half units: a narrow piece rounds down, and a wide one takes all that the rest cannot use.
fn carlier_clautiaux_moukrim(strip: i64, unit: i64, width: i64) -> i64 {
    match width.cmp(&(strip - width)) {
        std::cmp::Ordering::Less => 2 * (width / unit),
        std::cmp::Ordering::Equal => strip / unit,
        std::cmp::Ordering::Greater => 2 * (strip / unit - (strip - width) / unit),
    }
}
