//! Which methods suit a job, and whose turn it is.

use super::bands::Bands;
use super::bays::Bays;
use super::board::{Board, Effort, Method};
use super::boulders::Boulders;
use super::copies::Copies;
use super::exact::{self, Cores, Proof, Subsets};
use super::job::Job;
use super::tree::Regrowth;
use super::widening::Widening;
use super::{beam, orders};

/// Pieces times kinds for which one pass of the narrowest beam still takes under a second or so.
const MOST_GREEDY_WORK: u64 = 200_000_000;
const MOST_IN_TREE: usize = 20_000;
/// Up to this many pieces, a proof is likely within seconds.
const SMALL: usize = 24;
/// A method that has made all the recent gains gets this many times its weight on top.
const REWARD: f64 = 3.0;

// Each method's share of the work while none gains.
const BEAM: f64 = 1.0;
const BEAM_AT_BOUND: f64 = 0.4;
const BAYS: f64 = 1.0;
const ORDERS: f64 = 1.0;
const TREE: f64 = 0.3;
const TREE_UNDER_GUILLOTINE: f64 = 3.0;
const EXACT: f64 = 0.6;
const COPIES: f64 = 1.0;
const BANDS: f64 = 0.5;
const BOULDERS: f64 = 0.3;
const BOULDERS_IN_LARGE_JOB: f64 = 3.0;

struct Lane {
    name: &'static str,
    method: Box<dyn Method>,
    /// Its share of the work while no method gains.
    weight: f64,
    /// Its recent gains. The older fade with each new one.
    credit: f64,
    /// Work over share: the lane that is furthest behind goes next.
    position: f64,
}

#[derive(Default)]
pub(super) struct Portfolio {
    lanes: Vec<Lane>,
    spent: u64,
    spent_at_last_gain: u64,
}

impl Portfolio {
    /// The methods that do not divide their job further.
    pub fn for_part(job: &Job) -> Self {
        let mut portfolio = Self::default();
        if !job.guillotine {
            if suits_beam(job) {
                portfolio.add("beam search", BEAM, Widening::new(false));
                portfolio.add("beam search at the bound", BEAM_AT_BOUND, Widening::new(true));
            }
            portfolio.add("bay repacking", BAYS, Bays::new());
            portfolio.add_boxed("order search", ORDERS, orders::search(job));
        }
        if job.pieces <= MOST_IN_TREE {
            portfolio.add(
                "cut tree",
                if job.guillotine { TREE_UNDER_GUILLOTINE } else { TREE },
                Regrowth::new(job),
            );
        }
        if job.pieces <= exact::MOST_PIECES {
            let weight = match job.pieces {
                ..=SMALL => EXACT,
                _ if job.pieces <= 35 => EXACT / 6.0,
                _ => EXACT / 30.0,
            };
            for (transposed, is_modest) in [(true, false), (false, false), (true, true), (false, true)] {
                let weight = if is_modest { weight / 4.0 } else { weight };
                portfolio.add("exact search", weight, Proof::new(transposed, is_modest));
            }
        }
        if job.guillotine {
            portfolio.add_if("exact search", 2.0 * EXACT, Subsets::new(job));
        }
        portfolio
    }

    pub fn new(job: &Job) -> Self {
        let mut portfolio = Self::for_part(job);
        if job.pieces <= SMALL {
            for transposed in [true, false] {
                portfolio.add("exact search", EXACT / 3.0, Cores::new(transposed));
            }
        }
        portfolio.add_if("repeated pattern", COPIES, Copies::new(job));
        if job.pieces > 100 {
            portfolio.add("band repacking", BANDS, Bands::default());
        }
        if !job.guillotine && suits_beam(job) {
            portfolio.add_if(
                "large pieces first",
                if job.pieces > 300 { BOULDERS_IN_LARGE_JOB } else { BOULDERS },
                Boulders::new(job),
            );
        }
        portfolio
    }

    fn add(&mut self, name: &'static str, weight: f64, method: impl Method + 'static) {
        self.add_if(name, weight, Some(method));
    }

    fn add_if(&mut self, name: &'static str, weight: f64, method: Option<impl Method + 'static>) {
        self.add_boxed(name, weight, method.map(|method| Box::new(method) as _));
    }

    fn add_boxed(&mut self, name: &'static str, weight: f64, method: Option<Box<dyn Method>>) {
        self.lanes.extend(method.map(|method| Lane { name, method, weight, credit: 0.0, position: 0.0 }));
    }

    /// Lets one method work until the effort is spent or it gains. Returns its name, unless all are exhausted.
    pub fn take_turn(&mut self, board: &mut Board, effort: &mut Effort<'_>) -> Option<&'static str> {
        let ready = self.lanes.iter().enumerate().filter(|(_, lane)| !lane.method.is_exhausted(board));
        let (index, _) = ready.min_by(|a, b| a.1.position.total_cmp(&b.1.position))?;
        let (lane, height, before) = (&mut self.lanes[index], board.height, effort.spent);
        let position = lane.position;
        while effort.remains()
            && board.height == height
            && !board.is_solved()
            && !lane.method.is_exhausted(board)
        {
            lane.method.work(board, effort);
        }
        lane.position += (effort.spent - before) as f64 / (lane.weight * (1.0 + REWARD * lane.credit));
        self.spent += effort.spent - before;
        // A lane that had nothing to do for a while does not make up for it.
        self.lanes.iter_mut().for_each(|lane| lane.position = lane.position.max(position));
        if board.height < height {
            // A gain says the more, the longer nobody had one.
            let drought = self.spent - std::mem::replace(&mut self.spent_at_last_gain, self.spent);
            let news = (0.1 + drought as f64 / self.spent as f64).min(0.5);
            self.lanes.iter_mut().for_each(|lane| lane.credit *= 1.0 - news);
            self.lanes[index].credit += news;
        }
        Some(self.lanes[index].name)
    }
}

fn suits_beam(job: &Job) -> bool {
    job.kinds.len() <= beam::MOST_LOTS && job.pieces as u64 * job.kinds.len() as u64 <= MOST_GREEDY_WORK
}
