//! The page without its views: the workspace, against the real solver, readers and writers.

mod browser;
mod editing;
mod files;
mod links;
mod random_use;
mod running;
mod saving;
mod units;

use strippack::run::Config;

/// On 1220 its best layout lies above every quick bound, so only a search proves it optimal.
const PROVABLE: &str = "9 @ 560 x 720\n6 @ 764 x 540\n3 @ 800 x 560";
/// On 61 no short search reaches its bound.
const SCATTERED: &str =
    "3 @ 17 x 11 A\n2 @ 23 x 7 B\n4 @ 9 x 19 C\n3 @ 13 x 13 D\n2 @ 29 x 5 E\n3 @ 7 x 16 F";
const TWO_MATERIALS: &str = "Label,Width,Length,Qty,Material\nTop,60,40,2,Oak\nLeg,5,70,4,Oak\nBack,50,30,2,Birch\nSpare,9,9,1,Birch\n";

fn for_steps(algorithm: &str, steps: u64) -> Config {
    let mut config = Config::new(algorithm);
    config.limits.steps = Some(steps);
    config
}

/// An annealing that improves step by step, and is quick.
fn annealing(steps: u64) -> Config {
    for_steps("sa", steps).with("start", "random").with("epoch", "2")
}
