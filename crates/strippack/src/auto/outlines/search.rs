//! Overlap minimisation: shortens the strip, lets the pieces overlap, and separates them again, over and over.
//!
//! It follows the idea of *sparrow*: Gardeyn et al. (2025), "An open-source heuristic to reboot 2D nesting research".
//! Each *attempt* is one [`separation`](super::separation), and is one of three [kinds](Attempt). Shrinking and
//! perturbing *explore*: they aim well below the incumbent. Compressing takes the last fractions out of it.
//!
//! sparrow explores for most of its time limit and then compresses. Here there may be no limit, so compression earns
//! a share of the work that exploration spends in vain.

use super::collision::Detector;
use super::geometry::{PlacedPart, X, Y, length_of};
use super::layout::WorkingLayout;
use super::mover::{Mover, small_turn};
use super::prepared::PreparedPart;
use super::separation::{Patience, Separation, Verdict};
use super::work;
use crate::model::{Angle, Parts};
use crate::solver::Random;

/// Steps are shares of the strip's length, but of no more than this many rows of pieces: slack does not travel far.
const REFERENCE_ROWS: f64 = 32.0;
// The step of a shrinking: at first, at least and at most.
const FIRST_SHRINK: f64 = 0.01;
const LEAST_SHRINK: f64 = 0.002;
const MOST_SHRINK: f64 = 0.04;
/// A success in no more rounds was easy, and the step grows. After a hard one it falls.
const EASY_ROUNDS: u64 = 20;
const AFTER_EASY_SUCCESS: f64 = 1.1;
const AFTER_HARD_SUCCESS: f64 = 0.7;
// A step may be stretched or cut between these factors, to end on a round length.
const LONGEST_ROUNDING: f64 = 1.4;
const SHORTEST_ROUNDING: f64 = 0.7;

/// A smaller step of compression is not worth an attempt.
const LEAST_COMPRESSION: f64 = 2e-5;
/// For each unit of work that exploration spends in vain, compression may spend this.
const COMPRESSION_SHARE: f64 = 0.15;

const MOST_NEAR_MISSES: usize = 20;
/// A near miss is picked by a uniform draw to this power, which favours those with least overlap.
const SELECTION_PRESSURE: f64 = 3.0;
/// A piece to swap is the largest of this many that are drawn.
const TOURNAMENT_SIZE: usize = 3;
/// The small turns that a free piece tries when it is too tall for the shorter strip.
const TURNS_TO_LOWER: usize = 8;

/// Past this many pieces, a cut somewhere else is a better bet than trying harder.
const MANY_PIECES: usize = 250;
const PATIENT: Patience = Patience { rounds: 200, strikes: 3 };
const QUICK: Patience = Patience { rounds: 50, strikes: 3 };

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Attempt {
    /// From the incumbent, with a band cut out.
    Shrink,
    /// From a near miss, with two large pieces swapped, as in iterated local search.
    Perturb,
    /// From the incumbent, only a little shorter.
    Compress,
}

/// Where a failed exploration got stuck.
struct NearMiss {
    penalty: f64,
    pieces: Vec<PlacedPart>,
}

pub(super) struct OverlapSearch {
    parts: Vec<PreparedPart>,
    layout: WorkingLayout,
    mover: Mover,
    /// No layout is shorter.
    bound: f64,
    /// The most that a step is a share of.
    reference_length: f64,
    /// The shortest layout without overlaps.
    incumbent: Vec<PlacedPart>,
    incumbent_length: f64,

    attempt: Attempt,
    separation: Separation,
    spent_before_attempt: u64,

    shrink_step: f64,
    /// The length that the latest shrinking aimed at.
    target_length: f64,
    /// Layouts of that length, the least penalty first. There are some only once the smallest step has failed.
    near_misses: Vec<NearMiss>,

    compression_step: f64,
    /// The work that compression may still spend. An attempt runs to its end, so this can be a debt.
    compression_credit: f64,
}

impl OverlapSearch {
    /// The pieces must be free of overlaps.
    pub fn new(job: &Parts, parts: Vec<PreparedPart>, pieces: Vec<PlacedPart>, random: &mut Random) -> Self {
        let length = length_of(&pieces);
        let mean_side = (job.area() / job.count() as f64).sqrt();
        let mut search = Self {
            parts,
            layout: WorkingLayout::new(job.width, Detector::new(job.kerf, job.slack)),
            mover: Mover::default(),
            bound: job.bound().height.to_f64(),
            reference_length: REFERENCE_ROWS * (mean_side + job.kerf),
            incumbent: pieces,
            incumbent_length: length,
            attempt: Attempt::Shrink,
            separation: Separation::new(PATIENT),
            spent_before_attempt: 0,
            shrink_step: FIRST_SHRINK,
            target_length: length,
            near_misses: Vec::new(),
            compression_step: 0.0,
            compression_credit: 0.0,
        };
        search.start_attempt(random);
        search
    }

