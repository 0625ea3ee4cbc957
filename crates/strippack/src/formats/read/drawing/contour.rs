//! A line with the polyline by which it is compared with others.

use super::sketch::Stroke;
use crate::model::plane::{extent, minus, norm, plus, signed_area, times};
use crate::model::{Fault, Point};

/// How far the polyline may stray from a curve, as a share of the line's diagonal.
pub(super) const FLATNESS: f64 = 2e-4;

#[derive(Clone)]
pub(super) struct Contour {
    pub stroke: Stroke,
    /// A closed line ends with its first point.
    pub points: Vec<Point>,
    pub low: Point,
    pub high: Point,
    /// Positive if it runs anticlockwise.
    pub area: f64,
}

impl Contour {
    pub fn new(stroke: Stroke, effort: &mut Effort) -> Result<Self, Fault> {
        let (low, high) = extent(stroke.path.polyline(f64::MAX));
        let points = stroke.path.polyline(FLATNESS * norm(minus(high, low)));
        effort.spend(Effort::PER_POINT * points.len())?;
        Ok(Self { area: signed_area(&points), stroke, points, low, high })
    }

    pub fn name(&self) -> &str {
        &self.stroke.source.name
    }

    pub fn diagonal(&self) -> f64 {
        norm(minus(self.high, self.low))
    }

    pub fn box_area(&self) -> f64 {
        (self.high[0] - self.low[0]) * (self.high[1] - self.low[1])
    }

    pub fn box_holds(&self, point: Point, slack: f64) -> bool {
        (0..2).all(|axis| self.low[axis] - slack <= point[axis] && point[axis] <= self.high[axis] + slack)
    }

    pub fn box_meets(&self, other: &Self) -> bool {
        (0..2).all(|axis| self.low[axis] < other.high[axis] && other.low[axis] < self.high[axis])
    }

    /// Whether it only goes to and fro on one straight line.
    pub fn is_straight(&self) -> bool {
        signed_area(&crate::model::plane::hull(self.points.iter().copied()))
            <= 1e-10 * self.diagonal().powi(2)
    }

    /// The middles of `count` equal stretches of the line.
    pub fn samples(&self, count: u32) -> Vec<Point> {
        let length = |edge: &[Point]| norm(minus(edge[1], edge[0]));
        let step = self.points.windows(2).map(length).sum::<f64>() / f64::from(count);
        let (mut samples, mut ahead) = (Vec::new(), step / 2.0);
        for edge in self.points.windows(2) {
            while ahead < length(edge) && samples.len() < count as usize {
                samples.push(plus(edge[0], times(minus(edge[1], edge[0]), ahead / length(edge))));
                ahead += step;
            }
            ahead -= length(edge);
        }
        samples.resize(count as usize, self.points[0]);
        samples
    }
}

/// Counts comparisons, so that a drawing whose lines all lie on each other is refused within seconds.
#[derive(Default)]
pub(super) struct Effort(u64);

impl Effort {
    /// What it costs to keep a point.
    const PER_POINT: usize = 50;
    const MOST: u64 = 1_000_000_000;

    pub fn spend(&mut self, comparisons: usize) -> Result<(), Fault> {
        self.0 += comparisons as u64;
        match self.0 > Self::MOST {
            true => Err(Fault::new(
                "the drawing has too many curves, or lines on top of each other, to find its parts",
            )),
            false => Ok(()),
        }
    }
}
