//! What an algorithm can do. Its [`Family`](super::Family) only says where it is listed.

use crate::model::Need;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Abilities {
    /// It is refused for a job that needs anything else, so a new [`Need`] starts with no algorithm.
    pub(super) needs_met: &'static [Need],
    pub(super) works_in_teams: bool,
    pub(super) is_online: bool,
}

impl Abilities {
    pub const fn meeting(needs_met: &'static [Need]) -> Self {
        Self { needs_met, works_in_teams: false, is_online: false }
    }

    /// It goes on from a layout that another run has found.
    pub const fn in_teams(self) -> Self {
        Self { works_in_teams: true, ..self }
    }

    /// It places each piece for good before it sees the next.
    pub const fn online(self) -> Self {
        Self { is_online: true, ..self }
    }
}
