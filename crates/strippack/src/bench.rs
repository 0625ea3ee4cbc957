//! Entry points for the decoder benchmark. Not part of the public interface.

use std::sync::Arc;

use crate::model::{Instance, Problem};
use crate::skyline::{Decoder, Rule, Shapes, plain};
use crate::solver::Random;

/// A job of any size: random sides from 5 to 100, on a strip that makes the packing about square.
pub fn offcuts(pieces: u32) -> Instance {
    crate::examples::offcuts(pieces)
}

/// Decodes with CH the way a search does: a random order, with two pieces swapped before each decode.
pub struct Decodes {
    shapes: Arc<Shapes>,
    decoder: Decoder,
    order: Vec<u32>,
    random: Random,
}

impl Decodes {
    pub fn new(problem: &Problem) -> Self {
        let (shapes, mut random) = (Arc::new(Shapes::new(problem)), Random::new(1));
        let mut order: Vec<u32> = (0..shapes.all.len() as u32).collect();
        random.shuffle(&mut order);
        Self { decoder: Decoder::new(Arc::clone(&shapes), Rule::Ch), shapes, order, random }
    }

    /// Returns the height, on the grid.
    pub fn next_height(&mut self, tuned: bool) -> i64 {
        let (one, other) = self.random.pair(self.order.len());
        self.order.swap(one, other);
        if tuned {
            self.decoder.decode(&self.order).height
        } else {
            plain::decode(&self.shapes, Rule::Ch, &self.order).height
        }
    }
}
