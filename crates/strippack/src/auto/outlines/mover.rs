//! Finds a better place and angle for one piece that overlaps others.

use std::sync::Arc;

use super::descent::Descent;
use super::form::{Form, Pattern, Span};
use super::pile::{Neighbour, Piece, Pile};
use super::scout::Scout;
use crate::model::{Angle, Point};
use crate::solver::Random;

/// The angles that are scouted in one move.
const MOST_ANGLES: usize = 4;
/// The scouted places that get a close look.
const PLACES: usize = 4;
/// One step of a descent, as a share of the piece's bulk.
const REACH: f64 = 0.2;
/// The raster has about this many cells across a piece, and down to half as many if it can then show the whole strip.
const CELLS_ACROSS: f64 = 6.0;
const RASTER_CELLS: f64 = 4000.0;
/// The most small turns that a free piece tries in one move.
const MOST_TWISTS: usize = 8;
const MOST_MISSES: u32 = 2;
/// A free piece tries a place that costs up to this many times its own, since twisting may make up for it.
const TWIST_HOPE: f64 = 1.5;

#[derive(Default)]
pub(super) struct Mover {
    descent: Descent,
    scout: Scout,
    others: Vec<Neighbour>,
    forms: Vec<Arc<Form>>,
    /// Each with its rough cost and its index in `forms`.
    places: Vec<(f64, usize, Point)>,
}

impl Mover {
    pub fn improve(&mut self, pile: &mut Pile, index: usize, pattern: &Pattern, random: &mut Random) {
        let mut best = pile.pieces()[index].clone();
        let (window, step) = window(&best, pile, random);
        let (around, stray) = (best.span().grown(2.0 * best.form.bulk), 2.0 * best.form.bulk);
        pile.neighbours(index, [around, window.grown(stray)], &mut self.others);
        let mut cost = self.descend(pile, &mut best, f64::INFINITY);
        if pattern.part.is_free {
            cost = self.twist(pile, &mut best, cost, pattern, random);
        }
        if cost > 0.0 {
            self.choose_forms(pile, &best, pattern, random);
            self.scout_places(pile, window, step);
            let mut elsewhere = None;
            let mut to_beat = if pattern.part.is_free { TWIST_HOPE * cost } else { cost };
            for place in 0..self.places.len() {
                let (_, form, at) = self.places[place];
                let mut piece = pile.within(Piece { at, form: Arc::clone(&self.forms[form]) });
                let there = self.descend(pile, &mut piece, to_beat);
                if there < to_beat {
                    (elsewhere, to_beat) = (Some(piece), there);
                }
                if to_beat == 0.0 {
                    break;
                }
            }
            if let Some(mut piece) = elsewhere {
                if pattern.part.is_free {
                    to_beat = self.twist(pile, &mut piece, to_beat, pattern, random);
                }
                if to_beat < cost {
                    best = piece;
                }
            }
        }
        pile.put(index, best);
    }

    fn descend(&mut self, pile: &mut Pile, piece: &mut Piece, to_beat: f64) -> f64 {
        let reach = REACH * piece.form.bulk;
        self.descent.run(pile, &self.others, piece, reach, to_beat)
    }

    /// Turns a free piece a little at a time while that lowers its cost, and returns the cost.
    fn twist(
        &mut self,
        pile: &mut Pile,
        piece: &mut Piece,
        mut cost: f64,
        pattern: &Pattern,
        random: &mut Random,
    ) -> f64 {
        let (mut degrees, mut misses) = (small_turn(random), 0);
        for _ in 0..MOST_TWISTS {
            if cost == 0.0 || misses == MOST_MISSES {
                break;
            }
            let form = pattern.form(piece.form.angle + Angle::from_degrees(degrees));
            pile.feeler.work += form.work;
            let mut turned = pile.within(Piece::centred(form, piece.centre()));
            let there = if pile.fits(&turned.form) { self.descend(pile, &mut turned, cost) } else { cost };
            if there < cost {
                (*piece, cost) = (turned, there);
            } else {
                (degrees, misses) = (-0.6 * degrees, misses + 1);
            }
        }
        cost
    }

    fn scout_places(&mut self, pile: &mut Pile, window: Span, step: f64) {
        let halo = pile.feeler.kerf / 2.0;
        let others = self.others.iter().map(|other| (&*pile.pieces()[other.index].form, other));
        self.scout.paint(window, step, halo, others);
        self.places.clear();
        for (index, form) in self.forms.iter().enumerate() {
            let each = (PLACES + 1).div_ceil(self.forms.len()).min(PLACES);
            self.scout.suggest(form, halo, pile.room, each, |cost, at| self.places.push((cost, index, at)));
        }
        self.places.sort_by(|a, b| a.0.total_cmp(&b.0));
        self.places.truncate(PLACES);
        pile.feeler.work += std::mem::take(&mut self.scout.work);
    }

    fn choose_forms(&mut self, pile: &mut Pile, piece: &Piece, pattern: &Pattern, random: &mut Random) {
        let angles = &pattern.part.angles;
        self.forms.clear();
        if angles.len() <= MOST_ANGLES && !pattern.part.is_free {
            self.forms.extend(angles.iter().map(|&angle| pattern.form(angle)));
        } else {
            self.forms.push(Arc::clone(&piece.form));
            self.forms.extend((1..MOST_ANGLES).map(|_| pattern.form(pattern.any_angle(random))));
        }
        self.forms.retain(|form| pile.fits(form));
        random.shuffle(&mut self.forms);
    }
}

/// In degrees, either way, and as likely to be a tenth of a degree as ten.
pub(super) fn small_turn(random: &mut Random) -> f64 {
    let size = 10.0 * libm::pow(0.01, random.share());
    if random.chance(0.5) { size } else { -size }
}

/// Where to scout, and the raster's step. It is the whole strip unless that would make the raster too coarse.
fn window(piece: &Piece, pile: &Pile, random: &mut Random) -> (Span, f64) {
    let (form, room, halo) = (&piece.form, pile.room, pile.feeler.kerf / 2.0);
    let longest = form.size[0].max(form.size[1]) + 2.0 * halo;
    let finest = (form.bulk / CELLS_ACROSS).max(longest / 48.0);
    let step = (room[0] * room[1] / RASTER_CELLS).sqrt().clamp(finest, 2.0 * finest);
    let area = 1.001 * RASTER_CELLS * step * step;
    let width = area.sqrt().max(area / room[1]).min(room[0]);
    let size = [width, (area / width).max(2.0 * longest).min(room[1])];
    let is_nearby = random.chance(0.5);
    // A new step and offset each time, so that no place is always missed.
    let step = step * (0.85 + 0.3 * random.share());
    let mut window = Span { low: [0.0; 2], high: [0.0; 2] };
    for axis in 0..2 {
        let centre = if is_nearby { piece.centre()[axis] } else { random.share() * room[axis] };
        let low = (centre - size[axis] / 2.0).min(room[axis] - size[axis]).max(0.0);
        window.low[axis] = low - halo - step * (random.share() - 0.5) / 2.0;
        window.high[axis] = low + size[axis] + halo;
    }
    (window, step)
}
