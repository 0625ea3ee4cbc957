//! For sizes in large quantities: packs a fraction of the job well, and repeats that.

use super::board::{Board, Effort, Method};
use super::job::{Job, area_of};
use super::part::Part;

/// The pieces of the pattern that is repeated.
const MOST_PIECES: usize = 400;
const FIRST_BUDGET: u64 = 5_000_000;

pub(super) struct Copies {
    /// Numbers of repeats, the most promising first.
    repeats: Vec<u32>,
    rounds: usize,
    /// The number of repeats, the pattern, and the pieces that are left over.
    running: Option<(u32, Part, Option<Part>)>,
}

impl Copies {
    /// `None` if no pattern would cover half of the job.
    pub fn new(job: &Job) -> Option<Self> {
        if job.kinds.len() > MOST_PIECES {
            return None;
        }
        let rate = |repeats: u32| {
            let pieces: usize = job.kinds.iter().map(|kind| (kind.count / repeats) as usize).sum();
            let left: f64 =
                job.kinds.iter().map(|kind| f64::from(kind.count % repeats) * area_of(kind.size)).sum();
            let left = left / job.area as f64;
            // A small pattern has few ways to fit together, and a large one is hard to solve.
            let awkwardness = libm::fabs(libm::log(pieces as f64 / 24.0));
            (pieces <= MOST_PIECES && left < 0.5).then_some((10.0 * left + awkwardness, repeats))
        };
        let most = job.kinds.iter().map(|kind| kind.count).max()?;
        let candidates = std::iter::successors(Some(2), |repeats| Some(repeats + 1 + repeats / 500));
        let mut rated: Vec<(f64, u32)> =
            candidates.take_while(|&repeats| repeats <= most).filter_map(rate).collect();
        rated.sort_by(|a, b| a.0.total_cmp(&b.0));
        let repeats: Vec<u32> = rated.iter().take(8).map(|each| each.1).collect();
        (!repeats.is_empty()).then_some(Self { repeats, rounds: 0, running: None })
    }
}

impl Method for Copies {
    fn work(&mut self, board: &mut Board, effort: &mut Effort<'_>) {
        let job = &board.job;
        let Some((repeats, pattern, rest)) = &mut self.running else {
            let repeats = self.repeats[self.rounds % self.repeats.len()];
            let counts = || (0..).zip(job.kinds.iter().map(|kind| kind.count));
            let pattern = Part::new(job, counts().map(|(kind, count)| (kind, count / repeats)), None, 0);
            let left = || counts().map(|(kind, count)| (kind, count % repeats));
            let rest = left().any(|(_, count)| count > 0).then(|| Part::new(job, left(), None, 0));
            self.running = Some((repeats, pattern, rest));
            return effort.spend(20_000 + 100 * (job.pieces - job.pieces / 2));
        };
        let budget = FIRST_BUDGET << (self.rounds / self.repeats.len()).min(20);
        if !pattern.work(budget, effort) || rest.as_mut().is_some_and(|rest| !rest.work(budget / 2, effort)) {
            return;
        }
        let (step, top) = (pattern.board.height, pattern.board.height * i64::from(*repeats));
        if top + rest.as_ref().map_or(0, |rest| rest.board.height) < board.height {
            let floors = (0..i64::from(*repeats)).map(|copy| copy * step);
            let repeated = floors.flat_map(|floor| pattern.tiles().map(move |tile| tile.lifted(floor)));
            effort.spend(10 * job.pieces);
            board.offer(
                repeated.chain(rest.iter().flat_map(Part::tiles).map(|tile| tile.lifted(top))).collect(),
            );
        }
        (self.running, self.rounds) = (None, self.rounds + 1);
    }
}
