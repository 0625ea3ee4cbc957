//! The job as solvers see it: plain rectangles on a whole-number grid.
//!
//! Every piece grows by one kerf to the right and upwards, and the strip loses its margins and gains
//! one kerf. Pieces that touch on the grid are then one kerf apart, and need none at an edge.
//!
//! A job with outlines has [`Parts`] in place of the rectangles, and only its heights lie on the grid.

use super::bounds::{self, Bound, BoundKind};
use super::faults::{item_fault, job_faults, usable_width};
use super::packing::{Packing, Piece, Places, Spot};
use super::{Angle, Fault, Instance, Item, Layout, Length, Part, Parts, Placement, Point, Refusal, Rules};

/// No stack of pieces may pass this, so that solvers add heights without checking.
const MAX_GRID_HEIGHT: i128 = 1 << 60;
const TOO_FINE: &str = "the sizes are too long and too finely given to add up exactly; use fewer decimals";

/// An [`Instance`] that is known to have a layout.
#[derive(Debug)]
pub struct Problem {
    instance: Instance,
    /// The longest length that divides the strip and every side.
    grid: Length,
    pub(crate) width: i64,
    pub(crate) contents: Contents,
    /// No packing is lower.
    pub(crate) bound: i64,
    bound_kind: BoundKind,
}

/// What there is to pack.
#[derive(Debug)]
pub(crate) enum Contents {
    /// One for each copy of each item.
    Rectangles(Vec<Piece>),
    Outlines(Parts),
}

impl Problem {
    /// Checks the job, and names everything that keeps it from being packed.
    pub fn new(instance: Instance) -> Result<Self, Refusal> {
        Refusal::unless_empty(job_faults(&instance))?;
        if instance.has_outlines() { Self::with_outlines(instance) } else { Self::with_rectangles(instance) }
    }

    fn with_rectangles(instance: Instance) -> Result<Self, Refusal> {
        let rules = &instance.rules;
        let wanted = || instance.items.iter().enumerate().filter(|(_, item)| item.quantity > 0);
        let faults = wanted().filter_map(|(index, item)| {
            let message = format!("piece \"{}\" {}", instance.item_name(index), item_fault(item, rules)?);
            Some(Fault { line: None, item: Some(index), message })
        });
        Refusal::unless_empty(faults.collect())?;

        // The width and the margin come in through `usable_width`. Guillotine cuts are left to the algorithm.
        let Rules { kerf, rotate, width: _, margin: _, angles: _, guillotine: _ } = *rules;
        // Sides were checked against `MAX_SIDE`, so billionths fit 64 bits.
        let padded = |length: Length| (length + kerf).billionths() as i64;
        let strip = padded(usable_width(rules));
        let grid = wanted().flat_map(|(_, item)| [item.width, item.height]).map(padded).fold(strip, gcd);
        let strip_width = strip / grid;

        let mut pieces = Vec::with_capacity(instance.piece_count() as usize);
        for (index, item) in wanted() {
            let Item { width, height, quantity, may_turn, label: _, shape: _, angles: _ } = *item;
            let (across, along) = (padded(width) / grid, padded(height) / grid);
            let turned_already = across > strip_width;
            let may_turn = rotate && may_turn && across != along && across.max(along) <= strip_width;
            let (width, height) = if turned_already { (along, across) } else { (across, along) };
            let piece = Piece { width, height, may_turn, item: index as u32, turned_already };
            pieces.extend(std::iter::repeat_n(piece, quantity as usize));
        }
        if pieces.iter().map(|piece| i128::from(piece.width.max(piece.height))).sum::<i128>()
            > MAX_GRID_HEIGHT
        {
            return Err(Fault::new(TOO_FINE).into());
        }
        let (bound, bound_kind) = bounds::strongest(strip_width, &pieces);
        let grid = Length::from_billionths(grid.into());
        Ok(Self {
            instance,
            grid,
            width: strip_width,
            contents: Contents::Rectangles(pieces),
            bound,
            bound_kind,
        })
    }

