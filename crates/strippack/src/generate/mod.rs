//! Seeded generators of jobs, after the recipes of the literature. Forms and `--set` derive from this list.
//!
//! ```
//! let settings = [("pieces".to_owned(), "30".to_owned())].into();
//! let made = strippack::generate::find("burke")?.generate(&settings, 7)?;
//! assert_eq!(made.instance.piece_count(), 30);
//! assert_eq!(made.instance.stated_optimum, made.proof.map(|layout| layout.height));
//! # Ok::<(), strippack::model::Refusal>(())
//! ```

mod custom;
mod dissection;
mod drawn;
mod nice;
#[cfg(test)]
mod tests;

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::model::{Fault, Instance, Item, Layout, MAX_PIECES, Refusal, named};
use crate::solver::{Parameter, Random, Range, Settings};

/// Every generator. Those with a known optimum come first.
pub static GENERATORS: &[&Generator] = &[
    &dissection::BURKE,
    &dissection::HOPPER_TURTON,
    &nice::NICE,
    &dissection::PATH,
    &drawn::BENGTSSON,
    &drawn::BERKEY_WANG,
    &drawn::MARTELLO_VIGO,
    &drawn::BORTFELDT_GEHRING,
    &custom::CUSTOM,
];

const PIECES: Parameter =
    Parameter::new("pieces", "Pieces", Range::Whole(1, MAX_PIECES), "How many rectangles to make.").or("50");
const LONGEST: u64 = 1_000_000;
const WIDTH: Parameter =
    Parameter::new("width", "Strip width", Range::Whole(1, LONGEST), "How wide the strip is.").or("100");

/// One family of jobs.
#[derive(Debug)]
#[non_exhaustive]
pub struct Generator {
    /// As given to `strippack generate`.
    pub name: &'static str,
    /// As shown in a form.
    pub title: &'static str,
    /// The recipe, in a sentence.
    pub summary: &'static str,
    /// Whose recipe it follows.
    pub citation: &'static str,
    /// Its settings.
    pub parameters: &'static [Parameter],
    /// Whether its jobs come with a [`Generated::proof`].
    pub knows_optimum: bool,
    make: fn(&Settings, &mut Random) -> Result<Generated, Fault>,
}

/// A generated job.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Generated {
    /// The pieces, in random order.
    pub instance: Instance,
    /// A layout without waste, which proves the job's stated optimum.
    pub proof: Option<Layout>,
}

/// The generator with this name.
pub fn find(name: &str) -> Result<&'static Generator, Refusal> {
    named("generator", name, GENERATORS.iter().copied(), |generator| generator.name)
}

impl Generator {
    /// Makes a job. Parameters that `settings` lacks keep their defaults. A seed gives the same job everywhere.
    pub fn generate(&self, settings: &BTreeMap<String, String>, seed: u64) -> Result<Generated, Refusal> {
        let mut made =
            (self.make)(&Settings::of(self.name, self.parameters, settings)?, &mut Random::new(seed))?;
        let instance = &mut made.instance;
        instance.name =
            format!("Generated after {}, {} pieces, seed {seed}", self.title, instance.piece_count());
        for (number, item) in (1_u32..).zip(&mut instance.items) {
            item.label = number.to_string();
        }
        Ok(made)
    }
}

impl Generated {
    fn unproved(width: u32, items: impl IntoIterator<Item = Item>) -> Self {
        Self { instance: Instance::new(width, items), proof: None }
    }
}

/// A whole number from `least` to `most`.
fn between(random: &mut Random, least: u32, most: u32) -> u32 {
    least + random.below((most - least + 1) as usize) as u32
}
