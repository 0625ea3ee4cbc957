//! Ruin and recreate: clears a bay that opens on one side of the box, and has the beam refill it.
//!
//! ```text
//!   ┌────┬─────────┬───┐     Under a cap the four sides are alike, so the box is turned until the chosen
//!   │    └─┐ bay ┌─┘   │     one is on top. The pieces that stay fall away from it, which gathers their
//!   │      └─────┘     │     slack in the bay. Pieces that found no place wait for the next bay, and the
//!   └──────────────────┘     search anneals their area down to nothing.
//! ```

use super::beam::{Beam, Lot};
use super::board::{Aim, Board, Effort, Method};
use super::contour::Contour;
use super::job::{Job, Kind, Pair, Tile, X, Y, area_of, swapped};
use super::taste::Taste;

/// Of a larger packing only this many pieces move, those at the top.
const MOST_MOVING: usize = 1000;
/// A bay is offered this many of the waiting pieces at most.
const MOST_OFFERED: usize = 12;
/// About how many pieces a bay holds.
const SMALLEST_BAY: f64 = 8.0;
const LARGEST_BAY: f64 = 40.0;
const LEAST_BREADTH: f64 = 1.0;
const MOST_BREADTH: f64 = 16.0;
/// In mean areas.
const TEMPERATURE: f64 = 0.01;
/// A piece's worth varies by this share, or the beam would mostly rebuild what was there.
const NOISE: f64 = 0.3;

/// Some of the pieces in a box.
#[derive(Clone, Default)]
struct Partial {
    frame: Pair,
    transposed: bool,
    tiles: Vec<Tile>,
    /// The kinds of the others.
    waiting: Vec<u32>,
}

impl Partial {
    fn transpose(&mut self) {
        (self.frame, self.transposed) = (swapped(self.frame), !self.transposed);
        self.tiles.iter_mut().for_each(|tile| *tile = tile.transposed_if(true));
    }

    fn turn_over(&mut self) {
        self.tiles.iter_mut().for_each(|tile| tile.at[Y] = self.frame[Y] - tile.end(Y));
    }

    fn cap(&self) -> i64 {
        self.frame[if self.transposed { X } else { Y }]
    }
}

pub(super) struct Bays {
    beam: Beam,
    aim: Aim,
    current: Partial,
    trial: Partial,
    /// The pieces of the bay under way, and whether the beam is still at it.
    offered: Vec<u32>,
    is_filling: bool,
    contour: Contour,
    /// The pieces that never move, and their upper edge.
    fixed: Vec<Tile>,
    bedrock: Contour,
    /// Bays until the search starts afresh from the best packing, and how many the last round had.
    bays_left: u64,
    round_length: u64,
}

impl Bays {
    pub fn new() -> Self {
        Self {
            beam: Beam::default(),
            aim: Aim::new(),
            current: Partial::default(),
            trial: Partial::default(),
            offered: Vec::new(),
            is_filling: false,
            contour: Contour::default(),
            fixed: Vec::new(),
            bedrock: Contour::default(),
            bays_left: 0,
            round_length: 50,
        }
    }

    /// Takes the best packing, less the pieces that pass the cap.
    fn restart(&mut self, board: &Board, effort: &mut Effort<'_>) {
        let (cap, mut tiles) = (self.aim.cap(board), board.tiles.clone());
        effort.spend(150 * tiles.len());
        tiles.sort_unstable_by_key(|tile| (tile.end(Y), tile.at[X]));
        let under_cap = tiles.partition_point(|tile| tile.end(Y) <= cap);
        let waiting = tiles.drain(under_cap..).map(|tile| tile.kind).collect();
        self.fixed = tiles.drain(..under_cap.saturating_sub(MOST_MOVING)).collect();
        self.bedrock.clear();
        self.fixed.iter().for_each(|tile| self.bedrock.cover(tile));
        self.current = Partial { frame: [board.job.width, cap], transposed: false, tiles, waiting };
        (self.bays_left, self.is_filling) = (self.round_length, false);
    }

