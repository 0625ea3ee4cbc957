//! `auto`, the recommended algorithm. It hands a job to one of two solvers:
//!
//! - [`rectangles`] is a portfolio of searches that take turns on one best packing.
//! - [`outlines`] lets the pieces overlap in a shorter strip, and separates them again. It starts from what
//!   [`rectangles`] makes of the pieces' boxes.
//!
//! `docs/algorithms.md` explains both, and `docs/glossary.md` has their terms.

mod outlines;
mod rectangles;

use crate::model::Contents;
use crate::solver::{Abilities, Algorithm, Family, Need, steps};

pub(crate) const AUTO: Algorithm = Algorithm {
    name: "auto",
    title: "Automatic",
    family: Family::Recommended,
    summary: "Gives a layout at once, and shares its time among the searches that suit the job.",
    citation: "Strip Packer's own portfolio of beam, order, cut-tree, exact and overlap searches",
    step: steps("step", "steps"),
    usual_steps: Some(3000),
    parameters: &[],
    presets: &[],
    curves: &[],
    abilities: Abilities::meeting(&[Need::Rectangles, Need::Outlines, Need::Guillotine]).in_teams(),
    insight: None,
    build: |setup| match setup.problem.contents {
        Contents::Outlines(_) => Ok(outlines::solver(setup.problem, setup.seat)),
        Contents::Rectangles(_) => Ok(rectangles::solver(setup.problem, setup.seat)),
    },
};
