//! The move of the local search: finds a better place and angle for one piece that overlaps others.
//!
//! It first refines the place where the piece is. If that leaves an overlap, a [`raster`](super::raster) names a few
//! promising places elsewhere, and each is refined in turn. Refining is a [`descent`](super::descent) and, for a part
//! that turns freely, a few small turns. A *cost* here is the sum of the piece's weighted penalties.

use std::sync::Arc;

use super::descent::Descent;
use super::geometry::{BoundingBox, PlacedPart, RotatedPart, X, Y};
use super::layout::{Neighbour, WorkingLayout};
use super::prepared::PreparedPart;
use super::raster::{Raster, Window};
use super::scanlines;
use crate::model::{Angle, Point};
use crate::solver::Random;

/// The angles that are put to the raster in one move.
const MOST_ANGLES: usize = 4;
/// The raster's places that get refined.
const CANDIDATES: usize = 4;
/// One step of a descent, in the piece's mean sides.
const REACH: f64 = 0.2;
/// Neighbours are listed this many mean sides around, which is further than a descent goes.
const NEIGHBOURHOOD: f64 = 2.0;

/// The raster has about this many pixels across a piece, and down to half as many if it can then show the whole strip.
const PIXELS_ACROSS: f64 = 6.0;
/// About its size, which keeps a move as quick in a long strip as in a short one.
const RASTER_PIXELS: f64 = 4000.0;
/// A window is this much larger than that, so that rounding leaves no sliver of a strip that it is meant to cover.
const WINDOW_EXCESS: f64 = 1.001;
/// The chance that a window lies around the piece, and not anywhere in the strip.
const NEARBY_CHANCE: f64 = 0.5;
// The raster's step is varied by a factor from the first to the sum of both.
const LEAST_STEP_FACTOR: f64 = 0.85;
const STEP_FACTOR_RANGE: f64 = 0.3;

/// The most small turns that a free piece tries at one place, and the failures after which it stops.
const MOST_TURNS: usize = 8;
const MOST_FAILED_TURNS: u32 = 2;
/// After a failure it turns the other way, and less far.
const AFTER_FAILED_TURN: f64 = -0.6;
const LARGEST_TURN_DEGREES: f64 = 10.0;
/// As a share of the largest.
const SMALLEST_TURN: f64 = 0.01;
/// A free piece follows up a place that costs up to this many times its own, since turning may make up for it.
const TURNING_ALLOWANCE: f64 = 1.5;

/// A place for the piece that moves.
struct Trial {
    piece: PlacedPart,
    cost: f64,
}

/// A place that the raster has named.
#[derive(Clone, Copy)]
struct Candidate {
    rough_cost: i32,
    /// An index into [`Mover::rotations`].
    rotation: usize,
    at: Point,
}

/// It holds only buffers, and nothing that lasts from one move to the next.
#[derive(Default)]
pub(super) struct Mover {
    descent: Descent,
    raster: Raster,
    neighbours: Vec<Neighbour>,
    rotations: Vec<Arc<RotatedPart>>,
    candidates: Vec<Candidate>,
}

impl Mover {
    /// Moves piece `index`, which is a copy of `part`, to a place that costs no more.
    pub fn improve(
        &mut self,
        layout: &mut WorkingLayout,
        index: usize,
        part: &PreparedPart,
        random: &mut Random,
    ) {
        let piece = layout.pieces()[index].clone();
        let window = draw_window(&piece, layout, random);
        // One list serves the whole move, so that no descent has to look through all pieces.
        let around = NEIGHBOURHOOD * piece.rotated.mean_side;
        layout.list_neighbours(
            index,
            [piece.bounds().grown(around), window.bounds.grown(around)],
            &mut self.neighbours,
        );

        let mut best = self.descend(layout, piece, f64::INFINITY);
        self.refine_angle(layout, &mut best, part, random);
        if best.cost > 0.0 {
            self.choose_rotations(layout, &best.piece, part, random);
            self.find_candidates(layout, window);
            let to_beat = if part.part.is_free { TURNING_ALLOWANCE * best.cost } else { best.cost };
            if let Some(mut elsewhere) = self.best_candidate(layout, to_beat) {
                // Turning is dear, so only the winner gets it.
                self.refine_angle(layout, &mut elsewhere, part, random);
                if elsewhere.cost < best.cost {
                    best = elsewhere;
                }
            }
        }
        layout.put(index, best.piece);
    }

    fn descend(&mut self, layout: &mut WorkingLayout, mut piece: PlacedPart, to_beat: f64) -> Trial {
        let reach = REACH * piece.rotated.mean_side;
        let cost = self.descent.run(layout, &self.neighbours, &mut piece, reach, to_beat);
        Trial { piece, cost }
    }