    /// Takes the pieces of a bay out of `trial`.
    fn clear_bay(&mut self, mean_area: f64, effort: &mut Effort<'_>) {
        let Partial { frame, tiles, .. } = &mut self.trial;
        let pieces = effort.scale_between(SMALLEST_BAY, LARGEST_BAY);
        let area = 0.5 * pieces * mean_area;
        let depth = (libm::sqrt(area * effort.scale_between(0.15, 4.0)).max(area / frame[X] as f64))
            .min(frame[Y] as f64);
        let (middle, reach) =
            ((effort.random.share() * frame[X] as f64) as i64, (area / depth / 2.0) as i64 + 1);
        let (mut left, mut right, floor) = (middle - reach, middle + reach, frame[Y] - depth as i64);
        tiles.sort_unstable_by_key(|tile| (tile.at[Y], tile.at[X]));
        tiles.retain(|tile| {
            let stays = tile.end(Y) <= floor || tile.end(X) <= left || tile.at[X] >= right;
            if !stays {
                (left, right) = (left.min(tile.at[X]), right.max(tile.end(X)));
                self.offered.push(tile.kind);
            }
            stays
        });
    }

    fn begin_bay(&mut self, job: &Job, effort: &mut Effort<'_>) {
        let (mean_area, is_free) = (job.mean_area(), self.fixed.is_empty());
        self.trial.clone_from(&self.current);
        if is_free {
            let [width, height] = self.trial.frame.map(|side| side as f64);
            if effort.random.chance(height / (width + height)) {
                self.trial.transpose();
            }
            if effort.random.chance(0.5) {
                self.trial.turn_over();
            }
        }
        self.offered.clear();
        while self.offered.len() < MOST_OFFERED && !self.trial.waiting.is_empty() {
            let index = effort.random.below(self.trial.waiting.len());
            self.offered.push(self.trial.waiting.swap_remove(index));
        }
        let waiting_area: f64 = self.offered.iter().map(|&kind| area_of(job.kinds[kind as usize].size)).sum();
        self.clear_bay(mean_area, effort);
        if is_free {
            self.contour.settle(&mut self.trial.tiles, Y);
        } else {
            self.contour.segments.clone_from(&self.bedrock.segments);
            self.trial.tiles.iter().for_each(|tile| self.contour.cover(tile));
        }
        effort.spend(80 * self.trial.tiles.len() + 150 * self.offered.len() + 5 * self.trial.waiting.len());

        let taste = Taste::draw(true, effort);
        let task = &mut self.beam.task;
        self.offered.sort_unstable();
        task.lots.clear();
        for copies in self.offered.chunk_by(|a, b| a == b) {
            let kind = Kind { count: copies.len() as u32, ..job.kinds[copies[0] as usize] };
            let kind = kind.transposed_if(self.trial.transposed);
            let worth = taste.worth(&kind, mean_area) * (1.0 + NOISE * effort.random.share());
            task.lots.push(Lot { name: copies[0], kind, worth });
        }
        task.frame = self.trial.frame;
        task.floor.clear();
        task.floor.extend(self.contour.segments.iter().filter(|segment| segment.x < task.frame[X]));
        task.tolerance = waiting_area + effort.leeway(TEMPERATURE * mean_area);
        task.breadth = effort.scale_between(LEAST_BREADTH, MOST_BREADTH) as usize;
        taste.steer(task, mean_area);
        self.is_filling = task.lots.len() <= super::beam::MOST_LOTS;
        if self.is_filling {
            self.beam.start(effort);
        }
    }

    fn close_bay(&mut self, board: &mut Board) {
        let Some(tiles) = self.beam.packing() else { return };
        for tile in &tiles {
            self.offered.remove(self.offered.partition_point(|&kind| kind < tile.kind));
        }
        self.trial.tiles.extend(tiles);
        self.trial.waiting.append(&mut self.offered);
        std::mem::swap(&mut self.current, &mut self.trial);
        if self.current.waiting.is_empty() {
            let Partial { tiles, transposed, .. } = &self.current;
            let upright = tiles.iter().map(|tile| tile.transposed_if(*transposed));
            board.offer(self.fixed.iter().copied().chain(upright).collect());
            self.aim.hit();
        }
    }
}

impl Method for Bays {
    fn work(&mut self, board: &mut Board, effort: &mut Effort<'_>) {
        if self.current.waiting.is_empty() || self.current.cap() >= board.height {
            self.restart(board, effort);
        } else if self.is_filling {
            if self.beam.advance(effort) {
                self.is_filling = false;
                effort.attempts += self.beam.task.breadth as u64;
                self.close_bay(board);
            }
        } else if self.bays_left == 0 {
            self.aim.missed();
            self.round_length += self.round_length / 2;
            self.restart(board, effort);
        } else {
            self.bays_left -= 1;
            self.begin_bay(&board.job, effort);
        }
    }
}
