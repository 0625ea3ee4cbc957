//! Which on-line algorithm Ntene and van Vuuren (section 7) recommend for a job.

use serde::{Deserialize, Serialize};

use crate::model::{Instance, Item};
use crate::solver::Config;

/// Each class with its threshold and its best algorithm, whose defaults are the paper's settings.
const CLASSES: [(&str, f64, &str, &str); 3] = [
    ("Among level algorithms", 0.438, "mffl", "MFFL"),
    ("Among shelf algorithms", 0.456, "ffs", "FFS with r = 0.5"),
    ("Where each piece needs a path from above", 0.443, "cc", "CC"),
];

/// The paper's advice. It compares algorithms only within a class.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Advice {
    /// The figure that it rests on; see [`aspect_variation`].
    pub variation: f64,
    /// That figure in a sentence.
    pub basis: String,
    /// For level algorithms, shelf algorithms, and those that leave a path from above.
    pub classes: Vec<Recommendation>,
}

/// The advice for one class of algorithms.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Recommendation {
    /// Above this variation, the paper found one algorithm to win more often than the others.
    pub threshold: f64,
    /// That algorithm, if the job is above the threshold. Otherwise any of the class will do.
    pub config: Option<Config>,
    /// The same in a sentence.
    pub text: String,
}

/// The coefficient of variation of the pieces' aspect ratios: the sample standard deviation of height over
/// width, divided by its mean. Every copy counts. It is 0 for fewer than two pieces.
pub fn aspect_variation(instance: &Instance) -> f64 {
    let count = instance.piece_count() as f64;
    let sum = |term: &dyn Fn(f64) -> f64| {
        let weighted =
            |item: &Item| f64::from(item.quantity) * term(item.height.to_f64() / item.width.to_f64());
        instance.items.iter().filter(|item| item.quantity > 0).map(weighted).sum::<f64>()
    };
    let mean = sum(&|ratio| ratio) / count;
    let variation = (sum(&|ratio| (ratio - mean) * (ratio - mean)) / (count - 1.0)).sqrt() / mean;
    if variation.is_finite() { variation } else { 0.0 }
}

/// The advice for a job.
pub fn advise(instance: &Instance) -> Advice {
    let variation = aspect_variation(instance);
    let recommend = |(class, threshold, name, title): (&str, f64, &str, &str)| {
        let config = (variation > threshold).then(|| Config::new(name));
        let text = match config {
            Some(_) => format!("{class}, take {title}: the variation is above {threshold}."),
            None => format!("{class}, any will do: the variation is not above {threshold}."),
        };
        Recommendation { threshold, config, text }
    };
    let basis = format!(
        "The pieces' aspect ratios have a coefficient of variation of {variation:.3}, by which Ntene and van Vuuren (2008) choose."
    );
    Advice { variation, basis, classes: CLASSES.map(recommend).into() }
}
