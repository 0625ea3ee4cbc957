//! Adds layers to a solution until no more fit (section 2.4), one trial layer at a time.

use std::sync::Arc;

use super::fill::{Filler, Layer, Opening};
use super::modes::Learning;
use super::solution::Solution;
use super::stock::{Free, Stock};
use crate::solver::{Context, Random};

/// Pairs that take about as long as one placement of a skyline decoder.
const PAIRS_PER_WORK: usize = 4;
/// With extra variety, this share of the trial layers passes over a quarter of the types.
const VARIED_LAYERS: f64 = 0.3;

/// Which layer variants may be tried: a cell of Table 2.
#[derive(Clone, Copy)]
pub(super) enum Variants {
    /// This many at most, evenly spread over all.
    Spread(usize),
    /// This percentage, those with the largest pieces.
    Largest(usize),
    /// One at random from this percentage.
    OneOfLargest(usize),
}

impl Variants {
    /// Writes them to `chosen`, the largest last.
    fn choose(self, all: impl Iterator<Item = usize>, random: &mut Random, chosen: &mut Vec<usize>) {
        chosen.clear();
        chosen.extend(all);
        let count = chosen.len();
        let share = |percent: usize| (count * percent).div_ceil(100).max(1);
        match self {
            _ if count == 0 => {}
            Self::Spread(most) => *chosen = chosen.iter().copied().step_by(count.div_ceil(most)).collect(),
            Self::Largest(percent) => chosen.truncate(share(percent)),
            Self::OneOfLargest(percent) => {
                chosen[0] = chosen[random.below(share(percent))];
                chosen.truncate(1);
            }
        }
        chosen.reverse();
    }
}

/// A column of Table 2.
#[derive(Clone, Copy)]
pub(super) struct Plan {
    /// Each leads to a solution of its own.
    pub first: Variants,
    /// The best filled is taken.
    pub later: Variants,
    /// The first new layer takes all the length that is left, as in a merger mutation.
    pub is_one_layer: bool,
    /// Only the best solution is wanted, so one that cannot beat those before it is dropped.
    pub wants_best: bool,
}

pub(super) enum Yield {
    Working,
    /// One more solution. Others may follow.
    Solution(Solution),
    Over,
}

pub(super) struct Completion {
    stock: Arc<Stock>,
    filler: Filler,
    varies: bool,
    plan: Plan,
    length: i64,
    base: Solution,
    base_free: Free,
    firsts: Vec<usize>,
    /// The solution that is growing from one of `firsts`.
    growing: Option<Solution>,
    free: Free,
    /// The variants still to try for its next layer, and the best so far.
    trials: Vec<usize>,
    best_trial: Layer,
    best_area: i128,
}

impl Completion {
    pub fn new(stock: &Arc<Stock>, plan: Plan, varies: bool) -> Self {
        Self {
            stock: Arc::clone(stock),
            filler: Filler::default(),
            varies,
            plan,
            length: 0,
            base: Solution::default(),
            base_free: stock.full.clone(),
            firsts: Vec::new(),
            growing: None,
            free: stock.full.clone(),
            trials: Vec::new(),
            best_trial: Layer::default(),
            best_area: 0,
        }
    }

    /// Starts on a child that inherits what it can of `layers`, in a container of this length.
    pub fn begin<'a>(
        &mut self,
        layers: impl Iterator<Item = &'a Arc<Layer>>,
        length: i64,
        plan: Plan,
        random: &mut Random,
    ) {
        self.base_free.copy_from(&self.stock.full);
        self.base = Solution::inherit(layers, length, &mut self.base_free);
        (self.length, self.plan, self.best_area) = (length, plan, 0);
        plan.first.choose(
            self.stock.variants(&self.base_free, length - self.base.length),
            random,
            &mut self.firsts,
        );
        self.trials.clear();
        self.best_trial.placings.clear();
        self.growing = self.firsts.is_empty().then(|| self.base.clone());
    }

    pub fn advance(&mut self, learning: &Learning, context: &mut Context) -> Yield {
        let mut solution = match self.growing.take() {
            Some(solution) => solution,
            None => {
                let Some(first) = self.firsts.pop() else { return Yield::Over };
                self.trials.push(first);
                self.free.copy_from(&self.base_free);
                self.base.clone()
            }
        };
        let Some(orientation) = self.trials.pop() else {
            self.best_area = self.best_area.max(solution.area);
            return Yield::Solution(solution);
        };
        self.try_layer(orientation, &solution, learning, &mut context.random);
        context.spend(std::mem::take(&mut self.filler.work) / PAIRS_PER_WORK);
        if self.trials.is_empty() {
            let layer = &self.best_trial;
            let room = self.length - solution.length - layer.depth;
            let at_most = solution.area + layer.area + i128::from(room) * i128::from(self.stock.strip_width);
            let is_hopeless = self.plan.wants_best && at_most <= self.best_area;
            if !is_hopeless {
                solution.add(Arc::new(layer.clone()), &mut self.free);
            }
            self.best_trial.placings.clear();
            if is_hopeless {
                return Yield::Working;
            }
            self.plan.later.choose(
                self.stock.variants(&self.free, room),
                &mut context.random,
                &mut self.trials,
            );
        }
        self.growing = Some(solution);
        Yield::Working
    }

    fn try_layer(
        &mut self,
        orientation: usize,
        solution: &Solution,
        learning: &Learning,
        random: &mut Random,
    ) {
        let (room, own) = (self.length - solution.length, self.stock.orientations[orientation].height);
        self.free.take(orientation);
        let is_last = self.stock.variants(&self.free, room - own).next().is_none()
            || (self.plan.is_one_layer && solution.length == self.base.length);
        self.free.give_back(orientation);

        let has_rival = !self.best_trial.placings.is_empty();
        let most_waste = match has_rival && !is_last {
            true => (self.stock.strip_width as f64 - self.best_trial.cover) * own as f64,
            false => f64::INFINITY,
        };
        let opening = Opening {
            orientation,
            depth: if is_last { room } else { own },
            mode: learning.draw(random),
            most_waste,
            passed_over: match self.varies && random.chance(VARIED_LAYERS) {
                true => random.bits() & random.bits(),
                false => 0,
            },
        };
        if self.filler.fill(&self.stock, &mut self.free, opening)
            && (!has_rival || self.filler.layer.cover > self.best_trial.cover)
        {
            std::mem::swap(&mut self.best_trial, &mut self.filler.layer);
        }
    }
}