    fn with_outlines(instance: Instance) -> Result<Self, Refusal> {
        let (parts, rules) = (Parts::new(&instance)?, &instance.rules);
        let reach = |item: &Item| (item.width + item.height + rules.kerf) * item.quantity.into();
        if instance.items.iter().map(reach).sum::<Length>().billionths() > MAX_GRID_HEIGHT {
            return Err(Fault::new("the pieces are too long to add up; give them in a larger unit").into());
        }
        let Bound { height, kind: bound_kind } = parts.bound();
        let [width, bound] =
            [usable_width(rules), height].map(|length| (length + rules.kerf).billionths() as i64);
        let grid = Length::from_billionths(1);
        Ok(Self { instance, grid, width, contents: Contents::Outlines(parts), bound, bound_kind })
    }

    /// For an algorithm that meets [`Need::Rectangles`](super::Need::Rectangles).
    pub(crate) fn pieces(&self) -> &[Piece] {
        match &self.contents {
            Contents::Rectangles(pieces) => pieces,
            Contents::Outlines(_) => unreachable!("an algorithm for rectangles was given outlines"),
        }
    }

    /// For an algorithm that meets [`Need::Outlines`](super::Need::Outlines).
    pub(crate) fn parts(&self) -> &Parts {
        match &self.contents {
            Contents::Outlines(parts) => parts,
            Contents::Rectangles(_) => unreachable!("an algorithm for outlines was given rectangles"),
        }
    }

    /// By how much a packing may pass a bound and still be said to reach it.
    pub(crate) fn leeway(&self) -> i64 {
        match self.contents {
            Contents::Rectangles(_) => 0,
            Contents::Outlines(_) => self.grid_units(Length::nearest(self.instance.tolerance())),
        }
    }

    /// A part at this angle, whose box starts at `corner` from the margin's corner.
    pub(crate) fn place(&self, part: &Part, angle: Angle, corner: Point) -> Placement {
        let [x, y] = corner.map(|at| Length::nearest(at) + self.instance.rules.margin);
        let [width, height] = part.size_at(angle).map(Length::nearest);
        Placement { item: part.item, x, y, width, height, rotation: angle }
    }

    /// The packing that these [placed](Self::place) parts make.
    pub(crate) fn nest(&self, nest: Vec<Placement>) -> Packing {
        let top = nest.iter().map(Placement::top).max().unwrap_or_default();
        Packing { places: Places::Nest(nest), height: self.grid_height(top + self.instance.rules.margin) }
    }

    /// Takes a packing, of all pieces or some, back to the job's unit.
    pub(crate) fn unpack(&self, packing: &Packing) -> Layout {
        match &packing.places {
            Places::Spots(spots) => self.layout(spots),
            Places::Nest(nest) if nest.is_empty() => Layout::default(),
            Places::Nest(nest) => Layout::new(self.real_height(packing.height), nest.clone()),
        }
    }

    /// The same on a grid that also divides `step`, with room for a stack `headroom` times as high as the pieces.
    pub(crate) fn on_grid_dividing(&self, step: Length, headroom: i128) -> Result<Self, Refusal> {
        let grid = gcd(self.grid.billionths() as i64, step.billionths() as i64);
        let factor = self.grid.billionths() as i64 / grid;
        let stack: i128 = self.pieces().iter().map(|piece| i128::from(piece.width.max(piece.height))).sum();
        if (stack * headroom).saturating_mul(factor.into()) > 4 * MAX_GRID_HEIGHT {
            return Err(Fault::new(TOO_FINE).into());
        }
        let finer =
            |piece: &Piece| Piece { width: piece.width * factor, height: piece.height * factor, ..*piece };
        Ok(Self {
            instance: self.instance.clone(),
            grid: Length::from_billionths(grid.into()),
            width: self.width * factor,
            contents: Contents::Rectangles(self.pieces().iter().map(finer).collect()),
            bound: self.bound * factor,
            ..*self
        })
    }

    /// The job as it was stated.
    pub fn instance(&self) -> &Instance {
        &self.instance
    }

    /// A height below which no layout exists, and the reason.
    pub fn lower_bound(&self) -> Bound {
        Bound { height: self.real_height(self.bound), kind: self.bound_kind }
    }

    /// The height of the layout that a packing of this height stands for.
    pub(crate) fn real_height(&self, height: i64) -> Length {
        let rules = &self.instance.rules;
        self.grid * height - rules.kerf + rules.margin * 2
    }

    /// The greatest height of a packing that stands for no more than this.
    pub(crate) fn grid_height(&self, height: Length) -> i64 {
        ((height - self.real_height(0)).billionths() / self.grid.billionths()).clamp(0, MAX_GRID_HEIGHT)
            as i64
    }