    /// Turns a free piece a little at a time, while that lowers its cost. It leaves any other piece alone.
    fn refine_angle(
        &mut self,
        layout: &mut WorkingLayout,
        best: &mut Trial,
        part: &PreparedPart,
        random: &mut Random,
    ) {
        if !part.part.is_free {
            return;
        }
        let mut degrees = small_turn(random);
        let mut failures = 0;
        for _ in 0..MOST_TURNS {
            if best.cost == 0.0 || failures == MOST_FAILED_TURNS {
                break;
            }
            let rotated = part.rotated(best.piece.rotated.angle + Angle::from_degrees(degrees));
            layout.spend(rotated.work);
            if layout.fits(&rotated) {
                // A turn alone mostly makes things worse. It is judged after the piece has settled again.
                let turned = layout.clamped(PlacedPart::centred(rotated, best.piece.centre()));
                let trial = self.descend(layout, turned, best.cost);
                if trial.cost < best.cost {
                    *best = trial;
                    continue;
                }
            }
            degrees *= AFTER_FAILED_TURN;
            failures += 1;
        }
    }

    /// All of the part's angles if they are few, and else the piece's own and some at random.
    fn choose_rotations(
        &mut self,
        layout: &WorkingLayout,
        piece: &PlacedPart,
        part: &PreparedPart,
        random: &mut Random,
    ) {
        let angles = &part.part.angles;
        self.rotations.clear();
        if angles.len() <= MOST_ANGLES && !part.part.is_free {
            self.rotations.extend(angles.iter().map(|&angle| part.rotated(angle)));
        } else {
            self.rotations.push(Arc::clone(&piece.rotated));
            for _ in 1..MOST_ANGLES {
                self.rotations.push(part.rotated(part.random_angle(random)));
            }
        }
        self.rotations.retain(|rotated| layout.fits(rotated));
        // Rough costs often tie, and no angle should always win then.
        random.shuffle(&mut self.rotations);
    }

    /// Fills `candidates` with the cheapest places on the raster, over all rotations.
    fn find_candidates(&mut self, layout: &mut WorkingLayout, window: Window) {
        // Two pieces with half a kerf around each are a kerf apart when they touch.
        self.raster.paint(window, layout.kerf() / 2.0, &self.neighbours, layout.pieces());
        self.candidates.clear();
        for (rotation, rotated) in self.rotations.iter().enumerate() {
            // Together they name a few more places than are needed, so that the worst can be dropped.
            let count = (CANDIDATES + 1).div_ceil(self.rotations.len()).min(CANDIDATES);
            self.raster.cheapest_places(rotated, layout.strip, count, |rough_cost, at| {
                self.candidates.push(Candidate { rough_cost, rotation, at });
            });
        }
        self.candidates.sort_by_key(|candidate| candidate.rough_cost);
        self.candidates.truncate(CANDIDATES);
        layout.spend(self.raster.take_work());
    }

    /// Descends from each candidate. `None` if none gets below `to_beat`.
    fn best_candidate(&mut self, layout: &mut WorkingLayout, mut to_beat: f64) -> Option<Trial> {
        let mut best = None;
        for index in 0..self.candidates.len() {
            let Candidate { rotation, at, .. } = self.candidates[index];
            let piece = layout.clamped(PlacedPart { rotated: Arc::clone(&self.rotations[rotation]), at });
            let trial = self.descend(layout, piece, to_beat);
            if trial.cost < to_beat {
                to_beat = trial.cost;
                best = Some(trial);
            }
            if to_beat == 0.0 {
                break;
            }
        }
        best
    }
}

/// In degrees, either way, and as likely to be a tenth of a degree as ten.
pub(super) fn small_turn(random: &mut Random) -> f64 {
    let size = LARGEST_TURN_DEGREES * libm::pow(SMALLEST_TURN, random.share());
    if random.chance(0.5) { size } else { -size }
}

/// Where to look for places. It is the whole strip, unless that would make the raster too coarse for the piece.
fn draw_window(piece: &PlacedPart, layout: &WorkingLayout, random: &mut Random) -> Window {
    let strip = layout.strip;
    let padding = layout.kerf() / 2.0;
    let longest_side = piece.rotated.size[X].max(piece.rotated.size[Y]) + 2.0 * padding;

    // A long, thin piece would need more rows than its scanlines have.
    let finest_step = (piece.rotated.mean_side / PIXELS_ACROSS).max(longest_side / scanlines::ROWS as f64);
    let step_for_whole_strip = (strip[X] * strip[Y] / RASTER_PIXELS).sqrt();
    let step = step_for_whole_strip.clamp(finest_step, 2.0 * finest_step);

    // The window is a square if the strip has room for one, and long enough for the piece to move along.
    let area = WINDOW_EXCESS * RASTER_PIXELS * step * step;
    let width = area.sqrt().max(area / strip[Y]).min(strip[X]);
    let size = [width, (area / width).max(2.0 * longest_side).min(strip[Y])];

    let is_nearby = random.chance(NEARBY_CHANCE);
    // A new step and offset each time, so that no place is always missed.
    let step = step * (LEAST_STEP_FACTOR + STEP_FACTOR_RANGE * random.share());
    let mut bounds = BoundingBox { low: [0.0; 2], high: [0.0; 2] };
    for axis in [X, Y] {
        let centre = if is_nearby { piece.centre()[axis] } else { random.share() * strip[axis] };
        let low = (centre - size[axis] / 2.0).min(strip[axis] - size[axis]).max(0.0);
        let offset = step * (random.share() - 0.5) / 2.0;
        bounds.low[axis] = low - padding - offset;
        bounds.high[axis] = low + size[axis] + padding;
    }
    Window { bounds, step }
}
