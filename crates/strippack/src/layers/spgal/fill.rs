//! Fills one layer, two pieces at a time (section 2.5, Fig. 6).

use super::modes::Mode;
use super::stock::{Free, OrientedType, Stock, members};

#[derive(Clone, Copy, Debug)]
pub(super) struct Placing {
    pub orientation: usize,
    pub x: i64,
    pub y: i64,
}

/// A layer of types, which fits any solution that has such pieces left.
#[derive(Clone, Debug, Default)]
pub(super) struct Layer {
    pub depth: i64,
    pub area: i128,
    /// The filling rate times the strip's width.
    pub cover: f64,
    pub mode: Mode,
    pub placings: Vec<Placing>,
}

/// A residual space.
#[derive(Clone, Copy)]
struct Space {
    x: i64,
    y: i64,
    width: i64,
    height: i64,
    /// The second of a pair, which waits to be placed here.
    reserved: Option<usize>,
    /// The space below it on the stack is the other daughter of the same piece.
    follows_sister: bool,
}

impl Space {
    fn area(&self) -> f64 {
        self.width as f64 * self.height as f64
    }

    fn holds(&self, orientation: &OrientedType) -> bool {
        orientation.width <= self.width && orientation.height <= self.height
    }

    /// The spaces beside and above a piece in the corner, the smaller first, for both ways to cut (Fig. 5).
    fn daughters(&self, piece: &OrientedType, mode: Mode) -> [[Self; 2]; 2] {
        let plain = Self { reserved: None, follows_sister: false, ..*self };
        let beside = Self { x: self.x + piece.width, width: self.width - piece.width, ..plain };
        let above = Self { y: self.y + piece.height, height: self.height - piece.height, ..plain };
        let by_area =
            |one: Self, other: Self| if one.area() <= other.area() { [one, other] } else { [other, one] };
        let along = by_area(beside, Self { width: piece.width, ..above });
        let across = by_area(Self { height: piece.height, ..beside }, above);
        if (along[1].area() >= across[1].area()) != mode.cuts_evenly() {
            [along, across]
        } else {
            [across, along]
        }
    }

    /// Grows by `other` if the two form a rectangle.
    fn absorb(&mut self, other: &Self) -> bool {
        let in_row = (self.y, self.height) == (other.y, other.height)
            && (self.x + self.width == other.x || other.x + other.width == self.x);
        let in_column = (self.x, self.width) == (other.x, other.width)
            && (self.y + self.height == other.y || other.y + other.height == self.y);
        if self.reserved.is_some() || other.reserved.is_some() || !(in_row || in_column) {
            return false;
        }
        if in_row {
            (self.x, self.width) = (self.x.min(other.x), self.width + other.width);
        } else {
            (self.y, self.height) = (self.y.min(other.y), self.height + other.height);
        }
        true
    }
}

/// What a layer starts from.
#[derive(Clone, Copy)]
pub(super) struct Opening {
    /// The layer-determining piece.
    pub orientation: usize,
    pub depth: i64,
    pub mode: Mode,
    /// Give up once the gaps are larger than this.
    pub most_waste: f64,
    /// A bit for each type, modulo 64, that is not to lead a pair while smaller types fit.
    pub passed_over: u64,
}

#[derive(Default)]
pub(super) struct Filler {
    /// The last layer filled.
    pub layer: Layer,
    /// Pairs looked at since it was last cleared.
    pub work: usize,
    spaces: Vec<Space>,
    fitting: Vec<u64>,
}

impl Filler {
    /// Fills [`Self::layer`] unless it gives up, and leaves `free` as it was.
    pub fn fill(&mut self, stock: &Stock, free: &mut Free, opening: Opening) -> bool {
        let Opening { orientation, depth: height, mode, most_waste, passed_over } = opening;
        self.layer.placings.clear();
        (self.layer.depth, self.layer.area, self.layer.mode) = (0, 0, mode);
        self.spaces.clear();
        self.spaces.push(Space {
            x: 0,
            y: 0,
            width: stock.strip_width,
            height,
            reserved: Some(orientation),
            follows_sister: false,
        });
        free.take(orientation);
        let mut waste = 0.0;
        while waste <= most_waste
            && let Some(space) = self.spaces.pop()
        {
            if let Some(orientation) = space.reserved {
                self.place(stock, &space, orientation, None);
            } else if let Some(pair) = self.largest_pair(stock, free, &space, passed_over) {
                let (first, second) = orient(stock, &space, pair, mode);
                std::iter::once(first).chain(second).for_each(|orientation| free.take(orientation));
                self.place(stock, &space, first, second);
            } else {
                waste += space.area();
            }
        }
        // A reserved space is on top of the stack and wastes nothing, so none is left here.
        self.layer.placings.iter().for_each(|placing| free.give_back(placing.orientation));
        self.layer.cover = self.layer.area as f64 / self.layer.depth as f64;
        waste <= most_waste
    }

