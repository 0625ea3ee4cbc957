//! The one list of algorithms. Forms, `--set`, help and validation all derive from it.

use crate::model::{Instance, Refusal, named};
pub use crate::solver::{Algorithm, Choice, Curve, Family, Parameter, Preset, Range, StepName};
use crate::solver::{Config, Resolved, Setup, Solver};
use crate::{auto, layers, online, polygon, search, skyline};

/// Every algorithm, family by family.
pub static ALGORITHMS: &[&Algorithm] = &{
    let (mut all, mut at) = ([&DESCRIPTIONS[0]; ENTRIES.len()], 0);
    while at < all.len() {
        all[at] = &DESCRIPTIONS[at];
        at += 1;
    }
    all
};

/// The entries without their solvers, so that a program that only lists them, as the page does, links none.
static DESCRIPTIONS: [Algorithm; ENTRIES.len()] = {
    let (mut all, mut at) = ([auto::AUTO; ENTRIES.len()], 0);
    while at < all.len() {
        all[at] =
            Algorithm { build: |_| unreachable!("only `catalog::build` makes solvers"), ..*ENTRIES[at] };
        at += 1;
    }
    all
};

/// The recommended one comes first.
const ENTRIES: &[&Algorithm] = &[
    &auto::AUTO,
    &search::ga::GA,
    &search::sa::SA,
    &search::tabu::TABU,
    &search::aco::ACO,
    &search::swo::SWO,
    &search::random::RANDOM,
    &skyline::best_fit::BF,
    &skyline::greedy::IBF,
    &skyline::greedy::CH,
    &skyline::greedy::ICH,
    &layers::spgal::SPGAL,
    &layers::bfdh_star::BFDH_STAR,
    &layers::decreasing_height::NFDH,
    &layers::decreasing_height::FFDH,
    &layers::decreasing_height::BFDH,
    &online::algorithms::NFL,
    &online::algorithms::FFL,
    &online::algorithms::BFL,
    &online::algorithms::MNFL,
    &online::algorithms::MFFL,
    &online::algorithms::MBFL,
    &online::algorithms::NFS,
    &online::algorithms::FFS,
    &online::algorithms::BFS,
    &online::algorithms::HS,
    &online::algorithms::SDEV,
    &online::algorithms::SDIFF,
    &online::algorithms::AZAR,
    &online::algorithms::BINFL,
    &online::algorithms::CA,
    &online::algorithms::CPF,
    &online::algorithms::CFF,
    &online::algorithms::CC,
    &polygon::dotted::brkga::BRKGA,
    &polygon::dotted::exact::DOTTED_BOARD,
];

pub(crate) fn build(algorithm: &Algorithm, setup: &mut Setup<'_>) -> Result<Box<dyn Solver>, Refusal> {
    let entry = ENTRIES.iter().find(|entry| entry.name == algorithm.name);
    (entry.expect("every algorithm is in the catalog").build)(setup)
}

/// The algorithm with this name.
pub fn find(name: &str) -> Result<&'static Algorithm, Refusal> {
    named("algorithm", name, ALGORITHMS.iter().copied(), |algorithm| algorithm.name)
}

/// The algorithm to use for a job when nobody has chosen one.
pub fn recommended(_job: &Instance) -> &'static Algorithm {
    &DESCRIPTIONS[0]
}

/// Checks a configuration for a job, as far as that does not depend on the pieces' sizes.
pub(crate) fn resolve(config: &Config, job: &Instance) -> Result<Resolved, Refusal> {
    config.resolve(find(&config.algorithm)?, ALGORITHMS, job)
}

/// The temperatures that a run will pass through, as about `points` pairs of step and temperature.
///
/// `config` is a run's own, from [`Run::config`](crate::run::Run::config). Empty for an algorithm that does not cool.
#[doc(hidden)]
pub fn cooling_preview(config: &Config, points: u64) -> Vec<(u64, f64)> {
    match resolve(config, &Instance::default()) {
        Ok(resolved) => search::cooling::preview(&resolved, config.limits.steps, points),
        Err(_) => Vec::new(),
    }
}