    pub fn parts(&self) -> &[PreparedPart] {
        &self.parts
    }

    pub fn layout(&self) -> &WorkingLayout {
        &self.layout
    }

    pub fn attempt(&self) -> Attempt {
        self.attempt
    }

    pub fn incumbent(&self) -> &[PlacedPart] {
        &self.incumbent
    }

    pub fn incumbent_length(&self) -> f64 {
        self.incumbent_length
    }

    /// Takes a shorter layout from elsewhere. The attempt under way goes on if it aims lower still.
    pub fn adopt(&mut self, pieces: Vec<PlacedPart>, random: &mut Random) {
        self.set_incumbent(pieces);
        if self.incumbent_length <= self.layout.strip[Y] + self.layout.slack() {
            self.start_attempt(random);
        }
    }

    /// Works for one turn, and says whether the incumbent got shorter.
    pub fn take_turn(&mut self, random: &mut Random) -> bool {
        let end = self.layout.spent() + work::TURN;
        let mut has_improved = false;
        while self.layout.spent() < end {
            if let Some(verdict) =
                self.separation.advance(&mut self.layout, &mut self.mover, &self.parts, random)
            {
                let old_length = self.incumbent_length;
                self.finish_attempt(verdict);
                self.start_attempt(random);
                has_improved |= self.incumbent_length < old_length;
            }
            self.layout.spend(work::STEP);
        }
        has_improved
    }

    fn set_incumbent(&mut self, pieces: Vec<PlacedPart>) {
        self.incumbent_length = length_of(&pieces);
        self.incumbent = pieces;
        if self.incumbent_length <= self.target_length + self.layout.slack() {
            // The target has been met, so the near misses at it are of no more use.
            self.near_misses.clear();
            self.compression_step = self.shrink_step / 2.0;
        }
    }

    /// Keeps what the attempt found, and fits the steps to how it went.
    fn finish_attempt(&mut self, verdict: Verdict) {
        let spent = (self.layout.spent() - self.spent_before_attempt) as f64;
        let was_compression = self.attempt == Attempt::Compress;
        if was_compression {
            self.compression_credit -= spent;
        }
        match verdict {
            Verdict::Separated => {
                if !was_compression {
                    let was_easy = self.separation.rounds() <= EASY_ROUNDS;
                    let factor = if was_easy { AFTER_EASY_SUCCESS } else { AFTER_HARD_SUCCESS };
                    self.shrink_step = (self.shrink_step * factor).clamp(LEAST_SHRINK, MOST_SHRINK);
                }
                self.set_incumbent(self.layout.pieces().to_vec());
            }
            Verdict::Stuck { .. } if was_compression => self.compression_step /= 2.0,
            Verdict::Stuck { penalty } => {
                self.compression_credit += COMPRESSION_SHARE * spent;
                // A smaller step is the first remedy. Only when there is none does the search dig in at this length.
                if self.shrink_step > LEAST_SHRINK {
                    self.shrink_step = (self.shrink_step / 2.0).max(LEAST_SHRINK);
                } else if !self.is_large_job() {
                    self.keep_near_miss(penalty);
                }
            }
        }
    }

    fn keep_near_miss(&mut self, penalty: f64) {
        let place = self.near_misses.partition_point(|miss| miss.penalty <= penalty);
        self.near_misses.insert(place, NearMiss { penalty, pieces: self.layout.pieces().to_vec() });
        self.near_misses.truncate(MOST_NEAR_MISSES);
    }

    fn is_large_job(&self) -> bool {
        self.incumbent.len() > MANY_PIECES
    }

