//! Races: who is lined up on which job, and how they did.

mod curves;
mod heats;
mod lane;
mod lineup;

pub use curves::Curves;
pub use heats::{Heat, MOST_HEATS, heats_of, keep_heat};
pub use lane::{Lane, replay};
pub use lineup::{Budget, FEWEST_SLOTS, LETTERS, Lineup, Lineups, usual_rivals};
use strippack::model::Instance;

/// What a race needs to know of its job. Jobs that differ only in their names are the same course.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Course {
    key: String,
    has_outlines: bool,
}

impl Course {
    /// Stored races are found by this, so a job must keep its key in every release: spell a new rule or field
    /// out only where it is used. Their layouts are verified before they are shown.
    pub fn of(job: &Instance) -> Self {
        let rules = &job.rules;
        let angles = rules.angles.as_ref().map(ToString::to_string).unwrap_or_default();
        let mut text = format!(
            "{} {} {} {} {} {angles}",
            rules.width, rules.kerf, rules.margin, rules.rotate, rules.guillotine
        );
        for item in &job.items {
            text += &format!("\n{} {} {} {}", item.width, item.height, item.quantity, item.may_turn);
            if let Some(shape) = &item.shape {
                text += &format!(" {} {} {:.6e}", item.angles, shape.vertex_count(), shape.area());
            }
        }
        Self { key: digest(&text), has_outlines: job.has_outlines() }
    }
}

/// FNV-1a, since the standard library's hash may change.
fn digest(text: &str) -> String {
    let mut hash = 0xCBF2_9CE4_8422_2325_u64;
    for byte in text.bytes() {
        hash = (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01B3);
    }
    format!("{hash:016x}")
}
