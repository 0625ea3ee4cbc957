//! The ways in which the pieces may lie, and the sorted orders of them.

use crate::model::{Problem, Spot};

/// A piece lying one way.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Orientation {
    pub width: i64,
    pub height: i64,
    pub piece: u32,
    /// The same piece lying the other way, or this orientation itself.
    pub twin: u32,
}

choices! {
    Order {
        Given = "given" "As given",
        HeightDown = "height-desc" "Tallest first",
        HeightUp = "height-asc" "Shortest first",
        WidthDown = "width-desc" "Widest first",
        WidthUp = "width-asc" "Narrowest first",
        AreaDown = "area-desc" "Largest area first",
        AreaUp = "area-asc" "Smallest area first",
        PerimeterDown = "perimeter-desc" "Longest perimeter first",
        PerimeterUp = "perimeter-asc" "Shortest perimeter first",
    }
}

impl Order {
    /// The eight that seed a search. Those that usually pack best come first.
    pub const SORTED: [Self; 8] = [
        Self::HeightDown,
        Self::PerimeterDown,
        Self::AreaDown,
        Self::WidthDown,
        Self::HeightUp,
        Self::PerimeterUp,
        Self::AreaUp,
        Self::WidthUp,
    ];
}

/// First every piece as it stands, then the turned twins.
///
/// An *order* is a permutation of all orientations. Placing an orientation withdraws its twin, so a search that
/// permutes orientations also chooses which way each piece prefers to lie.
#[derive(Debug)]
pub(crate) struct Orientations {
    pub all: Vec<Orientation>,
    pub piece_count: usize,
    pub strip_width: i64,
}

impl Orientations {
    pub fn new(problem: &Problem) -> Self {
        let upright = problem.pieces().iter().zip(0..);
        let mut all: Vec<Orientation> = upright
            .map(|(each, piece)| Orientation { width: each.width, height: each.height, piece, twin: piece })
            .collect();
        for (each, piece) in problem.pieces().iter().zip(0..).filter(|(each, _)| each.may_turn) {
            all[piece as usize].twin = all.len() as u32;
            all.push(Orientation { width: each.height, height: each.width, piece, twin: piece });
        }
        Self { all, piece_count: problem.pieces().len(), strip_width: problem.width }
    }

    pub fn count(problem: &Problem) -> usize {
        problem.pieces().iter().map(|piece| 1 + usize::from(piece.may_turn)).sum()
    }

    #[inline(always)]
    pub fn spot(&self, orientation: u32, x: i64, y: i64) -> Spot {
        let turned = orientation as usize >= self.piece_count;
        Spot { piece: if turned { self.all[orientation as usize].piece } else { orientation }, x, y, turned }
    }

    pub fn has_twins(&self) -> bool {
        self.all.len() > self.piece_count
    }

    pub fn placed(&self, spot: &Spot) -> &Orientation {
        let upright = &self.all[spot.piece as usize];
        if spot.turned { &self.all[upright.twin as usize] } else { upright }
    }

    /// The pieces in a stable sort, each followed by its twin.
    pub fn sorted(&self, order: Order) -> Vec<u32> {
        let mut pieces: Vec<u32> = (0..self.piece_count as u32).collect();
        pieces.sort_by_cached_key(|&piece| {
            let orientation = &self.all[piece as usize];
            let (width, height) = (i128::from(orientation.width), i128::from(orientation.height));
            match order {
                Order::Given => 0,
                Order::HeightDown => -height,
                Order::HeightUp => height,
                Order::WidthDown => -width,
                Order::WidthUp => width,
                Order::AreaDown => -width * height,
                Order::AreaUp => width * height,
                Order::PerimeterDown => -width - height,
                Order::PerimeterUp => width + height,
            }
        });
        let with_twin = |piece: u32| {
            let twin = self.all[piece as usize].twin;
            std::iter::once(piece).chain((twin != piece).then_some(twin))
        };
        pieces.into_iter().flat_map(with_twin).collect()
    }

    /// Widest first and then tallest; equal orientations keep their order.
    pub fn sort_widest_first(&self, order: &mut [u32]) {
        order.sort_by_key(|&orientation| {
            (-self.all[orientation as usize].width, -self.all[orientation as usize].height)
        });
    }
}
