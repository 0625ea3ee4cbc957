//! For a few large pieces among many small ones: arranges the large ones alone, and pours the rest around them.

use super::beam::{Beam, Lot, Task};
use super::board::{Board, Effort, Method};
use super::contour::Contour;
use super::job::{Job, Kind, Tile, X, Y, area_of, height_of};
use super::part::Part;
use super::taste::Taste;
use crate::skyline::Segment;

const BOULDERS: std::ops::RangeInclusive<usize> = 4..=200;
const FIRST_BUDGET: u64 = 20_000_000;

/// Free space with a level ceiling.
struct Hollow {
    left: i64,
    right: i64,
    ceiling: i64,
    /// Measured from `left`.
    floor: Vec<Segment>,
}

impl Hollow {
    fn under(contour: &Contour, left: i64, right: i64, ceiling: i64) -> Self {
        let shifted = |each: &Segment| Segment { x: (each.x - left).max(0), y: each.y };
        Self {
            left,
            right,
            ceiling,
            floor: contour.segments[contour.under(left, right)].iter().map(shifted).collect(),
        }
    }

    fn depth(&self) -> i64 {
        self.floor.iter().map(|segment| self.ceiling - segment.y).max().unwrap_or(0)
    }
}

/// The filling of the space around the boulders, hollow by hollow.
struct Pour {
    tiles: Vec<Tile>,
    /// Every kind, with the count that waits.
    lots: Vec<Lot>,
    /// The next one last.
    hollows: Vec<Hollow>,
    /// The left edge of the hollow that the beam is in.
    filling: Option<i64>,
    has_overflowed: bool,
}

pub(super) struct Boulders {
    beam: Beam,
    part: Option<Part>,
    /// The part's budget, which doubles each time that it is used up.
    budget: u64,
    pour: Option<Pour>,
    rounds: u32,
    has_no_choice: bool,
}

impl Boulders {
    /// `None` unless the largest pieces are far larger than the mean.
    pub fn new(job: &Job) -> Option<Self> {
        let is_uneven = job.pieces >= 50 && area_of(job.kinds[0].size) > 8.0 * job.mean_area();
        is_uneven.then(|| Self {
            beam: Beam::default(),
            part: None,
            budget: 0,
            pour: None,
            rounds: 0,
            has_no_choice: false,
        })
    }

    /// Parts the kinds where their areas fall steeply.
    fn choose(board: &Board, effort: &mut Effort<'_>) -> Option<Part> {
        let (job, mut pieces) = (&board.job, 0);
        let steps = job.kinds.windows(2).zip(1..).filter_map(|(pair, kinds)| {
            pieces += pair[0].count as usize;
            let fall = area_of(pair[0].size) / area_of(pair[1].size) - 0.9;
            (BOULDERS.contains(&pieces) && 2 * pieces <= job.pieces)
                .then(|| (fall * effort.random.share(), kinds))
        });
        let (_, kinds) = steps.max_by(|a, b| a.0.total_cmp(&b.0))?;
        Some(Part::new(job, (0..kinds).zip(job.kinds.iter().map(|kind| kind.count)), None, board.bound))
    }

    fn begin_pour(&mut self, mut tiles: Vec<Tile>, board: &Board, effort: &mut Effort<'_>) -> Pour {
        let (job, mut contour) = (&board.job, Contour::default());
        contour.settle(&mut tiles, X);
        contour.settle(&mut tiles, Y);
        contour.clear();
        let (mut counts, mut hollows): (Vec<u32>, _) =
            (job.kinds.iter().map(|kind| kind.count).collect(), Vec::new());
        for tile in &tiles {
            counts[tile.kind as usize] -= 1;
            hollows.push(Hollow::under(&contour, tile.at[X], tile.end(X), tile.at[Y]));
            contour.cover(tile);
        }
        let cap = board.bound + ((board.height - board.bound) as f64 * effort.between(0.0, 0.5)) as i64;
        hollows.push(Hollow::under(&contour, 0, job.width, height_of(&tiles).max(cap)));
        hollows.retain(|hollow| hollow.depth() > 0);
        hollows.sort_by_key(|hollow| -hollow.depth().min(hollow.right - hollow.left));

        let waiting = job.area as f64 - tiles.iter().map(|tile| area_of(tile.size)).sum::<f64>();
        let (taste, mean_area) =
            (Taste::draw(effort.random.chance(0.5), effort), waiting / (job.pieces - tiles.len()) as f64);
        taste.steer(&mut self.beam.task, mean_area);
        let lot = |((kind, count), name)| Lot {
            name,
            kind: Kind { count, ..kind },
            worth: taste.worth(&kind, mean_area),
        };
        effort.spend(100 * job.kinds.len() + 500 * tiles.len());
        let lots = job.kinds.iter().copied().zip(counts).zip(0..).map(lot).collect();
        Pour { tiles, lots, hollows, filling: None, has_overflowed: false }
    }
}

impl Pour {
    /// Works a little, and says whether it is over.
    fn advance(&mut self, beam: &mut Beam, board: &Board, effort: &mut Effort<'_>) -> bool {
        if let Some(left) = self.filling {
            if beam.advance(effort) {
                for tile in beam.packing().unwrap_or_default() {
                    self.lots[tile.kind as usize].kind.count -= 1;
                    self.tiles.push(Tile { at: [left + tile.at[X], tile.at[Y]], ..tile });
                }
                self.filling = None;
            }
        } else if self.tiles.len() == board.job.pieces {
            return true;
        } else if let Some(Hollow { left, right, ceiling, floor }) = self.hollows.pop() {
            let lots = self.lots.iter().copied().filter(|lot| lot.kind.count > 0).collect();
            let frame = [right - left, ceiling];
            beam.task = Task { frame, floor, lots, tolerance: f64::INFINITY, breadth: 1, ..beam.task };
            beam.start(effort);
            self.filling = Some(left);
        } else if std::mem::replace(&mut self.has_overflowed, true) {
            return true;
        } else {
            let mut contour = Contour::default();
            contour.settle(&mut self.tiles, Y);
            effort.spend(200 * self.tiles.len());
            self.hollows.push(Hollow::under(&contour, 0, board.job.width, board.height - 1));
        }
        false
    }
}

impl Method for Boulders {
    fn work(&mut self, board: &mut Board, effort: &mut Effort<'_>) {
        if let Some(pour) = &mut self.pour {
            if pour.advance(&mut self.beam, board, effort)
                && let Some(pour) = self.pour.take().filter(|pour| pour.tiles.len() == board.job.pieces)
            {
                board.offer(pour.tiles);
            }
        } else if let Some(part) = &mut self.part {
            if !part.work(self.budget, effort) {
                return;
            }
            self.budget += self.budget / 2;
            let (tiles, is_solved) = (part.tiles().collect::<Vec<_>>(), part.board.is_solved());
            if is_solved || part.spent > FIRST_BUDGET << self.rounds.min(20) {
                self.part = None;
            }
            if height_of(&tiles) < board.height {
                effort.attempts += 1;
                self.pour = Some(self.begin_pour(tiles, board, effort));
            }
        } else {
            effort.spend(50_000 + 10 * board.job.kinds.len());
            (self.part, self.budget, self.rounds) =
                (Self::choose(board, effort), FIRST_BUDGET, self.rounds + 1);
            self.has_no_choice = self.part.is_none();
        }
    }

    fn is_exhausted(&self, _: &Board) -> bool {
        self.has_no_choice
    }
}
