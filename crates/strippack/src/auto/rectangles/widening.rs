//! Runs the beam on the whole job again and again, ever broader, and learns how best to steer it.

use super::beam::{Beam, Lot, MOST_BREADTH, Task};
use super::board::{Aim, Board, Effort, Method};
use super::job::{Kind, X, Y, area_of};
use super::taste::Taste;
use crate::skyline::Segment;

/// Breadth times pieces. It bounds the memory at about 100 MB.
const MOST_NODES: usize = 1_500_000;
/// Many narrow runs that learn from each other do better than a few broad ones.
const BROADENING: f64 = 1.03;
/// The chance that a run varies the favourite recipe, and does not draw a new one.
const LOYALTY: f64 = 0.85;
/// A favourite's record counts this much worse after each run, so that a lucky one gives way.
const FADING: f64 = 1.03;
/// What the largest piece that is left over gains in worth.
const URGING: f64 = 0.4;
const MOST_URGENCY: f64 = 100.0;
const NARROWEST_FIRST: f64 = 0.2;
/// Without slack, the narrowest valley shows a dead end soonest.
const NARROWEST_FIRST_AT_BOUND: f64 = 0.8;

#[derive(Clone)]
struct Recipe {
    taste: Taste,
    transposed: bool,
    /// For each kind, a factor on its worth that grows whenever it is left over.
    urgency: Vec<f64>,
}

pub(super) struct Widening {
    beam: Beam,
    aim: Aim,
    /// Aim at the bound, where the lack of slack prunes hardest.
    aims_at_bound: bool,
    running: Option<Recipe>,
    /// The recipe that got furthest of late, and the share of the area that it left over.
    favourite: Option<(Recipe, f64)>,
    breadth: f64,
}

impl Widening {
    pub fn new(aims_at_bound: bool) -> Self {
        Self {
            beam: Beam::default(),
            aim: Aim::new(),
            aims_at_bound,
            running: None,
            favourite: None,
            breadth: 1.0,
        }
    }

    fn next_recipe(&self, board: &Board, effort: &mut Effort<'_>) -> Recipe {
        match &self.favourite {
            Some((recipe, left)) if *left == 0.0 => recipe.clone(),
            Some((recipe, _)) if effort.random.chance(LOYALTY) => {
                Recipe { taste: recipe.taste.varied(effort), ..recipe.clone() }
            }
            _ => {
                let chance = if self.aims_at_bound { NARROWEST_FIRST_AT_BOUND } else { NARROWEST_FIRST };
                Recipe {
                    taste: Taste::draw(effort.random.chance(chance), effort),
                    transposed: board.draw_transposed(effort),
                    urgency: vec![1.0; board.job.kinds.len()],
                }
            }
        }
    }

    fn begin(&mut self, board: &Board, effort: &mut Effort<'_>) {
        let (job, mean_area) = (&board.job, board.job.mean_area());
        let recipe = self.next_recipe(board, effort);
        let cap = if self.aims_at_bound { board.bound } else { self.aim.cap(board) };
        let lot = |(kind, name): (&Kind, u32)| {
            let kind = kind.transposed_if(recipe.transposed);
            Lot { name, kind, worth: recipe.taste.worth(&kind, mean_area) * recipe.urgency[name as usize] }
        };
        self.beam.task = Task {
            frame: job.frame(cap, recipe.transposed),
            floor: vec![Segment { x: 0, y: 0 }],
            lots: job.kinds.iter().zip(0..).map(lot).collect(),
            breadth: (self.breadth as usize).min(MOST_NODES / job.pieces).min(MOST_BREADTH),
            ..Task::default()
        };
        recipe.taste.steer(&mut self.beam.task, mean_area);
        effort.spend(100 * job.kinds.len());
        self.beam.start(effort);
        self.running = Some(recipe);
    }

    fn learn(&mut self, mut recipe: Recipe, board: &mut Board) {
        let mut left = 0.0;
        if let Some(tiles) = self.beam.packing().filter(|tiles| tiles.len() == board.job.pieces) {
            board.offer(tiles.into_iter().map(|tile| tile.transposed_if(recipe.transposed)).collect());
            self.aim.hit();
        } else {
            let (placed, lacking) = self.beam.furthest().unwrap_or((0.0, &[]));
            let kinds = recipe.urgency.iter_mut().zip(lacking).zip(&board.job.kinds);
            let mut largest = None;
            for ((urgency, &count), kind) in kinds.filter(|((_, count), _)| **count > 0) {
                let bulk = area_of(kind.size) / *largest.get_or_insert(area_of(kind.size));
                *urgency = MOST_URGENCY
                    .min(*urgency * (1.0 + URGING * bulk * f64::from(count) / f64::from(kind.count)));
            }
            left = (1.0 - placed).max(f64::MIN_POSITIVE);
            self.aim.missed();
            self.breadth = (self.breadth * BROADENING).min(MOST_BREADTH as f64);
        }
        match &mut self.favourite {
            Some((_, least)) if *least > 0.0 && *least < left => *least *= FADING,
            _ => self.favourite = Some((recipe, left)),
        }
    }
}

impl Method for Widening {
    fn work(&mut self, board: &mut Board, effort: &mut Effort<'_>) {
        let Some(recipe) = &self.running else { return self.begin(board, effort) };
        if self.beam.task.frame[if recipe.transposed { X } else { Y }] >= board.height {
            self.running = None;
        } else if self.beam.advance(effort)
            && let Some(recipe) = self.running.take()
        {
            effort.attempts += self.beam.task.breadth as u64;
            self.learn(recipe, board);
        }
    }
}