    /// The one or two pieces with the largest area that fit the space together, the larger first.
    fn largest_pair(
        &mut self,
        stock: &Stock,
        free: &Free,
        space: &Space,
        passed_over: u64,
    ) -> Option<(usize, Option<usize>)> {
        let (narrow, low) = (stock.by_width.up_to(space.width), stock.by_height.up_to(space.height));
        self.fitting.clear();
        self.fitting.extend(
            free.orientations.iter().zip(narrow).zip(low).map(|((free, narrow), low)| free & narrow & low),
        );
        let (mut best, mut best_area) = (None, 0);
        for first in members(self.fitting.iter().copied()) {
            let orientation = &stock.orientations[first];
            if 2 * orientation.area <= best_area {
                break;
            }
            self.work += 1;
            if passed_over >> (first / 2 % 64) & 1 == 1 && self.has_fitting_after(first | 1) {
                continue;
            }
            let beside = stock.by_width.up_to(space.width - orientation.width);
            let above = stock.by_height.up_to(space.height - orientation.height);
            let from = (first & !1) + if free.counts[first / 2] > 1 { 0 } else { 2 };
            let mut later = u64::MAX << (from % 64);
            let second = (from / 64..self.fitting.len()).find_map(|word| {
                let partners = self.fitting[word]
                    & (beside[word] | above[word])
                    & std::mem::replace(&mut later, u64::MAX);
                (partners != 0).then(|| 64 * word + partners.trailing_zeros() as usize)
            });
            let area = orientation.area + second.map_or(0, |second| stock.orientations[second].area);
            if area > best_area {
                (best, best_area) = (Some((first, second)), area);
            }
        }
        best
    }

    fn has_fitting_after(&self, orientation: usize) -> bool {
        self.fitting[orientation / 64] >> (orientation % 64) > 1
            || self.fitting[orientation / 64 + 1..].iter().any(|&word| word != 0)
    }

    /// Puts `orientation` into the corner, and cuts the rest of the space so that `partner` fits one daughter.
    fn place(&mut self, stock: &Stock, space: &Space, orientation: usize, partner: Option<usize>) {
        let piece = &stock.orientations[orientation];
        self.work += 4;
        self.layer.placings.push(Placing { orientation, x: space.x, y: space.y });
        self.layer.area += piece.area;
        self.layer.depth = self.layer.depth.max(space.y + piece.height);

        let [mut daughters, otherwise] = space.daughters(piece, self.layer.mode);
        if let Some(partner) = partner {
            let takes_it = |daughter: &Space| daughter.holds(&stock.orientations[partner]);
            if !daughters.iter().any(takes_it) {
                daughters = otherwise;
            }
            if takes_it(&daughters[0]) {
                daughters.swap(0, 1);
            }
            daughters[1].reserved = partner.into();
        }

        // The paper merges with any space on the stack, which can build a pinwheel. Merging only with the
        // mother's sister just moves one cut.
        let sister =
            self.spaces.len().checked_sub(1).filter(|_| space.follows_sister && self.layer.mode.merges());
        let (mut has_merged, mut follows_sister) = (false, false);
        for daughter in daughters.into_iter().filter(|daughter| daughter.width > 0 && daughter.height > 0) {
            if !has_merged && sister.is_some_and(|sister| self.spaces[sister].absorb(&daughter)) {
                has_merged = true;
            } else {
                self.spaces.push(Space { follows_sister, ..daughter });
            }
            follows_sister = true;
        }
    }
}

/// Chooses among the ways in which the pair fits, by `ovmode`.
fn orient(stock: &Stock, space: &Space, pair: (usize, Option<usize>), mode: Mode) -> (usize, Option<usize>) {
    let (mut best, mut best_key) = (pair, (i64::MAX, 0));
    let mut consider = |pair, first: i64, second: i64| {
        let key = if mode.stands_upright() { (-first - second, 0) } else { (first, second) };
        if key < best_key {
            (best, best_key) = (pair, key);
        }
    };
    let fitting = |orientation: usize| {
        stock.ways(orientation).map(|way| (way, &stock.orientations[way])).filter(|way| space.holds(way.1))
    };
    for (first, one) in fitting(pair.0) {
        let Some(partner) = pair.1 else {
            consider((first, None), one.height, 0);
            continue;
        };
        for (second, other) in fitting(partner) {
            if one.width + other.width <= space.width || one.height + other.height <= space.height {
                consider((first, Some(second)), one.height, other.height);
            }
        }
    }
    best
}
