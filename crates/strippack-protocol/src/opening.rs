//! What a first visit shows. The build has the worker make its first layout, so the page need not wait for one.

pub use strippack::examples::{OPENING as EXAMPLE, opening as job};
use strippack::run::{Config, Outcome};

use crate::Marked;

/// Holds [`Stored`], in postcard.
pub const FILE: &str = "opening.bin";

/// With the name of the build that made it.
pub type Stored = (String, Marked<Outcome>);

/// Hotter and shorter than the defaults, so that one can watch the pieces settle as it cools.
pub fn config() -> Config {
    let mut config = Config::new("sa").with("start", "random").with("epoch", "40");
    config = config.with("temperature", "3").with("rate", "0.985");
    config.limits.steps = Some(300);
    config
}
