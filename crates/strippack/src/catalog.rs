//! The one list of algorithms. Forms, `--set`, help and validation all derive from it.

use crate::model::{Fault, Refusal, Rules};
pub use crate::search::cooling::cooling_preview;
pub use crate::solver::{Algorithm, Choice, Curve, Family, Parameter, Preset, Range, StepName};
use crate::{layers, search, skyline};

/// Every algorithm, family by family.
pub static ALGORITHMS: &[&Algorithm] = &[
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
];

/// The algorithm with this name.
pub fn find(name: &str) -> Result<&'static Algorithm, Refusal> {
    ALGORITHMS.iter().copied().find(|algorithm| algorithm.name == name).ok_or_else(|| {
        let known = names_honouring(&Rules::default()).join(", ");
        Fault::new(format!("there is no algorithm \"{name}\"; there are {known}")).into()
    })
}

/// The algorithm to use for a job when nobody has chosen one.
pub fn recommended(rules: &Rules) -> &'static Algorithm {
    let preferred = [&search::sa::SA, &layers::spgal::SPGAL];
    preferred.into_iter().find(|algorithm| algorithm.honours(rules)).unwrap_or(preferred[0])
}

/// The names of the algorithms that can keep these rules.
pub fn names_honouring(rules: &Rules) -> Vec<&'static str> {
    ALGORITHMS.iter().filter(|algorithm| algorithm.honours(rules)).map(|algorithm| algorithm.name).collect()
}
