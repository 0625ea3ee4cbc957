//! The analysis and reorganisation of one layer for post-optimisation (section 3.4, Fig. 9).

use crate::layers::slab::Slab;
use crate::model::{Problem, Spot};

/// A placed piece and its size.
#[derive(Clone, Copy)]
pub(super) struct Tile {
    pub spot: Spot,
    width: i64,
    height: i64,
}

impl Tile {
    fn right(&self) -> i64 {
        self.spot.x + self.width
    }

    pub fn top(&self) -> i64 {
        self.spot.y + self.height
    }

    fn is_level_with(&self, other: &Self) -> bool {
        self.spot.y < other.top() && other.spot.y < self.top()
    }

    fn moved(self, x: i64, y: i64) -> Self {
        Self { spot: Spot { x, y, ..self.spot }, ..self }
    }
}

/// Pieces that no cut along the strip parts, measured from their own left edge.
#[derive(Clone)]
pub(super) struct Block {
    pub width: i64,
    pub tiles: Vec<Tile>,
}

/// The blocks of a layer, after the pieces at its top have gone to any lower place that holds them.
pub(super) fn analyse(slab: &Slab, problem: &Problem) -> Vec<Block> {
    let tile = |&spot: &Spot| {
        let (width, height) = problem.size(spot.piece, spot.turned);
        Tile { spot, width, height }
    };
    let mut blocks = divide(slab.spots.iter().map(tile).collect());
    for from in 0..blocks.len() {
        for index in (0..blocks[from].tiles.len()).rev() {
            let tile = blocks[from].tiles[index];
            if tile.top() < slab.depth {
                continue;
            }
            blocks[from].tiles.remove(index);
            let lower =
                (0..blocks.len()).find_map(|to| Some((to, blocks[to].place_below(tile, slab.depth)?)));
            let (to, tile) = lower.unwrap_or((from, tile));
            blocks[to].tiles.push(tile);
        }
    }
    blocks.into_iter().flat_map(|block| divide(block.tiles)).collect()
}

fn divide(mut tiles: Vec<Tile>) -> Vec<Block> {
    tiles.sort_by_key(|tile| tile.spot.x);
    let (mut blocks, mut left) = (Vec::<Block>::new(), 0);
    for tile in tiles {
        if blocks.last().is_none_or(|block| tile.spot.x >= left + block.width) {
            blocks.push(Block { width: 0, tiles: Vec::new() });
            left = tile.spot.x;
        }
        if let Some(block) = blocks.last_mut() {
            block.width = block.width.max(tile.right() - left);
            block.tiles.push(tile.moved(tile.spot.x - left, tile.spot.y));
        }
    }
    blocks
}

impl Block {
    /// A free corner in which the tile stays under `ceiling`.
    fn place_below(&self, tile: Tile, ceiling: i64) -> Option<Tile> {
        let corners =
            self.tiles.iter().flat_map(|other| [(other.right(), other.spot.y), (other.spot.x, other.top())]);
        corners.map(|(x, y)| tile.moved(x, y)).find(|tile| {
            let is_clear = |other: &Tile| {
                !tile.is_level_with(other) || tile.right() <= other.spot.x || other.right() <= tile.spot.x
            };
            tile.right() <= self.width && tile.top() < ceiling && self.tiles.iter().all(is_clear)
        })
    }

    /// How far to the right its pieces pass `line`. A block is critical if they do at all.
    pub fn reach(&self, line: i64) -> i64 {
        self.tiles.iter().filter(|tile| tile.top() > line).map(Tile::right).max().unwrap_or(0)
    }

    /// The block or its mirror image, whichever reaches less far once its pieces have slid to the left.
    pub fn tucked(&self, line: i64) -> Self {
        let mirrored =
            self.tiles.iter().map(|tile| tile.moved(self.width - tile.right(), tile.spot.y)).collect();
        let [plain, mirrored] = [self.tiles.clone(), mirrored].map(|mut tiles: Vec<Tile>| {
            tiles.sort_by_key(|tile| tile.spot.x);
            for index in 0..tiles.len() {
                let in_the_way = tiles[..index].iter().filter(|other| other.is_level_with(&tiles[index]));
                tiles[index].spot.x = in_the_way.map(Tile::right).max().unwrap_or(0);
            }
            Self { width: self.width, tiles }
        });
        if mirrored.reach(line) < plain.reach(line) { mirrored } else { plain }
    }
}
