//! Wang and Valenzuela's "nice" jobs: a dissection whose pieces stay alike.

use std::collections::BTreeSet;

use super::dissection::{FINE_SQUARE, FINE_STEP, Tile, job};
use super::{Generator, PIECES, between};
use crate::solver::Random;

const ASPECT_RATIO: u32 = 4;
const AREA_RATIO: u64 = 7;

pub(super) static NICE: Generator = Generator {
    name: "nice",
    title: "Nice",
    summary: "Cuts a square of 100 so that aspects stay within 1/4 to 4, and areas within a factor of 7.",
    citation: "Wang and Valenzuela (2001)",
    parameters: &[PIECES],
    knows_optimum: true,
    make: |settings, random| {
        Ok(job(FINE_SQUARE, dissect(settings.number(&PIECES), random), FINE_STEP, random))
    },
};

/// No cut leaves less than a seventh of the largest area, which only ever falls. The largest tile can
/// always be cut across its longer side, so the loop ends.
fn dissect(count: usize, random: &mut Random) -> Vec<Tile> {
    let entry = |tile: Tile| (u64::from(tile.size[0]) * u64::from(tile.size[1]), tile);
    let mut tiles = vec![FINE_SQUARE];
    let mut by_area = BTreeSet::from([entry(FINE_SQUARE)]);
    while tiles.len() < count
        && let Some(&(largest, _)) = by_area.last()
    {
        let (index, axis) = (random.below(tiles.len()), random.below(2));
        let (side, other) = (tiles[index].size[axis], tiles[index].size[1 - axis]);
        let least = other.div_ceil(ASPECT_RATIO).max(largest.div_ceil(AREA_RATIO * u64::from(other)) as u32);
        if side >= 2 * least {
            let tile = tiles.swap_remove(index);
            let halves = tile.split(axis, between(random, least, side - least));
            by_area.remove(&entry(tile));
            by_area.extend(halves.map(entry));
            tiles.extend(halves);
        }
    }
    tiles
}
