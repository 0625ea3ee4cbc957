//! `bfdh-star`: best fit that may turn a piece upright, and fills the room above a full level
//! (Bortfeldt, section 3.2).

use std::cmp::Reverse;
use std::collections::BTreeSet;
use std::sync::Arc;

use super::decreasing_height::BFDH;
use super::largest_fit::LargestFit;
use super::levels::{Levels, tallest_first};
use crate::explain::{Event, Journal, Opening};
use crate::model::{Problem, Spot};
use crate::solver::{Algorithm, Context, Marks, Progress, Solver};

/// An upright piece tries this many levels, the tightest first, so that thousands of levels stay cheap.
const UPRIGHT_TRIALS: usize = 256;
const WORK_PER_PLACEMENT: usize = 20;

pub(crate) const BFDH_STAR: Algorithm = Algorithm {
    name: "bfdh-star",
    title: "Best fit with stacking (BFDH*)",
    summary: "Best fit in levels that tries each piece both ways, and fills the room above the shorter pieces.",
    citation: "Bortfeldt (2006), section 3.2",
    build: |setup| Ok(Box::new(BfdhStar::new(setup.problem))),
    ..BFDH
};

/// The filling of the room above a full level, from left to right.
///
/// ```text
///   ┌───┬───────────────┐  Each space reaches from a floor piece to the strip's right edge. Once
///   │   ├────┐ ─ ─ ─ ─ ─│  a piece juts out past the one that carries it, the later spaces end
///   │   │    ├──────┐   │  below it, so that one cut still parts them.
///   └───┴────┴──────┴───┘
/// ```
struct Stacking {
    level: usize,
    /// The floor pieces whose spaces are still to fill, the leftmost last.
    carriers: Vec<Spot>,
    /// The right edge of what stands on the last carrier.
    filled_to: i64,
    ceiling: i64,
}

pub(super) struct BfdhStar {
    pub levels: Levels,
    queue: std::vec::IntoIter<(u32, bool)>,
    waiting: LargestFit,
    /// Free widths and their levels.
    open: BTreeSet<(i64, usize)>,
    stacking: Option<Stacking>,
}

impl BfdhStar {
    pub fn new(problem: &Arc<Problem>) -> Self {
        Self {
            levels: Levels::new(problem),
            queue: tallest_first(problem).into_iter(),
            waiting: LargestFit::new(problem),
            open: BTreeSet::new(),
            stacking: None,
        }
    }

    /// Does a little work, and says whether it placed a piece.
    pub fn place(&mut self, context: &mut Context) -> bool {
        context.spend(WORK_PER_PLACEMENT);
        match self.stacking.take() {
            Some(stacking) => self.stack(stacking, context.journal.as_mut()),
            None => self.stand_next(context.journal.as_mut()),
        }
    }

    fn stand_next(&mut self, mut journal: Option<&mut Journal>) -> bool {
        let Some((piece, flat)) = self.queue.find(|&(piece, _)| self.waiting.is_waiting(piece)) else {
            return false;
        };
        let problem = &self.levels.problem;
        if let Some(journal) = &mut journal {
            let ways = &[flat, !flat][..1 + usize::from(problem.pieces()[piece as usize].may_turn)];
            let is_open = |level: usize| self.open.contains(&(self.levels.all[level].free, level));
            self.levels.tell_of_choice(piece, ways, is_open, journal);
        }
        let tightest = |turned: bool| {
            let (width, height) = problem.size(piece, turned);
            let mut wide_enough = self.open.range((width, 0)..).take(UPRIGHT_TRIALS);
            let &(free, level) =
                wide_enough.find(|&&(_, level)| height <= self.levels.all[level].band.depth)?;
            Some((free - width, level, turned))
        };
        let upright = problem.pieces()[piece as usize].may_turn.then(|| tightest(!flat)).flatten();
        let (level, turned) = match tightest(flat).into_iter().chain(upright).min() {
            Some((_, level, turned)) => (level, turned),
            None => (self.levels.open(problem.size(piece, flat).1), flat),
        };
        self.open.remove(&(self.levels.all[level].free, level));
        self.levels.stand(level, piece, turned);
        self.waiting.remove(piece);
        if let Some(journal) = &mut journal {
            self.levels.tell_of_placement(level, "place", self.narrate(&journal.problem), journal);
        }

        let (free, depth) = (self.levels.all[level].free, self.levels.all[level].band.depth);
        if self.waiting.any_fits(free, depth) {
            self.open.insert((free, level));
        } else {
            self.stacking = Some(self.close(level));
            if let Some(journal) = journal {
                let reason = format!(
                    "No waiting piece fits on the floor of level {}, so it is closed, with its pieces lined up by height.",
                    level + 1
                );
                journal.tell("close", reason, Event::Rearranged(journal.problem.layout(&self.levels.spots)));
            }
        }
        true
    }

    /// Lines the floor pieces up by falling height.
    fn close(&mut self, level: usize) -> Stacking {
        let Levels { problem, all, spots, .. } = &mut self.levels;
        let size = |spot: &Spot| problem.size(spot.piece, spot.turned);
        let members = &mut all[level].members;
        members.sort_by_key(|&member| Reverse(size(&spots[member as usize]).1));
        let mut x = 0;
        for &member in &*members {
            spots[member as usize].x = x;
            x += size(&spots[member as usize]).0;
        }
        let carriers = members.iter().rev().map(|&member| spots[member as usize]).collect();
        Stacking { level, carriers, filled_to: 0, ceiling: all[level].band.bottom + all[level].band.depth }
    }

    fn stack(&mut self, mut stacking: Stacking, journal: Option<&mut Journal>) -> bool {
        let Some(&carrier) = stacking.carriers.last() else { return false };
        let problem = &self.levels.problem;
        let (width, height) = problem.size(carrier.piece, carrier.turned);
        let (x, y) = (stacking.filled_to, carrier.y + height);
        let found = self.waiting.largest(problem.width - x, stacking.ceiling - y);
        if let Some((piece, turned)) = found {
            stacking.filled_to += problem.size(piece, turned).0;
            self.levels.put(stacking.level, Spot { piece, x, y, turned });
            self.waiting.remove(piece);
            if let Some(journal) = journal {
                let area = journal.area((x, y), (journal.problem.width - x, stacking.ceiling - y));
                let reason = format!("Above the shorter pieces, {} × {} is free.", area.width, area.height);
                journal.tell(
                    "room",
                    reason,
                    Event::Openings(vec![Opening { area, fits: true, verdict: "free".to_owned() }]),
                );
                self.levels.tell_of_placement(
                    stacking.level,
                    "stack",
                    self.narrate(&journal.problem),
                    journal,
                );
            }
        } else {
            if x > carrier.x + width {
                stacking.ceiling = y;
            }
            stacking.filled_to = carrier.x + width;
            stacking.carriers.pop();
        }
        self.stacking = Some(stacking);
        found.is_some()
    }
}

impl Solver for BfdhStar {
    fn advance(&mut self, context: &mut Context) -> Progress {
        if !self.place(context) {
            return Progress::Working;
        }
        self.levels.close_step(context)
    }

    fn current(&mut self) -> Vec<Spot> {
        self.levels.spots.clone()
    }

    fn marks(&self) -> Marks {
        self.levels.marks()
    }

    fn narrate(&self, _: &Problem) -> String {
        self.levels.narrate("where it leaves the least room", "fitted no level")
    }
}
