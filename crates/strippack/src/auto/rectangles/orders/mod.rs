//! Order search: anneals the order in which a skyline rule prefers the pieces, to leave out less area under a cap.
//!
//! Many short, cool rounds from varied sorts and rules do better than one long, hot one.

mod decoder;

use decoder::{Decoder, Preference, Shape};

use super::board::{Aim, Board, Effort, Method};
use super::job::Job;

const MOST_SHAPES: usize = 1024;
const SWAPS_PER_CALL: u64 = 16;
/// Temperatures, in mean areas.
const COOLEST: f64 = 0.004;
const HOTTEST: f64 = 0.06;
/// Swaps without a gain that end a round, as a share of the square of the shapes.
const LEAST_PATIENCE: f64 = 0.15;
const MOST_PATIENCE: f64 = 1.5;

/// `None` for a job with too many pieces.
pub(super) fn search(job: &Job) -> Option<Box<dyn Method>> {
    Some(match job.kinds.iter().map(|kind| kind.count as usize * kind.ways().count()).sum() {
        ..=64 => Box::new(Orders::<1>::new()),
        65..=128 => Box::new(Orders::<2>::new()),
        129..=256 => Box::new(Orders::<4>::new()),
        257..=512 => Box::new(Orders::<8>::new()),
        513..=MOST_SHAPES => Box::new(Orders::<16>::new()),
        _ => return None,
    })
}

struct Round<const WORDS: usize> {
    decoder: Decoder<WORDS>,
    transposed: bool,
    cap: i64,
    /// `None` once every piece fits.
    waste: Option<f64>,
    least_waste: f64,
    temperature: f64,
    /// The round ends after this many swaps without a gain.
    patience: u64,
    idle: u64,
}

struct Orders<const WORDS: usize> {
    aim: Aim,
    round: Option<Round<WORDS>>,
}

impl<const WORDS: usize> Orders<WORDS> {
    fn new() -> Self {
        Self { aim: Aim::new(), round: None }
    }

    fn begin(&mut self, board: &Board, effort: &mut Effort<'_>) -> Round<WORDS> {
        let transposed = board.draw_transposed(effort);
        let shapes = decoder::shapes(&board.job, transposed);
        let (tilt, is_sum) = (effort.random.share(), effort.random.chance(0.5));
        let bulk = |shape: &Shape| {
            let [width, height] =
                shape.size.map(|side| if is_sum { side as f64 } else { libm::log(side as f64) });
            tilt * width + (1.0 - tilt) * height
        };
        let mut order: Vec<(f64, u32)> = shapes.iter().map(bulk).zip(0..).collect();
        order.sort_by(|a, b| b.0.total_cmp(&a.0));
        let preference =
            if effort.random.chance(0.5) { Preference::WidthThenWall } else { Preference::WidthOrWall };
        let count = shapes.len() as u64;
        effort.spend(5000 + shapes.len() * (200 + shapes.len() / 2));
        Round {
            decoder: Decoder::new(shapes, order.into_iter().map(|each| each.1).collect(), preference),
            transposed,
            cap: i64::MAX,
            waste: Some(0.0),
            least_waste: 0.0,
            temperature: board.job.mean_area() * effort.scale_between(COOLEST, HOTTEST),
            patience: (effort.scale_between(LEAST_PATIENCE, MOST_PATIENCE) * (count * count.min(100)) as f64)
                as u64,
            idle: 0,
        }
    }
}

impl<const WORDS: usize> Round<WORDS> {
    fn try_swap(&mut self, waste: f64, effort: &mut Effort<'_>) {
        let Decoder { shapes, order, .. } = &self.decoder;
        let (one, other) = effort.random.pair(order.len());
        self.idle += 1;
        if shapes[order[one] as usize].size == shapes[order[other] as usize].size {
            return;
        }
        effort.attempts += 1;
        let most_waste = waste + effort.leeway(self.temperature);
        self.waste = self.decoder.try_swap(one.min(other), one.max(other), most_waste).unwrap_or(self.waste);
        if let Some(waste) = self.waste.filter(|&waste| waste < self.least_waste) {
            (self.least_waste, self.idle) = (waste, 0);
        }
    }
}

impl<const WORDS: usize> Method for Orders<WORDS> {
    fn work(&mut self, board: &mut Board, effort: &mut Effort<'_>) {
        let Some(round) = &mut self.round else {
            self.round = Some(self.begin(board, effort));
            return;
        };
        if round.cap >= board.height {
            round.cap = self.aim.cap(board);
            round.waste = round.decoder.pack(board.job.frame(round.cap, round.transposed));
            (round.least_waste, round.idle) = (round.waste.unwrap_or(0.0), 0);
        }
        for _ in 0..SWAPS_PER_CALL {
            let Some(waste) = round.waste else { break };
            round.try_swap(waste, effort);
        }
        effort.spend(500 + std::mem::take(&mut round.decoder.work) * (24 + 3 * WORDS));
        if round.waste.is_none() {
            board.offer(round.decoder.tiles().map(|tile| tile.transposed_if(round.transposed)).collect());
            self.aim.hit();
        } else if round.idle > round.patience {
            self.round = None;
            self.aim.missed();
        }
    }
}
