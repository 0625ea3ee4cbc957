//! The displacement phase of post-optimisation (section 3.4, Figs. 10 and 11).
//!
//! ```text
//!   ┌───┬───┬ ─ ─ ┬───┐      A layer's *critical* blocks reach within `gain` of its top. They stand at the
//!   │ C │ C ├─────┤ ↓ │      left, which leaves the *M space* at the top right. Critical blocks of the next
//!   ├───┴───┴─┬───┤   │      layer sink into it and widen that layer's M space in turn. When all
//!   │    C    ├───┴───┤      of a layer's have sunk, the strip is shorter by `gain`.
//!   └─────────┴───────┘
//! ```

use std::cmp::Reverse;

use super::blocks::Block;
use crate::model::Spot;

/// The layers with the widest M spaces that are tried in every order.
const SELECTED: usize = 8;
/// The subsets of a layer's critical blocks are thinned to about this many.
const MOST_SUBSETS: usize = 128;

/// A bit for each critical block of a layer.
type Subset = u128;
pub(super) const MOST_BLOCKS: usize = Subset::BITS as usize;

/// A layer as it looks to one gain.
struct Profile {
    layer: usize,
    depth: i64,
    /// The one that leaves most room beside its top comes last.
    critical: Vec<Block>,
    others: Vec<Block>,
    /// For each critical block, the width that is free beside its top.
    spare: Vec<i64>,
}

impl Profile {
    fn new(layer: usize, depth: i64, blocks: &[Block], gain: i64) -> Self {
        let line = depth - gain;
        let (critical, others): (Vec<_>, Vec<_>) =
            blocks.iter().cloned().partition(|block| block.reach(line) > 0);
        let mut critical: Vec<Block> = critical.iter().map(|block| block.tucked(line)).collect();
        let spare = |block: &Block| block.width - block.reach(line);
        critical.sort_by_key(spare);
        Self { layer, depth, spare: critical.iter().map(spare).collect(), critical, others }
    }

    /// The width of the M space once these blocks have sunk.
    fn free_width(&self, sunk: Subset, strip_width: i64) -> i64 {
        let staying = (0..self.critical.len()).filter(|block| sunk >> block & 1 == 0);
        let spare = staying.clone().next_back().map_or(0, |last| self.spare[last]);
        strip_width - staying.map(|block| self.critical[block].width).sum::<i64>() + spare
    }

    /// Subsets of the critical blocks by rising width, each with the free width that its sinking leaves.
    fn subsets(&self, strip_width: i64) -> Vec<(i64, Subset, i64)> {
        let mut subsets: Vec<(i64, Subset)> = vec![(0, 0)];
        for (index, block) in self.critical.iter().enumerate() {
            let with_it: Vec<_> =
                subsets.iter().map(|&(width, set)| (width + block.width, set | 1 << index)).collect();
            subsets.extend(with_it);
            subsets.sort();
            subsets.dedup_by_key(|subset| subset.0);
            if subsets.len() > MOST_SUBSETS {
                subsets = subsets.iter().step_by(2).chain(subsets.last()).copied().collect();
            }
        }
        subsets.into_iter().map(|(width, set)| (width, set, self.free_width(set, strip_width))).collect()
    }
}

/// Layers that, pushed into each other, are shorter than they were.
pub(super) struct Chain {
    pub layers: Vec<usize>,
    pub depth: i64,
    pub spots: Vec<Spot>,
}

/// The chain of fewest layers that gains this much. `layers` are depths and blocks.
pub(super) fn find_chain<'a>(
    layers: impl Iterator<Item = (i64, &'a [Block])>,
    gain: i64,
    strip_width: i64,
) -> Option<Chain> {
    let deep_enough = layers.enumerate().filter(|(_, (depth, _))| *depth >= gain);
    let mut profiles: Vec<Profile> =
        deep_enough.map(|(layer, (depth, blocks))| Profile::new(layer, depth, blocks, gain)).collect();
    profiles.sort_by_cached_key(|profile| Reverse(profile.free_width(0, strip_width)));
    profiles.truncate(SELECTED);
    let subsets: Vec<_> = profiles.iter().map(|profile| profile.subsets(strip_width)).collect();

    // Of all orders of one set of layers, only that with the widest last M space can matter. For each
    // set: that width, the last layer, and the blocks of it that sink.
    let mut widest: Vec<(i64, usize, Subset)> = vec![(0, 0, 0); 1 << profiles.len()];
    for set in 1..widest.len() {
        let ending_in = |last: usize| {
            let room = widest[set ^ 1 << last].0;
            let (_, sunk, free) = subsets[last][subsets[last].partition_point(|subset| subset.0 <= room) - 1];
            (free, last, sunk)
        };
        widest[set] = (0..profiles.len()).filter(|last| set >> last & 1 == 1).map(ending_in).max()?;
    }
    let mut set =
        (1..widest.len()).filter(|&set| widest[set].0 == strip_width).min_by_key(|set| set.count_ones())?;

    let mut links = Vec::new();
    while set != 0 {
        let (_, last, sunk) = widest[set];
        links.push((&profiles[last], sunk));
        set ^= 1 << last;
    }
    let (mut floor, mut spots) = (0, Vec::new());
    for &(profile, sunk) in links.iter().rev() {
        let (mut left, mut right) = (0, strip_width);
        let critical =
            profile.critical.iter().enumerate().map(|(index, block)| (block, sunk >> index & 1 == 1));
        for (block, sinks) in critical.chain(profile.others.iter().map(|block| (block, false))) {
            let (x, y) = if sinks { (right - block.width, floor - gain) } else { (left, floor) };
            (left, right) = if sinks { (left, x) } else { (x + block.width, right) };
            spots.extend(block.tiles.iter().map(|tile| Spot {
                x: x + tile.spot.x,
                y: y + tile.spot.y,
                ..tile.spot
            }));
        }
        floor += profile.depth;
    }
    Some(Chain {
        layers: links.iter().map(|(profile, _)| profile.layer).collect(),
        depth: floor - gain,
        spots,
    })
}
