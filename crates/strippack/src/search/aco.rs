//! `aco`: a MAX–MIN ant system over orders.
//!
//! The order is divided into *zones*, early to late, and pheromone lies on each pair of orientation and zone. An ant
//! sends every orientation to a zone; within one, the taller goes first. So a trail takes linear time and memory.

use std::sync::Arc;

use super::cost::Score;
use super::order_search::{self, DECODER, OBJECTIVE, OrderSearch};
use crate::model::Problem;
use crate::skyline::{Order, Orientations};
use crate::solver::{
    Abilities, Algorithm, Curve, Family, Need, Parameter, Progress, Random, Range, Setup, steps,
};

/// The pheromone stays under about 30 MB.
const MOST_TRAILS: usize = 7_000_000;

const ANTS: Parameter =
    Parameter::new("ants", "Ants", Range::Whole(1, 1000), "Orders built in each iteration.").or("10");
const ZONES: Parameter = Parameter::new(
    "zones",
    "Zones",
    Range::Whole(2, 64),
    "An ant sends each piece to one of this many parts of the order, early to late.",
)
.or("16");
const EVAPORATION: Parameter = Parameter::new(
    "evaporation",
    "Evaporation",
    Range::Number(0.001, 1.0),
    "The share of the pheromone that the best ant replaces in each iteration. More settles sooner.",
)
.or("0.3");
const STRAYS: Parameter = Parameter::new(
    "strays",
    "Strays",
    Range::Number(0.0, 1000.0),
    "About this many pieces of each order ignore the pheromone, which keeps a settled colony searching.",
)
.or("2");
const PATIENCE: Parameter = Parameter::new(
    "patience",
    "Patience",
    Range::Whole(1, 1_000_000),
    "After this many iterations without a better order, the pheromone is wiped. Auto grows with the job.",
);

pub(crate) const ACO: Algorithm = Algorithm {
    name: "aco",
    title: "Ant colony",
    family: Family::Search,
    summary: "Ants build orders by following pheromone, and the best of them marks where it put each piece.",
    citation: "Dorigo's method, which Wallace and Wu (2020) propose in section 7.1",
    step: steps("iteration", "iterations"),
    usual_steps: Some(2000),
    parameters: &[ANTS, ZONES, EVAPORATION, STRAYS, PATIENCE, DECODER, OBJECTIVE],
    presets: &[],
    curves: &[
        Curve::height("Mean of the ants"),
        Curve::apart("Pheromone on the strongest trails", "Pheromone, %"),
    ],
    insight: None,
    abilities: Abilities::meeting(&[Need::Rectangles]),
    build: |setup| {
        order_search::fit_in_memory(setup, &ZONES, MOST_TRAILS)?;
        Ok(order_search::solver(setup, Colony::new))
    },
};

#[derive(Clone, Default)]
struct Ant {
    /// In the sequence of [`Colony::tallest_first`].
    zones: Vec<u8>,
    order: Vec<u32>,
    cost: f64,
    height: i64,
}

struct Colony {
    ants: u64,
    zones: usize,
    evaporation: f32,
    /// The chance that an orientation ignores the pheromone: the MIN of MAX–MIN.
    straying: f32,
    patience: u64,
    /// The lowest cost since the pheromone was last wiped, and the iterations since it was reached.
    record: (f64, u64),
    tallest_first: Vec<u32>,
    /// A row of shares that sum to 1 for each of `tallest_first`.
    pheromone: Vec<f32>,
    walker: Ant,
    /// The best of the iteration under way.
    leader: Ant,
    /// The best of the last iteration.
    marker: Ant,
    walked: u64,
    height_sum: f64,
    mean_height: f64,
}

/// What the colony knows beforehand: tall pieces do well early.
fn first_pheromone(count: usize, zones: usize) -> Vec<f32> {
    let row = |home: usize| {
        let liking = (0..zones).map(|zone| 1.0 / (1 + zone.abs_diff(home)).pow(2) as f32);
        let total: f32 = liking.clone().sum();
        liking.map(|liking| liking / total).collect()
    };
    let rows: Vec<Vec<f32>> = (0..zones).map(row).collect();
    (0..count).map(|place| &rows[place * zones / count][..]).collect::<Vec<_>>().concat()
}