    /// [`Self::real_height`] for means and other heights off the grid.
    pub(crate) fn real_mean_height(&self, height: f64) -> f64 {
        height * self.grid_step() + self.real_height(0).to_f64()
    }

    /// One grid unit in the job's unit.
    pub(crate) fn grid_step(&self) -> f64 {
        self.grid.to_f64()
    }

    /// The width and height of a piece as it lies.
    pub(crate) fn size(&self, piece: u32, turned: bool) -> (i64, i64) {
        let Piece { width, height, .. } = self.pieces()[piece as usize];
        if turned { (height, width) } else { (width, height) }
    }

    /// A length that lies on the grid, in its units.
    pub(crate) fn grid_units(&self, length: Length) -> i64 {
        (length.billionths() / self.grid.billionths()) as i64
    }

    /// The item that this piece is a copy of.
    pub(crate) fn item(&self, piece: u32) -> &Item {
        &self.instance.items[self.pieces()[piece as usize].item as usize]
    }

    /// Takes a placement that lies on the grid there; the reverse of [`Self::layout`].
    pub(crate) fn spot(&self, piece: u32, placed: &Placement) -> Spot {
        let Placement { x, y, rotation, item: _, width: _, height: _ } = *placed;
        let [x, y] = [x, y].map(|at| self.grid_units(at - self.instance.rules.margin));
        Spot {
            piece,
            x,
            y,
            turned: (rotation != Angle::ZERO) != self.pieces()[piece as usize].turned_already,
        }
    }

    /// What the person calls this piece.
    pub(crate) fn piece_name(&self, piece: u32) -> String {
        self.instance.item_name(self.pieces()[piece as usize].item as usize)
    }

    /// Takes spots, of all pieces or some, back to the job's unit.
    pub(crate) fn layout(&self, spots: &[Spot]) -> Layout {
        let margin = self.instance.rules.margin;
        let place = |spot: &Spot| {
            let piece = &self.pieces()[spot.piece as usize];
            let item = &self.instance.items[piece.item as usize];
            let turned = spot.turned != piece.turned_already;
            let (width, height) = if turned { (item.height, item.width) } else { (item.width, item.height) };
            let (x, y) = (self.grid * spot.x + margin, self.grid * spot.y + margin);
            let rotation = if turned { Angle::QUARTER } else { Angle::ZERO };
            Placement { item: piece.item as usize, x, y, width, height, rotation }
        };
        let placements: Vec<Placement> = spots.iter().map(place).collect();
        let height = placements.iter().map(|placed| placed.top() + margin).max().unwrap_or_default();
        Layout { height, placements }
    }

    /// Takes a valid layout to the grid. Sides are whole units, so rounding its corners down keeps it valid.
    pub(crate) fn packing(&self, layout: &Layout) -> Packing {
        match self.contents {
            Contents::Rectangles(_) => self.packing_of_rectangles(layout),
            Contents::Outlines(_) => self.nest(layout.placements.clone()),
        }
    }

    fn packing_of_rectangles(&self, layout: &Layout) -> Packing {
        let mut next = vec![0; self.instance.items.len()];
        for (index, piece) in self.pieces().iter().enumerate().rev() {
            next[piece.item as usize] = index as u32;
        }
        let margin = self.instance.rules.margin;
        let on_grid = |length: Length| {
            ((length - margin).billionths() / self.grid.billionths()).min(MAX_GRID_HEIGHT) as i64
        };
        let spot = |placed: &Placement| {
            let Placement { item, x, y, rotation, width: _, height: _ } = *placed;
            let index = next[item];
            next[item] += 1;
            let piece = &self.pieces()[index as usize];
            let turned = piece.may_turn && rotation != Angle::ZERO;
            Spot { piece: index, x: on_grid(x), y: on_grid(y), turned }
        };
        let spots: Vec<Spot> = layout.placements.iter().map(spot).collect();
        let height =
            spots.iter().map(|spot| spot.y + self.size(spot.piece, spot.turned).1).max().unwrap_or(0);
        Packing { places: Places::Spots(spots), height }
    }
}

pub(crate) fn gcd(a: i64, b: i64) -> i64 {
    if b == 0 { a } else { gcd(b, a % b) }
}
