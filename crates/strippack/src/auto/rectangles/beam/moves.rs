//! The moves from one level of the beam to the next, and the choice of the best.

use std::cmp::Reverse;

use crate::auto::rectangles::effort::Effort;
use crate::auto::rectangles::work;

const ORIENTATION_BITS: u32 = 15;
const PARENT_BITS: u32 = 31 - ORIENTATION_BITS;
const ORIENTATION_MASK: usize = (1 << ORIENTATION_BITS) - 1;
/// The highest orientation stands for [`Action::Waste`].
const WASTE: usize = ORIENTATION_MASK;
const SIGN_BIT: u32 = 1 << 31;

/// A demand has up to two orientations.
pub(crate) const MOST_DEMANDS: usize = WASTE / 2;
pub(crate) const MOST_BEAM_WIDTH: usize = 1 << PARENT_BITS;

/// More moves are kept than the beam is wide, as some will turn out to be duplicates or dead ends.
const KEPT_PER_NODE: usize = 2;
/// The list grows to twice that and a little more before it is cut back, so that selecting stays rare.
const LISTED_PER_NODE: usize = 2 * KEPT_PER_NODE;
const LISTED_BESIDES: usize = 16;

/// What a move does in its parent's valley.
#[derive(Clone, Copy)]
pub(super) enum Action {
    Place { orientation: usize, at_left_wall: bool },
    Waste,
}

/// A move as one number, which sorts by score. Most of a search is listing and sorting these.
///
/// ```text
///   │ score: 32 bits │ parent: 16 │ orientation: 15 │ at the left wall: 1 │
/// ```
#[derive(Clone, Copy)]
pub(super) struct Move(u64);

impl Move {
    #[inline(always)]
    fn new(score: f32, parent: usize, action: Action) -> Self {
        // A float's bits sort as its value does once the negative ones are inverted and the others lifted above them.
        let rank = if score.is_sign_negative() { !score.to_bits() } else { score.to_bits() | SIGN_BIT };
        let action = match action {
            Action::Place { orientation, at_left_wall } => orientation << 1 | usize::from(at_left_wall),
            Action::Waste => WASTE << 1,
        };
        Self(u64::from(rank) << 32 | (parent << (ORIENTATION_BITS + 1) | action) as u64)
    }

    fn score(self) -> f32 {
        let rank = (self.0 >> 32) as u32;
        f32::from_bits(if rank & SIGN_BIT == 0 { !rank } else { rank & !SIGN_BIT })
    }

    /// An index into the nodes of the level that the move starts from.
    pub fn parent(self) -> usize {
        (self.0 as u32 >> (ORIENTATION_BITS + 1)) as usize
    }

    pub fn action(self) -> Action {
        match self.0 as usize >> 1 & ORIENTATION_MASK {
            WASTE => Action::Waste,
            orientation => Action::Place { orientation, at_left_wall: self.0 & 1 == 1 },
        }
    }
}

/// The best moves so far that lead on from a level, in no order.
#[derive(Default)]
pub(super) struct Candidates {
    moves: Vec<Move>,
    /// Enough moves score below this that no other needs listing.
    cutoff: f32,
}

impl Candidates {
    pub fn clear(&mut self) {
        self.moves.clear();
        self.cutoff = f32::INFINITY;
    }

    pub fn is_empty(&self) -> bool {
        self.moves.is_empty()
    }

    #[inline(always)]
    pub fn offer(&mut self, score: f64, parent: usize, action: Action) {
        if (score as f32) < self.cutoff {
            self.moves.push(Move::new(score as f32, parent, action));
        }
    }

    /// Drops the worst moves once there are many. That lowers the cutoff, so later nodes list fewer.
    pub fn trim(&mut self, beam_width: usize, effort: &mut Effort<'_>) {
        if self.moves.len() > LISTED_PER_NODE * beam_width + LISTED_BESIDES {
            self.select(beam_width, effort);
        }
    }

    /// Hands over the moves for the next level, the best last, and starts afresh.
    pub fn take_best(&mut self, beam_width: usize, best: &mut Vec<Move>, effort: &mut Effort<'_>) {
        self.select(beam_width, effort);
        self.moves.sort_unstable_by_key(|each| Reverse(each.0));
        effort.spend(work::beam::sort(self.moves.len()));
        std::mem::swap(&mut self.moves, best);
        self.clear();
    }

    fn select(&mut self, beam_width: usize, effort: &mut Effort<'_>) {
        let kept = KEPT_PER_NODE * beam_width;
        if self.moves.len() > kept {
            effort.spend(work::beam::select(self.moves.len()));
            self.moves.select_nth_unstable_by_key(kept, |each| each.0);
            self.cutoff = self.moves[kept].score();
            self.moves.truncate(kept);
        }
    }
}
