//! Jobs made by cutting one rectangle up, so that its height is the optimum (Wallace and Wu, appendix A).

use super::{Generated, Generator, LONGEST, PIECES, WIDTH, between};
use crate::model::{Fault, Instance, Item, Layout, Length, Placement};
use crate::solver::{Choose, Parameter, Random, Range, Settings};

choices! {
    Pattern {
        Mixed = "mixed" "Any of the three",
        Two = "two" "In two",
        Four = "four" "In four, through a point",
        Pinwheel = "pinwheel" "Into a pinwheel of five",
    }
}

const HEIGHT: Parameter = Parameter::new(
    "height",
    "Optimum",
    Range::Whole(1, LONGEST),
    "The height of the rectangle that is cut up.",
)
.or("100");
const LEAST: Parameter =
    Parameter::new("least", "Least side", Range::Whole(1, LONGEST), "No cut leaves a shorter side.").or("3");
const PATTERN: Parameter = Parameter::new(
    "pattern",
    "Cuts",
    Pattern::RANGE,
    "How a rectangle is parted. No edge-to-edge cut parts a pinwheel.",
)
.or("mixed");

pub(super) static BURKE: Generator = Generator {
    name: "burke",
    title: "Burke",
    summary: "Cuts a random rectangle in two, again and again, keeping a least size.",
    citation: "Burke, Kendall and Whitwell (2004)",
    parameters: &[PIECES, WIDTH, HEIGHT, LEAST],
    knows_optimum: true,
    make: |settings, random| whole_numbers(settings, Pattern::Two, random),
};

pub(super) static HOPPER_TURTON: Generator = Generator {
    name: "hopper-turton",
    title: "Hopper–Turton",
    summary: "Cuts a random rectangle in four through a point, in two, or into a pinwheel of five.",
    citation: "Hopper and Turton (2001)",
    parameters: &[PIECES, WIDTH, HEIGHT, LEAST, PATTERN],
    knows_optimum: true,
    make: |settings, random| whole_numbers(settings, settings.choice(&PATTERN), random),
};

pub(super) static PATH: Generator = Generator {
    name: "path",
    title: "Path",
    summary: "Cuts a square of 100 freely, into pieces of very unlike shape and size.",
    citation: "Wang and Valenzuela (2001)",
    parameters: &[PIECES],
    knows_optimum: true,
    make: |settings, random| {
        let tiles = dissect(FINE_SQUARE, settings.number(&PIECES), 1, Pattern::Two, random)?;
        Ok(job(FINE_SQUARE, tiles, FINE_STEP, random))
    },
};

/// Wang and Valenzuela's sides are real numbers. Here they are thousandths, in a square of 100.
pub(super) const FINE_STEP: Length = Length::from_billionths(1_000_000);
pub(super) const FINE_SQUARE: Tile = Tile { corner: [0, 0], size: [100_000, 100_000] };

/// Index 0 is x, and 1 is y.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Tile {
    corner: [u32; 2],
    pub size: [u32; 2],
}

impl Tile {
    pub fn split(self, axis: usize, at: u32) -> [Self; 2] {
        let (mut near, mut far) = (self, self);
        near.size[axis] = at;
        far.corner[axis] += at;
        far.size[axis] -= at;
        [near, far]
    }

    fn part(self, [left, right]: [u32; 2], [bottom, top]: [u32; 2]) -> Self {
        Self { corner: [self.corner[0] + left, self.corner[1] + bottom], size: [right - left, top - bottom] }
    }
}

fn whole_numbers(settings: &Settings, pattern: Pattern, random: &mut Random) -> Result<Generated, Fault> {
    let whole = Tile { corner: [0, 0], size: [settings.number(&WIDTH), settings.number(&HEIGHT)] };
    let least = settings.number(&LEAST);
    if whole.size.iter().any(|&side| side < least) {
        return Err(Fault::new(format!("the least side of {least} is longer than the width or the height")));
    }
    let tiles = dissect(whole, settings.number(&PIECES), least, pattern, random)?;
    Ok(job(whole, tiles, 1.into(), random))
}

fn dissect(
    whole: Tile,
    count: usize,
    least: u32,
    pattern: Pattern,
    random: &mut Random,
) -> Result<Vec<Tile>, Fault> {
    let (mut open, mut done) = (vec![whole], Vec::new());
    while let missing @ 1.. = count - open.len() - done.len() {
        if open.is_empty() {
            let cause = format!(
                "after {} pieces none was large enough to cut; ask for fewer, a larger rectangle or a smaller least side",
                done.len()
            );
            return Err(Fault::new(cause));
        }
        let tile = open.swap_remove(random.below(open.len()));
        let pattern =
            if pattern == Pattern::Mixed { Pattern::VARIANTS[1 + random.below(3)] } else { pattern };
        let ([width, height], shortest) = (tile.size, tile.size[0].min(tile.size[1]));
        let mut cut = |side: u32| between(random, least, side - least);
        // Where the pattern does not fit, or would make too many pieces, a cut in two stands in.
        if pattern == Pattern::Pinwheel && missing >= 4 && shortest >= 3 * least {
            let [[left, right], [bottom, top]] = tile.size.map(|side| {
                let (first, second) = (cut(side - least), cut(side - least));
                [first.min(second), first.max(second) + least]
            });
            open.extend([
                tile.part([0, right], [0, bottom]),
                tile.part([right, width], [0, top]),
                tile.part([left, width], [top, height]),
                tile.part([0, left], [bottom, height]),
                tile.part([left, right], [bottom, top]),
            ]);
        } else if pattern == Pattern::Four && missing >= 3 && shortest >= 2 * least {
            let (x, y) = (cut(width), cut(height));
            open.extend(tile.split(0, x).into_iter().flat_map(|half| half.split(1, y)));
        } else {
            let first = random.below(2);
            match [first, 1 - first].into_iter().find(|&axis| tile.size[axis] >= 2 * least) {
                Some(axis) => open.extend(tile.split(axis, between(random, least, tile.size[axis] - least))),
                None => done.push(tile),
            }
        }
    }
    done.append(&mut open);
    Ok(done)
}

/// The tiles as a job, with the layout that they came from. Their numbers count `step`s.
pub(super) fn job(whole: Tile, mut tiles: Vec<Tile>, step: Length, random: &mut Random) -> Generated {
    random.shuffle(&mut tiles);
    let lengths = |[first, second]: [u32; 2]| (step * first.into(), step * second.into());
    let placements: Vec<Placement> = tiles
        .iter()
        .enumerate()
        .map(|(item, tile)| Placement::new(item, lengths(tile.corner), lengths(tile.size), false))
        .collect();
    let (width, height) = lengths(whole.size);
    let items = placements.iter().map(|placed| Item::new(placed.width, placed.height));
    let instance = Instance { stated_optimum: Some(height), ..Instance::new(width, items) };
    Generated { instance, proof: Some(Layout::new(height, placements)) }
}
