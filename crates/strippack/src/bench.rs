//! Entry points for the benchmarks. Not part of the public interface.

use std::sync::Arc;

use crate::model::{Angle, Angles, Instance, Item, Problem, Shape};
use crate::skyline::{Decoder, Orientations, Rule, plain};
use crate::solver::Random;

/// A job of any size: random sides from 5 to 100, on a strip that makes the packing about square.
pub fn offcuts(pieces: u32) -> Instance {
    crate::examples::offcuts(pieces)
}

/// A job of any size: unlike concave parts of 8 to 24 vertices that turn by quarters, on a strip about as wide as long.
pub fn nesting_job(parts: u32) -> Instance {
    let mut random = Random::new(1);
    let part = |_| {
        let (count, size) = (8 + random.below(17), [(); 2].map(|()| 15.0 + 45.0 * random.share()));
        let vertex = |at: usize| {
            let direction = Angle::from_degrees(360.0 * at as f64 / count as f64).direction();
            let reach = 0.7 + 0.3 * random.share();
            [0, 1].map(|axis| direction[axis] * reach * size[axis])
        };
        let shape = Shape::polygon(&(0..count).map(vertex).collect::<Vec<_>>());
        Item::shaped(shape.expect("a star does not cross itself")).turning(Angles::quarters())
    };
    Instance::new((parts * 4000).isqrt().max(150), (0..parts).map(part))
}

/// Decodes with CH the way a search does: a random order, with two pieces swapped before each decode.
pub struct Decodes {
    orientations: Arc<Orientations>,
    decoder: Decoder,
    order: Vec<u32>,
    random: Random,
}

impl Decodes {
    pub fn new(problem: &Problem) -> Self {
        let (orientations, mut random) = (Arc::new(Orientations::new(problem)), Random::new(1));
        let mut order: Vec<u32> = (0..orientations.all.len() as u32).collect();
        random.shuffle(&mut order);
        Self { decoder: Decoder::new(Arc::clone(&orientations), Rule::Ch), orientations, order, random }
    }

    /// Returns the height, on the grid.
    pub fn next_height(&mut self, tuned: bool) -> i64 {
        let (one, other) = self.random.pair(self.order.len());
        self.order.swap(one, other);
        if tuned {
            self.decoder.decode(&self.order).height
        } else {
            plain::decode(&self.orientations, Rule::Ch, &self.order).height
        }
    }
}
