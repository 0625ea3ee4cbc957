//! `spgal`: Bortfeldt's genetic algorithm on layers (2006, sections 2 and 3).
//!
//! [`strip`] shortens a container for as long as the GA in [`container`] fits every piece into it. The GA's
//! children inherit whole layers, and [`completion`] has [`fill`] make the rest. [`squeeze`] post-optimises.

mod blocks;
mod completion;
mod container;
mod displace;
mod fill;
mod modes;
mod solution;
mod squeeze;
mod stock;
mod strip;
#[cfg(test)]
mod tests;
mod tuning;

use crate::solver::{Abilities, Algorithm, Curve, Family, Need, Preset, steps};

pub(crate) const SPGAL: Algorithm = Algorithm {
    name: "spgal",
    title: "Layer genetic algorithm (SPGAL)",
    family: Family::Layers,
    summary: "Breeds layouts from their parents' best-filled layers, in a container that shrinks whenever every piece fits.",
    citation: "Bortfeldt (2006), sections 2 and 3",
    step: steps("generation", "generations"),
    usual_steps: Some(500),
    parameters: tuning::PARAMETERS,
    presets: &[Preset {
        name: "paper",
        label: "Bortfeldt's Table 4",
        settings: &[
            ("population", "50"),
            ("elite", "10"),
            ("mergers", "10"),
            ("runs", "2"),
            ("start", "fresh"),
            ("variety", "off"),
        ],
        steps: 100_000,
    }],
    curves: &[
        Curve::apart("Best layout", "Area left out of the container, %"),
        Curve::apart("Population mean", "Area left out of the container, %"),
        Curve::apart("Likeliest layer parameters", "Chance, %"),
    ],
    insight: None,
    abilities: Abilities::meeting(&[Need::Rectangles, Need::Guillotine]),
    build: |setup| Ok(Box::new(strip::StripSearch::new(setup.problem, tuning::Tuning::new(setup.settings)?))),
};
