//! Given every piece's x, seeks their y (the "y-check" of Côté, Dell'Amico and Iori 2014).
//!
//! Every piece can be taken to rest on the floor or on another. So the lowest gap either has a leftmost piece
//! on its floor, or none at all.

use super::super::board::Effort;
use super::super::job::{Tile, X, Y};

/// A few milliseconds.
const MOST_NODES: usize = 30_000;

pub(super) enum Stacked {
    Fits(Vec<Tile>),
    Impossible,
    TooHard,
}

struct Search {
    tiles: Vec<Tile>,
    /// The columns that each tile covers.
    spans: Vec<std::ops::Range<usize>>,
    /// For each column: how high it is filled, and how much of it may still stay empty.
    columns: Vec<(i64, i64)>,
    /// Earlier states of `columns`.
    saved: Vec<(i64, i64)>,
    nodes: usize,
}

/// Takes 64 tiles at most, with copies at one x next to each other.
pub(super) fn stack(tiles: &[Tile], height: i64, effort: &mut Effort<'_>) -> Stacked {
    let mut edges: Vec<i64> = tiles.iter().flat_map(|tile| [tile.at[X], tile.end(X)]).collect();
    edges.sort_unstable();
    edges.dedup();
    let column = |x: i64| edges.partition_point(|&edge| edge < x);
    let spans: Vec<_> = tiles.iter().map(|tile| column(tile.at[X])..column(tile.end(X))).collect();
    let mut columns = vec![(0, height); edges.len() - 1];
    for (tile, span) in tiles.iter().zip(&spans) {
        columns[span.clone()].iter_mut().for_each(|column| column.1 -= tile.size[Y]);
    }
    let mut search = Search { tiles: tiles.to_vec(), spans, columns, saved: Vec::new(), nodes: 0 };
    let fits = search.fill(u64::MAX >> (64 - tiles.len()));
    effort.spend(50 * tiles.len() + search.nodes * (30 + 4 * tiles.len()));
    match fits {
        true => Stacked::Fits(search.tiles),
        false if search.nodes > MOST_NODES => Stacked::TooHard,
        false => Stacked::Impossible,
    }
}

impl Search {
    fn fill(&mut self, waiting: u64) -> bool {
        self.nodes += 1;
        if waiting == 0 || self.nodes > MOST_NODES {
            return waiting == 0;
        }
        let floor = self.columns.iter().map(|column| column.0).min().unwrap_or(0);
        let from = self.columns.iter().take_while(|column| column.0 > floor).count();
        let to = from + self.columns[from..].iter().take_while(|column| column.0 == floor).count();
        let wall = |column: usize| self.columns.get(column).map_or(i64::MAX, |column| column.0);
        let (left, right, saved) = (wall(from.wrapping_sub(1)), wall(to), self.saved.len());
        self.saved.extend_from_slice(&self.columns[from..to]);

        for index in (0..self.tiles.len()).filter(|index| waiting >> index & 1 == 1) {
            let (tile, span) = (self.tiles[index], self.spans[index].clone());
            let is_second_copy = index > 0
                && waiting >> (index - 1) & 1 == 1
                && (self.tiles[index - 1].size, &self.spans[index - 1]) == (tile.size, &span);
            if span.start < from || span.end > to || is_second_copy {
                continue;
            }
            let top = floor + tile.size[Y];
            self.tiles[index].at[Y] = floor;
            self.columns[span.clone()].iter_mut().for_each(|column| column.0 = top);
            if self.give_up(from..span.start, left.min(top)) && self.fill(waiting ^ 1 << index) {
                return true;
            }
            self.columns[from..to].copy_from_slice(&self.saved[saved..]);
        }
        if self.give_up(from..to, left.min(right)) && self.fill(waiting) {
            return true;
        }
        self.columns[from..to].copy_from_slice(&self.saved[saved..]);
        self.saved.truncate(saved);
        false
    }

    /// Leaves columns empty up to `top`, if they can spare that.
    fn give_up(&mut self, columns: std::ops::Range<usize>, top: i64) -> bool {
        self.columns[columns].iter_mut().all(|column| {
            *column = (top, column.1 - (top - column.0));
            column.1 >= 0
        })
    }
}
