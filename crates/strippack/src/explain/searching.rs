//! The data of the searches over orders.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use crate::model::Layout;

/// One entry of an order. A piece that may turn has two, and lies as the one that is placed first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Gene {
    /// The index into [`Instance::items`](crate::model::Instance::items).
    pub item: usize,
    /// Whether it stands for the piece with a quarter turn.
    pub turned: bool,
}

/// An order that has been packed.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Trial {
    /// The order.
    pub order: Vec<Gene>,
    /// What the decoder made of it.
    pub layout: Layout,
    /// What the search minimises: the height, or the smooth objective.
    pub cost: f64,
}

/// How one parent was picked.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Parent {
    /// Its place in the population.
    pub member: usize,
    /// The members drawn for its tournament. Empty with the roulette wheel.
    pub entrants: Vec<usize>,
    /// Where the wheel stopped, as a share of a turn. The members lie on it in their order.
    pub spin: Option<f64>,
}

/// One child of a generation.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Birth {
    /// The parent that gives the genes outside the section.
    pub base: Parent,
    /// The parent that gives the section as it stands.
    pub donor: Parent,
    /// Between the cut points. Empty if the base is just copied.
    pub section: Range<usize>,
    /// The two places that were swapped after the crossover.
    pub mutation: Option<(usize, usize)>,
    /// The child, with its mutation.
    pub child: Trial,
}

/// One move of annealing.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Swap {
    /// The two places in the order.
    pub places: (usize, usize),
    /// The current order.
    pub before: Trial,
    /// The same with the swap.
    pub after: Trial,
    /// The temperature of this level.
    pub temperature: f64,
    /// The chance of acceptance; 1 unless the cost rose.
    pub chance: f64,
    /// The number from 0 to 1 that had to fall below the chance. None is drawn unless the cost rose.
    pub drawn: Option<f64>,
    /// The verdict.
    pub accepted: bool,
}
