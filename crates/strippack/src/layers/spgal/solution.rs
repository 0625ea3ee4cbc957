//! An individual of the GA: layers in a container, which may leave pieces over (section 2.2).

use std::sync::Arc;

use super::fill::Layer;
use super::stock::{Free, Stock};
use crate::layers::slab::Slab;
use crate::model::Spot;

#[derive(Clone, Default)]
pub(super) struct Solution {
    /// The best filled first.
    pub layers: Vec<Arc<Layer>>,
    pub length: i64,
    /// The fitness.
    pub area: i128,
    /// The same for solutions whose layers have the same depths and hold the same types.
    pub signature: u64,
}

impl Solution {
    /// Adds the layer, and takes its pieces from `free`.
    pub fn add(&mut self, layer: Arc<Layer>, free: &mut Free) {
        let mut contents = layer.depth as u64;
        for placing in &layer.placings {
            free.take(placing.orientation);
            contents = contents.wrapping_add(scramble(placing.orientation as u64 / 2));
        }
        self.signature = self.signature.wrapping_add(scramble(contents));
        self.length += layer.depth;
        self.area += layer.area;
        self.layers.insert(self.layers.partition_point(|other| other.cover >= layer.cover), layer);
    }

    /// Takes over each of `layers` for which there are still room and pieces (Fig. 4).
    pub fn inherit<'a>(layers: impl Iterator<Item = &'a Arc<Layer>>, length: i64, free: &mut Free) -> Self {
        let mut child = Self::default();
        for layer in layers {
            if child.length + layer.depth <= length && has_pieces_for(layer, &mut free.counts) {
                child.add(Arc::clone(layer), free);
            }
        }
        child
    }

    /// Gives each placing a piece of its type.
    pub fn slabs(&self, stock: &Stock) -> Vec<Arc<Slab>> {
        let mut used = vec![0; stock.pieces.len()];
        let slab = |layer: &Arc<Layer>| {
            let spots = layer.placings.iter().map(|placing| {
                let kind = placing.orientation / 2;
                let (piece, turned) = stock.pieces[kind][used[kind]];
                used[kind] += 1;
                Spot { piece, x: placing.x, y: placing.y, turned: turned != (placing.orientation % 2 == 1) }
            });
            Slab::new(layer.depth, layer.area, spots.collect())
        };
        self.layers.iter().map(slab).collect()
    }
}

/// Leaves `counts` as they were.
fn has_pieces_for(layer: &Layer, counts: &mut [u32]) -> bool {
    let kinds = layer.placings.iter().map(|placing| placing.orientation / 2);
    let taken = kinds
        .clone()
        .take_while(|&kind| counts[kind].checked_sub(1).map(|left| counts[kind] = left).is_some())
        .count();
    kinds.take(taken).for_each(|kind| counts[kind] += 1);
    taken == layer.placings.len()
}

fn scramble(value: u64) -> u64 {
    let mixed = (value ^ value >> 32).wrapping_add(1).wrapping_mul(0x9E37_79B9_7F4A_7C15);
    (mixed ^ mixed >> 29).wrapping_mul(0x9E37_79B9_7F4A_7C15)
}
