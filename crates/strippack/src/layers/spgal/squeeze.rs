//! Post-optimisation (section 3.4): pushes layers into each other for as long as that shortens the strip.

use std::sync::Arc;

use super::blocks::{self, Block};
use super::displace::{Chain, MOST_BLOCKS, find_chain};
use crate::layers::slab::{Slab, Stack};
use crate::model::Problem;
use crate::solver::Context;

/// Only this many layers take part, the worst filled.
const MOST_LAYERS: usize = 32;

pub(super) struct Squeeze {
    untouched: Stack,
    waiting: Vec<Arc<Slab>>,
    analysed: Vec<(Arc<Slab>, Vec<Block>)>,
    /// The gains that bisection has yet to rule in or out, rising.
    gains: Vec<i64>,
    /// For the largest gain that has worked.
    chain: Option<Chain>,
}

impl Squeeze {
    /// `stack` has its worst filled layers last.
    pub fn new(mut stack: Stack) -> Self {
        let from = stack.0.len().saturating_sub(MOST_LAYERS);
        let waiting = stack.0.split_off(from);
        Self { untouched: stack, waiting, analysed: Vec::new(), gains: Vec::new(), chain: None }
    }

    /// Does a little work. Gives the result once no chain gains anything more.
    pub fn advance(&mut self, problem: &Problem, context: &mut Context) -> Option<Stack> {
        if let Some(slab) = self.waiting.pop() {
            if slab.spots.len() > MOST_BLOCKS {
                self.untouched.0.push(slab);
            } else {
                context.spend(slab.spots.len().pow(2));
                let blocks = blocks::analyse(&slab, problem);
                self.analysed.push((slab, blocks));
            }
            if self.waiting.is_empty() {
                self.list_gains();
            }
        } else if let Some(&gain) = self.gains.get(self.gains.len() / 2) {
            context.spend(
                1000 + self.analysed.iter().map(|(slab, _)| slab.spots.len().pow(2)).sum::<usize>() / 8,
            );
            let layers = self.analysed.iter().map(|(slab, blocks)| (slab.depth, &blocks[..]));
            let found = find_chain(layers, gain, problem.width);
            self.gains.retain(|&other| if found.is_some() { other > gain } else { other < gain });
            self.chain = found.or(self.chain.take());
        } else if let Some(Chain { mut layers, depth, spots }) = self.chain.take() {
            layers.sort_unstable();
            let area = layers.iter().rev().map(|&layer| self.analysed.remove(layer).0.area).sum();
            self.waiting.push(Slab::new(depth, area, spots));
        } else {
            let mut stack = std::mem::take(&mut self.untouched);
            stack.0.extend(self.analysed.drain(..).rev().map(|(slab, _)| slab));
            return Some(stack);
        }
        None
    }

    /// A gain is limited by the room above some piece, or by a whole layer's depth.
    fn list_gains(&mut self) {
        for (slab, blocks) in &self.analysed {
            let rooms = blocks.iter().flat_map(|block| &block.tiles).map(|tile| slab.depth - tile.top());
            self.gains.extend(rooms.filter(|&room| room > 0).chain([slab.depth]));
        }
        self.gains.sort_unstable();
        self.gains.dedup();
    }
}
