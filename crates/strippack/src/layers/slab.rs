//! A finished layer, which can go anywhere in the strip.

use std::sync::Arc;

use super::levels::Levels;
use crate::model::Spot;
use crate::solver::{Band, Context, Marks};

#[derive(Clone, Debug)]
pub(super) struct Slab {
    pub depth: i64,
    pub area: i128,
    /// The mean width that is covered, which orders slabs as their filling rates do.
    pub cover: f64,
    /// Measured from the slab's own floor.
    pub spots: Vec<Spot>,
}

impl Slab {
    pub fn new(depth: i64, area: i128, spots: Vec<Spot>) -> Arc<Self> {
        Arc::new(Self { depth, area, cover: area as f64 / depth as f64, spots })
    }

    pub fn from_levels(levels: &Levels) -> Vec<Arc<Self>> {
        let slabs = levels.all.iter().map(|level| {
            let Band { bottom, depth, area } = level.band;
            let spots = level.members.iter().map(|&member| levels.spots[member as usize]);
            Self::new(depth, area, spots.map(|spot| Spot { y: spot.y - bottom, ..spot }).collect())
        });
        slabs.collect()
    }
}

/// Slabs on top of each other, the first lowest.
#[derive(Clone, Default)]
pub(super) struct Stack(pub Vec<Arc<Slab>>);

impl Stack {
    pub fn height(&self) -> i64 {
        self.0.iter().map(|slab| slab.depth).sum()
    }

    pub fn piece_count(&self) -> usize {
        self.0.iter().map(|slab| slab.spots.len()).sum()
    }

    fn bands(&self) -> impl Iterator<Item = Band> {
        self.0.iter().scan(0, |top, slab| {
            let bottom = std::mem::replace(top, *top + slab.depth);
            Some(Band { bottom, depth: slab.depth, area: slab.area })
        })
    }

    pub fn spots(&self) -> Vec<Spot> {
        let lifted = self.0.iter().zip(self.bands()).flat_map(|(slab, band)| {
            slab.spots.iter().map(move |&spot| Spot { y: spot.y + band.bottom, ..spot })
        });
        lifted.collect()
    }

    pub fn marks(&self) -> Marks {
        Marks::layers(self.bands().collect())
    }

    pub fn offer(&self, context: &mut Context) {
        let spots = self.spots();
        context.spend(spots.len());
        context.offer_marked(&spots, self.height(), || self.marks());
    }
}
