//! `nfdh`, `ffdh` and `bfdh`: the pieces, tallest first, stand in rows. They differ in the row that they choose.

use std::collections::BTreeSet;

use super::levels::{Levels, tallest_first};
use crate::explain::Insight;
use crate::model::{Problem, Refusal, Spot};
use crate::solver::{Abilities, Algorithm, Context, Family, Marks, Need, Progress, Setup, Solver, steps};

pub(crate) const NFDH: Algorithm = Algorithm {
    name: "nfdh",
    title: "Next fit, decreasing height",
    family: Family::Layers,
    summary: "Stands the pieces in a row, tallest first, and starts a new level when one does not fit.",
    citation: "Coffman, Garey, Johnson and Tarjan (1980)",
    step: steps("placement", "placements"),
    usual_steps: None,
    parameters: &[],
    presets: &[],
    curves: &[],
    insight: Some(Insight::Placements),
    abilities: Abilities::meeting(&[Need::Rectangles, Need::Guillotine]),
    build: |setup| build(setup, NextFit(None)),
};

pub(crate) const FFDH: Algorithm = Algorithm {
    name: "ffdh",
    title: "First fit, decreasing height",
    summary: "Gives each piece, tallest first, to the lowest level that has room for it.",
    build: |setup| build(setup, FirstFit(vec![0; 2 * setup.problem.pieces().len().next_power_of_two()])),
    ..NFDH
};

pub(crate) const BFDH: Algorithm = Algorithm {
    name: "bfdh",
    title: "Best fit, decreasing height",
    summary: "Gives each piece, tallest first, to the level in which it leaves the least room.",
    citation: "Mumford-Valenzuela, Vick and Wang (2003), as described by Bortfeldt (2006), section 3.2",
    build: |setup| build(setup, BestFit(BTreeSet::new())),
    ..NFDH
};

/// Knows the free width of each level that may still get a piece.
trait Fit: Send + 'static {
    const CHOSEN: &str;
    const REFUSED: &str = "fitted no level";
    /// Whether levels below the top one stay open.
    const LOOKS_BACK: bool = true;

    /// Chooses a level for a piece this wide. A call of `record` follows.
    fn take(&mut self, width: i64) -> Option<usize>;

    fn record(&mut self, level: usize, free: i64);
}

/// The top level and its free width.
struct NextFit(Option<(usize, i64)>);

impl Fit for NextFit {
    const CHOSEN: &str = "the only one still open";
    const REFUSED: &str = "did not fit the top level";
    const LOOKS_BACK: bool = false;

    fn take(&mut self, width: i64) -> Option<usize> {
        self.0.filter(|&(_, free)| width <= free).map(|(level, _)| level)
    }

    fn record(&mut self, level: usize, free: i64) {
        self.0 = Some((level, free));
    }
}

/// A binary tree over the levels. Each node holds the greatest free width below it.
struct FirstFit(Vec<i64>);

impl Fit for FirstFit {
    const CHOSEN: &str = "the lowest with room for it";

    fn take(&mut self, width: i64) -> Option<usize> {
        let (leaves, mut node) = (self.0.len() / 2, 1);
        while node < leaves {
            node = 2 * node + usize::from(self.0[2 * node] < width);
        }
        (self.0[node] >= width).then_some(node - leaves)
    }

    fn record(&mut self, level: usize, free: i64) {
        let mut node = self.0.len() / 2 + level;
        self.0[node] = free;
        while node > 1 {
            node /= 2;
            self.0[node] = self.0[2 * node].max(self.0[2 * node + 1]);
        }
    }
}

/// Free widths and their levels.
struct BestFit(BTreeSet<(i64, usize)>);

impl Fit for BestFit {
    const CHOSEN: &str = "where it leaves the least room";

    fn take(&mut self, width: i64) -> Option<usize> {
        let tightest = *self.0.range((width, 0)..).next()?;
        self.0.remove(&tightest);
        Some(tightest.1)
    }

    fn record(&mut self, level: usize, free: i64) {
        self.0.insert((free, level));
    }
}

struct DecreasingHeight<F> {
    fit: F,
    queue: Vec<(u32, bool)>,
    levels: Levels,
}

fn build(setup: &Setup<'_>, fit: impl Fit) -> Result<Box<dyn Solver>, Refusal> {
    Ok(Box::new(DecreasingHeight {
        fit,
        queue: tallest_first(setup.problem),
        levels: Levels::new(setup.problem),
    }))
}

impl<F: Fit> Solver for DecreasingHeight<F> {
    fn advance(&mut self, context: &mut Context) -> Progress {
        let (piece, turned) = self.queue[self.levels.spots.len()];
        let (width, height) = self.levels.problem.size(piece, turned);
        if let Some(journal) = &mut context.journal {
            let is_open = |level| F::LOOKS_BACK || level + 1 == self.levels.all.len();
            self.levels.tell_of_choice(piece, &[turned], is_open, journal);
        }
        let level = self.fit.take(width).unwrap_or_else(|| self.levels.open(height));
        self.levels.stand(level, piece, turned);
        self.fit.record(level, self.levels.all[level].free);
        if let Some(journal) = &mut context.journal {
            self.levels.tell_of_placement(level, "place", self.narrate(&journal.problem), journal);
        }
        self.levels.close_step(context)
    }

    fn current(&mut self) -> Vec<Spot> {
        self.levels.spots.clone()
    }

    fn marks(&self) -> Marks {
        self.levels.marks()
    }

    fn narrate(&self, _: &Problem) -> String {
        self.levels.narrate(F::CHOSEN, F::REFUSED)
    }
}