impl Colony {
    fn new(setup: &mut Setup<'_>, orientations: &Arc<Orientations>) -> Self {
        let (count, zones) = (orientations.all.len(), setup.settings.number::<usize>(&ZONES));
        Self {
            ants: setup.settings.number(&ANTS),
            zones,
            evaporation: setup.settings.number(&EVAPORATION),
            straying: (setup.settings.number::<f32>(&STRAYS) / count as f32).min(1.0),
            patience: setup.settings.fit(&PATIENCE, (5 * count as u64).clamp(100, 1_000_000)),
            record: (f64::INFINITY, 0),
            tallest_first: orientations.sorted(Order::HeightDown),
            pheromone: first_pheromone(count, zones),
            walker: Ant { zones: vec![0; count], order: vec![0; count], ..Ant::default() },
            leader: Ant::default(),
            marker: Ant::default(),
            walked: 0,
            height_sum: 0.0,
            mean_height: 0.0,
        }
    }

    fn is_stuck(&self) -> bool {
        self.record.1 >= self.patience
    }

    fn mark(&mut self) {
        let is_record = self.marker.cost < self.record.0 || self.is_stuck();
        self.record = if is_record { (self.marker.cost, 0) } else { (self.record.0, self.record.1 + 1) };
        if self.is_stuck() {
            self.pheromone = first_pheromone(self.tallest_first.len(), self.zones);
            return;
        }
        for (row, &zone) in self.pheromone.chunks_exact_mut(self.zones).zip(&self.marker.zones) {
            // Without the floor, faint trails would sink into subnormal numbers, which are slow.
            row.iter_mut().for_each(|trail| *trail = (*trail * (1.0 - self.evaporation)).max(1e-12));
            row[usize::from(zone)] += self.evaporation;
        }
    }

    /// The mean share of an orientation's pheromone that lies on its strongest zone, in percent.
    fn agreement(&self) -> f64 {
        let strongest = |row: &[f32]| f64::from(row.iter().copied().fold(0.0, f32::max).min(1.0));
        100.0 * self.pheromone.chunks_exact(self.zones).map(strongest).sum::<f64>()
            / self.tallest_first.len() as f64
    }
}

impl OrderSearch for Colony {
    fn propose(&mut self, random: &mut Random) -> &[u32] {
        let mut starts = [0; 65];
        for (zone, row) in self.walker.zones.iter_mut().zip(self.pheromone.chunks_exact(self.zones)) {
            let mut left = (random.share() as f32 - self.straying) / (1.0 - self.straying);
            let followed = (left >= 0.0).then(|| {
                row.iter().position(|trail| {
                    left -= trail;
                    left < 0.0
                })
            });
            *zone = followed.flatten().unwrap_or_else(|| random.below(self.zones)) as u8;
            starts[usize::from(*zone) + 1] += 1;
        }
        (1..self.zones).for_each(|zone| starts[zone] += starts[zone - 1]);
        for (&orientation, &zone) in self.tallest_first.iter().zip(&self.walker.zones) {
            self.walker.order[starts[usize::from(zone)]] = orientation;
            starts[usize::from(zone)] += 1;
        }
        &self.walker.order
    }

    fn learn(&mut self, score: Score, _: &mut Random) -> Progress {
        if self.walked == 0 || score.cost < self.leader.cost {
            self.leader = Ant { cost: score.cost, height: score.height, ..self.walker.clone() };
        }
        self.walked += 1;
        self.height_sum += score.height as f64;
        if self.walked < self.ants {
            return Progress::Working;
        }
        self.mean_height = std::mem::take(&mut self.height_sum) / std::mem::take(&mut self.walked) as f64;
        self.marker = std::mem::take(&mut self.leader);
        self.mark();
        Progress::Stepped
    }

    fn current(&self) -> &[u32] {
        &self.marker.order
    }

    fn narrate(&self, problem: &Problem) -> String {
        if self.is_stuck() {
            return "The ants have stopped finding better orders, so the pheromone is wiped.".to_owned();
        }
        format!(
            "The best ant of {} packed to {} and marked its trail. The strongest trails now hold {:.0}% of the pheromone.",
            self.ants,
            problem.real_height(self.marker.height),
            self.agreement()
        )
    }

    fn readings(&self, problem: &Problem) -> Vec<f64> {
        vec![problem.real_mean_height(self.mean_height), self.agreement()]
    }
}
