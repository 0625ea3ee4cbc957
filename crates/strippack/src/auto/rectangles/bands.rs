//! For a long packing: solves a few of its bands as a small job of their own.
//!
//! A *band* is a stretch of the strip, from side to side, that no piece crosses.

use super::board::{Board, Effort, Method};
use super::job::{Tile, X, Y, area_of, height_of};
use super::part::Part;

/// It takes bands until it has about so many pieces, and never more than the last.
const FEWEST_WANTED: f64 = 20.0;
const MOST_WANTED: f64 = 150.0;
const MOST_PIECES: usize = 1500;
/// At first. It grows with each failure.
const BUDGET_PER_PIECE: u64 = 100_000;

#[derive(Default)]
pub(super) struct Bands {
    /// The part, its budget, the bands that stay, and the height of the packing that they came from.
    running: Option<(Part, u64, Vec<Tile>, i64)>,
    /// The height of a packing that has no bands to choose from.
    seamless: Option<i64>,
    failures: u64,
}

impl Bands {
    fn begin(&mut self, board: &Board, effort: &mut Effort<'_>) {
        let mut tiles = board.tiles.clone();
        effort.spend(80 * tiles.len());
        tiles.sort_by_key(|tile| tile.at[Y]);
        let (mut bands, mut from, mut top, mut area) = (Vec::new(), 0, 0, 0.0);
        for (index, tile) in tiles.iter().enumerate() {
            (top, area) = (top.max(tile.end(Y)), area + area_of(tile.size));
            if tiles.get(index + 1).is_none_or(|next| next.at[Y] >= top) {
                let depth = top - tiles[from].at[Y];
                let waste = area_of([board.job.width, depth]) - std::mem::take(&mut area);
                let need = (1.0 + libm::sqrt(waste.max(0.0))) * effort.random.share();
                bands.push((need, std::mem::replace(&mut from, index + 1)..index + 1, depth));
            }
        }
        bands.sort_by(|a, b| b.0.total_cmp(&a.0));
        let wanted = effort.scale_between(FEWEST_WANTED, MOST_WANTED) as usize;
        let (mut chosen, mut kept, mut chosen_bands) = ((Vec::new(), 0), (Vec::new(), 0), 0);
        for (_, band, depth) in bands {
            let count = chosen.0.len();
            let is_chosen = (count < wanted || chosen_bands < 2) && count + band.len() <= MOST_PIECES;
            chosen_bands += usize::from(is_chosen);
            let (stack, height) = if is_chosen { &mut chosen } else { &mut kept };
            stack.extend(
                tiles[band.clone()].iter().map(|tile| tile.lifted(*height - tiles[band.start].at[Y])),
            );
            *height += depth;
        }
        if chosen.0.is_empty() || kept.0.is_empty() {
            self.seamless = Some(board.height);
            return;
        }
        chosen.0.sort_unstable_by_key(|tile| (tile.kind, tile.at[Y], tile.at[X]));
        let counts =
            chosen.0.chunk_by(|a, b| a.kind == b.kind).map(|copies| (copies[0].kind, copies.len() as u32));
        let part = Part::new(&board.job, counts, Some(chosen.0.clone()), 0);
        let budget = (BUDGET_PER_PIECE * chosen.0.len() as u64 * (4 + self.failures) / 4)
            .max(500 * tiles.len() as u64);
        self.running = Some((part, budget, kept.0, board.height));
    }
}

impl Method for Bands {
    fn work(&mut self, board: &mut Board, effort: &mut Effort<'_>) {
        let Some((part, budget, ..)) = &mut self.running else { return self.begin(board, effort) };
        if part.work(*budget, effort)
            && let Some((part, _, mut tiles, height)) = self.running.take()
        {
            let floor = height_of(&tiles);
            self.failures += u64::from(floor + part.board.height >= height);
            tiles.extend(part.tiles().map(|tile| tile.lifted(floor)));
            effort.spend(10 * tiles.len());
            board.offer(tiles);
        }
    }

    fn is_exhausted(&self, board: &Board) -> bool {
        self.running.is_none() && self.seamless == Some(board.height)
    }
}