    fn start_attempt(&mut self, random: &mut Random) {
        self.spent_before_attempt = self.layout.spent();
        if self.near_misses.is_empty() {
            self.attempt = Attempt::Shrink;
            // While shrinking still works, compression saves up no credit.
            self.compression_credit = self.compression_credit.min(0.0);
            self.shorten_incumbent(self.shrink_step, random);
            self.target_length = self.layout.strip[Y];
        } else if self.compression_credit > 0.0 && self.compression_step > LEAST_COMPRESSION {
            self.attempt = Attempt::Compress;
            self.shorten_incumbent(self.compression_step, random);
        } else {
            self.attempt = Attempt::Perturb;
            self.layout.strip[Y] = self.target_length;
            let pick = libm::pow(random.share(), SELECTION_PRESSURE) * self.near_misses.len() as f64;
            self.layout.put_all(&self.near_misses[pick as usize].pieces);
            self.layout.reset_weights();
            self.swap_large_pieces(random);
        }
        let is_quick = self.attempt == Attempt::Compress || self.is_large_job();
        self.separation = Separation::new(if is_quick { QUICK } else { PATIENT });
    }

    /// Makes the working layout the incumbent with a band of about this step cut out, at a random height.
    fn shorten_incumbent(&mut self, step: f64, random: &mut Random) {
        self.layout.start_from(&self.incumbent);
        let old_length = self.incumbent_length;
        let drop = step * old_length.min(self.reference_length);
        let mut length =
            roundest(old_length - LONGEST_ROUNDING * drop, old_length - SHORTEST_ROUNDING * drop);
        length = length.max(self.bound);
        // Pieces may overlap each other, but each must fit the strip.
        for index in 0..self.incumbent.len() {
            if self.incumbent[index].rotated.size[Y] > length + self.layout.slack() {
                length = length.max(self.turn_lower(index, random));
            }
        }
        self.layout.shorten(length.min(old_length), random.share() * old_length);
    }

    /// Turns a piece that is too tall for the shorter strip to the lowest of some angles, and returns its height.
    fn turn_lower(&mut self, index: usize, random: &mut Random) -> f64 {
        let piece = &self.incumbent[index];
        let prepared = &self.parts[piece.rotated.part];
        let mut angles = prepared.part.angles.clone();
        if prepared.part.is_free {
            // A long piece may fit only when it leans, at an angle that no list has.
            for _ in 0..TURNS_TO_LOWER {
                angles.push(piece.rotated.angle + Angle::from_degrees(small_turn(random)));
            }
        }

        let most_width = self.layout.strip[X] + self.layout.slack();
        let mut best_angle = piece.rotated.angle;
        let mut least_height = piece.rotated.size[Y];
        for angle in angles {
            let [width, height] = prepared.part.size_at(angle);
            if width <= most_width && height < least_height {
                best_angle = angle;
                least_height = height;
            }
        }
        self.layout.put(index, PlacedPart::centred(prepared.rotated(best_angle), piece.centre()));
        self.layout.spend(work::turn_lower(piece.rotated.work, prepared.part.angles.len()));
        least_height
    }

    /// Single moves seldom take a large piece far, as it overlaps too much anywhere else. So the perturbation does.
    fn swap_large_pieces(&mut self, random: &mut Random) {
        let pieces = self.layout.pieces();
        let first = draw_large_piece(pieces, None, random);
        // To swap two copies of one part would change little.
        let second = draw_large_piece(pieces, Some(pieces[first].rotated.part), random);
        let first_moved = PlacedPart::centred(pieces[first].rotated.clone(), pieces[second].centre());
        let second_moved = PlacedPart::centred(pieces[second].rotated.clone(), pieces[first].centre());
        self.layout.put(first, first_moved);
        self.layout.put(second, second_moved);
    }
}

/// Tournament selection by size, in which a copy of `avoided_part` loses to any other piece.
fn draw_large_piece(pieces: &[PlacedPart], avoided_part: Option<usize>, random: &mut Random) -> usize {
    let mut winner = 0;
    let mut winning_size = 0.0;
    for _ in 0..TOURNAMENT_SIZE {
        let index = random.below(pieces.len());
        let rotated = &pieces[index].rotated;
        let size = if Some(rotated.part) == avoided_part { 0.0 } else { rotated.mean_side };
        if size >= winning_size {
            winner = index;
            winning_size = size;
        }
    }
    winner
}

/// The number with the fewest digits between two others. Pieces drawn to round sizes fit exactly at such lengths.
pub(super) fn roundest(low: f64, high: f64) -> f64 {
    let middle = (low + high) / 2.0;
    // From billions down to billionths, the finest that a length can be.
    for power in (-9..=9).rev() {
        let unit = libm::exp10(f64::from(power));
        let round = (middle / unit).round() * unit;
        if (low..=high).contains(&round) {
            return round;
        }
    }
    high
}
