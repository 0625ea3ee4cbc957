//! What an algorithm has to show on top of a layout.

use serde::{Deserialize, Serialize};

use crate::explain::Grid;
use crate::model::Problem;
use crate::solver::{Band, Layer, Marks};

/// The algorithm's view of one layout. Empty for most algorithms.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Overlay {
    /// A quantity by which to colour the pieces.
    pub shading: Option<Shading>,
    /// From the bottom up.
    pub layers: Vec<Layer>,
    /// The dots on which the pieces lie.
    #[serde(default)]
    pub grid: Option<Grid>,
}

/// A quantity that each placed piece has.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Shading {
    /// For the legend, such as "Penalty".
    pub label: String,
    /// One for each of the layout's placements, in their order.
    pub values: Vec<f64>,
}

impl Overlay {
    pub(super) fn new(marks: Marks, problem: &Problem) -> Self {
        let rules = &problem.instance().rules;
        let top = |height: i64| problem.real_height(height) - rules.margin;
        let layer = |band: &Band| Layer {
            bottom: top(band.bottom) + rules.kerf,
            top: top(band.bottom + band.depth),
            filling: band.filling(problem.width),
        };
        Self {
            shading: marks.shading.map(|(label, values)| Shading { label: label.to_owned(), values }),
            layers: marks.bands.iter().map(layer).collect(),
            grid: marks.dots.map(|step| Grid::new(problem, step)),
        }
    }
}
