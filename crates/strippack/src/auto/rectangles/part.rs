//! Some of a job's pieces as a job of their own, with a portfolio of its own.

use super::board::{Board, Effort};
use super::job::{Job, Kind, Tile, X, Y};
use super::portfolio::Portfolio;

pub(super) struct Part {
    pub board: Board,
    portfolio: Portfolio,
    /// What the whole job calls each kind.
    names: Vec<u32>,
    /// Work spent on it.
    pub spent: u64,
}

impl Part {
    /// `counts` are kinds in rising order, and how many of each to take. It starts from `tiles`, or else from
    /// plain levels, and is solved at the height `enough`.
    pub fn new(
        job: &Job,
        counts: impl Iterator<Item = (u32, u32)>,
        tiles: Option<Vec<Tile>>,
        enough: i64,
    ) -> Self {
        let taken = counts.filter(|&(_, count)| count > 0);
        let (names, kinds): (Vec<u32>, _) =
            taken.map(|(name, count)| (name, Kind { count, ..job.kinds[name as usize] })).unzip();
        let job = Job::new(job.width, kinds, job.guillotine);
        let renamed =
            |tile: Tile| Tile { kind: names.partition_point(|&name| name < tile.kind) as u32, ..tile };
        let tiles = tiles.map_or_else(|| levels(&job), |tiles| tiles.into_iter().map(renamed).collect());
        let by_area = (job.area as u128).div_ceil(job.width as u128) as i64;
        let bound = job.kinds.iter().map(|kind| kind.least(Y)).fold(by_area.max(enough), i64::max);
        Self { portfolio: Portfolio::for_part(&job), board: Board::new(job, tiles, bound), names, spent: 0 }
    }

    /// Works for one turn, and says whether it is solved or has used up its budget.
    pub fn work(&mut self, budget: u64, effort: &mut Effort<'_>) -> bool {
        let before = effort.spent;
        let is_stuck = !self.board.is_solved() && self.portfolio.take_turn(&mut self.board, effort).is_none();
        self.spent += effort.spent - before;
        is_stuck || self.board.is_solved() || self.spent >= budget
    }

    /// Its best packing, in the whole job's kinds.
    pub fn tiles(&self) -> impl Iterator<Item = Tile> + Clone {
        self.board.tiles.iter().map(|tile| Tile { kind: self.names[tile.kind as usize], ..*tile })
    }
}

/// Next fit, the tallest first.
fn levels(job: &Job) -> Vec<Tile> {
    let tile = |kind: u32| Tile { kind, at: [0, 0], size: job.kinds[kind as usize].size };
    let mut tiles: Vec<Tile> = job.each_piece().map(tile).collect();
    tiles.sort_by_key(|tile| -tile.size[Y]);
    let (mut at, mut top) = ([0, 0], 0);
    for tile in &mut tiles {
        tile.at = if at[X] + tile.size[X] > job.width { [0, top] } else { at };
        (at, top) = ([tile.end(X), tile.at[Y]], top.max(tile.end(Y)));
    }
    tiles
}
